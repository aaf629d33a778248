/* A curve is cut at its corners, and each smooth span into stretches of two arcs that share the
 * curve's points and, nearly, its tangents at both ends. Halving finds how the error is spread along a span;
 * the knots are then moved until every stretch has an equal share. */
#include "geometry/fit.h"

#include "geometry/error.h"

#include <float.h>
#include <glib/gi18n.h>

#define SURVEY_STEPS 1024
#define ZOOM_STEPS 8
#define PROBES 10
#define MAX_STRETCHES 10000
#define SPREADING_ROUNDS 5
/* The share of stretches that are still needed once their tangents are slanted. */
#define SLANT_SAVING 0.73
/* In radians: the least turn that is a corner, and the most that one stretch may turn. */
#define CORNER_TURN 1e-3
#define STRETCH_TURN (0.51 * G_PI)
/* Shares of the curve's size: how closely a corner is located, and the longest jump that is bridged. */
#define CORNER_PRECISION 1e-9
#define LONGEST_JUMP 1e-2

/* A stretch that rises less than this share of its length is a line. */
#define FLATNESS 1e-8

typedef struct
{
  ShCurveFunc curve;
  gpointer data;
  double from, to;
  double deviation, size;
  double noise;    /* lengths below this have no direction */
  ShPoint *survey; /* at equal steps of t, or NULL */
  GError *error;
} Fit;

typedef struct
{
  double t;
  ShPoint p, tangent;
  double load; /* of the stretch that starts here: it fits up to 1, and grows with its length */
} Knot;

static double
mix (double a, double b, double share)
{
  return share == 1 ? b : a + (b - a) * share;
}

static gboolean
is_finite (ShPoint p)
{
  return isfinite (sh_dot (p, p));
}

static ShPoint
evaluate (Fit *fit, double t)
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

static double
angle_between (ShPoint u, ShPoint v)
{
  return atan2 (sh_cross (u, v), sh_dot (u, v));
}

/* A step from P, at T, that is short but clear of the noise, and well within ROOM. */
static double
short_step (Fit *fit, double t, ShPoint p, double room)
{
  const double longest = fabs (room) / 64;
  double step = copysign (fmin (longest, fabs (fit->to - fit->from) / 32768), room);

  while (4 * fabs (step) <= longest && sh_distance (p, evaluate (fit, t + step)) < 100 * fit->noise)
    step *= 4;
  return step;
}

/* Of the circle through three points, at the middle one. */
static ShPoint
circle_tangent (ShPoint before, ShPoint p, ShPoint after)
{
  const ShPoint in = sh_sub (p, before), out = sh_sub (after, p);

  return sh_normalise (sh_step (sh_scale (in, sh_dot (out, out)), out, sh_dot (in, in)));
}

/* The tangent comes from a circle through three close points, which is blind to the curve's speed.
 * BEFORE and AFTER are the neighbouring knots; one of them is T itself at the end of a span. */
static Knot
knot_at (Fit *fit, double before, double t, double after)
{
  const ShPoint p = evaluate (fit, t);

  if (before == t || after == t)
    {
      const double step = short_step (fit, t, p, before == t ? after - t : before - t);
      const ShEdge arc = sh_edge_through (p, evaluate (fit, t + step), evaluate (fit, t + 2 * step));

      return (Knot){ t, p, sh_scale (sh_edge_tangent (&arc, 0), before == t ? 1 : -1) };
    }

  const double step = short_step (fit, t, p, copysign (MIN (fabs (t - before), fabs (after - t)), after - t));

  return (Knot){ t, p, circle_tangent (evaluate (fit, t - step), p, evaluate (fit, t + step)) };
}

/* Arcs of length l stray least, a third as far, if they cross the curve at their ends and middles. They
 * then leave it at the angle k' l^2 / 12: half of that by which the circle through the neighbouring joints
 * misses the tangent, and to the other side. */
static Knot
slanted_knot_at (Fit *fit, double before, double t, double after)
{
  Knot knot = knot_at (fit, before, t, after);

  if (before != t && after != t)
    {
      const ShPoint wide =
          circle_tangent (evaluate (fit, mix (before, t, 0.5)), knot.p, evaluate (fit, mix (t, after, 0.5)));

      knot.tangent = sh_normalise (sh_lerp (knot.tangent, wide, -0.5));
    }
  return knot;
}

