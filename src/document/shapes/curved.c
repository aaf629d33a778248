/* Shapes whose curves are fitted with arcs. One part of a symmetric curve is fitted and the rest mirrored,
 * so that the symmetry is exact. */
#include "document/shapes/outline.h"
#include "document/units/expression.h"

/* The ends of a formula's curve are one point if they are nearer than this share of its size:
 * enough for a range that ends at 6.2832. */
#define CLOSING_GAP 2e-5

/* clang-format off */
static const ShField ellipse_parameters[] = {
  SH_SIZE (0, "a", N_("Semi-axis along y"), 60), SH_SIZE (1, "b", N_("Semi-axis along z"), 35),
};
static const ShField parabola_parameters[] = { SH_SIZE (0, "b", N_("Width"), 100), SH_SIZE (1, "h", N_("Height"), 70) };
static const ShField rolling_parameters[] = { SH_SIZE (0, "r", N_("Rolling radius"), 20) };
#define ANY_T NULL, SH_DIM_NONE, -SH_MAX_COORDINATE, SH_MAX_COORDINATE
static const ShField formula_fields[] = {
  { SH_FIELD ("y", TEXT, ShPart, formula_y), SH_FIELD_REQUIRED },
  { SH_FIELD ("z", TEXT, ShPart, formula_z), SH_FIELD_REQUIRED },
  { SH_PARAMETER (0, "from"), SH_FIELD_REQUIRED, N_("First value of t"), ANY_T },
  { SH_PARAMETER (1, "to"), SH_FIELD_REQUIRED, N_("Last value of t"), ANY_T, .initial = 2 * G_PI },
};
/* clang-format on */

/* CURVE runs counter-clockwise from t = 0 to the z axis at END; as a QUARTER, it starts on the y axis. */
static gboolean
build_mirrored (const ShPart *part, ShCurveFunc curve, double end, gboolean quarter, double tolerance,
                GPtrArray *contours, GError **error)
{
  ShContour *contour = sh_contour_new ();

  g_ptr_array_add (contours, contour);
  if (!sh_fit_curve (contour, curve, (gpointer) part->values, 0, end, tolerance, error))
    return FALSE;
  sh_contour_vertex (contour, contour->len - 1)->p.y = 0;
  sh_outline_mirror (contour, sh_point (-1, 1));
  if (quarter)
    sh_outline_mirror (contour, sh_point (1, -1));
  return TRUE;
}

static ShPoint
on_ellipse (double t, gpointer values)
{
  const double *v = values;

  return sh_point (v[0] * cos (t), v[1] * sin (t));
}

static gboolean
build_ellipse (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  if (part->values[0] != part->values[1])
    return build_mirrored (part, on_ellipse, G_PI / 2, TRUE, tolerance, contours, error);
  sh_outline_circle (contours, sh_point (0, 0), part->values[0]);
  return TRUE;
}

static void
measure_ellipse (const ShPart *part, GArray *measures)
{
  const double a = part->values[0], b = part->values[1];

  sh_measure_linear (measures, 0, sh_point (0, -b), sh_point (a, -b), SH_DOWN, 1);
  sh_measure_linear (measures, 1, sh_point (-a, 0), sh_point (-a, b), SH_LEFT, 1);
}

const ShShape sh_shape_ellipse = {
  "ellipse", N_ ("Ellipse"), N_ ("oval"),     SH_PARAMETERS (ellipse_parameters),
  NULL,      build_ellipse,  measure_ellipse,
};

static ShPoint
on_parabola (double t, gpointer values)
{
  const double *v = values;

  return sh_point (v[0] / 2 * (1 - t), v[1] * (0.5 - (1 - t) * (1 - t)));
}

static gboolean
build_parabola (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  return build_mirrored (part, on_parabola, 1, FALSE, tolerance, contours, error);
}

static void
measure_parabola (const ShPart *part, GArray *measures)
{
  sh_measure_extent (measures, 1, part->values[1], 0, part->values[0]);
}

