/* Noding by snapping to vertices (docs/theory/geometry.md). Vertices never move. An edge is bent through
 * every vertex that lies within half the tolerance of it, and through its crossings with others; the new
 * pieces are then checked in turn. Closed outlines so stay closed whatever the rounding does. */
#include "geometry/overlay.h"

#include <stdlib.h>

#define MAX_ROUNDS 16
/* Work is counted in pairs of edges found to be clear of each other: a few seconds' worth. */
#define MAX_WORK 100000000
#define WORK_OF_CLOSE_PAIR 10
#define WORK_OF_CUT 200
/* An arc this flat strays from its chord by less than any tolerance. */
#define LEAST_BULGE 1e-9
/* In tolerances. A tighter arc can cross its neighbour at a wide angle and yet stay within the tolerance of
 * it, so that the crossing goes unseen. Its chord stands for it. */
#define LEAST_RADIUS 250
/* Edges that leave a vertex side by side are cut where they cross again, if that is this many tolerances away
 * and their curvatures differ by less than this share. Other such crossings lie within a mesh's first chord.
 */
#define LEAST_HAIRLINE 100
#define HAIRLINE_CURVATURE 0.1
/* A smaller angle between two edges may be all rounding. */
#define LEAST_ANGLE 1e-14

typedef struct
{
  int link, vertex;
  double t;
} Cut;

typedef struct
{
  ShOverlay *overlay;
  GArray *cuts;
  double reach;
  int link;
} Round;

ShOverlay *
sh_overlay_new (double tolerance)
{
  ShOverlay *overlay = g_new0 (ShOverlay, 1);

  overlay->vertices = sh_weld_new (tolerance);
  overlay->strands = g_array_new (FALSE, FALSE, sizeof (ShStrand));
  overlay->links = g_array_new (FALSE, FALSE, sizeof (ShLink));
  return overlay;
}

void
sh_overlay_free (ShOverlay *overlay)
{
  sh_weld_free (overlay->vertices);
  g_array_unref (overlay->strands);
  g_array_unref (overlay->links);
  sh_box_tree_free (overlay->tree);
  g_free (overlay);
}

gboolean
sh_overlay_is_exhausted (const ShOverlay *overlay)
{
  return overlay->work > MAX_WORK;
}

static void
add_strand (ShOverlay *overlay, int from, int to, double bulge, int owner, int count)
{
  const ShWeld *vertices = overlay->vertices;
  const gboolean is_straight = fabs (bulge) < LEAST_BULGE
                               || sh_distance (sh_weld_point (vertices, from), sh_weld_point (vertices, to))
                                      < 4 * fabs (bulge) * LEAST_RADIUS * vertices->tolerance;
  const double kept = is_straight ? 0 : bulge;
  const ShStrand strand = from < to ? (ShStrand){ from, to, kept, owner, count, TRUE }
                                    : (ShStrand){ to, from, 0 - kept, owner, -count, TRUE };

  if (from != to)
    g_array_append_val (overlay->strands, strand);
}

void
sh_overlay_add (ShOverlay *overlay, const ShEdge *edge, int owner)
{
  const int n = sh_edge_quarters (edge);
  int from = sh_weld_add (overlay->vertices, edge->a);

  for (int i = 0; i < n; i++)
    {
      const ShEdge piece = sh_edge_piece (edge, i / (double) n, (i + 1) / (double) n);
      const int to = sh_weld_add (overlay->vertices, piece.b);

      add_strand (overlay, from, to, piece.bulge, owner, 1);
      from = to;
    }
}

static int
compare_strands (const void *first, const void *second)
{
  const ShStrand *a = first, *b = second;

  if (a->from != b->from)
    return a->from - b->from;
  return a->to != b->to ? a->to - b->to : (a->bulge > b->bulge) - (a->bulge < b->bulge);
}

static int
compare_owners (const void *first, const void *second)
{
  return ((const ShStrand *) first)->owner - ((const ShStrand *) second)->owner;
}

static gboolean
coincide (const ShOverlay *overlay, const ShStrand *a, const ShStrand *b)
{
  const ShWeld *vertices = overlay->vertices;

  return a->from == b->from && a->to == b->to
         && (b->bulge - a->bulge)
                    * sh_distance (sh_weld_point (vertices, a->from), sh_weld_point (vertices, a->to))
                <= 2 * vertices->tolerance;
}

