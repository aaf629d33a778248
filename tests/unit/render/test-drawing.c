/* The toolkit: scales, contours, labels, arrows and charts. */
#include "render/arrow-places.h"
#include "render/contours.h"
#include "render/labels.h"
#include "render/plot.h"
#include "support/close.h"
#include "support/drawing.h"
#include "support/random-section.h"

#define GRID 60

static const ShRect frame = { 0, 0, 400, 400 };
static const ShViewport plain = { { 0, 0, 400, 400 }, { 0, 0, 400, 400 }, { 0, 0 }, 150 };

static void
test_scales_are_round_and_cover (void)
{
  const double ksi = 6.894757;

  for (int i = 0; i < 500; i++)
    {
      const double size = pow (10, g_test_rand_double_range (-9, 9));
      const ShRange range = { -size * g_test_rand_double (), size * g_test_rand_double_range (0.01, 1) };
      const ShColourScale scale = sh_colour_scale (SH_COLOUR_MAP_DIVERGING, range, ksi);
      const double step = (scale.levels[1] - scale.levels[0]) / ksi;
      const double leading = step / pow (10, floor (log10 (step) + 1e-9));

      g_assert_true (fabs (leading - 1) < 1e-6 || fabs (leading - 2) < 1e-6 || fabs (leading - 5) < 1e-6);
      sh_assert_near (remainder (scale.levels[0] / ksi / step, 1), 0, 1e-6);
      g_assert_cmpfloat (scale.levels[0], <, range.min + 0.01 * step * ksi);
      g_assert_cmpfloat (scale.levels[scale.n_bands], >, range.max - 0.01 * step * ksi);
      g_assert_cmpint (scale.n_bands, >=, 8);
    }
  g_assert_cmpint (sh_colour_scale (SH_COLOUR_MAP_VIRIDIS, (ShRange){ 0, 0 }, 1).n_bands, ==, 1);
  g_assert_cmpint (sh_colour_scale (SH_COLOUR_MAP_VIRIDIS, (ShRange){ NAN, INFINITY }, 1).n_bands, ==, 1);
}

/* CIE L*, from 0 to 100. */
static double
lightness (ShColour c)
{
  const double luminance =
      0.2126 * pow (c.red, 2.2) + 0.7152 * pow (c.green, 2.2) + 0.0722 * pow (c.blue, 2.2);

  return 116 * cbrt (luminance) - 16;
}

static void
test_sequential_maps_read_in_grey (void)
{
  for (ShColourMap map = 0; map < SH_N_CHOSEN_COLOUR_MAPS; map++)
    {
      const double mean =
          (lightness (sh_colour_map_at (map, 1)) - lightness (sh_colour_map_at (map, 0))) / 16;

      g_assert_cmpfloat (mean, >, 4);
      for (int i = 0; i < 16; i++)
        sh_assert_close (lightness (sh_colour_map_at (map, (i + 1) / 16.0))
                             - lightness (sh_colour_map_at (map, i / 16.0)),
                         mean, 0.35);
    }
}

/* Of y² + z² on the square from -1 to 1. */
static ShContours *
bowl_contours (const double *levels, int n_levels)
{
  g_autofree ShPoint *points = g_new (ShPoint, (GRID + 1) * (GRID + 1));
  g_autofree double *values = g_new (double, (GRID + 1) * (GRID + 1));
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (int));

  for (int row = 0; row <= GRID; row++)
    for (int column = 0; column <= GRID; column++)
      {
        const int i = row * (GRID + 1) + column;
        const int pair[] = { i, i + 1, i + GRID + 2, i, i + GRID + 2, i + GRID + 1 };

        points[i] = sh_point (2.0 * column / GRID - 1, 2.0 * row / GRID - 1);
        values[i] = sh_dot (points[i], points[i]);
        if (row < GRID && column < GRID)
          g_array_append_vals (corners, pair, 6);
      }
  return sh_contours_new (
      &(ShTriangles){ (GRID + 1) * (GRID + 1), 2 * GRID * GRID, points, (gpointer) corners->data }, values,
      levels, n_levels);
}

/* Uses the path up. The area is of its loops closed, and the length of the lines drawn. */
static void
measure_path (cairo_t *cr, double *area, double *length)
{
  cairo_path_t *path = cairo_copy_path (cr);
  ShPoint first = { 0 }, last = { 0 };

  *area = *length = 0;
  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      const ShPoint p =
          sh_viewport_to_point (&plain, sh_pixel (path->data[i + 1].point.x, path->data[i + 1].point.y));

      if (path->data[i].header.type == CAIRO_PATH_MOVE_TO)
        first = last = p;
      *area += sh_orient (first, last, p) / 2;
      *length += sh_distance (last, p);
      last = p;
    }
  cairo_path_destroy (path);
  cairo_new_path (cr);
}

static void
test_contours_of_a_bowl (void)
{
  /* Below all; a circle within the square, through vertices; one that leaves four corners; above all. */
  const double levels[] = { -1, 0.25, 1.5, 3 };
  const double radius = sqrt (1.5), angle = G_PI_2 - 2 * acos (1 / radius);
  const double areas[] = { 4, 4 - G_PI / 4, 4 - 4 * sqrt (0.5) - 2 * angle * 1.5, 0 };
  const double lengths[] = { 0, G_PI, 4 * angle * radius, 0 };
  g_autoptr (ShContours) contours = bowl_contours (levels, 4);
  g_autoptr (cairo_t) cr = canvas_new (frame);
  double area, length;

  for (int i = 0; i < 4; i++)
    {
      sh_contours_path_region (contours, i, cr, &plain);
      measure_path (cr, &area, &length);
      sh_assert_near (area, areas[i], 3e-3);
      sh_contours_path_isoline (contours, i, cr, &plain);
      measure_path (cr, &area, &length);
      sh_assert_near (length, lengths[i], 6e-3);
    }
}

