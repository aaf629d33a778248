/* The region above each level is traced as closed loops, across triangles and along the border of the
 * mesh. Painting the regions from low to high leaves no seams, and keeps vector files small. */
#include "render/contours.h"

#include "render/draw.h"
#include "render/labels.h"

/* Points nearer to the last one than this many surface units add nothing to a path. */
#define LEAST_STEP 0.35
#define LEAST_LABELLED_LINE 34.0

typedef enum
{
  REACHED_BY_JUMP, /* the start of a loop */
  REACHED_ON_ISOLINE,
  REACHED_ON_BORDER,
} Reached;

typedef struct
{
  ShPoint p;
  Reached reached;
} Node;

struct ShContours
{
  int n_levels;
  double *levels;
  guint *starts; /* of each level's nodes, and the end of the last */
  GArray *nodes;
};

/* Side 3 t + k of the mesh runs from corner k of triangle t to the next. */
typedef struct
{
  const ShTriangles *mesh;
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
  const int *corners = mesh->corners;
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
  return !(tracer->values[tracer->mesh->corners[side]] < tracer->level);
}

static inline gboolean
ends_high (const Tracer *tracer, int side)
{
  return starts_high (tracer, next_side (side));
}

static ShPoint
crossing (const Tracer *tracer, int side)
{
  const int from = tracer->mesh->corners[side], to = tracer->mesh->corners[next_side (side)];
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
  return ends_high (tracer, side) ? tracer->mesh->points[tracer->mesh->corners[next_side (side)]]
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
  const int *corners = tracer->mesh->corners;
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
  Tracer tracer = { triangles, values, twins, visited, .nodes = g_array_new (FALSE, FALSE, sizeof (Node)) };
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

static void
path_level (const ShContours *contours, int level, gboolean with_border, cairo_t *cr,
            const ShViewport *viewport)
{
  const Node *nodes = (const Node *) contours->nodes->data;
  const guint end = contours->starts[level + 1];
  ShPixel last = { 0, 0 };

  for (guint i = contours->starts[level]; i < end; i++)
    {
      const ShPixel pixel = sh_viewport_to_pixel (viewport, nodes[i].p);
      const gboolean goes_on = i + 1 < end && nodes[i + 1].reached == nodes[i].reached;

      if (nodes[i].reached == REACHED_BY_JUMP || (nodes[i].reached == REACHED_ON_BORDER && !with_border))
        cairo_move_to (cr, pixel.x, pixel.y);
      else if (goes_on && fabs (pixel.x - last.x) + fabs (pixel.y - last.y) < LEAST_STEP)
        continue;
      else
        cairo_line_to (cr, pixel.x, pixel.y);
      last = pixel;
    }
}

void
sh_contours_path_region (const ShContours *contours, int level, cairo_t *cr, const ShViewport *viewport)
{
  path_level (contours, level, TRUE, cr, viewport);
}

void
sh_contours_path_isoline (const ShContours *contours, int level, cairo_t *cr, const ShViewport *viewport)
{
  path_level (contours, level, FALSE, cr, viewport);
}

void
sh_contours_fill (const ShScene *scene, const ShContours *contours, const ShColourScale *scale)
{
  for (int band = 0; band < MIN (scale->n_bands, contours->n_levels); band++)
    {
      /* The lowest band also takes whatever lies below the scale. */
      sh_contours_path_region (contours, band > 0 ? band : contours->n_levels, scene->cr, &scene->viewport);
      sh_fill (scene, scale->colours[band]);
    }
}

void
sh_contours_stroke (const ShScene *scene, const ShContours *contours, ShColour colour, double width)
{
  for (int level = 1; level < contours->n_levels; level++)
    {
      const double value = contours->levels[level];

      sh_contours_path_isoline (contours, level, scene->cr, &scene->viewport);
      sh_stroke (scene, colour, value == 0 ? 1.8 * width : width, value < 0 ? SH_LINE_DASHED : SH_LINE_SOLID);
    }
}

/* The point at SHARE of the LENGTH of the line through NODES. */
static ShPoint
point_along (const Node *nodes, int n_nodes, double length, double share)
{
  double left = share * length;

  for (int i = 1; i < n_nodes; i++)
    {
      const double step = sh_distance (nodes[i - 1].p, nodes[i].p);

      if (step > left)
        return sh_lerp (nodes[i - 1].p, nodes[i].p, left / step);
      left -= step;
    }
  return nodes[n_nodes - 1].p;
}

/* Just beyond END, going on from FROM. */
static ShPixel
place_beyond (const ShScene *scene, ShPoint from, ShPoint end, ShRect text)
{
  const ShPoint way = sh_normalise (sh_sub (end, from));

  return sh_pixel_step (sh_scene_pixel (scene, end), way,
                        (fabs (way.y) * text.width + fabs (way.z) * text.height) / 2 + 3 * scene->scale);
}

/* On the line where there is room, and otherwise, as in a thin wall, outside at one of its ends. */
static void
label_line (ShScene *scene, const Node *nodes, int n_nodes, const char *text)
{
  static const double shares[] = { 0.5, 0.38, 0.62, 0.26, 0.74, 0.15, 0.85 };
  const ShTextStyle style = { .size = SH_TEXT_SMALL - 1, .plate = TRUE };
  const ShPoint first = nodes[0].p, last = nodes[n_nodes - 1].p;
  ShPixel places[G_N_ELEMENTS (shares) + 1];
  int n_places = 0;
  double length = 0;

  for (int i = 1; i < n_nodes; i++)
    length += sh_distance (nodes[i - 1].p, nodes[i].p);

  const double seen = length * scene->viewport.scale / scene->scale;

  for (guint i = 0; i < G_N_ELEMENTS (shares) && seen > LEAST_LABELLED_LINE; i++)
    places[n_places++] = sh_scene_pixel (scene, point_along (nodes, n_nodes, length, shares[i]));
  if (seen > 1 && sh_distance (first, last) > 0.8 * length)
    {
      const ShRect box = sh_text_measure (scene, text, style);
      const ShPoint centre = sh_box_centre (scene->result->section->bounds);
      const gboolean outer_first = sh_distance (first, centre) > sh_distance (last, centre);

      places[n_places++] = place_beyond (scene, outer_first ? last : first, outer_first ? first : last, box);
    }
  if (n_places > 0)
    sh_label_add_optional (scene, places, n_places, text, style);
}

void
sh_contours_label (ShScene *scene, const ShContours *contours, ShDimension dimension)
{
  const Node *nodes = (const Node *) contours->nodes->data;
  const double *levels = contours->levels;
  const int last = contours->n_levels - 1;

  if (last < 1)
    return;

  /* In the same unit as the legend. */
  const double factor = sh_units_factor (&scene->options->units, dimension);
  const double largest = MAX (-levels[0], 2 * levels[last] - levels[last - 1]);
  const double unit = factor * pow (10, sh_text_common_exponent (largest / factor));

  for (int level = 1; level < contours->n_levels; level++)
    {
      const double value = levels[level], step = value - levels[level - 1];

      /* Of many lines, every other one is enough. */
      if (contours->n_levels > 11 && lround (value / step) % 2 != 0)
        continue;

      g_autofree char *text = sh_text_tick (value / unit, step / unit);

      for (guint first = contours->starts[level], end; first < contours->starts[level + 1]; first = end)
        {
          end = first + 1;
          while (end < contours->starts[level + 1] && nodes[end].reached == REACHED_ON_ISOLINE)
            end++;
          label_line (scene, &nodes[first], end - first, text);
        }
    }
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
