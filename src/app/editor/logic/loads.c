#include "app/editor/logic/loads.h"

#include "app/editor/logic/grid.h"
#include "formulas/section/bending.h"

#include <glib/gi18n.h>

#define AXIS_PULL sh_radians (2.5)
#define FIRST_MOMENT 1e6
/* A new force is a round one that gives about this mean compression, in MPa. */
#define FIRST_STRESS 50

double
sh_snap_moment_angle (const ShProperties *properties, ShPoint offset, gboolean locked)
{
  const ShPoint direction = locked ? sh_locked_direction (offset) : offset;
  const double angle = atan2 (direction.z, direction.y);
  const double axes[] = { 0, properties->alpha };

  for (guint i = 0; i < G_N_ELEMENTS (axes) && !locked; i++)
    {
      const double miss = remainder (angle - axes[i], G_PI_2);

      if (fabs (miss) < AXIS_PULL)
        return angle - miss;
    }
  return sh_radians (round (sh_degrees (angle)));
}

static ShLoadCase *
load_case (ShDocument *document, int index)
{
  if (document->loads->len == 0)
    g_ptr_array_add (document->loads, sh_load_case_new (NULL));
  return sh_document_load (document, MIN (index, (int) document->loads->len - 1));
}

void
sh_edit_turn_moment (ShDocument *document, int index, double angle)
{
  ShLoadCase *load = load_case (document, index);
  const double size = load->My != 0 || load->Mz != 0 ? sh_tidy (hypot (load->My, load->Mz)) : FIRST_MOMENT;
  const ShPoint direction = sh_tidy_point (sh_direction (angle));

  load->My = size * direction.y;
  load->Mz = size * direction.z;
}

void
sh_edit_place_force (ShDocument *document, int index, const ShProperties *properties, ShPoint at)
{
  ShLoadCase *load = load_case (document, index);
  const double size = sqrt (properties->A);
  const ShNormalForces forces = sh_eccentric_force (properties, load->N, at);

  /* On an axis, the round-off in the centroid is no moment. */
  load->My = fabs (forces.My) > 1e-10 * fabs (load->N) * size ? sh_tidy (forces.My) : 0;
  load->Mz = fabs (forces.Mz) > 1e-10 * fabs (load->N) * size ? sh_tidy (forces.Mz) : 0;
}

int
sh_edit_add_force_case (ShDocument *document, const ShProperties *properties, ShBox bounds)
{
  const ShPoint reach = sh_scale (sh_sub (bounds.max, properties->centroid), 0.4);
  const ShPoint offset = sh_point (sh_round_length_below (reach.y, 1), sh_round_length_below (reach.z, 1));
  ShLoadCase *load = sh_load_case_new (_ ("Eccentric force"));
  const int index = document->loads->len;

  load->N = -sh_round_length_below (FIRST_STRESS * properties->A, 1);
  g_ptr_array_add (document->loads, load);
  sh_edit_place_force (document, index, properties, sh_add (properties->centroid, offset));
  return index;
}
