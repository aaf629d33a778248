/* The eikonal equation |grad Phi| = k on ever finer lattices, with Richardson extrapolation
 * (docs/theory/plastic.md). */
#include "formulas/sand-hill/hopf-lax.h"
#include "formulas/sand-hill/limit-state.h"
#include "formulas/sand-hill/skeleton.h"

#define N_TRIANGLES 450
#define N_MOST_TRIANGLES 3000
#define FIRST_ORDER 2
#define RELIEF_ORDER 4
/* Lattices are refined up to this many cells in any case, for the ridges' sake; then until the estimate is
 * within the tolerance, or there would be too many cells. */
#define LEAST_CELLS 20000
#define TOLERANCE 3e-4
#define MAX_CELLS 1500000
/* Two lattices on one mesh may agree better than either agrees with the truth. */
#define LEAST_ERROR 1e-4

#define SPUR_CELLS 4
/* A cell that is not smooth is sampled at the centres of this many parts, squared. */
#define SAMPLES 4

typedef struct
{
  const ShEikonalGrid *grid;
  int material;
  const int *corners;
  ShPoint p[3];
  const ShEikonalNode *nodes[3];
} Cell;

static Cell
cell_at (const ShEikonalGrid *grid, const GArray *cells, guint index)
{
  const ShMesh *mesh = grid->lattice->mesh;
  Cell cell = { grid, mesh->triangles[index / (cells->len / 3 / mesh->n_triangles)].material,
                &g_array_index (cells, int, 3 * index) };

  for (int i = 0; i < 3; i++)
    {
      cell.p[i] = grid->lattice->points[cell.corners[i]];
      cell.nodes[i] = &grid->nodes[cell.corners[i]];
    }
  return cell;
}

static inline gboolean
has_gradient (const Cell *cell, int i)
{
  return cell->nodes[i]->material == cell->material;
}

/* Whether the paths to two corners run against each other. */
static gboolean
crosses_shock (const Cell *cell, int i, int j)
{
  const ShPoint a = cell->nodes[i]->gradient, b = cell->nodes[j]->gradient;

  return has_gradient (cell, i) && has_gradient (cell, j) && sh_is_shock (a, b)
         && sh_dot (sh_sub (a, b), sh_sub (cell->p[j], cell->p[i])) > 0;
}

static inline double
tangent_height (const Cell *cell, int i, ShPoint p)
{
  return cell->nodes[i]->height + sh_dot (cell->nodes[i]->gradient, sh_sub (p, cell->p[i]));
}

/* The functions below give how far the height stands above the plane through a cell's corners. */

static double
excess_of_ridge (const Cell *cell, const double weights[3])
{
  ShPoint p = { 0, 0 };
  double plane = 0, lowest = INFINITY;

  for (int i = 0; i < 3; i++)
    {
      p = sh_step (p, cell->p[i], weights[i]);
      plane += weights[i] * cell->nodes[i]->height;
    }
  for (int i = 0; i < 3; i++)
    if (has_gradient (cell, i))
      lowest = fmin (lowest, tangent_height (cell, i, p));
  return fmax (0, lowest - plane);
}

static double
excess_of_skin (const Cell *cell, const double weights[3])
{
  const ShYieldLaw *law = cell->grid->laws->pdata[cell->material];
  double depth = 0, plane = 0;

  for (int i = 0; i < 3; i++)
    {
      depth += weights[i] * cell->nodes[i]->depth;
      plane += weights[i] * sh_yield_law_rise (law, cell->nodes[i]->depth);
    }
  return sh_yield_law_rise (law, depth) - plane;
}

static double
mean_over (const Cell *cell, double (*excess) (const Cell *, const double[3]))
{
  double sum = 0;

  for (int thirds = 1; thirds <= 2; thirds++)
    for (int i = 0; i <= SAMPLES - thirds; i++)
      for (int j = 0; i + j <= SAMPLES - thirds; j++)
        {
          const double u = (i + thirds / 3.0) / SAMPLES, v = (j + thirds / 3.0) / SAMPLES;

          sum += excess (cell, (double[]){ 1 - u - v, u, v });
        }
  return sum / (SAMPLES * SAMPLES);
}

static double
mean_excess (const Cell *cell)
{
  const ShYieldLaw *law = cell->grid->laws->pdata[cell->material];
  const double k = sh_yield_law_k (law, cell->nodes[0]->depth);
  double excess = 0;

  if (crosses_shock (cell, 0, 1) || crosses_shock (cell, 1, 2) || crosses_shock (cell, 2, 0))
    return mean_over (cell, excess_of_ridge);
  if (sh_yield_law_k (law, cell->nodes[1]->depth) != k || sh_yield_law_k (law, cell->nodes[2]->depth) != k)
    return mean_over (cell, excess_of_skin);
  /* Exact for a quadratic. */
  for (int i = 0, j = 2; i < 3; j = i++)
    if (has_gradient (cell, i) && has_gradient (cell, j))
      excess += sh_dot (sh_sub (cell->nodes[i]->gradient, cell->nodes[j]->gradient),
                        sh_sub (cell->p[j], cell->p[i]))
                / 24;
  return excess;
}

