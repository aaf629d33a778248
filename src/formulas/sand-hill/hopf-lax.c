/* Hopf–Lax updates for the eikonal equation (docs/theory/plastic.md). Paths cross each triangle straight,
 * from any point of a side to a node. Unlike in fast marching, triangles are visited again until no node can
 * be reached more cheaply. What is interpolated along a side is the height less the rise at that depth, so
 * that a thin hard skin costs no accuracy. */
#include "formulas/sand-hill/hopf-lax.h"

#include "geometry/numbers.h"

/* A gain below this share of the height is not passed on. It grows tenfold whenever the triangles have been
 * visited this often on average, so that a slow creep round sharp corners comes to an end. */
#define SETTLED 1e-7
#define PATIENCE 12

typedef struct
{
  ShEikonalGrid *grid;
  int *first_slot, *next_slot; /* by node: its places on the triangles' sides, order + 1 to a side */
  int *first_node, *next_node; /* by loop */
  GSequence *queue;            /* of triangles, the lowest first */
  GSequenceIter **places;      /* in the queue */
  double *lowest;              /* the least height among a queued triangle's fallen nodes */
  double settled;
  guint8 *stale_sides; /* a bit for each side whose nodes have fallen; nonzero while queued */
  int current;
} Search;

/* A node as one triangle's material sees it. */
typedef struct
{
  int node;
  ShPoint p; /* stretched */
  double depth, rise, height;
  ShPoint slope; /* stretched; 0 where no path has arrived */
} Node;

typedef struct
{
  const ShYieldLaw *law;
  gboolean is_hardened;
  double k;
  int order, material;
  Node ring[3 * SH_LATTICE_MAX_ORDER + 1];
} Patch;

typedef struct
{
  double height;
  ShPoint from;
} Path;

static int
compare_triangles (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *lowest = data, first = lowest[GPOINTER_TO_INT (a)], second = lowest[GPOINTER_TO_INT (b)];

  return first != second ? (first > second ? 1 : -1) : GPOINTER_TO_INT (a) - GPOINTER_TO_INT (b);
}

static void
enqueue (Search *search, int triangle, double height)
{
  if (search->stale_sides[triangle] != 0 && search->lowest[triangle] <= height)
    return;
  if (search->stale_sides[triangle] != 0)
    g_sequence_remove (search->places[triangle]);
  search->lowest[triangle] = height;
  search->places[triangle] =
      g_sequence_insert_sorted (search->queue, GINT_TO_POINTER (triangle), compare_triangles, search->lowest);
}

static void
wake_triangles (Search *search, int node)
{
  for (int slot = search->first_slot[node]; slot >= 0; slot = search->next_slot[slot])
    {
      const int side = slot / (search->grid->lattice->order + 1), triangle = side / 3;

      if (triangle == search->current)
        continue;
      enqueue (search, triangle, search->grid->nodes[node].height);
      search->stale_sides[triangle] |= 1 << (side % 3);
    }
}

static void
lower_loop (Search *search, int loop, double height)
{
  search->current = -1;
  search->grid->plateaus[loop] = height;
  for (int node = search->first_node[loop]; node >= 0; node = search->next_node[node])
    {
      search->grid->nodes[node].height = height;
      wake_triangles (search, node);
    }
}

static Node
node_of (const ShEikonalGrid *grid, const Patch *patch, int node)
{
  const ShEikonalNode *at = &grid->nodes[node];

  return (Node){
    node,       sh_transform_point (&patch->law->stretch, grid->lattice->points[node]),
    at->depth,  patch->is_hardened ? sh_yield_law_rise (patch->law, at->depth) : patch->k * at->depth,
    at->height, sh_yield_law_slope (patch->law, at->gradient)
  };
}

static void
load_patch (const ShEikonalGrid *grid, int triangle, Patch *patch)
{
  const int order = grid->lattice->order;

  patch->material = grid->lattice->mesh->triangles[triangle].material;
  patch->law = grid->laws->pdata[patch->material];
  patch->is_hardened = sh_yield_law_is_hardened (patch->law);
  patch->k = sh_yield_law_k (patch->law, 0);
  patch->order = order;
  for (int side = 0; side < 3; side++)
    for (int step = 0; step < order; step++)
      patch->ring[side * order + step] =
          node_of (grid, patch, *sh_lattice_side_slot (grid->lattice, triangle, side, step));
  patch->ring[3 * order] = patch->ring[0];
}