const ShShape sh_shape_parabolic_segment = {
  "parabolic-segment",
  N_ ("Parabolic segment"),
  N_ ("parabola chord"),
  SH_PARAMETERS (parabola_parameters),
  NULL,
  build_parabola,
  measure_parabola,
};

static ShPoint
on_cycloid (double t, gpointer radius)
{
  return sh_scale (sh_point (G_PI - t + sin (t), 1 - cos (t)), *(const double *) radius);
}

static gboolean
build_cycloid (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  return build_mirrored (part, on_cycloid, G_PI, TRUE, tolerance, contours, error);
}

static void
measure_cycloid (const ShPart *part, GArray *measures)
{
  sh_measure_radius (measures, 0, sh_point (0, part->values[0]), part->values[0], SH_UP);
}

const ShShape sh_shape_cycloid_oval = {
  "cycloid-oval", N_ ("Cycloid oval"), N_ ("two arches"), SH_PARAMETERS (rolling_parameters),
  NULL,           build_cycloid,       measure_cycloid,
};

/* From the bottom to the cusp. */
static ShPoint
on_cardioid (double t, gpointer radius)
{
  return sh_scale (sh_point (2 * sin (t) + sin (2 * t), -2 * cos (t) - cos (2 * t)),
                   *(const double *) radius);
}

static gboolean
build_cardioid (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  return build_mirrored (part, on_cardioid, G_PI, FALSE, tolerance, contours, error);
}

static void
measure_cardioid (const ShPart *part, GArray *measures)
{
  sh_measure_radius (measures, 0, sh_point (0, 0), part->values[0], SH_UP);
}

const ShShape sh_shape_cardioid = {
  "cardioid", N_ ("Cardioid"), N_ ("heart cusp"), SH_PARAMETERS (rolling_parameters),
  NULL,       build_cardioid,  measure_cardioid,
};

static ShExpression *
compile (const char *key, const char *formula, GError **error)
{
  ShExpression *expression = sh_expression_new (formula != NULL ? formula : "", error);

  if (expression == NULL)
    g_prefix_error (error, "%s(t): ", key);
  return expression;
}

static gboolean
check_formula (const ShPart *part, GError **error)
{
  g_autoptr (ShExpression) y = compile ("y", part->formula_y, error);
  g_autoptr (ShExpression) z = y != NULL ? compile ("z", part->formula_z, error) : NULL;

  return z != NULL
         && (part->values[0] > part->values[1]
             || sh_require_less (part->values[0], "from", part->values[1], "to", error));
}

static ShPoint
on_formula (double t, gpointer data)
{
  ShExpression **formulas = data;

  return sh_point (sh_expression_evaluate (formulas[0], t), sh_expression_evaluate (formulas[1], t));
}

static gboolean
build_formula (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  g_autoptr (ShExpression) y = compile ("y", part->formula_y, NULL), z = compile ("z", part->formula_z, NULL);
  const double from = MIN (part->values[0], part->values[1]), to = MAX (part->values[0], part->values[1]);
  ShContour *contour = sh_contour_new ();
  ShEdge gap;

  g_ptr_array_add (contours, contour);
  if (!sh_fit_curve (contour, on_formula, (ShExpression *[]){ y, z }, from, to, tolerance, error))
    return FALSE;
  gap = sh_contour_edge (contour, contour->len - 1);
  if (contour->len > 2
      && sh_edge_length (&gap) <= CLOSING_GAP * sh_box_diagonal (sh_contour_bounds (contour)))
    g_array_set_size (contour, contour->len - 1);
  return TRUE;
}

const ShShape sh_shape_parametric = {
  "parametric",     N_ ("Formula curve"), N_ ("parametric equation function"),
  SH_SHAPE_FORMULA, .n_parameters = 2,    formula_fields + 2,
  check_formula,    build_formula,        .fields = SH_FIELDS (formula_fields),
};
