/* Samples the fields at the nodes, for the search of peaks, and judges the stresses on the way: the two
 * torsion stresses should agree, and the others should cross no free side and leap across none. */
#include "fem/solution.h"
#include "geometry/quadrature.h"

/* Next to a kink of more than this, in radians, no mesh gives a clean stress, and none is asked for. */
#define KINK 1e-3

typedef struct
{
  ShSolution *solution;
  ShCellError *errors;
  int *of_node; /* 1 + the sample of each rim node */
  guint8 *hidden;
} Sampler;

static ShPoint *
stress_of (ShUnitFields *fields, int load)
{
  return load == 0 ? &fields->tau_mx : load == 1 ? &fields->tau_vy : &fields->tau_vz;
}

static void
raise_to (float *most, double value)
{
  *most = MAX (*most, (float) value);
}

static gboolean
is_by_kink (const ShTriangulation *mesh, const ShCell *cell, ShBarycentric at)
{
  for (int i = 0; i < 3; i++)
    if (at.of[i] > 0.51 && mesh->sites[cell->sites[i]].kink > KINK)
      return TRUE;
  return FALSE;
}

/* FACING holds the fields that the neighbour has at this node, if it came first. */
static void
judge_side_node (Sampler *sampler, ShSide side, const ShState *state, ShUnitFields *facing)
{
  const int neighbour = sampler->solution->mesh->cells[side.cell].neighbours[side.side];
  const ShPoint by_weight[] = { { 0, 0 }, state->mapped.d1, state->mapped.d2 };
  const ShPoint along =
      sh_normalise (sh_sub (by_weight[sh_before (side.side)], by_weight[sh_after (side.side)]));
  float *residuals = sampler->errors[side.cell].residuals;

  raise_to (&residuals[0],
            sampler->solution->twist * sh_distance (state->tau[SH_WARPING], state->tau[SH_PRANDTL]));
  for (int load = 1; load < SH_N_LOADS; load++)
    if (neighbour == SH_NONE)
      raise_to (&residuals[load], fabs (sh_cross (along, state->tau[load])));
    else if (facing != NULL)
      {
        const double leap = fabs (sh_cross (along, sh_sub (state->tau[load], *stress_of (facing, load)))) / 2;

        raise_to (&residuals[load], leap);
        raise_to (&sampler->errors[neighbour].residuals[load], leap);
      }
}

static void
sample_node (Sampler *sampler, int index, const ShBlend *blend, int node, int *shared)
{
  ShSolution *solution = sampler->solution;
  const ShCell *cell = &solution->mesh->cells[index];
  const ShBasis *basis = &sh_element ()->nodes[node];
  ShUnitFields *earlier = *shared > 0 ? &solution->samples[*shared - 1] : NULL;
  const gboolean is_new = earlier == NULL || earlier->material != cell->material;
  const int sample = solution->cell_samples[index][node] = is_new ? solution->n_samples++ : *shared - 1;
  ShState state;

  if (node < 3 && !is_new)
    {
      /* A site on the contour is hidden or not as the contour is there. */
      if (cell->segments[sh_after (node)] != SH_NONE)
        sampler->hidden[sample] = sh_corners_hide (solution->corners, cell, basis->at, blend->corners[node]);
      return;
    }
  sh_solution_state (solution, index, blend, basis, &state);
  if (is_new)
    {
      sh_solution_unit_fields (solution, index, &state, &solution->samples[sample]);
      sampler->hidden[sample] = sh_corners_hide (solution->corners, cell, basis->at, state.mapped.p);
      *shared = sample + 1;
    }
  if (node >= 3 && node < SH_RIM_NODES && !sampler->hidden[sample]
      && !is_by_kink (solution->mesh, cell, basis->at))
    judge_side_node (sampler, (ShSide){ index, (node - 3) / SH_SIDE_NODES }, &state, earlier);
}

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

      const ShPoint by_weight[] = { { 0, 0 }, state.mapped.d1, state.mapped.d2 };
      const ShPoint step =
          sh_scale (sh_sub (by_weight[sh_before (side.side)], by_weight[sh_after (side.side)]),
                    rule->weight[q] * fabs (to - from));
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

