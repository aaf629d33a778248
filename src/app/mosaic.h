/* Hands a picture to GTK in tiles. A tile whose pixels are as they were keeps its render node, and GTK
 * then neither draws it again nor sends it to the display. */
#pragma once

#include <gtk/gtk.h>

typedef struct ShMosaic ShMosaic;

ShMosaic *sh_mosaic_new (void);
void sh_mosaic_free (ShMosaic *mosaic);

/* PICTURE is an opaque image surface with a whole device scale, to stand at ORIGIN. It is copied, in tiles
 * of at most SIDE units. */
void sh_mosaic_update (ShMosaic *mosaic, cairo_surface_t *picture, graphene_point_t origin, int side);
/* Free it with gsk_render_node_unref(). */
GskRenderNode *sh_mosaic_to_node (const ShMosaic *mosaic);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShMosaic, sh_mosaic_free)
