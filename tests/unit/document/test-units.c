#include "document/units/expression.h"
#include "document/units/units.h"
#include "geometry/error.h"
#include "support/close.h"

#include <string.h>

static void
test_quantities (void)
{
  /* clang-format off */
  static const struct { const char *text; ShDimension dimension; double value; } cases[] = {
    { "2*12,5", SH_DIM_LENGTH, 25 }, { "3/8 in", SH_DIM_LENGTH, 9.525 }, { "1 1/2 in", SH_DIM_LENGTH, 38.1 },
    { "1-1/2\"", SH_DIM_LENGTH, 38.1 }, { "10-1/2", SH_DIM_LENGTH, 9.5 }, { "-1 1/2", SH_DIM_LENGTH, -1.5 },
    { "5' 3\"", SH_DIM_LENGTH, 1600.2 }, { "5'-3\"", SH_DIM_LENGTH, 1600.2 }, { "5ft3in", SH_DIM_LENGTH, 1600.2 },
    { "1 m - 20 mm", SH_DIM_LENGTH, 980 }, { "1m-20", SH_DIM_LENGTH, 980 }, { "1.1 cm", SH_DIM_LENGTH, 11 },
    { "1 200,5", SH_DIM_LENGTH, 1200.5 }, { "−.5e2", SH_DIM_LENGTH, -50 }, { "(1 + 2) cm", SH_DIM_LENGTH, 30 },
    { "2 in / 4", SH_DIM_LENGTH, 12.7 }, { "100*sin(30°)", SH_DIM_LENGTH, 50 }, { "50 % * 1 m", SH_DIM_LENGTH, 500 },
    { "hypot(3,4)", SH_DIM_LENGTH, 5 }, { "max(1,5; 1,25)", SH_DIM_LENGTH, 1.5 }, { "sqrt(2,25)", SH_DIM_LENGTH, 1.5 },
    { "-2^2", SH_DIM_NONE, -4 }, { "2^3^2", SH_DIM_NONE, 512 }, { "2^-1", SH_DIM_NONE, 0.5 },
    { "2pi", SH_DIM_NONE, 2 * G_PI }, { "8/2/2", SH_DIM_NONE, 2 }, { "5 %", SH_DIM_PERCENT, 0.05 },
    { "0.6 kNm", SH_DIM_MOMENT, 6e5 }, { "0.6 kN·m", SH_DIM_MOMENT, 6e5 }, { "3 kN m", SH_DIM_MOMENT, 3e6 },
    { "2 knm", SH_DIM_MOMENT, 2e6 }, { "7 Nmm", SH_DIM_MOMENT, 7 }, { "7 N.m", SH_DIM_MOMENT, 7e3 },
    { "10 kN * 2 m", SH_DIM_MOMENT, 2e7 }, { "1 kip-ft", SH_DIM_MOMENT, 1355817.9483314 },
    { "10 kN / 2 m", SH_DIM_FORCE_PER_LENGTH, 5 }, { "1 kNm/m", SH_DIM_MOMENT_PER_LENGTH, 1e3 },
    { "2 kNm2", SH_DIM_BIMOMENT, 2e9 }, { "210 GPa", SH_DIM_STRESS, 210e3 }, { "235 N/mm²", SH_DIM_STRESS, 235 },
    { "23.5 kN/cm^2", SH_DIM_STRESS, 235 }, { "1 ksi", SH_DIM_STRESS, 6.89475729316836 },
    { "(2 cm)^2", SH_DIM_AREA, 400 }, { "7.85 g/cm3", SH_DIM_DENSITY, 7850 },
    { "1 lb/ft3", SH_DIM_DENSITY, 16.0184633739601 }, { "pi/2 rad", SH_DIM_ANGLE, 90 },
    { "atan(1)", SH_DIM_ANGLE, 45 }, { "2 °/m", SH_DIM_TWIST_RATE, 2 },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      double value = NAN;

      if (!sh_units_parse (NULL, cases[i].dimension, cases[i].text, &value, &error)
          || !(fabs (value / cases[i].value - 1) < 1e-13))
        g_error ("%s gives %.15g: %s", cases[i].text, value, error != NULL ? error->message : "");
    }
}

