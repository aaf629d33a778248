/* Anisotropy, hardening and several materials at the limit. */
#include "shapes.h"

#define ORIGIN ((ShPoint){ 0, 0 })

static const double constants[] = { 1e-4, 2.5e-4, 1.2e-4 };

static double
yield_function (ShPoint tau)
{
  return constants[0] * tau.y * tau.y + constants[1] * tau.z * tau.z + constants[2] * tau.y * tau.z;
}

static void
test_refuses_other_conics (void)
{
  g_assert_null (sh_yield_law_new_anisotropic ((double[]){ 1, 1, 2 }));
  g_assert_null (sh_yield_law_new_anisotropic ((double[]){ -1, -1, 0 }));
}

/* The map stretches the rectangle along z by 2, and the slope there is 50. */
static void
test_orthotropic_strip (void)
{
  g_autoptr (ShSection) section = sh_test_section (sh_test_rectangle (0, 0, 1000, 10), NULL);
  g_autoptr (ShLimitState) limit =
      roof_of (section, sh_yield_law_new_anisotropic ((double[]){ 1e-4, 4e-4, 0 }), NULL);

  sh_assert_close (limit->torque, 50.0 / 2 * 20 * 20 * (3000 - 20) / 6, 1e-10);
}

/* The stresses lie on the yield ellipse, and add up to the torque. */
static void
test_anisotropic_stresses (void)
{
  g_autoptr (ShSection) section =
      sh_test_section (sh_test_circle (ORIGIN, 10), sh_test_circle (sh_point (3, 2), 2), NULL);
  g_autoptr (ShLimitState) limit = roof_of (section, sh_yield_law_new_anisotropic (constants), NULL);
  const int n = 200;
  const double step = 20.0 / n;
  double torque = 0, height;
  ShPoint tau;

  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      {
        const ShPoint p = { -10 + (i + 0.5) * step, -10 + (j + 0.5) * step };

        if (!sh_limit_state_at (limit, p, &height, &tau))
          continue;
        sh_assert_close (yield_function (tau), 1, 1e-9);
        torque += sh_cross (p, tau) * step * step;
      }
  sh_assert_close (torque, limit->torque, 3e-3);
}

static void
test_return_to_the_ellipse (void)
{
  g_autoptr (ShYieldLaw) law = sh_yield_law_new_anisotropic (constants);
  const ShPoint trial = { 300, -170 }, gradient = sh_yield_law_return (law, sh_yield_law_k (law, 0), trial);
  const ShPoint tau = sh_stress_of_gradient (gradient),
                flow = sh_stress_of_gradient (sh_sub (trial, gradient));
  const ShPoint normal = { 2 * constants[0] * tau.y + constants[2] * tau.z,
                           2 * constants[1] * tau.z + constants[2] * tau.y };

  sh_assert_close (yield_function (tau), 1, 1e-12);
  sh_assert_near (sh_distance (sh_normalise (flow), sh_normalise (normal)), 0, 1e-9);
}

/* The torque of a ring in which the stress is K. */
static double
ring (double k, double outer, double inner)
{
  return 2 * G_PI / 3 * k * (pow (outer, 3) - pow (inner, 3));
}

static void
test_hardened_shaft (void)
{
  g_autoptr (ShSection) section = sh_test_section (sh_test_circle (ORIGIN, 20), NULL);
  g_autoptr (ShLimitState) stepped = roof_of (section, cased_law (400, 3, 150), NULL);
  ShYieldLaw *falling = sh_yield_law_new (300);

  sh_yield_law_add (falling, 20, 100);

  g_autoptr (ShLimitState) linear = roof_of (section, falling, NULL);

  g_assert_nonnull (stepped->hill);
  sh_assert_close (stepped->torque, ring (400, 20, 17) + ring (150, 17, 0), 1e-11);
  sh_assert_close (linear->torque, ring (100, 20, 0) + 2 * G_PI * 10 * pow (20, 4) / 4, 1e-11);
}

static void
test_hardened_tube (void)
{
  const double skins[] = { 0.05, 3 };

  for (guint i = 0; i < G_N_ELEMENTS (skins); i++)
    {
      g_autoptr (ShSection) section =
          sh_test_section (sh_test_circle (ORIGIN, 20), sh_test_circle (ORIGIN, 12), NULL);
      g_autoptr (ShLimitState) limit = roof_of (section, cased_law (400, skins[i], 150), NULL);

      g_assert_null (limit->hill);
      sh_assert_close (limit->torque, ring (400, 20, 20 - skins[i]) + ring (150, 20 - skins[i], 12), 1e-3);
      sh_assert_close (sh_limit_state_plateau (limit, 1), 400 * skins[i] + 150 * (8 - skins[i]), 1e-3);
    }
}

