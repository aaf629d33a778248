/* Loops are peeled off the graph from the outside in, so that lines which only divide the material, as
 * between two plates, fall away. What is left over is either an outline with a gap or a stray mark. */
#include "document/import/chain.h"

#include "document/import/gaps.h"
#include "document/import/outlines.h"
#include "document/import/text.h"
#include "document/import/threads.h"
#include "geometry/faces.h"

#include <glib/gi18n.h>

/* An open figure below this share of the drawing's size is a mark, such as an arrowhead. */
#define MARK_SHARE 0.03
/* A line within this share of a closed outline repeats it; one farther off may be the face of a thin wall. */
#define RETRACE_SHARE 1e-4
/* In degrees: a loose arc that is no longer is a mark, such as an angle's dimension. */
#define MARK_SWEEP 200
/* The share of the size up to which a line may be the barb of an arrowhead. */
#define BARB_SHARE 0.12
/* The share of a line's length below which the way to another's end is a gap. */
#define NARROW_GAP 0.25
#define MAX_PEELINGS 64

typedef enum
{
  LINK_FREE,
  LINK_IN_LOOP,
  LINK_STRAY,
  LINK_THREAD,
} LinkState;

typedef struct
{
  const ShOverlay *overlay;
  int n_halves;
  int *clockwise; /* by half-edge */
  int *degree;    /* by vertex, of free links */
  LinkState *state;
} Graph;

typedef struct
{
  int half;
  double area;
} Cycle;

/* Stray links that hang together. */
typedef struct
{
  int n_links, n_ends;
  int n_barbs; /* short lines from a fork to a loose end */
  double length;
  ShBox bounds;
  gboolean is_bent, has_free_end; /* the latter: one that is not on a closed outline */
  double sweep;                   /* of its arcs */
  gboolean has_lines;
  gboolean is_new; /* it does more than retrace closed outlines */
  ShEdge longest;
  gboolean is_gap_sure; /* its ends seem meant for each other */
  ShGap gap;            /* at the end that is farthest from any other */
} Figure;

static gboolean
is_unexplained (const Graph *graph, int link)
{
  return graph->state[link] != LINK_IN_LOOP && graph->state[link] != LINK_THREAD;
}

static void
take_link (Graph *graph, int half, LinkState state)
{
  if (graph->state[half / 2] == LINK_FREE)
    {
      graph->degree[sh_overlay_tail (graph->overlay, half)]--;
      graph->degree[sh_overlay_tail (graph->overlay, half ^ 1)]--;
    }
  graph->state[half / 2] = state;
}

/* The free half-edge that follows HALF round its left face; HALF itself if there is none. */
static int
next_free (const Graph *graph, int half)
{
  int next = half ^ 1;

  do
    next = graph->clockwise[next];
  while (graph->state[next / 2] != LINK_FREE && next != (half ^ 1));
  return graph->state[next / 2] == LINK_FREE ? next : half;
}

static void
prune (Graph *graph)
{
  for (int first = 0; first < graph->n_halves; first++)
    for (int half = first;
         graph->state[half / 2] == LINK_FREE && graph->degree[sh_overlay_tail (graph->overlay, half)] == 1;
         half = next_free (graph, half))
      take_link (graph, half, LINK_STRAY);
}

static int
compare_cycles (gconstpointer first, gconstpointer second)
{
  const Cycle *a = first, *b = second;

  return (a->area > b->area) - (a->area < b->area);
}

/* The clockwise cycles, each the outside of a part of the graph, the largest first. */
static GArray *
find_outsides (const Graph *graph)
{
  GArray *cycles = g_array_new (FALSE, FALSE, sizeof (Cycle));
  g_autofree gboolean *is_seen = g_new0 (gboolean, graph->n_halves);

  for (int first = 0; first < graph->n_halves; first++)
    {
      Cycle cycle = { first, 0 };

      for (int half = first; graph->state[half / 2] == LINK_FREE && !is_seen[half];
           half = next_free (graph, half))
        {
          const ShEdge edge = sh_overlay_edge (graph->overlay, half);

          is_seen[half] = TRUE;
          cycle.area += sh_edge_area (&edge, sh_overlay_edge (graph->overlay, first).a);
        }
      if (cycle.area < 0)
        g_array_append_val (cycles, cycle);
    }
  g_array_sort (cycles, compare_cycles);
  return cycles;
}

