#include "shapes.h"

static double
plastic_modulus (ShSection *taken)
{
  g_autoptr (ShSection) section = taken;
  g_autoptr (ShLimitState) limit = unit_limit (section);

  g_assert_nonnull (limit->hill);
  sh_assert_near (limit->error, 0, 1e-7);
  return limit->torque;
}

static ShContour *
regular_polygon (int sides, double radius)
{
  ShContour *contour = sh_contour_new ();

  for (int i = 0; i < sides; i++)
    sh_contour_add (contour, sh_scale (sh_direction (2 * G_PI * i / sides), radius), 0);
  return contour;
}

static void
test_closed_forms (void)
{
  const ShPoint origin = { 0, 0 };
  const ShVertex half[] = { { { 10, 0 }, 1 }, { { -10, 0 } } };

  sh_assert_close (plastic_modulus (sh_test_section (sh_test_circle (origin, 10), NULL)), 2000 * G_PI / 3,
                   1e-11);
  sh_assert_close (plastic_modulus (sh_test_section (sh_test_rectangle (0, 0, 20, 50), NULL)),
                   400 * 130 / 6.0, 1e-11);
  sh_assert_close (plastic_modulus (sh_test_section (sh_test_polygon (half, 2), NULL)),
                   1000 * (G_PI / 3 - 4.0 / 9), 1e-11);
  sh_assert_close (
      plastic_modulus (sh_test_section (sh_test_circle (origin, 10), sh_test_circle (origin, 7), NULL)),
      2 * G_PI / 3 * (1000 - 343), 1e-11);
}

/* A pyramid: all its faces meet in one point. */
static void
test_regular_polygons (void)
{
  const int counts[] = { 3, 4, 7, 360, 20000 };

  for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
    {
      const double half = G_PI / counts[i], apothem = 10 * cos (half);

      sh_assert_close (plastic_modulus (sh_test_section (regular_polygon (counts[i], 10), NULL)),
                       2.0 / 3 * counts[i] * apothem * apothem * tan (half) * apothem, 1e-7);
    }
}

/* The last offset makes the hole touch the outline. */
static void
test_eccentric_hole (void)
{
  const double p = 0.3;

  for (int i = 1; i <= 7; i++)
    {
      const double alpha = 0.1 * i;
      const ShPoint at = sh_scale (sh_direction (i), alpha);

      sh_assert_close (plastic_modulus (sh_test_section (sh_test_circle (sh_point (0, 0), 1),
                                                         sh_test_circle (at, p), NULL)),
                       2 * G_PI / 3 * (1 + p * p * p - 2 * pow (p * (alpha + p), 1.5)), 1e-8);
    }
}

static void
test_plateau_through_a_hole (void)
{
  g_autoptr (ShSection) section =
      sh_test_section (sh_test_rectangle (-60, -50, 60, 50), sh_test_rectangle (-55, -15, -15, 15),
                       sh_test_circle (sh_point (5, 0), 10), NULL);
  g_autoptr (ShLimitState) limit = unit_limit (section);

  for (int i = 1; i < 3; i++)
    sh_assert_close (sh_limit_state_plateau (limit, i), section->loops[i].area > 1000 ? 5 : 15, 1e-12);
}

/* The rays from both ends of the long sides see only each other. */
static void
test_holes_between_two_long_sides (void)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, sh_test_rectangle (0, 0, 1000, 20), 0);
  for (int i = 1; i < 30; i++)
    sh_regions_add (regions, sh_test_circle (sh_point (33 * i, 4 + (i * 7) % 13), 0.5 + i % 3), SH_VOID);
  g_assert_cmpfloat (plastic_modulus (sh_regions_arrange (regions)), <, 400 * 2980 / 6.0);
}

/* The bar in the tube's hole is a heap of its own. */
static void
test_separate_pieces (void)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, sh_test_circle (sh_point (0, 0), 10), 0);
  sh_regions_add (regions, sh_test_circle (sh_point (0, 0), 8), SH_VOID);
  sh_regions_add (regions, sh_test_circle (sh_point (3, 0), 5), 0);
  sh_assert_close (plastic_modulus (sh_regions_arrange (regions)), 2 * G_PI / 3 * (1000 - 512 + 125), 1e-10);
}

static ShSection *
property_section (guint32 seed, const ShTransform *map)
{
  g_autoptr (ShRegions) regions = sh_random_regions (seed, seed % 2 ? SH_RANDOM_PARTS : SH_RANDOM_PLAIN);
  g_autoptr (ShRegions) moved = sh_regions_transformed (regions, map);

  return sh_regions_arrange (moved);
}