/* Makes a link of N coinciding strands, moving them down to END; returns the new end. */
static int
add_link (ShOverlay *overlay, ShStrand *group, int n, int end)
{
  ShStrand *strands = (ShStrand *) overlay->strands->data;
  ShLink link = { end, 0, FALSE };
  double bulge = group->bulge;

  for (int i = 0; i < n; i++)
    {
      link.is_new |= group[i].is_new;
      if (fabs (group[i].bulge) < fabs (bulge))
        bulge = group[i].bulge;
    }
  if (n > 1)
    qsort (group, n, sizeof (ShStrand), compare_owners);
  for (int i = 0; i < n;)
    {
      ShStrand sum = { group[i].from, group[i].to, bulge, group[i].owner, 0, FALSE };

      for (; i < n && group[i].owner == sum.owner; i++)
        sum.count += group[i].count;
      if (sum.count != 0)
        strands[end + link.n_strands++] = sum;
    }
  if (link.n_strands > 0)
    g_array_append_val (overlay->links, link);
  return end + link.n_strands;
}

static void
bundle_strands (ShOverlay *overlay)
{
  ShStrand *strands = (ShStrand *) overlay->strands->data;
  const int n = overlay->strands->len;
  int end = 0;

  g_array_sort (overlay->strands, compare_strands);
  g_array_set_size (overlay->links, 0);
  for (int first = 0, last = 0; first < n; first = last)
    {
      for (last++; last < n && coincide (overlay, &strands[last - 1], &strands[last]);)
        last++;
      end = add_link (overlay, strands + first, last - first, end);
    }
  g_array_set_size (overlay->strands, end);
}

static gboolean
ends_at (const ShOverlay *overlay, int link, int vertex)
{
  const ShStrand *strand = sh_overlay_strands (overlay, link, NULL);

  return strand->from == vertex || strand->to == vertex;
}

static gboolean
cut_within (Round *round, int link, const ShEdge *edge, int vertex, double reach)
{
  const ShPoint p = sh_weld_point (round->overlay->vertices, vertex);

  if (ends_at (round->overlay, link, vertex) || sh_edge_distance (edge, p) > reach)
    return FALSE;

  const Cut cut = { link, vertex, sh_edge_nearest (edge, p) };

  g_array_append_val (round->cuts, cut);
  round->overlay->work += WORK_OF_CUT;
  return TRUE;
}

/* Whether all of SECOND lies clear of the strip that holds FIRST. */
static gboolean
is_clear_of (const ShEdge *first, const ShEdge *second, double reach)
{
  const ShPoint chord = sh_sub (first->b, first->a);
  const double length = sh_norm (chord);
  const double other = second->bulge == 0 ? 0 : fabs (second->bulge) * sh_distance (second->a, second->b);
  const double margin = length * (reach + (fabs (first->bulge) * length + other) / 2);
  const double a = sh_cross (chord, sh_sub (second->a, first->a)),
               b = sh_cross (chord, sh_sub (second->b, first->a));

  return MIN (a, b) > margin || MAX (a, b) < -margin;
}

static void
cut_both (Round *round, const int links[2], const ShEdge edges[2], ShPoint p)
{
  const int vertex = sh_weld_add (round->overlay->vertices, p);

  for (int i = 0; i < 2; i++)
    cut_within (round, links[i], &edges[i], vertex, INFINITY);
}

/* Where two arcs from one point, of nearly one circle, cross again without having parted. Up to there they
 * are one edge; left as two, they would lie on the wrong sides of each other. */
static gboolean
find_hairline_crossing (const ShEdge *first, const ShEdge *second, double reach, ShPoint *crossing)
{
  const double k = sh_edge_curvature (first), other_k = sh_edge_curvature (second);

  if (fabs (other_k - k) >= HAIRLINE_CURVATURE * fabs (k))
    return FALSE;

  const ShPoint tangent = sh_edge_tangent (first, 0), other_tangent = sh_edge_tangent (second, 0);
  /* The common chord is square to the line between the centres. */
  const ShPoint along = sh_normalise (sh_sub (sh_scale (tangent, other_k), sh_scale (other_tangent, k)));

  *crossing = sh_step (first->a, along, 2 * sh_cross (tangent, along) / k);
  return fabs (sh_cross (tangent, other_tangent)) > LEAST_ANGLE
         && sh_distance (first->a, *crossing) > LEAST_HAIRLINE * 2 * reach
         && sh_edge_distance (first, *crossing) <= reach && sh_edge_distance (second, *crossing) <= reach;
}

static void
cut_hairline (Round *round, const int links[2], const ShEdge edges[2])
{
  const ShOverlay *overlay = round->overlay;

  for (int half = 2 * links[0]; half < 2 * links[0] + 2; half++)
    for (int other = 2 * links[1]; other < 2 * links[1] + 2; other++)
      if (sh_overlay_tail (overlay, half) == sh_overlay_tail (overlay, other))
        {
          const ShEdge first = sh_overlay_edge (overlay, half), second = sh_overlay_edge (overlay, other);
          ShPoint crossing;

          if (find_hairline_crossing (&first, &second, round->reach, &crossing))
            cut_both (round, links, edges, crossing);
        }
}

