#include "formulas/member/beam-loads.h"

#include "geometry/error.h"

#include <glib/gi18n.h>

static gboolean
place_supports (ShStations *stations, const ShBeam *beam, GError **error)
{
  for (guint i = 0; i < beam->supports->len; i++)
    {
      const double x = ((ShSupport *) beam->supports->pdata[i])->x;

      if (!sh_stations_cover (stations, x))
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("Support %u lies off the beam: x = %g mm is outside its length of %g mm."), i + 1,
                       x, beam->length);
          return FALSE;
        }
      sh_stations_add (stations, x);
    }
  return TRUE;
}

static gboolean
place_forces (ShStations *stations, const ShBeam *beam, GError **error)
{
  for (guint i = 0; i < beam->forces->len; i++)
    {
      const ShForce *force = beam->forces->pdata[i];
      const double to = force->distributed ? force->to : force->x;

      if (!sh_stations_cover (stations, force->x) || !sh_stations_cover (stations, to))
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("Load %u lies off the beam: x = %g mm is outside its length of %g mm."), i + 1,
                       sh_stations_cover (stations, to) ? force->x : to, beam->length);
          return FALSE;
        }
      sh_stations_add (stations, force->x);
      sh_stations_add (stations, to);
    }
  return TRUE;
}

static gboolean
holds_twist (const ShLineNode *node)
{
  return MAX (node->support[0], node->support[1]) == SH_SUPPORT_FIXED
         || MIN (node->support[0], node->support[1]) == SH_SUPPORT_PINNED;
}

/* A clamp or a fork holds the twist; if the beam has neither, every support does. */
static void
apply_supports (ShBeamSolution *solution, const ShBeam *beam)
{
  gboolean twist_held = FALSE;

  for (guint i = 0; i < beam->supports->len; i++)
    {
      const ShSupport *support = beam->supports->pdata[i];
      const int at = sh_stations_nearest (solution->stations, support->x);
      ShLineNode *node = &solution->line[at];

      node->support[0] = MAX (node->support[0], support->xy);
      node->support[1] = MAX (node->support[1], support->xz);
      solution->axial[at].held |= support->axial;
      solution->torsion[at].held = holds_twist (node);
      twist_held |= holds_twist (node);
    }
  for (guint i = 0; !twist_held && i < solution->stations->len; i++)
    solution->torsion[i].held =
        MAX (solution->line[i].support[0], solution->line[i].support[1]) != SH_SUPPORT_FREE;
}

static gboolean
check_plane (const ShBeamSolution *solution, int plane, GError **error)
{
  const char *name = plane == 0 ? "xy" : "xz";
  int restraints = 0;
  double x = 0;

  for (guint i = 0; i < solution->stations->len; i++)
    if (solution->line[i].support[plane] != SH_SUPPORT_FREE)
      {
        restraints += solution->line[i].support[plane] == SH_SUPPORT_FIXED ? 2 : 1;
        x = sh_station (solution->stations, (int) i);
      }
  if (restraints == 0)
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                 _ ("The beam is a mechanism: no support holds it in the %s plane. Fix one, or pin two."),
                 name);
  else if (restraints == 1)
    g_set_error (
        error, SH_ERROR, SH_ERROR_INPUT,
        _ ("The beam is a mechanism: in the %s plane it can turn about its only support, at x = %g mm. "
           "Fix that support, or add another."),
        name, x);
  return restraints > 1;
}

static double
torque_of (const ShForce *force, ShPoint shear_centre)
{
  if (!force->has_at || !isfinite (shear_centre.y))
    return 0;
  return sh_cross (sh_sub (force->at, shear_centre), sh_point (force->Fy, force->Fz));
}

static void
apply_point_force (ShBeamSolution *solution, const ShForce *force, double torque,
                   const ShProperties *properties)
{
  const int at = sh_stations_nearest (solution->stations, force->x);
  const ShNormalForces eccentric =
      sh_eccentric_force (properties, force->Fx, force->has_at ? force->at : properties->centroid);
  ShLineNode *node = &solution->line[at];

  node->force[0] += force->Fy;
  node->force[1] += force->Fz;
  node->moment[0] += force->Mz + eccentric.Mz;
  node->moment[1] -= force->My + eccentric.My;
  solution->axial[at].load += force->Fx;
  solution->torsion[at].load += torque;
}

static void
apply_line_load (ShBeamSolution *solution, const ShForce *force, double torque)
{
  const int end = sh_stations_nearest (solution->stations, MAX (force->x, force->to));

  for (int i = sh_stations_nearest (solution->stations, MIN (force->x, force->to)); i < end; i++)
    {
      solution->line[i].q[0] += force->Fy;
      solution->line[i].q[1] += force->Fz;
      solution->torsion[i].load_per_length += torque;
    }
}

static double
size_of (const ShForce *force, double length)
{
  if (force->distributed)
    return hypot (force->Fy, force->Fz) * fabs (force->to - force->x);
  return fabs (force->Fx) + hypot (force->Fy, force->Fz) + hypot (force->My, force->Mz) / length;
}

gboolean
sh_beam_lay_out (ShBeamSolution *solution, const ShBeam *beam, const ShBeamSection *section, GError **error)
{
  if (!(beam->length > 0))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The beam’s length must be greater than zero."));
      return FALSE;
    }
  solution->stations = sh_stations_new (beam->length);
  if (!place_supports (solution->stations, beam, error) || !place_forces (solution->stations, beam, error))
    return FALSE;

  solution->line = g_new0 (ShLineNode, solution->stations->len);
  solution->axial = g_new0 (ShChainNode, solution->stations->len);
  solution->torsion = g_new0 (ShChainNode, solution->stations->len);
  solution->torques = g_new0 (double, beam->forces->len);
  apply_supports (solution, beam);
  for (guint i = 0; i < beam->forces->len; i++)
    {
      const ShForce *force = beam->forces->pdata[i];

      solution->force_size = MAX (solution->force_size, size_of (force, beam->length));
      solution->torques[i] = torque_of (force, section->shear_centre);
      if (force->distributed)
        apply_line_load (solution, force, solution->torques[i]);
      else
        apply_point_force (solution, force, solution->torques[i], section->bending->properties);
    }
  return check_plane (solution, 0, error) && check_plane (solution, 1, error);
}
