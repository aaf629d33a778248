#include "app/gallery/picture.h"

#include "document/shapes/catalogue.h"
#include "geometry/fit.h"
#include "render/draw.h"
#include "render/outline/measures.h"

#include <glib/gi18n.h>

#define THUMBNAIL_MARGIN 4
#define DIMENSION_MARGIN 56

/* A shape that is drawn like the profile, for its dimension lines. */
static ShPart *
look_alike (const ShProfile *p)
{
  static const char *const shapes[] = { "i-section", "channel", "angle", "box", "tube" };
  const double values[][5] = {
    { p->h, p->b, p->tw, p->tf, p->r1 },
    { p->h, p->b, p->tw, p->tf, p->r1 },
    { p->h, p->b, p->tw, p->r1 },
    { p->h, p->b, p->tw, p->tf, p->r1 },
    { p->h, p->tw },
  };
  ShPart *part = sh_part_new (shapes[p->family->form]);

  memcpy (part->values, values[p->family->form], sizeof values[0]);
  return part;
}

static void
draw_measures (ShScene *scene, const ShPart *part)
{
  g_autoptr (ShPart) measured = part->profile != NULL ? look_alike (part->profile) : sh_part_copy (part);
  g_autoptr (GArray) measures = sh_part_measures (measured);

  for (guint i = 0; i < measures->len; i++)
    if (measured->values[g_array_index (measures, ShMeasure, i).parameter] != 0)
      sh_draw_measure (scene, measured, &g_array_index (measures, ShMeasure, i), scene->theme->muted);
}

static void
draw_part (cairo_t *cr, ShRect frame, double margin, const ShViewOptions *options, const ShPart *part)
{
  g_autoptr (GPtrArray) contours = sh_part_contours (part, SH_FIT_TOLERANCE_DRAFT, NULL);
  const ShBox bounds = sh_contour_bounds (contours->pdata[0]);
  const ShPoint size = sh_sub (bounds.max, bounds.min);
  const ShRect plot = sh_rect_inset (frame, margin);
  const ShViewport viewport = { frame, plot, sh_box_centre (bounds),
                                MIN (plot.width / size.y, plot.height / size.z) };
  ShScene scene;

  sh_scene_begin (&scene, cr, NULL, options, &viewport);
  for (guint i = 0; i < contours->len; i++)
    sh_path_contour (cr, &viewport, contours->pdata[i]);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  sh_set_colour (cr, scene.theme->materials[0]);
  cairo_fill_preserve (cr);
  sh_stroke (&scene, scene.theme->ink, 1.2, SH_LINE_SOLID);
  if (margin >= DIMENSION_MARGIN)
    draw_measures (&scene, part);
  sh_scene_end (&scene);
}

void
sh_gallery_draw_thumbnail (cairo_t *cr, double width, double height, const ShViewOptions *options,
                           gpointer part)
{
  draw_part (cr, (ShRect){ MAX (width - 1.3 * height, 0) / 2, 0, MIN (width, 1.3 * height), height },
             THUMBNAIL_MARGIN, options, part);
}

void
sh_gallery_draw_preview (cairo_t *cr, double width, double height, const ShViewOptions *options,
                         const ShPart *part)
{
  draw_part (cr, (ShRect){ 0, 0, width, height }, DIMENSION_MARGIN, options, part);
}

char *
sh_gallery_describe (const ShPart *part)
{
  if (part->profile != NULL)
    return g_markup_printf_escaped ("%s\n%s", _ (part->profile->family->title),
                                    part->profile->family->standard);
  if (part->shape->kind == SH_SHAPE_FORMULA)
    return g_markup_printf_escaped ("<i>y</i> = %s\n<i>z</i> = %s", part->formula_y, part->formula_z);
  return g_markup_escape_text (_ ("Drag or type its dimensions once it is placed."), -1);
}
