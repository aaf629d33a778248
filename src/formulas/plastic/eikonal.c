#include "formulas/plastic/eikonal.h"

#include "formulas/plastic/ridge-net.h"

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

#define WHISKER_CELLS 4
/* A cell that is not smooth is sampled at the centres of this many parts, squared. */
#define SAMPLES 4

typedef struct
{
  const ShAscent *ascent;
  int material;
  const int *corners;
  ShPoint p[3];
  const ShAscentNode *nodes[3];
} Cell;

static Cell
cell_at (const ShAscent *ascent, const GArray *cells, guint index)
{
  const ShMesh *mesh = ascent->lattice->mesh;
  Cell cell = { ascent, mesh->triangles[index / (cells->len / 3 / mesh->n_triangles)].material,
                &g_array_index (cells, int, 3 * index) };

  for (int i = 0; i < 3; i++)
    {
      cell.p[i] = ascent->lattice->points[cell.corners[i]];
      cell.nodes[i] = &ascent->nodes[cell.corners[i]];
    }
  return cell;
}

static inline gboolean
has_gradient (const Cell *cell, int i)
{
  return cell->nodes[i]->material == cell->material;
}

/* Whether the ways to two corners run against each other. */
static gboolean
is_parted (const Cell *cell, int i, int j)
{
  const ShPoint a = cell->nodes[i]->gradient, b = cell->nodes[j]->gradient;

  return has_gradient (cell, i) && has_gradient (cell, j) && sh_ways_part (a, b)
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
  double plane = 0, roof = INFINITY;

  for (int i = 0; i < 3; i++)
    {
      p = sh_step (p, cell->p[i], weights[i]);
      plane += weights[i] * cell->nodes[i]->height;
    }
  for (int i = 0; i < 3; i++)
    if (has_gradient (cell, i))
      roof = fmin (roof, tangent_height (cell, i, p));
  return fmax (0, roof - plane);
}

static double
excess_of_skin (const Cell *cell, const double weights[3])
{
  const ShYieldLaw *law = cell->ascent->laws->pdata[cell->material];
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
  const ShYieldLaw *law = cell->ascent->laws->pdata[cell->material];
  const double k = sh_yield_law_k (law, cell->nodes[0]->depth);
  double excess = 0;

  if (is_parted (cell, 0, 1) || is_parted (cell, 1, 2) || is_parted (cell, 2, 0))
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
torque_of (const ShAscent *ascent, const ShSection *section)
{
  const ShLattice *lattice = ascent->lattice;
  g_autoptr (GArray) cells = sh_lattice_cells (lattice, 1);
  const ShPoint origin = sh_box_centre (section->bounds);
  double torque = 0;

  for (guint i = 0; i < cells->len / 3; i++)
    {
      const Cell cell = cell_at (ascent, cells, i);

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

          torque -=
              ascent->nodes[from].height * sh_orient (origin, lattice->points[from], lattice->points[to]);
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
add_cell_ridges (ShRidgeNet *net, const Cell *cell)
{
  ShPoint crossings[3], fork = { 0, 0 };
  int n = 0;

  for (int i = 0, j = 2; i < 3; j = i++)
    if (is_parted (cell, i, j))
      {
        crossings[n] = ridge_crossing (cell, i, j);
        fork = sh_step (fork, crossings[n++], 1.0 / 3);
      }
  if (n < 2)
    return;

  const ShRidgeEnd end = { .as_fork = WHISKER_CELLS
                                      * sqrt (2 * fabs (sh_orient (cell->p[0], cell->p[1], cell->p[2]))) };

  if (n == 2)
    sh_ridge_net_add (net, crossings, 2, end, end);
  for (int i = 0; n == 3 && i < 3; i++)
    sh_ridge_net_add (net, (ShPoint[]){ crossings[i], fork }, 2, end, end);
}

static GPtrArray *
ridges_of (const ShAscent *ascent, const ShSection *section)
{
  g_autoptr (GArray) cells = sh_lattice_cells (ascent->lattice, 1);
  g_autoptr (ShRidgeNet) net = sh_ridge_net_new ();

  for (guint i = 0; i < cells->len / 3; i++)
    {
      const Cell cell = cell_at (ascent, cells, i);

      add_cell_ridges (net, &cell);
    }
  return sh_ridge_net_finish (net, section->tolerance);
}

static ShRelief *
relief_of (const ShAscent *ascent)
{
  g_autoptr (GArray) cells =
      sh_lattice_cells (ascent->lattice, MAX (1, ascent->lattice->order / RELIEF_ORDER));
  g_autofree int *numbers = g_new0 (int, ascent->lattice->n_nodes); /* from 1 */
  ShRelief *relief = sh_relief_new ();

  for (guint c = 0; c < cells->len / 3; c++)
    {
      const Cell cell = cell_at (ascent, cells, c);
      const ShPoint plane = sh_plane_gradient (
          cell.p, (double[]){ cell.nodes[0]->height, cell.nodes[1]->height, cell.nodes[2]->height });

      for (int i = 0; i < 3; i++)
        if (numbers[cell.corners[i]] == 0)
          numbers[cell.corners[i]] =
              1
              + sh_relief_add_point (relief, cell.p[i], cell.nodes[i]->height,
                                     has_gradient (&cell, i) ? cell.nodes[i]->gradient : plane);
      sh_relief_add_triangle (relief, numbers[cell.corners[0]] - 1, numbers[cell.corners[1]] - 1,
                              numbers[cell.corners[2]] - 1);
    }
  return relief;
}

static gboolean
needs_refining (const ShAscent *ascent, double error, gboolean draft)
{
  const int order = ascent->lattice->order;
  const double n_cells = (double) order * order * ascent->lattice->mesh->n_triangles;

  if (order == FIRST_ORDER || draft)
    return order == FIRST_ORDER;
  return (n_cells < LEAST_CELLS || error > TOLERANCE) && 2 * order <= SH_LATTICE_MAX_ORDER
         && 4 * n_cells <= MAX_CELLS;
}

ShEikonal *
sh_eikonal_solve (const ShSection *section, const GPtrArray *laws, const ShFooting *footing, gboolean draft,
                  GCancellable *cancellable, GError **error)
{
  g_autoptr (ShMesh) mesh = sh_lattice_mesh (section, N_TRIANGLES, N_MOST_TRIANGLES, cancellable, error);
  double coarser = 0;

  for (int order = FIRST_ORDER; mesh != NULL; order *= 2)
    {
      g_autoptr (ShAscent) ascent = sh_ascent_new (section, mesh, order, laws, footing, cancellable);

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;

      /* The error falls with the square of the cells' size. */
      const double torque = torque_of (ascent, section), correction = (torque - coarser) / 3;

      if (!needs_refining (ascent, fabs (correction) / torque, draft))
        return g_memdup2 (&(ShEikonal){ torque + correction, fmax (LEAST_ERROR, fabs (correction) / torque),
                                        g_steal_pointer (&ascent->plateaus), ridges_of (ascent, section),
                                        relief_of (ascent) },
                          sizeof (ShEikonal));
      coarser = torque;
    }
  return NULL;
}

void
sh_eikonal_free (ShEikonal *eikonal)
{
  g_free (eikonal->plateaus);
  g_ptr_array_unref (eikonal->ridges);
  sh_relief_free (eikonal->relief);
  g_free (eikonal);
}
