#include "render/scene.h"

#include "render/labels.h"

#define MARGIN 10.0
#define TITLE_HEIGHT 44.0
#define TITLE_LINE 18.0
#define NOTE_HEIGHT 22.0
#define LEGEND_WIDTH 70.0
#define LEGEND_HEIGHT 40.0
/* Type shrinks in a frame whose mean side is less than this, but only so far. */
#define FULL_SIZE_FRAME 380.0
#define LEAST_SCALE 0.85

double
sh_scene_scale_for (const ShViewOptions *options, ShRect frame)
{
  const double room = sqrt (MAX (frame.width * frame.height, 0)) / FULL_SIZE_FRAME;

  return MIN (options->scale, MAX (room, LEAST_SCALE));
}

ShRect
sh_scene_plot_for (const ShViewOptions *options, ShRect frame, gboolean with_legend)
{
  const double scale = sh_scene_scale_for (options, frame);
  const double top = (TITLE_HEIGHT - (options->untitled ? TITLE_LINE : 0)) * scale;
  ShRect plot = { frame.x, frame.y + top, frame.width, frame.height - top - NOTE_HEIGHT * scale };

  if (with_legend && frame.width >= 0.9 * frame.height)
    plot.width -= LEGEND_WIDTH * scale;
  else if (with_legend)
    plot.height -= LEGEND_HEIGHT * scale;
  plot.width = MAX (plot.width, 1);
  plot.height = MAX (plot.height, 1);
  return plot;
}

void
sh_scene_begin (ShScene *scene, cairo_t *cr, const ShResult *result, const ShViewOptions *options,
                const ShViewport *viewport)
{
  const ShRect frame = viewport->frame;

  *scene = (ShScene){
    .cr = cr,
    .result = result,
    .options = options,
    .theme = sh_theme_get (options->theme),
    .viewport = *viewport,
    .scale = sh_scene_scale_for (options, frame),
    .labels = sh_labels_new (),
  };

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_rectangle (cr, frame.x, frame.y, frame.width, frame.height);
  cairo_clip (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  /* Most of a frame's time goes into smoothing edges, which nobody looks at during a drag. */
  if (options->live && result != NULL && result->is_draft)
    {
      cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
      cairo_set_tolerance (cr, 0.25);
    }
}

void
sh_scene_end (ShScene *scene)
{
  sh_labels_draw_and_free (scene);
  g_clear_pointer (&scene->held, g_ptr_array_unref);
  cairo_restore (scene->cr);
}

static double
text_width (const ShScene *scene)
{
  return MAX (scene->viewport.frame.width - 2 * MARGIN * scene->scale, 1);
}

void
sh_scene_title (ShScene *scene, const char *title, const char *subtitle)
{
  const ShRect frame = scene->viewport.frame;
  ShPixel at = sh_pixel (frame.x + MARGIN * scene->scale, frame.y + 7 * scene->scale);
  ShTextStyle style = { .wrap_width = text_width (scene), .max_lines = 1, .plate = TRUE };

  if (title != NULL && !scene->options->untitled)
    {
      ShTextStyle heading = style;

      heading.size = SH_TEXT_TITLE;
      heading.bold = TRUE;
      sh_label_add_fixed (scene, at, title, heading);
      at.y += TITLE_LINE * scene->scale;
    }
  if (subtitle != NULL)
    {
      style.size = SH_TEXT_SMALL + 0.5;
      style.colour = scene->theme->muted;
      sh_label_add_fixed (scene, at, subtitle, style);
    }
}

void
sh_scene_note (ShScene *scene, const char *note)
{
  const ShRect frame = scene->viewport.frame;
  /* In the window, the rulers lie just above the first note. */
  const double clearance =
      scene->options->live && scene->notes_height > 0 ? SH_RULER_WIDTH + 4 * scene->scale : 0;
  const ShPixel at = sh_pixel (frame.x + MARGIN * scene->scale + clearance,
                               frame.y + frame.height - 4 * scene->scale - scene->notes_height - clearance);
  const ShTextStyle style = { SH_TEXT_SMALL,  scene->theme->muted,
                              .align_y = 1,   .wrap_width = text_width (scene) - clearance,
                              .max_lines = 2, .plate = TRUE };

  scene->notes_height += sh_label_add_fixed (scene, at, note, style).height;
}

void
sh_scene_message (ShScene *scene, const char *message)
{
  sh_label_add_fixed (scene, sh_rect_centre (scene->viewport.frame), message,
                      (ShTextStyle){ .colour = scene->theme->muted,
                                     .align_x = 0.5,
                                     .align_y = 0.5,
                                     .wrap_width = MIN (0.8 * text_width (scene), 420 * scene->scale),
                                     .plate = TRUE });
}
