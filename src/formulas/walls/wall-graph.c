/* Noding of the midlines, and face tracing on their half-edges (docs/theory/members.md). */
#include "formulas/walls/wall-graph.h"

#include "geometry/numbers.h"

#include <stdlib.h>

/* Points closer than this share of the midline's size are one joint: typed coordinates are rounded. */
#define JOINT_TOLERANCE 1e-6

typedef struct
{
  GArray *joints; /* of ShPoint */
  GArray *links;  /* of ShWallLink */
  GHashTable *link_of_joints;
  double tolerance;
} Builder;

/* A joint's distance along a wall. */
typedef struct
{
  double distance;
  int joint;
} Stop;

/* One direction of a link: 2 i along link i, 2 i + 1 against it. */
typedef struct
{
  int half, joint;
  double angle;
} Spoke;

static void
add_joint (Builder *builder, ShPoint p)
{
  for (guint i = 0; i < builder->joints->len; i++)
    {
      const ShPoint gap = sh_sub (p, g_array_index (builder->joints, ShPoint, i));

      if (sh_dot (gap, gap) <= builder->tolerance * builder->tolerance)
        return;
    }
  g_array_append_val (builder->joints, p);
}

static void
wall_ends (const ShMidline *midline, guint i, ShPoint *a, ShPoint *b)
{
  const ShWall *wall = &g_array_index (midline->walls, ShWall, i);

  *a = g_array_index (midline->nodes, ShPoint, wall->from);
  *b = g_array_index (midline->nodes, ShPoint, wall->to);
}

static gboolean
straddles (double first, double second, double margin)
{
  return MIN (first, second) < -margin && MAX (first, second) > margin;
}

static void
find_joints (Builder *builder, const ShMidline *midline)
{
  ShPoint a, b, c, d;

  for (guint i = 0; i < midline->walls->len; i++)
    {
      wall_ends (midline, i, &a, &b);
      add_joint (builder, a);
      add_joint (builder, b);
    }
  for (guint i = 0; i < midline->walls->len; i++)
    {
      wall_ends (midline, i, &a, &b);
      const double margin = builder->tolerance * sh_distance (a, b);

      for (guint j = 0; j < i; j++)
        {
          wall_ends (midline, j, &c, &d);
          const double side_c = sh_orient (a, b, c), side_d = sh_orient (a, b, d);

          if (straddles (side_c, side_d, margin) && straddles (sh_orient (c, d, a), sh_orient (c, d, b), 0))
            add_joint (builder, sh_lerp (c, d, side_c / (side_c - side_d)));
        }
    }
}

static void
add_link (Builder *builder, int from, int to, double t)
{
  const ShPoint a = g_array_index (builder->joints, ShPoint, from);
  const ShPoint b = g_array_index (builder->joints, ShPoint, to);
  const ShWallLink link = { from, to, a, b, t, sh_distance (a, b), SH_OUTSIDE, SH_OUTSIDE };
  g_autofree char *key = g_strdup_printf ("%d %d", MIN (from, to), MAX (from, to));
  gpointer index;

  if (g_hash_table_lookup_extended (builder->link_of_joints, key, NULL, &index))
    {
      ShWallLink *twin = &g_array_index (builder->links, ShWallLink, GPOINTER_TO_UINT (index));

      twin->t = MAX (twin->t, t);
      return;
    }
  g_hash_table_insert (builder->link_of_joints, g_steal_pointer (&key),
                       GUINT_TO_POINTER (builder->links->len));
  g_array_append_val (builder->links, link);
}

static void
split_wall (Builder *builder, ShPoint a, ShPoint b, double t)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (Stop));
  const ShPoint along = sh_normalise (sh_sub (b, a));
  const double length = sh_distance (a, b), tolerance = builder->tolerance;

  if (length <= tolerance)
    return;
  for (guint i = 0; i < builder->joints->len; i++)
    {
      const ShPoint offset = sh_sub (g_array_index (builder->joints, ShPoint, i), a);
      const Stop stop = { sh_dot (offset, along), (int) i };

      if (fabs (sh_cross (along, offset)) <= tolerance && stop.distance >= -tolerance
          && stop.distance <= length + tolerance)
        g_array_append_val (stops, stop);
    }
  g_array_sort (stops, sh_compare_doubles);
  for (guint i = 1; i < stops->len; i++)
    add_link (builder, g_array_index (stops, Stop, i - 1).joint, g_array_index (stops, Stop, i).joint, t);
}

