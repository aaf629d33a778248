/* Filling, stroking and labelling traced contours. */
#include "render/contours-private.h"
#include "render/draw.h"
#include "render/labels.h"

/* Points nearer to the last one than this many surface units add nothing to a path. */
#define LEAST_STEP 0.35
#define LEAST_LABELLED_LINE 34.0
#define MOST_LABELS_OF_A_LEVEL 4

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

/* Where a level has many lines, as in a gear, a few of them stand for all. */
static void
label_level (ShScene *scene, const ShContours *contours, int level, const char *text)
{
  const Node *nodes = (const Node *) contours->nodes->data;
  const guint start = contours->starts[level], end = contours->starts[level + 1];
  int n_lines = 0, line = 0;

  for (guint i = start; i + 1 < end; i++)
    n_lines += nodes[i].reached != REACHED_ON_ISOLINE && nodes[i + 1].reached == REACHED_ON_ISOLINE;

  const int stride = 1 + (n_lines - 1) / MOST_LABELS_OF_A_LEVEL;

  for (guint first = start, last; first < end; first = last + 1)
    {
      last = first;
      while (last + 1 < end && nodes[last + 1].reached == REACHED_ON_ISOLINE)
        last++;
      if (last > first && (level + line++) % stride == 0)
        label_line (scene, &nodes[first], (int) (last - first) + 1, text);
    }
}

void
sh_contours_label (ShScene *scene, const ShContours *contours, ShDimension dimension)
{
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

      label_level (scene, contours, level, text);
    }
}
