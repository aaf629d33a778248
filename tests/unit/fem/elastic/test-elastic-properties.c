/* What must hold on any section, tried on seeded random ones. */
#include "geometry/integrals.h"
#include "support/solve.h"

#define COMPOSITE (SH_RANDOM_PARTS | SH_RANDOM_MATERIALS)

static ShTransform
random_similarity (GRand *rand, double *scale)
{
  *scale = pow (10, g_rand_double_range (rand, -3, 3));

  const ShPoint axis = sh_scale (sh_direction (g_rand_double_range (rand, 0, 7)), *scale);
  const double mirror = g_rand_boolean (rand) ? -1 : 1;

  return (ShTransform){ mirror * axis.y, -axis.z, mirror * axis.z, axis.y,
                        sh_scale (sh_direction (g_rand_double_range (rand, 0, 7)), 1e4 * *scale) };
}

static void
test_invariance (void)
{
  for (guint32 seed = 0; seed < 24; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      double scale;
      const ShTransform map = random_similarity (rand, &scale);
      g_autoptr (ShRegions) regions = sh_random_regions (seed, seed % 3 ? SH_RANDOM_PLAIN : COMPOSITE);
      g_autoptr (ShRegions) moved = sh_regions_transformed (regions, &map);
      g_autoptr (ShElastic) a = solve (regions);
      g_autoptr (ShElastic) b = solve (moved);

      g_test_message ("seed %u", seed);
      g_assert_true (a->converged && b->converged);
      g_assert_cmpfloat (a->It_lower * pow (scale, 4), <=, b->It_upper);
      g_assert_cmpfloat (a->It_upper * pow (scale, 4), >=, b->It_lower);
      sh_assert_close (b->Wt, a->Wt * pow (scale, 3), 3e-3);
      sh_assert_close (scale * scale * (1 / b->Ay + 1 / b->Az), 1 / a->Ay + 1 / a->Az, 1e-3);
      g_assert_cmpint (a->n_singular_corners, ==, b->n_singular_corners);
      if (isnan (a->Iw))
        continue;
      sh_assert_close (b->Iw, a->Iw * pow (scale, 6), 1e-3);
      sh_assert_near (sh_distance (sh_transform_point (&map, a->shear_centre), b->shear_centre), 0,
                      0.01 * scale);
      sh_assert_near (
          sh_distance (sh_transform_point (&map, a->elastic_shear_centre), b->elastic_shear_centre), 0,
          0.01 * scale);
    }
}

static void
test_nested_brackets (void)
{
  for (guint32 seed = 100; seed < 112; seed++)
    {
      g_autoptr (ShRegions) regions = sh_random_regions (seed, SH_RANDOM_PLAIN);
      g_autoptr (ShElastic) draft =
          solve_with (regions, &STEEL, 1, (ShElasticOptions){ 1e-4, .draft = TRUE });
      g_autoptr (ShElastic) fine = solve_to (regions, 1e-6);

      g_assert_true (fine->converged);
      g_assert_cmpfloat (draft->It_lower, <=, fine->It_lower);
      g_assert_cmpfloat (fine->It_lower, <=, fine->It_upper);
      g_assert_cmpfloat (fine->It_upper, <=, draft->It_upper);
    }
}

typedef struct
{
  double area, warping;
  ShPoint forces[3];
  double torques[3];
} Sums;

/* By the midpoint rule on the mesh for pictures, whose vertices alone would be too coarse. */
static Sums
sum_stresses (const ShElastic *elastic, const double *E)
{
  const ShTriangles *mesh = sh_elastic_field_mesh (elastic);
  const ShUnitFields *fields = mesh->records;
  const ShPoint pole = isnan (elastic->Iw) ? elastic->centroid : elastic->elastic_shear_centre;
  Sums sums = { 0 };

  for (int i = 0; i < mesh->n_triangles; i++)
    {
      const ShUnitFields *a = &fields[mesh->corners[i][0]], *b = &fields[mesh->corners[i][1]];
      const ShUnitFields *c = &fields[mesh->corners[i][2]];
      const double area = sh_orient (a->p, b->p, c->p) / 2;
      ShUnitFields at;

      g_assert_true (a->material == b->material && b->material == c->material);
      sums.area += area;
      if (!sh_elastic_at (elastic, sh_lerp (sh_lerp (a->p, b->p, 0.5), c->p, 1.0 / 3), &at))
        continue;

      const ShPoint stresses[] = { at.tau_mx, at.tau_vy, at.tau_vz };

      sums.warping += area * E[at.material] * at.omega * at.omega;
      for (int load = 0; load < 3; load++)
        {
          sums.forces[load] = sh_step (sums.forces[load], stresses[load], area);
          sums.torques[load] += area * sh_cross (sh_sub (at.p, pole), stresses[load]);
        }
    }
  return sums;
}

