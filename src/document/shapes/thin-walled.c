/* The solid outline of walls given by their midline.
 *
 * Each wall is a strip whose ends are cut from the node to the points where its faces meet those of its
 * neighbours round the node: a mitre. Where such a point is too far away the strip ends square, and a
 * bevel fills the outside of the bend. The outline is the union of the strips. */
#include "document/shapes/outline.h"
#include "geometry/error.h"
#include "geometry/section.h"

#include <stdlib.h>

/* A mitre reaches at most this many thicknesses along a wall. */
#define MITRE_LIMIT 3.0
/* Walls whose directions have a smaller sine between them are in line. */
#define IN_LINE 1e-9

typedef struct
{
  ShPoint node, along; /* ALONG points into the wall */
  double angle, length, t;
  ShPoint left, right; /* the strip's corners */
} WallEnd;

static ShPoint
node_of (const ShMidline *midline, int index)
{
  return g_array_index (midline->nodes, ShPoint, index);
}

static gboolean
check_walls (const ShPart *part, GError **error)
{
  const ShMidline *midline = part->midline;

  if (midline->walls->len == 0)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY, _ ("The part is empty: it has no walls"));
      return FALSE;
    }
  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);

      if (!(sh_distance (node_of (midline, wall->from), node_of (midline, wall->to)) > 0))
        {
          g_set_error (error, SH_ERROR, SH_ERROR_GEOMETRY,
                       _ ("The wall from node %d to node %d has no length"), wall->from, wall->to);
          return FALSE;
        }
    }
  return TRUE;
}

static WallEnd
square_end (ShPoint node, ShPoint other, double t)
{
  const ShPoint along = sh_normalise (sh_sub (other, node));

  return (WallEnd){ node,
                    along,
                    atan2 (along.z, along.y),
                    sh_distance (node, other),
                    t,
                    sh_step (node, sh_left (along), t / 2),
                    sh_step (node, sh_left (along), -t / 2) };
}

static int
compare_ends (const void *first, const void *second)
{
  const WallEnd *a = *(WallEnd *const *) first, *b = *(WallEnd *const *) second;

  if (a->node.y != b->node.y)
    return a->node.y < b->node.y ? -1 : 1;
  if (a->node.z != b->node.z)
    return a->node.z < b->node.z ? -1 : 1;
  return (a->angle > b->angle) - (a->angle < b->angle);
}

static void
add_piece (GPtrArray *pieces, const ShPoint *points, int n_points)
{
  ShContour *contour = sh_contour_new ();

  for (int i = 0; i < n_points; i++)
    sh_contour_add (contour, points[i], 0);
  g_ptr_array_add (pieces, contour);
}

/* B is the next wall counter-clockwise from A. */
static void
join (WallEnd *a, WallEnd *b, GPtrArray *pieces)
{
  const double sine = sh_cross (a->along, b->along), limit = MITRE_LIMIT * MAX (a->t, b->t);
  const ShPoint between = sh_sub (b->right, a->left);
  double on_a, on_b;

  if (fabs (sine) < IN_LINE)
    return;
  on_a = sh_cross (between, b->along) / sine;
  on_b = sh_cross (between, a->along) / sine;
  if (MAX (fabs (on_a), fabs (on_b)) <= limit && on_a < a->length / 2 && on_b < b->length / 2)
    a->left = b->right = sh_step (a->left, a->along, on_a);
  else if (sine < 0)
    add_piece (pieces, (ShPoint[]){ a->node, a->left, b->right }, 3);
}

