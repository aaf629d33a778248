#include "formulas/plastic/roof.h"

#include "formulas/plastic/eikonal.h"

/* Whether one law holds throughout, and whether any hardens. */
static gboolean
is_one_law (const ShRoof *roof, gboolean *any_hardens)
{
  gboolean is_one = TRUE;

  *any_hardens = FALSE;
  for (guint i = 0; i < roof->laws->len; i++)
    if (roof->laws->pdata[i] != NULL)
      {
        is_one &= sh_yield_law_equal (roof->laws->pdata[i], roof->law);
        *any_hardens |= sh_yield_law_is_hardened (roof->laws->pdata[i]);
      }
  return is_one;
}

static gboolean
solve_exactly (ShRoof *roof, GCancellable *cancellable, GError **error)
{
  roof->hill = sh_sand_hill_new (roof->section, &roof->law->stretch, cancellable, error);
  if (roof->hill == NULL)
    return FALSE;

  const ShHillVolume volume = sh_sand_hill_volume (roof->hill, roof->law);

  roof->torque = volume.torque;
  roof->error = fabs (volume.cover_error);
  return TRUE;
}

/* In one hardened material the depth that has the same rise is smoother than the stress function itself,
 * and so makes a better relief. */
static void
turn_into_depths (ShRelief *relief, const ShYieldLaw *law)
{
  for (guint i = 0; i < relief->points->len; i++)
    {
      double *value = &g_array_index (relief->values, double, i);
      ShPoint *slope = &g_array_index (relief->slopes, ShPoint, i);

      *value = sh_yield_law_depth (law, *value);
      *slope = sh_normalise (*slope);
    }
}

static gboolean
solve_numerically (ShRoof *roof, gboolean is_one, gboolean draft, GCancellable *cancellable, GError **error)
{
  roof->eikonal = sh_eikonal_solve (roof->section, roof->laws, roof->depths, draft, cancellable, error);
  if (roof->eikonal == NULL)
    return FALSE;
  if (is_one)
    turn_into_depths (roof->eikonal->relief, roof->law);
  else
    roof->law = roof->unit_law = sh_yield_law_new (1);
  roof->torque = roof->eikonal->torque;
  roof->error = roof->eikonal->error;
  return TRUE;
}

ShRoof *
sh_roof_new (ShSection *section, GPtrArray *laws, gboolean draft, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShRoof) roof = g_new0 (ShRoof, 1);
  gboolean hardens;

  roof->section = sh_section_ref (section);
  roof->laws = laws;
  roof->law = laws->pdata[section->edges[0].left];

  const gboolean is_one = is_one_law (roof, &hardens);
  const gboolean is_exact = is_one && !(hardens && section->n_loops > section->n_pieces);

  if (hardens)
    roof->depths = sh_footing_new (section, &SH_TRANSFORM_IDENTITY);
  if (is_exact ? solve_exactly (roof, cancellable, error)
               : solve_numerically (roof, is_one, draft, cancellable, error))
    return g_steal_pointer (&roof);
  return NULL;
}

void
sh_roof_free (ShRoof *roof)
{
  g_clear_pointer (&roof->relief, sh_relief_free);
  g_clear_pointer (&roof->hill, sh_sand_hill_free);
  g_clear_pointer (&roof->eikonal, sh_eikonal_free);
  g_clear_pointer (&roof->depths, sh_footing_free);
  sh_yield_law_free (roof->unit_law);
  g_ptr_array_unref (roof->laws);
  sh_section_unref (roof->section);
  g_free (roof);
}

double
sh_roof_depth (const ShRoof *roof, ShPoint p)
{
  return roof->depths != NULL ? sh_footing_depth (roof->depths, p) : 0;
}

gboolean
sh_roof_at (const ShRoof *roof, ShPoint p, double *height, ShPoint *stress)
{
  const int material = sh_section_material_at (roof->section, p);
  ShPoint slope;

  if (material == SH_VOID)
    return FALSE;

  const ShYieldLaw *law = roof->laws->pdata[material];

  if (roof->hill != NULL)
    *height = sh_yield_law_rise (law, sh_sand_hill_height (roof->hill, p, &slope));
  else
    {
      *height = sh_yield_law_rise (roof->law, sh_relief_at (roof->eikonal->relief, p, &slope));
      slope = sh_normalise (sh_yield_law_slope (law, slope));
    }
  *stress = sh_stress_of_gradient (
      sh_yield_law_gradient (law, sh_scale (slope, sh_yield_law_k (law, sh_roof_depth (roof, p)))));
  return TRUE;
}

double
sh_roof_value (const ShRoof *roof, ShPoint p)
{
  ShPoint slope;

  return roof->hill != NULL ? sh_sand_hill_height (roof->hill, p, &slope)
                            : sh_relief_at (roof->eikonal->relief, p, &slope);
}

double
sh_roof_plateau (const ShRoof *roof, int loop)
{
  if (roof->hill == NULL)
    return roof->eikonal->plateaus[loop];
  return sh_yield_law_rise (roof->law, sh_sand_hill_plateau (roof->hill, loop));
}

GPtrArray *
sh_roof_ridges (const ShRoof *roof)
{
  return roof->hill != NULL ? sh_sand_hill_ridges (roof->hill) : g_ptr_array_ref (roof->eikonal->ridges);
}

const ShRelief *
sh_roof_relief (const ShRoof *roof)
{
  ShRelief **relief = (ShRelief **) &roof->relief;

  if (roof->hill == NULL)
    return roof->eikonal->relief;
  if (g_once_init_enter (relief))
    g_once_init_leave (relief, sh_sand_hill_relief (roof->hill));
  return *relief;
}
