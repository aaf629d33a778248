/* The region above each level is traced as closed loops, across triangles and along the border of the
 * mesh. Painting the regions from low to high leaves no seams, and keeps vector files small. */
#include "render/contours-private.h"

/* Side 3 t + k of the mesh runs from corner k of triangle t to the next. */
typedef struct
{
  const ShTriangles *mesh;
  const int *corners;
  const double *values;
  int *twins;   /* -1 on the border */
  int *visited; /* the number, from 1, of the last level that used each side */
  int stamp;
  double level;
  GArray *nodes;
} Tracer;

static inline int
next_side (int side)
{
  return side % 3 == 2 ? side - 2 : side + 1;
}

static int *
find_twins (const ShTriangles *mesh)
{
  const int n_sides = 3 * mesh->n_triangles;
  const int *corners = (const int *) mesh->corners;
  int *twins = g_new (int, n_sides);
  /* Lists, by starting point, of the sides seen so far; 0 ends a list. */
  g_autofree int *first = g_new0 (int, mesh->n_points);
  g_autofree int *next = g_new (int, n_sides);

  for (int side = 0; side < n_sides; side++)
    {
      const int from = corners[side], to = corners[next_side (side)];
      int other = first[to] - 1;

      while (other >= 0 && (corners[next_side (other)] != from || twins[other] >= 0))
        other = next[other] - 1;

      twins[side] = other;
      if (other >= 0)
        twins[other] = side;
      else
        {
          next[side] = first[from];
          first[from] = side + 1;
        }
    }
  return twins;
}

static inline gboolean
starts_high (const Tracer *tracer, int side)
{
  return !(tracer->values[tracer->corners[side]] < tracer->level);
}

static inline gboolean
ends_high (const Tracer *tracer, int side)
{
  return starts_high (tracer, next_side (side));
}

static ShPoint
crossing (const Tracer *tracer, int side)
{
  const int from = tracer->corners[side], to = tracer->corners[next_side (side)];
  const double share = (tracer->level - tracer->values[from]) / (tracer->values[to] - tracer->values[from]);

  return sh_lerp (tracer->mesh->points[from], tracer->mesh->points[to], isfinite (share) ? share : 0.5);
}

static void
add_node (Tracer *tracer, ShPoint p, Reached reached)
{
  const Node node = { p, reached };
  GArray *nodes = tracer->nodes;

  /* A straight run, along the border above all, needs only its ends. */
  if (reached != REACHED_BY_JUMP && g_array_index (nodes, Node, nodes->len - 1).reached == reached)
    {
      Node *last = &g_array_index (nodes, Node, nodes->len - 1);
      const ShPoint before = sh_sub (last->p, last[-1].p), after = sh_sub (p, last->p);

      if (fabs (sh_cross (before, after)) < 1e-4 * sh_dot (before, after))
        {
          *last = node;
          return;
        }
    }
  g_array_append_val (nodes, node);
}

static int
next_border_side (const Tracer *tracer, int side)
{
  side = next_side (side);
  while (tracer->twins[side] >= 0)
    side = next_side (tracer->twins[side]);
  return side;
}

/* Where the loop leaves SIDE, which starts high: at its end, or where it falls below the level. */
static ShPoint
leaving_point (const Tracer *tracer, int side)
{
  return ends_high (tracer, side) ? tracer->mesh->points[tracer->corners[next_side (side)]]
                                  : crossing (tracer, side);
}

static void
trace_loop (Tracer *tracer, int side)
{
  add_node (tracer, leaving_point (tracer, side), REACHED_BY_JUMP);
  while (tracer->visited[side] != tracer->stamp)
    {
      tracer->visited[side] = tracer->stamp;
      if (!ends_high (tracer, side))
        {
          side = next_side (side);
          if (!ends_high (tracer, side))
            side = next_side (side);
          add_node (tracer, crossing (tracer, side), REACHED_ON_ISOLINE);
          if (tracer->twins[side] >= 0)
            {
              side = tracer->twins[side];
              continue;
            }
          add_node (tracer, leaving_point (tracer, side), REACHED_ON_BORDER);
        }
      side = next_border_side (tracer, side);
      add_node (tracer, leaving_point (tracer, side), REACHED_ON_BORDER);
    }
}

/* For each point, how many levels it reaches. */
static int *
rank_points (const ShTriangles *mesh, const double *values, const double *levels, int n_levels)
{
  int *ranks = g_new0 (int, mesh->n_points);

  for (int i = 0; i < mesh->n_points; i++)
    while (ranks[i] < n_levels && !(values[i] < levels[ranks[i]]))
      ranks[i]++;
  return ranks;
}

/* The sides on which a loop of some level may start: those of the border first, so that an open
 * isoline is traced in one piece. */
static GArray *
find_starts (const Tracer *tracer, const int *ranks)
{
  const int *corners = tracer->corners;
  GArray *starts = g_array_new (FALSE, FALSE, sizeof (int));

  for (int side = 0; side < 3 * tracer->mesh->n_triangles; side++)
    if (tracer->twins[side] < 0)
      g_array_append_val (starts, side);
  for (int side = 0; side < 3 * tracer->mesh->n_triangles; side++)
    if (tracer->twins[side] >= 0 && ranks[corners[side]] > ranks[corners[next_side (side)]])
      g_array_append_val (starts, side);
  return starts;
}

static void
trace_level (Tracer *tracer, const GArray *starts)
{
  for (guint i = 0; i < starts->len; i++)
    {
      const int side = g_array_index (starts, int, i);

      if (tracer->visited[side] != tracer->stamp && starts_high (tracer, side)
          && (tracer->twins[side] < 0 || !ends_high (tracer, side)))
        trace_loop (tracer, side);
    }
}

ShContours *
sh_contours_new (const ShTriangles *triangles, const double *values, const double *levels, int n_levels)
{
  ShContours *contours = g_new (ShContours, 1);
  g_autofree int *twins = find_twins (triangles);
  g_autofree int *visited = g_new0 (int, 3 * (gsize) triangles->n_triangles);
  g_autofree int *ranks = rank_points (triangles, values, levels, n_levels);
  Tracer tracer = { triangles, (const int *) triangles->corners,
                    values,    twins,
                    visited,   .nodes = g_array_new (FALSE, FALSE, sizeof (Node)) };
  g_autoptr (GArray) starts = find_starts (&tracer, ranks);

  *contours = (ShContours){ n_levels, g_memdup2 (levels, n_levels * sizeof *levels),
                            g_new0 (guint, n_levels + 2), tracer.nodes };
  /* After the levels comes the border of the whole mesh. */
  for (int i = 0; i <= n_levels; i++)
    {
      tracer.stamp = i + 1;
      tracer.level = i < n_levels ? levels[i] : -INFINITY;
      trace_level (&tracer, starts);
      contours->starts[i + 1] = tracer.nodes->len;
    }
  return contours;
}

void
sh_contours_free (ShContours *contours)
{
  g_array_unref (contours->nodes);
  g_free (contours->starts);
  g_free (contours->levels);
  g_free (contours);
}

ShRange
sh_range_of (const double *values, int n_values)
{
  ShRange range = { INFINITY, -INFINITY };

  for (int i = 0; i < n_values; i++)
    if (isfinite (values[i]))
      range = (ShRange){ MIN (range.min, values[i]), MAX (range.max, values[i]) };
  return range.min <= range.max ? range : (ShRange){ 0, 0 };
}
