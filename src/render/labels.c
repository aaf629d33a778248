#include "render/labels.h"

#include "render/draw.h"

#define N_DIRECTIONS 16
#define CLEARANCE 2.0

/* What a place costs, against 1 for each unit of distance from the point named. */
#define COST_PER_RADIAN 9.0
#define COST_OF_CROSSING 26.0
#define COST_OF_OUTLINE 0.6 /* these two for each unit of the label's width */
#define COST_OF_MATERIAL 0.4
#define COST_OF_OVERLAP 1000.0

typedef enum
{
  LABEL_FIXED,
  LABEL_NAMING,
  LABEL_OPTIONAL,
} LabelKind;

typedef struct
{
  LabelKind kind;
  char *markup;
  ShTextStyle style;
  ShPixel at;
  ShPoint toward;
  ShPixel *places;
  int n_places;
} Label;

typedef struct
{
  ShPixel from, to;
} Line;

struct ShLabels
{
  GArray *labels, *taken, *lines;
  const ShBoxTree *edges; /* of the section, if labels are to avoid it */
  gboolean avoids_section;
};

static void
label_clear (gpointer data)
{
  Label *label = data;

  g_free (label->markup);
  g_free (label->places);
}

ShLabels *
sh_labels_new (void)
{
  ShLabels *labels = g_new0 (ShLabels, 1);

  labels->labels = g_array_new (FALSE, FALSE, sizeof (Label));
  labels->taken = g_array_new (FALSE, FALSE, sizeof (ShRect));
  labels->lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_array_set_clear_func (labels->labels, label_clear);
  return labels;
}

void
sh_label_reserve (const ShScene *scene, ShRect rect)
{
  g_array_append_val (scene->labels->taken, rect);
}

void
sh_label_avoid_line (const ShScene *scene, ShPixel from, ShPixel to)
{
  const Line line = { from, to };

  g_array_append_val (scene->labels->lines, line);
}

void
sh_label_avoid_section (const ShScene *scene)
{
  scene->labels->avoids_section = TRUE;
}

void
sh_label_add (ShScene *scene, ShPixel at, ShPoint toward, const char *markup, ShTextStyle style)
{
  if (!sh_rect_contains (scene->viewport.frame, at))
    return;

  const Label label = { LABEL_NAMING, g_strdup (markup), style, at, sh_normalise (toward) };

  g_array_append_val (scene->labels->labels, label);
}

void
sh_label_add_optional (ShScene *scene, const ShPixel *places, int n_places, const char *markup,
                       ShTextStyle style)
{
  const Label label = { LABEL_OPTIONAL, g_strdup (markup), style,
                        .places = g_memdup2 (places, n_places * sizeof *places), .n_places = n_places };

  g_array_append_val (scene->labels->labels, label);
}

ShRect
sh_label_add_fixed (ShScene *scene, ShPixel at, const char *markup, ShTextStyle style)
{
  const Label label = { LABEL_FIXED, g_strdup (markup), style, at };
  ShRect box = sh_text_measure (scene, markup, style);

  box.x = at.x - style.align_x * box.width;
  box.y = at.y - style.align_y * box.height;
  g_array_append_val (scene->labels->labels, label);
  sh_label_reserve (scene, box);
  return box;
}

/* The upright box round the label, centred on the origin. */
static ShRect
label_box (const ShScene *scene, const Label *label)
{
  const ShRect text = sh_text_measure (scene, label->markup, label->style);
  const double cosine = fabs (cos (label->style.angle)), sine = fabs (sin (label->style.angle));
  const double width = text.width * cosine + text.height * sine + 2 * CLEARANCE * scene->scale;
  const double height = text.width * sine + text.height * cosine;

  return (ShRect){ -width / 2, -height / 2, width, height };
}

static ShRect
moved_to (ShRect box, ShPixel centre)
{
  return (ShRect){ centre.x - box.width / 2, centre.y - box.height / 2, box.width, box.height };
}

