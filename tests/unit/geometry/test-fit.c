#include "geometry/fit.h"
#include "geometry/integrals.h"
#include "support/close.h"
#include "support/random-section.h"

#define CURVE(name, y, z)                                                                                    \
  static ShPoint name (double t, gpointer data) { return sh_point (y, z); }

CURVE (circle, 5 * cos (t), 5 * sin (t))
CURVE (ellipse, 60 * cos (t), 25 * sin (t))
CURVE (needle, 1000 * cos (t), sin (t))
CURVE (cycloid, t - sin (t), 1 - cos (t))
CURVE (cardioid, 2 * sin (t) - sin (2 * t), 2 * cos (t) - cos (2 * t))
CURVE (astroid, pow (cos (t), 3), pow (sin (t), 3))
CURVE (root, t, sqrt (1 - t * t))
CURVE (parabola, t, t *t)
CURVE (roof, t, 1 - fabs (t))
CURVE (arches, t, fabs (sin (t)))
CURVE (squircle, copysign (sqrt (fabs (cos (t))), cos (t)), copysign (sqrt (fabs (sin (t))), sin (t)))
CURVE (ripples, (10 + cos (24 * t)) * cos (t), (10 + cos (24 * t)) * sin (t))
CURVE (pole, t, 1 / (t - 0.3))

CURVE (logarithm, t, log (t))
CURVE (scribble, t, sin (1e6 * t))

typedef struct
{
  const char *name;
  ShCurveFunc curve;
  double from, to, area;
  int n_corners; /* between the ends */
} Case;

static const Case cases[] = {
  { "/fit/circle", circle, 0, 2 * G_PI, 25 * G_PI },
  { "/fit/ellipse", ellipse, 0, 2 * G_PI, 1500 * G_PI },
  { "/fit/backward", ellipse, G_PI, 0, 750 * G_PI },
  { "/fit/needle", needle, 0, 2 * G_PI, 1000 * G_PI },
  { "/fit/cycloid", cycloid, 0, 2 * G_PI, 3 * G_PI },
  { "/fit/cardioid", cardioid, 0, 2 * G_PI, 6 * G_PI },
  { "/fit/inner-cusp", cardioid, -2, 2 * G_PI - 2, 6 * G_PI, 1 },
  { "/fit/astroid", astroid, 0, 2 * G_PI, 3 * G_PI / 8, 3 },
  { "/fit/root", root, -1, 1, G_PI / 2 },
  { "/fit/parabola", parabola, -1, 1, 4.0 / 3 },
  { "/fit/roof", roof, -1, 2, 2, 1 },
  { "/fit/arches", arches, 0, 3 * G_PI, 6, 2 },
  { "/fit/squircle", squircle, 0, 2 * G_PI, 3.7081493546027438 },
  { "/fit/ripples", ripples, 0, 2 * G_PI, 100.5 * G_PI },
};

static int
count_corners (const ShContour *contour)
{
  int n = 0;

  for (guint i = 0; i + 2 < contour->len; i++)
    {
      const ShEdge in = sh_contour_edge (contour, i), out = sh_contour_edge (contour, i + 1);

      n += sh_distance (sh_edge_tangent (&in, 1), sh_edge_tangent (&out, 0)) > 1e-7;
    }
  return n;
}

static double
distance_from (const ShContour *contour, ShPoint p)
{
  double least = INFINITY;

  for (guint i = 0; i + 1 < contour->len; i++)
    {
      const ShEdge edge = sh_contour_edge (contour, i);

      least = fmin (least, sh_edge_distance (&edge, p));
    }
  return least;
}

static void
test_curve (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (ShRegions) regions = sh_regions_new ();
  ShContour *contour = sh_contour_new ();

  sh_regions_add (regions, contour, 0);
  g_assert_true (sh_fit_curve (contour, c->curve, NULL, c->from, c->to, SH_FIT_TOLERANCE, NULL));

  const double size = sh_box_diagonal (sh_contour_bounds (contour));
  g_autoptr (ShSection) section = sh_regions_arrange (regions);

  g_test_message ("%u arcs", contour->len - 1);
  g_assert_cmpint (count_corners (contour), ==, c->n_corners);
  sh_assert_near (sh_section_moments (section, NULL, sh_point (0, 0)).area, c->area,
                  0.3 * SH_FIT_TOLERANCE * size * size);
  for (int i = 0; i <= 997; i++)
    sh_assert_near (distance_from (contour, c->curve (c->from + (c->to - c->from) * i / 997, NULL)), 0,
                    1.2 * SH_FIT_TOLERANCE * size);
}

static void
test_ellipse_is_followed (void)
{
  g_autoptr (ShContour) contour = sh_contour_new ();

  g_assert_true (sh_fit_curve (contour, ellipse, NULL, 0, 2 * G_PI, SH_FIT_TOLERANCE, NULL));
  g_assert_cmpuint (contour->len, <, 350);
  for (guint i = 0, n = contour->len - 1; i < n; i++)
    {
      const ShEdge edge = sh_contour_edge (contour, i);
      const ShPoint p = sh_edge_point (&edge, 0.5),
                    image = sh_contour_vertex (contour, (n + n / 2 - i) % n)->p;

      sh_assert_near (sh_distance (sh_point (-image.y, image.z), edge.a), 0, 1e-5);
      sh_assert_close (sh_edge_curvature (&edge), 1500 / pow (hypot (p.y * 25 / 60, p.z * 60 / 25), 3), 0.01);
    }
}

static void
test_refusals (void)
{
  const ShCurveFunc curves[] = { pole, logarithm, scribble };

  for (guint i = 0; i < G_N_ELEMENTS (curves); i++)
    {
      g_autoptr (ShContour) contour = sh_contour_new ();
      g_autoptr (GError) error = NULL;

      g_assert_false (sh_fit_curve (contour, curves[i], NULL, -1, 1, SH_FIT_TOLERANCE, &error));
      g_test_message ("%s", error->message);
      g_assert_cmpuint (contour->len, ==, 0);
    }
}

static void
test_stretched_circle (void)
{
  g_autoptr (ShContour) round = sh_test_circle (sh_point (7, 2), 3);
  g_autoptr (ShContour) oval =
      sh_contour_transformed (round, &(ShTransform){ 2, 1, 0, -1 }, SH_FIT_TOLERANCE);

  sh_assert_close (sh_contour_area (oval), -18 * G_PI, 1e-7);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_test_add_data_func (cases[i].name, &cases[i], test_curve);
  g_test_add_func ("/fit/symmetry-and-curvature", test_ellipse_is_followed);
  g_test_add_func ("/fit/refusals", test_refusals);
  g_test_add_func ("/fit/stretched-circle", test_stretched_circle);
  return g_test_run ();
}
