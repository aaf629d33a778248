/* A polar plot of the utilisation against the direction of the moment vector. */
#include "render/draw.h"
#include "render/labels.h"
#include "render/stresses/charts.h"

#include <glib/gi18n.h>

#define N_DIRECTIONS 360
#define N_SPOKES 12
#define MOST_RINGS 5

typedef struct
{
  ShScene *scene;
  ShPixel centre;
  double unit; /* the radius of a utilisation of 1 */
} Rose;

static double
utilisation_toward (const ShResult *result, const ShLoadCase *load, double angle)
{
  const ShPoint moment = sh_scale (sh_direction (angle), hypot (load->My, load->Mz));
  const ShStressPlane plane =
      sh_stress_plane (&result->properties, (ShNormalForces){ load->N, moment.y, moment.z });

  return sh_bending_utilisation (&result->bending, &plane);
}

static gpointer
build_curve (const ShScene *scene, gconstpointer load)
{
  double *curve = g_new (double, N_DIRECTIONS);

  for (int i = 0; i < N_DIRECTIONS; i++)
    curve[i] = utilisation_toward (scene->result, load, 2 * G_PI * i / N_DIRECTIONS);
  return curve;
}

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

void
sh_draw_moment_rose (ShScene *scene, ShRect frame, const ShLoadResult *load)
{
  if (!load->neutral_axis.exists)
    {
      sh_scene_message (scene, _ ("This load case has no bending moment."));
      return;
    }

  const ShLoadCase *forces = load->load;
  const ShWorstMoment worst = load->worst_moment;
  const double step = sh_round_step (worst.utilisation / MOST_RINGS),
               present = atan2 (forces->Mz, forces->My);
  const int n_rings = (int) ceil (worst.utilisation / step);
  const double radius = fmax (10, fmin (frame.width, frame.height) / 2 - 36 * scene->scale);
  const Rose rose = { scene, sh_rect_centre (frame), radius / (n_rings * step) };
  const double *curve = sh_scene_memo (
      scene, (ShMemoKey){ scene->result->serial, "moment rose", &scene->options->load_case, sizeof (int) },
      build_curve, forces, g_free);

  draw_grid (&rose, step, n_rings);
  for (int i = 0; i < N_DIRECTIONS; i++)
    {
      const ShPixel p = rose_pixel (&rose, 2 * G_PI * i / N_DIRECTIONS, curve[i]);

      cairo_line_to (scene->cr, p.x, p.y);
    }
  cairo_close_path (scene->cr);
  sh_set_colour (scene->cr, sh_colour_with_alpha (scene->theme->accent, 0.12));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, scene->theme->accent, 1.8, SH_LINE_SOLID);
  draw_direction (&rose, _ ("Worst"), worst.angle, worst.utilisation, scene->theme->fault);
  draw_direction (&rose, _ ("Load"), present, utilisation_toward (scene->result, forces, present),
                  scene->theme->ink);
  sh_scene_note (scene, _ ("Normal stress over its design strength, as the moment vector turns."));
}
