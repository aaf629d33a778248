/* Shafts, free to warp and after Vlasov, and the spring. */
#include "analysis/checks/checks.h"
#include "analysis/member/shaft.h"
#include "formulas/member/spring.h"
#include "support/analysed.h"

#define LENGTH 1000.0
#define RIGIDITY 2e10
#define STEEL_G (210000 / 2.6)

/* A uniform shaft with k L = LAMBDA; infinity lets it warp. */
static ShShaftSolution *
solve_uniform (double lambda, ShShaftFixing fixed, ShTorque torque)
{
  const ShShaftStep step = { LENGTH, RIGIDITY, 1e4, 1e6, RIGIDITY * pow (LENGTH / lambda, 2), 1e-6, 1e8 };
  g_autoptr (GPtrArray) torques = g_ptr_array_new ();
  ShTorque nothing = { .x = 0.37 * LENGTH };

  g_ptr_array_add (torques, &torque);
  g_ptr_array_add (torques, &nothing);
  return sh_shaft_solve (&step, 1, fixed, torques, NULL);
}

static double
peak_twist (const ShShaftSolution *shaft)
{
  return sh_radians (shaft->diagrams[SH_SHAFT_TWIST].peak.value);
}

/* 1 − tanh x / x */
static double
lost_share (double x)
{
  return x < 1e-3 ? x * x / 3 * (1 - 0.4 * x * x) : 1 - tanh (x) / x;
}

static void
test_free_warping (void)
{
  g_autoptr (ShShaftSolution) from_end =
      solve_uniform (INFINITY, SH_SHAFT_FIXED_END, (ShTorque){ .x = 250, .Mx = 1e6 });
  g_autoptr (ShShaftSolution) half_loaded =
      solve_uniform (INFINITY, SH_SHAFT_FIXED_BOTH, (ShTorque){ TRUE, 0, 500, 80 });
  g_autoptr (ShShaftSolution) at_support =
      solve_uniform (INFINITY, SH_SHAFT_FIXED_BOTH, (ShTorque){ .x = LENGTH, .Mx = 5 });

  sh_assert_near (from_end->reactions[0], 0, 0);
  sh_assert_close (from_end->reactions[1], -1e6, 1e-14);
  sh_assert_close (peak_twist (from_end), 1e6 * 750 / RIGIDITY, 1e-14);
  sh_assert_close (from_end->diagrams[SH_SHAFT_MX].min.value, -1e6, 1e-14);

  /* The resultant of 40000 stands at a quarter; the twist peaks where Mx is zero. */
  sh_assert_close (half_loaded->reactions[0], -30000, 1e-13);
  sh_assert_close (half_loaded->reactions[1], -10000, 1e-13);
  sh_assert_close (half_loaded->diagrams[SH_SHAFT_TWIST].peak.x, 375, 1e-6);
  sh_assert_close (peak_twist (half_loaded), 30000 * 375 / 2.0 / RIGIDITY, 1e-12);

  sh_assert_close (at_support->reactions[1], -5, 1e-14);
  sh_assert_near (peak_twist (at_support), 0, 0);
}

static void
test_vlasov (void)
{
  static const double lambdas[] = { 1e-6, 1e-2, 0.99, 1.01, 2.7, 30, 2000, 1e9 };
  const double M = 1e6, m = 300;

  for (guint i = 0; i < G_N_ELEMENTS (lambdas); i++)
    {
      const double lambda = lambdas[i], k = lambda / LENGTH;
      g_autoptr (ShShaftSolution) forward =
          solve_uniform (lambda, SH_SHAFT_FIXED_START, (ShTorque){ .x = LENGTH, .Mx = M });
      g_autoptr (ShShaftSolution) backward =
          solve_uniform (lambda, SH_SHAFT_FIXED_END, (ShTorque){ .x = 0, .Mx = M });
      g_autoptr (ShShaftSolution) spread =
          solve_uniform (lambda, SH_SHAFT_FIXED_BOTH, (ShTorque){ TRUE, 0, LENGTH, m });

      sh_assert_close (peak_twist (forward), M * LENGTH / RIGIDITY * lost_share (lambda), 1e-9);
      sh_assert_close (forward->diagrams[SH_SHAFT_B].peak.value, M * tanh (lambda) / k, 1e-9);
      sh_assert_near (forward->diagrams[SH_SHAFT_MT].max.value, M * (1 - 1 / cosh (lambda)), 1e-9 * M);
      sh_assert_close (peak_twist (backward), peak_twist (forward), 1e-9);
      sh_assert_close (spread->reactions[1], -m * LENGTH / 2, 1e-9);
      sh_assert_close (peak_twist (spread), m * LENGTH * LENGTH / (8 * RIGIDITY) * lost_share (lambda / 4),
                       1e-8);
      sh_assert_close (spread->diagrams[SH_SHAFT_B].peak.value,
                       m * LENGTH / (2 * k) * lost_share (lambda / 2) / tanh (lambda / 2), 1e-8);
    }
}

/* With little Saint-Venant stiffness the shaft is a clamped beam, whose reactions are not the lever rule's.
 */
static void
test_warping_reactions (void)
{
  g_autoptr (ShShaftSolution) shaft =
      solve_uniform (1e-4, SH_SHAFT_FIXED_BOTH, (ShTorque){ .x = 250, .Mx = 1 });

  sh_assert_close (shaft->reactions[0], -0.75 * 0.75 * (1 + 2 * 0.25), 1e-8);
  sh_assert_close (shaft->diagrams[SH_SHAFT_B].max.value, 250 * 0.75 * 0.75, 1e-8);
}

