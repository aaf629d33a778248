/* Small plots of how a material yields in torsion. */
#pragma once

#include "render/plot.h"

/* For a valid anisotropic MATERIAL. The circle of its k is drawn for comparison. */
void sh_draw_yield_ellipse (cairo_t *cr, ShRect frame, const ShViewOptions *options,
                            const ShMaterial *material);

/* How far axes of depth and of k should go for PROFILE, an array of ShYieldPoint that is not empty. */
ShPoint sh_yield_profile_reach (const GArray *profile);
/* What is returned has no scene, and serves only to map pixels. */
ShPlot sh_draw_yield_profile (cairo_t *cr, ShRect frame, const ShViewOptions *options, const GArray *profile,
                              ShPoint reach);
