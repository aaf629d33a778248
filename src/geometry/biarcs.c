/* Biarc fitting (docs/theory/geometry.md). A curve is cut at its corners, and each smooth span into biarcs:
 * pairs of arcs that share the curve's points and, nearly, its tangents at both ends. Halving finds how the
 * error is spread along a span; the knots are then moved until every biarc has an equal share. */
#include "geometry/fit.h"

#include "geometry/curve.h"
#include "geometry/error.h"

#include <float.h>
#include <glib/gi18n.h>

#define PROBES 10
#define MAX_BIARCS 10000
#define SPREADING_ROUNDS 5
/* The share of biarcs that are still needed once their tangents are slanted. */
#define SLANT_SAVING 0.73
/* In radians: the most that one biarc may turn. */
#define BIARC_TURN (0.51 * G_PI)
/* As a share of the curve's size, the longest jump that is bridged. */
#define LONGEST_JUMP 1e-2

/* A biarc that rises less than this share of its length is a line. */
#define FLATNESS 1e-8

typedef struct
{
  double t;
  ShPoint p, tangent;
  double load; /* of the biarc that starts here: it fits up to 1, and grows with its length */
} Knot;

/* A step from P, at T, that is short but clear of the noise, and well within ROOM. */
static double
short_step (ShCurve *fit, double t, ShPoint p, double room)
{
  const double longest = fabs (room) / 64;
  double step = copysign (fmin (longest, fabs (fit->to - fit->from) / 32768), room);

  while (4 * fabs (step) <= longest && sh_distance (p, sh_curve_point (fit, t + step)) < 100 * fit->noise)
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
knot_at (ShCurve *fit, double before, double t, double after)
{
  const ShPoint p = sh_curve_point (fit, t);

  if (before == t || after == t)
    {
      const double step = short_step (fit, t, p, before == t ? after - t : before - t);
      const ShEdge arc =
          sh_edge_through (p, sh_curve_point (fit, t + step), sh_curve_point (fit, t + 2 * step));

      return (Knot){ t, p, sh_scale (sh_edge_tangent (&arc, 0), before == t ? 1 : -1) };
    }

  const double step = short_step (fit, t, p, copysign (MIN (fabs (t - before), fabs (after - t)), after - t));

  return (Knot){ t, p, circle_tangent (sh_curve_point (fit, t - step), p, sh_curve_point (fit, t + step)) };
}

/* Arcs of length l stray least, a third as far, if they cross the curve at their ends and middles. They
 * then leave it at the angle k' l^2 / 12: half of that by which the circle through the neighbouring joints
 * misses the tangent, and to the other side. */
static Knot
slanted_knot_at (ShCurve *fit, double before, double t, double after)
{
  Knot knot = knot_at (fit, before, t, after);

  if (before != t && after != t)
    {
      const ShPoint wide = circle_tangent (sh_curve_point (fit, sh_mix (before, t, 0.5)), knot.p,
                                           sh_curve_point (fit, sh_mix (t, after, 0.5)));

      knot.tangent = sh_normalise (sh_lerp (knot.tangent, wide, -0.5));
    }
  return knot;
}

/* The two arcs of equal chord; returns how far they turn. */
static double
biarc (const Knot *start, const Knot *end, ShEdge arcs[2])
{
  const ShPoint chord = sh_sub (end->p, start->p);
  const double in = sh_angle_between (start->tangent, chord), out = sh_angle_between (chord, end->tangent);
  const ShPoint joint = sh_step (sh_lerp (start->p, end->p, 0.5), sh_left (chord), -tan ((in + out) / 4) / 2);

  arcs[0] = (ShEdge){ start->p, joint, tan ((3 * in - out) / 8) };
  arcs[1] = (ShEdge){ joint, end->p, tan ((3 * out - in) / 8) };
  return fabs (in) + fabs (out);
}

static double
largest_distance (ShCurve *fit, const Knot *start, const Knot *end, const ShEdge *edges, int n_edges)
{
  const double scale = SH_SURVEY_STEPS / (fit->to - fit->from);
  const int first = (int) ceil ((start->t - fit->from) * scale + 0.01);
  const int n_surveyed = fit->survey ? (int) ceil ((end->t - fit->from) * scale - 0.01) - first : 0;
  double largest = 0;

  /* Tenths lie close to all the places where a biarc strays most. */
  for (int i = 1 - PROBES; i < n_surveyed || i < 0; i++)
    {
      const ShPoint p = i < 0 ? sh_curve_point (fit, sh_mix (start->t, end->t, -i / (double) PROBES))
                              : fit->survey[first + i];
      double distance = INFINITY;

      for (int k = 0; k < n_edges; k++)
        distance = fmin (distance, sh_edge_distance (&edges[k], p));
      largest = MAX (largest, distance);
    }
  return largest;
}

static gboolean
is_straight (ShCurve *fit, const Knot *start, const Knot *end)
{
  const ShEdge chord = { start->p, end->p, 0 };
  const double length = sh_distance (start->p, end->p);

  return largest_distance (fit, start, end, &chord, 1)
         <= (length <= fit->deviation ? fit->deviation : fmin (fit->noise, FLATNESS * length));
}

static double
load_of (ShCurve *fit, const Knot *start, const Knot *end)
{
  ShEdge arcs[2];
  const double turn = biarc (start, end, arcs) / BIARC_TURN;

  if (turn > 1)
    return is_straight (fit, start, end) ? 1 : turn;
  /* Never zero, so that loads can be shared out. */
  return fmax (turn + DBL_EPSILON, cbrt (largest_distance (fit, start, end, arcs, 2) / fit->deviation));
}

/* FALSE after any error. */
static gboolean
check_length (ShCurve *fit, guint n_biarcs)
{
  if (fit->error == NULL && n_biarcs > MAX_BIARCS)
    g_set_error (&fit->error, SH_ERROR, SH_ERROR_LIMIT,
                 _ ("The curve is too intricate: it needs more than %d arcs."), 2 * MAX_BIARCS);
  return fit->error == NULL;
}

/* Appends START and the knots that the biarc needs before END. */
static void
halve (ShCurve *fit, GArray *knots, Knot start, const Knot *end)
{
  const double middle = sh_mix (start.t, end->t, 0.5);

  start.load = load_of (fit, &start, end);

  const gboolean can_halve = fabs (end->t - start.t) > 1e-14 * (fabs (fit->from) + fabs (fit->to));

  if (!check_length (fit, knots->len / 2))
    return;
  if (start.load <= 1 || (!can_halve && sh_distance (start.p, end->p) <= LONGEST_JUMP * fit->size))
    g_array_append_val (knots, start);
  else if (can_halve)
    {
      const Knot knot = knot_at (fit, start.t, middle, end->t);

      halve (fit, knots, start, &knot);
      halve (fit, knots, knot, end);
    }
  else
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

/* N biarcs with equal shares of the load that OLD has measured. */
static GArray *
spread (ShCurve *fit, GArray *old, guint n)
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
      t[i] = sh_mix (knot (old, at)->t, knot (old, at + 1)->t, (i * share - passed) / knot (old, at)->load);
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

/* Halves the biarcs of ROUGH that do not fit. */
static GArray *
mend (ShCurve *fit, GArray *rough)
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
place_knots (ShCurve *fit, double from, double to)
{
  g_autoptr (GArray) even = g_array_new (FALSE, FALSE, sizeof (Knot));
  const Knot ends[2] = { knot_at (fit, from, from, sh_mix (from, to, 0.125)),
                         knot_at (fit, sh_mix (to, from, 0.125), to, to) };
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
fit_span (ShCurve *fit, ShContour *contour, double from, double to)
{
  g_autoptr (GArray) knots = place_knots (fit, from, to);

  check_length (fit, contour->len / 2 + knots->len);
  for (guint i = 0; i + 1 < knots->len && fit->error == NULL; i++)
    {
      const Knot *start = knot (knots, i), *end = knot (knots, i + 1);
      ShEdge arcs[2];
      const double turn = biarc (start, end, arcs);
      const gboolean may_be_straight = knots->len == 2 || turn < SH_CORNER_TURN || start->load >= 1;

      if (start->load > 1 || (may_be_straight && is_straight (fit, start, end)))
        sh_contour_add (contour, start->p, 0);
      else
        for (int k = 0; k < 2; k++)
          sh_contour_add (contour, arcs[k].a, arcs[k].bulge);
    }
}

static void
fit_between_corners (ShCurve *fit, ShContour *contour)
{
  g_autoptr (GArray) ends = sh_curve_find_spans (fit);

  for (guint i = 0; i + 1 < ends->len && fit->error == NULL; i++)
    fit_span (fit, contour, g_array_index (ends, double, i), g_array_index (ends, double, i + 1));
}

/* The area of a thin curve is spoilt by less than that of a plump one: 1, or less for a thin curve. */
static double
plumpness (const ShCurve *fit)
{
  double area = 0;

  for (int i = 1; i < SH_SURVEY_STEPS; i++)
    area += fabs (sh_orient (fit->survey[0], fit->survey[i], fit->survey[i + 1])) / 2;
  return fmin (1, 10 * area / (fit->size * fit->size));
}

static gboolean
run (ShCurve *fit, ShContour *contour, GError **error)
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
  sh_contour_add (arcs, sh_curve_point (fit, fit->to), 0);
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
  ShPoint survey[SH_SURVEY_STEPS + 1];
  ShCurve fit = { curve, data, from, to, .survey = survey };

  sh_curve_measure (&fit, survey, SH_SURVEY_STEPS);
  fit.deviation = tolerance * fit.size * plumpness (&fit);
  return run (&fit, contour, error);
}

gboolean
sh_fit_smooth (ShContour *contour, ShCurveFunc curve, gpointer data, double from, double to, double deviation,
               GError **error)
{
  ShPoint points[PROBES + 1];
  ShCurve fit = { curve, data, from, to, deviation };

  sh_curve_measure (&fit, points, PROBES);
  return run (&fit, contour, error);
}
