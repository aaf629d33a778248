/* Nádai's roof: the exact sand hill where there is one, and else the eikonal solver's
 * (docs/theory/plastic.md). */
#include "formulas/sand-hill/limit-state.h"

/* Whether one law holds throughout, and whether any hardens. */
static gboolean
is_one_law (const ShLimitState *limit, gboolean *any_hardens)
{
  gboolean is_one = TRUE;

  *any_hardens = FALSE;
  for (guint i = 0; i < limit->laws->len; i++)
    if (limit->laws->pdata[i] != NULL)
      {
        is_one &= sh_yield_law_equal (limit->laws->pdata[i], limit->law);
        *any_hardens |= sh_yield_law_is_hardened (limit->laws->pdata[i]);
      }
  return is_one;
}

static gboolean
solve_exactly (ShLimitState *limit, GCancellable *cancellable, GError **error)
{
  limit->hill = sh_sand_hill_new (limit->section, &limit->law->stretch, cancellable, error);
  if (limit->hill == NULL)
    return FALSE;

  const ShHillVolume volume = sh_sand_hill_volume (limit->hill, limit->law);

  limit->torque = volume.torque;
  limit->error = fabs (volume.cover_error);
  return TRUE;
}

/* In one hardened material the depth that has the same rise is smoother than the stress function itself,
 * and so makes a better relief. */
static void
turn_into_depths (ShTriangles *relief, const ShYieldLaw *law)
{
  ShPoint *slopes = relief->records;

  for (int i = 0; i < relief->n_points; i++)
    {
      relief->values[i] = sh_yield_law_depth (law, relief->values[i]);
      slopes[i] = sh_normalise (slopes[i]);
    }
}

static gboolean
solve_numerically (ShLimitState *limit, gboolean is_one, gboolean draft, GCancellable *cancellable,
                   GError **error)
{
  if (!sh_eikonal_solve (limit, draft, cancellable, error))
    return FALSE;
  if (is_one)
    turn_into_depths (limit->relief, limit->law);
  else
    limit->law = limit->unit_law = sh_yield_law_new (1);
  return TRUE;
}

ShLimitState *
sh_limit_state_new (ShSection *section, GPtrArray *laws, gboolean draft, GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (ShLimitState) limit = g_new0 (ShLimitState, 1);
  gboolean hardens;

  limit->section = sh_section_ref (section);
  limit->laws = laws;
  limit->law = laws->pdata[section->edges[0].left];

  const gboolean is_one = is_one_law (limit, &hardens);
  const gboolean is_exact = is_one && !(hardens && section->n_loops > section->n_pieces);

  if (hardens)
    limit->depths = sh_distance_field_new (section, &SH_TRANSFORM_IDENTITY);
  if (is_exact ? solve_exactly (limit, cancellable, error)
               : solve_numerically (limit, is_one, draft, cancellable, error))
    return g_steal_pointer (&limit);
  return NULL;
}

void
sh_limit_state_free (ShLimitState *limit)
{
  g_clear_pointer (&limit->relief, sh_triangles_free);
  g_clear_pointer (&limit->hill, sh_sand_hill_free);
  g_clear_pointer (&limit->ridges, g_ptr_array_unref);
  g_free (limit->plateaus);
  g_clear_pointer (&limit->depths, sh_distance_field_free);
  sh_yield_law_free (limit->unit_law);
  g_ptr_array_unref (limit->laws);
  sh_section_unref (limit->section);
  g_free (limit);
}

double
sh_limit_state_depth (const ShLimitState *limit, ShPoint p)
{
  return limit->depths != NULL ? sh_distance_field_depth (limit->depths, p) : 0;
}

gboolean
sh_limit_state_at (const ShLimitState *limit, ShPoint p, double *height, ShPoint *stress)
{
  const int material = sh_section_material_at (limit->section, p);
  ShPoint slope;

  if (material == SH_VOID)
    return FALSE;

  const ShYieldLaw *law = limit->laws->pdata[material];

  if (limit->hill != NULL)
    *height = sh_yield_law_rise (law, sh_sand_hill_height (limit->hill, p, &slope));
  else
    {
      *height = sh_yield_law_rise (limit->law, sh_triangles_at (limit->relief, p, &slope));
      slope = sh_normalise (sh_yield_law_slope (law, slope));
    }
  *stress = sh_stress_of_gradient (
      sh_yield_law_gradient (law, sh_scale (slope, sh_yield_law_k (law, sh_limit_state_depth (limit, p)))));
  return TRUE;
}

double
sh_limit_state_value (const ShLimitState *limit, ShPoint p)
{
  ShPoint slope;

  return limit->hill != NULL ? sh_sand_hill_height (limit->hill, p, &slope)
                             : sh_triangles_at (limit->relief, p, &slope);
}

double
sh_limit_state_plateau (const ShLimitState *limit, int loop)
{
  if (limit->hill == NULL)
    return limit->plateaus[loop];
  return sh_yield_law_rise (limit->law, sh_sand_hill_plateau (limit->hill, loop));
}

GPtrArray *
sh_limit_state_ridges (const ShLimitState *limit)
{
  return limit->hill != NULL ? sh_sand_hill_ridges (limit->hill) : g_ptr_array_ref (limit->ridges);
}

const ShTriangles *
sh_limit_state_relief (const ShLimitState *limit)
{
  ShTriangles **relief = (ShTriangles **) &limit->relief;

  if (g_once_init_enter (relief))
    g_once_init_leave (relief, sh_sand_hill_relief (limit->hill));
  return *relief;
}
