#include "app/editor/logic/vertices.h"

#include "app/editor/logic/grid.h"
#include "app/editor/logic/sketch.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* Nodes closer than this share of a wall's length are one. */
#define WELD_TOLERANCE 1e-9

static ShPoint *
node_at (const ShMidline *midline, int index)
{
  return &g_array_index (midline->nodes, ShPoint, index);
}

static ShWall *
wall_at (const ShMidline *midline, int index)
{
  return &g_array_index (midline->walls, ShWall, index);
}

static ShEdge
wall_edge (const ShMidline *midline, int index)
{
  const ShWall *wall = wall_at (midline, index);

  return (ShEdge){ *node_at (midline, wall->from), *node_at (midline, wall->to), 0 };
}

static ShPoint
to_local (const ShPart *part, ShPoint p)
{
  return sh_tidy_point (sh_part_to_local (part, p));
}

static ShBox
rectangle_box (const ShPart *part)
{
  const ShPoint half = sh_point (sh_part_get (part, "b") / 2, sh_part_get (part, "h") / 2);

  return (ShBox){ sh_scale (half, -1), half };
}

/* BOX is in the part's own coordinates, and may be inside out. */
static void
reshape_rectangle (ShPart *part, ShBox box)
{
  const ShTransform map = sh_part_transform (part);
  const double b = sh_tidy (fabs (box.max.y - box.min.y)), h = sh_tidy (fabs (box.max.z - box.min.z));

  sh_part_set (part, "b", b);
  sh_part_set (part, "h", h);
  sh_part_set (part, "r", MIN (sh_part_get (part, "r"), MIN (b, h) / 2));
  part->at = sh_tidy_point (sh_transform_point (&map, sh_box_centre (box)));
}

void
sh_edit_move_grip (ShPart *part, int grip, ShPoint to)
{
  const ShPoint p = to_local (part, to);

  if (part->points != NULL)
    sh_contour_vertex (part->points, grip)->p = p;
  else if (part->midline != NULL)
    *node_at (part->midline, grip) = p;
  else
    {
      ShBox box = rectangle_box (part);

      *(grip == 1 || grip == 2 ? &box.max.y : &box.min.y) = p.y;
      *(grip >= 2 ? &box.max.z : &box.min.z) = p.z;
      reshape_rectangle (part, box);
    }
}

static void
shift_point (ShPoint *p, ShPoint shift)
{
  *p = sh_tidy_point (sh_add (*p, shift));
}

static guint
wrap (const ShContour *contour, int index)
{
  return (index + 2 * contour->len) % contour->len;
}

/* Carries the end of SIDE that lies in the direction STEP (1 or -1) by ACROSS, along the edge beyond. */
static void
slide_end (ShContour *contour, const ShContour *original, int side, int step, ShPoint across)
{
  const ShEdge edge = sh_contour_edge (original, side);
  const ShEdge next = sh_contour_edge (original, wrap (original, side + step));
  const gboolean is_fillet =
      original->len > 4 && next.bulge != 0 && fabs (next.bulge) < 0.9
      && (step > 0 ? sh_joint_is_smooth (&edge, &next) : sh_joint_is_smooth (&next, &edge));
  const ShEdge rail = is_fillet ? sh_contour_edge (original, wrap (original, side + 2 * step)) : next;
  const ShPoint along = sh_edge_tangent (&rail, 0.5);
  const double slope = sh_dot (along, sh_normalise (across));
  const ShPoint shift =
      rail.bulge == 0 && fabs (slope) > 0.2 ? sh_scale (along, sh_norm (across) / slope) : across;
  const int end = step > 0 ? side + 1 : side;

  shift_point (&sh_contour_vertex (contour, wrap (contour, end))->p, shift);
  if (is_fillet)
    shift_point (&sh_contour_vertex (contour, wrap (contour, end + step))->p, shift);
}

static ShPoint
share_across (ShEdge edge, ShPoint shift)
{
  const ShPoint normal = sh_left (sh_normalise (sh_sub (edge.b, edge.a)));

  return sh_scale (normal, sh_dot (shift, normal));
}

