/* Section properties, bending, the kern and the interaction curves against closed forms. */
#include "formulas/section/interaction.h"
#include "formulas/section/kern.h"
#include "formulas/section/resistance.h"
#include "support/close.h"
#include "support/random-section.h"

#define N_SEEDS 60

typedef struct
{
  ShSection *section;
  ShProperties properties;
  double weight, tension, compression;
  ShBendingModel model;
} Bar;

static void
bar_clear (Bar *bar)
{
  sh_section_unref (bar->section);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Bar, bar_clear)

/* Takes SECTION. */
static void
bar_init (Bar *bar, ShSection *section, double tension, double compression)
{
  *bar = (Bar){ section, sh_properties_compute (section, NULL), 1, tension, compression };
  bar->model =
      (ShBendingModel){ section, &bar->properties, 1, &bar->weight, &bar->tension, &bar->compression };
}

static void
test_triangle_properties (void)
{
  const double b = 60, h = 90;
  const ShVertex corners[] = { { { -b / 2, 0 } }, { { b / 2, 0 } }, { { 0, h } } };
  g_auto (Bar) bar = { 0 };

  bar_init (&bar, sh_test_section (sh_test_polygon (corners, 3), NULL), 1, 1);

  const ShResistance resistance = sh_resistance_compute (&bar.model);

  sh_assert_close (bar.properties.Iy, b * h * h * h / 36, 1e-13);
  sh_assert_close (bar.properties.y.Wel_positive, b * h * h / 24, 1e-13);
  sh_assert_close (bar.properties.y.Wel_negative, b * h * h / 12, 1e-13);
  sh_assert_close (bar.properties.y.Wpl, b * h * h * (2 - G_SQRT2) / 6, 1e-12);
  sh_assert_close (resistance.y.plastic_axis.z, h * (1 - 1 / G_SQRT2), 1e-12);
  sh_assert_close (resistance.y.shape_factor, 4 * (2 - G_SQRT2), 1e-12);
  /* The integrals of z^3 and z y^2 are b h^4 / 270 and -b^3 h^2 / 360. */
  sh_assert_close (bar.properties.y.wagner, 2 * h / 15 - b * b / (10 * h), 1e-11);
  g_assert_cmpfloat (bar.properties.Iyz, ==, 0);
  g_assert_cmpfloat (bar.properties.alpha, ==, 0);
}

static void
test_principal_angle (void)
{
  const double turns[] = { 0, 30, 90, 120, 180 }, expected[] = { 0, 30, 90, -60, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (turns); i++)
    {
      const ShPoint axis = sh_direction (sh_radians (turns[i]));
      const ShTransform turn = { axis.y, -axis.z, axis.z, axis.y, { 1e5, -3e4 } };
      g_autoptr (ShContour) upright = sh_test_rectangle (-10, -30, 10, 30);
      g_autoptr (ShSection) section = sh_test_section (sh_contour_transformed (upright, &turn, 1e-7), NULL);
      const ShProperties properties = sh_properties_compute (section, NULL);

      sh_assert_near (sh_degrees (properties.alpha), expected[i], 1e-8);
      sh_assert_close (properties.major.Wpl, 20 * 60 * 60 / 4.0, 1e-10);
      sh_assert_close (properties.minor.Wel, 60 * 20 * 20 / 6.0, 1e-10);
    }
}

/* MOTIF repeated N times round a point, turned by TURN, and rounded to DECIMALS. */
static ShContour *
rounded_star (int n, const ShPoint *motif, int n_motif, double turn, int decimals)
{
  const double scale = pow (10, decimals);
  ShContour *contour = sh_contour_new ();

  for (int i = 0; i < n * n_motif; i++)
    {
      const int sector = i / n_motif;
      const ShPoint p =
          sh_add (sh_rotate (motif[i % n_motif], turn + 2 * G_PI * sector / n), sh_point (G_PI, G_E));

      sh_contour_add (contour, sh_point (round (p.y * scale) / scale, round (p.z * scale) / scale), 0);
    }
  return contour;
}

