/* The logo of the title block. */
#pragma once

#include "render/viewport.h"

#include <cairo.h>

/* In pixels: ample for print at the size that a logo gets. */
#define SH_LOGO_LONGEST_SIDE 480

/* From a PNG image, made smaller if it would swell the report. */
cairo_surface_t *sh_logo_load (GBytes *png, GError **error);
/* As large as fits, at the top right of BOX. */
void sh_logo_draw (cairo_surface_t *logo, ShRect box, cairo_t *cr);
