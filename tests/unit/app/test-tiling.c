#include "app/canvas/tiling.h"

/* In pixels. */
#define WIDTH 50
#define HEIGHT 30
#define SIDE 16
#define LEFT 7
#define TOP 1003

static cairo_t *
picture_new (double density)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, density, density);
  cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  cairo_paint (cr);
  return cr;
}

static void
draw_disc (cairo_t *cr, double x, double y, double radius)
{
  cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
  cairo_set_source_rgb (cr, x / WIDTH, y / HEIGHT, 1 / radius);
  cairo_fill (cr);
}

static GskRenderNode *
show (ShTiling *tiling, cairo_t *picture, double density)
{
  const graphene_point_t origin = GRAPHENE_POINT_INIT (LEFT / density, TOP / density);
  cairo_t *screen = picture_new (density);
  GskRenderNode *node;

  sh_tiling_update (tiling, cairo_get_target (picture), origin);
  node = sh_tiling_to_node (tiling);
  cairo_translate (screen, -LEFT / density, -TOP / density);
  gsk_render_node_draw (node, screen);

  const guint32 *seen = (guint32 *) cairo_image_surface_get_data (cairo_get_target (screen));
  const guint32 *meant = (guint32 *) cairo_image_surface_get_data (cairo_get_target (picture));

  for (int i = 0; i < WIDTH * HEIGHT; i++)
    g_assert_cmphex (seen[i], ==, meant[i]);
  cairo_destroy (screen);
  return node;
}

/* One tiling serves every density, as when a window moves to another screen. */
static void
test_changes (gconstpointer data)
{
  const gboolean is_for_cairo = GPOINTER_TO_INT (data);
  const double densities[] = { 1, 2, 1.25, 1.5, 7.0 / 6 };
  g_autoptr (ShTiling) tiling = sh_tiling_new (is_for_cairo, SIDE);

  for (guint k = 0; k < G_N_ELEMENTS (densities); k++)
    {
      const double density = densities[k];
      cairo_t *picture = picture_new (density);

      cairo_scale (picture, 1 / density, 1 / density);
      draw_disc (picture, 30, 15, 22);

      g_autoptr (GskRenderNode) before = show (tiling, picture, density);

      draw_disc (picture, 24, 22, 3);

      g_autoptr (GskRenderNode) after = show (tiling, picture, density);

      g_assert_cmpint (gsk_render_node_get_node_type (gsk_container_node_get_child (after, 0)), ==,
                       is_for_cairo && k < 2 ? GSK_CAIRO_NODE : GSK_TEXTURE_NODE);
      /* Of four tiles by two, only the second of the lower row is new. */
      g_assert_cmpuint (gsk_container_node_get_n_children (after), ==, 8);
      for (int i = 0; i < 8; i++)
        g_assert_cmpint (gsk_container_node_get_child (before, i) != gsk_container_node_get_child (after, i),
                         ==, i == 5);
      cairo_destroy (picture);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* Registers the types of nodes, as opening a display would. */
  g_type_ensure (GSK_TYPE_CAIRO_NODE);
  g_test_add_data_func ("/tiling/cairo", GINT_TO_POINTER (TRUE), test_changes);
  g_test_add_data_func ("/tiling/textures", GINT_TO_POINTER (FALSE), test_changes);
  return g_test_run ();
}