/* The two arcs of equal chord; returns how far they turn. */
static double
biarc (const Knot *start, const Knot *end, ShEdge arcs[2])
{
  const ShPoint chord = sh_sub (end->p, start->p);
  const double in = angle_between (start->tangent, chord), out = angle_between (chord, end->tangent);
  const ShPoint joint = sh_step (sh_lerp (start->p, end->p, 0.5), sh_left (chord), -tan ((in + out) / 4) / 2);

  arcs[0] = (ShEdge){ start->p, joint, tan ((3 * in - out) / 8) };
  arcs[1] = (ShEdge){ joint, end->p, tan ((3 * out - in) / 8) };
  return fabs (in) + fabs (out);
}

static double
largest_distance (Fit *fit, const Knot *start, const Knot *end, const ShEdge *edges, int n_edges)
{
  const double scale = SURVEY_STEPS / (fit->to - fit->from);
  const int first = (int) ceil ((start->t - fit->from) * scale + 0.01);
  const int n_surveyed = fit->survey ? (int) ceil ((end->t - fit->from) * scale - 0.01) - first : 0;
  double largest = 0;

  /* Tenths lie close to all the places where a biarc strays most. */
  for (int i = 1 - PROBES; i < n_surveyed || i < 0; i++)
    {
      const ShPoint p =
          i < 0 ? evaluate (fit, mix (start->t, end->t, -i / (double) PROBES)) : fit->survey[first + i];
      double distance = INFINITY;

      for (int k = 0; k < n_edges; k++)
        distance = fmin (distance, sh_edge_distance (&edges[k], p));
      largest = MAX (largest, distance);
    }
  return largest;
}

static gboolean
is_straight (Fit *fit, const Knot *start, const Knot *end)
{
  const ShEdge chord = { start->p, end->p, 0 };
  const double length = sh_distance (start->p, end->p);

  return largest_distance (fit, start, end, &chord, 1)
         <= (length <= fit->deviation ? fit->deviation : fmin (fit->noise, FLATNESS * length));
}

static double
load_of (Fit *fit, const Knot *start, const Knot *end)
{
  ShEdge arcs[2];
  const double turn = biarc (start, end, arcs) / STRETCH_TURN;

  if (turn > 1)
    return is_straight (fit, start, end) ? 1 : turn;
  /* Never zero, so that loads can be shared out. */
  return fmax (turn + DBL_EPSILON, cbrt (largest_distance (fit, start, end, arcs, 2) / fit->deviation));
}

/* Appends START and the knots that the stretch needs before END. */
static void
halve (Fit *fit, GArray *knots, Knot start, const Knot *end)
{
  const double middle = mix (start.t, end->t, 0.5);

  if (fit->error != NULL)
    return;
  start.load = load_of (fit, &start, end);
  if (knots->len > 2 * MAX_STRETCHES)
    g_set_error (&fit->error, SH_ERROR, SH_ERROR_LIMIT,
                 _ ("The curve is too intricate: it needs more than %d arcs."), 2 * MAX_STRETCHES);
  else if (start.load <= 1)
    g_array_append_val (knots, start);
  else if (fabs (end->t - start.t) > 1e-14 * (fabs (fit->from) + fabs (fit->to)))
    {
      const Knot knot = knot_at (fit, start.t, middle, end->t);

      halve (fit, knots, start, &knot);
      halve (fit, knots, knot, end);
    }
  else if (sh_distance (start.p, end->p) <= LONGEST_JUMP * fit->size)
    g_array_append_val (knots, start);
  else if (fit->error == NULL)
    g_set_error (&fit->error, SH_ERROR, SH_ERROR_GEOMETRY, _ ("The curve jumps or is not finite at t = %g."),
                 middle);
}

static Knot *
knot (GArray *knots, guint i)
{
  return &g_array_index (knots, Knot, i);
}

static double
total_load (GArray *knots)
{
  double total = 0;

  for (guint i = 0; i + 1 < knots->len; i++)
    total += knot (knots, i)->load;
  return total;
}

