/* Mohr's circle, in the plane of the bar's axis and the shear stress. */
#include "analysis/stresses.h"
#include "render/design/charts.h"
#include "render/labels.h"
#include "render/plot.h"

#include <glib/gi18n.h>

#define CIRCLE_STEPS 120

static void
mark_stress (const ShPlot *plot, ShPoint datum, ShPoint toward, const char *symbol, double value,
             ShColour colour)
{
  g_autofree char *text = sh_text_equation (plot->scene->options, symbol, value, SH_DIM_STRESS);

  sh_plot_mark (plot, datum, SH_MARK_DOT, colour, NULL);
  sh_label_add (plot->scene, sh_plot_to_pixel (plot, datum), toward, text,
                (ShTextStyle){ .size = SH_TEXT_SMALL, .plate = TRUE });
}

static char *
describe (const ShViewOptions *options, ShPoint at, double size, double sigma, double tau)
{
  GString *list = g_string_new (NULL);

  sh_text_append_equation (list, options, "<i>y</i>", sh_text_without_noise (at.y, size), SH_DIM_LENGTH);
  sh_text_append_equation (list, options, "<i>z</i>", sh_text_without_noise (at.z, size), SH_DIM_LENGTH);
  g_string_append_c (list, '\n');

  g_autoptr (GString) stresses = g_string_new (NULL);

  sh_text_append_equation (stresses, options, "<i>σ</i>", sigma, SH_DIM_STRESS);
  sh_text_append_equation (stresses, options, "|<i>τ</i>|", tau, SH_DIM_STRESS);
  sh_text_append_equation (stresses, options, "<i>φ</i><sub>1</sub>", sh_degrees (atan2 (2 * tau, sigma) / 2),
                           SH_DIM_ANGLE);
  g_string_append (list, stresses->str);
  return g_string_free (list, FALSE);
}

void
sh_draw_mohr_circle (ShScene *scene, ShRect frame, const ShLoadResult *load)
{
  const ShPoint at = scene->options->has_picked_point ? scene->options->picked_point : load->utilisation.at;
  const double size = load->von_mises_max.value;
  ShStressState state;

  if (!sh_stress_state_at (scene->result, load, at, &state))
    {
      sh_text_draw (scene, sh_rect_centre (frame), _ ("The point is outside the material."),
                    (ShTextStyle){ .colour = scene->theme->muted, .align_x = 0.5, .align_y = 0.5 });
      return;
    }

  const double sigma = sh_text_without_noise (state.sigma, size),
               tau = sh_text_without_noise (state.tau_size, size);
  const double centre = sigma / 2, radius = hypot (centre, tau), reach = fmax (1.15 * radius, size / 100);
  g_autofree char *caption =
      describe (scene->options, at, sh_box_diagonal (scene->result->section->bounds), sigma, tau);
  const ShPlot plot = sh_plot_begin_equal (
      scene, sh_chart_caption (scene, frame, caption),
      (ShAxis){ "<i>σ</i>", SH_DIM_STRESS, { centre - reach, centre + reach }, .exact = TRUE },
      (ShAxis){ "<i>τ</i>", SH_DIM_STRESS, { -reach, reach }, .exact = TRUE });
  const ShPoint faces[] = { { sigma, tau }, { 0, -tau } };
  ShPoint circle[CIRCLE_STEPS + 1];

  for (int i = 0; i <= CIRCLE_STEPS; i++)
    circle[i] = sh_step (sh_point (centre, 0), sh_direction (2 * G_PI * i / CIRCLE_STEPS), radius);
  sh_plot_line (&plot, circle, CIRCLE_STEPS + 1, scene->theme->accent, 1.8, SH_LINE_SOLID);
  sh_plot_line (&plot, faces, 2, scene->theme->ink, 1.1, SH_LINE_DASHED);
  sh_plot_mark (&plot, faces[1], SH_MARK_RING, scene->theme->ink, NULL);
  sh_plot_mark (&plot, faces[0], SH_MARK_RING, scene->theme->ink, NULL);
  mark_stress (&plot, sh_point (centre + radius, 0), sh_point (1, -0.5), "<i>σ</i><sub>1</sub>",
               sh_text_without_noise (centre + radius, size), scene->theme->tension);
  mark_stress (&plot, sh_point (centre - radius, 0), sh_point (-1, 0.5), "<i>σ</i><sub>2</sub>",
               sh_text_without_noise (centre - radius, size), scene->theme->compression);
}