/* Returns whether any loop came off. */
static gboolean
peel (Graph *graph, GPtrArray *loops)
{
  g_autoptr (GArray) cycles = find_outsides (graph);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree gboolean *is_touched = g_new0 (gboolean, graph->overlay->vertices->points->len + 1);

  for (guint i = 0; i < cycles->len; i++)
    {
      g_autoptr (ShContour) loop = sh_contour_new ();
      const guint start = taken->len;
      const int first = g_array_index (cycles, Cycle, i).half;
      gboolean is_clear = TRUE;

      for (int half = first; half != first || loop->len == 0; half = next_free (graph, half))
        {
          const ShEdge edge = sh_overlay_edge (graph->overlay, half);

          is_clear &= !is_touched[sh_overlay_tail (graph->overlay, half)];
          sh_contour_add (loop, edge.a, edge.bulge);
          g_array_append_val (taken, half);
        }
      if (is_clear)
        g_ptr_array_add (loops, g_steal_pointer (&loop));
      else
        g_array_set_size (taken, start);
      for (guint k = start; k < taken->len; k++)
        is_touched[sh_overlay_tail (graph->overlay, g_array_index (taken, int, k))] = TRUE;
    }
  for (guint k = 0; k < taken->len; k++)
    take_link (graph, g_array_index (taken, int, k), LINK_IN_LOOP);
  return taken->len > 0;
}

/* Gives the links that hang together with FIRST the NUMBER, and measures them. */
static Figure
trace_figure (const Graph *graph, int first, int *figure_of, int number)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (int));
  Figure figure = { .bounds = SH_BOX_EMPTY };

  figure_of[first] = number;
  g_array_append_val (pending, first);
  for (guint i = 0; i < pending->len; i++)
    {
      const int link = g_array_index (pending, int, i);
      const ShEdge edge = sh_overlay_edge (graph->overlay, 2 * link);

      if (figure.n_links++ == 0 || sh_edge_length (&edge) > sh_edge_length (&figure.longest))
        figure.longest = edge;
      figure.sweep += fabs (sh_edge_sweep (&edge));
      figure.has_lines |= edge.bulge == 0;
      figure.length += sh_edge_length (&edge);
      figure.bounds = sh_box_union (figure.bounds, sh_edge_bounds (&edge));
      for (int half = 2 * link; half < 2 * link + 2; half++)
        for (int other = graph->clockwise[half]; other != half; other = graph->clockwise[other])
          if (is_unexplained (graph, other / 2) && figure_of[other / 2] == 0)
            {
              figure_of[other / 2] = number;
              g_array_append_vals (pending, &(int){ other / 2 }, 1);
            }
    }
  figure.is_bent = figure.length > 1.001 * sh_box_diagonal (figure.bounds);
  return figure;
}

static gboolean
retraces_outline (const ShOutlines *outlines, ShEdge edge, double reach)
{
  for (int i = 0; i <= 3; i++)
    if (!sh_outlines_pass (outlines, sh_edge_point (&edge, i / 3.0), reach, -1))
      return FALSE;
  return TRUE;
}

/* Looks at the figures' links and loose ends; returns the diagonal of the largest loop. */
static double
measure_gaps (const Graph *graph, const GPtrArray *loops, double size, const int *figure_of, GArray *figures)
{
  g_auto (ShLooseEnds) ends = sh_loose_ends_find (graph->overlay);
  g_auto (ShOutlines) outlines = sh_outlines_of_loops (loops);
  const double reach = SH_GAP_SHARE * size;
  double largest = 0;

  for (int link = 0; link < graph->n_halves / 2; link++)
    if (figure_of[link] > 0
        && !retraces_outline (&outlines, sh_overlay_edge (graph->overlay, 2 * link), RETRACE_SHARE * size))
      g_array_index (figures, Figure, figure_of[link] - 1).is_new = TRUE;
  for (guint end = 0; end < ends.halves->len; end++)
    {
      const int number = figure_of[g_array_index (ends.halves, int, end) / 2];

      if (number == 0)
        continue;

      Figure *figure = &g_array_index (figures, Figure, number - 1);
      const ShPoint p = sh_loose_end_edge (&ends, end).a;
      double width = INFINITY;
      const int other = sh_loose_ends_nearest (&ends, end, &width);
      const int back = g_array_index (ends.halves, int, end) ^ 1;
      const ShEdge own = sh_loose_end_edge (&ends, end);

      figure->n_ends++;
      figure->n_barbs += own.bulge == 0 && sh_edge_length (&own) < BARB_SHARE * size
                         && graph->clockwise[graph->clockwise[back]] != back;
      figure->has_free_end |= !sh_outlines_pass (&outlines, p, reach, -1);
      if (width <= figure->gap.width)
        continue;
      figure->gap = (ShGap){ TRUE, p, width, other >= 0 ? sh_loose_end_edge (&ends, other).a : p };
      if (other < 0)
        continue;

      /* Two of three signs: the ends are each other's nearest, of one figure, and close for its length. */
      figure->is_gap_sure = (sh_loose_ends_nearest (&ends, other, &(double){ INFINITY }) == (int) end)
                                    + (figure_of[g_array_index (ends.halves, int, other) / 2] == number)
                                    + (width < NARROW_GAP * figure->length)
                                >= 2
                            && !(sh_outlines_pass (&outlines, p, reach, -1)
                                 && sh_outlines_pass (&outlines, figure->gap.other, reach, -1));
    }
  for (guint i = 0; i < loops->len; i++)
    largest = fmax (largest, sh_box_diagonal (sh_contour_bounds (loops->pdata[i])));
  return largest;
}

