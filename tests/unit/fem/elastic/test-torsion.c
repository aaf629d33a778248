/* Torsion against Saint-Venant's closed forms and thin-wall theory. */
#include "geometry/fit.h"
#include "support/solve.h"

static double
warping (const ShUnitFields *fields, gpointer data)
{
  return fields->omega;
}

static const ShPoint origin = { 0, 0 };

/* For b <= h. */
static double
rectangle_It (double b, double h)
{
  double sum = 0;

  for (int n = 1; n < 2000; n += 2)
    sum += tanh (n * G_PI * h / (2 * b)) / pow (n, 5);
  return (1.0 / 3 - 64 * b / (pow (G_PI, 5) * h) * sum) * b * b * b * h;
}

static double
rectangle_Wt (double b, double h)
{
  double sum = 0;

  for (int n = 1; n < 30; n += 2)
    sum += 1 / (n * n * cosh (MIN (n * G_PI * h / (2 * b), 500)));
  return rectangle_It (b, h) / (b * (1 - 8 / (G_PI * G_PI) * sum));
}

static void
test_rectangles (void)
{
  const double heights[] = { 10, 11, 15, 20, 33, 100, 1e4, 1e5 };

  for (guint i = 0; i < G_N_ELEMENTS (heights); i++)
    {
      g_autoptr (ShElastic) elastic = solve_outline (sh_test_rectangle (0, 0, 10, heights[i]), NULL);

      assert_brackets (elastic, rectangle_It (10, heights[i]));
      sh_assert_close (elastic->Wt, rectangle_Wt (10, heights[i]), 1e-3);
      sh_assert_near (elastic->shear_centre.y, 5, 1e-4 * heights[i]);
      g_assert_cmpint (elastic->n_singular_corners, ==, 0);
      g_assert_cmpint (elastic->n_elements, <, 500);
    }
}

static void
test_tolerances (void)
{
  g_autoptr (ShRegions) regions = regions_of (sh_test_rectangle (0, 0, 10, 20), NULL, 0);
  const double exact = rectangle_It (10, 20);

  for (int digits = 1; digits <= 9; digits++)
    {
      g_autoptr (ShElastic) elastic = solve_to (regions, pow (10, -digits));

      g_assert_true (elastic->converged && elastic->It_lower <= exact && exact <= elastic->It_upper);
      g_assert_cmpfloat (elastic->It_upper - elastic->It_lower, <=, pow (10, -digits) * exact);
    }

  g_autoptr (ShElastic) beyond_reach = solve_to (regions, 1e-15);
  g_autoptr (ShElastic) draft = solve_with (regions, &STEEL, 1, (ShElasticOptions){ 1e-4, .draft = TRUE });

  g_assert_false (beyond_reach->converged);
  g_assert_true (beyond_reach->It_lower <= exact && exact <= beyond_reach->It_upper);
  g_assert_cmpint (draft->n_passes, ==, 1);
  g_assert_true (draft->It_lower <= exact && exact <= draft->It_upper);
}

static void
test_tubes (void)
{
  const double bores[] = { 0.01, 25, 49, 49.95 };

  for (guint i = 0; i < G_N_ELEMENTS (bores); i++)
    {
      g_autoptr (ShElastic) elastic =
          solve_outline (sh_test_circle (origin, 50), sh_test_circle (origin, bores[i]));
      const double It = G_PI / 2 * (pow (50, 4) - pow (bores[i], 4));

      assert_brackets (elastic, It);
      sh_assert_close (elastic->Wt, It / 50, 1e-3);
      sh_assert_near (sh_elastic_peak (elastic, warping, NULL, NULL), 0, 1e-3);
      sh_assert_close (fields_at (elastic, 0, bores[i]).prandtl, (2500 - bores[i] * bores[i]) / 2, 1e-4);
      g_assert_false (sh_elastic_at (elastic, origin, &(ShUnitFields){ 0 }));
      g_assert_false (sh_elastic_at (elastic, sh_point (35.36, 35.36), &(ShUnitFields){ 0 }));
    }
}

static ShPoint
ellipse_point (double t, gpointer data)
{
  return sh_point (60 * cos (t), 25 * sin (t));
}