/* N stretches with equal shares of the load that OLD has measured. */
static GArray *
spread (Fit *fit, GArray *old, guint n)
{
  GArray *knots = g_array_sized_new (FALSE, FALSE, sizeof (Knot), n + 1);
  g_autofree double *t = g_new (double, n + 1);
  const double share = total_load (old) / n;
  double passed = 0;

  t[0] = knot (old, 0)->t;
  t[n] = knot (old, old->len - 1)->t;
  for (guint i = 1, at = 0; i < n; i++)
    {
      while (at + 2 < old->len && passed + knot (old, at)->load < i * share)
        passed += knot (old, at++)->load;
      t[i] = mix (knot (old, at)->t, knot (old, at + 1)->t, (i * share - passed) / knot (old, at)->load);
    }
  for (guint i = 0; i <= n; i++)
    {
      const Knot next = slanted_knot_at (fit, t[i > 0 ? i - 1 : 0], t[i], t[MIN (i + 1, n)]);

      g_array_append_val (knots, next);
      if (i > 0)
        knot (knots, i - 1)->load = load_of (fit, knot (knots, i - 1), &next);
    }
  return knots;
}

/* Halves the stretches of ROUGH that do not fit. */
static GArray *
mend (Fit *fit, GArray *rough)
{
  GArray *knots = g_array_new (FALSE, FALSE, sizeof (Knot));

  for (guint i = 0; i + 1 < rough->len; i++)
    halve (fit, knots, *knot (rough, i), knot (rough, i + 1));
  return g_array_append_vals (knots, knot (rough, rough->len - 1), 1);
}

static gboolean
all_fit (GArray *knots)
{
  for (guint i = 0; i + 1 < knots->len; i++)
    if (!(knot (knots, i)->load <= 1))
      return FALSE;
  return TRUE;
}

static GArray *
place_knots (Fit *fit, double from, double to)
{
  g_autoptr (GArray) even = g_array_new (FALSE, FALSE, sizeof (Knot));
  const Knot ends[2] = { knot_at (fit, from, from, mix (from, to, 0.125)),
                         knot_at (fit, mix (to, from, 0.125), to, to) };
  /* Whole quarters put knots on the axes of a symmetric curve. */
  const guint multiple = sh_distance (ends[0].p, ends[1].p) <= fit->deviation ? 4 : 2;
  g_autoptr (GArray) halved = mend (fit, g_array_append_vals (even, ends, 2));

  if (fit->error != NULL || is_straight (fit, &ends[0], &ends[1]))
    return g_steal_pointer (&even);
  if (halved->len == 2)
    return g_steal_pointer (&halved);
  for (int round = 0; round < SPREADING_ROUNDS && (round == 0 || !all_fit (even)); round++)
    {
      GArray *measured = round == 0 ? halved : even;
      const double wanted =
          fmin (total_load (measured) * (round == 0 ? SLANT_SAVING : 1.02 + 0.02 * round), halved->len);
      GArray *next = spread (fit, measured, multiple * (guint) fmax (1, ceil (wanted / multiple)));

      g_array_unref (even);
      even = next;
    }
  return all_fit (even) ? g_steal_pointer (&even) : mend (fit, even);
}

static void
fit_span (Fit *fit, ShContour *contour, double from, double to)
{
  g_autoptr (GArray) knots = place_knots (fit, from, to);

  for (guint i = 0; i + 1 < knots->len && fit->error == NULL; i++)
    {
      const Knot *start = knot (knots, i), *end = knot (knots, i + 1);
      ShEdge arcs[2];
      const double turn = biarc (start, end, arcs);
      const gboolean may_be_straight = knots->len == 2 || turn < CORNER_TURN || start->load >= 1;

      if (start->load > 1 || (may_be_straight && is_straight (fit, start, end)))
        sh_contour_add (contour, start->p, 0);
      else
        for (int k = 0; k < 2; k++)
          sh_contour_add (contour, arcs[k].a, arcs[k].bulge);
    }
}

static double
turn_at (const ShPoint *points, int i)
{
  return fabs (angle_between (sh_sub (points[i], points[i - 1]), sh_sub (points[i + 1], points[i])));
}