static void
test_invariance (void)
{
  for (guint32 seed = 0; seed < 200; seed++)
    {
      const double scale = pow (10, (int) (seed % 7) - 3), mirror = seed % 3 ? 1 : -1;
      const ShPoint turn = sh_scale (sh_direction (seed), scale);
      const ShTransform map = {
        mirror * turn.y, -turn.z, mirror * turn.z, turn.y, { 900 * scale, -40 * scale }
      };

      g_test_message ("seed %u", seed);
      sh_assert_close (plastic_modulus (property_section (seed, &map)),
                       pow (scale, 3) * plastic_modulus (property_section (seed, &SH_TRANSFORM_IDENTITY)),
                       1e-8);
    }
}

/* By brute force: the lowest way up to P, and the lowest that starts away from that one's foot. */
static void
assert_on_ridge (const ShLimitState *limit, ShPoint p)
{
  const ShSection *section = limit->section;
  double heights[2] = { INFINITY, INFINITY }, nearest = INFINITY;
  ShPoint first_foot = { NAN, NAN };
  int piece = 0;

  for (const ShSectionEdge *e = section->edges; e < section->edges + section->n_edges; e++)
    if (sh_edge_distance (&e->edge, p) < nearest)
      {
        nearest = sh_edge_distance (&e->edge, p);
        piece = e->piece;
      }
  if (nearest < 1e-4)
    return;
  for (int pass = 0; pass < 2; pass++)
    for (const ShSectionEdge *e = section->edges; e < section->edges + section->n_edges; e++)
      for (int end = -1; end < 2 && e->piece == piece; end++)
        {
          const ShPoint foot = sh_edge_point (&e->edge, end < 0 ? sh_edge_nearest (&e->edge, p) : end);
          const double height = sh_limit_state_plateau (limit, e->loop) + sh_distance (foot, p);

          if (height < heights[pass] && (pass == 0 || sh_distance (foot, first_foot) > 1e-3 * nearest))
            {
              heights[pass] = height;
              first_foot = pass == 0 ? foot : first_foot;
            }
        }
  sh_assert_near (heights[1], heights[0], 1e-7);
}

static void
test_ridges_are_equally_far (void)
{
  for (guint32 seed = 0; seed < 60; seed++)
    {
      g_autoptr (ShSection) section = property_section (seed, &SH_TRANSFORM_IDENTITY);
      g_autoptr (ShLimitState) limit = unit_limit (section);
      g_autoptr (GPtrArray) ridges = sh_limit_state_ridges (limit);

      g_test_message ("seed %u", seed);
      g_assert_cmpuint (ridges->len, >, 0);
      for (guint i = 0; i < ridges->len; i++)
        for (guint j = 0; j < ((GArray *) ridges->pdata[i])->len; j++)
          assert_on_ridge (limit, g_array_index ((GArray *) ridges->pdata[i], ShPoint, j));
    }
}

static double
relief_volume (const ShLimitState *limit)
{
  const ShTriangles *relief = sh_limit_state_relief (limit);
  const ShPoint *p = relief->points;
  const double *value = relief->values;
  double volume = 0;

  for (const int *c = (int *) relief->corners; c < (int *) (relief->corners + relief->n_triangles); c += 3)
    volume += sh_orient (p[c[0]], p[c[1]], p[c[2]]) * (value[c[0]] + value[c[1]] + value[c[2]]) / 6;
  for (int i = 0; i < limit->section->n_loops; i++)
    volume += limit->section->loops[i].area * sh_limit_state_plateau (limit, i);
  return volume;
}

/* The rays must cover the section once, whatever it is like. */
static void
test_awkward_sections (void)
{
  for (guint32 seed = 0; seed < (g_test_slow () ? 20000 : 600); seed++)
    {
      g_autoptr (ShSection) section =
          sh_random_section (seed, SH_RANDOM_PARTS | SH_RANDOM_NASTY | (seed % 2 ? SH_RANDOM_ANY_SIZE : 0));
      g_autoptr (ShLimitState) limit = unit_limit (section);
      g_autoptr (GPtrArray) ridges = sh_limit_state_ridges (limit);

      g_test_message ("seed %u", seed);
      sh_assert_near (limit->error, 0, 1e-5);
      sh_assert_close (2 * relief_volume (limit), limit->torque, 0.02);
      g_assert_cmpuint (ridges->len, >, 0);
    }
}