#define STEPPED                                                                                              \
  "'parts': [{'shape': 'circle', 'd': 60}], 'shaft': {'fixed': 'both', 'twist_limit': 0.5, 'warping': "      \
  "'restrained', "                                                                                           \
  "'segments': [{'length': 800}, {'length': 1200, 'parts': [{'shape': 'circle', 'd': 40}]}], "

static void
test_stepped (void)
{
  g_autoptr (ShResult) result = result_of (STEPPED "'torques': [{'x': 800, 'Mx': 2e6}]}");
  g_autoptr (ShDocument) reloaded = document_of (STEPPED "'torques': [{'x': 900, 'Mx': 1e6}]}");
  g_autoptr (ShResult) next = sh_analyse (reloaded, NULL, result, NULL, NULL, NULL);
  const double first = STEEL_G * G_PI * pow (60, 4) / 32 / 800,
               second = STEEL_G * G_PI * pow (40, 4) / 32 / 1200;
  const double twist = 2e6 / (first + second), tau = first * twist / (G_PI * pow (60, 3) / 16);

  /* Circles do not warp, so the restraint changes nothing. */
  sh_assert_close (value_of (result, "shaft.reactions.0"), -first * twist, 1e-4);
  sh_assert_close (value_of (result, "shaft.reactions.1"), -second * twist, 1e-4);
  sh_assert_close (value_of (result, "shaft.tau_max"), tau, 1e-3);
  sh_assert_near (sh_result_shaft (result)->diagrams[SH_SHAFT_SIGMA].max.value, 0, 0);
  sh_assert_close (sh_result_shaft (result)->diagrams[SH_SHAFT_UTILISATION].max.value, tau * sqrt (3) / 235,
                   1e-3);
  g_assert_cmpstr (sh_checks_governing (result)->key, ==, "shaft_twist");
  sh_assert_close (sh_checks_governing (result)->ratio, sh_degrees (twist) / 0.5, 1e-4);
  g_assert_true (sh_result_segment (next, 1)->elastic == sh_result_segment (result, 1)->elastic);
}

/* For an ellipse, ω = −c y z peaks at c a b/2, and Iw = c² π a³b³/24. */
static void
test_warping_stress (void)
{
  g_autoptr (ShResult) result = result_of (
      "'parts': [{'shape': 'ellipse', 'a': 100, 'b': 10}], 'shaft': {'segments': [{'length': 200}], "
      "'fixed': 'start', 'warping': 'restrained', 'torques': [{'x': 200, 'Mx': 1e5}]}");
  const double c = 9900.0 / 10100, Iw = c * c * G_PI * 1e9 / 24,
               k = sqrt (STEEL_G * G_PI * 1e9 / 10100 / (210000 * Iw));

  sh_assert_close (value_of (result, "shaft.sigma_max"), 1e5 * tanh (200 * k) / k * c * 500 / Iw, 1e-3);
}

static void
test_faults (void)
{
  static const char *const cases[][2] = {
    { STEPPED "'torques': [{'x': 0, 'Mx': 1}, {'x': 2001, 'Mx': 1}]}",
      "Torque 2 lies off the shaft: x = 2001 mm*" },
    { STEPPED "'torques': [{'from': -5, 'to': 100, 'mx': 1}]}", "Torque 1 lies off the shaft: x = -5 mm*" },
    { "'parts': [{'shape': 'circle', 'd': 9}], 'shaft': {'segments': [{'length': 9}, {'length': 9, 'parts': "
      "[{'shape': 'polygon', 'points': [[0, 0], [9, 9], [9, 0], [0, 9]]}]}]}",
      "Segment 2 of the shaft: *" },
    { "'parts': [{'shape': 'circle', 'd': 9}], 'spring': {'D': 5, 'd': 5, 'coils': 3, 'P': 1}",
      "*coil diameter*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ShResult) result = result_of (cases[i][0]);

      g_assert_true (g_pattern_match_simple (cases[i][1], sh_members_error (result->members)->message));
    }
}

static void
test_spring (void)
{
  ShSpring spring = { .D = 50, .d = 5, .coils = 10, .P = -200 };
  const double wire = G_PI * 50 * 10 / cos (G_PI / 6), second_moment = G_PI * 625 / 64;
  ShSpringSolution solution;

  g_assert_true (sh_spring_solve (&spring, 2e5, 8e4, &solution, NULL));
  sh_assert_close (solution.tau, 640 / G_PI * 1.05, 1e-14);
  sh_assert_close (solution.tau_wahl, 640 / G_PI * 1.1448, 1e-4);
  sh_assert_close (solution.extension, -40, 1e-14);

  /* The work of the force is the strain energy of the wire. */
  spring.helix_angle = 30;
  g_assert_true (sh_spring_solve (&spring, 2e5, 8e4, &solution, NULL));
  sh_assert_close (solution.M, -2500, 1e-14);
  sh_assert_close (solution.extension * spring.P,
                   wire * 5000 * 5000 * (0.75 / (8e4 * 2 * second_moment) + 0.25 / (2e5 * second_moment)),
                   1e-13);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shaft/free-warping", test_free_warping);
  g_test_add_func ("/shaft/vlasov", test_vlasov);
  g_test_add_func ("/shaft/warping-reactions", test_warping_reactions);
  g_test_add_func ("/shaft/stepped", test_stepped);
  g_test_add_func ("/shaft/warping-stress", test_warping_stress);
  g_test_add_func ("/shaft/faults", test_faults);
  g_test_add_func ("/spring/formulas", test_spring);
  return g_test_run ();
}