static void
test_ellipse (void)
{
  const double a = 60, b = 25, ratio = (a * a - b * b) / (a * a + b * b);
  ShContour *contour = sh_contour_new ();

  g_assert_true (sh_fit_curve (contour, ellipse_point, NULL, 0, 2 * G_PI, SH_FIT_TOLERANCE, NULL));

  g_autoptr (ShElastic) elastic = solve_outline (contour, NULL);
  const ShUnitFields fields = fields_at (elastic, 30, 10);

  sh_assert_close (elastic->It, G_PI * pow (a * b, 3) / (a * a + b * b), 1e-5);
  sh_assert_close (elastic->Wt, G_PI * a * b * b / 2, 1e-3);
  sh_assert_close (fabs (elastic->at_tau_max.p.z), b, 1e-2);
  sh_assert_close (elastic->Iw, ratio * ratio * G_PI * pow (a * b, 3) / 24, 1e-4);
  sh_assert_close (sh_elastic_peak (elastic, warping, NULL, NULL), ratio * a * b / 2, 1e-3);
  sh_assert_close (fields.omega, -ratio * 30 * 10, 1e-4);
  sh_assert_close (fields.tau_mx.y, -2 * 10 / (G_PI * a * b * b * b), 1e-3);
  sh_assert_close (fields.tau_mx.z, 2 * 30 / (G_PI * a * a * a * b), 1e-3);
  g_assert_cmpint (elastic->n_singular_corners, ==, 0);
}

static void
test_triangle (void)
{
  const double a = 30, r = a / sqrt (3);
  const ShVertex corners[] = { { { 2 * r, 0 } }, { { -r, a } }, { { -r, -a } } };
  g_autoptr (ShElastic) elastic = solve_outline (sh_test_polygon (corners, 3), NULL);

  assert_brackets (elastic, sqrt (3) * pow (a, 4) / 5);
  sh_assert_close (elastic->Wt, 2 * a * a * a / 5, 1e-3);
  sh_assert_close (fields_at (elastic, 10, 5).omega_centroid, -sqrt (3) / (2 * a) * 5 * (100 - 25.0 / 3),
                   1e-6);
}

/* Weber's shaft, with a round groove centred on its rim: the peak is G theta (2 R - r). */
static void
test_grooved_shaft (void)
{
  const double grooves[] = { 0.05, 2, 10, 30 };

  for (guint i = 0; i < G_N_ELEMENTS (grooves); i++)
    {
      g_autoptr (ShElastic) elastic =
          solve_outline (sh_test_circle (origin, 50), sh_test_circle (sh_point (50, 0), grooves[i]));

      sh_assert_close (elastic->It / elastic->Wt, 100 - grooves[i], 1.5e-3);
      sh_assert_near (elastic->at_tau_max.p.y, 50 - grooves[i], 0.01 * grooves[i]);
    }
}

/* A circle cracked along a radius. */
static void
test_slit_circle (void)
{
  const ShVertex slit[] = { { { 0, 0 } }, { { 2, -1e-6 } }, { { 2, 1e-6 } } };
  g_autoptr (ShElastic) elastic = solve_outline (sh_test_circle (origin, 1), sh_test_polygon (slit, 3));

  sh_assert_close (elastic->It, G_PI - 64 / (9 * G_PI), 1e-4);
  g_assert_cmpint (elastic->n_singular_corners, ==, 1);
  sh_assert_close (elastic->singular_corners[0].angle, 2 * G_PI, 1e-4);
}

static void
test_thin_channel (void)
{
  const double b = 300, h = 1000, t = 1;
  g_autoptr (ShElastic) elastic = solve_outline (sh_test_rectangle (-t / 2, -(h + t) / 2, b, (h + t) / 2),
                                                 sh_test_rectangle (t / 2, -(h - t) / 2, 2 * b, (h - t) / 2));

  g_assert_true (elastic->converged);
  sh_assert_close (elastic->It, (2 * b + h) * t * t * t / 3, 1e-3);
  sh_assert_close (elastic->shear_centre.y, -3 * b * b / (6 * b + h), 1e-4);
  sh_assert_close (elastic->elastic_shear_centre.y, -3 * b * b / (6 * b + h), 1e-4);
  sh_assert_close (elastic->Iw, t * b * b * b * h * h * (3 * b + 2 * h) / (12 * (6 * b + h)), 1e-4);
  g_assert_cmpint (elastic->n_elements, <, 1000);
}

