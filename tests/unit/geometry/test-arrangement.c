#include "geometry/error.h"
#include "geometry/integrals.h"
#include "support/close.h"
#include "support/random-section.h"

#define EVERYTHING (SH_RANDOM_MATERIALS | SH_RANDOM_NASTY | SH_RANDOM_ANY_SIZE)

static double
area_of (const ShSection *section)
{
  return sh_section_moments (section, NULL, sh_box_centre (section->bounds)).area;
}

static void
assert_well_formed (const ShSection *section)
{
  double area = 0;
  int end = 0;

  for (int i = 0; i < section->n_loops; i++)
    {
      const ShLoop *loop = &section->loops[i];

      g_assert_cmpint (loop->first, ==, end);
      g_assert_cmpint (loop->piece, ==, (i > 0 ? loop[-1].piece : -1) + !loop->is_hole);
      for (int k = 0; k < loop->n_edges; k++, end++)
        {
          g_assert_cmpint (section->edges[end].to, ==,
                           section->edges[loop->first + (k + 1) % loop->n_edges].from);
          g_assert_cmpint (section->edges[end].loop, ==, i);
          g_assert_cmpint (section->edges[end].piece, ==, loop->piece);
        }
      area += loop->is_hole ? -loop->area : loop->area;
    }
  sh_assert_close (area, area_of (section), 1e-10);
  for (int i = 0; i < section->n_edges; i++)
    {
      const ShSectionEdge *edge = &section->edges[i];

      g_assert_cmpint (edge->left, >, edge->right);
      g_assert_cmpint (edge->right == SH_VOID, ==, i < end);
      g_assert_cmpfloat (sh_distance (edge->edge.a, section->points[edge->from]), ==, 0);
      g_assert_cmpfloat (sh_distance (edge->edge.b, section->points[edge->to]), ==, 0);
      g_assert_cmpfloat (sh_edge_length (&edge->edge), >, section->tolerance);
      g_assert_cmpfloat (fabs (sh_edge_sweep (&edge->edge)), <, G_PI_2 + 1e-8);
    }
}

static void
assert_no_crossings (const ShSection *section)
{
  for (int i = 0; i < section->n_edges; i++)
    for (int k = 0; k < i; k++)
      {
        const ShEdge *a = &section->edges[i].edge, *b = &section->edges[k].edge;
        ShPoint points[2];

        if (!sh_box_meets (sh_edge_bounds (a), sh_edge_bounds (b)))
          continue;
        for (int n = sh_edge_intersect (a, b, section->tolerance / 100, points); n-- > 0;)
          {
            /* Edges that leave one point side by side may graze while within the tolerance. */
            const gboolean from_a = sh_distance (a->a, b->a) == 0 || sh_distance (a->a, b->b) == 0;
            const gboolean from_b = sh_distance (a->b, b->a) == 0 || sh_distance (a->b, b->b) == 0;
            const double t = sh_edge_nearest (a, points[n]);

            g_assert_true (
                (from_a && sh_edge_distance (b, sh_edge_point (a, t / 2)) <= section->tolerance)
                || (from_b && sh_edge_distance (b, sh_edge_point (a, (1 + t) / 2)) <= section->tolerance));
          }
      }
}

/* Checks the section of two regions, and that turning and moving them changes nothing. */
static void
check_pair (ShContour *first, ShContour *second, int material, double area, int n_edges, int n_loops,
            int n_pieces)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, first, 0);
  sh_regions_add (regions, second, material);
  for (int i = 0; i < 24; i++)
    {
      const ShPoint axis = sh_scale (sh_direction (0.37 * i), pow (10, i % 8 - 4));
      const ShTransform map = { axis.y, -axis.z, axis.z, axis.y, sh_scale (axis, i > 15 ? 1e6 : 0) };
      g_autoptr (ShRegions) moved = sh_regions_transformed (regions, &map);
      g_autoptr (ShSection) section = sh_regions_arrange (moved);

      assert_well_formed (section);
      sh_assert_close (area_of (section), area * sh_dot (axis, axis), 1e-9);
      g_assert_cmpint (section->n_loops, ==, n_loops);
      g_assert_cmpint (section->n_pieces, ==, n_pieces);
      if (n_edges > 0)
        g_assert_cmpint (section->n_edges, ==, n_edges);
    }
}

static void
test_plates (void)
{
  check_pair (sh_test_rectangle (0, 0, 30, 40), sh_test_rectangle (30, 0, 80, 40), 0, 3200, 4, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 30, 40), sh_test_rectangle (30 + 1e-12, 0, 80, 40), 0, 3200, 4, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 60, 20), sh_test_rectangle (30, 0, 90, 20), 0, 1800, 4, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 60, 20), sh_test_rectangle (20, 20, 30, 50), 0, 1500, 8, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 60, 20), sh_test_rectangle (0, 0, 60, 20), 0, 1200, 4, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 60, 20), sh_test_rectangle (20, -5, 30, 50), SH_VOID, 1000, 8, 2, 2);
}

