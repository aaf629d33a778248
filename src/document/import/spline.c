#include "document/import/spline.h"

#define MAX_DEGREE 25
/* Each sweep at least halves the error of the slopes. */
#define SWEEPS 60

typedef struct
{
  ShPoint p; /* times the weight */
  double weight;
} Control;

typedef struct
{
  int degree, n;
  const Control *controls;
  const double *knots; /* n + degree + 1 of them */
  int first, last;     /* the spans being traced */
} Spline;

static ShPoint
spline_point (double t, gpointer data)
{
  const Spline *spline = data;
  const int degree = spline->degree;
  Control work[MAX_DEGREE + 1];
  int span = spline->first;

  for (int high = spline->last; span < high;)
    if (t < spline->knots[(span + high + 1) / 2])
      high = (span + high + 1) / 2 - 1;
    else
      span = (span + high + 1) / 2;
  memcpy (work, spline->controls + span - degree, (degree + 1) * sizeof (Control));

  /* De Boor's algorithm. */
  for (int level = 1; level <= degree; level++)
    for (int j = degree; j >= level; j--)
      {
        const double low = spline->knots[span - degree + j], high = spline->knots[span + 1 + j - level];
        const double share = (t - low) / (high - low);

        work[j] = (Control){ sh_lerp (work[j - 1].p, work[j].p, share),
                             work[j - 1].weight + share * (work[j].weight - work[j - 1].weight) };
      }
  return sh_scale (work[degree].p, 1 / work[degree].weight);
}

/* A knot repeated as often as the degree may be a corner, so the curve is fitted between such knots. */
static void
trace (ShDrawing *drawing, Spline *spline)
{
  const double *knots = spline->knots;

  for (spline->first = spline->degree; spline->first < spline->n; spline->first = spline->last + 1)
    {
      spline->last = spline->first;
      if (knots[spline->first] == knots[spline->first + 1])
        continue;
      for (int next = spline->first + 1; next < spline->n && next - spline->last < spline->degree; next++)
        if (knots[next] < knots[next + 1])
          spline->last = next;
      sh_drawing_curve (drawing, spline_point, spline, knots[spline->first], knots[spline->last + 1],
                        spline->last - spline->first > 3);
    }
}

static GArray *
read_numbers (ShTags tags, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (const ShTag *tag = tags.first; tag < tags.end; tag++)
    if (tag->code == code)
      g_array_append_vals (numbers, &(double){ sh_tag_number (tags, tag) }, 1);
  return numbers;
}

static GArray *
read_points (ShTags tags, int code, const ShSpace *space)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (Control));
  ShTags run;

  while (sh_tags_next (&tags, code, &run))
    g_array_append_vals (points, &(Control){ sh_space_point (space, sh_tags_vector (run, code)), 1 }, 1);
  return points;
}

/* Some programs give a periodic spline one turn of knots and points, and leave the overlap to the reader. */
static void
wrap_round (GArray *controls, GArray *knots, int degree)
{
  const int n = controls->len;
  const double period = g_array_index (knots, double, n) - g_array_index (knots, double, 0);

  for (int i = 0; i < degree; i++)
    {
      const Control control = g_array_index (controls, Control, i);
      const double before = g_array_index (knots, double, n - 1) - period;
      const double after = g_array_index (knots, double, knots->len - n) + period;

      g_array_append_val (controls, control);
      g_array_append_val (knots, after);
      g_array_prepend_val (knots, before);
    }
}

static gboolean
trace_controls (ShTags tags, GArray *controls, int degree, gboolean is_closed, int weight_code)
{
  g_autoptr (GArray) knots = read_numbers (tags, 40), weights = read_numbers (tags, weight_code);
  const int n = controls->len;

  if (degree < 1 || degree > MAX_DEGREE || n <= (is_closed ? 1 : degree)
      || (weights->len > 0 && weights->len != controls->len))
    return FALSE;
  for (guint i = 0; i < weights->len; i++)
    {
      Control *control = &g_array_index (controls, Control, i);

      control->weight = g_array_index (weights, double, i);
      control->p = sh_scale (control->p, control->weight);
    }
  for (int i = 0, n_missing = knots->len > 0 ? 0 : n + 1 + (is_closed ? 0 : degree); i < n_missing; i++)
    g_array_append_vals (knots, &(double){ is_closed ? i : CLAMP (i, degree, n) }, 1);
  if ((int) knots->len == n + 1)
    wrap_round (controls, knots, degree);
  if (knots->len != controls->len + degree + 1)
    return FALSE;
  for (guint i = 1; i < knots->len; i++)
    if (g_array_index (knots, double, i) < g_array_index (knots, double, i - 1))
      return FALSE;
  trace (tags.drawing,
         &(Spline){ degree, controls->len, (Control *) controls->data, (double *) knots->data });
  return TRUE;
}

/* The slopes of the cubic spline by chord length through N + 1 points; a closed one repeats its first.
 * An end with no slope given has no curvature. */
static void
solve_slopes (const ShPoint *chords, int n, gboolean is_closed, const ShPoint given[2], ShPoint *slopes)
{
  for (int sweep = 0; sweep < SWEEPS; sweep++)
    for (int i = 0; i <= n; i++)
      {
        const gboolean is_end = !is_closed && (i == 0 || i == n);
        ShPoint sum = { 0, 0 };
        double total = 0;

        for (int side = 0; side < 2; side++)
          if (is_closed || i != (side ? n : 0))
            {
              const int span = (i + n - 1 + side) % n;
              const double weight = 1 / sh_norm (chords[span]);

              sum = sh_step (sum, sh_sub (sh_scale (chords[span], 3 * weight), slopes[span + side]), weight);
              total += 2 * weight;
            }
        slopes[i] =
            is_end && sh_norm (given[i > 0]) > 0 ? sh_normalise (given[i > 0]) : sh_scale (sum, 1 / total);
      }
}

static gboolean
trace_fit_points (ShTags tags, const ShSpace *space, gboolean is_closed)
{
  g_autoptr (GArray) points = read_points (tags, 11, space);
  g_autofree ShPoint *chords = g_new (ShPoint, points->len + 1);
  g_autofree ShPoint *slopes = g_new0 (ShPoint, points->len + 1);
  const ShPoint given[2] = { sh_space_direction (space, sh_tags_vector (tags, 12)),
                             sh_space_direction (space, sh_tags_vector (tags, 13)) };
  int n = 0;

  if (points->len < 2)
    return FALSE;

  ShPoint p = g_array_index (points, Control, 0).p;

  for (guint i = 1; i < points->len + is_closed; i++)
    {
      chords[n] = sh_sub (g_array_index (points, Control, i % points->len).p,
                          g_array_index (points, Control, i - 1).p);
      n += sh_norm (chords[n]) > 0;
    }
  if (n > 0)
    solve_slopes (chords, n, is_closed, given, slopes);
  for (int i = 0; i < n; p = sh_add (p, chords[i++]))
    {
      const ShPoint end = sh_add (p, chords[i]);
      const double third = sh_norm (chords[i]) / 3;

      sh_drawing_cubic (tags.drawing, (ShPoint[]){ p, sh_step (p, slopes[i], third),
                                                   sh_step (end, slopes[i + 1], -third), end });
    }
  return TRUE;
}

gboolean
sh_spline_trace (ShTags tags, const ShSpace *space, int degree, gboolean is_closed, int weight_code)
{
  g_autoptr (GArray) controls = read_points (tags, 10, space);

  return controls->len > 0 ? trace_controls (tags, controls, degree, is_closed, weight_code)
                           : trace_fit_points (tags, space, is_closed);
}
