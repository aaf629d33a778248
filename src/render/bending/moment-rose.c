/* A polar plot of the utilisation against the direction of the moment vector. */
#include "analysis/diagrams.h"
#include "render/draw.h"
#include "render/labels.h"
#include "render/load-case.h"
#include "render/views.h"

#include <glib/gi18n.h>

#define N_SPOKES 12
#define MOST_RINGS 5

typedef struct
{
  ShScene *scene;
  ShPixel centre;
  double unit; /* the radius of a utilisation of 1 */
} Rose;

static ShPixel
rose_pixel (const Rose *rose, double angle, double utilisation)
{
  return sh_pixel_step (rose->centre, sh_direction (angle), utilisation * rose->unit);
}

static void
draw_grid (const Rose *rose, double step, int n_rings)
{
  ShScene *scene = rose->scene;
  const ShTextStyle small = {
    .size = SH_TEXT_SMALL, .colour = scene->theme->muted, .align_x = 0.5, .align_y = 0.5
  };

  for (int i = 0; i < N_SPOKES; i++)
    {
      const double angle = 2 * G_PI * i / N_SPOKES, degrees = 360.0 * i / N_SPOKES;
      const ShPixel rim = rose_pixel (rose, angle, n_rings * step);
      const ShPixel outside =
          sh_pixel_step (rim, sh_direction (angle), (12 + 10 * fabs (cos (angle))) * scene->scale);
      g_autofree char *text = sh_units_format (NULL, SH_DIM_ANGLE, degrees > 180 ? degrees - 360 : degrees);

      sh_draw_line (scene, rose->centre, rim, scene->theme->grid, 1, SH_LINE_SOLID);
      sh_label_reserve (scene, sh_text_draw (scene, outside,
                                             i == 0              ? "<i>y</i>"
                                             : i == N_SPOKES / 4 ? "<i>z</i>"
                                                                 : text,
                                             small));
    }
  for (int i = 1; i <= n_rings; i++)
    {
      g_autofree char *text = sh_units_format (NULL, SH_DIM_PERCENT, i * step);
      const ShPixel place = rose_pixel (rose, sh_radians (-15), i * step);

      cairo_arc (scene->cr, rose->centre.x, rose->centre.y, i * step * rose->unit, 0, 2 * G_PI);
      sh_stroke (scene, scene->theme->grid, 1, SH_LINE_SOLID);
      sh_label_add_optional (
          scene, &place, 1, text,
          (ShTextStyle){ .size = SH_TEXT_SMALL, .colour = scene->theme->muted, .plate = TRUE });
    }
  if (n_rings * step >= 1)
    {
      cairo_arc (scene->cr, rose->centre.x, rose->centre.y, rose->unit, 0, 2 * G_PI);
      sh_stroke (scene, scene->theme->fault, 1.2, SH_LINE_DASHED);
    }
}

static void
draw_direction (const Rose *rose, const char *name, double angle, double utilisation, ShColour colour)
{
  const ShUnits *units = &rose->scene->options->units;
  const ShPixel tip = rose_pixel (rose, angle, utilisation);
  g_autofree char *share = sh_units_format (units, SH_DIM_PERCENT, utilisation);
  g_autofree char *turn =
      sh_units_format (units, SH_DIM_ANGLE, sh_text_without_noise (sh_degrees (angle), 1));
  /* Translators: such as "Worst: 85 % at 60°". */
  g_autofree char *text = g_strdup_printf (_ ("%s: %s at %s"), name, share, turn);

  sh_draw_moment_vector (rose->scene, rose->centre, tip, colour, 1.8);
  sh_label_add (rose->scene, tip, sh_direction (angle), text,
                (ShTextStyle){ .colour = colour, .plate = TRUE });
}

static void
draw (ShScene *scene)
{
  const ShLoadResult *load = sh_load_case_title (scene, _ ("Worst direction of the moment"));
  const ShMomentRose *curve = scene->result->moment_rose;
  const ShRect frame = scene->viewport.plot;

  if (load == NULL || curve == NULL)
    return;
  if (!load->neutral_axis.exists)
    {
      sh_scene_message (scene, _ ("This load case has no bending moment."));
      return;
    }

  const ShWorstMoment worst = load->worst_moment;
  const double step = sh_round_step (worst.utilisation / MOST_RINGS);
  const int n_rings = (int) ceil (worst.utilisation / step);
  const double radius = fmax (10, fmin (frame.width, frame.height) / 2 - 36 * scene->scale);
  const Rose rose = { scene, sh_rect_centre (frame), radius / (n_rings * step) };

  draw_grid (&rose, step, n_rings);
  for (int i = 0; i < SH_ROSE_DIRECTIONS; i++)
    {
      const ShPixel p = rose_pixel (&rose, 2 * G_PI * i / SH_ROSE_DIRECTIONS, curve->toward[i]);

      cairo_line_to (scene->cr, p.x, p.y);
    }
  cairo_close_path (scene->cr);
  sh_set_colour (scene->cr, sh_colour_with_alpha (scene->theme->accent, 0.12));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, scene->theme->accent, 1.8, SH_LINE_SOLID);
  draw_direction (&rose, _ ("Worst"), worst.angle, worst.utilisation, scene->theme->fault);
  draw_direction (&rose, _ ("Load"), curve->angle, curve->utilisation, scene->theme->ink);
  sh_scene_note (scene, _ ("Normal stress over its design strength, as the moment vector turns."));
}

static double
by_worst_direction (const ShLoadResult *load)
{
  return load->neutral_axis.exists ? load->worst_moment.utilisation : 0;
}

static gboolean
is_bent (const ShResult *result)
{
  for (int i = 0; i < result->n_loads; i++)
    if (result->loads[i].neutral_axis.exists)
      return TRUE;
  return FALSE;
}

const ShView sh_moment_rose_view = {
  "moment-direction",
  N_ ("Worst direction of the moment"),
  SH_VIEW_CHART,
  draw,
  .applies = is_bent,
  .stages = SH_STAGE_MOMENT_ROSE | SH_STAGE_STRESSES,
  .chapter = SH_CHAPTER_FURTHER_VIEWS,
  .severity = by_worst_direction,
};
