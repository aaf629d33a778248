#include "formulas/member/beam.h"

#include "formulas/member/beam-loads.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* A value below this share of what the loads could cause is round-off, and is shown as zero. */
#define ROUND_OFF 1e-12

typedef struct
{
  const ShBeamSolution *solution;
  const ShBendingModel *bending;
  ShBeamCurve curve;
  int span;
} CurveInSpan;

static ShCompliance
compliance_of (const ShBeamSection *section)
{
  const ShProperties *properties = section->bending->properties;
  const double factor = 1 / (section->E * properties->I1 * properties->I2);
  const double coupling = fabs (properties->Iyz) > ROUND_OFF * properties->I1 ? -factor * properties->Iyz : 0;

  return (ShCompliance){ { { factor * properties->Iy, coupling }, { coupling, factor * properties->Iz } } };
}

static double
cleaned (const ShBeamSolution *solution, ShBeamCurve curve, double value)
{
  const double arm = curve >= SH_BEAM_MX ? sh_stations_length (solution->stations) : 1;

  return fabs (value) > ROUND_OFF * solution->force_size * arm ? value : 0;
}

static void
find_reactions (ShBeamSolution *solution)
{
  solution->reactions = g_array_new (FALSE, FALSE, sizeof (ShReaction));
  for (int i = 0; i < (int) solution->stations->len; i++)
    {
      const ShLineNode *node = &solution->line[i];
      ShReaction reaction = { .x = sh_station (solution->stations, i) };
      ShLineState before = { 0 };

      if (node->support[0] == SH_SUPPORT_FREE && node->support[1] == SH_SUPPORT_FREE
          && !solution->axial[i].held)
        continue;
      if (i > 0)
        before =
            sh_beam_line_at (node - 1, &solution->compliance, sh_span_length (solution->stations, i - 1));
      for (int p = 0; p < 2; p++)
        {
          const double force =
              before.part[SH_LINE_SHEAR][p] - node->after.part[SH_LINE_SHEAR][p] - node->force[p];
          const double moment =
              before.part[SH_LINE_MOMENT][p] - node->after.part[SH_LINE_MOMENT][p] - node->moment[p];

          if (node->support[p] != SH_SUPPORT_FREE)
            reaction.components[SH_BEAM_VY + p] = force;
          if (node->support[p] == SH_SUPPORT_FIXED)
            reaction.components[SH_BEAM_MZ - p] = p == 0 ? moment : -moment;
        }
      reaction.components[SH_BEAM_N] = solution->axial[i].reaction;
      reaction.components[SH_BEAM_MX] = solution->torsion[i].reaction;
      for (ShBeamCurve curve = 0; curve <= SH_BEAM_MZ; curve++)
        reaction.components[curve] = cleaned (solution, curve, reaction.components[curve]);
      g_array_append_val (solution->reactions, reaction);
    }
}

static gboolean
can_move (const ShBeamSolution *solution, int station)
{
  return MIN (solution->line[station].support[0], solution->line[station].support[1]) == SH_SUPPORT_FREE;
}

/* The deflection at the station SEEN under a force of that SIZE in PLANE at the station LOADED. */
static ShPoint
influence (const ShBeamSolution *solution, int loaded, int plane, double size, int seen)
{
  g_autofree ShLineNode *nodes = g_new0 (ShLineNode, solution->stations->len);

  for (guint i = 0; i < solution->stations->len; i++)
    for (int p = 0; p < 2; p++)
      nodes[i].support[p] = solution->line[i].support[p];
  nodes[loaded].force[plane] = size;
  sh_beam_line_solve (nodes, solution->stations, &solution->compliance);
  return sh_point (nodes[seen].after.part[SH_LINE_DEFLECTION][0],
                   nodes[seen].after.part[SH_LINE_DEFLECTION][1]);
}

static ShTipEllipse
find_tip_ellipse (const ShBeamSolution *solution, const ShBeam *beam)
{
  const int last = sh_stations_n_spans (solution->stations);
  ShTipEllipse tip = { .force = -1 };
  double size = 0;
  int loaded = 0;

  for (guint i = 0; i < beam->forces->len; i++)
    {
      const ShForce *force = beam->forces->pdata[i];
      const int at = sh_stations_nearest (solution->stations, force->x);

      if (!force->distributed && can_move (solution, at) && hypot (force->Fy, force->Fz) > size)
        {
          size = hypot (force->Fy, force->Fz);
          tip.force = (int) i;
          loaded = at;
        }
    }
  if (tip.force < 0)
    return tip;

  const int nearer_end = sh_station (solution->stations, loaded) < beam->length / 2 ? 0 : last;
  const int seen = can_move (solution, nearer_end)          ? nearer_end
                   : can_move (solution, last - nearer_end) ? last - nearer_end
                                                            : loaded;
  const ShPoint a = influence (solution, loaded, 0, size, seen),
                b = influence (solution, loaded, 1, size, seen);
  /* A linear map is a turn plus a reflection; their sizes add and subtract to its singular values. */
  const double turn = hypot (a.y + b.z, a.z - b.y) / 2, reflection = hypot (a.y - b.z, a.z + b.y) / 2;
  const gboolean moves =
      turn + reflection > ROUND_OFF * size * pow (beam->length, 3) * solution->compliance.c[0][0];

  return (
      ShTipEllipse){ moves ? tip.force : -1,  sh_station (solution->stations, seen), a, b, turn + reflection,
                     fabs (turn - reflection) };
}

