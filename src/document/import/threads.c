#include "document/import/threads.h"

#include "document/import/gaps.h"
#include "document/import/text.h"

#include <glib/gi18n.h>

/* In degrees. A longer arc is more likely a circle with a gap. */
#define LEAST_SWEEP 200
#define MOST_SWEEP 320
/* Inside its circle, the arc may as well be a tube's bore, so it must be nearer to three quarters. */
#define MOST_INNER_SWEEP 295
/* The share of the radius within which another line's end carries the arc on. */
#define RUN_ON_SHARE 0.15
/* Of the larger diameter to the smaller: M1 and Tr 10 × 2 have about 1.33. */
#define MOST_RATIO 1.38
/* Centres and radii that differ by less than this share of the radius are the same. */
#define SAME_SHARE 0.005

typedef struct
{
  ShPoint centre;
  double radius, sweep;
  int link; /* -1 on a loop */
} Arc;

typedef struct
{
  const GArray *arcs;
  const Arc *own;
  GArray *links; /* the stray ones on OWN's circle */
  double sweep;  /* of those */
  double partner_radius, partner_sweep;
} Search;

static void
add_arc (GArray *arcs, GArray *centres, ShEdge edge, int link, double size)
{
  if (!(fabs (sh_edge_curvature (&edge)) * size > 1))
    return;

  const Arc arc = { sh_edge_centre (&edge), 1 / fabs (sh_edge_curvature (&edge)),
                    fabs (sh_edge_sweep (&edge)), link };

  g_array_append_val (arcs, arc);
  g_array_append_vals (centres, &(ShBox){ arc.centre, arc.centre }, 1);
}

static gboolean
gather (int index, gpointer data)
{
  Search *search = data;
  const Arc *arc = &g_array_index (search->arcs, Arc, index);
  const double radius = search->own->radius, ratio = fmax (arc->radius / radius, radius / arc->radius);
  const double slack = SAME_SHARE * radius;

  if (arc->link >= 0 && fabs (arc->radius - radius) < slack)
    {
      g_array_append_val (search->links, arc->link);
      search->sweep += arc->sweep;
    }
  else if (arc->link < 0 && ratio > 1 + SAME_SHARE && ratio < MOST_RATIO)
    {
      if (fabs (arc->radius - search->partner_radius) < slack)
        search->partner_sweep += arc->sweep;
      else if (fabs (arc->radius - radius) < fabs (search->partner_radius - radius))
        {
          search->partner_radius = arc->radius;
          search->partner_sweep = arc->sweep;
        }
    }
  return TRUE;
}

/* An arc that runs on into just one other line is part of an outline. COUNTS is all 0, and is left so. */
static gboolean
stands_alone (const ShOverlay *overlay, const GArray *links, const int *degrees, int *counts)
{
  gboolean is_alone = TRUE;

  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < 2 * links->len; i++)
      {
        const int vertex = sh_overlay_tail (overlay, 2 * g_array_index (links, int, i / 2) + i % 2);

        is_alone &= pass == 0 || counts[vertex] != 1 || degrees[vertex] != 2;
        counts[vertex] = pass == 0 ? counts[vertex] + 1 : 0;
      }
  return is_alone;
}

/* Flags the links that have a loose end just short of another line's. Centre lines do not count. */
static gboolean *
find_run_ons (const ShOverlay *overlay)
{
  g_auto (ShLooseEnds) ends = sh_loose_ends_find (overlay);
  gboolean *flags = g_new0 (gboolean, overlay->links->len + 1);

  for (guint end = 0; end < ends.halves->len; end++)
    {
      const ShEdge arc = sh_loose_end_edge (&ends, end);
      double reach = arc.bulge != 0 ? RUN_ON_SHARE / fabs (sh_edge_curvature (&arc)) : 0;
      const double least_offset = reach;
      const int other = reach > 0 ? sh_loose_ends_nearest (&ends, end, &reach) : -1;

      if (other < 0)
        continue;

      const ShEdge next = sh_loose_end_edge (&ends, other);

      flags[g_array_index (ends.halves, int, end) / 2] |=
          next.bulge == 0
          && fabs (sh_cross (sh_edge_tangent (&next, 0), sh_sub (sh_edge_centre (&arc), next.a)))
                 > least_offset;
    }
  return flags;
}

void
sh_find_threads (const ShOverlay *overlay, const gboolean *is_stray, const GPtrArray *loops, double size,
                 gboolean *is_thread, GPtrArray *notes)
{
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (Arc));
  g_autoptr (GArray) centres = g_array_new (FALSE, FALSE, sizeof (ShBox));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (int));
  double largest = 0;
  int n_threads = 0;

  for (guint link = 0; link < overlay->links->len; link++)
    if (is_stray[link])
      add_arc (arcs, centres, sh_overlay_edge (overlay, 2 * link), link, size);

  const guint n_strays = arcs->len;

  for (guint i = 0; i < loops->len && n_strays > 0; i++)
    {
      largest = fmax (largest, sh_box_diagonal (sh_contour_bounds (loops->pdata[i])));
      for (guint k = 0; k < ((ShContour *) loops->pdata[i])->len; k++)
        add_arc (arcs, centres, sh_contour_edge (loops->pdata[i], k), -1, size);
    }

  g_autoptr (ShBoxTree) tree = sh_box_tree_new ((ShBox *) centres->data, centres->len);
  g_autofree int *degrees = sh_overlay_degrees (overlay);
  g_autofree int *counts = g_new0 (int, overlay->vertices->points->len + 1);
  g_autofree gboolean *is_seen = g_new0 (gboolean, overlay->links->len + 1);
  g_autofree gboolean *runs_on = find_run_ons (overlay);

  for (guint i = 0; i < n_strays; i++)
    {
      const Arc *own = &g_array_index (arcs, Arc, i);
      Search search = { arcs, own, g_array_set_size (links, 0) };

      if (is_seen[own->link])
        continue;
      sh_box_tree_query (tree, sh_box_grow ((ShBox){ own->centre, own->centre }, SAME_SHARE * own->radius),
                         gather, &search);

      /* An arc round everything that is closed is the outline itself. */
      gboolean is_one =
          search.sweep > sh_radians (LEAST_SWEEP)
          && search.sweep < sh_radians (own->radius < search.partner_radius ? MOST_INNER_SWEEP : MOST_SWEEP)
          && search.partner_sweep > sh_radians (LEAST_SWEEP) && 2 * G_SQRT2 * own->radius < largest
          && stands_alone (overlay, links, degrees, counts);

      for (guint k = 0; k < links->len; k++)
        is_one &= !runs_on[g_array_index (links, int, k)];
      for (guint k = 0; k < links->len; k++)
        {
          is_seen[g_array_index (links, int, k)] = TRUE;
          is_thread[g_array_index (links, int, k)] = is_one;
        }
      n_threads += is_one;
      if (is_one && own->radius < search.partner_radius)
        sh_note (notes,
                 _ ("An external thread was read at its full diameter, %.4g mm; its core is %.4g mm. If the "
                    "arc is a bore instead, close it in the drawing."),
                 2 * search.partner_radius, 2 * own->radius);
    }
  if (n_threads > 0)
    sh_note (notes,
             ngettext ("%d open arc beside a circle was taken for a thread, and left out.",
                       "%d open arcs beside circles were taken for threads, and left out.", n_threads),
             n_threads);
}