static void
test_materials (void)
{
  check_pair (sh_test_rectangle (0, 0, 30, 40), sh_test_rectangle (30, 0, 80, 40), 1, 3200, 7, 1, 1);
  check_pair (sh_test_rectangle (0, 0, 30, 40), sh_test_circle (sh_point (15, 20), 5), 1, 1200, 8, 1, 1);
}

static void
test_points_of_contact (void)
{
  const ShPoint origin = { 0, 0 };

  check_pair (sh_test_rectangle (0, 0, 10, 10), sh_test_rectangle (10, 10, 20, 20), 0, 200, 8, 2, 2);
  check_pair (sh_test_rectangle (0, -9, 90, 0), sh_test_circle (sh_point (20, 15), 15), 0, 810 + 225 * G_PI,
              9, 2, 2);
  check_pair (sh_test_circle (origin, 50), sh_test_circle (sh_point (18, 24), 20), SH_VOID, 2100 * G_PI, 8, 1,
              1);
  check_pair (sh_test_circle (origin, 30), sh_test_circle (sh_point (30, 40), 20), 0, 1300 * G_PI, 8, 2, 2);
  check_pair (sh_test_rectangle (-9, -9, 9, 9), sh_test_circle (origin, 9), SH_VOID, 324 - 81 * G_PI, 12, 4,
              4);
}

static void
test_shared_arcs (void)
{
  const ShVertex upper[] = { { { 50, 0 }, 1 }, { { -50, 0 } }, { { -42, 0 }, -1 }, { { 42, 0 } } };
  const ShVertex lower[] = { { { -50, 0 }, 1 }, { { 50, 0 } }, { { 42, 0 }, -1 }, { { -42, 0 } } };
  const ShVertex turned[] = { { { 30, 40 }, 1 }, { { -30, -40 }, 1 } };

  check_pair (sh_test_polygon (upper, 4), sh_test_polygon (lower, 4), 0, 736 * G_PI, 8, 2, 1);
  check_pair (sh_test_circle (sh_point (0, 0), 50), sh_test_polygon (turned, 2), 0, 2500 * G_PI, 4, 1, 1);
  check_pair (sh_test_polygon (turned, 2), sh_test_polygon (upper, 4), SH_VOID, 2132 * G_PI, 6, 1, 1);
}

static void
test_islands (void)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  for (int i = 0; i < 6; i++)
    sh_regions_add (regions, sh_test_circle (sh_point (0, 0), 60 - 10 * i), i % 2 ? SH_VOID : 0);

  g_autoptr (ShSection) section = sh_regions_arrange (regions);

  assert_well_formed (section);
  g_assert_cmpint (section->n_pieces, ==, 3);
  for (int i = 0; i < 6; i++)
    sh_assert_close (section->loops[i].area, G_PI * pow (60 - 10 * i, 2), 1e-13);
}

static void
test_fill_rules (void)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, sh_test_rectangle (0, 0, 20, 10), 0);
  g_ptr_array_add (g_array_index (regions, ShRegion, 0).contours, sh_test_rectangle (10, 0, 30, 10));
  for (ShFillRule fill = SH_FILL_SIMPLE; fill <= SH_FILL_NONZERO; fill++)
    {
      g_array_index (regions, ShRegion, 0).fill = fill;

      g_autoptr (ShSection) section = sh_regions_arrange (regions);

      sh_assert_close (area_of (section), fill == SH_FILL_NONZERO ? 300 : 200, 1e-14);
    }
}

static ShFault
refuse (ShContour *solid, ShContour *cut, const char *words)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();
  g_autoptr (GError) error = NULL;
  ShFault fault;

  sh_regions_add (regions, solid, 0);
  if (cut != NULL)
    sh_regions_add (regions, cut, SH_VOID);
  g_assert_null (sh_section_arrange ((ShRegion *) regions->data, regions->len, &fault, &error));
  g_assert_nonnull (strstr (error->message, words));
  return fault;
}