/* The depth is taken to change evenly on the path. */
static inline double
mean_k (const Patch *patch, const Node *from, const Node *to)
{
  if (!patch->is_hardened)
    return patch->k;
  if (fabs (to->depth - from->depth) <= 1e-7 * to->depth)
    return sh_yield_law_k (patch->law, to->depth);
  return (to->rise - from->rise) / (to->depth - from->depth);
}

static inline Path
path_from (const Patch *patch, const Node *from, const Node *to)
{
  return (Path){ from->height + mean_k (patch, from, to) * sh_distance (from->p, to->p), from->p };
}

static inline Path
cheaper (Path a, Path b)
{
  return b.height < a.height ? b : a;
}

static Node
node_between (const Patch *patch, const Node *a, const Node *b, double share)
{
  Node between = { -1, sh_lerp (a->p, b->p, share), a->depth + share * (b->depth - a->depth) };

  between.rise =
      patch->is_hardened ? sh_yield_law_rise (patch->law, between.depth) : patch->k * between.depth;
  between.height = between.rise + (1 - share) * (a->height - a->rise) + share * (b->height - b->rise);
  return between;
}

/* From between A and B: the path leaves at the angle that Snell's law gives. */
static Path
path_from_segment (const Patch *patch, const Node *a, const Node *b, const Node *to)
{
  const Node middle = node_between (patch, a, b, 0.5);
  const ShPoint along = sh_sub (b->p, a->p), offset = sh_sub (to->p, a->p);
  const double length = sh_norm (along), k = mean_k (patch, &middle, to);
  const double sine = ((b->height - b->rise - a->height + a->rise) / k + b->depth - a->depth) / length;
  const double share =
      (sh_dot (offset, along) - fabs (sh_cross (offset, along)) * sine / sqrt (1 - sine * sine))
      / (length * length);

  if (!(share > 0 && share < 1))
    return (Path){ INFINITY };

  const Node from = node_between (patch, a, b, share);

  return path_from (patch, &from, to);
}

/* Where a ridge crosses between A and B, the chord of their heights would tunnel through it. Each is then
 * carried on by its own slope. */
static Path
path_from_between (const Patch *patch, const Node *a, const Node *b, const Node *to)
{
  const ShPoint along = sh_sub (b->p, a->p);
  Node past_a = *b, past_b = *a;

  past_a.height = a->height + sh_dot (a->slope, along);
  past_b.height = b->height - sh_dot (b->slope, along);
  if (past_a.height > b->height && past_b.height > a->height && sh_is_shock (a->slope, b->slope))
    return cheaper (path_from_segment (patch, a, &past_a, to), path_from_segment (patch, &past_b, b, to));
  return path_from_segment (patch, a, b, to);
}

static Path
path_from_side (const Patch *patch, int side, const Node *to)
{
  const Node *first = &patch->ring[side * patch->order], *last = first + patch->order, *start = NULL;
  Path best = { INFINITY };

  for (const Node *from = first; from <= last; from++)
    if (from->height < to->height)
      {
        const Path path = path_from (patch, from, to);

        if (path.height < best.height)
          {
            best = path;
            start = from;
          }
      }
  if (start != NULL && start > first)
    best = cheaper (best, path_from_between (patch, start - 1, start, to));
  if (start != NULL && start < last)
    best = cheaper (best, path_from_between (patch, start, start + 1, to));
  return best;
}

static void
arrive (ShEikonalGrid *grid, const Patch *patch, Node *to, Path path)
{
  const ShPoint slope =
      sh_scale (sh_normalise (sh_sub (to->p, path.from)), sh_yield_law_k (patch->law, to->depth));

  to->height = path.height;
  to->slope = slope;
  grid->nodes[to->node] =
      (ShEikonalNode){ path.height, to->depth, sh_yield_law_gradient (patch->law, slope), patch->material };
}

static void
offer (Search *search, Patch *patch, Node *to, Path path)
{
  ShEikonalGrid *grid = search->grid;
  const int loop = grid->lattice->loops[to->node];

  if (!(path.height * (1 + search->settled) < grid->nodes[to->node].height))
    return;
  if (loop >= 0)
    lower_loop (search, loop, path.height);
  else
    {
      arrive (grid, patch, to, path);
      wake_triangles (search, to->node);
    }
}

