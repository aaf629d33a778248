#include "render/bending/stress-diagram.h"

#include "render/draw.h"
#include "render/labels.h"

/* Shares of the section's diagonal. */
#define GAP 0.1
#define LONGEST_ORDINATE 0.2
#define N_SHRINKING_STEPS 60
#define HATCH_PITCH 6.0

/* Places are (u, v) from the centroid: u along the neutral axis toward the diagram, v up the gradient. */
typedef struct
{
  const ShResult *result;
  const ShStressPlane *plane;
  ShPoint along, across;
  ShExtent extent;
  double low, high; /* of v over the section */
  double edge;      /* the greatest u of the section */
  ShRange stresses; /* with 0 */

  double base;          /* u of the line of no stress */
  double ordinate;      /* u for each unit of stress */
  double shrink, shift; /* the fibre at v is drawn at shrink * v + shift */
  gboolean is_inset;    /* moved by OFFSET to where there is room, and not projected */
  ShPoint offset;
} Diagram;

static double
v_of (const Diagram *diagram, ShPoint p)
{
  return sh_dot (sh_sub (p, diagram->plane->centroid), diagram->across);
}

static ShPoint
place (const Diagram *diagram, double u, double v)
{
  return sh_step (sh_step (diagram->plane->centroid, diagram->along, u), diagram->across, v);
}

static ShPoint
plotted (const Diagram *diagram, double stress, double v)
{
  return sh_add (diagram->offset, place (diagram, diagram->base + diagram->ordinate * stress,
                                         diagram->shrink * v + diagram->shift));
}

static double
stress_at (const Diagram *diagram, double weight, double v)
{
  return weight * (diagram->plane->mean + sh_norm (diagram->plane->gradient) * v);
}

/* SIDE 1 is to the right of the section, or below it; -1 is opposite. */
static Diagram
diagram_new (const ShResult *result, const ShStressPlane *plane, int side)
{
  const ShStressExtremes extremes = sh_bending_extremes (&result->bending, plane);
  Diagram diagram = { result, plane, .across = sh_normalise (plane->gradient) };
  const ShPoint left = sh_left (diagram.across);

  diagram.along = sh_scale (left, left.y - 1e-3 * left.z > 0 ? side : -side);
  diagram.extent = sh_section_extent (result->section, SH_ANY_MATERIAL, diagram.across);
  diagram.low = v_of (&diagram, diagram.extent.low);
  diagram.high = v_of (&diagram, diagram.extent.high);
  diagram.edge = sh_dot (
      sh_sub (sh_section_extent (result->section, SH_ANY_MATERIAL, diagram.along).high, plane->centroid),
      diagram.along);
  diagram.stresses = (ShRange){ MIN (extremes.sigma_min, 0), MAX (extremes.sigma_max, 0) };
  return diagram;
}

/* As TIGHTNESS goes from 0 to 1, first the ordinates shorten, and then the depth as well. */
static void
set_size (Diagram *diagram, double tightness)
{
  const double diagonal = sh_box_diagonal (diagram->result->section->bounds);
  const double longest = MIN (LONGEST_ORDINATE * diagonal, 0.6 * (diagram->high - diagram->low));
  const double slimming = tightness < 0.25 ? 1 - 2.2 * tightness : 0.5 - 0.2 * tightness;

  diagram->ordinate = slimming * longest / MAX (-diagram->stresses.min, diagram->stresses.max);
  diagram->base = diagram->edge + slimming * GAP * diagonal - diagram->ordinate * diagram->stresses.min;
  diagram->shrink = MIN (1, 1.25 - tightness);
  diagram->shift = (1 - diagram->shrink) * (diagram->low + diagram->high) / 2;
}

static ShBox
diagram_bounds (const Diagram *diagram)
{
  ShBox box = SH_BOX_EMPTY;

  box = sh_box_include (box, plotted (diagram, 0, diagram->low));
  box = sh_box_include (box, plotted (diagram, 0, diagram->high));
  box = sh_box_include (box, plotted (diagram, diagram->stresses.min, diagram->low));
  return sh_box_include (box, plotted (diagram, diagram->stresses.max, diagram->high));
}

/* Narrows SLIDE to the moves at RATE that bring [LOW, HIGH] within [FROM, TO]. */
static void
limit_slide (ShRange *slide, double rate, double low, double high, double from, double to)
{
  rate = copysign (MAX (fabs (rate), 1e-9), rate);

  const double least = (rate > 0 ? from - low : to - high) / rate,
               most = (rate > 0 ? to - high : from - low) / rate;

  *slide = (ShRange){ MAX (slide->min, least), MIN (slide->max, most) };
}