/* The cells' chords leave slivers along curved holes; they are counted with the plateaus. */
static double
torque_of (const ShEikonalGrid *grid, const ShSection *section)
{
  const ShLattice *lattice = grid->lattice;
  g_autoptr (GArray) cells = sh_lattice_cells (lattice, 1);
  const ShPoint origin = sh_box_centre (section->bounds);
  double torque = 0;

  for (guint i = 0; i < cells->len / 3; i++)
    {
      const Cell cell = cell_at (grid, cells, i);

      torque += sh_orient (cell.p[0], cell.p[1], cell.p[2])
                * ((cell.nodes[0]->height + cell.nodes[1]->height + cell.nodes[2]->height) / 3
                   + mean_excess (&cell));
    }
  for (int t = 0; t < lattice->mesh->n_triangles; t++)
    for (int side = 0; side < 3; side++)
      for (int step = 0; step < lattice->order && lattice->mesh->triangles[t].neighbours[side] < 0; step++)
        {
          const int from = *sh_lattice_side_slot (lattice, t, side, step);
          const int to = *sh_lattice_side_slot (lattice, t, side, step + 1);

          torque -= grid->nodes[from].height * sh_orient (origin, lattice->points[from], lattice->points[to]);
        }
  return torque;
}

/* Where the tangent planes of two corners meet; the same from both cells that share them. */
static ShPoint
ridge_crossing (const Cell *cell, int i, int j)
{
  const int a = cell->corners[i] < cell->corners[j] ? i : j, b = i + j - a;
  const double at_a = tangent_height (cell, b, cell->p[a]) - cell->nodes[a]->height;
  const double at_b = tangent_height (cell, a, cell->p[b]) - cell->nodes[b]->height;

  return sh_lerp (cell->p[a], cell->p[b], CLAMP (at_a / (at_a + at_b), 0.01, 0.99));
}

static void
add_cell_ridges (ShSkeleton *graph, const Cell *cell)
{
  ShPoint crossings[3], fork = { 0, 0 };
  int n = 0;

  for (int i = 0, j = 2; i < 3; j = i++)
    if (crosses_shock (cell, i, j))
      {
        crossings[n] = ridge_crossing (cell, i, j);
        fork = sh_step (fork, crossings[n++], 1.0 / 3);
      }
  if (n < 2)
    return;

  const ShSkeletonEnd end = { .as_fork = SPUR_CELLS
                                         * sqrt (2 * fabs (sh_orient (cell->p[0], cell->p[1], cell->p[2]))) };

  if (n == 2)
    sh_skeleton_add (graph, crossings, 2, end, end);
  for (int i = 0; n == 3 && i < 3; i++)
    sh_skeleton_add (graph, (ShPoint[]){ crossings[i], fork }, 2, end, end);
}

static GPtrArray *
ridges_of (const ShEikonalGrid *grid, const ShSection *section)
{
  g_autoptr (GArray) cells = sh_lattice_cells (grid->lattice, 1);
  ShSkeleton *graph = sh_skeleton_new ();

  for (guint i = 0; i < cells->len / 3; i++)
    {
      const Cell cell = cell_at (grid, cells, i);

      add_cell_ridges (graph, &cell);
    }
  return sh_skeleton_finish (graph, section->tolerance);
}

static ShTriangles *
relief_of (const ShEikonalGrid *grid)
{
  g_autoptr (GArray) cells = sh_lattice_cells (grid->lattice, MAX (1, grid->lattice->order / RELIEF_ORDER));
  g_autofree int *numbers = g_new0 (int, grid->lattice->n_nodes); /* from 1 */
  ShTriangles *relief = sh_triangles_new (sizeof (ShPoint));

  for (guint c = 0; c < cells->len / 3; c++)
    {
      const Cell cell = cell_at (grid, cells, c);
      const ShPoint plane = sh_plane_gradient (
          cell.p, (double[]){ cell.nodes[0]->height, cell.nodes[1]->height, cell.nodes[2]->height });

      for (int i = 0; i < 3; i++)
        if (numbers[cell.corners[i]] == 0)
          numbers[cell.corners[i]] =
              1
              + sh_triangles_add_point (relief, cell.p[i], cell.nodes[i]->height,
                                        has_gradient (&cell, i) ? &cell.nodes[i]->gradient : &plane);
      sh_triangles_add (relief, numbers[cell.corners[0]] - 1, numbers[cell.corners[1]] - 1,
                        numbers[cell.corners[2]] - 1);
    }
  return relief;
}

static gboolean
needs_refining (const ShEikonalGrid *grid, double error, gboolean draft)
{
  const int order = grid->lattice->order;
  const double n_cells = (double) order * order * grid->lattice->mesh->n_triangles;

  if (order == FIRST_ORDER || draft)
    return order == FIRST_ORDER;
  return (n_cells < LEAST_CELLS || error > TOLERANCE) && 2 * order <= SH_LATTICE_MAX_ORDER
         && 4 * n_cells <= MAX_CELLS;
}

gboolean
sh_eikonal_solve (ShLimitState *limit, gboolean draft, GCancellable *cancellable, GError **error)
{
  const ShSection *section = limit->section;
  g_autoptr (ShMesh) mesh =
      sh_mesh_new_for_count (section, N_TRIANGLES, N_MOST_TRIANGLES, cancellable, error);
  double coarser = 0;

  for (int order = FIRST_ORDER; mesh != NULL; order *= 2)
    {
      g_autoptr (ShEikonalGrid) grid =
          sh_hopf_lax_solve (section, mesh, order, limit->laws, limit->depths, cancellable);

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;

      /* The error falls with the square of the cells' size. */
      const double torque = torque_of (grid, section), correction = (torque - coarser) / 3;

      if (!needs_refining (grid, fabs (correction) / torque, draft))
        {
          limit->torque = torque + correction;
          limit->error = fmax (LEAST_ERROR, fabs (correction) / torque);
          limit->plateaus = g_steal_pointer (&grid->plateaus);
          limit->ridges = ridges_of (grid, section);
          limit->relief = relief_of (grid);
          return TRUE;
        }
      coarser = torque;
    }
  return FALSE;
}
