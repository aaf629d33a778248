#include "formulas/plastic/roof.h"

ShRoof *
sh_roof_new (ShSection *section, GPtrArray *laws, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShRoof) roof = g_new0 (ShRoof, 1);

  roof->section = sh_section_ref (section);
  roof->laws = laws;
  roof->law = laws->pdata[section->edges[0].left];
  roof->hill = sh_sand_hill_new (section, &roof->law->stretch, cancellable, error);
  if (roof->hill == NULL)
    return NULL;

  const ShHillVolume volume = sh_sand_hill_volume (roof->hill, roof->law);

  roof->torque = volume.torque;
  roof->error = fabs (volume.cover_error);
  return g_steal_pointer (&roof);
}

void
sh_roof_free (ShRoof *roof)
{
  g_clear_pointer (&roof->relief, sh_relief_free);
  g_clear_pointer (&roof->hill, sh_sand_hill_free);
  g_ptr_array_unref (roof->laws);
  sh_section_unref (roof->section);
  g_free (roof);
}

GPtrArray *
sh_roof_ridges (const ShRoof *roof)
{
  return sh_sand_hill_ridges (roof->hill);
}

gboolean
sh_roof_at (const ShRoof *roof, ShPoint p, double *height, ShPoint *stress)
{
  if (sh_section_material_at (roof->section, p) == SH_VOID)
    return FALSE;

  ShPoint slope;
  const double depth = sh_sand_hill_height (roof->hill, p, &slope);

  *height = sh_yield_law_rise (roof->law, depth);
  *stress = sh_stress_of_gradient (
      sh_yield_law_gradient (roof->law, sh_scale (slope, sh_yield_law_k (roof->law, depth))));
  return TRUE;
}

double
sh_roof_plateau (const ShRoof *roof, int loop)
{
  return sh_yield_law_rise (roof->law, sh_sand_hill_plateau (roof->hill, loop));
}

const ShRelief *
sh_roof_relief (const ShRoof *roof)
{
  ShRelief **relief = (ShRelief **) &roof->relief;

  if (g_once_init_enter (relief))
    g_once_init_leave (relief, sh_sand_hill_relief (roof->hill));
  return *relief;
}
