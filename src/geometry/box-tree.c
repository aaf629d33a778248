/* A bounding volume hierarchy, split at the median, with branch-and-bound searches
 * (docs/theory/geometry.md). */
#include "geometry/box-tree.h"

/* Stored depth first: a node over N items is followed by its first half, then its second. */
typedef struct
{
  ShBox box;
  int item; /* -1 in a branch */
  int end;  /* the first node that is not below this one */
} Node;

struct _ShBoxTree
{
  int n_nodes;
  Node nodes[];
};

typedef struct
{
  double centre[2];
  int item;
} Entry;

/* Hoare's selection: the entry of rank N / 2 along AXIS ends up in its place. */
static void
split_at_median (Entry *entries, int n, int axis)
{
  const int rank = n / 2;
  guint32 seed = n;

  for (int low = 0, high = n - 1; low < high;)
    {
      seed = seed * 1664525 + 1013904223;

      const double pivot = entries[low + (seed >> 8) % (high - low + 1)].centre[axis];
      int i = low, j = high;

      while (i <= j)
        {
          while (entries[i].centre[axis] < pivot)
            i++;
          while (entries[j].centre[axis] > pivot)
            j--;
          if (i <= j)
            {
              const Entry swapped = entries[i];

              entries[i++] = entries[j];
              entries[j--] = swapped;
            }
        }
      if (j < rank)
        low = i;
      if (rank < i)
        high = j;
    }
}

static void
build (Node *nodes, int at, Entry *entries, int n, const ShBox *boxes)
{
  const int half = n / 2;
  ShBox spread = SH_BOX_EMPTY;

  if (n == 1)
    {
      nodes[at] = (Node){ boxes[entries->item], entries->item, at + 1 };
      return;
    }
  for (int i = 0; i < n; i++)
    spread = sh_box_include (spread, sh_point (entries[i].centre[0], entries[i].centre[1]));
  split_at_median (entries, n, spread.max.z - spread.min.z > spread.max.y - spread.min.y);
  build (nodes, at + 1, entries, half, boxes);
  build (nodes, at + 2 * half, entries + half, n - half, boxes);
  nodes[at] = (Node){ sh_box_union (nodes[at + 1].box, nodes[at + 2 * half].box), -1, at + 2 * n - 1 };
}

ShBoxTree *
sh_box_tree_new (const ShBox *boxes, int n)
{
  const int n_nodes = MAX (2 * n - 1, 0);
  ShBoxTree *tree = g_malloc (sizeof (ShBoxTree) + n_nodes * sizeof (Node));
  g_autofree Entry *entries = g_new (Entry, n);

  tree->n_nodes = n_nodes;
  for (int i = 0; i < n; i++)
    {
      const ShPoint centre = sh_box_centre (boxes[i]);

      entries[i] = (Entry){ { centre.y, centre.z }, i };
    }
  if (n > 0)
    build (tree->nodes, 0, entries, n, boxes);
  return tree;
}

void
sh_box_tree_free (ShBoxTree *tree)
{
  g_free (tree);
}

gboolean
sh_box_tree_query (const ShBoxTree *tree, ShBox box, ShItemVisitor visit, gpointer data)
{
  for (int at = 0; at < tree->n_nodes;)
    {
      const Node *node = &tree->nodes[at];

      if (!sh_box_meets (node->box, box))
        at = node->end;
      else if (node->item < 0 || visit (node->item, data))
        at++;
      else
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  const Node *nodes;
  ShBoxCost bound; /* NULL for the distance from p */
  ShPoint p;
  ShItemCost cost;
  gpointer data;
  double *least;
  int best;
} Search;

static double
bound_of (const Search *search, int at)
{
  const ShBox *box = &search->nodes[at].box;

  return search->bound ? search->bound (box, search->data) : sh_box_distance (*box, search->p);
}

static void
descend (Search *search, int at)
{
  const int item = search->nodes[at].item;

  if (item >= 0)
    {
      const double cost = search->cost (item, search->data);

      if (cost < *search->least)
        {
          *search->least = cost;
          search->best = item;
        }
      return;
    }

  const int children[2] = { at + 1, search->nodes[at + 1].end };
  const double bounds[2] = { bound_of (search, children[0]), bound_of (search, children[1]) };
  const int first = bounds[1] < bounds[0];

  if (bounds[first] < *search->least)
    descend (search, children[first]);
  if (bounds[!first] < *search->least)
    descend (search, children[!first]);
}

int
sh_box_tree_minimise (const ShBoxTree *tree, ShBoxCost bound, ShItemCost cost, gpointer data, double *least)
{
  Search search = { tree->nodes, bound, { 0, 0 }, cost, data, least, -1 };

  if (tree->n_nodes > 0)
    descend (&search, 0);
  return search.best;
}

int
sh_box_tree_nearest (const ShBoxTree *tree, ShPoint p, ShItemCost distance, gpointer data, double *least)
{
  Search search = { tree->nodes, NULL, p, distance, data, least, -1 };

  if (tree->n_nodes > 0)
    descend (&search, 0);
  return search.best;
}
