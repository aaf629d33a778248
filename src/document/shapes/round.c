/* Shapes cut from a circle, whose centre is their origin. */
#include "document/shapes/outline.h"

/* clang-format off */
#define DIAMETER(initial) SH_SIZE (0, "d", N_("Diameter"), initial)

static const ShField circle_parameters[] = { DIAMETER (80) };
static const ShField tube_parameters[] = { DIAMETER (100), SH_SIZE (1, "t", N_("Thickness"), 8) };
static const ShField slit_parameters[] = {
  DIAMETER (100), SH_SIZE (1, "t", N_("Thickness"), 8), SH_SIZE (2, "gap", N_("Slit width"), 4),
};
static const ShField sector_parameters[] = {
  SH_SIZE (0, "r", N_("Radius"), 80),
  { SH_PARAMETER (1, "angle"), SH_FIELD_REQUIRED, N_("Opening angle"), NULL, SH_DIM_ANGLE, 0.01, 359.99, .initial = 60 },
};
static const ShField semicircle_parameters[] = { SH_SIZE (0, "r", N_("Radius"), 50) };
static const ShField keyed_parameters[] = {
  DIAMETER (60), SH_SIZE (1, "b", N_("Keyway width"), 18), SH_SIZE (2, "t", N_("Keyway depth"), 7),
  SH_RADIUS (3, "r", N_("Corner radius"), 1),
};
static const ShField notched_parameters[] = {
  DIAMETER (80), SH_SIZE (1, "r", N_("Notch radius"), 12), SH_OFFSET (2, "e", N_("Notch centre outside the surface"), 0),
};
static const ShField drill_parameters[] = {
  DIAMETER (40), SH_SIZE (1, "r", N_("Flute radius"), 13), SH_OFFSET (2, "e", N_("Flute centre outside the surface"), 0),
};
static const ShField eccentric_parameters[] = {
  DIAMETER (80), SH_SIZE (1, "d_hole", N_("Hole diameter"), 30), SH_OFFSET (2, "e", N_("Hole offset"), 14),
};
/* clang-format on */

static const ShPoint origin = { 0, 0 };

static gboolean
build_circle (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  sh_outline_circle (contours, origin, part->values[0] / 2);
  return TRUE;
}

static void
measure_circle (const ShPart *part, GArray *measures)
{
  sh_measure_diameter (measures, 0, part->values[0]);
}

const ShShape sh_shape_circle = {
  "circle",     N_ ("Circle"),  N_ ("round bar shaft rod"), SH_PARAMETERS (circle_parameters), NULL,
  build_circle, measure_circle,
};

static gboolean
check_tube (const ShPart *part, GError **error)
{
  return sh_require_less (2 * part->values[1], "2·t", part->values[0], "d", error);
}

static gboolean
build_tube (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  sh_outline_circle (contours, origin, part->values[0] / 2);
  sh_outline_circle (contours, origin, part->values[0] / 2 - part->values[1]);
  return TRUE;
}

static void
measure_tube (const ShPart *part, GArray *measures)
{
  const double r = part->values[0] / 2;

  measure_circle (part, measures);
  sh_measure_linear (measures, 1, sh_point (0, r), sh_point (0, r - part->values[1]), SH_RIGHT, 0);
}

const ShShape sh_shape_tube = {
  "tube",     N_ ("Tube"),  N_ ("pipe ring hollow round"), SH_PARAMETERS (tube_parameters), check_tube,
  build_tube, measure_tube,
};

static gboolean
check_slit (const ShPart *part, GError **error)
{
  const double *v = part->values;

  return check_tube (part, error) && sh_require_less (v[2], "gap", v[0] - 2 * v[1], "d − 2·t", error);
}

/* The other leg of a right triangle. */
static double
leg (double hypotenuse, double known)
{
  return sqrt ((hypotenuse - known) * (hypotenuse + known));
}

