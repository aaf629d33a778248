/* Quadratic yield conditions, hardening with depth, and closest-point return mapping
 * (docs/theory/plastic.md). */
#include "formulas/sand-hill/yield-law.h"

static inline const ShYieldKnot *
knot_at (const ShYieldLaw *law, guint index)
{
  return &g_array_index (law->knots, ShYieldKnot, index);
}

ShYieldLaw *
sh_yield_law_new (double k)
{
  ShYieldLaw *law = g_new (ShYieldLaw, 1);

  *law = (ShYieldLaw){ SH_TRANSFORM_IDENTITY, g_array_new (FALSE, FALSE, sizeof (ShYieldKnot)) };
  g_array_append_vals (law->knots, &(ShYieldKnot){ 0, k, 0 }, 1);
  return law;
}

ShYieldLaw *
sh_yield_law_new_anisotropic (const double c[3])
{
  const double root = sqrt (4 * c[0] * c[1] - c[2] * c[2]);

  if (!(c[0] > 0 && root > 0 && isfinite (root)))
    return NULL;

  ShYieldLaw *law = sh_yield_law_new (2 * sqrt (c[0]) / root);

  law->stretch.yz = c[2] / (2 * c[0]);
  law->stretch.zz = root / (2 * c[0]);
  return law;
}

void
sh_yield_law_add (ShYieldLaw *law, double depth, double k)
{
  const ShYieldKnot last = *knot_at (law, law->knots->len - 1);
  const ShYieldKnot knot = { depth, k, last.rise + (depth - last.depth) * (k + last.k) / 2 };

  g_array_append_val (law->knots, knot);
}

void
sh_yield_law_free (ShYieldLaw *law)
{
  if (law != NULL)
    g_array_unref (law->knots);
  g_free (law);
}

gboolean
sh_yield_law_is_hardened (const ShYieldLaw *law)
{
  for (guint i = 1; i < law->knots->len; i++)
    if (knot_at (law, i)->k != knot_at (law, 0)->k)
      return TRUE;
  return FALSE;
}

gboolean
sh_yield_law_is_isotropic (const ShYieldLaw *law)
{
  return law->stretch.yz == 0 && law->stretch.zz == 1;
}

gboolean
sh_yield_law_equal (const ShYieldLaw *a, const ShYieldLaw *b)
{
  if (a->stretch.yz != b->stretch.yz || a->stretch.zz != b->stretch.zz || a->knots->len != b->knots->len)
    return FALSE;
  for (guint i = 0; i < a->knots->len; i++)
    if (knot_at (a, i)->depth != knot_at (b, i)->depth || knot_at (a, i)->k != knot_at (b, i)->k)
      return FALSE;
  return TRUE;
}

/* The last knot whose member at OFFSET, a depth or a rise, is no more than VALUE. */
static inline guint
find_knot (const ShYieldLaw *law, glong offset, double value)
{
  guint low = 0, high = law->knots->len - 1;

  while (low < high)
    {
      const guint middle = (low + high + 1) / 2;

      if (G_STRUCT_MEMBER (double, knot_at (law, middle), offset) <= value)
        low = middle;
      else
        high = middle - 1;
    }
  return low;
}

static inline guint
knot_above (const ShYieldLaw *law, double depth)
{
  return find_knot (law, G_STRUCT_OFFSET (ShYieldKnot, depth), depth);
}

/* dk / d depth below a knot. */
static inline double
trend (const ShYieldLaw *law, guint index)
{
  const ShYieldKnot *knot = knot_at (law, index);

  if (index + 1 == law->knots->len || knot[1].depth == knot->depth)
    return 0;
  return (knot[1].k - knot->k) / (knot[1].depth - knot->depth);
}

static inline double
rise_below (const ShYieldLaw *law, guint index, double depth)
{
  const ShYieldKnot *knot = knot_at (law, index);
  const double below = depth - knot->depth;

  return knot->rise + below * (knot->k + trend (law, index) * below / 2);
}

double
sh_yield_law_k (const ShYieldLaw *law, double depth)
{
  const guint index = knot_above (law, depth);

  return knot_at (law, index)->k + trend (law, index) * (depth - knot_at (law, index)->depth);
}

double
sh_yield_law_rise (const ShYieldLaw *law, double depth)
{
  return rise_below (law, knot_above (law, depth), depth);
}

double
sh_yield_law_depth (const ShYieldLaw *law, double rise)
{
  const guint index = find_knot (law, G_STRUCT_OFFSET (ShYieldKnot, rise), rise);
  const ShYieldKnot *knot = knot_at (law, index);
  const double more = rise - knot->rise;

  return knot->depth
         + 2 * more / (knot->k + sqrt (fmax (0, knot->k * knot->k + 2 * trend (law, index) * more)));
}

/* Between knots the integrand is a cubic, for which Simpson's rule is exact. */
double
sh_yield_law_column (const ShYieldLaw *law, double from, double length, double width, double spread)
{
  double sum = 0, start = 0;

  for (guint i = knot_above (law, from); start < length; i++)
    {
      const double end = i + 1 < law->knots->len ? MIN (length, knot_at (law, i + 1)->depth - from) : length;
      const double middle = (start + end) / 2;

      sum += (end - start) / 6
             * (rise_below (law, i, from + start) * (width + spread * start)
                + 4 * rise_below (law, i, from + middle) * (width + spread * middle)
                + rise_below (law, i, from + end) * (width + spread * end));
      start = end;
    }
  return sum;
}

ShPoint
sh_yield_law_slope (const ShYieldLaw *law, ShPoint gradient)
{
  return sh_point (gradient.y, (gradient.z - law->stretch.yz * gradient.y) / law->stretch.zz);
}

ShPoint
sh_yield_law_gradient (const ShYieldLaw *law, ShPoint slope)
{
  return sh_point (slope.y, law->stretch.yz * slope.y + law->stretch.zz * slope.z);
}

/* The plastic strain is normal to the yield surface: TRIAL = (1 + flow S'S) gradient, with S the map to
 * the slope. Newton's method on 1 / |slope| is exact at once where the law is isotropic. */
ShPoint
sh_yield_law_return (const ShYieldLaw *law, double k, ShPoint trial)
{
  const double size = sh_norm (sh_yield_law_slope (law, trial));

  if (size <= k || sh_yield_law_is_isotropic (law))
    return sh_scale (trial, k / MAX (size, k));

  const ShTransform *l = &law->stretch;
  const ShPoint load = sh_transform_point (l, trial);
  ShPoint slope = { 0, 0 };
  double flow = 0;

  for (int i = 0; i < 8; i++)
    {
      const double yy = 1 + l->yz * l->yz + flow, yz = l->yz * l->zz, zz = l->zz * l->zz + flow;
      const double determinant = yy * zz - yz * yz;
      const ShTransform inverse = { zz / determinant, -yz / determinant, -yz / determinant,
                                    yy / determinant };

      slope = sh_transform_point (&inverse, load);
      flow += (sh_norm (slope) / k - 1) * sh_dot (slope, slope)
              / sh_dot (slope, sh_transform_point (&inverse, slope));
    }
  return sh_yield_law_gradient (law, sh_scale (sh_normalise (slope), k));
}