/* Closes in on the sharpest turn between LOW and HIGH. A corner keeps its angle under the lens. */
static gboolean
locate_corner (Fit *fit, double low, double high, double *corner)
{
  for (int zoom = 0; zoom < 48; zoom++)
    {
      ShPoint points[ZOOM_STEPS + 1];
      double turns[ZOOM_STEPS + 1] = { 0 }, length = 0;
      int peak = 1;

      for (int i = 0; i <= ZOOM_STEPS; i++)
        points[i] = evaluate (fit, mix (low, high, i / (double) ZOOM_STEPS));
      for (int i = 1; i < ZOOM_STEPS; i++)
        {
          turns[i] = turn_at (points, i);
          length += sh_distance (points[i - 1], points[i]);
          if (turns[i] > turns[peak] * (1 + 1e-6))
            peak = i;
        }
      if (turns[peak - 1] + turns[peak] + turns[peak + 1] < CORNER_TURN)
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
survey_t (const Fit *fit, int i)
{
  return mix (fit->from, fit->to, CLAMP (i, 0, SURVEY_STEPS) / (double) SURVEY_STEPS);
}

static void
fit_between_corners (Fit *fit, ShContour *contour)
{
  double turns[SURVEY_STEPS + 3] = { 0 }, *turn = turns + 1;
  double from = fit->from, corner;

  for (int i = 1; i < SURVEY_STEPS; i++)
    turn[i] = turn_at (fit->survey, i);
  for (int i = 1; i < SURVEY_STEPS && contour->len <= 2 * MAX_STRETCHES; i++)
    if (turn[i] > turn[i - 1] && turn[i] >= turn[i + 1]
        && turn[i] > MIN (turn[i - 2], turn[i + 2]) + CORNER_TURN / 2
        && locate_corner (fit, survey_t (fit, i - 2), survey_t (fit, i + 2), &corner)
        && (corner - from) / (fit->to - fit->from) > 1e-4
        && (fit->to - corner) / (fit->to - fit->from) > 1e-4)
      {
        fit_span (fit, contour, from, corner);
        from = corner;
      }
  fit_span (fit, contour, from, fit->to);
}

/* Evaluates the curve at N equal steps, and takes its size from them. */
static void
measure (Fit *fit, ShPoint *points, int n)
{
  ShBox box = SH_BOX_EMPTY;

  for (int i = 0; i <= n; i++)
    {
      points[i] = evaluate (fit, mix (fit->from, fit->to, i / (double) n));
      box = sh_box_include (box, points[i]);
    }
  fit->size = sh_box_diagonal (box);
  fit->noise = CORNER_PRECISION * fit->size + 1e4 * DBL_EPSILON * sh_norm (sh_box_centre (box));
}

/* The area of a thin curve is spoilt by less than that of a plump one: 1, or less for a thin curve. */
static double
plumpness (const Fit *fit)
{
  double area = 0;

  for (int i = 1; i < SURVEY_STEPS; i++)
    area += fabs (sh_orient (fit->survey[0], fit->survey[i], fit->survey[i + 1])) / 2;
  return fmin (1, 10 * area / (fit->size * fit->size));
}

static gboolean
run (Fit *fit, ShContour *contour, GError **error)
{
  g_autoptr (ShContour) arcs = sh_contour_new ();

  fit->deviation = MAX (fit->deviation, fit->noise);
  if (fit->error == NULL && fit->size > 0)
    {
      if (fit->survey != NULL)
        fit_between_corners (fit, arcs);
      else
        fit_span (fit, arcs, fit->from, fit->to);
    }
  sh_contour_add (arcs, evaluate (fit, fit->to), 0);
  if (fit->error != NULL)
    {
      g_propagate_error (error, fit->error);
      return FALSE;
    }
  g_array_append_vals (contour, arcs->data, arcs->len);
  return TRUE;
}

gboolean
sh_fit_curve (ShContour *contour, ShCurveFunc curve, gpointer data, double from, double to, double tolerance,
              GError **error)
{
  ShPoint survey[SURVEY_STEPS + 1];
  Fit fit = { curve, data, from, to, .survey = survey };

  measure (&fit, survey, SURVEY_STEPS);
  fit.deviation = tolerance * fit.size * plumpness (&fit);
  return run (&fit, contour, error);
}

gboolean
sh_fit_smooth (ShContour *contour, ShCurveFunc curve, gpointer data, double from, double to, double deviation,
               GError **error)
{
  ShPoint points[PROBES + 1];
  Fit fit = { curve, data, from, to, deviation };

  measure (&fit, points, PROBES);
  return run (&fit, contour, error);
}