static void
cut_pair (Round *round, const int links[2])
{
  ShOverlay *overlay = round->overlay;
  const ShEdge edges[2] = { sh_overlay_edge (overlay, 2 * links[0]),
                            sh_overlay_edge (overlay, 2 * links[1]) };
  gboolean was_cut = FALSE, is_joined = FALSE;
  ShPoint points[2];

  overlay->work++;
  if (is_clear_of (&edges[0], &edges[1], round->reach) || is_clear_of (&edges[1], &edges[0], round->reach))
    return;
  overlay->work += WORK_OF_CLOSE_PAIR;
  for (int i = 0; i < 2; i++)
    for (int end = 0; end < 2; end++)
      {
        const int vertex = sh_overlay_tail (overlay, 2 * links[!i] + end);

        is_joined |= ends_at (overlay, links[i], vertex);
        was_cut |= cut_within (round, links[i], &edges[i], vertex, round->reach);
      }
  /* Crossings wait for the pieces, which may turn out to coincide. */
  if (was_cut || overlay->ignores_crossings || (is_joined && edges[0].bulge == 0 && edges[1].bulge == 0))
    return;

  const int n = sh_edge_intersect (&edges[0], &edges[1], round->reach, points);

  for (int k = n; k-- > 0;)
    cut_both (round, links, edges, points[k]);
  if (is_joined && n == 1)
    cut_hairline (round, links, edges);
}

static gboolean
meet_link (int other, gpointer data)
{
  Round *round = data;

  if (other > round->link || !g_array_index (round->overlay->links, ShLink, other).is_new)
    cut_pair (round, (int[]){ round->link, other });
  return !sh_overlay_is_exhausted (round->overlay);
}

static gboolean
find_cuts (Round *round)
{
  ShOverlay *overlay = round->overlay;
  const int n = overlay->links->len;
  g_autofree ShBox *boxes = g_new (ShBox, n);

  for (int i = 0; i < n; i++)
    {
      const ShEdge edge = sh_overlay_edge (overlay, 2 * i);

      boxes[i] = sh_box_grow (sh_edge_bounds (&edge), round->reach);
    }
  sh_box_tree_free (overlay->tree);
  overlay->tree = sh_box_tree_new (boxes, n);
  for (round->link = 0; round->link < n; round->link++)
    if (g_array_index (overlay->links, ShLink, round->link).is_new
        && !sh_box_tree_query (overlay->tree, boxes[round->link], meet_link, round))
      return FALSE;
  return TRUE;
}

static int
compare_cuts (const void *first, const void *second)
{
  const Cut *a = first, *b = second;

  if (a->link != b->link)
    return a->link - b->link;
  return a->t != b->t ? (a->t > b->t) - (a->t < b->t) : a->vertex - b->vertex;
}

static void
split_strand (ShOverlay *overlay, int index, const Cut *cuts, int n_cuts)
{
  const ShStrand whole = g_array_index (overlay->strands, ShStrand, index);
  Cut from = { .vertex = whole.from, .t = 0 };

  g_array_index (overlay->strands, ShStrand, index).count = 0;
  for (int i = 0; i <= n_cuts; i++)
    {
      const Cut to = i < n_cuts ? cuts[i] : (Cut){ .vertex = whole.to, .t = 1 };

      add_strand (overlay, from.vertex, to.vertex, tan (atan (whole.bulge) * (to.t - from.t)), whole.owner,
                  whole.count);
      from = to;
    }
}

static void
apply_cuts (ShOverlay *overlay, GArray *all)
{
  const Cut *cuts = (Cut *) all->data;

  g_array_sort (all, compare_cuts);
  for (guint first = 0, last = 0; first < all->len; first = last)
    {
      const ShLink link = g_array_index (overlay->links, ShLink, cuts[first].link);

      while (last < all->len && cuts[last].link == cuts[first].link)
        last++;
      for (int i = 0; i < link.n_strands; i++)
        split_strand (overlay, link.first + i, cuts + first, last - first);
    }
}

gboolean
sh_overlay_settle (ShOverlay *overlay)
{
  for (int i = 0; i < MAX_ROUNDS; i++)
    {
      g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (Cut));
      Round round = { overlay, cuts, overlay->vertices->tolerance / 2 };

      bundle_strands (overlay);
      if (!find_cuts (&round))
        return FALSE;
      if (cuts->len == 0)
        return TRUE;
      apply_cuts (overlay, cuts);
    }
  return FALSE;
}
