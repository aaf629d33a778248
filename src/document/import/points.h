/* Tables of points. */
#pragma once

#include "geometry/contour.h"

/* The loops (ShContour) of a table in UTF-8, with the numbers as written. *UNIT becomes the length in mm
 * of the unit that the table states, or 0. With WITH_BULGES a third column that has no heading holds
 * bulges. NOTES may be NULL. */
GPtrArray *sh_points_parse (const char *text, gboolean with_bulges, double *unit, GPtrArray *notes,
                            GError **error);
