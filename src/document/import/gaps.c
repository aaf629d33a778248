#include "document/import/gaps.h"

#include "document/import/text.h"
#include "document/import/twins.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* An end is moved by at most this share of its edge; a wider gap is bridged. */
#define MAX_STRETCH 0.1

int *
sh_overlay_degrees (const ShOverlay *overlay)
{
  int *degrees = g_new0 (int, overlay->vertices->points->len + 1);

  for (guint half = 0; half < 2 * overlay->links->len; half++)
    degrees[sh_overlay_tail (overlay, half)]++;
  return degrees;
}

ShLooseEnds
sh_loose_ends_find (const ShOverlay *overlay)
{
  g_autofree int *degrees = sh_overlay_degrees (overlay);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (ShBox));
  GArray *halves = g_array_new (FALSE, FALSE, sizeof (int));

  for (int half = 0; half < 2 * (int) overlay->links->len; half++)
    if (degrees[sh_overlay_tail (overlay, half)] == 1)
      {
        const ShPoint p = sh_overlay_edge (overlay, half).a;

        g_array_append_val (halves, half);
        g_array_append_vals (boxes, &(ShBox){ p, p }, 1);
      }
  return (ShLooseEnds){ overlay, halves, sh_box_tree_new ((ShBox *) boxes->data, boxes->len) };
}

void
sh_loose_ends_clear (ShLooseEnds *ends)
{
  g_array_unref (ends->halves);
  sh_box_tree_free (ends->tree);
}

typedef struct
{
  const ShLooseEnds *ends;
  int end;
  ShPoint p;
} Search;

static double
distance_to_end (int other, gpointer data)
{
  const Search *search = data;

  return other == search->end ? INFINITY : sh_distance (search->p, sh_loose_end_edge (search->ends, other).a);
}

int
sh_loose_ends_nearest (const ShLooseEnds *ends, int end, double *distance)
{
  Search search = { ends, end, sh_loose_end_edge (ends, end).a };

  return sh_box_tree_nearest (ends->tree, search.p, distance_to_end, &search, distance);
}

/* Only a link that the end runs into counts, not the chain behind it. */
static double
distance_to_link (int link, gpointer data)
{
  const Search *search = data;
  const ShEdge edge = sh_overlay_edge (search->ends->overlay, 2 * link),
               own = sh_loose_end_edge (search->ends, search->end);
  const ShPoint way = sh_sub (sh_edge_point (&edge, sh_edge_nearest (&edge, search->p)), search->p);

  return sh_dot (way, sh_edge_tangent (&own, 0)) < -0.1 * sh_norm (way) ? sh_norm (way) : INFINITY;
}

typedef struct
{
  ShLooseEnds ends;
  GArray *edges; /* the links, then the bridges */
  double reach;
  int n_closed;
  double widest;
} Repair;

static void
move_end (Repair *repair, int end, ShPoint target)
{
  const int half = g_array_index (repair->ends.halves, int, end);
  ShEdge *edge = &g_array_index (repair->edges, ShEdge, half / 2);
  ShPoint *p = half % 2 ? &edge->b : &edge->a;

  if (sh_distance (*p, target) <= MAX_STRETCH * sh_distance (edge->a, edge->b))
    *p = target;
  else
    g_array_append_vals (repair->edges, &(ShEdge){ *p, target, 0 }, 1);
}

/* Two lines meet where they would if drawn to their true length; otherwise an arc stays as it is. */
static ShPoint
meeting_point (const ShEdge *first, const ShEdge *second)
{
  const ShPoint along = sh_sub (first->b, first->a), across = sh_sub (second->b, second->a),
                gap = sh_sub (second->a, first->a);

  if (first->bulge != 0 || second->bulge != 0)
    return first->bulge != 0 ? first->a : second->a;

  const ShPoint crossing = sh_step (first->a, along, sh_cross (gap, across) / sh_cross (along, across));

  return sh_distance (crossing, first->a) <= 3 * sh_norm (gap) ? crossing : first->a;
}

