#include "document/import/walls.h"

#include "document/import/gaps.h"
#include "document/import/text.h"

#include <glib/gi18n.h>

/* Shares of the drawing's size: a line below the first is always a hairline, one above the last never. */
#define LEAST_WALL_SHARE 0.002
#define USUAL_WALL_SHARE 0.012
#define MOST_HAIRLINE_SHARE 0.04
/* In mm: the widest line that is usual on a technical drawing. */
#define WIDEST_PEN 0.7
/* Beside walls, a hairline below this share of the widest is annotation. */
#define ANNOTATION_SHARE 0.2
/* In degrees: the most that one straight wall takes of an arc. */
#define CHORD_ANGLE 3
#define MAX_PROBES 100

typedef struct
{
  ShMidline *midline;
  ShWeld *ends, *nodes;
  GHashTable *joined; /* pairs of nodes */
  double unit, widest_gap;
  ShPoint gap_place;
  gboolean has_arcs;
} Walls;

double
sh_hairline_width (const ShDrawing *drawing, double unit, double size)
{
  const double pen =
      drawing->unit > 0 || drawing->widths_are_geometry ? WIDEST_PEN : fmax (unit, USUAL_WALL_SHARE * size);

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

  if (sh_distance (p, joint) > walls->widest_gap)
    walls->gap_place = joint;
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

int
sh_add_walls (const GArray *strokes, double unit, double size, double hairline, ShDocument *document,
              ShUse *uses, GPtrArray *notes)
{
  const ShStroke *all = (ShStroke *) strokes->data;
  double widest = 0, rounding = G_MINFLOAT;
  int n_bare = 0;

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

      n_bare += is_wall ? add_stroke (&walls, &all[i]) : 0;
      uses[i] = is_wall ? SH_USE_OUTLINE : SH_USE_STRAY;
    }
  if (part->midline->walls->len == 0)
    return 0;
  g_array_append_vals (part->midline->nodes, nodes->points->data, nodes->points->len);
  g_ptr_array_add (document->parts, g_steal_pointer (&part));
  if (walls.has_arcs)
    sh_note (notes, _ ("Curves became straight walls, each of %d° at most."), CHORD_ANGLE);
  if (walls.widest_gap > nodes->tolerance)
    sh_note (notes,
             _ ("Ends of walls up to %.2g mm apart were joined, as at y = %.6g mm, z = %.6g mm. If that is a "
                "slit, the section is far too stiff in torsion: draw the slit wider than %.2g mm."),
             walls.widest_gap, walls.gap_place.y, walls.gap_place.z, ends->tolerance);
  return n_bare;
}

gboolean
sh_walls_are_enclosed (const ShMidline *walls, const GPtrArray *loops)
{
  const ShPoint *nodes = (ShPoint *) walls->nodes->data;
  const guint step = 1 + walls->walls->len / MAX_PROBES;
  gboolean is_round_all = FALSE;

  for (guint i = 0; i < loops->len && !is_round_all; i++)
    {
      const ShBox box = sh_contour_bounds (loops->pdata[i]);

      is_round_all = TRUE;
      for (guint k = 0; k < walls->walls->len && is_round_all; k += step)
        {
          const ShWall *wall = &g_array_index (walls->walls, ShWall, k);
          const ShEdge edge = { nodes[wall->from], nodes[wall->to] };
          const ShPoint middle = sh_edge_point (&edge, 0.5), way = sh_left (sh_edge_tangent (&edge, 0.5));

          /* The loop may run along the centre line. */
          is_round_all =
              sh_box_distance (box, middle) < wall->t
              && (sh_contour_winding (loops->pdata[i], sh_step (middle, way, wall->t / 4)) != 0
                  || sh_contour_winding (loops->pdata[i], sh_step (middle, way, -wall->t / 4)) != 0);
        }
    }
  return is_round_all;
}