/* The share of BOX that is taken already or out of the frame. */
static double
blocked_share (const ShScene *scene, ShRect box)
{
  const GArray *taken = scene->labels->taken;
  const double area = box.width * box.height;
  double blocked = area - sh_rect_overlap (box, scene->viewport.frame);

  for (guint i = 0; i < taken->len; i++)
    blocked += sh_rect_overlap (box, g_array_index (taken, ShRect, i));
  return blocked > 1e-6 * area ? blocked / area : 0;
}

static int
count_crossings (const ShScene *scene, ShRect box)
{
  int n = 0;

  for (guint i = 0; i < scene->labels->lines->len; i++)
    {
      Line line = g_array_index (scene->labels->lines, Line, i);

      n += sh_rect_clip_line (box, &line.from, &line.to);
    }
  return n;
}

typedef struct
{
  const ShScene *scene;
  ShRect box;
} Patch;

static gpointer
build_edge_tree (const ShScene *scene, gconstpointer data)
{
  return sh_section_edge_tree (scene->result->section);
}

static gboolean
misses_patch (int index, gpointer data)
{
  const Patch *patch = data;
  const ShEdge *edge = &patch->scene->result->section->edges[index].edge;
  const int n_chords = edge->bulge != 0 ? 6 : 1;

  for (int i = 0; i < n_chords; i++)
    {
      ShPixel a = sh_scene_pixel (patch->scene, sh_edge_point (edge, (double) i / n_chords));
      ShPixel b = sh_scene_pixel (patch->scene, sh_edge_point (edge, (i + 1.0) / n_chords));

      if (sh_rect_clip_line (patch->box, &a, &b))
        return FALSE;
    }
  return TRUE;
}

static gboolean
hides_outline (const ShScene *scene, ShRect box)
{
  const ShBoxTree *edges = scene->labels->edges;
  Patch patch = { scene, box };

  return edges != NULL
         && !sh_box_tree_query (edges, sh_viewport_to_box (&scene->viewport, box), misses_patch, &patch);
}

static double
cost_of_ground (const ShScene *scene, ShRect box)
{
  const double width = box.width / scene->scale;

  if (scene->labels->edges == NULL)
    return 0;
  if (hides_outline (scene, box))
    return COST_OF_CROSSING + COST_OF_OUTLINE * width;

  const ShPoint middle = sh_viewport_to_point (&scene->viewport, sh_rect_centre (box));

  return sh_section_material_at (scene->result->section, middle) != SH_VOID ? COST_OF_MATERIAL * width : 0;
}

/* BOX with its nearest side or corner GAP from AT along DIRECTION. */
static ShRect
beside (ShRect box, ShPixel at, ShPoint direction, double gap)
{
  const double stretch = 1 / MAX (fabs (direction.y), fabs (direction.z));
  const ShPixel near = sh_pixel_step (at, direction, gap);

  return moved_to (box, sh_pixel (near.x + direction.y * stretch * box.width / 2,
                                  near.y - direction.z * stretch * box.height / 2));
}

static void
survey_section (ShScene *scene)
{
  if (scene->labels->avoids_section && scene->labels->edges == NULL)
    scene->labels->edges = sh_scene_memo (scene, (ShMemoKey){ scene->result->solution_serial, "edge tree" },
                                          build_edge_tree, NULL, (GDestroyNotify) sh_box_tree_free);
}

static ShRect
best_place (const ShScene *scene, const Label *label)
{
  static const double gaps[] = { 4, 10, 22, 38, 60, 90 };
  const ShRect box = label_box (scene, label);
  const gboolean has_wish = sh_norm (label->toward) > 0;
  const ShPoint wish = has_wish ? label->toward : sh_direction (G_PI / 4);
  ShRect best = moved_to (box, label->at);
  double least = INFINITY;

  for (guint i = 0; i < G_N_ELEMENTS (gaps); i++)
    for (int j = 0; j < N_DIRECTIONS; j++)
      {
        const int steps = j % 2 ? (j + 1) / 2 : -j / 2;
        const double turn = steps * 2 * G_PI / N_DIRECTIONS;
        double cost = gaps[i] + fabs (turn) * (has_wish ? COST_PER_RADIAN : 1);

        if (cost >= least)
          break;

        const ShRect place = beside (box, label->at, sh_rotate (wish, turn), gaps[i] * scene->scale);
        const double blocked = blocked_share (scene, place);

        cost += (blocked > 0 ? COST_OF_OVERLAP * (1 + blocked) : 0)
                + COST_OF_CROSSING * count_crossings (scene, place);
        if (cost < least)
          cost += cost_of_ground (scene, place);
        if (cost < least)
          {
            least = cost;
            best = place;
          }
      }
  return best;
}