static int
compare_spokes (const void *first, const void *second)
{
  const Spoke *a = first, *b = second;

  return a->joint != b->joint ? a->joint - b->joint : (a->angle > b->angle) - (a->angle < b->angle);
}

/* For each half of a link, the half that follows it round the space on its left. */
static int *
find_successors (const ShWallGraph *graph)
{
  const int n = 2 * graph->n_links;
  g_autofree Spoke *spokes = g_new (Spoke, n);
  int *next = g_new0 (int, n);

  for (int half = 0; half < n; half++)
    {
      const ShWallLink *link = &graph->links[half / 2];
      const ShPoint way = half % 2 ? sh_sub (link->a, link->b) : sh_sub (link->b, link->a);

      spokes[half] = (Spoke){ half, half % 2 ? link->to : link->from, atan2 (way.z, way.y) };
    }
  qsort (spokes, n, sizeof (Spoke), compare_spokes);
  for (int first = 0, last = 0; first < n; first = ++last)
    {
      while (last + 1 < n && spokes[last + 1].joint == spokes[first].joint)
        last++;
      for (int i = first; i <= last; i++)
        next[spokes[i].half ^ 1] = spokes[i == first ? last : i - 1].half;
    }
  return next;
}

/* A walk that keeps a space on its left encloses a positive area only if that space is a cell. */
static void
find_cells (ShWallGraph *graph, double least_area)
{
  g_autofree int *next = find_successors (graph);
  g_autofree gboolean *seen = g_new0 (gboolean, 2 * (gsize) graph->n_links);

  graph->cell_areas = g_new (double, graph->n_links);
  for (int start = 0; start < 2 * graph->n_links; start++)
    {
      double area = 0;
      int half = start;

      for (; !seen[half]; half = next[half])
        {
          const ShWallLink *link = &graph->links[half / 2];

          area += (half % 2 ? -0.5 : 0.5) * sh_orient (graph->links[start / 2].a, link->a, link->b);
          seen[half] = TRUE;
        }
      if (area <= least_area)
        continue;
      do
        {
          *(half % 2 ? &graph->links[half / 2].right : &graph->links[half / 2].left) = graph->n_cells;
          half = next[half];
        }
      while (half != start);
      graph->cell_areas[graph->n_cells++] = area;
    }
}

ShWallGraph *
sh_wall_graph_new (const ShMidline *midline)
{
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  g_autoptr (GHashTable) link_of_joints = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Builder builder = { joints, g_array_new (FALSE, FALSE, sizeof (ShWallLink)), link_of_joints, 0 };
  ShWallGraph *graph = g_new0 (ShWallGraph, 1);
  ShBox bounds = SH_BOX_EMPTY;
  ShPoint a, b;

  for (guint i = 0; i < midline->walls->len; i++)
    {
      wall_ends (midline, i, &a, &b);
      bounds = sh_box_include (sh_box_include (bounds, a), b);
    }
  builder.tolerance = JOINT_TOLERANCE * sh_box_diagonal (bounds);
  find_joints (&builder, midline);
  for (guint i = 0; i < midline->walls->len; i++)
    {
      wall_ends (midline, i, &a, &b);
      split_wall (&builder, a, b, g_array_index (midline->walls, ShWall, i).t);
    }

  graph->n_links = (int) builder.links->len;
  graph->links = (ShWallLink *) g_array_free (builder.links, FALSE);
  if (graph->n_links > 0)
    find_cells (graph, builder.tolerance * builder.tolerance);
  return graph;
}

void
sh_wall_graph_free (ShWallGraph *graph)
{
  if (graph == NULL)
    return;
  g_free (graph->links);
  g_free (graph->cell_areas);
  g_free (graph);
}