static gboolean
build_slit (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  const double outer = part->values[0] / 2, inner = outer - part->values[1], z = part->values[2] / 2;
  const ShPoint a = { leg (outer, z), z }, b = { leg (inner, z), z };
  const double out = sh_outline_bulge (origin, a, SH_LEFT), in = -sh_outline_bulge (origin, b, SH_LEFT);
  const ShOutlineCorner corners[] = {
    { a.y, z, 0, out }, { -outer, 0, 0, out }, { a.y, -z },
    { b.y, -z, 0, in }, { -inner, 0, 0, in },  { b.y, z },
  };

  return sh_outline_corners (contours, corners, G_N_ELEMENTS (corners), error);
}

static void
measure_slit (const ShPart *part, GArray *measures)
{
  const double r = part->values[0] / 2, z = part->values[2] / 2;

  measure_tube (part, measures);
  sh_measure_linear (measures, 2, sh_point (r, -z), sh_point (r, z), SH_RIGHT, 1);
}

const ShShape sh_shape_slit_tube = {
  "slit-tube", N_ ("Slit tube"), N_ ("open split ring pipe"), SH_PARAMETERS (slit_parameters), check_slit,
  build_slit,  measure_slit,
};

static gboolean
build_sector (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  const double r = part->values[0], half = sh_radians (part->values[1]) / 2, bulge = tan (half / 4);
  const ShOutlineCorner corners[] = {
    { 0, 0 },
    { r, 0, 0, bulge },
    { r * cos (half), r * sin (half), 0, bulge },
    { r * cos (2 * half), r * sin (2 * half) },
  };

  return sh_outline_corners (contours, corners, G_N_ELEMENTS (corners), error);
}

static void
measure_sector (const ShPart *part, GArray *measures)
{
  const double r = part->values[0];
  const ShMeasure angle = { 1, SH_MEASURE_ANGLE, origin,
                            sh_scale (sh_direction (sh_radians (part->values[1])), r), SH_RIGHT };

  sh_measure_linear (measures, 0, origin, sh_point (r, 0), SH_DOWN, 1);
  g_array_append_val (measures, angle);
}

const ShShape sh_shape_sector = {
  "sector",     N_ ("Sector"),  N_ ("circular wedge quadrant"), SH_PARAMETERS (sector_parameters), NULL,
  build_sector, measure_sector,
};

static gboolean
build_semicircle (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  const double r = part->values[0], quarter = G_SQRT2 - 1;

  return sh_outline_corners (
      contours, (ShOutlineCorner[]){ { r, 0, 0, quarter }, { 0, r, 0, quarter }, { -r, 0 } }, 3, error);
}

static void
measure_semicircle (const ShPart *part, GArray *measures)
{
  sh_measure_radius (measures, 0, origin, part->values[0], sh_point (1, 1));
}

const ShShape sh_shape_semicircle = {
  "semicircle", N_ ("Semicircle"), N_ ("half round"),  SH_PARAMETERS (semicircle_parameters),
  NULL,         build_semicircle,  measure_semicircle,
};

static gboolean
check_keyed (const ShPart *part, GError **error)
{
  const double *v = part->values;

  return sh_require_less (v[1], "b", v[0], "d", error)
         && sh_require_less (hypot (v[1], v[0] - 2 * v[2]), "√(b² + (d − 2·t)²)", v[0], "d", error);
}

static gboolean
build_keyed (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  const double *v = part->values, r = v[0] / 2, y = v[1] / 2, lip = leg (r, y);
  const double bulge = sh_outline_bulge (origin, SH_DOWN, sh_point (y, lip));
  const ShOutlineCorner corners[] = {
    { 0, -r, 0, bulge }, { y, lip }, { y, r - v[2], v[3] }, { -y, r - v[2], v[3] }, { -y, lip, 0, bulge },
  };

  return sh_outline_corners (contours, corners, G_N_ELEMENTS (corners), error);
}

static void
measure_keyed (const ShPart *part, GArray *measures)
{
  const double *v = part->values, r = v[0] / 2, y = v[1] / 2;

  measure_circle (part, measures);
  sh_measure_linear (measures, 1, sh_point (-y, r), sh_point (y, r), SH_UP, 1);
  sh_measure_linear (measures, 2, sh_point (r, r), sh_point (r, r - v[2]), SH_RIGHT, 1);
  sh_measure_fillet (measures, 3, sh_point (-y, r - v[2]), v[3], sh_point (1, 1));
}

