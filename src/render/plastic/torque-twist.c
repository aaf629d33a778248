/* The torque-twist curve. */
#include "render/labels.h"
#include "render/plastic/yield-view.h"
#include "render/plot.h"
#include "render/views.h"

#include <glib/gi18n.h>

static ShPoint
datum (double twist, double torque)
{
  return sh_point (sh_degrees_per_metre (fabs (twist)), fabs (torque));
}

static void
draw_curve (const ShPlot *plot, const ShYieldState *state, const GArray *curve)
{
  g_autoptr (GArray) data = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  const ShPoint elastic[] = { { 0, 0 }, { state->bar->twist_el, state->bar->Mel } };
  const ShPoint *points = curve != NULL ? (ShPoint *) curve->data : elastic;

  for (guint i = 0; i < (curve != NULL ? curve->len : G_N_ELEMENTS (elastic)); i++)
    g_array_append_vals (data, (ShPoint[]){ datum (points[i].y, points[i].z) }, 1);
  if (curve != NULL && fabs (state->twist) > state->bar->twist_far)
    g_array_append_vals (data, (ShPoint[]){ datum (state->twist, state->Mx) }, 1);
  sh_plot_line (plot, (ShPoint *) data->data, data->len, plot->scene->theme->accent, 2, SH_LINE_SOLID);
}

void
sh_draw_torque_twist (ShScene *scene, ShRect frame, const ShResult *result)
{
  const ShYieldState *state = result->yield;
  const ShYielding *bar = state->bar;
  const ShTheme *theme = scene->theme;
  const double end = fmax (bar->twist_far, fabs (state->twist));
  const ShPlot plot = sh_plot_begin (
      scene, frame,
      (ShAxis){ "<i>θ</i>", SH_DIM_TWIST_RATE, { 0, sh_degrees_per_metre (end) }, .exact = TRUE },
      (ShAxis){ "<i>M</i><sub>x</sub>", SH_DIM_MOMENT, { 0, 1.12 * bar->Mpl }, .exact = TRUE });
  const ShPoint now = datum (state->twist, state->Mx);

  sh_plot_line (&plot, (ShPoint[]){ datum (0, bar->Mpl), datum (end, bar->Mpl) }, 2, theme->muted, 1,
                SH_LINE_DASHED);
  if (state->residual_twist != 0)
    sh_plot_line (&plot, (ShPoint[]){ now, datum (state->residual_twist, 0) }, 2, SH_YIELDED_COLOUR, 1.4,
                  SH_LINE_DASHED);
  draw_curve (&plot, state, result->torque_curve);
  sh_text_draw (
      scene,
      sh_pixel_step (sh_plot_to_pixel (&plot, datum (0, bar->Mpl)), sh_point (1, -0.2), 5 * scene->scale),
      "<i>M</i><sub>pl</sub>", (ShTextStyle){ .size = SH_TEXT_SMALL });
  sh_plot_mark (&plot, datum (bar->twist_el, bar->Mel), SH_MARK_RING, theme->accent, NULL);
  sh_text_draw (scene,
                sh_pixel_step (sh_plot_to_pixel (&plot, datum (bar->twist_el, bar->Mel)), sh_point (1, -0.3),
                               6 * scene->scale),
                "<i>M</i><sub>el</sub>", (ShTextStyle){ .size = SH_TEXT_SMALL });
  sh_plot_mark (&plot, now, SH_MARK_DOT, SH_YIELDED_COLOUR, NULL);
}

static void
draw (ShScene *scene)
{
  const ShYielding *bar = scene->result->yielding;
  g_autoptr (GString) subtitle = g_string_new (NULL);

  sh_draw_torque_twist (scene, sh_scene_plot_for (scene->options, scene->viewport.frame, FALSE),
                        scene->result);
  sh_text_append_equation (subtitle, scene->options, "<i>M</i><sub>el</sub>", bar->Mel, SH_DIM_MOMENT);
  sh_text_append_equation (subtitle, scene->options, "<i>M</i><sub>pl</sub>", bar->Mpl, SH_DIM_MOMENT);
  sh_text_append_equation (subtitle, scene->options, "<i>M</i><sub>pl</sub>/<i>M</i><sub>el</sub>",
                           bar->Mpl / bar->Mel, SH_DIM_NONE);
  sh_scene_note (scene, _ ("The bar unloads along the dashed line, at the slope <i>G I</i><sub>t</sub>"));
  sh_scene_title (scene, _ ("Torque and twist"), subtitle->str);
}

const ShView sh_torque_twist_view = {
  "torque-twist",
  N_ ("Torque and twist"),
  SH_VIEW_CHART,
  draw,
  .stages = SH_STAGE_TWIST | SH_STAGE_TORQUE_CURVE,
  .chapter = SH_CHAPTER_PLASTIC_VIEWS,
  .topic = SH_TOPIC_PLASTIC,
};