static void
test_refusals (void)
{
  g_autofree char *deep = g_strnfill (1000, '('), *lengthy = g_strnfill (5000, '1');
  const char *const texts[] = {
    "",    " ",   "20 kN", "1 m + 1 kN", "1/0",   "sqrt(-1)",   "1e999", "2 +",
    "(2",  "2)",  "abc",   "2 furlongs", "1,2,3", "1.2.3",      "2 3",   "2 t",
    "nan", "inf", "0x10",  "sin(1 m)",   "2 m^2", "1 m / 1 mm", deep,    lengthy
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;
      double value;

      if (sh_units_parse (NULL, SH_DIM_LENGTH, texts[i], &value, &error))
        g_error ("%s was read as %g", texts[i], value);
      g_assert_error (error, SH_ERROR, SH_ERROR_INPUT);
    }
}

/* The table of display units and the parser's table of names are independent. */
static void
test_every_display_unit_reads_back (void)
{
  for (int choice = 0; choice < 5 * 3 * 2; choice++)
    for (ShDimension dimension = 0; dimension < SH_N_DIMS; dimension++)
      {
        const ShUnits units = { choice % 5, choice / 5 % 3, choice / 15, 12 };
        const double value = -1.25 * sh_units_factor (&units, dimension);
        g_autofree char *shown = sh_units_format (&units, dimension, value);
        g_autofree char *bare = sh_units_format_editable (&units, dimension, value);
        double read;

        g_assert_true (sh_units_parse (NULL, dimension, shown, &read, NULL));
        sh_assert_close (read, value, 1e-12);
        g_assert_true (sh_units_parse (&units, dimension, bare, &read, NULL));
        sh_assert_close (read, value, 1e-12);
      }
}

static void
test_formatting (void)
{
  /* clang-format off */
  static const struct { ShDimension dimension; double value; const char *text; } cases[] = {
    { SH_DIM_LENGTH4, 197712, "19.77 cm⁴" }, { SH_DIM_MOMENT, -6e5, "−0.6 kN·m" }, { SH_DIM_LENGTH, 123456, "123500 mm" },
    { SH_DIM_LENGTH, 999.96, "1000 mm" }, { SH_DIM_NONE, 1.2e-7, "1.2×10⁻⁷" }, { SH_DIM_NONE, -9.9999e11, "−1×10¹²" },
    { SH_DIM_NONE, -0.0, "0" }, { SH_DIM_ANGLE, 30, "30°" }, { SH_DIM_PERCENT, 0.5, "50 %" }, { SH_DIM_STRESS, NAN, "—" },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = sh_units_format (&SH_UNITS_DEFAULT, cases[i].dimension, cases[i].value);

      g_assert_cmpstr (text, ==, cases[i].text);
    }
}

static void
test_formulas (void)
{
  g_autoptr (ShExpression) cycloid = sh_expression_new ("10*(t - sin(t))", NULL);
  g_autoptr (ShExpression) implicit = sh_expression_new ("2t cos(t)^2 + e**t", NULL);
  g_autoptr (GError) error = NULL;

  sh_assert_close (sh_expression_evaluate (cycloid, 2), 10 * (2 - sin (2)), 1e-15);
  sh_assert_close (sh_expression_evaluate (implicit, 3), 6 * cos (3) * cos (3) + exp (3), 1e-15);
  g_assert_null (sh_expression_new ("2*x", &error));
  g_assert_nonnull (strstr (error->message, "“x”"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/units/quantities", test_quantities);
  g_test_add_func ("/units/refusals", test_refusals);
  g_test_add_func ("/units/read-back", test_every_display_unit_reads_back);
  g_test_add_func ("/units/formatting", test_formatting);
  g_test_add_func ("/units/formulas", test_formulas);
  return g_test_run ();
}
