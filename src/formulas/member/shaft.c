/* The force method, with the end's torque as the redundant (docs/theory/members.md). */
#include "formulas/member/shaft.h"

#include "geometry/error.h"

#include <glib/gi18n.h>

typedef struct
{
  const ShShaftSolution *shaft;
  ShShaftCurve curve;
  int span;
} CurveInSpan;

static gboolean
add_torque_stations (ShStations *stations, const GPtrArray *torques, GError **error)
{
  for (guint i = 0; i < torques->len; i++)
    {
      const ShTorque *torque = torques->pdata[i];

      for (int end = 0; end <= torque->distributed; end++)
        {
          const double x = end ? torque->to : torque->x;

          if (!sh_stations_cover (stations, x))
            {
              g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                           _ ("Torque %u lies off the shaft: x = %g mm is outside its length of %g mm."),
                           i + 1, x, sh_stations_length (stations));
              return FALSE;
            }
          sh_stations_add (stations, x);
        }
    }
  return TRUE;
}

static gboolean
place_stations (ShShaftSolution *shaft, const ShShaftStep *steps, int n_steps, GError **error)
{
  double length = 0, x = 0;

  if (n_steps == 0)
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The shaft has no segments."));
      return FALSE;
    }
  for (int i = 0; i < n_steps; i++)
    {
      if (!(steps[i].length > 0))
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("The length of segment %d of the shaft must be greater than zero."), i + 1);
          return FALSE;
        }
      length += steps[i].length;
    }
  shaft->stations = sh_stations_new (length);
  for (int i = 0; i < n_steps; i++)
    sh_stations_add (shaft->stations, x += steps[i].length);
  return TRUE;
}

static void
make_spans (ShShaftSolution *shaft, const ShShaftStep *steps, int n_steps)
{
  const int n = sh_stations_n_spans (shaft->stations);
  double step_end = steps[0].length;

  shaft->spans = g_new0 (ShTwistSpan, n);
  shaft->steps = g_new (ShShaftStep, n);
  shaft->step_of_span = g_new (int, n);
  shaft->twist_at_start = g_new0 (double, n + 1);
  for (int i = 0, step = 0; i < n; i++)
    {
      const double length = sh_span_length (shaft->stations, i);

      while (sh_station (shaft->stations, i) + length / 2 > step_end && step + 1 < n_steps)
        step_end += steps[++step].length;
      shaft->steps[i] = steps[step];
      shaft->step_of_span[i] = step;
      shaft->spans[i] = (ShTwistSpan){ .length = length, .GIt = steps[step].GIt, .EIw = steps[step].EIw };
    }
}

/* Adds TORQUE as a shaft fixed at its start carries it, and returns its resultant. */
static double
add_torque (ShShaftSolution *shaft, ShTorque torque)
{
  const double to = torque.distributed ? torque.to : torque.x;
  const int first = sh_stations_nearest (shaft->stations, MIN (torque.x, to));
  double beyond = torque.distributed ? 0 : torque.Mx;

  for (int i = sh_stations_nearest (shaft->stations, MAX (torque.x, to)) - 1; i >= 0; i--)
    {
      shaft->spans[i].Mx[1] += beyond;
      if (i >= first)
        beyond += torque.Mx * shaft->spans[i].length;
      shaft->spans[i].Mx[0] += beyond;
    }
  return beyond;
}

static void
add_end_torque (ShShaftSolution *shaft, double Mx)
{
  add_torque (shaft, (ShTorque){ .x = sh_stations_length (shaft->stations), .Mx = Mx });
}

/* Twists the shaft from its start under the torques in its spans; returns the twist of its end, or NAN. */
static double
integrate_twist (ShShaftSolution *shaft, ShShaftFixing fixed)
{
  const int n = sh_stations_n_spans (shaft->stations);

  if (!sh_vlasov_solve (shaft->spans, n, fixed != SH_SHAFT_FIXED_END, fixed != SH_SHAFT_FIXED_START))
    return NAN;
  for (int i = 0; i < n; i++)
    shaft->twist_at_start[i + 1] =
        shaft->twist_at_start[i] + sh_twist_span_at (&shaft->spans[i], shaft->spans[i].length).twist;
  return shaft->twist_at_start[n];
}

/* Where a reaction cancels the loads, it leaves round-off that a diagram would magnify. */
static void
drop_round_off (ShShaftSolution *shaft)
{
  const double noise = 1e-13 * fabs (shaft->reactions[1]);

  for (int i = 0; i < sh_stations_n_spans (shaft->stations); i++)
    for (int end = 0; end < 2; end++)
      if (fabs (shaft->spans[i].Mx[end]) < noise)
        shaft->spans[i].Mx[end] = 0;
  if (fabs (shaft->reactions[0]) < noise)
    shaft->reactions[0] = 0;
}