/* Whatever looks the same after a third of a turn, or less, has I1 = I2. */
static void
test_rounding_makes_no_axes (void)
{
  const ShPoint cross[] = { { 30, -2 }, { 30, 2 }, { 2, 2 } };

  for (int decimals = 3; decimals <= 6; decimals++)
    for (int degrees = 0; degrees < 90; degrees++)
      for (int n = 3; n <= 12; n++)
        {
          const double turn = sh_radians (degrees), radius = 5 + 3.7 * degrees;
          const ShPoint outer = { radius, 0 }, inner = { 0.8 * radius, 0 };
          g_autoptr (ShSection) solid = sh_test_section (rounded_star (n, &outer, 1, turn, decimals), NULL);
          g_autoptr (ShSection) tube = sh_test_section (rounded_star (n, &outer, 1, turn, decimals),
                                                        rounded_star (n, &inner, 1, turn, decimals), NULL);
          g_autoptr (ShSection) plus = sh_test_section (rounded_star (4, cross, 3, turn + n, decimals), NULL);
          const ShSection *sections[] = { solid, tube, plus };

          for (int i = 0; i < 3; i++)
            {
              const ShProperties found = sh_properties_compute (sections[i], NULL);

              g_assert_cmpfloat (found.alpha, ==, 0);
              g_assert_cmpfloat (found.I1, >=, found.I2);
              sh_assert_close (found.I1 * found.I2, found.Iy * found.Iz - found.Iyz * found.Iyz, 1e-12);
              sh_assert_close (found.major.radius, sqrt (found.I1 / found.A), 1e-10);
              sh_assert_close (found.major.Wel, found.y.Wel, 1e-3);
            }
        }
}

static void
test_coarse_rounding_makes_no_axes (void)
{
  for (int decimals = 1; decimals <= 2; decimals++)
    for (int degrees = 1; degrees < 45; degrees++)
      for (int n = 4; n <= 8; n++)
        {
          const ShPoint corner = { decimals == 1 ? 300 : 30, 0 };
          g_autoptr (ShSection) section =
              sh_test_section (rounded_star (n, &corner, 1, sh_radians (degrees), decimals), NULL);

          g_assert_cmpfloat (fmod (sh_properties_compute (section, NULL).alpha, G_PI / 2), ==, 0);
        }
}

static void
test_slightly_unequal_keeps_axes (void)
{
  const ShPoint halves[] = { { 10, 10.002 }, { 500, 500.002 }, { 0.005, 0.00501 } };

  for (guint i = 0; i < G_N_ELEMENTS (halves); i++)
    for (int degrees = -60; degrees <= 90; degrees += 30)
      {
        const ShPoint motif[] = { { halves[i].y, -halves[i].z }, halves[i] };
        g_autoptr (ShSection) section =
            sh_test_section (rounded_star (2, motif, 2, sh_radians (degrees), 13), NULL);

        sh_assert_near (sin (sh_properties_compute (section, NULL).alpha - sh_radians (degrees)), 0, 1e-6);
      }
}

static void
test_kern_closed_forms (void)
{
  g_auto (Bar) block = { 0 }, rod = { 0 };

  bar_init (&block, sh_test_section (sh_test_rectangle (0, 0, 60, 120), NULL), 1, 1);
  bar_init (&rod, sh_test_section (sh_test_circle (sh_point (5, 7), 40), NULL), 1, 1);

  g_autoptr (GArray) rhombus = sh_kern_compute (block.section, &block.properties);
  g_autoptr (GArray) circle = sh_kern_compute (rod.section, &rod.properties);

  g_assert_cmpuint (rhombus->len, ==, 4);
  for (guint i = 0; i < rhombus->len; i++)
    {
      const ShPoint p = sh_sub (g_array_index (rhombus, ShPoint, i), sh_point (30, 60));

      sh_assert_close (fmax (fabs (p.y) / 10, fabs (p.z) / 20), 1, 1e-12);
      sh_assert_near (p.y * p.z, 0, 1e-10);
    }
  g_assert_cmpuint (circle->len, >=, 100);
  for (guint i = 0; i < circle->len; i++)
    sh_assert_close (sh_distance (g_array_index (circle, ShPoint, i), sh_point (5, 7)), 10, 1e-12);
}

static void
test_force_on_kern_just_unloads_a_fibre (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_auto (Bar) bar = { 0 };

      bar_init (&bar, sh_random_section (seed, SH_RANDOM_PARTS), 1, 1);

      g_autoptr (GArray) kern = sh_kern_compute (bar.section, &bar.properties);

      g_assert_cmpuint (kern->len, >=, 3);
      for (guint i = 0; i < kern->len; i++)
        {
          const ShNormalForces forces =
              sh_eccentric_force (&bar.properties, bar.properties.A, g_array_index (kern, ShPoint, i));
          const ShStressPlane plane = sh_stress_plane (&bar.properties, forces);

          sh_assert_near (sh_bending_extremes (&bar.model, &plane).sigma_min, 0, 1e-3);
        }
    }
}

