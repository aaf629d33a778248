/* Sampling, then golden-section search for the summits (docs/theory/members.md). */
#include "formulas/member/diagram.h"

#include "geometry/numbers.h"

#define SAMPLES_PER_MEMBER 96
#define LEAST_SAMPLES_PER_SPAN 8
#define GOLDEN_STEPS 30
/* Values that differ by less than this share are equal, so that symmetry does not hang on round-off. */
#define TIE 1e-10

typedef struct
{
  ShDiagramFunc func;
  gconstpointer data;
  GArray *points;
} Sampler;

static ShPoint
sample (const Sampler *sampler, double x)
{
  return sh_point (x, sampler->func (x, sampler->data));
}

static void
keep (Sampler *sampler, ShPoint point)
{
  g_array_append_val (sampler->points, point);
}

static gboolean
exceeds (double a, double b)
{
  return a - b > TIE * MAX (fabs (a), fabs (b));
}

static void
sample_span (Sampler *sampler, ShDiagramSpan span)
{
  const double length = span.to - span.from;
  const int n = MAX (LEAST_SAMPLES_PER_SPAN, (int) (SAMPLES_PER_MEMBER * length / span.member_length));

  for (int i = 0; i <= n; i++)
    keep (sampler, sample (sampler, i == n ? span.to : span.from + length * i / n));
  for (int i = 1; span.layer > 0 && span.layer < 4 * length / n && i <= 12; i++)
    {
      const double depth = span.layer * i * i / 14;

      if (depth > length / 2)
        break;
      keep (sampler, sample (sampler, span.from + depth));
      keep (sampler, sample (sampler, span.to - depth));
    }
  g_array_sort (sampler->points, sh_compare_doubles);
}

/* The top (SIGN 1) or bottom (SIGN -1) between LOW and HIGH, by golden section. */
static ShPoint
climb (const Sampler *sampler, double low, double high, double sign)
{
  const double share = (3 - sqrt (5)) / 2;
  ShPoint best = sample (sampler, low + share * (high - low));

  for (int step = 0; step < GOLDEN_STEPS; step++)
    {
      const gboolean upward = high - best.y > best.y - low;
      const ShPoint trial = sample (sampler, best.y + share * ((upward ? high : low) - best.y));

      if (sign * trial.z > sign * best.z)
        {
          *(upward ? &low : &high) = best.y;
          best = trial;
        }
      else
        *(upward ? &high : &low) = trial.y;
    }
  return best;
}

/* Adds the summit that lies next to sample I of N, if there is one. */
static void
refine (Sampler *sampler, int i, int n, double sign)
{
  const ShPoint *points = (const ShPoint *) sampler->points->data;
  const ShPoint here = points[i], before = points[MAX (i - 1, 0)], after = points[MIN (i + 1, n - 1)];
  ShPoint summit;

  if (sign * here.z < MAX (sign * before.z, sign * after.z)
      || !exceeds (sign * here.z, MIN (sign * before.z, sign * after.z)))
    return;
  if ((i == 0 || i == n - 1)
      && sign * sample (sampler, here.y + 1e-4 * (before.y + after.y - 2 * here.y)).z <= sign * here.z)
    return;
  summit = climb (sampler, before.y, after.y, sign);
  if (exceeds (sign * summit.z, sign * here.z))
    keep (sampler, summit);
}

void
sh_diagram_add_span (ShDiagram *diagram, ShDiagramSpan span, ShDiagramFunc func, gconstpointer data)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  Sampler sampler = { func, data, points };

  sample_span (&sampler, span);
  for (int i = 0, n = (int) points->len; i < n; i++)
    {
      refine (&sampler, i, n, 1);
      refine (&sampler, i, n, -1);
    }
  g_array_sort (points, sh_compare_doubles);

  if (diagram->points == NULL)
    {
      diagram->points = g_array_new (FALSE, FALSE, sizeof (ShPoint));
      diagram->max = diagram->min =
          (ShExtreme){ span.from, g_array_index (points, ShPoint, 0).z, span.index };
    }
  g_array_append_vals (diagram->points, points->data, points->len);
  for (guint i = 0; i < points->len; i++)
    {
      const ShPoint point = g_array_index (points, ShPoint, i);

      if (exceeds (point.z, diagram->max.value))
        diagram->max = (ShExtreme){ point.y, point.z, span.index };
      if (exceeds (diagram->min.value, point.z))
        diagram->min = (ShExtreme){ point.y, point.z, span.index };
    }
  diagram->peak = sh_extreme_larger (diagram->max, diagram->min);
}

void
sh_diagram_clear (ShDiagram *diagram)
{
  g_clear_pointer (&diagram->points, g_array_unref);
}

ShExtreme
sh_extreme_larger (ShExtreme a, ShExtreme b)
{
  if (exceeds (fabs (a.value), fabs (b.value)))
    return a;
  return exceeds (fabs (b.value), fabs (a.value)) || b.x < a.x ? b : a;
}
