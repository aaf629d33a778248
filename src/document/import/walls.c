#include "document/import/walls.h"

#include "document/import/gaps.h"
#include "document/import/text.h"

#include <glib/gi18n.h>

/* Shares of the drawing's size: a line below the first is always a hairline, one above the last never. */
#define LEAST_WALL_SHARE 0.002
#define USUAL_WALL_SHARE 0.012
#define MOST_HAIRLINE_SHARE 0.04
/* In mm, where the reader names no other. */
#define WIDEST_PEN 1.0
/* Beside walls, a hairline below this share of the widest is annotation. */
#define ANNOTATION_SHARE 0.2
/* In degrees: the most that one straight wall takes of an arc. */
#define CHORD_ANGLE 3

typedef struct
{
  ShMidline *midline;
  ShWeld *ends, *nodes;
  GHashTable *joined; /* pairs of nodes */
  double unit, widest_gap;
  gboolean has_arcs;
} Walls;

double
sh_hairline_width (const ShDrawing *drawing, double unit, double size)
{
  const double pen = drawing->widest_pen > 0 ? drawing->widest_pen
                     : drawing->unit > 0     ? WIDEST_PEN
                                             : fmax (unit, USUAL_WALL_SHARE * size);

  return CLAMP (pen * (1 + 1e-3), LEAST_WALL_SHARE * size, MOST_HAIRLINE_SHARE * size);
}

double
sh_stroke_widest (const ShStroke *stroke)
{
  double widest = 0;

  for (guint i = 0; stroke->widths != NULL && i < stroke->widths->len; i++)
    widest = fmax (widest, sh_stroke_width (stroke, i));
  return widest;
}

/* A hair's gap between two ends would slit a closed cell. */
static ShPoint
join_end (Walls *walls, ShPoint p)
{
  const ShPoint joint = sh_weld_point (walls->ends, sh_weld_add (walls->ends, p));

  walls->widest_gap = fmax (walls->widest_gap, sh_distance (p, joint));
  return joint;
}

static void
add_edge (Walls *walls, const ShEdge *edge, double thickness)
{
  const int n = MAX (1, (int) ceil (fabs (sh_edge_sweep (edge)) / sh_radians (CHORD_ANGLE) - 1e-9));

  walls->has_arcs |= edge->bulge != 0;
  for (int i = 1, from = sh_weld_add (walls->nodes, edge->a); i <= n; i++)
    {
      const int to = sh_weld_add (walls->nodes, i == n ? edge->b : sh_edge_point (edge, (double) i / n));
      const gint64 pair = (gint64) MIN (from, to) << 32 | MAX (from, to);

      if (to != from && g_hash_table_add (walls->joined, g_memdup2 (&pair, sizeof pair)))
        sh_midline_add_wall (walls->midline, from, to, thickness);
      from = to;
    }
}

/* Returns how many of its edges have no width. */
static int
add_stroke (Walls *walls, const ShStroke *stroke)
{
  const guint n = stroke->points->len - stroke->was_drawn_open;
  int n_bare = 0;

  for (guint i = 0; i < n; i++)
    {
      ShEdge edge = sh_contour_edge (stroke->points, i);

      if (stroke->was_drawn_open && i == 0)
        edge.a = join_end (walls, edge.a);
      if (stroke->was_drawn_open && i == n - 1)
        edge.b = join_end (walls, edge.b);
      if (sh_stroke_width (stroke, i) > 0)
        add_edge (walls, &edge, sh_stroke_width (stroke, i) * walls->unit);
      else
        n_bare += sh_edge_length (&edge) > walls->nodes->tolerance;
    }
  return n_bare;
}

void
sh_add_walls (const GArray *strokes, double unit, double size, double hairline, ShDocument *document,
              ShUse *uses, GPtrArray *notes)
{
  const ShStroke *all = (ShStroke *) strokes->data;
  double widest = 0, rounding = G_MINFLOAT;
  int n_left_out = 0;

  for (guint i = 0; i < strokes->len; i++)
    {
      widest = fmax (widest, sh_stroke_widest (&all[i]) * unit);
      rounding = fmax (rounding, 1e-14 * sh_norm (sh_contour_vertex (all[i].points, 0)->p));
    }

  g_autoptr (ShPart) part = sh_part_new ("thin-walled");
  g_autoptr (ShWeld) ends = sh_weld_new (SH_GAP_SHARE * size + rounding);
  g_autoptr (ShWeld) nodes = sh_weld_new (SH_SNAP_SHARE * size + rounding);
  g_autoptr (GHashTable) joined = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  Walls walls = { part->midline, ends, nodes, joined, unit };

  for (guint i = 0; i < strokes->len; i++)
    {
      const double width = sh_stroke_widest (&all[i]) * unit;
      const gboolean is_wall = width > 0
                               && (all[i].pen.is_wall || all[i].is_wanted || width > hairline
                                   || width >= ANNOTATION_SHARE * widest);

      n_left_out += is_wall ? add_stroke (&walls, &all[i]) : 1;
      uses[i] = is_wall ? SH_USE_OUTLINE : SH_USE_STRAY;
    }
  if (part->midline->walls->len == 0)
    return;
  g_array_append_vals (part->midline->nodes, nodes->points->data, nodes->points->len);
  g_ptr_array_add (document->parts, g_steal_pointer (&part));
  if (n_left_out > 0)
    sh_note (notes,
             ngettext ("%d line has no width to speak of, and was left out.",
                       "%d lines have no width to speak of, and were left out.", n_left_out),
             n_left_out);
  if (walls.has_arcs)
    sh_note (notes, _ ("Curves became straight walls, each of %d° at most."), CHORD_ANGLE);
  if (walls.widest_gap > nodes->tolerance)
    sh_note (notes, _ ("Ends of walls up to %.2g mm apart were joined."), walls.widest_gap);
}