static void
test_stresses_sum_to_the_forces (void)
{
  const ShNormalForces forces = { -4e4, 3e6, -7e5 };

  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      const double weights[] = { 1, 0.15, 3 };
      g_autoptr (ShSection) section = sh_random_section (seed, SH_RANDOM_PARTS | SH_RANDOM_MATERIALS);
      const ShProperties properties = sh_properties_compute (section, weights);
      const ShStressPlane plane = sh_stress_plane (&properties, forces);
      const ShMoments m = sh_section_moments (section, weights, properties.centroid);
      const ShPoint b = plane.gradient;

      sh_assert_close (plane.mean * m.area + b.y * m.y + b.z * m.z, forces.N, 1e-9);
      sh_assert_close (plane.mean * m.z + b.y * m.yz + b.z * m.zz, forces.My, 1e-9);
      sh_assert_close (plane.mean * m.y + b.y * m.yy + b.z * m.yz, -forces.Mz, 1e-9);
    }
}

static void
test_properties_survive_placement (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      const double size = pow (10, (int) (seed % 7) - 3), mirror = seed % 2 ? -1 : 1;
      const ShPoint axis = sh_scale (sh_direction (seed), size);
      const ShTransform map = {
        mirror * axis.y, -axis.z, mirror * axis.z, axis.y, { 900 * size, -400 * size }
      };
      g_autoptr (ShRegions) regions = sh_random_regions (seed, SH_RANDOM_PARTS);
      g_autoptr (ShRegions) placed = sh_regions_transformed (regions, &map);
      g_autoptr (ShSection) first = sh_regions_arrange (regions), second = sh_regions_arrange (placed);
      const ShProperties a = sh_properties_compute (first, NULL), b = sh_properties_compute (second, NULL);

      sh_assert_close (b.I1, a.I1 * pow (size, 4), 1e-9);
      sh_assert_close (b.I2, a.I2 * pow (size, 4), 1e-9);
      sh_assert_close (b.major.Wpl, a.major.Wpl * pow (size, 3), 1e-8);
      sh_assert_close (b.minor.Wel, a.minor.Wel * pow (size, 3), 1e-8);
      sh_assert_near (sh_distance (b.centroid, sh_transform_point (&map, a.centroid)), 0, 1e-8 * size);
    }
}

static ShWorstMoment
worst_direction (const ShBendingModel *model, double N, double moment)
{
  g_autofree ShPoint *influences = sh_bending_influences (model);

  return sh_bending_worst_direction (model, influences, N, moment);
}

static void
test_worst_direction (void)
{
  const double Wy = 20 * 60 * 60 / 6.0, Wz = 60 * 20 * 20 / 6.0;
  g_auto (Bar) block = { 0 };

  bar_init (&block, sh_test_section (sh_test_rectangle (0, 0, 20, 60), NULL), 100, 100);

  const ShWorstMoment known = worst_direction (&block.model, 0, 1e5);

  sh_assert_close (known.utilisation, 1e5 * hypot (1 / Wy, 1 / Wz) / 100, 1e-12);
  sh_assert_close (fabs (tan (known.angle)), Wy / Wz, 1e-12);
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_auto (Bar) bar = { 0 };

      bar_init (&bar, sh_random_section (seed, SH_RANDOM_PLAIN), 20, 90);

      const ShWorstMoment worst = worst_direction (&bar.model, -2e5, 1e6);

      for (int degrees = 0; degrees < 360; degrees += 3)
        {
          const ShPoint moment = sh_scale (sh_direction (worst.angle + sh_radians (degrees)), 1e6);
          const ShStressPlane plane =
              sh_stress_plane (&bar.properties, (ShNormalForces){ -2e5, moment.y, moment.z });
          const double used = sh_bending_utilisation (&bar.model, &plane);

          g_assert_cmpfloat (used, <=, worst.utilisation * (1 + 1e-3));
          if (degrees == 0)
            sh_assert_close (used, worst.utilisation, 1e-6);
        }
    }
}

static void
test_unequal_strengths (void)
{
  const double b = 100, h = 200, ft = 3, fc = 30;
  g_auto (Bar) bar = { 0 };

  bar_init (&bar, sh_test_section (sh_test_rectangle (0, 0, b, h), NULL), ft, fc);

  const ShResistance resistance = sh_resistance_compute (&bar.model);

  sh_assert_close (resistance.y.Mpl, b * h * h / 2 * ft * fc / (ft + fc), 1e-12);
  sh_assert_close (resistance.y.Mel, b * h * h / 6 * ft, 1e-12);
  sh_assert_close (resistance.y.plastic_axis.z, h * ft / (ft + fc), 1e-11);
  sh_assert_close (resistance.y_reversed.plastic_axis.z, h * fc / (ft + fc), 1e-11);
  sh_assert_close (resistance.z.plastic_axis.y, b * fc / (ft + fc), 1e-11);
  sh_assert_close (resistance.Npl_compression, b * h * fc, 1e-12);
}

