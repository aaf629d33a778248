/* The points, axes and figures of a section that several plan views mark. */
#pragma once

#include "render/draw.h"

void sh_draw_centroid (ShScene *scene);
/* Nothing for a point that is not finite. */
void sh_draw_shear_centre (ShScene *scene, ShPoint at);
/* The centroid and, once solved, the shear centre after Trefftz: as one mark where they coincide. */
void sh_draw_centres (ShScene *scene);
/* A view's extent that takes both in. */
ShBox sh_extent_with_centres (const ShResult *result, const ShViewOptions *options);
/* A ring, labelled with SYMBOL and the value. */
void sh_draw_peak (ShScene *scene, const char *symbol, ShPeak peak, ShDimension dimension);
/* Returns whether there are any; the note then explains their mark. */
gboolean sh_draw_singular_corners (ShScene *scene);

/* The line through THROUGH along the unit DIRECTION, from end to end of the section and OVERRUN
 * nominal units beyond. */
void sh_line_across_section (const ShScene *scene, ShPoint through, ShPoint direction, double overrun,
                             ShPixel ends[2]);
/* y and z through the centroid, and the principal axes where those differ. */
void sh_draw_axes (ShScene *scene);
/* The kern and the inertia ellipse, as far as the options ask for them. */
void sh_draw_chosen_figures (ShScene *scene);