static void
test_crowded_labels_keep_apart (void)
{
  const ShViewOptions options = sh_view_options_default ();
  const ShPixel places[] = { { 200, 200 }, { 2, 3 }, { 399, 250 } };
  g_autoptr (cairo_t) cr = canvas_new (frame);
  ShRect boxes[12];
  ShScene scene;

  sh_scene_begin (&scene, cr, NULL, &options, &plain);
  for (guint i = 0; i < G_N_ELEMENTS (boxes); i++)
    {
      boxes[i] = sh_label_draw_now (&scene, places[i % 3], sh_point (1, 0), "<i>σ</i><sub>max</sub> = 12",
                                    (ShTextStyle){ 0 });
      g_assert_cmpfloat (boxes[i].width, >, 40);
      sh_assert_close (sh_rect_overlap (boxes[i], frame), boxes[i].width * boxes[i].height, 1e-5);
      for (guint j = 0; j < i; j++)
        sh_assert_near (sh_rect_overlap (boxes[i], boxes[j]), 0, 1e-2);
    }
  sh_scene_end (&scene);
}

static double
distance_to_nearest (const GArray *places, ShPoint p)
{
  double nearest = INFINITY;

  for (guint i = 0; i < places->len; i++)
    nearest = MIN (nearest, sh_distance (p, g_array_index (places, ShArrowPlace, i).shown));
  return nearest;
}

static void
test_arrows_leave_no_gaps (void)
{
  for (guint32 seed = 1; seed <= 12; seed++)
    {
      g_autoptr (ShSection) section = sh_random_section (seed, SH_RANDOM_PLAIN);
      const ShBox box = section->bounds;
      const double spacing = sh_box_diagonal (box) / 25;
      g_autoptr (GArray) places = sh_arrow_places (section, sh_box_grow (box, spacing), spacing);

      for (int i = 0; i < 200; i++)
        {
          const ShPoint p = sh_point (box.min.y + (box.max.y - box.min.y) * (i % 14 + 0.5) / 14,
                                      box.min.z + (box.max.z - box.min.z) * (i + 0.5) / 200);

          if (sh_section_material_at (section, p) != SH_VOID)
            g_assert_cmpfloat (distance_to_nearest (places, p), <, 1.5 * spacing);
        }
    }
}

static void
test_thin_wall_has_arrows_beside_both_faces (void)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, sh_test_rectangle (0, 0, 1000, 1), 0);

  g_autoptr (ShSection) section = sh_regions_arrange (regions);
  g_autoptr (GArray) places = sh_arrow_places (section, sh_box_grow (section->bounds, 50), 50);
  int above = 0, below = 0;

  for (guint i = 0; i < places->len; i++)
    {
      const ShArrowPlace *place = &g_array_index (places, ShArrowPlace, i);

      above += place->shown.z > 5 && place->sample.z > 0.9 && place->sample.z < 1;
      below += place->shown.z < -4 && place->sample.z > 0 && place->sample.z < 0.1;
    }
  sh_assert_near (above, 20, 1);
  sh_assert_near (below, 20, 1);
}

static void
test_chart_axes (void)
{
  const ShViewOptions options = sh_view_options_default ();
  g_autoptr (cairo_t) cr = canvas_new (frame);
  ShScene scene;

  sh_scene_begin (&scene, cr, NULL, &options, &plain);

  const ShPlot plot = sh_plot_begin (&scene, frame, (ShAxis){ "x", SH_DIM_LENGTH, { 0, 730 }, .exact = TRUE },
                                     (ShAxis){ "M", SH_DIM_MOMENT, { -0.93e6, 7.7e6 }, .reversed = TRUE });
  const ShPixel corner = sh_plot_to_pixel (&plot, sh_point (730, 8e6));
  const ShPlot round =
      sh_plot_begin_equal (&scene, (ShRect){ 0, 0, 400, 200 }, (ShAxis){ "y", SH_DIM_LENGTH, { 0, 1 } },
                           (ShAxis){ "z", SH_DIM_LENGTH, { 5, 5 } });
  const ShPoint diagonal = sh_pixel_offset (sh_plot_to_pixel (&round, sh_point (0, 5)),
                                            sh_plot_to_pixel (&round, sh_point (1, 6)));

  sh_assert_close (plot.y.range.min, -1e6, 1e-12);
  sh_assert_close (corner.x, plot.area.x + plot.area.width, 1e-12);
  sh_assert_close (corner.y, plot.area.y + plot.area.height, 1e-12);
  sh_assert_close (sh_plot_to_datum (&plot, corner).z, 8e6, 1e-12);
  sh_assert_close (diagonal.y, diagonal.z, 1e-12);
  sh_scene_end (&scene);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drawing/scales", test_scales_are_round_and_cover);
  g_test_add_func ("/drawing/maps-in-grey", test_sequential_maps_read_in_grey);
  g_test_add_func ("/drawing/contours", test_contours_of_a_bowl);
  g_test_add_func ("/drawing/labels", test_crowded_labels_keep_apart);
  g_test_add_func ("/drawing/arrows/spread", test_arrows_leave_no_gaps);
  g_test_add_func ("/drawing/arrows/thin-wall", test_thin_wall_has_arrows_beside_both_faces);
  g_test_add_func ("/drawing/chart", test_chart_axes);
  return g_test_run ();
}