static void
test_rectangle_interaction (void)
{
  const double b = 40, h = 90, f = 200, Npl = b * h * f, My = b * h * h / 4 * f, Mz = h * b * b / 4 * f;
  g_auto (Bar) bar = { 0 };

  bar_init (&bar, sh_test_section (sh_test_rectangle (0, 0, b, h), NULL), f, f);

  g_autoptr (GArray) parabola = sh_interaction_plastic_axial (&bar.model, sh_point (1, 0));
  g_autoptr (GArray) rhombus = sh_interaction_elastic_axial (&bar.model, sh_point (1, 0));
  g_autoptr (GArray) biaxial = sh_interaction_plastic_moments (&bar.model, 0);
  g_autoptr (GArray) reduced = sh_interaction_elastic_moments (&bar.model, Npl / 4);
  g_autoptr (GArray) crushed = sh_interaction_plastic_moments (&bar.model, -1.01 * Npl);

  g_assert_cmpuint (MIN (MIN (parabola->len, rhombus->len), MIN (biaxial->len, reduced->len)), >=, 20);
  g_assert_cmpuint (crushed->len, ==, 0);
  for (ShPoint *p = (ShPoint *) parabola->data, *end = p + parabola->len; p < end; p++)
    sh_assert_near (fabs (p->y) / My + pow (p->z / Npl, 2), 1, 1e-4);
  for (ShPoint *p = (ShPoint *) rhombus->data, *end = p + rhombus->len; p < end; p++)
    sh_assert_near (1.5 * fabs (p->y) / My + fabs (p->z) / Npl, 1, 1e-12);
  for (ShPoint *p = (ShPoint *) reduced->data, *end = p + reduced->len; p < end; p++)
    sh_assert_near (1.5 * (fabs (p->y) / My + fabs (p->z) / Mz), 0.75, 1e-12);
  for (ShPoint *p = (ShPoint *) biaxial->data, *end = p + biaxial->len; p < end; p++)
    {
      const double my = fabs (p->y) / My, mz = fabs (p->z) / Mz;

      sh_assert_near (fmax (my, mz) + 0.75 * pow (fmin (my, mz), 2), 1, 1e-9);
    }
}

/* A point of the curve in (M, N) must lie on the curve in (My, Mz) for its own N. */
static void
test_plastic_curves_agree (void)
{
  const ShVertex corners[] = { { { 0, 0 } }, { { 50, 0 } },  { { 50, 8 } },
                               { { 8, 8 } }, { { 8, 100 } }, { { 0, 100 } } };
  const ShPoint axis = sh_direction (0.4);
  g_auto (Bar) bar = { 0 };

  bar_init (&bar, sh_test_section (sh_test_polygon (corners, 6), NULL), 100, 250);

  g_autoptr (GArray) axial = sh_interaction_plastic_axial (&bar.model, axis);
  int n_compared = 0;

  for (guint i = 0; i < axial->len; i += 5)
    {
      const ShPoint point = g_array_index (axial, ShPoint, i);
      g_autoptr (GArray) moments = sh_interaction_plastic_moments (&bar.model, point.z);
      double nearest = INFINITY;

      for (guint j = 0; j < moments->len; j++)
        {
          const ShEdge chord = { g_array_index (moments, ShPoint, j),
                                 g_array_index (moments, ShPoint, (j + 1) % moments->len) };

          nearest = fmin (nearest, sh_edge_distance (&chord, sh_scale (axis, point.y)));
        }
      if (moments->len > 0)
        sh_assert_near (nearest, 0, 0.003 * 100 * bar.properties.major.Wpl);
      n_compared += moments->len > 0;
    }
  g_assert_cmpint (n_compared, >=, 6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/section/triangle", test_triangle_properties);
  g_test_add_func ("/section/principal-angle", test_principal_angle);
  g_test_add_func ("/section/rounding-makes-no-axes", test_rounding_makes_no_axes);
  g_test_add_func ("/section/coarse-rounding", test_coarse_rounding_makes_no_axes);
  g_test_add_func ("/section/slightly-unequal", test_slightly_unequal_keeps_axes);
  g_test_add_func ("/section/placement", test_properties_survive_placement);
  g_test_add_func ("/kern/closed-forms", test_kern_closed_forms);
  g_test_add_func ("/kern/random", test_force_on_kern_just_unloads_a_fibre);
  g_test_add_func ("/bending/equilibrium", test_stresses_sum_to_the_forces);
  g_test_add_func ("/bending/worst-direction", test_worst_direction);
  g_test_add_func ("/plastic/unequal-strengths", test_unequal_strengths);
  g_test_add_func ("/interaction/rectangle", test_rectangle_interaction);
  g_test_add_func ("/interaction/curves-agree", test_plastic_curves_agree);
  return g_test_run ();
}
