#include "app/canvas/tiling.h"

#include <math.h>
#include <string.h>

typedef struct
{
  guint32 *first;
  int width, height;
  gsize stride;
} Pixels;

struct ShTiling
{
  gboolean is_for_cairo;
  graphene_point_t origin;
  int width, height, side; /* in device pixels */
  double density;
  GPtrArray *nodes;  /* row by row */
  GPtrArray *copies; /* the image that each node shows */
};

ShTiling *
sh_tiling_new (gboolean is_for_cairo, int side)
{
  ShTiling *tiling = g_new0 (ShTiling, 1);

  tiling->is_for_cairo = is_for_cairo;
  tiling->side = side;
  tiling->nodes = g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref);
  tiling->copies = g_ptr_array_new_with_free_func ((GDestroyNotify) cairo_surface_destroy);
  return tiling;
}

void
sh_tiling_free (ShTiling *tiling)
{
  g_ptr_array_unref (tiling->nodes);
  g_ptr_array_unref (tiling->copies);
  g_free (tiling);
}

static Pixels
pixels_of (cairo_surface_t *image)
{
  return (Pixels){ (guint32 *) cairo_image_surface_get_data (image), cairo_image_surface_get_width (image),
                   cairo_image_surface_get_height (image),
                   cairo_image_surface_get_stride (image) / sizeof (guint32) };
}

static gboolean
are_equal (Pixels a, Pixels b)
{
  for (int y = 0; y < a.height; y++)
    if (memcmp (a.first + y * a.stride, b.first + y * b.stride, a.width * sizeof (guint32)) != 0)
      return FALSE;
  return TRUE;
}

static cairo_surface_t *
copy_pixels (Pixels from, double density)
{
  cairo_surface_t *copy = cairo_image_surface_create (CAIRO_FORMAT_RGB24, from.width, from.height);
  const Pixels to = pixels_of (copy);

  for (int y = 0; y < to.height; y++)
    memcpy (to.first + y * to.stride, from.first + y * from.stride, to.width * sizeof (guint32));
  cairo_surface_mark_dirty (copy);
  cairo_surface_set_device_scale (copy, density, density);
  return copy;
}

static GskRenderNode *
cairo_node_new (cairo_surface_t *image, graphene_rect_t area)
{
  static const cairo_user_data_key_t key;
  GskRenderNode *node = gsk_cairo_node_new (&area);
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  /* The node would copy an image that was freed before it. */
  cairo_surface_set_user_data (cairo_get_target (cr), &key, cairo_surface_reference (image),
                               (cairo_destroy_func_t) cairo_surface_destroy);
  cairo_set_source_surface (cr, image, area.origin.x, area.origin.y);
  cairo_paint (cr);
  cairo_destroy (cr);
  return node;
}

static GskRenderNode *
texture_node_new (cairo_surface_t *image, graphene_rect_t area)
{
  const Pixels pixels = pixels_of (image);
  const gsize stride = pixels.stride * sizeof (guint32);
  g_autoptr (GBytes) bytes =
      g_bytes_new_with_free_func (pixels.first, stride * pixels.height,
                                  (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (image));
  g_autoptr (GdkTexture) texture =
      gdk_memory_texture_new (pixels.width, pixels.height, GDK_MEMORY_DEFAULT, bytes, stride);

  return gsk_texture_node_new (texture, &area);
}

/* GTK 4.8's software renderer converts a texture pixel by pixel whenever it draws one. The others would paint
 * a cairo node again before they upload it, and at a fractional scale its rim is shaded. */
static GskRenderNode *
node_new (const ShTiling *tiling, cairo_surface_t *image, graphene_rect_t area)
{
  if (tiling->is_for_cairo && tiling->density == floor (tiling->density))
    return cairo_node_new (image, area);
  return texture_node_new (image, area);
}

static void
update_tile (ShTiling *tiling, guint index, Pixels whole, int x, int y)
{
  const Pixels tile = { whole.first + y * whole.stride + x, MIN (tiling->side, whole.width - x),
                        MIN (tiling->side, whole.height - y), whole.stride };
  const double unit = 1 / tiling->density;
  const graphene_rect_t area = GRAPHENE_RECT_INIT (tiling->origin.x + x * unit, tiling->origin.y + y * unit,
                                                   tile.width * unit, tile.height * unit);
  cairo_surface_t *copy;

  if (index < tiling->copies->len)
    {
      if (are_equal (tile, pixels_of (tiling->copies->pdata[index])))
        return;
      g_ptr_array_remove_index (tiling->nodes, index);
      g_ptr_array_remove_index (tiling->copies, index);
    }
  copy = copy_pixels (tile, tiling->density);
  g_ptr_array_insert (tiling->copies, (int) index, copy);
  g_ptr_array_insert (tiling->nodes, (int) index, node_new (tiling, copy, area));
}

void
sh_tiling_update (ShTiling *tiling, cairo_surface_t *picture, graphene_point_t origin)
{
  const Pixels whole = pixels_of (picture);
  double density;
  guint index = 0;

  cairo_surface_flush (picture);
  cairo_surface_get_device_scale (picture, &density, NULL);
  if (!graphene_point_equal (&origin, &tiling->origin) || whole.width != tiling->width
      || whole.height != tiling->height || density != tiling->density)
    {
      g_ptr_array_set_size (tiling->nodes, 0);
      g_ptr_array_set_size (tiling->copies, 0);
      tiling->origin = origin;
      tiling->width = whole.width;
      tiling->height = whole.height;
      tiling->density = density;
    }
  for (int y = 0; y < whole.height; y += tiling->side)
    for (int x = 0; x < whole.width; x += tiling->side)
      update_tile (tiling, index++, whole, x, y);
}

GskRenderNode *
sh_tiling_to_node (const ShTiling *tiling)
{
  return gsk_container_node_new ((GskRenderNode **) tiling->nodes->pdata, tiling->nodes->len);
}