const ShShape sh_shape_keyed_shaft = {
  "keyed-shaft",
  N_ ("Keyed shaft"),
  N_ ("keyway slot groove round"),
  SH_PARAMETERS (keyed_parameters),
  check_keyed,
  build_keyed,
  measure_keyed,
};

/* Where the upper edge of a notch on the +y side meets the surface. */
static ShPoint
notch_lip (const ShPart *part)
{
  const double radius = part->values[0] / 2, r = part->values[1], centre = radius + part->values[2];
  const double y = (radius * radius - r * r + centre * centre) / (2 * centre);

  return sh_point (y, leg (radius, y));
}

static gboolean
check_notched (const ShPart *part, GError **error)
{
  const double d = part->values[0], r = part->values[1], e = part->values[2];

  return sh_require_less (fabs (e), "|e|", r, "r", error) && sh_require_less (r, "r", d + e, "d + e", error);
}

static gboolean
check_drill (const ShPart *part, GError **error)
{
  const double *v = part->values;

  return sh_require_less (v[1], "r", v[0] / 2 + v[2], "d/2 + e", error) && check_notched (part, error);
}

static gboolean
build_notched (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  const gboolean twice = part->shape == &sh_shape_twist_drill;
  const double radius = part->values[0] / 2, centre = radius + part->values[2],
               root = centre - part->values[1];
  const ShPoint lip = notch_lip (part), next = twice ? sh_point (-lip.y, lip.z) : SH_LEFT;
  const double notch = -sh_outline_bulge (sh_point (centre, 0), lip, sh_point (root, 0));
  const double land = sh_outline_bulge (origin, lip, next);
  ShOutlineCorner corners[6] = {
    { lip.y, -lip.z, 0, notch },
    { root, 0, 0, notch },
    { lip.y, lip.z, 0, land },
    { -radius, 0, 0, land },
  };

  for (int i = 0; twice && i < 3; i++)
    corners[3 + i] = (ShOutlineCorner){ -corners[i].y, -corners[i].z, 0, corners[i].bulge };
  return sh_outline_corners (contours, corners, twice ? 6 : 4, error);
}

static void
measure_notched (const ShPart *part, GArray *measures)
{
  const double radius = part->values[0] / 2, centre = radius + part->values[2];

  measure_circle (part, measures);
  sh_measure_radius (measures, 1, sh_point (centre, 0), part->values[1], SH_LEFT);
  sh_measure_linear (measures, 2, sh_point (radius, radius), sh_point (centre, radius), SH_UP, 1);
}

const ShShape sh_shape_notched_circle = {
  "notched-circle", N_ ("Notched circle"), N_ ("groove round shaft"), SH_PARAMETERS (notched_parameters),
  check_notched,    build_notched,         measure_notched,
};

const ShShape sh_shape_twist_drill = {
  "twist-drill",
  N_ ("Twist drill"),
  N_ ("two flutes notches round"),
  SH_PARAMETERS (drill_parameters),
  check_drill,
  build_notched,
  measure_notched,
};

static gboolean
check_eccentric (const ShPart *part, GError **error)
{
  const double *v = part->values;

  return sh_require_less (v[1], "d_hole", v[0], "d", error)
         && sh_require_at_most (v[1] + 2 * fabs (v[2]), "d_hole + 2·|e|", v[0], "d", error);
}

static gboolean
build_eccentric (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  sh_outline_circle (contours, origin, part->values[0] / 2);
  sh_outline_circle (contours, sh_point (part->values[2], 0), part->values[1] / 2);
  return TRUE;
}

static void
measure_eccentric (const ShPart *part, GArray *measures)
{
  const double *v = part->values;

  measure_circle (part, measures);
  sh_measure_linear (measures, 1, sh_point (v[2], -v[1] / 2), sh_point (v[2], v[1] / 2), SH_RIGHT, 0);
  sh_measure_linear (measures, 2, sh_point (0, v[0] / 2), sh_point (v[2], v[0] / 2), SH_UP, 1);
}

const ShShape sh_shape_eccentric_hole = {
  "eccentric-hole",
  N_ ("Eccentric hole"),
  N_ ("circle bore hollow round shaft"),
  SH_PARAMETERS (eccentric_parameters),
  check_eccentric,
  build_eccentric,
  measure_eccentric,
};
