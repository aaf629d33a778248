/* The mean stresses that stand in for the unbounded ones at singular corners. */
#include "fem/solution.h"
#include "geometry/quadrature.h"

/* The sums over one mean's stretch, along the contour (y) and across it (z). */
typedef struct
{
  double length;
  ShPoint stresses[SH_N_LOADS];
} MeanSum;

/* Along the contour the warping's stress sums to a difference of two of its values, which converges far
 * faster at a corner than the slope of Prandtl's function does. */
static void
add_to_mean (const ShSolution *solution, ShSide side, const ShBlend *blend, double from, double to,
             MeanSum *sum)
{
  const ShGaussRule *rule = sh_gauss_rule (SH_DEGREE / 2 + 1);

  for (int q = 0; q < rule->n; q++)
    {
      ShBasis basis;
      ShState state;

      sh_basis_init (&basis, sh_barycentric_on_side (side.side, from + (to - from) * rule->t[q]));
      sh_solution_state (solution, side.cell, blend, &basis, &state);
      state.tau[SH_WARPING] = sh_scale (state.tau[SH_WARPING], solution->twist);

      const ShPoint step =
          sh_scale (sh_mapped_along (&state.mapped, side.side), rule->weight[q] * fabs (to - from));
      const gboolean is_free = solution->mesh->cells[side.cell].neighbours[side.side] == SH_NONE;

      sum->length += sh_norm (step);
      for (int load = 0; load < SH_N_LOADS; load++)
        {
          sum->stresses[load].y += sh_dot (step, state.tau[load]);
          sum->stresses[load].z += is_free ? 0 : sh_cross (step, state.tau[load]);
        }
    }
}

/* END is 0 for the stretch at the start of the side's segment, and 1 for that at its end. */
static void
add_side_to_mean (ShSolution *solution, ShSide side, int end, MeanSum *sums)
{
  const ShCell *cell = &solution->mesh->cells[side.cell];
  const ShStretch *stretch = &solution->corners->stretches[cell->segments[side.side]][end];
  const int near_corner = end == 0 ? sh_after (side.side) : sh_before (side.side);
  const double near = sh_distance (sh_cell_point (solution->mesh, side.cell, near_corner), stretch->end);
  const double far =
      sh_distance (sh_cell_point (solution->mesh, side.cell, 3 - side.side - near_corner), stretch->end);
  ShBlend blend;

  if (near >= stretch->chord || far <= near)
    return;

  const double share = MIN (1, (stretch->chord - near) / (far - near));

  sh_triangulation_blend (solution->mesh, side.cell, &blend);
  add_to_mean (solution, side, &blend, end, end == 0 ? share : 1 - share, &sums[stretch->mean]);
  if (cell->sites[near_corner] == g_array_index (solution->corners->means, ShMean, stretch->mean).site)
    solution->samples[solution->first_mean + stretch->mean] =
        solution->samples[solution->cell_samples[side.cell][near_corner]];
}

void
sh_solution_sample_means (ShSolution *solution)
{
  const GArray *means = solution->corners->means;
  g_autofree MeanSum *sums = g_new0 (MeanSum, means->len);

  solution->first_mean = solution->n_samples;
  solution->n_samples += (int) means->len;
  for (int sample = solution->first_mean; sample < solution->n_samples; sample++)
    {
      solution->samples[sample] = solution->samples[0];
      solution->exposures[sample] = 1;
    }
  for (int cell = 0; cell < solution->mesh->n_cells && means->len > 0; cell++)
    for (int side = 0; side < 3; side++)
      for (int end = 0; end < 2 && solution->mesh->cells[cell].segments[side] != SH_NONE; end++)
        add_side_to_mean (solution, (ShSide){ cell, side }, end, sums);
  for (guint i = 0; i < means->len; i++)
    for (int load = 0; load < SH_N_LOADS && sums[i].length > 0; load++)
      {
        const ShPoint tangent = g_array_index (means, ShMean, i).tangent;
        const ShPoint mean = sh_scale (sums[i].stresses[load], 1 / sums[i].length);

        *sh_load_stress (&solution->samples[solution->first_mean + i], load) =
            sh_step (sh_scale (tangent, mean.y), sh_left (tangent), mean.z);
      }
}