static double
curve_in_span (double x, gconstpointer data)
{
  const CurveInSpan *where = data;

  return sh_beam_value (where->solution, where->bending, where->curve, where->span, x);
}

static void
draw_diagrams (ShBeamSolution *solution, const ShBendingModel *bending)
{
  const ShStations *stations = solution->stations;

  for (ShBeamCurve curve = 0; curve < SH_N_BEAM_CURVES; curve++)
    for (int i = 0; i < sh_stations_n_spans (stations); i++)
      {
        const ShDiagramSpan span = { i, sh_station (stations, i), sh_station (stations, i + 1),
                                     sh_stations_length (stations), 0 };

        sh_diagram_add_span (&solution->diagrams[curve], span, curve_in_span,
                             &(CurveInSpan){ solution, bending, curve, i });
      }
  solution->critical = sh_extreme_larger (solution->diagrams[SH_BEAM_SIGMA_MAX].peak,
                                          solution->diagrams[SH_BEAM_SIGMA_MIN].peak);
}

ShBeamSolution *
sh_beam_solve (const ShBeam *beam, const ShBeamSection *section, GError **error)
{
  g_autoptr (ShBeamSolution) solution = g_new0 (ShBeamSolution, 1);

  solution->compliance = compliance_of (section);
  solution->shear_centre = section->shear_centre;
  if (!sh_beam_lay_out (solution, beam, section, error))
    return NULL;
  if (!sh_chain_solve (solution->axial, solution->stations))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                   _ ("The beam is a mechanism: no support holds it along x against the force Fx. "
                      "Make one support axial."));
      return NULL;
    }
  if (!sh_chain_solve (solution->torsion, solution->stations)
      || !sh_beam_line_solve (solution->line, solution->stations, &solution->compliance))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_SOLVER,
                   _ ("The beam’s length or loads are too large to compute."));
      return NULL;
    }
  find_reactions (solution);
  solution->tip = find_tip_ellipse (solution, beam);
  draw_diagrams (solution, section->bending);
  return g_steal_pointer (&solution);
}

void
sh_beam_solution_free (ShBeamSolution *solution)
{
  if (solution == NULL)
    return;
  for (ShBeamCurve curve = 0; curve < SH_N_BEAM_CURVES; curve++)
    sh_diagram_clear (&solution->diagrams[curve]);
  g_clear_pointer (&solution->reactions, g_array_unref);
  g_clear_pointer (&solution->stations, g_array_unref);
  g_free (solution->torques);
  g_free (solution->line);
  g_free (solution->axial);
  g_free (solution->torsion);
  g_free (solution);
}

static double
stress_value (const ShBendingModel *bending, ShBeamCurve curve, ShNormalForces forces)
{
  const ShStressPlane plane = sh_stress_plane (bending->properties, forces);

  if (curve == SH_BEAM_UTILISATION)
    return sh_bending_utilisation (bending, &plane);

  const ShStressExtremes extremes = sh_bending_extremes (bending, &plane);

  return curve == SH_BEAM_SIGMA_MAX ? extremes.sigma_max : extremes.sigma_min;
}

double
sh_beam_value (const ShBeamSolution *solution, const ShBendingModel *bending, ShBeamCurve curve, int span,
               double x)
{
  const double s = x - sh_station (solution->stations, span);
  const ShLineState state = sh_beam_line_at (&solution->line[span], &solution->compliance, s);
  const double *u = state.part[SH_LINE_DEFLECTION];
  const double values[] = {
    [SH_BEAM_N] = cleaned (solution, SH_BEAM_N, sh_chain_at (&solution->axial[span], s)),
    [SH_BEAM_VY] = cleaned (solution, SH_BEAM_VY, state.part[SH_LINE_SHEAR][0]),
    [SH_BEAM_VZ] = cleaned (solution, SH_BEAM_VZ, state.part[SH_LINE_SHEAR][1]),
    [SH_BEAM_MX] = cleaned (solution, SH_BEAM_MX, sh_chain_at (&solution->torsion[span], s)),
    [SH_BEAM_MY] = cleaned (solution, SH_BEAM_MY, -state.part[SH_LINE_MOMENT][1]),
    [SH_BEAM_MZ] = cleaned (solution, SH_BEAM_MZ, state.part[SH_LINE_MOMENT][0]),
    [SH_BEAM_V] = u[0],
    [SH_BEAM_W] = u[1],
    [SH_BEAM_F] = hypot (u[0], u[1]),
  };

  if (curve <= SH_BEAM_F)
    return values[curve];
  return stress_value (bending, curve,
                       (ShNormalForces){ values[SH_BEAM_N], values[SH_BEAM_MY], values[SH_BEAM_MZ] });
}