static void
relax (Search *search, int triangle)
{
  const int stale = search->stale_sides[triangle];
  Patch patch;

  g_sequence_remove (search->places[triangle]);
  search->stale_sides[triangle] = 0;
  search->current = triangle;
  load_patch (search->grid, triangle, &patch);

  const int order = patch.order, round = 3 * order;

  for (int side = 0; side < 3; side++)
    for (int i = order + 1; i < round && (stale & (1 << side)); i++)
      {
        Node *to = &patch.ring[(side * order + i) % round];

        offer (search, &patch, to, path_from_side (&patch, side, to));
      }
  /* Along the sides, node by node, since they may be curved. */
  for (int i = 0; i <= round; i++)
    offer (search, &patch, &patch.ring[(i + 1) % round],
           path_from (&patch, &patch.ring[i % round], &patch.ring[(i + 1) % round]));
  for (int i = round; i >= 0; i--)
    offer (search, &patch, &patch.ring[i % round],
           path_from (&patch, &patch.ring[(i + 1) % round], &patch.ring[i % round]));
}

static void
fill_triangle (ShEikonalGrid *grid, int triangle)
{
  Patch patch;

  load_patch (grid, triangle, &patch);
  for (int j = 1; j < patch.order; j++)
    for (int i = 1; i + j < patch.order; i++)
      {
        Node to = node_of (grid, &patch, *sh_lattice_slot (grid->lattice, triangle, i, j));

        for (int side = 0; side < 3; side++)
          {
            const Path path = path_from_side (&patch, side, &to);

            if (path.height < to.height)
              arrive (grid, &patch, &to, path);
          }
      }
}

static void
search_sides (ShEikonalGrid *grid, const ShSection *section, GCancellable *cancellable)
{
  const ShLattice *lattice = grid->lattice;
  const int n = lattice->mesh->n_triangles, per_side = lattice->order + 1, n_slots = 3 * n * per_side;
  g_autofree int *slots = g_new (int, n_slots);
  g_autofree int *next_slot = g_new (int, n_slots);
  g_autofree int *next_node = g_new (int, lattice->n_nodes);
  g_autofree guint8 *stale_sides = g_new0 (guint8, n);
  g_autofree GSequenceIter **places = g_new (GSequenceIter *, n);
  g_autofree double *lowest = g_new (double, n);
  g_autoptr (GSequence) queue = g_sequence_new (NULL);
  Search search = { grid, NULL, next_slot, NULL, next_node, queue, places, lowest, SETTLED, stale_sides };

  for (int i = 0; i < n_slots; i++)
    slots[i] = *sh_lattice_side_slot (lattice, i / per_side / 3, i / per_side % 3, i % per_side);
  search.first_slot = sh_list_by_key (slots, n_slots, lattice->n_nodes, next_slot);
  search.first_node = sh_list_by_key (lattice->loops, lattice->n_nodes, section->n_loops, next_node);
  for (int loop = 0; loop < section->n_loops; loop++)
    if (!section->loops[loop].is_hole)
      lower_loop (&search, loop, 0);
  for (int visits = 1; !g_sequence_is_empty (queue) && !g_cancellable_is_cancelled (cancellable); visits++)
    {
      relax (&search, GPOINTER_TO_INT (g_sequence_get (g_sequence_get_begin_iter (queue))));
      if (visits % (PATIENCE * n) == 0)
        search.settled *= 10;
    }
  g_free (search.first_slot);
  g_free (search.first_node);
}

ShEikonalGrid *
sh_hopf_lax_solve (const ShSection *section, const ShMesh *mesh, int order, const GPtrArray *laws,
                   const ShDistanceField *field, GCancellable *cancellable)
{
  g_autoptr (ShEikonalGrid) grid = g_new (ShEikonalGrid, 1);
  ShLattice *lattice = sh_lattice_new (section, mesh, order, FALSE);

  *grid = (ShEikonalGrid){ lattice, laws, g_new (ShEikonalNode, lattice->n_nodes),
                           g_new0 (double, section->n_loops) };
  for (int i = 0; i < lattice->n_nodes; i++)
    grid->nodes[i] =
        (ShEikonalNode){ INFINITY, field != NULL ? sh_distance_field_depth (field, lattice->points[i]) : 0,
                         .material = SH_VOID };
  search_sides (grid, section, cancellable);
  for (int t = 0; t < mesh->n_triangles && !g_cancellable_is_cancelled (cancellable); t++)
    fill_triangle (grid, t);
  return g_cancellable_is_cancelled (cancellable) ? NULL : g_steal_pointer (&grid);
}

void
sh_eikonal_grid_free (ShEikonalGrid *grid)
{
  sh_lattice_free (grid->lattice);
  g_free (grid->nodes);
  g_free (grid->plateaus);
  g_free (grid);
}