static void
draw_in (ShScene *scene, const Label *label, ShRect place)
{
  ShTextStyle style = label->style;

  style.align_x = style.align_y = 0.5;
  sh_text_draw (scene, sh_rect_centre (place), label->markup, style);
  sh_label_reserve (scene, place);
}

static ShRect
place_naming (ShScene *scene, const Label *label)
{
  const ShRect place = best_place (scene, label);
  const ShPixel nearest = sh_pixel (CLAMP (label->at.x, place.x, place.x + place.width),
                                    CLAMP (label->at.y, place.y, place.y + place.height));
  const ShPoint way = sh_pixel_offset (label->at, nearest);

  if (sh_norm (way) > 16 * scene->scale)
    {
      const ShPixel start = sh_pixel_step (label->at, sh_normalise (way), 6 * scene->scale);

      cairo_move_to (scene->cr, start.x, start.y);
      cairo_line_to (scene->cr, nearest.x, nearest.y);
      sh_stroke_cased (scene, label->style.colour.alpha > 0 ? label->style.colour : scene->theme->ink, 0.7,
                       SH_LINE_SOLID);
      sh_label_avoid_line (scene, start, nearest);
    }
  draw_in (scene, label, place);
  return place;
}

static void
draw_naming (ShScene *scene, const Label *label)
{
  place_naming (scene, label);
}

ShRect
sh_label_draw_now (ShScene *scene, ShPixel at, ShPoint toward, const char *markup, ShTextStyle style)
{
  const Label label = { LABEL_NAMING, (char *) markup, style, at, sh_normalise (toward) };

  if (!sh_rect_contains (scene->viewport.frame, at))
    return (ShRect){ at.x, at.y };
  survey_section (scene);
  return place_naming (scene, &label);
}

gboolean
sh_label_has_room (const ShScene *scene, ShRect box)
{
  return blocked_share (scene, box) == 0 && count_crossings (scene, box) == 0;
}

static void
draw_optional (ShScene *scene, const Label *label)
{
  const ShRect box = label_box (scene, label);

  for (int i = 0; i < label->n_places; i++)
    {
      const ShRect place = moved_to (box, label->places[i]);

      if (blocked_share (scene, sh_rect_inset (place, -CLEARANCE * scene->scale)) == 0
          && count_crossings (scene, place) == 0
          && !hides_outline (scene, sh_rect_inset (place, 1.5 * scene->scale)))
        {
          draw_in (scene, label, place);
          return;
        }
    }
}

static void
draw_fixed (ShScene *scene, const Label *label)
{
  sh_text_draw (scene, label->at, label->markup, label->style);
}

static void
draw_all (ShScene *scene, LabelKind kind, void (*draw) (ShScene *, const Label *))
{
  const GArray *labels = scene->labels->labels;

  for (guint i = 0; i < labels->len; i++)
    if (g_array_index (labels, Label, i).kind == kind)
      draw (scene, &g_array_index (labels, Label, i));
}

void
sh_labels_drop (const ShScene *scene)
{
  g_array_set_size (scene->labels->labels, 0);
}

void
sh_labels_draw_and_free (ShScene *scene)
{
  cairo_new_path (scene->cr);
  survey_section (scene);
  draw_all (scene, LABEL_NAMING, draw_naming);
  draw_all (scene, LABEL_OPTIONAL, draw_optional);
  draw_all (scene, LABEL_FIXED, draw_fixed);

  g_array_unref (scene->labels->labels);
  g_array_unref (scene->labels->taken);
  g_array_unref (scene->labels->lines);
  g_clear_pointer (&scene->labels, g_free);
}
