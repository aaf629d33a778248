/* The ridges of the classical sections against their known equations. */
#include "shapes.h"

#define R 10.0

typedef double (*Miss) (ShPoint p);

typedef struct
{
  guint n_lines;
  ShBox bounds;
  double length;
} Picture;

static Picture
check_ridges (ShSection *taken, Miss miss, double tolerance)
{
  g_autoptr (ShSection) section = taken;
  g_autoptr (ShLimitState) limit = unit_limit (section);
  g_autoptr (GPtrArray) ridges = sh_limit_state_ridges (limit);
  Picture picture = { ridges->len, SH_BOX_EMPTY, 0 };

  sh_assert_near (limit->error, 0, 1e-7);
  for (guint i = 0; i < ridges->len; i++)
    {
      const GArray *line = ridges->pdata[i];
      const ShPoint *points = (ShPoint *) line->data;

      for (guint j = 0; j < line->len; j++)
        {
          sh_assert_near (miss (points[j]), 0, tolerance);
          picture.bounds = sh_box_include (picture.bounds, points[j]);
          picture.length += j > 0 ? sh_distance (points[j - 1], points[j]) : 0;
        }
    }
  return picture;
}

static ShPoint
ellipse (double t, gpointer data)
{
  return sh_point (R * cos (t), 7 * sin (t));
}

static double
off_axis (ShPoint p)
{
  return p.z;
}

static void
test_ellipse (void)
{
  const double end = (R * R - 49) / R;
  const Picture picture =
      check_ridges (sh_test_section (fitted (ellipse, 0, 2 * G_PI, SH_FIT_TOLERANCE), NULL), off_axis, 1e-3);

  g_assert_cmpuint (picture.n_lines, ==, 1);
  sh_assert_near (picture.bounds.min.y, -end, 0.01);
  sh_assert_near (picture.bounds.max.y, end, 0.01);

  const Picture draft = check_ridges (
      sh_test_section (fitted (ellipse, 0, 2 * G_PI, SH_FIT_TOLERANCE_DRAFT), NULL), off_axis, 0.1);

  g_assert_cmpuint (draft.n_lines, ==, 1);
}

static void
test_circle (void)
{
  g_assert_cmpuint (
      check_ridges (sh_test_section (sh_test_circle (sh_point (0, 0), R), NULL), sh_norm, 1e-9).n_lines, ==,
      1);
}

static double
off_semicircle_ridge (ShPoint p)
{
  return p.z - (R * R - p.y * p.y) / (2 * R);
}

static void
test_semicircle (void)
{
  const ShVertex half[] = { { { R, 0 }, 1 }, { { -R, 0 } } };
  const Picture picture =
      check_ridges (sh_test_section (sh_test_polygon (half, 2), NULL), off_semicircle_ridge, 1e-9);

  g_assert_cmpuint (picture.n_lines, ==, 1);
  sh_assert_close (picture.length, R * (G_SQRT2 + asinh (1)), 1e-4);
}

/* An ellipse whose foci are the centres of the bar and of the notch. */
static double
off_notch_ridge (ShPoint p)
{
  return sh_norm (p) + sh_distance (p, sh_point (R, 0)) - (R + 3);
}

static void
test_notched_circle (void)
{
  const Picture picture = check_ridges (
      sh_test_section (sh_test_circle (sh_point (0, 0), R), sh_test_circle (sh_point (R, 0), 3), NULL),
      off_notch_ridge, 1e-9);

  g_assert_cmpuint (picture.n_lines, ==, 1);
  sh_assert_near (picture.bounds.min.y, -1.5, 1e-3);
  sh_assert_near (picture.bounds.max.y, R - 9 / (2 * R), 1e-9);
}

/* Two such ellipses, and the axis between the points where they cross. */
static double
off_drill_ridge (ShPoint p)
{
  const double off_ellipse = off_notch_ridge (sh_point (fabs (p.y), p.z));

  return off_ellipse < 0 ? fmin (-off_ellipse, fabs (p.y)) : off_ellipse;
}

static void
test_twist_drill (void)
{
  const Picture picture =
      check_ridges (sh_test_section (sh_test_circle (sh_point (0, 0), R), sh_test_circle (sh_point (R, 0), 3),
                                     sh_test_circle (sh_point (-R, 0), 3), NULL),
                    off_drill_ridge, 1e-9);

  g_assert_cmpuint (picture.n_lines, ==, 5);
}

static ShPoint
cardioid (double t, gpointer data)
{
  return sh_point (R * (2 * sin (t) - sin (2 * t)), R * (2 * cos (t) - cos (2 * t)));
}

static double
off_base_circle (ShPoint p)
{
  return sh_norm (p) - R;
}

static void
test_cardioid (void)
{
  const Picture picture = check_ridges (
      sh_test_section (fitted (cardioid, 0, 2 * G_PI, SH_FIT_TOLERANCE), NULL), off_base_circle, 0.02);

  g_assert_cmpuint (picture.n_lines, ==, 1);
  sh_assert_close (picture.length, 2 * G_PI * R, 0.01);
}

static ShPoint
parabola (double t, gpointer data)
{
  return sh_point (t, t * t / (2 * R));
}

#define CHORD_LEVEL (4.5 * R)

/* The normal at (t, t t / 2 R) is as far from the parabola as from the chord after
 * m = (h - z) / (1 + cos), and meets the axis at R above its foot. */
static double
off_parabola_ridge (ShPoint p)
{
  double low = 0, high = 3 * R;
  ShPoint on_ridge = { 0 };

  for (int i = 0; i < 60; i++)
    {
      const double t = (low + high) / 2;
      const ShPoint foot = parabola (t, NULL), normal = sh_normalise (sh_point (-t, R));

      on_ridge = sh_step (foot, normal, (CHORD_LEVEL - foot.z) / (1 + normal.z));
      *(on_ridge.y < fabs (p.y) ? &low : &high) = t;
    }
  return p.z < on_ridge.z && p.z > R - 0.01 ? fmin (fabs (p.y), on_ridge.z - p.z) : p.z - on_ridge.z;
}

static void
test_parabolic_segment (void)
{
  const Picture picture = check_ridges (
      sh_test_section (fitted (parabola, -3 * R, 3 * R, SH_FIT_TOLERANCE), NULL), off_parabola_ridge, 2e-3);

  g_assert_cmpuint (picture.n_lines, ==, 3);
  sh_assert_near (picture.bounds.min.z, R, 0.02);
  sh_assert_near (picture.bounds.max.z, CHORD_LEVEL, 1e-6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ridges/circle", test_circle);
  g_test_add_func ("/ridges/semicircle", test_semicircle);
  g_test_add_func ("/ridges/notched-circle", test_notched_circle);
  g_test_add_func ("/ridges/twist-drill", test_twist_drill);
  g_test_add_func ("/ridges/ellipse", test_ellipse);
  g_test_add_func ("/ridges/parabolic-segment", test_parabolic_segment);
  g_test_add_func ("/ridges/cardioid", test_cardioid);
  return g_test_run ();
}