/* Two to four arcs round a point of the unit circle's inside. They may cross. */
static ShContour *
random_hole (GRand *rand)
{
  const int n = g_rand_int_range (rand, 2, 5);
  const ShPoint way = sh_direction (g_rand_double_range (rand, 0, 2 * G_PI));
  const ShPoint centre = sh_scale (way, sqrt (g_rand_double_range (rand, 0, 0.8)));
  const double size = pow (10, g_rand_double_range (rand, -2, -0.4));
  ShContour *contour = sh_contour_new ();

  for (int i = 0; i < n; i++)
    {
      const ShPoint corner = sh_direction (2 * G_PI * (i + g_rand_double_range (rand, -0.3, 0.3)) / n);

      sh_contour_add (contour, sh_step (centre, corner, size), g_rand_double_range (rand, -0.5, 0.9));
    }
  return contour;
}

/* Rays swing round small holes, and meet the same slope on both sides of them. */
static void
test_scattered_holes (void)
{
  for (guint32 seed = 0; seed < (g_test_slow () ? 100000 : 1500); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (ShRegions) regions = sh_regions_new ();

      sh_regions_add (regions, sh_test_circle (sh_point (0, 0), 1), 0);
      for (guint i = 1; i <= 1 + seed % 6; i++)
        {
          sh_regions_add (regions, random_hole (rand), SH_VOID);
          g_array_index (regions, ShRegion, i).fill = SH_FILL_EVEN_ODD;
        }

      g_autoptr (ShSection) section = sh_regions_arrange (regions);
      g_autoptr (ShLimitState) limit = unit_limit (section);

      g_test_message ("seed %u", seed);
      sh_assert_near (limit->error, 0, 1e-6);
    }
}

static void
test_inscribed_circle (void)
{
  g_autoptr (ShSection) section = sh_test_section (sh_test_rectangle (0, 0, 50, 20), NULL);
  g_autoptr (ShLimitState) limit = unit_limit (section);
  const ShInscribedCircle circle = sh_sand_hill_circle (limit->hill, sh_point (25, 3), 0.1);
  double height;
  ShPoint stress;

  g_assert_cmpint (circle.n_contacts, ==, 2);
  sh_assert_near (sh_distance (circle.centre, sh_point (25, 10)), 0, 1e-12);
  sh_assert_near (sh_distance (circle.contacts[0], sh_point (25, 0)), 0, 1e-12);
  sh_assert_near (sh_distance (circle.contacts[1], sh_point (25, 20)), 0, 1e-12);
  g_assert_cmpint (sh_sand_hill_circle (limit->hill, sh_point (10, 3), 0.1).n_contacts, ==, 3);

  g_assert_true (sh_limit_state_at (limit, sh_point (25, 3), &height, &stress));
  sh_assert_close (height, 3, 1e-12);
  sh_assert_near (sh_distance (stress, sh_point (1, 0)), 0, 1e-12);
  g_assert_false (sh_limit_state_at (limit, sh_point (25, -3), &height, &stress));
}

/* A square with a tiny spike, whose arc dips through the straight side by less than the tolerance. */
static void
test_overshot_cusp (void)
{
  const double size = 1e-5, overshoot = 0.01;
  const ShVertex spiked[] = { { { 0, 0 } },
                              { { 10 + size, 0 }, -tan ((atan (0.5) + overshoot) / 2) },
                              { { 10, size / 2 } },
                              { { 10, 10 } },
                              { { 0, 10 } } };

  sh_assert_close (plastic_modulus (sh_test_section (sh_test_polygon (spiked, 5), NULL)), 1000.0 / 3, 1e-5);
}

static void
test_cancelled (void)
{
  g_autoptr (ShSection) section = sh_random_section (1, SH_RANDOM_PLAIN);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (sh_sand_hill_new (section, &SH_TRANSFORM_IDENTITY, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sand-hill/closed-forms", test_closed_forms);
  g_test_add_func ("/sand-hill/regular-polygons", test_regular_polygons);
  g_test_add_func ("/sand-hill/eccentric-hole", test_eccentric_hole);
  g_test_add_func ("/sand-hill/plateau-through-a-hole", test_plateau_through_a_hole);
  g_test_add_func ("/sand-hill/holes-between-two-long-sides", test_holes_between_two_long_sides);
  g_test_add_func ("/sand-hill/separate-pieces", test_separate_pieces);
  g_test_add_func ("/sand-hill/invariance", test_invariance);
  g_test_add_func ("/sand-hill/ridges-are-equally-far", test_ridges_are_equally_far);
  g_test_add_func ("/sand-hill/awkward-sections", test_awkward_sections);
  g_test_add_func ("/sand-hill/scattered-holes", test_scattered_holes);
  g_test_add_func ("/sand-hill/inscribed-circle", test_inscribed_circle);
  g_test_add_func ("/sand-hill/overshot-cusp", test_overshot_cusp);
  g_test_add_func ("/sand-hill/cancelled", test_cancelled);
  return g_test_run ();
}