/* The skin is a ring of its own, round a core with an eccentric hole. */
static void
test_hardened_round_an_eccentric_hole (void)
{
  g_autoptr (ShSection) section =
      sh_test_section (sh_test_circle (ORIGIN, 12), sh_test_circle (sh_point (4, 0), 3), NULL);
  g_autoptr (ShLimitState) limit = roof_of (section, cased_law (400, 2, 150), NULL);
  g_autoptr (GPtrArray) ridges = sh_limit_state_ridges (limit);

  sh_assert_close (limit->torque,
                   ring (400, 12, 10) + ring (150, 10, 0) * (1 + 0.027 - 2 * pow (0.3 * 0.7, 1.5)), 1e-3);
  g_assert_cmpuint (ridges->len, >, 0);
  /* An ellipse with the two centres as foci. */
  for (guint i = 0; i < ridges->len; i++)
    for (guint j = 0; j < ((GArray *) ridges->pdata[i])->len; j++)
      {
        const ShPoint p = g_array_index ((GArray *) ridges->pdata[i], ShPoint, j);

        sh_assert_near (sh_norm (p) + sh_distance (p, sh_point (4, 0)), 10, 0.15);
      }
}

/* The way out of the strong half is refracted through the weak one. Far from the ends of the strip the
 * ridge lies where the two slopes meet. */
static double
laminate_torque (double length)
{
  g_autoptr (ShRegions) regions = sh_regions_new ();

  sh_regions_add (regions, sh_test_rectangle (0, 0, length, 10), 0);
  sh_regions_add (regions, sh_test_rectangle (0, 10, length, 20), 1);

  g_autoptr (ShSection) section = sh_regions_arrange (regions);
  g_autoptr (ShLimitState) limit = roof_of (section, sh_yield_law_new (100), sh_yield_law_new (300), NULL);

  return limit->torque;
}

static void
test_two_materials (void)
{
  const double past = 10.0 / 3, top = 1000 + 300 * past;
  const double profile = 1000 * 10 / 2.0 + (1000 + top) * past / 2 + top * (10 - past) / 2;

  sh_assert_close (laminate_torque (200) - laminate_torque (100), 2 * 100 * profile, 1e-3);
}

static void
test_mesh_agrees_with_the_exact_hill (void)
{
  for (guint32 seed = 0; seed < 12; seed++)
    {
      g_autoptr (ShSection) section =
          sh_random_section (seed, seed % 3 == 0 ? SH_RANDOM_PARTS | SH_RANDOM_NASTY : SH_RANDOM_PLAIN);
      g_autoptr (ShLimitState) limit =
          roof_of (section, seed % 2 ? sh_yield_law_new_anisotropic (constants) : sh_yield_law_new (1), NULL);
      g_autoptr (ShLimitState) eikonal = g_new (ShLimitState, 1);

      *eikonal = (ShLimitState){ sh_section_ref (section), g_ptr_array_ref (limit->laws) };
      g_assert_true (sh_eikonal_solve (eikonal, FALSE, NULL, NULL));

      g_test_message ("seed %u", seed);
      sh_assert_close (eikonal->torque, limit->torque, 1e-3);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/yield-laws/refuses-other-conics", test_refuses_other_conics);
  g_test_add_func ("/yield-laws/orthotropic-strip", test_orthotropic_strip);
  g_test_add_func ("/yield-laws/anisotropic-stresses", test_anisotropic_stresses);
  g_test_add_func ("/yield-laws/return-to-the-ellipse", test_return_to_the_ellipse);
  g_test_add_func ("/yield-laws/hardened-shaft", test_hardened_shaft);
  g_test_add_func ("/yield-laws/hardened-tube", test_hardened_tube);
  g_test_add_func ("/yield-laws/hardened-round-an-eccentric-hole", test_hardened_round_an_eccentric_hole);
  g_test_add_func ("/yield-laws/two-materials", test_two_materials);
  g_test_add_func ("/yield-laws/mesh-agrees-with-the-exact-hill", test_mesh_agrees_with_the_exact_hill);
  return g_test_run ();
}
