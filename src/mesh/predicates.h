/* Geometric tests that rounding cannot mislead. */
#pragma once

#include "geometry/point.h"

/* The exact sign of the turn a, b, c: 1 to the left, -1 to the right, 0 in line. */
int sh_orient2d (ShPoint a, ShPoint b, ShPoint c);

/* Whether D is inside the circle through the counter-clockwise A, B, C beyond all doubt. A point
 * within rounding of the circle counts as outside, so that flips never cycle. */
gboolean sh_incircle (ShPoint a, ShPoint b, ShPoint c, ShPoint d);
