/* The rule for peak stress at singular corners. */
#include "support/solve.h"

/* Legs of 100 and 50, both 8 thick, with the inner corner chamfered by CHAMFER. */
static ShRegions *
angle (double chamfer)
{
  const ShVertex corners[] = { { { 0, 0 } },           { { 50, 0 } },  { { 50, 8 } }, { { 8 + chamfer, 8 } },
                               { { 8, 8 + chamfer } }, { { 8, 100 } }, { { 0, 100 } } };

  return regions_of (sh_test_polygon (corners, G_N_ELEMENTS (corners)), NULL, 0);
}

static void
test_sharp_corner (void)
{
  g_autoptr (ShRegions) regions = angle (0);
  g_autoptr (ShElastic) elastic = solve (regions);
  const ShCorner *corner = elastic->singular_corners;

  g_assert_cmpint (elastic->n_singular_corners, ==, 1);
  sh_assert_near (sh_distance (corner->p, sh_point (8, 8)), 0, 1e-9);
  sh_assert_near (sh_distance (elastic->at_tau_max.p, corner->p), 0, 1e-9);
  sh_assert_close (corner->angle, 1.5 * G_PI, 1e-9);
  sh_assert_close (corner->radius, 0.25 * 16 / (1 + sqrt (0.5)), 1e-6);

  /* Along a face the stress sums to the change of warping, plus the lever arm times the length. */
  const double r = corner->radius;
  const ShPoint arm = sh_sub (corner->p, elastic->centroid);
  const double sum = fields_at (elastic, 8, 8 + r).omega_centroid
                     - fields_at (elastic, 8 + r, 8).omega_centroid + r * (arm.y + arm.z);

  sh_assert_close (elastic->It / elastic->Wt, sum / (2 * r), 1e-3);
}

static void
test_mesh_independence (void)
{
  g_autoptr (ShRegions) sharp = angle (0);
  g_autoptr (ShRegions) encased =
      regions_of (sh_test_rectangle (0, 0, 100, 100), sh_test_rectangle (10, 20, 90, 90), 1);
  const ShRegions *cases[] = { sharp, encased };
  double forces[] = { 1, 0.05, -0.1 };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ShElastic) usual = solve (cases[i]);
      g_autoptr (ShElastic) fine = solve_to (cases[i], 1e-8);

      g_assert_cmpint (usual->n_singular_corners, ==, i == 0 ? 1 : 4);
      g_assert_cmpint (fine->n_elements, >, 2 * usual->n_elements);
      sh_assert_close (usual->Wt, fine->Wt, 1e-3);
      sh_assert_close (sh_elastic_peak (usual, shear_stress, forces, NULL),
                       sh_elastic_peak (fine, shear_stress, forces, NULL), 2e-3);
    }
}

/* Two grades of steel are one elastic body. */
static void
test_equal_materials (void)
{
  g_autoptr (ShRegions) whole = angle (0);
  g_autoptr (ShRegions) welded =
      regions_of (sh_test_rectangle (0, 0, 50, 8), sh_test_rectangle (0, 8, 8, 100), 1);
  g_autoptr (ShElastic) first = solve (whole);
  g_autoptr (ShElastic) second =
      solve_with (welded, (ShElasticMaterial[]){ STEEL, STEEL }, 2, SH_ELASTIC_OPTIONS_DEFAULT);

  sh_assert_close (second->Wt, first->Wt, 1e-3);
  g_assert_cmpint (second->n_singular_corners, ==, 1);
}

static void
test_tiny_chamfer (void)
{
  g_autoptr (ShRegions) sharp = angle (0);
  g_autoptr (ShRegions) chamfered = angle (1e-5);
  g_autoptr (ShElastic) first = solve (sharp);
  g_autoptr (ShElastic) second = solve (chamfered);

  sh_assert_close (second->Wt, first->Wt, 0.15);
}

/* A polygon in place of Weber's round groove has nearly its peak, G theta (2 R - r). */
static void
test_polygon_for_a_curve (void)
{
  const int counts[] = { 24, 72, 360, 5000 };

  for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
    {
      ShContour *groove = sh_contour_new ();

      for (int k = 0; k < counts[i]; k++)
        sh_contour_add (groove, sh_step (sh_point (50, 0), sh_direction (2 * G_PI * k / counts[i]), 10), 0);

      g_autoptr (ShElastic) elastic = solve_outline (sh_test_circle (sh_point (0, 0), 50), groove);

      sh_assert_close (elastic->It / elastic->Wt, 90, i == 0 ? 0.02 : 0.005);
      /* Only where the groove runs out at the rim is the material thin beside a facet. */
      g_assert_cmpint (elastic->n_singular_corners, <=, 2);
    }
}

/* A slight bend in the middle of a square's side must not smooth the peak there away. */
static void
test_slight_bend (void)
{
  const double dents[] = { 0.01, 0.1, 5 };

  for (guint i = 0; i < G_N_ELEMENTS (dents); i++)
    {
      const ShVertex corners[] = {
        { { 0, 0 } }, { { 50, dents[i] } }, { { 100, 0 } }, { { 100, 100 } }, { { 0, 100 } }
      };
      g_autoptr (ShElastic) elastic = solve_outline (sh_test_polygon (corners, 5), NULL);

      g_assert_cmpfloat (elastic->Wt, <, 0.2083e6);
      g_assert_cmpint (elastic->n_singular_corners, ==, dents[i] > 1);
      if (dents[i] < 1)
        sh_assert_close (elastic->Wt, 0.2082e6, 0.01);
    }
}

static double
nearness_to_corner (const ShUnitFields *fields, gpointer data)
{
  return -sh_distance (fields->p, sh_point (7.5, 7));
}

static void
test_only_stress_is_hidden (void)
{
  g_autoptr (ShRegions) regions = angle (0);
  g_autoptr (ShElastic) elastic = solve (regions);

  sh_assert_near (sh_elastic_peak (elastic, nearness_to_corner, NULL, NULL), 0, 0.05);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/corners/sharp", test_sharp_corner);
  g_test_add_func ("/corners/mesh-independence", test_mesh_independence);
  g_test_add_func ("/corners/equal-materials", test_equal_materials);
  g_test_add_func ("/corners/tiny-chamfer", test_tiny_chamfer);
  g_test_add_func ("/corners/polygon-for-a-curve", test_polygon_for_a_curve);
  g_test_add_func ("/corners/slight-bend", test_slight_bend);
  g_test_add_func ("/corners/only-stress-is-hidden", test_only_stress_is_hidden);
  return g_test_run ();
}