static void
test_equilibrium (void)
{
  const double E[] = { 1, 33.0 / 210, 70.0 / 210 }, size = 100;

  for (guint32 seed = 200; seed < 224; seed++)
    {
      g_autoptr (ShRegions) regions = sh_random_regions (seed, seed % 2 ? SH_RANDOM_PLAIN : COMPOSITE);
      g_autoptr (ShSection) section = sh_regions_arrange (regions);
      g_autoptr (ShElastic) elastic = solve (regions);
      const Sums sums = sum_stresses (elastic, E);

      g_test_message ("seed %u", seed);
      sh_assert_close (sums.area, sh_section_moments (section, NULL, elastic->centroid).area, 1e-3);
      sh_assert_near (sums.torques[0], 1, 3e-3);
      sh_assert_near (sh_norm (sums.forces[0]) * size, 0, 1e-2);
      sh_assert_near (sh_distance (sums.forces[1], sh_point (1, 0)), 0, 3e-3);
      sh_assert_near (sh_distance (sums.forces[2], sh_point (0, 1)), 0, 3e-3);
      if (isnan (elastic->Iw))
        continue;
      sh_assert_near (hypot (sums.torques[1], sums.torques[2]), 0, 1e-3 * size);
      sh_assert_close (sums.warping, elastic->Iw, 1e-2);
    }
}

static double
distance_along (const ShUnitFields *fields, gpointer direction)
{
  return sh_dot (fields->p, *(const ShPoint *) direction);
}

/* The farthest point in a direction is known exactly, and may lie inside an arc. */
static void
test_peak (void)
{
  for (guint32 seed = 300; seed < 316; seed++)
    {
      g_autoptr (ShRegions) regions = sh_random_regions (seed, SH_RANDOM_PLAIN);
      g_autoptr (ShSection) section = sh_regions_arrange (regions);
      g_autoptr (ShElastic) elastic = solve (regions);
      ShPoint direction = sh_direction (seed);
      double farthest = -INFINITY;

      for (int i = 0; i < section->n_edges; i++)
        {
          const ShEdge *edge = &section->edges[i].edge;
          const ShPoint on_contour = sh_edge_point (edge, 0.37);

          farthest = MAX (farthest, sh_dot (sh_edge_extreme (edge, direction), direction));
          sh_assert_near (sh_distance (fields_at (elastic, on_contour.y, on_contour.z).p, on_contour), 0,
                          1e-6);
        }
      sh_assert_near (sh_elastic_peak (elastic, distance_along, &direction, NULL), farthest, 2e-3);
    }
}

static void
test_nasty_sections (void)
{
  for (guint32 seed = 400; seed < 440; seed++)
    {
      const ShRandomFlags flags = SH_RANDOM_NASTY | SH_RANDOM_ANY_SIZE | (seed % 2 ? COMPOSITE : 0);
      g_autoptr (ShRegions) regions = sh_random_regions (seed, flags);
      g_autoptr (ShElastic) elastic = solve (regions);

      g_test_message ("seed %u", seed);
      g_assert_true (elastic->converged);
      g_assert_true (0 < elastic->It_lower && elastic->It_lower <= elastic->It
                     && elastic->It <= elastic->It_upper);
      g_assert_true (elastic->Wt > 0 && elastic->Ay > 0 && elastic->Az > 0);
      g_assert_true (isfinite (elastic->Wt + elastic->Ay + elastic->Az));
      g_assert_cmpint (sh_elastic_field_mesh (elastic)->n_triangles, >=, elastic->n_elements);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/elastic/invariance", test_invariance);
  g_test_add_func ("/elastic/nested-brackets", test_nested_brackets);
  g_test_add_func ("/elastic/equilibrium", test_equilibrium);
  g_test_add_func ("/elastic/peak", test_peak);
  g_test_add_func ("/elastic/nasty-sections", test_nasty_sections);
  return g_test_run ();
}
