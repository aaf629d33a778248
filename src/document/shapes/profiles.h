/* Outlines of steel profiles, centred on their bounding boxes. They serve the catalogue
 * and the shapes with free dimensions alike. */
#pragma once

#include "document/shapes/catalogue.h"

gboolean sh_profile_outline (const ShProfile *profile, ShProfileForm form, GPtrArray *contours,
                             GError **error);

/* An I whose flanges are those of two profiles with the same depth and web. */
gboolean sh_profile_i_outline (const ShProfile *top, const ShProfile *bottom, GPtrArray *contours,
                               GError **error);
