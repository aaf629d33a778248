/* The closed forms against published figures, and against the finite elements point by point. */
#include "analysis/working/recognise.h"
#include "support/analysed.h"

static void
test_rectangle_table (void)
{
  /* Saint-Venant's factors, to four decimals: h/b, then alpha, beta, gamma, delta. */
  static const double table[][5] = {
    { 1, 0.2082, 0.1406, 0.6753, 0.6753 },     { 1.5, 0.2310, 0.1958, 0.8476, 0.7280 },
    { 2, 0.2459, 0.2287, 0.9301, 0.7394 },     { 3, 0.2672, 0.2633, 0.9854, 0.7423 },
    { 5, 0.2915, 0.2913, 0.9994, 0.7425 },     { 10, 0.3123, 0.3123, 1.0000, 0.7425 },
    { INFINITY, 1.0 / 3, 1.0 / 3, 1, 0.7425 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (table); i++)
    {
      const ShRectangleFactors factors = sh_rectangle_factors (table[i][0]);

      sh_assert_near (factors.alpha, table[i][1], 5e-5);
      sh_assert_near (factors.beta, table[i][2], 5e-5);
      sh_assert_near (factors.gamma, table[i][3], 5e-5);
      sh_assert_near (factors.delta, table[i][4], 5e-5);
    }
}

static void
test_elliptic_integrals (void)
{
  double K, E;

  sh_elliptic_integrals (0, &K, &E);
  sh_assert_close (K, G_PI / 2, 1e-15);
  sh_assert_close (E, G_PI / 2, 1e-15);
  /* At the parameter 1/2, K is Γ(1/4)²/4√π, and Legendre's relation gives E. */
  sh_elliptic_integrals (0.5, &K, &E);
  sh_assert_close (K, pow (tgamma (0.25), 2) / (4 * sqrt (G_PI)), 1e-14);
  sh_assert_close (2 * E * K - K * K, G_PI / 2, 1e-14);
}

static void
assert_fields_agree (const ShResult *result, const ShPlacedForm *placed)
{
  const ShTriangles *mesh = sh_elastic_field_mesh (result->elastic);
  const ShUnitFields *fields = mesh->records;
  const double peak = 1 / sh_closed_form_constants (&placed->form).Wt;
  double squares = 0;

  g_assert_cmpint (mesh->n_points, >, 100);
  for (const ShUnitFields *solved = fields; solved < fields + mesh->n_points; solved++)
    {
      const ShClosedFormField field = sh_placed_form_field (placed, solved->p);
      const double error = sh_distance (solved->tau_mx, field.tau) / peak;

      /* The worst points are a rectangle's corners, where the stress falls as r log r. */
      sh_assert_near (error, 0, 1e-2);
      squares += error * error;
      sh_assert_near (solved->omega / result->properties.A, field.omega / result->properties.A, 1e-4);
    }
  g_test_message ("root mean square error of the stress: %.1e", sqrt (squares / mesh->n_points));
  sh_assert_near (sqrt (squares / mesh->n_points), 0, 1e-3);
}

static void
test_against_the_solver (void)
{
  static const struct
  {
    ShClosedFormKind kind;
    const char *parts;
  } cases[] = {
    { SH_CLOSED_FORM_TUBE, "{'shape': 'circle', 'd': 50, 'at': [7, -3]}" },
    { SH_CLOSED_FORM_TUBE, "{'shape': 'circle', 'd': 50}, {'shape': 'circle', 'd': 30, 'cut': true}" },
    { SH_CLOSED_FORM_ELLIPSE, "{'shape': 'ellipse', 'a': 20, 'b': 55, 'rotate': 25, 'at': [100, 40]}" },
    { SH_CLOSED_FORM_TRIANGLE, "{'shape': 'regular', 'sides': 3, 'a': 80, 'rotate': 10}" },
    { SH_CLOSED_FORM_RECTANGLE, "{'shape': 'regular', 'sides': 4, 'a': 30}" },
    { SH_CLOSED_FORM_RECTANGLE, "{'shape': 'rectangle', 'b': 90, 'h': 20, 'rotate': -40}" },
    { SH_CLOSED_FORM_RECTANGLE,
      "{'shape': 'polygon', 'points': [[0, 0], [20, 0], [20, 9], [20, 30], [0, 30]]}" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *keys = g_strdup_printf ("'parts': [%s]", cases[i].parts);
      g_autoptr (ShDocument) document = document_of (keys);
      g_autoptr (ShResult) result =
          sh_analyse (document, &(ShAnalysisOptions){ .tolerance = 1e-8 }, NULL, NULL, NULL, NULL);
      ShPlacedForm placed;

      g_test_message ("%s", keys);
      g_assert_true (sh_recognise_closed_form (result, &placed));
      g_assert_cmpint (placed.form.kind, ==, cases[i].kind);
      sh_assert_close (sh_closed_form_constants (&placed.form).It, result->elastic->It, 1e-5);
      sh_assert_close (sh_closed_form_constants (&placed.form).Wt, result->elastic->Wt, 1e-3);
      sh_assert_close (sh_closed_form_constants (&placed.form).Wpl, result->plastic->Wpl, 1e-5);
      assert_fields_agree (result, &placed);
    }
}

static void
test_near_misses (void)
{
  static const char *const parts[] = {
    "{'shape': 'rectangle', 'b': 30, 'h': 60, 'r': 1}",
    "{'shape': 'regular', 'sides': 64, 'a': 5}",
    "{'shape': 'polygon', 'points': [[0, 0], [100, 0], [50, 86]]}",
    "{'shape': 'polygon', 'points': [[0, 0], [40, 0], [50, 20], [10, 20]]}",
    "{'shape': 'circle', 'd': 50}, {'shape': 'circle', 'd': 20, 'at': [1, 0], 'cut': true}",
    "{'shape': 'ellipse', 'a': 50, 'b': 30}, {'shape': 'circle', 'd': 5, 'cut': true}",
  };

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autofree char *keys = g_strdup_printf ("'parts': [%s]", parts[i]);
      g_autoptr (ShDocument) document = document_of (keys);
      g_autoptr (ShResult) result =
          sh_analyse (document, &SH_ANALYSIS_OF (SH_STAGES_CLOSED_FORMS), NULL, NULL, NULL, NULL);
      ShPlacedForm placed;

      g_assert_false (sh_recognise_closed_form (result, &placed));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/closed-forms/rectangle-table", test_rectangle_table);
  g_test_add_func ("/closed-forms/elliptic-integrals", test_elliptic_integrals);
  g_test_add_func ("/closed-forms/against-the-solver", test_against_the_solver);
  g_test_add_func ("/closed-forms/near-misses", test_near_misses);
  return g_test_run ();
}
