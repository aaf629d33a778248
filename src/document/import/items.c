#include "document/import/items.h"

#include "document/import/gaps.h"

#include <stdlib.h>

/* The share of the reach within which two lines lie over each other. */
#define TIE_SHARE 0.02

typedef struct
{
  int node, pen, stroke;
} End;

typedef struct
{
  ShItem item;
  int root;
} Group;

typedef struct
{
  const ShItems *items;
  ShPoint p;
  double handicap;
  ShItemVisitor is_preferred;
  gpointer data;
} Search;

/* The edge that closes a table's walls is none of them. */
static gboolean
is_open (const ShStroke *stroke)
{
  return !stroke->is_closed || (stroke->pen.is_wall && stroke->was_drawn_open);
}

static int
root_of (int *parents, int stroke)
{
  while (parents[stroke] != stroke)
    stroke = parents[stroke] = parents[parents[stroke]];
  return stroke;
}

static int
compare_ends (gconstpointer first, gconstpointer second)
{
  const End *a = first, *b = second;

  return a->node != b->node ? a->node - b->node : a->pen - b->pen;
}

/* Sets PARENTS, by stroke, and flags in GROUPS the strokes that have a loose end. */
static void
join_strokes (const GArray *strokes, ShBox bounds, int *parents, Group *groups)
{
  const double rounding = 1e-14 * (sh_norm (bounds.min) + sh_norm (bounds.max)) + G_MINFLOAT;
  g_autoptr (ShWeld) weld = sh_weld_new (SH_SNAP_SHARE * sh_strokes_size (strokes) + rounding);
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (End));

  for (guint i = 0; i < 2 * strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (strokes, ShStroke, i / 2);
      const ShPoint p = sh_contour_vertex (stroke->points, i % 2 ? stroke->points->len - 1 : 0)->p;

      parents[i / 2] = (int) i / 2;
      if (is_open (stroke))
        g_array_append_vals (
            ends,
            &(End){ sh_weld_add (weld, p), 2 * stroke->pen.layer + !stroke->pen.is_dashed, (int) i / 2 }, 1);
    }
  g_array_sort (ends, compare_ends);
  for (guint i = 0, n; i < ends->len; i += n)
    {
      const End *run = &g_array_index (ends, End, i);

      for (n = 1; i + n < ends->len && compare_ends (run, run + n) == 0;)
        n++;
      if (n == 2)
        parents[root_of (parents, run[0].stroke)] = root_of (parents, run[1].stroke);
      for (guint k = 0; n != 2 && k < n; k++)
        groups[run[k].stroke].item.is_open = TRUE;
    }
}

/* Those that were joined to another have no edges, and come last. */
static int
compare_groups (const void *first, const void *second)
{
  const Group *a = first, *b = second;
  const double excess = (b->item.n_edges ? sh_box_diagonal (b->item.bounds) : -1)
                        - (a->item.n_edges ? sh_box_diagonal (a->item.bounds) : -1);

  return excess != 0 ? (excess > 0) - (excess < 0) : a->root - b->root;
}

ShItems *
sh_items_new (const ShDrawing *drawing)
{
  const guint n = drawing->strokes->len;
  const ShStroke *strokes = (ShStroke *) drawing->strokes->data;
  ShItems *items = g_atomic_rc_box_new (ShItems);
  g_autofree int *parents = g_new (int, n + 1), *item_of_root = g_new (int, n + 1);
  g_autofree guint *n_placed = g_new0 (guint, n + 1);
  g_autofree Group *groups = g_new0 (Group, n + 1);
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (ShEdge));

  *items = (ShItems){ g_array_new (FALSE, FALSE, sizeof (ShItem)), .bounds = SH_BOX_EMPTY };
  for (guint i = 0; i < n; i++)
    {
      groups[i] = (Group){ { .bounds = SH_BOX_EMPTY }, (int) i };
      items->bounds = sh_box_union (items->bounds, sh_contour_bounds (strokes[i].points));
    }
  if (n > 0)
    join_strokes (drawing->strokes, items->bounds, parents, groups);
  for (guint i = 0; i < n; i++)
    {
      ShItem *item = &groups[root_of (parents, (int) i)].item;

      item->n_edges += strokes[i].points->len - is_open (&strokes[i]);
      item->bounds = sh_box_union (item->bounds, sh_contour_bounds (strokes[i].points));
      item->is_open |= groups[i].item.is_open;
    }
  qsort (groups, n, sizeof (Group), compare_groups);
  for (guint i = 0; i < n && groups[i].item.n_edges > 0; i++)
    {
      groups[i].item.first = edges->len;
      item_of_root[groups[i].root] = (int) i;
      g_array_set_size (edges, edges->len + groups[i].item.n_edges);
      g_array_append_val (items->items, groups[i].item);
    }
  items->stroke_of = g_new (int, edges->len);
  items->item_of = g_new (int, edges->len);
  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < strokes[i].points->len - is_open (&strokes[i]); k++)
      {
        const int item = item_of_root[root_of (parents, (int) i)];
        const guint place = sh_items_get (items, item)->first + n_placed[item]++;

        g_array_index (edges, ShEdge, place) = sh_contour_edge (strokes[i].points, k);
        items->stroke_of[place] = (int) i;
        items->item_of[place] = item;
      }
  items->edges = sh_outlines_of_edges (edges);
  return items;
}

static void
clear_items (gpointer data)
{
  ShItems *items = data;

  g_array_unref (items->items);
  sh_outlines_clear (&items->edges);
  g_free (items->stroke_of);
  g_free (items->item_of);
}

ShItems *
sh_items_ref (ShItems *items)
{
  return g_atomic_rc_box_acquire (items);
}

void
sh_items_unref (ShItems *items)
{
  g_atomic_rc_box_release_full (items, clear_items);
}

static double
distance_to_edge (int edge, gpointer data)
{
  const Search *search = data;

  return sh_edge_distance (sh_outlines_edge (&search->items->edges, edge), search->p)
         + (search->is_preferred (search->items->stroke_of[edge], search->data) ? 0 : search->handicap);
}

int
sh_items_find (const ShItems *items, ShPoint p, double reach, ShItemVisitor is_preferred, gpointer data)
{
  Search search = { items, p, TIE_SHARE * reach, is_preferred, data };
  const int edge = sh_box_tree_nearest (items->edges.tree, p, distance_to_edge, &search, &reach);

  return edge >= 0 ? items->item_of[edge] : -1;
}
