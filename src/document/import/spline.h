/* The splines of DXF. */
#pragma once

#include "document/import/space.h"

/* Goes on with the drawing's path along a SPLINE entity or a hatch's spline edge. FALSE if its knots and
 * points do not make a spline. */
gboolean sh_spline_trace (ShTags tags, const ShSpace *space, int degree, gboolean is_closed, int weight_code);