/* An outline's ends nearly meet other ends, measured by its own length; those of a centre line or a
 * leader do not. */
static gboolean
is_open_outline (const Figure *figure, double size, double largest_loop)
{
  const double extent = sh_box_diagonal (figure->bounds);

  if (!figure->is_new || figure->n_ends == 0 || !isfinite (figure->gap.width))
    return FALSE;
  if (largest_loop == 0 || (figure->is_bent && extent > largest_loop))
    return TRUE;
  if (extent < MARK_SHARE * size
      || (figure->n_barbs >= 2 && figure->n_links - figure->n_barbs <= 2 && figure->sweep == 0))
    return FALSE;
  if (!figure->is_bent
      || (!figure->has_lines && figure->has_free_end && figure->sweep < sh_radians (MARK_SWEEP)))
    return figure->has_free_end && figure->gap.width < NARROW_GAP * figure->length;
  return figure->gap.width < (figure->n_links > 2 ? 0.9 : 0.7) * figure->length;
}

static void
judge_strays (const Graph *graph, const GPtrArray *loops, double size, ShGap *gap, GPtrArray *notes)
{
  g_autofree int *figure_of = g_new0 (int, graph->n_halves / 2 + 1);
  g_autoptr (GArray) figures = g_array_new (FALSE, FALSE, sizeof (Figure));

  for (int link = 0; link < graph->n_halves / 2; link++)
    if (is_unexplained (graph, link) && figure_of[link] == 0)
      {
        const Figure figure = trace_figure (graph, link, figure_of, figures->len + 1);

        g_array_append_val (figures, figure);
      }
  if (figures->len == 0)
    return;

  const double largest_loop = measure_gaps (graph, loops, size, figure_of, figures);
  const Figure *worst = NULL, *divider = NULL, *longest = &g_array_index (figures, Figure, 0);

  for (guint i = 0; i < figures->len; i++)
    {
      const Figure *figure = &g_array_index (figures, Figure, i);

      if (figure->length > longest->length)
        longest = figure;
      if (figure->n_ends == 0 && figure->is_new && (divider == NULL || figure->length > divider->length))
        divider = figure;
      if (is_open_outline (figure, size, largest_loop) && (worst == NULL || figure->length > worst->length))
        worst = figure;
    }

  const ShPoint place = sh_edge_point (&(divider ? divider : longest)->longest, 0.5);

  if (worst != NULL)
    *gap = worst->is_gap_sure ? worst->gap : (ShGap){ TRUE, worst->gap.place, 0, worst->gap.place };
  if (worst != NULL)
    return;
  if (divider != NULL)
    sh_note (notes,
             _ ("The drawing is ambiguous: the line through y = %.6g mm, z = %.6g mm was taken for no "
                "outline, so both its sides were read alike. If the lines on one side are a dimension, click "
                "them out in the import preview."),
             place.y, place.z);

  const ShPoint middle = sh_edge_point (&longest->longest, 0.5);

  if (divider == NULL || figures->len > 1)
    sh_note (notes,
             ngettext ("%u line near y = %.6g mm, z = %.6g mm is part of no outline, and was left out.",
                       "%u lines are part of no outline, and were left out; the longest is near y = %.6g mm, "
                       "z = %.6g mm.",
                       figures->len),
             figures->len, middle.y, middle.z);
}

static void
set_threads_aside (Graph *graph, const GPtrArray *loops, double size, GPtrArray *notes)
{
  const int n_links = graph->n_halves / 2;
  g_autofree gboolean *is_stray = g_new (gboolean, n_links + 1);
  g_autofree gboolean *is_thread = g_new0 (gboolean, n_links + 1);

  for (int link = 0; link < n_links; link++)
    is_stray[link] = is_unexplained (graph, link);
  sh_find_threads (graph->overlay, is_stray, loops, size, is_thread, notes);
  for (int link = 0; link < n_links; link++)
    if (is_thread[link])
      take_link (graph, 2 * link, LINK_THREAD);
}

gboolean
sh_chain_edges (GArray *edges, double size, GPtrArray *loops, ShGap *gap, GPtrArray *notes, GError **error)
{
  g_autoptr (ShOverlay) overlay = sh_gaps_close (edges, size, notes, error);

  if (overlay == NULL)
    return FALSE;

  g_autofree int *clockwise = g_new (int, 2 * overlay->links->len);
  g_autofree int *degree = sh_overlay_degrees (overlay);
  g_autofree LinkState *state = g_new0 (LinkState, overlay->links->len);
  Graph graph = { overlay, 2 * overlay->links->len, clockwise, degree, state };

  sh_faces_order_fans (overlay, clockwise);
  prune (&graph);
  for (int i = 0; i < MAX_PEELINGS && peel (&graph, loops); i++)
    prune (&graph);
  set_threads_aside (&graph, loops, size, notes);
  judge_strays (&graph, loops, size, gap, notes);
  return TRUE;
}