void
sh_edit_move_side (ShPart *part, int side, ShPoint shift)
{
  const ShPoint local = sh_part_to_local (part, sh_add (part->at, shift));

  if (part->points != NULL)
    {
      g_autoptr (ShContour) original = sh_contour_copy (part->points);
      const ShPoint across = share_across (sh_contour_edge (original, side), local);

      slide_end (part->points, original, side, 1, across);
      slide_end (part->points, original, side, -1, across);
    }
  else if (part->midline != NULL)
    {
      const ShPoint across = share_across (wall_edge (part->midline, side), local);

      shift_point (node_at (part->midline, wall_at (part->midline, side)->from), across);
      shift_point (node_at (part->midline, wall_at (part->midline, side)->to), across);
    }
  else
    {
      ShBox box = rectangle_box (part);
      double *const faces[] = { &box.min.z, &box.max.y, &box.max.z, &box.min.y };

      *faces[side] += side % 2 == 0 ? local.z : local.y;
      reshape_rectangle (part, box);
    }
}

static int
split_wall (ShMidline *midline, int index, ShPoint p)
{
  const ShWall wall = *wall_at (midline, index);
  const int node = sh_midline_add_node (midline, p);

  wall_at (midline, index)->to = node;
  g_array_insert_vals (midline->walls, index + 1, &(ShWall){ node, wall.to, wall.t }, 1);
  return node;
}

int
sh_edit_insert_grip (ShPart *part, int side, ShPoint p)
{
  const ShEdge edge =
      part->points != NULL ? sh_contour_edge (part->points, side) : wall_edge (part->midline, side);
  const double nearest = sh_edge_nearest (&edge, sh_part_to_local (part, p));
  const double t = nearest > 1e-6 && nearest < 1 - 1e-6 ? nearest : 0.5;
  const ShVertex vertex = { sh_tidy_point (sh_edge_point (&edge, t)), sh_edge_piece (&edge, t, 1).bulge };

  if (part->points == NULL)
    return split_wall (part->midline, side, vertex.p);
  sh_contour_vertex (part->points, side)->bulge = sh_edge_piece (&edge, 0, t).bulge;
  g_array_insert_val (part->points, side + 1, vertex);
  return side + 1;
}

static int
count_walls_at (const ShMidline *midline, int node)
{
  int count = 0;

  for (guint i = 0; i < midline->walls->len; i++)
    count += wall_at (midline, i)->from == node || wall_at (midline, i)->to == node;
  return count;
}

static int
find_wall (const ShMidline *midline, int a, int b)
{
  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = wall_at (midline, i);

      if ((wall->from == a && wall->to == b) || (wall->from == b && wall->to == a))
        return i;
    }
  return -1;
}

/* Drops walls of no length, repeated walls, and the nodes that no wall uses. */
static void
prune (ShMidline *midline)
{
  for (int i = midline->walls->len - 1; i >= 0; i--)
    {
      const ShWall *wall = wall_at (midline, i);

      if (wall->from == wall->to || find_wall (midline, wall->from, wall->to) != i)
        g_array_remove_index (midline->walls, i);
    }
  for (int node = midline->nodes->len - 1; node >= 0; node--)
    {
      if (count_walls_at (midline, node) > 0)
        continue;
      g_array_remove_index (midline->nodes, node);
      for (guint i = 0; i < midline->walls->len; i++)
        {
          wall_at (midline, i)->from -= wall_at (midline, i)->from > node;
          wall_at (midline, i)->to -= wall_at (midline, i)->to > node;
        }
    }
}

static void
redirect_walls (ShMidline *midline, int from, int to)
{
  for (guint i = 0; i < midline->walls->len; i++)
    {
      ShWall *wall = wall_at (midline, i);

      wall->from = wall->from == from ? to : wall->from;
      wall->to = wall->to == from ? to : wall->to;
    }
}

static gboolean
refuse_last_wall (GError **error)
{
  g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY, _ ("A thin-walled part needs at least one wall."));
  return FALSE;
}