/* Slides a shrunken diagram into ROOM, keeping it between the lines from the extreme fibres. */
static gboolean
slide_into (Diagram *diagram, ShBox room)
{
  const ShBox box = diagram_bounds (diagram);
  const double play = (1 - diagram->shrink) * (diagram->high - diagram->low) / 2;
  ShRange slide = { -play, play };

  limit_slide (&slide, diagram->across.y, box.min.y, box.max.y, room.min.y, room.max.y);
  limit_slide (&slide, diagram->across.z, box.min.z, box.max.z, room.min.z, room.max.z);
  if (slide.min > slide.max)
    return FALSE;
  diagram->shift += CLAMP (0, slide.min, slide.max);
  return TRUE;
}

/* Moves the diagram into the middle of a strip of ROOM that the section leaves free. */
static gboolean
inset_into (Diagram *diagram, ShBox room, double clearance)
{
  const ShBox taken = sh_box_grow (diagram->result->section->bounds, clearance),
              box = diagram_bounds (diagram);
  const ShBox strips[] = { { room.min, { room.max.y, taken.min.z } },
                           { { room.min.y, taken.max.z }, room.max },
                           { { taken.max.y, room.min.z }, room.max },
                           { room.min, { taken.min.y, room.max.z } } };

  for (guint i = 0; i < G_N_ELEMENTS (strips); i++)
    {
      const ShPoint spare = sh_sub (sh_sub (strips[i].max, strips[i].min), sh_sub (box.max, box.min));

      if (spare.y >= 0 && spare.z >= 0)
        {
          diagram->is_inset = TRUE;
          diagram->offset = sh_sub (sh_step (strips[i].min, spare, 0.5), box.min);
          return TRUE;
        }
    }
  return FALSE;
}

/* FALSE if there is no room at all. */
static gboolean
fit_diagram (const ShScene *scene, const ShStressPlane *plane, Diagram *diagram)
{
  const ShRect plot = sh_rect_inset (scene->viewport.plot, 3 * scene->scale);
  const double ruler = scene->options->live ? SH_RULER_WIDTH : 0;
  const ShBox room = sh_viewport_to_box (
      &scene->viewport, (ShRect){ plot.x + ruler, plot.y, plot.width - ruler, plot.height - ruler });
  const ShBox sight = sh_viewport_to_box (&scene->viewport, scene->viewport.frame);
  const ShBox bounds = scene->result->section->bounds;
  Diagram sides[] = { diagram_new (scene->result, plane, 1), diagram_new (scene->result, plane, -1) };

  for (int step = 0; step <= N_SHRINKING_STEPS; step++)
    for (int i = 0; i < 2; i++)
      {
        *diagram = sides[i];
        set_size (diagram, (double) step / N_SHRINKING_STEPS);
        if (slide_into (diagram, room))
          return TRUE;
      }

  *diagram = sides[0];
  /* Zoomed in, it waits beside the section for those who pan there. */
  if (sh_box_distance (sight, bounds.min) > 0 || sh_box_distance (sight, bounds.max) > 0)
    {
      set_size (diagram, 0.25);
      return TRUE;
    }
  for (int step = 0; step <= N_SHRINKING_STEPS; step++)
    {
      set_size (diagram, (double) step / N_SHRINKING_STEPS);
      if (inset_into (diagram, room, 6 * scene->scale / scene->viewport.scale))
        return TRUE;
    }
  return FALSE;
}

ShBox
sh_stress_diagram_extent (const ShResult *result, const ShStressPlane *plane)
{
  Diagram diagram = diagram_new (result, plane, 1);

  set_size (&diagram, 0);
  return sh_box_union (result->section->bounds, diagram_bounds (&diagram));
}

static void
path_line (const ShScene *scene, ShPoint from, ShPoint to)
{
  ShPixel a = sh_scene_pixel (scene, from), b = sh_scene_pixel (scene, to);

  if (sh_rect_clip_line (scene->viewport.frame, &a, &b))
    {
      cairo_move_to (scene->cr, a.x, a.y);
      cairo_line_to (scene->cr, b.x, b.y);
    }
}

