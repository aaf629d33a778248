/* Isoparametric P2 triangles with three Gauss points, for the Haar–Kármán principle
 * (docs/theory/plastic.md). */
#include "fem/plastic/model.h"

#include "fem/cholesky.h"
#include "fem/plastic/layered-mesh.h"

/* A curved element that is squeezed to less than this share of its straight area is made straight. */
#define LEAST_SQUEEZE 0.25
#define SAMPLE_LINES 4

static void
gauss_place (int point, double l[3])
{
  for (int i = 0; i < 3; i++)
    l[i] = i == point ? 2.0 / 3 : 1.0 / 6;
}

/* Returns the Gauss point's area over that which it has in the straight triangle. */
static double
map_point (const ShPoint points[SH_P2_NODES], int index, ShGaussPoint *point)
{
  static const ShPoint by_weight[3] = { { -1, -1 }, { 1, 0 }, { 0, 1 } };
  ShPoint local[SH_P2_NODES], d1 = { 0, 0 }, d2 = { 0, 0 };
  double l[3], shapes[SH_P2_NODES];

  gauss_place (index, l);
  sh_p2_shapes (l, shapes);
  point->p = points[0];
  for (int i = 0; i < 3; i++)
    {
      local[i] = sh_scale (by_weight[i], 4 * l[i] - 1);
      local[3 + i] = sh_step (sh_scale (by_weight[sh_after (i)], 4 * l[sh_before (i)]),
                              by_weight[sh_before (i)], 4 * l[sh_after (i)]);
    }
  for (int a = 1; a < SH_P2_NODES; a++)
    {
      point->p = sh_step (point->p, sh_sub (points[a], points[0]), shapes[a]);
      d1 = sh_step (d1, sh_sub (points[a], points[0]), local[a].y);
      d2 = sh_step (d2, sh_sub (points[a], points[0]), local[a].z);
    }

  const double jacobian = sh_cross (d1, d2);

  for (int a = 0; a < SH_P2_NODES; a++)
    point->gradients[a] =
        sh_scale (sh_left (sh_sub (sh_scale (d1, local[a].z), sh_scale (d2, local[a].y))), 1 / jacobian);
  point->area = jacobian / 6;
  return jacobian / sh_orient (points[0], points[1], points[2]);
}

static void
map_element (ShGaussPoint *gauss, ShPoint points[SH_P2_NODES])
{
  double squeeze = INFINITY;

  for (int s = 0; s < SH_P2_POINTS; s++)
    squeeze = fmin (squeeze, map_point (points, s, &gauss[s]));
  if (squeeze > LEAST_SQUEEZE)
    return;
  for (int i = 0; i < 3; i++)
    points[3 + i] = sh_lerp (points[sh_after (i)], points[sh_before (i)], 0.5);
  for (int s = 0; s < SH_P2_POINTS; s++)
    map_point (points, s, &gauss[s]);
}

/* The mean over the third of the element that a Gauss point stands for, so that no thin layer is missed.
 * That third is a quadrilateral, and is sampled along lines across which k is integrated exactly. */
static double
gauss_k (const ShYieldLaw *law, const double depths[SH_P2_NODES], int point)
{
  const double corner = depths[point], centre = (depths[3] + depths[4] + depths[5]) / 3;
  const gboolean along_before =
      fabs (depths[3 + sh_before (point)] - corner) > fabs (depths[3 + sh_after (point)] - corner);
  const double steep = depths[3 + (along_before ? sh_before (point) : sh_after (point))];
  const double level = depths[3 + (along_before ? sh_after (point) : sh_before (point))];
  double sum = 0;

  for (int i = 0; i < SAMPLE_LINES; i++)
    {
      const double share = (i + 0.5) / SAMPLE_LINES;
      const double from = corner + share * (level - corner), to = steep + share * (centre - steep);

      sum += fabs (to - from) > 1e-6 * to
                 ? (sh_yield_law_rise (law, to) - sh_yield_law_rise (law, from)) / (to - from)
                 : sh_yield_law_k (law, to);
    }
  return sum / SAMPLE_LINES;
}

void
sh_p2_nodes (const ShLattice *lattice, int triangle, int nodes[SH_P2_NODES])
{
  for (int side = 0; side < 3; side++)
    {
      nodes[sh_after (side)] = *sh_lattice_side_slot (lattice, triangle, side, 0);
      nodes[3 + side] = *sh_lattice_side_slot (lattice, triangle, side, lattice->order / 2);
    }
}

