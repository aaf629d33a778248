/* The mesher's planar straight-line graph (docs/theory/elastic.md). Edges do not cross, so their chords can
 * only do so where a point lies between an arc and its chord. Arcs are halved until no point does. */
#include "mesh/pslg.h"

#include "geometry/box-tree.h"
#include "mesh/predicates.h"
#include "mesh/transfinite.h"

/* Stress changes faster along a hollow than along a bulge. */
#define HOLLOW_SWEEP (G_PI / 12)
#define MAX_ROUNDS 40
/* Arcs that are still crowded after this many halvings run very close to others. */
#define PLAIN_ROUNDS 4

static ShPoint
point_at (const ShPslg *pslg, int index)
{
  return g_array_index (pslg->points, ShPoint, index);
}

static int
add_point (ShPslg *pslg, ShPoint p)
{
  g_array_append_val (pslg->points, p);
  return (int) pslg->points->len - 1;
}

static ShEdge
arc_of (const ShPslg *pslg, const ShChord *chord)
{
  return (ShEdge){ point_at (pslg, chord->from), point_at (pslg, chord->to), chord->bulge };
}

/* Appends WHOLE to LIST in N equal parts. */
static void
append_parts (ShPslg *pslg, GArray *list, ShChord whole, int n)
{
  const ShEdge arc = arc_of (pslg, &whole);
  ShChord part = { .to = whole.from, .edge = whole.edge };

  part.bulge = n == 1 ? whole.bulge : tan (atan (whole.bulge) / n);
  for (int i = 1; i <= n; i++)
    {
      part.from = part.to;
      part.to = i == n ? whole.to : add_point (pslg, sh_edge_point (&arc, (double) i / n));
      g_array_append_val (list, part);
    }
}

static int
count_parts (const ShSectionEdge *edge)
{
  const double sweep = sh_edge_sweep (&edge->edge);
  const double most = sweep < 0 || edge->right != SH_VOID ? HOLLOW_SWEEP : SH_TRANSFINITE_MAX_SWEEP;

  return MAX (1, (int) ceil (fabs (sweep) / most - 1e-6));
}

typedef struct
{
  const ShPslg *pslg;
  const ShChord *chord;
} Lens;

static gboolean
is_outside_lens (int point, gpointer data)
{
  const Lens *lens = data;
  const ShEdge arc = arc_of (lens->pslg, lens->chord);
  const ShPoint p = point_at (lens->pslg, point);
  const ShPoint to_a = sh_sub (arc.a, p), to_b = sh_sub (arc.b, p);

  if (point == lens->chord->from || point == lens->chord->to || sh_dot (to_a, to_b) >= 0
      || sh_orient2d (arc.a, arc.b, p) == (arc.bulge > 0 ? 1 : -1))
    return TRUE;

  /* On the arc the two ends are seen half the sweep short of a straight angle. The margin keeps
   * rounding from hiding a point that all but lies on it. */
  const double tangent = 2 * fabs (arc.bulge) / (1 - arc.bulge * arc.bulge);

  return fabs (sh_cross (to_a, to_b)) > -1.01 * tangent * sh_dot (to_a, to_b);
}

static ShBoxTree *
index_points (const ShPslg *pslg)
{
  g_autofree ShBox *boxes = g_new (ShBox, pslg->points->len);

  for (guint i = 0; i < pslg->points->len; i++)
    boxes[i] = (ShBox){ point_at (pslg, i), point_at (pslg, i) };
  return sh_box_tree_new (boxes, pslg->points->len);
}

static gboolean
holds_a_point (const ShPslg *pslg, const ShBoxTree *points, const ShChord *chord)
{
  const ShEdge arc = arc_of (pslg, chord);
  const ShPoint rise = sh_scale (sh_left (sh_sub (arc.b, arc.a)), -0.51 * arc.bulge);
  const ShPoint corners[] = { arc.a, arc.b, sh_add (arc.a, rise), sh_add (arc.b, rise) };
  ShBox box = SH_BOX_EMPTY;

  for (int i = 0; i < 4; i++)
    box = sh_box_include (box, corners[i]);
  return !sh_box_tree_query (points, box, is_outside_lens, &(Lens){ pslg, chord });
}

