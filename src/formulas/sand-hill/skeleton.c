/* Pruning of the medial axis by erosion thickness (docs/theory/plastic.md). */
#include "formulas/sand-hill/skeleton.h"

#define NONE (-1)

/* Ends 2i and 2i + 1 belong to piece i. */
typedef struct
{
  ShSkeletonEnd kind;
  int point;
  int node; /* the first end found at this place */
  int next; /* at the same node */
  gboolean is_gone;

  /* Only for the end that names a node. */
  int degree;
  int longest;  /* the end by which the most prominent branch arrives */
  double climb; /* the height which that branch would have reached at full slope */
} End;

struct ShSkeleton
{
  GArray *points, *ends;
};

ShSkeleton *
sh_skeleton_new (void)
{
  ShSkeleton *graph = g_new (ShSkeleton, 1);

  *graph =
      (ShSkeleton){ g_array_new (FALSE, FALSE, sizeof (ShPoint)), g_array_new (FALSE, FALSE, sizeof (End)) };
  return graph;
}

void
sh_skeleton_add (ShSkeleton *graph, const ShPoint *points, int n_points, ShSkeletonEnd start,
                 ShSkeletonEnd end)
{
  const End ends[2] = { { start, graph->points->len }, { end, (int) graph->points->len + n_points - 1 } };

  g_array_append_vals (graph->ends, ends, 2);
  g_array_append_vals (graph->points, points, n_points);
}

static inline End *
end_at (const ShSkeleton *graph, int index)
{
  return &g_array_index (graph->ends, End, index);
}

static inline ShPoint
point_at (const ShSkeleton *graph, int index)
{
  return g_array_index (graph->points, ShPoint, index);
}

static inline End *
node_of (const ShSkeleton *graph, int end)
{
  return end_at (graph, end_at (graph, end)->node);
}

typedef struct
{
  double along;
  int end;
} Key;

static int
compare_keys (const void *a, const void *b)
{
  const Key *first = a, *second = b;

  return first->along != second->along ? (first->along > second->along ? 1 : -1) : first->end - second->end;
}

/* Sweeps along a direction that no ordinary drawing lines up with. */
static void
weld_ends (ShSkeleton *graph, double weld)
{
  const int n = graph->ends->len;
  const ShPoint sweep = sh_direction (0.4711);
  g_autofree Key *keys = g_new (Key, n + 1);
  int n_nodes = 0;

  for (int i = 0; i < n; i++)
    keys[i] = (Key){ sh_dot (point_at (graph, end_at (graph, i)->point), sweep), i };
  qsort (keys, n, sizeof *keys, compare_keys);
  for (int i = 0; i < n; i++)
    {
      const Key key = keys[i];
      End *end = end_at (graph, key.end);

      *end = (End){ end->kind, end->point, .node = key.end, .next = NONE, .longest = NONE };
      for (int j = n_nodes - 1; j >= 0 && end->node == key.end && key.along - keys[j].along <= weld; j--)
        if (sh_distance (point_at (graph, end->point), point_at (graph, end_at (graph, keys[j].end)->point))
            <= weld)
          end->node = keys[j].end;
      if (end->node == key.end)
        keys[n_nodes++] = key;
      else
        {
          end->next = node_of (graph, key.end)->next;
          node_of (graph, key.end)->next = key.end;
        }
    }
}

static double
piece_length (const ShSkeleton *graph, int end)
{
  double length = 0;

  for (int i = end_at (graph, end & ~1)->point; i < end_at (graph, end | 1)->point; i++)
    length += sh_distance (point_at (graph, i), point_at (graph, i + 1));
  return length;
}

static void
set_gone (ShSkeleton *graph, int end, gboolean is_gone)
{
  for (int i = end & ~1; i <= (end | 1); i++)
    {
      end_at (graph, i)->is_gone = is_gone;
      node_of (graph, i)->degree += is_gone ? -1 : 1;
    }
}

static int
live_end (const ShSkeleton *graph, int from)
{
  while (from != NONE && end_at (graph, from)->is_gone)
    from = end_at (graph, from)->next;
  return from;
}

static double
climb_from (const End *node)
{
  return node->longest != NONE ? node->climb : node->kind.height - node->kind.as_tip;
}

/* Takes the trees off from their tips, and lists the ends by which the pieces arrived at what was left. */
static void
peel (ShSkeleton *graph, GArray *arrivals)
{
  g_autoptr (GArray) tips = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < (int) graph->ends->len; i++)
    if (end_at (graph, i)->degree == 1)
      g_array_append_val (tips, i);
  for (guint i = 0; i < tips->len; i++)
    {
      const int end = live_end (graph, g_array_index (tips, int, i));

      if (end == NONE)
        continue;

      const int arrival = end ^ 1;
      End *tip = node_of (graph, end), *fork = node_of (graph, arrival);
      const double climb = climb_from (tip) + piece_length (graph, end);

      if (fork->degree == 1 && fork->kind.height < tip->kind.height)
        continue;
      set_gone (graph, end, TRUE);
      g_array_append_val (arrivals, arrival);
      if (fork->longest == NONE || climb > fork->climb)
        {
          fork->longest = arrival;
          fork->climb = climb;
        }
      if (fork->degree == 1)
        g_array_append_val (tips, end_at (graph, arrival)->node);
    }
}

static void
prune (ShSkeleton *graph)
{
  g_autoptr (GArray) arrivals = g_array_new (FALSE, FALSE, sizeof (int));

  peel (graph, arrivals);
  for (int i = (int) arrivals->len - 1; i >= 0; i--)
    {
      const int arrival = g_array_index (arrivals, int, i);
      const End *fork = node_of (graph, arrival);
      const double climb = climb_from (node_of (graph, arrival ^ 1)) + piece_length (graph, arrival);
      const gboolean goes_on = fork->longest == arrival && fork->degree == 1;

      if (goes_on || climb - fork->kind.height > fork->kind.as_fork)
        set_gone (graph, arrival, FALSE);
    }
}

static GArray *
trace (ShSkeleton *graph, int end)
{
  GArray *line = g_array_new (FALSE, FALSE, sizeof (ShPoint));

  g_array_append_vals (line, &g_array_index (graph->points, ShPoint, end_at (graph, end)->point), 1);
  while (end != NONE)
    {
      End *from = end_at (graph, end), *to = end_at (graph, end ^ 1);
      const int step = to->point > from->point ? 1 : -1;

      for (int i = from->point + step; i != to->point + step; i += step)
        g_array_append_vals (line, &g_array_index (graph->points, ShPoint, i), 1);
      from->is_gone = to->is_gone = TRUE;
      end = end_at (graph, to->node)->degree == 2 ? live_end (graph, to->node) : NONE;
    }
  return line;
}

GPtrArray *
sh_skeleton_finish (ShSkeleton *graph, double weld)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  const int n = graph->ends->len;

  weld_ends (graph, weld);
  for (int i = 0; i < n; i += 2)
    if (end_at (graph, i)->node != end_at (graph, i + 1)->node || piece_length (graph, i) > 4 * weld)
      set_gone (graph, i, FALSE);
    else
      end_at (graph, i)->is_gone = end_at (graph, i + 1)->is_gone = TRUE;
  prune (graph);
  /* Open lines first; what is left after them is closed. */
  for (int closed = 0; closed < 2; closed++)
    for (int i = 0; i < n; i++)
      if (!end_at (graph, i)->is_gone && (closed || node_of (graph, i)->degree != 2))
        g_ptr_array_add (lines, trace (graph, i));
  g_array_unref (graph->points);
  g_array_unref (graph->ends);
  g_free (graph);
  return lines;
}