/* One unknown for each inner node, and one for each hole. */
static int *
number_nodes (const ShLattice *lattice, const ShSection *section, int *n_unknowns)
{
  g_autofree int *of_loop = g_new (int, section->n_loops);
  int *numbers = g_new (int, lattice->n_nodes);

  *n_unknowns = 0;
  for (int i = 0; i < section->n_loops; i++)
    of_loop[i] = section->loops[i].is_hole ? (*n_unknowns)++ : SH_FIXED;
  for (int i = 0; i < lattice->n_nodes; i++)
    numbers[i] = lattice->loops[i] >= 0 ? of_loop[lattice->loops[i]] : (*n_unknowns)++;
  return numbers;
}

static void
add_torques (ShTwistModel *model, const ShGaussPoint *point, int index)
{
  double l[3], shapes[SH_P2_NODES];

  gauss_place (index, l);
  sh_p2_shapes (l, shapes);
  for (int a = 0; a < SH_P2_NODES; a++)
    if (point->unknowns[a] >= 0)
      model->torques[point->unknowns[a]] += 2 * point->area * shapes[a];
}

static void
build_elements (ShTwistModel *model, const ShLimitState *limit, const ShMesh *mesh, const double *moduli)
{
  g_autoptr (ShLattice) lattice = sh_lattice_new (limit->section, mesh, 2, FALSE);
  g_autofree int *numbers = number_nodes (lattice, limit->section, &model->pattern.n);

  model->torques = g_new0 (double, model->pattern.n);
  for (int i = 0, hole = 0; i < limit->section->n_loops; i++)
    if (limit->section->loops[i].is_hole)
      model->torques[hole++] = 2 * limit->section->loops[i].area;
  for (int t = 0; t < mesh->n_triangles; t++)
    {
      ShGaussPoint *gauss = model->points + SH_P2_POINTS * t;
      int *unknowns = model->pattern.unknowns + SH_P2_NODES * t;
      const int material = sh_layered_material (limit, &mesh->triangles[t]);
      ShPoint points[SH_P2_NODES];
      double depths[SH_P2_NODES];
      int nodes[SH_P2_NODES];

      sh_p2_nodes (lattice, t, nodes);
      for (int a = 0; a < SH_P2_NODES; a++)
        {
          unknowns[a] = numbers[nodes[a]];
          points[a] = lattice->points[nodes[a]];
          depths[a] = sh_limit_state_depth (limit, points[a]);
        }
      for (int s = 0; s < SH_P2_POINTS; s++)
        gauss[s] = (ShGaussPoint){ .k = gauss_k (limit->laws->pdata[material], depths, s),
                                   moduli[material],
                                   limit->laws->pdata[material],
                                   unknowns };
      map_element (gauss, points);
      for (int s = 0; s < SH_P2_POINTS; s++)
        add_torques (model, &gauss[s], s);
    }
}

/* Done once, so that no solve has to. */
static void
renumber (ShTwistModel *model)
{
  const int n = model->pattern.n;
  g_autofree int *order = g_new (int, n);
  g_autofree int *place = g_new (int, n);
  g_autofree double *torques = g_memdup2 (model->torques, n * sizeof (double));

  sh_sparse_assemble (&model->pattern);
  sh_cholesky_order (n, model->pattern.starts, model->pattern.rows, order);
  for (int i = 0; i < n; i++)
    {
      place[order[i]] = i;
      model->torques[i] = torques[order[i]];
    }
  for (int *unknown = model->pattern.unknowns;
       unknown < model->pattern.unknowns + SH_P2_NODES * model->pattern.n_cells; unknown++)
    if (*unknown >= 0)
      *unknown = place[*unknown];
}

ShTwistModel *
sh_twist_model_new (const ShLimitState *limit, const ShMesh *mesh, const double *moduli)
{
  const int n = mesh->n_triangles;
  ShTwistModel *model = g_new (ShTwistModel, 1);

  *model = (ShTwistModel){ SH_P2_POINTS * n,
                           g_new (ShGaussPoint, SH_P2_POINTS * n),
                           { 0, n, SH_P2_NODES, g_new (int, SH_P2_NODES *n) } };
  build_elements (model, limit, mesh, moduli);
  renumber (model);
  model->pattern.slots = g_new (int, SH_P2_PAIRS *n);
  sh_sparse_assemble (&model->pattern);
  return model;
}

void
sh_twist_model_free (ShTwistModel *model)
{
  sh_sparse_clear (&model->pattern);
  g_free (model->points);
  g_free (model->torques);
  g_free (model);
}