/* Appends WHOLE in two parts, of which the first or the last is a power of two long. Arcs that leave a point
 * side by side so get their points abreast; halves of unequal arcs would crowd each other down to rounding.
 */
static void
append_abreast (ShPslg *pslg, ShChord whole, gboolean from_start)
{
  const ShEdge arc = arc_of (pslg, &whole);
  const double length = sh_edge_length (&arc), share = exp2 (floor (log2 (length * 2 / 3))) / length;
  const double t = from_start ? share : 1 - share;
  const int middle = add_point (pslg, sh_edge_point (&arc, t));
  const ShChord parts[] = { { whole.from, middle, whole.edge, sh_edge_piece (&arc, 0, t).bulge },
                            { middle, whole.to, whole.edge, sh_edge_piece (&arc, t, 1).bulge } };

  g_array_append_vals (pslg->chords, parts, 2);
}

/* Returns whether any arc was halved. */
static gboolean
halve_crowded_arcs (ShPslg *pslg, double shortest, gboolean abreast)
{
  g_autoptr (ShBoxTree) points = index_points (pslg);
  g_autoptr (GArray) old = pslg->chords;

  pslg->chords = g_array_sized_new (FALSE, FALSE, sizeof (ShChord), old->len);
  for (guint i = 0; i < old->len; i++)
    {
      const ShChord *chord = &g_array_index (old, ShChord, i);
      const gboolean crowded =
          chord->bulge != 0 && holds_a_point (pslg, points, chord)
          && sh_distance (point_at (pslg, chord->from), point_at (pslg, chord->to)) > shortest;
      const gboolean is_first = i == 0 || chord[-1].edge != chord->edge;
      const gboolean is_last = i + 1 == old->len || chord[1].edge != chord->edge;

      if (crowded && abreast && is_first != is_last)
        append_abreast (pslg, *chord, is_first);
      else
        append_parts (pslg, pslg->chords, *chord, crowded ? 2 : 1);
    }
  return pslg->chords->len > old->len;
}

static guint
hash_ends (gconstpointer key)
{
  const ShSectionEdge *edge = key;

  return (guint) MIN (edge->from, edge->to) * 40503U + (guint) MAX (edge->from, edge->to);
}

static gboolean
have_same_ends (gconstpointer first, gconstpointer second)
{
  const ShSectionEdge *a = first, *b = second;

  return (a->from == b->from && a->to == b->to) || (a->from == b->to && a->to == b->from);
}

static int
keep_point (ShPslg *pslg, int *kept, const ShSection *section, int point, ShPoint origin)
{
  if (kept[point] == 0)
    kept[point] = 1 + add_point (pslg, sh_sub (section->points[point], origin));
  return kept[point] - 1;
}

void
sh_pslg_init (ShPslg *pslg, const ShSection *section, ShPoint origin)
{
  g_autoptr (GHashTable) by_ends = g_hash_table_new (hash_ends, have_same_ends);
  g_autofree int *kept = g_new0 (int, section->n_points);
  gboolean has_arcs = FALSE;

  pslg->points = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  pslg->chords = g_array_new (FALSE, FALSE, sizeof (ShChord));
  for (int i = 0; i < section->n_edges; i++)
    if (section->edges[i].edge.bulge == 0)
      g_hash_table_add (by_ends, &section->edges[i]);
  for (int i = 0; i < section->n_edges; i++)
    {
      ShSectionEdge *edge = &section->edges[i];
      const int from = keep_point (pslg, kept, section, edge->from, origin);
      const int to = keep_point (pslg, kept, section, edge->to, origin);
      const gboolean shares_chord = edge->edge.bulge != 0 && !g_hash_table_add (by_ends, edge);

      has_arcs |= edge->edge.bulge != 0;
      append_parts (pslg, pslg->chords, (ShChord){ from, to, i, edge->edge.bulge },
                    MAX (count_parts (edge), shares_chord ? 2 : 1));
    }
  for (int round = 0; has_arcs && round < MAX_ROUNDS; round++)
    if (!halve_crowded_arcs (pslg, section->tolerance, round >= PLAIN_ROUNDS))
      break;
}

void
sh_pslg_clear (ShPslg *pslg)
{
  g_array_unref (pslg->points);
  g_array_unref (pslg->chords);
}
