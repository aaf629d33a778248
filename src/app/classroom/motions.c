#include "app/classroom/motions.h"

#include <glib/gi18n.h>

/* A section with no load of the kind gets one that causes about this stress, in MPa. */
#define STAND_IN_STRESS 100.0

static void
turn_moment (ShLoadCase *load, const ShResult *outline, double phase)
{
  const ShProperties *properties = &outline->properties;
  ShPoint moment = sh_point (load->My, load->Mz);

  if (sh_norm (moment) == 0)
    moment.y = STAND_IN_STRESS * sqrt (properties->I2 * properties->A) / 2;
  moment = sh_rotate (moment, 2 * G_PI * phase);
  load->My = moment.y;
  load->Mz = moment.z;
}

/* The point that lies the share PHASE of the way round a closed polygon. */
static ShPoint
point_round (const GArray *polygon, double phase)
{
  const ShPoint *points = (const ShPoint *) polygon->data;
  const guint n = polygon->len;
  double left = 0;

  for (guint i = 0; i < n; i++)
    left += phase * sh_distance (points[i], points[(i + 1) % n]);
  for (guint i = 0; i < n; i++)
    {
      const double side = sh_distance (points[i], points[(i + 1) % n]);

      if (left < side)
        return sh_lerp (points[i], points[(i + 1) % n], left / side);
      left -= side;
    }
  return points[0];
}

static void
walk_round_kern (ShLoadCase *load, const ShResult *outline, double phase)
{
  const double force = load->N != 0 ? load->N : -STAND_IN_STRESS * outline->properties.A / 2;
  ShNormalForces forces;

  if (outline->kern->len == 0)
    return;
  forces = sh_eccentric_force (&outline->properties, force, point_round (outline->kern, phase));
  load->N = forces.N;
  load->My = forces.My;
  load->Mz = forces.Mz;
}

const ShMotion sh_motions[] = {
  { "moment", N_ ("The moment turning"), "bending", NULL, 12, FALSE, turn_moment },
  { "kern", N_ ("A force round the kern"), "bending", "kern", 14, FALSE, walk_round_kern },
  { "twist", N_ ("The bar twisting"), "bar-3d", NULL, 2.5, TRUE },
  { "sand", N_ ("Sand piling up"), "heap-3d", NULL, 6, FALSE },
  { "yield", N_ ("Yield spreading"), "yield", .action = "win.play-yield" },
  { NULL },
};

const ShMotion *
sh_motion_find (const char *id)
{
  for (const ShMotion *motion = sh_motions; motion->id != NULL; motion++)
    if (g_strcmp0 (motion->id, id) == 0)
      return motion;
  return NULL;
}