/* All the pieces run counter-clockwise. */
static GPtrArray *
cut_pieces (const ShMidline *midline)
{
  const gsize n = 2 * (gsize) midline->walls->len;
  GPtrArray *pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autofree WallEnd *ends = g_new (WallEnd, n);
  g_autofree WallEnd **sorted = g_new (WallEnd *, n);

  for (gsize i = 0; i < n; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i / 2);
      const ShPoint nodes[] = { node_of (midline, wall->from), node_of (midline, wall->to) };

      ends[i] = square_end (nodes[i % 2], nodes[1 - i % 2], wall->t);
      sorted[i] = &ends[i];
    }
  qsort (sorted, n, sizeof (WallEnd *), compare_ends);
  for (gsize i = 0, first = 0; i < n; i++)
    {
      const gboolean last = i + 1 == n || sh_distance (sorted[i]->node, sorted[i + 1]->node) != 0;

      join (sorted[i], sorted[last ? first : i + 1], pieces);
      if (last)
        first = i + 1;
    }
  for (const WallEnd *a = ends; a < ends + n; a += 2)
    add_piece (pieces, (ShPoint[]){ a->left, a->node, a->right, a[1].left, a[1].node, a[1].right }, 6);
  return pieces;
}

static gboolean
is_needless (const ShContour *contour, guint i, double tolerance)
{
  const ShEdge past = { sh_contour_vertex (contour, (i + contour->len - 1) % contour->len)->p,
                        sh_contour_vertex (contour, (i + 1) % contour->len)->p };

  return sh_edge_distance (&past, sh_contour_vertex (contour, i)->p) < tolerance;
}

static gboolean
build_walls (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  g_autoptr (GPtrArray) pieces = cut_pieces (part->midline);
  g_autoptr (ShSection) section = sh_section_arrange (&(ShRegion){ pieces, SH_FILL_NONZERO }, 1, NULL, error);

  for (int loop = 0; section != NULL && loop < section->n_loops; loop++)
    {
      ShContour *contour = sh_section_loop_contour (section, loop);

      for (guint i = contour->len; i-- > 0 && contour->len > 3;)
        if (is_needless (contour, i, section->tolerance))
          g_array_remove_index (contour, i);
      g_ptr_array_add (contours, contour);
    }
  return section != NULL;
}

static gboolean
check_nodes (gconstpointer record, GError **error)
{
  const ShMidline *midline = record;

  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);

      if (MAX (wall->from, wall->to) >= (int) midline->nodes->len)
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("walls[%u] names the node %g, which does not exist; nodes count from 0"), i,
                       (double) MAX (wall->from, wall->to));
          return FALSE;
        }
    }
  return TRUE;
}

/* clang-format off */
static const ShField wall_columns[] = {
  { SH_FIELD ("from", INDEX, ShWall, from), SH_FIELD_REQUIRED, .max = G_MAXINT },
  { SH_FIELD ("to", INDEX, ShWall, to), SH_FIELD_REQUIRED, .max = G_MAXINT },
  { SH_FIELD ("thickness", NUMBER, ShWall, t), SH_FIELD_REQUIRED, SH_AS_LENGTH },
};
static const ShSchema wall_schema = { SH_ROW ("wall", ShWall, wall_columns) };
static const ShField midline_fields[] = {
  { SH_FIELD ("nodes", TABLE, ShMidline, nodes), SH_FIELD_REQUIRED, .schema = &sh_point_schema },
  { SH_FIELD ("walls", TABLE, ShMidline, walls), SH_FIELD_REQUIRED, .schema = &wall_schema },
  { SH_FIELD ("eta", NUMBER, ShMidline, eta), 0, N_("Factor"), "η", SH_DIM_NONE, 0.01, 100, .fallback = 1, .initial = 1 },
};
static const ShSchema midline_schema = { NULL, sizeof (ShMidline), 0, SH_FIELDS (midline_fields), .check = check_nodes };
static const ShField fields[] = { { SH_FIELD (NULL, OPTION, ShPart, midline), SH_FIELD_REQUIRED, .schema = &midline_schema } };
/* clang-format on */

const ShShape sh_shape_thin_walled = {
  "thin-walled",
  N_ ("Thin walls"),
  NULL,
  SH_SHAPE_THIN_WALLED,
  .check = check_walls,
  .build = build_walls,
  .fields = SH_FIELDS (fields),
};