static void
test_refusals (void)
{
  const ShVertex bow_tie[] = { { { 0, 0 } }, { { 60, 40 } }, { { 60, 0 } }, { { 0, 40 } } };
  const ShVertex in_line[] = { { { 0, 0 } }, { { 10, 10 } }, { { 30, 30 } } };
  const ShFault fault =
      refuse (sh_test_rectangle (0, 0, 99, 99), sh_test_polygon (bow_tie, 4), "crosses itself");

  g_assert_cmpint (fault.region, ==, 1);
  sh_assert_near (sh_distance (fault.place, sh_point (30, 20)), 0, 1e-12);
  refuse (sh_test_polygon (in_line, 3), NULL, "no area");
  refuse (sh_contour_new (), NULL, "no area");
  refuse (sh_test_rectangle (0, 0, 9, 9), sh_test_rectangle (0, 0, 9, 9), "no material");
  refuse (sh_test_rectangle (0, 0, NAN, 9), NULL, "not finite");
  refuse (sh_test_rectangle (0, 0, 1e300, 9), NULL, "beyond");
}

static int
topmost_material (const ShRegions *regions, ShPoint p)
{
  for (guint i = regions->len; i-- > 0;)
    if (sh_contour_winding (g_array_index (regions, ShRegion, i).contours->pdata[0], p) != 0)
      return g_array_index (regions, ShRegion, i).material;
  return SH_VOID;
}

static gboolean
is_clear (const ShRegions *regions, ShPoint p, double margin)
{
  for (guint i = 0; i < regions->len; i++)
    {
      const ShContour *contour = g_array_index (regions, ShRegion, i).contours->pdata[0];

      for (guint k = 0; k < contour->len; k++)
        {
          const ShEdge edge = sh_contour_edge (contour, k);

          if (sh_edge_distance (&edge, p) < margin)
            return FALSE;
        }
    }
  return TRUE;
}

/* Every face lies beside some edge of some region, so probing there misses none. */
static void
assert_same_materials (const ShRegions *regions, const ShSection *section)
{
  for (guint i = 0; i < regions->len; i++)
    {
      const ShContour *contour = g_array_index (regions, ShRegion, i).contours->pdata[0];

      for (guint k = 0; k < 6 * contour->len; k++)
        {
          const ShEdge edge = sh_contour_edge (contour, k / 6);
          const double t = (k % 6 + 0.5) / 6;
          const ShPoint p = sh_step (sh_edge_point (&edge, t), sh_left (sh_edge_tangent (&edge, t)),
                                     (k % 2 ? 20 : -20) * section->tolerance);

          if (sh_section_material_at (section, p) != topmost_material (regions, p))
            g_assert_false (is_clear (regions, p, 10 * section->tolerance));
        }
    }
}

static void
test_random (void)
{
  for (guint32 seed = 0; seed < (g_test_thorough () ? 40000 : 600); seed++)
    {
      g_autoptr (ShRegions) regions = sh_random_regions (seed, seed % (EVERYTHING + 2));
      g_autoptr (ShSection) section = sh_regions_arrange (regions);
      g_autoptr (ShRegions) mirrored =
          sh_regions_transformed (regions, &(ShTransform){ 1.2, 1.6, 1.6, -1.2 });
      g_autoptr (ShSection) image = sh_regions_arrange (mirrored);

      assert_well_formed (section);
      assert_no_crossings (section);
      assert_same_materials (regions, section);
      sh_assert_close (area_of (image), 4 * area_of (section), 1e-7);
      if (seed % (EVERYTHING + 2) == SH_RANDOM_PLAIN)
        g_assert_cmpint (section->n_loops, ==, regions->len);
    }
}

static void
test_many_edges (void)
{
  const int n = 20000;
  g_autoptr (ShRegions) regions = sh_regions_new ();
  ShContour *polygon = sh_contour_new ();

  for (int i = 0; i < n; i++)
    sh_contour_add (polygon, sh_scale (sh_direction (2 * G_PI * i / n), 100), 0);
  sh_regions_add (regions, polygon, 0);
  for (int row = 0; row < 20; row++)
    for (int column = 0; column < 20; column++)
      sh_regions_add (regions, sh_test_circle (sh_point (5 * column - 50, 5 * row - 50), 2), SH_VOID);

  g_autoptr (ShSection) section = sh_regions_arrange (regions);

  g_assert_cmpint (section->n_edges, ==, n + 1600);
  sh_assert_close (area_of (section), 5000 * n * sin (2 * G_PI / n) - 1600 * G_PI, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/arrangement/plates", test_plates);
  g_test_add_func ("/arrangement/materials", test_materials);
  g_test_add_func ("/arrangement/points-of-contact", test_points_of_contact);
  g_test_add_func ("/arrangement/shared-arcs", test_shared_arcs);
  g_test_add_func ("/arrangement/islands", test_islands);
  g_test_add_func ("/arrangement/fill-rules", test_fill_rules);
  g_test_add_func ("/arrangement/refusals", test_refusals);
  g_test_add_func ("/arrangement/many-edges", test_many_edges);
  g_test_add_func ("/arrangement/random", test_random);
  return g_test_run ();
}
