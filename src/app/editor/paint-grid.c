#include "app/editor/painting.h"

#include "render/draw.h"
#include "render/text.h"

#define RULER_WIDTH 17.0
#define RULER_TEXT 9.5
#define AXIS_LENGTH 26.0
/* Far from the origin, a step may be lost in the round-off of the coordinates. */
#define MOST_LINES 2000

/* The lines of the grid across one axis of a rectangle. */
typedef struct
{
  double first; /* in steps from the origin */
  int count;
} Lines;

static Lines
lines_in (const ShScene *scene, ShRect rect, double step, gboolean is_y)
{
  const ShPoint low = sh_viewport_to_point (&scene->viewport, sh_pixel (rect.x, rect.y + rect.height));
  const double span = (is_y ? rect.width : rect.height) / scene->viewport.scale;
  const double start = (is_y ? low.y : low.z) / step;

  return (Lines){ ceil (start), (int) CLAMP (floor (start + span / step) - ceil (start) + 1, 0, MOST_LINES) };
}

/* On the middle of a pixel, to be sharp. */
static double
place_of (const ShScene *scene, double coordinate, gboolean is_y)
{
  const ShPixel pixel = sh_scene_pixel (scene, sh_point (coordinate, coordinate));

  return floor (is_y ? pixel.x : pixel.y) + 0.5;
}

static void
fill_lines (ShScene *scene, double step, ShColour colour)
{
  const ShRect frame = scene->viewport.frame;

  sh_set_colour (scene->cr, colour);
  for (int is_y = 0; is_y < 2; is_y++)
    {
      const Lines lines = lines_in (scene, frame, step, is_y);

      for (int i = 0; i < lines.count; i++)
        {
          const double place = place_of (scene, (lines.first + i) * step, is_y) - 0.5;

          if (is_y)
            cairo_rectangle (scene->cr, place, floor (frame.y), 1, ceil (frame.height));
          else
            cairo_rectangle (scene->cr, floor (frame.x), place, ceil (frame.width), 1);
        }
      cairo_fill (scene->cr);
    }
}

void
sh_paint_grid (ShScene *scene, ShGrid grid)
{
  const ShTheme *theme = scene->theme;
  const ShRect frame = scene->viewport.frame;
  const ShPixel origin = sh_pixel (place_of (scene, 0, TRUE), place_of (scene, 0, FALSE));
  const ShColour axis = sh_colour_mix (theme->background, theme->muted, 0.4);

  fill_lines (scene, grid.step, sh_colour_mix (theme->background, theme->grid, 0.3));
  fill_lines (scene, grid.step * grid.per_major, sh_colour_mix (theme->background, theme->grid, 0.75));
  if (origin.y >= frame.y && origin.y <= frame.y + frame.height)
    sh_draw_line (scene, sh_pixel (frame.x, origin.y), sh_pixel (frame.x + frame.width, origin.y), axis, 1,
                  SH_LINE_SOLID);
  if (origin.x >= frame.x && origin.x <= frame.x + frame.width)
    sh_draw_line (scene, sh_pixel (origin.x, frame.y), sh_pixel (origin.x, frame.y + frame.height), axis, 1,
                  SH_LINE_SOLID);
}

static void
path_tick (ShScene *scene, ShRect strip, double place, double length, gboolean is_y)
{
  cairo_move_to (scene->cr, is_y ? place : strip.x + strip.width, is_y ? strip.y : place);
  cairo_rel_line_to (scene->cr, is_y ? 0 : -length, is_y ? length : 0);
}

static void
paint_numbers (ShScene *scene, ShRect strip, double step, gboolean is_y)
{
  const double unit = sh_units_factor (&scene->options->units, SH_DIM_LENGTH);
  const Lines lines = lines_in (scene, strip, step, is_y);
  const ShTextStyle style = {
    .size = RULER_TEXT, .colour = scene->theme->muted, .align_y = is_y, .angle = is_y ? 0 : G_PI_2
  };

  for (int i = 0; i < lines.count; i++)
    {
      g_autofree char *text = sh_text_tick ((lines.first + i) * step / unit, step / unit);
      const double place = place_of (scene, (lines.first + i) * step, is_y);
      const double room = is_y ? strip.x + strip.width - place : place - strip.y;

      if (room > 5 + 6 * g_utf8_strlen (text, -1))
        sh_text_draw (scene,
                      is_y ? sh_pixel (place + 3, strip.y + strip.height) : sh_pixel (strip.x, place - 3),
                      text, style);
    }
}

static void
paint_ruler (ShScene *scene, ShRect strip, ShGrid grid, const ShPoint *pointer, gboolean is_y)
{
  const Lines lines = lines_in (scene, strip, grid.step, is_y);

  cairo_rectangle (scene->cr, strip.x, strip.y, strip.width, strip.height);
  sh_fill (scene,
           sh_colour_with_alpha (sh_colour_mix (scene->theme->background, scene->theme->grid, 0.3), 0.92));
  for (int i = 0; i < lines.count; i++)
    path_tick (scene, strip, place_of (scene, (lines.first + i) * grid.step, is_y),
               fmod (lines.first + i, grid.per_major) == 0 ? RULER_WIDTH : 3, is_y);
  sh_stroke (scene, sh_colour_with_alpha (scene->theme->muted, 0.6), 1, SH_LINE_SOLID);
  paint_numbers (scene, strip, grid.step * grid.per_major, is_y);
  if (pointer != NULL)
    {
      path_tick (scene, strip, place_of (scene, is_y ? pointer->y : pointer->z, is_y), RULER_WIDTH, is_y);
      sh_stroke (scene, scene->theme->accent, 1.5, SH_LINE_SOLID);
    }
}

void
sh_paint_origin (ShScene *scene)
{
  const ShPixel origin = sh_scene_pixel (scene, sh_point (0, 0));
  const ShTextStyle style = {
    .size = SH_TEXT_SMALL, .colour = scene->theme->muted, .align_x = 0.5, .align_y = 0.5
  };

  if (!sh_rect_contains (scene->viewport.frame, origin))
    return;
  for (int is_y = 0; is_y < 2; is_y++)
    {
      const ShPoint direction = sh_point (is_y, !is_y);

      sh_draw_arrow (scene, origin, sh_pixel_step (origin, direction, AXIS_LENGTH), scene->theme->muted, 1);
      sh_text_draw (scene, sh_pixel_step (sh_pixel_step (origin, direction, AXIS_LENGTH), sh_point (1, 1), 7),
                    is_y ? "<i>y</i>" : "<i>z</i>", style);
    }
}

void
sh_paint_rulers (ShScene *scene, ShGrid grid, const ShPoint *pointer)
{
  const ShRect plot = scene->viewport.plot;
  const double left = floor (plot.x), top = ceil (plot.y),
               bottom = floor (plot.y + plot.height) - RULER_WIDTH;

  paint_ruler (scene, (ShRect){ left, top, RULER_WIDTH, bottom - top }, grid, pointer, FALSE);
  paint_ruler (scene, (ShRect){ left + RULER_WIDTH, bottom, plot.width - RULER_WIDTH, RULER_WIDTH }, grid,
               pointer, TRUE);
}