static void
sample_means (ShSolution *solution)
{
  const GArray *means = solution->corners->means;
  g_autofree MeanSum *sums = g_new0 (MeanSum, means->len);

  solution->first_mean = solution->n_samples;
  solution->n_samples += (int) means->len;
  for (int sample = solution->first_mean; sample < solution->n_samples; sample++)
    solution->samples[sample] = solution->samples[0];
  for (int cell = 0; cell < solution->mesh->n_cells && means->len > 0; cell++)
    for (int side = 0; side < 3; side++)
      for (int end = 0; end < 2 && solution->mesh->cells[cell].segments[side] != SH_NONE; end++)
        add_side_to_mean (solution, (ShSide){ cell, side }, end, sums);
  for (guint i = 0; i < means->len; i++)
    for (int load = 0; load < SH_N_LOADS && sums[i].length > 0; load++)
      {
        const ShPoint tangent = g_array_index (means, ShMean, i).tangent;
        const ShPoint mean = sh_scale (sums[i].stresses[load], 1 / sums[i].length);

        *stress_of (&solution->samples[solution->first_mean + i], load) =
            sh_step (sh_scale (tangent, mean.y), sh_left (tangent), mean.z);
      }
}

static void
find_levels (ShSolution *solution, ShCellError *errors)
{
  g_autofree float *levels = g_new (float, solution->n_samples);

  for (int load = 0; load < SH_N_LOADS; load++)
    {
      float peak = 0;

      for (int sample = 0; sample < solution->n_samples; sample++)
        raise_to (&peak, levels[sample] = (float) sh_norm (*stress_of (&solution->samples[sample], load)));
      solution->peaks[load] = peak;
      for (int cell = 0; cell < solution->mesh->n_cells; cell++)
        for (int node = 0; node < SH_RIM_NODES; node++)
          raise_to (&errors[cell].levels[load], levels[solution->cell_samples[cell][node]]);
    }
}

/* Room for the rim nodes, the inner ones, the means, and second samples where materials meet. */
static int
count_samples (const ShSolution *solution, const ShNumbering *numbering)
{
  const ShTriangulation *mesh = solution->mesh;
  const ShSection *section = mesh->section;
  const gboolean is_composite = section->edges[section->n_edges - 1].right != SH_VOID;

  return (int) solution->corners->means->len
         + (is_composite ? mesh->n_cells * SH_NODES
                         : numbering->n_nodes + mesh->n_cells * (SH_NODES - SH_RIM_NODES));
}

void
sh_solution_sample (ShSolution *solution, const ShNumbering *numbering, ShCellError *errors)
{
  const int most = count_samples (solution, numbering);
  g_autofree int *of_node = g_new0 (int, numbering->n_nodes);
  g_autofree guint8 *hidden = g_new (guint8, most);
  Sampler sampler = { solution, errors, of_node, hidden };

  solution->n_samples = 0;
  solution->samples = g_new (ShUnitFields, most);
  solution->cell_samples = g_malloc_n (solution->mesh->n_cells, sizeof *solution->cell_samples);
  for (int cell = 0; cell < solution->mesh->n_cells; cell++)
    {
      ShBlend blend;

      sh_triangulation_blend (solution->mesh, cell, &blend);
      for (int node = 0; node < SH_NODES; node++)
        sample_node (&sampler, cell, &blend, node,
                     node < SH_RIM_NODES ? &of_node[numbering->of_cell[cell][node]] : &(int){ 0 });
    }
  for (int sample = 0; sample < solution->n_samples; sample++)
    for (int load = 0; load < SH_N_LOADS && hidden[sample]; load++)
      *stress_of (&solution->samples[sample], load) = sh_point (0, 0);
  sample_means (solution);
  find_levels (solution, errors);
}