/* The stresses between the fibres FROM and TO, which have one sign. */
static void
draw_block (ShScene *scene, const Diagram *diagram, double weight, double from, double to)
{
  const double first = stress_at (diagram, weight, from), last = stress_at (diagram, weight, to);
  const gboolean is_tension = first + last > 0;
  const ShColour colour = is_tension ? scene->theme->tension : scene->theme->compression;
  const ShPoint corners[] = { plotted (diagram, 0, from), plotted (diagram, first, from),
                              plotted (diagram, last, to), plotted (diagram, 0, to) };
  const double depth = (to - from) * diagram->shrink * scene->viewport.scale / scene->scale;
  const int n_hatches = (int) MIN (depth / HATCH_PITCH, 200);

  for (int i = 1; i < n_hatches; i++)
    {
      const double v = from + (to - from) * i / n_hatches;

      path_line (scene, plotted (diagram, 0, v), plotted (diagram, stress_at (diagram, weight, v), v));
    }
  sh_stroke (scene, sh_colour_with_alpha (colour, 0.45), 0.6, SH_LINE_SOLID);

  sh_path_polyline (scene->cr, &scene->viewport, corners, G_N_ELEMENTS (corners));
  sh_set_colour (scene->cr, sh_colour_with_alpha (colour, 0.12));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, colour, 1.2, SH_LINE_SOLID);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    sh_label_avoid_line (scene, sh_scene_pixel (scene, corners[i]),
                         sh_scene_pixel (scene, corners[(i + 1) % G_N_ELEMENTS (corners)]));

  const double sign_v = is_tension ? to - (to - from) / 4 : from + (to - from) / 4;
  const double sign_stress = stress_at (diagram, weight, sign_v);

  if (fabs (sign_stress) * diagram->ordinate * scene->viewport.scale > 15 * scene->scale && depth > 24)
    sh_text_draw (scene, sh_scene_pixel (scene, plotted (diagram, sign_stress / 2, sign_v)),
                  is_tension ? "+" : "−",
                  (ShTextStyle){ .size = SH_TEXT_SMALL,
                                 .colour = colour,
                                 .align_x = 0.5,
                                 .align_y = 0.5,
                                 .bold = TRUE,
                                 .plate = TRUE });
}

static double
neutral_fibre (const Diagram *diagram)
{
  return -diagram->plane->mean / sh_norm (diagram->plane->gradient);
}

static void
draw_material (ShScene *scene, const Diagram *diagram, int material)
{
  const ShExtent extent = sh_section_extent (diagram->result->section, material, diagram->across);

  if (!extent.found)
    return;

  const double weight = diagram->result->bending.weights[material];
  const double low = v_of (diagram, extent.low), high = v_of (diagram, extent.high);
  const double neutral = CLAMP (neutral_fibre (diagram), low, high);

  if (neutral > low)
    draw_block (scene, diagram, weight, low, neutral);
  if (neutral < high)
    draw_block (scene, diagram, weight, neutral, high);
}

/* From the point FROM along its fibre to the end of the section, and on to that fibre in the diagram. */
static void
path_projection (const ShScene *scene, const Diagram *diagram, ShPoint from)
{
  const double v = v_of (diagram, from);
  const ShPoint bend = diagram->shrink < 1 ? from : place (diagram, diagram->edge, v);

  path_line (scene, from, bend);
  path_line (scene, bend, plotted (diagram, 0, v));
}

static void
draw_projections (const ShScene *scene, const Diagram *diagram)
{
  const double neutral = neutral_fibre (diagram);

  path_projection (scene, diagram, diagram->extent.low);
  path_projection (scene, diagram, diagram->extent.high);
  if (neutral > diagram->low && neutral < diagram->high)
    path_projection (scene, diagram, place (diagram, diagram->edge, neutral));
  sh_stroke (scene, scene->theme->muted, 0.7, SH_LINE_DOTTED);
}

void
sh_stress_diagram_draw (ShScene *scene, const ShStressPlane *plane)
{
  Diagram diagram;

  if (!fit_diagram (scene, plane, &diagram))
    return;

  if (!diagram.is_inset)
    draw_projections (scene, &diagram);
  for (int i = 0; i < scene->result->bending.n_materials; i++)
    draw_material (scene, &diagram, i);
  path_line (scene, plotted (&diagram, 0, diagram.low), plotted (&diagram, 0, diagram.high));
  sh_stroke (scene, scene->theme->ink, 1.1, SH_LINE_SOLID);
}
