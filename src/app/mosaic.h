/* Hands a picture to GTK in tiles. A tile whose pixels are as they were keeps its render node, and GTK
 * then neither draws it again nor sends it to the display. */
#pragma once

#include <gtk/gtk.h>

typedef struct ShMosaic ShMosaic;

/* IS_FOR_CAIRO if GTK's software renderer will draw it. SIDE is that of a tile, in pixels. */
ShMosaic *sh_mosaic_new (gboolean is_for_cairo, int side);
void sh_mosaic_free (ShMosaic *mosaic);

/* PICTURE is an opaque ARGB32 image with the screen's device scale, and is copied. It is to stand at ORIGIN,
 * which must be a corner of the screen's pixels. */
void sh_mosaic_update (ShMosaic *mosaic, cairo_surface_t *picture, graphene_point_t origin);
/* Free it with gsk_render_node_unref(). */
GskRenderNode *sh_mosaic_to_node (const ShMosaic *mosaic);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShMosaic, sh_mosaic_free)
