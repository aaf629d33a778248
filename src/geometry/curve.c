/* Corner detection on a parametric curve, by zooming in on its sharpest turns (docs/theory/geometry.md). */
#include "geometry/curve.h"

#include "geometry/error.h"

#include <float.h>
#include <glib/gi18n.h>

#define ZOOM_STEPS 8
/* How closely a corner is located, as a share of the curve's size. */
#define CORNER_PRECISION 1e-9
/* As a share of the range of t, the shortest span between corners. */
#define LEAST_SPAN 1e-4

static gboolean
is_finite (ShPoint p)
{
  return isfinite (sh_dot (p, p));
}

ShPoint
sh_curve_point (ShCurve *fit, double t)
{
  ShPoint p = fit->curve (t, fit->data);

  /* Rounding can put an end just outside a square root's domain, and 0/0 has a limit. */
  for (double nudge = 1e-15; !is_finite (p) && nudge < 1e-9; nudge *= 100)
    p = fit->curve (t + (t == fit->to ? -nudge : nudge) * (fit->to - fit->from), fit->data);
  if (is_finite (p))
    return p;
  if (fit->error == NULL)
    g_set_error (&fit->error, SH_ERROR, SH_ERROR_GEOMETRY, _ ("The curve has no finite value at t = %g."), t);
  return sh_point (0, 0);
}

void
sh_curve_measure (ShCurve *fit, ShPoint *points, int n)
{
  ShBox box = SH_BOX_EMPTY;

  for (int i = 0; i <= n; i++)
    {
      points[i] = sh_curve_point (fit, sh_mix (fit->from, fit->to, i / (double) n));
      box = sh_box_include (box, points[i]);
    }
  fit->size = sh_box_diagonal (box);
  fit->noise = CORNER_PRECISION * fit->size + 1e4 * DBL_EPSILON * sh_norm (sh_box_centre (box));
}

static double
turn_at (const ShPoint *points, int i)
{
  return fabs (sh_angle_between (sh_sub (points[i], points[i - 1]), sh_sub (points[i + 1], points[i])));
}

/* Closes in on the sharpest turn between LOW and HIGH. A corner keeps its angle under the lens. */
static gboolean
locate_corner (ShCurve *fit, double low, double high, double *corner)
{
  for (int zoom = 0; zoom < 48; zoom++)
    {
      ShPoint points[ZOOM_STEPS + 1];
      double turns[ZOOM_STEPS + 1] = { 0 }, length = 0;
      int peak = 1;

      for (int i = 0; i <= ZOOM_STEPS; i++)
        points[i] = sh_curve_point (fit, sh_mix (low, high, i / (double) ZOOM_STEPS));
      for (int i = 1; i < ZOOM_STEPS; i++)
        {
          turns[i] = turn_at (points, i);
          length += sh_distance (points[i - 1], points[i]);
          if (turns[i] > turns[peak] * (1 + 1e-6))
            peak = i;
        }
      if (turns[peak - 1] + turns[peak] + turns[peak + 1] < SH_CORNER_TURN)
        return FALSE;

      const double step = (high - low) / ZOOM_STEPS;

      *corner = low + peak * step;
      if (length < fit->noise)
        break;
      high = low + MIN (peak + 2, ZOOM_STEPS) * step;
      low += MAX (peak - 2, 0) * step;
    }
  return TRUE;
}

static double
survey_t (const ShCurve *fit, int i)
{
  return sh_mix (fit->from, fit->to, CLAMP (i, 0, SH_SURVEY_STEPS) / (double) SH_SURVEY_STEPS);
}

GArray *
sh_curve_find_spans (ShCurve *fit)
{
  GArray *ends = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), &fit->from, 1);
  double turns[SH_SURVEY_STEPS + 3] = { 0 }, *turn = turns + 1;
  const double range = fit->to - fit->from;
  double corner;

  for (int i = 1; i < SH_SURVEY_STEPS; i++)
    turn[i] = turn_at (fit->survey, i);
  for (int i = 1; i < SH_SURVEY_STEPS; i++)
    if (turn[i] > turn[i - 1] && turn[i] >= turn[i + 1]
        && turn[i] > MIN (turn[i - 2], turn[i + 2]) + SH_CORNER_TURN / 2
        && locate_corner (fit, survey_t (fit, i - 2), survey_t (fit, i + 2), &corner)
        && (corner - g_array_index (ends, double, ends->len - 1)) / range > LEAST_SPAN
        && (fit->to - corner) / range > LEAST_SPAN)
      g_array_append_val (ends, corner);
  return g_array_append_vals (ends, &fit->to, 1);
}
