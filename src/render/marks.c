/* The signs that mark points. Each differs in shape, so that they can be told apart without colour. */
#include "render/draw.h"
#include "render/labels.h"

static const double radii[] = {
  [SH_MARK_DOT] = 3.2,  [SH_MARK_RING] = 4.5,     [SH_MARK_SQUARE] = 4.6,     [SH_MARK_DIAMOND] = 5,
  [SH_MARK_CROSS] = 5,  [SH_MARK_CENTROID] = 5.5, [SH_MARK_SHEAR_CENTRE] = 5, [SH_MARK_WARNING] = 6,
  [SH_MARK_TOWARD] = 7, [SH_MARK_AWAY] = 7,
};

static void
path_circle (cairo_t *cr, ShPixel at, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, at.x, at.y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
}

void
sh_path_polygon (cairo_t *cr, ShPixel at, double radius, int n_corners, double start)
{
  cairo_new_sub_path (cr);
  for (int i = 0; i < n_corners; i++)
    {
      const ShPixel corner = sh_pixel_step (at, sh_direction (start + 2 * G_PI * i / n_corners), radius);

      cairo_line_to (cr, corner.x, corner.y);
    }
  cairo_close_path (cr);
}

static void
path_cross (cairo_t *cr, ShPixel at, double radius)
{
  sh_path_polygon (cr, at, radius, 2, G_PI / 4);
  sh_path_polygon (cr, at, radius, 2, -G_PI / 4);
}

static void
fill_and_rim (const ShScene *scene, ShColour inside, ShColour rim)
{
  sh_set_colour (scene->cr, inside);
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, rim, 1.2, SH_LINE_SOLID);
}

static void
draw_quarters (const ShScene *scene, ShPixel at, double radius, ShColour colour)
{
  for (int i = 0; i < 2; i++)
    {
      cairo_move_to (scene->cr, at.x, at.y);
      cairo_arc (scene->cr, at.x, at.y, radius, i * G_PI - G_PI_2, i * G_PI);
      cairo_close_path (scene->cr);
    }
  sh_fill (scene, colour);
}

void
sh_draw_mark (ShScene *scene, ShPixel at, ShMark mark, ShColour colour)
{
  cairo_t *cr = scene->cr;
  const double radius = radii[mark] * scene->scale;
  const ShColour paper = scene->theme->background;

  if (!sh_rect_contains (sh_rect_inset (scene->viewport.frame, -radius), at))
    return;

  switch (mark)
    {
    case SH_MARK_DOT:
      path_circle (cr, at, radius + 0.6 * scene->scale);
      fill_and_rim (scene, colour, paper);
      break;
    case SH_MARK_RING:
      path_circle (cr, at, radius);
      sh_stroke_cased (scene, colour, 1.6, SH_LINE_SOLID);
      break;
    case SH_MARK_SQUARE:
    case SH_MARK_DIAMOND:
      sh_path_polygon (cr, at, radius + 0.8 * scene->scale, 4, mark == SH_MARK_SQUARE ? G_PI / 4 : 0);
      fill_and_rim (scene, colour, paper);
      break;
    case SH_MARK_CROSS:
      path_cross (cr, at, radius);
      sh_stroke_cased (scene, colour, 1.6, SH_LINE_SOLID);
      break;
    case SH_MARK_CENTROID:
      path_circle (cr, at, radius);
      fill_and_rim (scene, paper, colour);
      draw_quarters (scene, at, radius, colour);
      break;
    case SH_MARK_TOWARD:
      path_circle (cr, at, radius);
      fill_and_rim (scene, paper, colour);
      path_circle (cr, at, 0.4 * radius);
      sh_fill (scene, colour);
      break;
    case SH_MARK_SHEAR_CENTRE:
    case SH_MARK_AWAY:
      path_circle (cr, at, radius);
      path_cross (cr, at, radius);
      fill_and_rim (scene, paper, colour);
      break;
    case SH_MARK_WARNING:
      sh_path_polygon (cr, at, radius, 3, G_PI_2);
      fill_and_rim (scene, colour, paper);
      break;
    }
  sh_label_reserve (scene, (ShRect){ at.x - radius, at.y - radius, 2 * radius, 2 * radius });
}