static void
find_reactions (ShShaftSolution *shaft, ShShaftFixing fixed, const GPtrArray *torques)
{
  double total = 0;

  if (fixed == SH_SHAFT_FIXED_BOTH)
    {
      add_end_torque (shaft, 1);
      shaft->flexibility = integrate_twist (shaft, fixed);
      add_end_torque (shaft, -1);
    }
  for (guint i = 0; i < torques->len; i++)
    total += add_torque (shaft, *(ShTorque *) torques->pdata[i]);
  if (fixed == SH_SHAFT_FIXED_BOTH)
    {
      shaft->released_twist = integrate_twist (shaft, fixed);
      shaft->reactions[1] = 0 - shaft->released_twist / shaft->flexibility;
    }
  else if (fixed == SH_SHAFT_FIXED_END)
    shaft->reactions[1] = 0 - total;
  shaft->reactions[0] = 0 - total - shaft->reactions[1];
  add_end_torque (shaft, shaft->reactions[1]);
  drop_round_off (shaft);
}

static double
curve_in_span (double x, gconstpointer data)
{
  const CurveInSpan *where = data;

  return sh_shaft_value (where->shaft, where->curve, where->span, x);
}

static void
draw_diagrams (ShShaftSolution *shaft)
{
  const ShStations *stations = shaft->stations;

  for (int i = 0; i < sh_stations_n_spans (stations); i++)
    for (ShShaftCurve curve = 0; curve < SH_N_SHAFT_CURVES; curve++)
      sh_diagram_add_span (&shaft->diagrams[curve],
                           (ShDiagramSpan){ i, sh_station (stations, i), sh_station (stations, i + 1),
                                            sh_stations_length (stations),
                                            sh_twist_span_decay_length (&shaft->spans[i]) },
                           curve_in_span, &(CurveInSpan){ shaft, curve, i });
}

ShShaftSolution *
sh_shaft_solve (const ShShaftStep *steps, int n_steps, ShShaftFixing fixed, const GPtrArray *torques,
                GError **error)
{
  g_autoptr (ShShaftSolution) shaft = g_new0 (ShShaftSolution, 1);
  double end_twist;

  if (!place_stations (shaft, steps, n_steps, error)
      || !add_torque_stations (shaft->stations, torques, error))
    return NULL;
  make_spans (shaft, steps, n_steps);
  find_reactions (shaft, fixed, torques);
  end_twist = integrate_twist (shaft, fixed);
  if (!isfinite (end_twist))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_SOLVER,
                   _ ("The shaft’s lengths or torques are too large to compute."));
      return NULL;
    }
  for (guint i = 0; fixed == SH_SHAFT_FIXED_END && i < shaft->stations->len; i++)
    shaft->twist_at_start[i] -= end_twist;
  draw_diagrams (shaft);
  return g_steal_pointer (&shaft);
}

void
sh_shaft_solution_free (ShShaftSolution *shaft)
{
  if (shaft == NULL)
    return;
  for (ShShaftCurve curve = 0; curve < SH_N_SHAFT_CURVES; curve++)
    sh_diagram_clear (&shaft->diagrams[curve]);
  g_clear_pointer (&shaft->stations, g_array_unref);
  g_free (shaft->spans);
  g_free (shaft->steps);
  g_free (shaft->step_of_span);
  g_free (shaft->twist_at_start);
  g_free (shaft);
}

double
sh_shaft_value (const ShShaftSolution *shaft, ShShaftCurve curve, int span, double x)
{
  const ShShaftStep *step = &shaft->steps[span];
  const ShTwistState state = sh_twist_span_at (&shaft->spans[span], x - sh_station (shaft->stations, span));
  const double Mt = step->EIw > 0 ? step->GIt * state.theta : state.Mx;

  switch (curve)
    {
    case SH_SHAFT_MX:
      return state.Mx;
    case SH_SHAFT_MT:
      return Mt;
    case SH_SHAFT_TAU:
      return fabs (Mt) / step->Wt;
    case SH_SHAFT_TWIST:
      return sh_degrees (shaft->twist_at_start[span] + state.twist);
    case SH_SHAFT_B:
      return state.B;
    case SH_SHAFT_SIGMA:
      return fabs (state.B) * step->stress_per_bimoment;
    default:
      /* Von Mises, as if both peaks met at one point of the section. */
      return hypot (Mt / step->torque_resistance, step->EIw > 0 ? state.B / step->bimoment_resistance : 0);
    }
}
