/* Hands a picture to GTK in tiles. A tile whose pixels are as they were keeps its render node, and GTK
 * then neither draws it again nor sends it to the display. */
#pragma once

#include <gtk/gtk.h>

typedef struct ShTiling ShTiling;

/* IS_FOR_CAIRO if GTK's software renderer will draw it. SIDE is that of a tile, in pixels. */
ShTiling *sh_tiling_new (gboolean is_for_cairo, int side);
void sh_tiling_free (ShTiling *tiling);

/* PICTURE is an opaque ARGB32 image with the screen's device scale, and is copied. It is to stand at ORIGIN,
 * which must be a corner of the screen's pixels. */
void sh_tiling_update (ShTiling *tiling, cairo_surface_t *picture, graphene_point_t origin);
/* Free it with gsk_render_node_unref(). */
GskRenderNode *sh_tiling_to_node (const ShTiling *tiling);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTiling, sh_tiling_free)