/* Squares that share only a corner are two pieces. */
static void
test_point_of_contact (void)
{
  g_autoptr (ShRegions) regions =
      regions_of (sh_test_rectangle (0, 0, 10, 10), sh_test_rectangle (10, 10, 30, 30), 0);
  g_autoptr (ShElastic) elastic = solve (regions);

  assert_brackets (elastic, rectangle_It (10, 10) + rectangle_It (20, 20));
  sh_assert_close (elastic->Wt, rectangle_Wt (20, 20) * 17 / 16, 1e-3);
  g_assert_true (isnan (elastic->Iw) && isnan (elastic->shear_centre.y));
}

/* A hole that touches the rim opens the tube, as the finest cut there would. */
static void
test_tangent_hole (void)
{
  g_autoptr (ShRegions) regions =
      regions_of (sh_test_circle (origin, 50), sh_test_circle (sh_point (10, 0), 40), SH_VOID);
  g_autoptr (ShElastic) touching = solve (regions);

  sh_regions_add (regions, sh_test_rectangle (40, -0.5, 60, 0.5), SH_VOID);

  g_autoptr (ShElastic) cut = solve (regions);

  g_assert_true (touching->converged);
  sh_assert_close (touching->It, cut->It, 2e-4);
  sh_assert_close (touching->Wt, cut->Wt, 2e-3);
}

static void
test_filled_tube (void)
{
  g_autoptr (ShRegions) regions = regions_of (sh_test_circle (origin, 150), sh_test_circle (origin, 140), 1);
  const ShElasticMaterial materials[] = { STEEL, MATERIAL (33000, 0.2) };
  const double GIt =
      G_PI / 2 * (materials[0].G * (pow (150, 4) - pow (140, 4)) + materials[1].G * pow (140, 4));

  for (int reference = 0; reference < 2; reference++)
    {
      g_autoptr (ShElastic) elastic =
          solve_with (regions, materials, 2, (ShElasticOptions){ 1e-4, .reference = reference });

      assert_brackets (elastic, GIt / materials[reference].G);
      sh_assert_close (1 / elastic->Wt, materials[0].G * 150 / GIt, 1e-3);
      sh_assert_close (fields_at (elastic, 139, 0).tau_mx.z, materials[1].G * 139 / GIt, 1e-3);
      g_assert_cmpint (fields_at (elastic, 139, 0).material, ==, 1);
      g_assert_cmpint (elastic->n_elements, <, 500);
    }
}

typedef struct
{
  GCancellable *cancellable;
  double last, cancel_at;
} Watch;

static void
watch_progress (double fraction, gpointer data)
{
  Watch *watch = data;

  g_assert_true (fraction > watch->last && fraction <= 1);
  watch->last = fraction;
  if (fraction >= watch->cancel_at)
    g_cancellable_cancel (watch->cancellable);
}

static void
test_cancel (void)
{
  g_autoptr (ShSection) section = sh_random_section (1, SH_RANDOM_PLAIN);

  for (int i = 0; i < 3; i++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      g_autoptr (GError) error = NULL;
      Watch watch = { cancellable, 0, 0.3 * i };
      const ShElasticOptions options = { 1e-9, .progress = watch_progress, .progress_data = &watch };

      g_assert_null (sh_elastic_solve (section, &STEEL, 1, &options, cancellable, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/torsion/rectangles", test_rectangles);
  g_test_add_func ("/torsion/tolerances", test_tolerances);
  g_test_add_func ("/torsion/tubes", test_tubes);
  g_test_add_func ("/torsion/ellipse", test_ellipse);
  g_test_add_func ("/torsion/triangle", test_triangle);
  g_test_add_func ("/torsion/grooved-shaft", test_grooved_shaft);
  g_test_add_func ("/torsion/slit-circle", test_slit_circle);
  g_test_add_func ("/torsion/thin-channel", test_thin_channel);
  g_test_add_func ("/torsion/point-of-contact", test_point_of_contact);
  g_test_add_func ("/torsion/tangent-hole", test_tangent_hole);
  g_test_add_func ("/torsion/filled-tube", test_filled_tube);
  g_test_add_func ("/torsion/cancel", test_cancel);
  return g_test_run ();
}