static gboolean
delete_node (ShMidline *midline, int node, GError **error)
{
  const int n_walls = count_walls_at (midline, node);

  if (n_walls != 2 && n_walls == (int) midline->walls->len)
    return refuse_last_wall (error);
  for (int i = midline->walls->len - 1; i >= 0; i--)
    {
      const ShWall wall = *wall_at (midline, i);

      if (wall.from != node && wall.to != node)
        continue;
      g_array_remove_index (midline->walls, i);
      if (n_walls == 2)
        redirect_walls (midline, node, wall.from == node ? wall.to : wall.from);
    }
  prune (midline);
  return TRUE;
}

gboolean
sh_edit_delete_grip (ShPart *part, int grip, GError **error)
{
  ShContour *points = part->points;
  ShEdge before, after;
  gboolean is_one_arc;

  if (points == NULL)
    return delete_node (part->midline, grip, error);
  if (points->len <= 3)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                           _ ("A polygon needs at least three vertices."));
      return FALSE;
    }
  before = sh_contour_edge (points, wrap (points, grip - 1));
  after = sh_contour_edge (points, grip);
  is_one_arc = before.bulge != 0 && after.bulge != 0 && sh_joint_is_smooth (&before, &after);
  sh_contour_vertex (points, wrap (points, grip - 1))->bulge =
      is_one_arc ? sh_edge_through (before.a, after.a, after.b).bulge : 0;
  g_array_remove_index (points, grip);
  return TRUE;
}

gboolean
sh_edit_delete_wall (ShPart *part, int wall, GError **error)
{
  if (part->midline->walls->len == 1)
    return refuse_last_wall (error);
  g_array_remove_index (part->midline->walls, wall);
  prune (part->midline);
  return TRUE;
}

static int
node_for (ShMidline *midline, ShPoint p, double tolerance)
{
  const int node = sh_nearest_point (midline->nodes, p, tolerance);

  if (node >= 0)
    return node;
  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShEdge edge = wall_edge (midline, i);

      if (sh_edge_distance (&edge, p) < tolerance)
        return split_wall (midline, i, p);
    }
  return sh_midline_add_node (midline, p);
}

void
sh_edit_add_wall (ShPart *part, ShPoint from, ShPoint to, double thickness)
{
  const double tolerance = WELD_TOLERANCE * sh_distance (from, to);
  const int a = node_for (part->midline, to_local (part, from), tolerance);
  const int b = node_for (part->midline, to_local (part, to), tolerance);
  const int existing = find_wall (part->midline, a, b);

  if (existing >= 0)
    wall_at (part->midline, existing)->t = thickness;
  else
    sh_midline_add_wall (part->midline, a, b, thickness);
}

static void
weld_nodes (ShMidline *midline)
{
  double size = 0;

  for (guint i = 1; i < midline->nodes->len; i++)
    size = MAX (size, sh_distance (*node_at (midline, 0), *node_at (midline, i)));
  for (guint i = 1; i < midline->nodes->len; i++)
    for (guint j = 0; j < i; j++)
      if (sh_distance (*node_at (midline, i), *node_at (midline, j)) < WELD_TOLERANCE * size)
        redirect_walls (midline, i, j);
  prune (midline);
}

void
sh_edit_weld_grips (ShPart *part)
{
  ShContour *points = part->points;

  if (part->midline != NULL)
    weld_nodes (part->midline);
  for (int i = points != NULL ? (int) points->len - 1 : -1; i >= 0 && points->len > 3; i--)
    if (sh_distance (sh_contour_vertex (points, i)->p, sh_contour_vertex (points, wrap (points, i + 1))->p)
        == 0)
      g_array_remove_index (points, i);
}

double
sh_edit_get_bulge (const ShPart *part, int side)
{
  return (part->mirror ? -1 : 1) * sh_contour_vertex (part->points, side)->bulge + 0.0;
}

void
sh_edit_set_bulge (ShPart *part, int side, double bulge)
{
  sh_contour_vertex (part->points, side)->bulge = (part->mirror ? -bulge : bulge) + 0.0;
}
