/* Smooth curves as chains of tangent-continuous arcs. */
#pragma once

#include "geometry/contour.h"

/* Shares of a curve's size: for results, and for pictures that follow a drag. */
#define SH_FIT_TOLERANCE 1e-7
#define SH_FIT_TOLERANCE_DRAFT 1e-4

typedef ShPoint (*ShCurveFunc) (double t, gpointer data);

/* Appends CURVE over [FROM, TO] to CONTOUR, with the end point last (bulge 0). Corners and cusps are
 * found and kept. Fails where the curve is not finite, or needs too many arcs. */
gboolean sh_fit_curve (ShContour *contour, ShCurveFunc curve, gpointer data, double from, double to,
                       double tolerance, GError **error);
/* The same, and quicker, for a curve known to have neither corners nor ripples. DEVIATION is a length. */
gboolean sh_fit_smooth (ShContour *contour, ShCurveFunc curve, gpointer data, double from, double to,
                        double deviation, GError **error);