static void
close_gap (Repair *repair, int end)
{
  const ShLooseEnds *ends = &repair->ends;
  const ShEdge own = sh_loose_end_edge (ends, end);
  double width = repair->reach, back = repair->reach;
  const int other = sh_loose_ends_nearest (ends, end, &width);

  if (other >= 0 && sh_loose_ends_nearest (ends, other, &back) == end)
    {
      const ShEdge partner = sh_loose_end_edge (ends, other);

      if (other < end || sh_distance (partner.a, own.b) == 0)
        return;
      move_end (repair, end, meeting_point (&own, &partner));
      move_end (repair, other, meeting_point (&own, &partner));
    }
  else
    {
      width = repair->reach;

      const int link = sh_box_tree_nearest (ends->overlay->tree, own.a, distance_to_link,
                                            &(Search){ ends, end, own.a }, &width);

      if (link < 0)
        return;

      const ShEdge edge = sh_overlay_edge (ends->overlay, 2 * link);

      move_end (repair, end, sh_edge_point (&edge, sh_edge_nearest (&edge, own.a)));
    }
  repair->n_closed++;
  repair->widest = MAX (repair->widest, width);
}

static ShOverlay *
lay_edges (const GArray *edges, double size, GError **error)
{
  double farthest = 0;

  for (guint i = 0; i < edges->len; i++)
    farthest = fmax (farthest, sh_norm (g_array_index (edges, ShEdge, i).a));

  g_autoptr (ShOverlay) overlay = sh_overlay_new (SH_SNAP_SHARE * size + 1e-14 * farthest + G_MINFLOAT);

  overlay->ignores_crossings = TRUE;
  for (guint i = 0; i < edges->len; i++)
    sh_overlay_add (overlay, &g_array_index (edges, ShEdge, i), i);
  if (sh_overlay_settle (overlay))
    return g_steal_pointer (&overlay);
  g_set_error_literal (error, SH_ERROR, SH_ERROR_LIMIT,
                       _ ("Too many of the drawing's lines run over each other."));
  return NULL;
}

/* Counts the ends that the overlay has moved by more than rounding, and the edges that it has doubled. */
static void
note_overlay (Repair *repair, const GArray *edges, ShOverlay *overlay, int n_twins, GPtrArray *notes)
{
  g_autofree gboolean *is_double = g_new0 (gboolean, edges->len);
  int n_doubles = n_twins, n;

  for (guint i = 0; i < 2 * edges->len; i++)
    {
      const ShEdge *edge = &g_array_index (edges, ShEdge, i / 2);
      const ShPoint p = i % 2 ? edge->b : edge->a;
      const double width =
          sh_distance (p, sh_weld_point (overlay->vertices, sh_weld_add (overlay->vertices, p)));

      repair->n_closed += width > 1e-3 * overlay->vertices->tolerance;
      repair->widest = MAX (repair->widest, width);
    }
  for (guint link = 0; link < overlay->links->len; link++)
    for (const ShStrand *strands = sh_overlay_strands (overlay, link, &n); n-- > 1;)
      {
        n_doubles += !is_double[strands[n].owner];
        is_double[strands[n].owner] = TRUE;
      }
  if (n_doubles > 0)
    sh_note (notes,
             ngettext ("%d edge lay over another, and was dropped.",
                       "%d edges lay over others, and were dropped.", n_doubles),
             n_doubles);
}

ShOverlay *
sh_gaps_close (const GArray *edges, double size, GPtrArray *notes, GError **error)
{
  g_autoptr (GArray) single = sh_edges_without_twins (edges, SH_GAP_SHARE * size);
  g_autoptr (ShOverlay) overlay = lay_edges (single, size, error);

  if (overlay == NULL)
    return NULL;

  g_autoptr (GArray) mended = g_array_new (FALSE, FALSE, sizeof (ShEdge));
  g_auto (ShLooseEnds) ends = sh_loose_ends_find (overlay);
  Repair repair = { ends, mended, SH_GAP_SHARE * size };

  for (guint link = 0; link < overlay->links->len; link++)
    {
      const ShEdge edge = sh_overlay_edge (overlay, 2 * link);

      g_array_append_val (mended, edge);
    }
  for (guint end = 0; end < ends.halves->len; end++)
    close_gap (&repair, end);

  const gboolean was_changed = repair.n_closed > 0;

  note_overlay (&repair, single, overlay, edges->len - single->len, notes);
  if (repair.n_closed > 0)
    sh_note (notes,
             ngettext ("%d gap of up to %.2g mm was closed.", "%d gaps of up to %.2g mm were closed.",
                       repair.n_closed),
             repair.n_closed, repair.widest);
  return was_changed ? lay_edges (mended, size, error) : g_steal_pointer (&overlay);
}
