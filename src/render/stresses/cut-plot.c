/* Stresses plotted along a cut, with the shear flow and its hand value. */
#include "analysis/design/cut.h"
#include "render/load-case.h"
#include "render/plot.h"
#include "render/stresses/charts.h"
#include "render/text.h"
#include "render/views.h"

#include <glib/gi18n.h>

#define MEMBER(name) offsetof (ShCutSample, name)

static const struct
{
  const char *title, *symbol;
  gsize members[2]; /* of ShCutSample; the second may be 0, for none */
} stresses[SH_N_CUT_STRESSES] = {
  [SH_CUT_TAU_ACROSS] = { N_ ("Shear across the cut"), "<i>τ</i><sub>n</sub>", { MEMBER (tau_across) } },
  [SH_CUT_TAU_ALONG] = { N_ ("Shear along the cut"), "<i>τ</i><sub>s</sub>", { MEMBER (tau_along) } },
  [SH_CUT_TAU] = { N_ ("Shear stress"), "|<i>τ</i>|", { MEMBER (state.tau_size) } },
  [SH_CUT_SIGMA] = { N_ ("Normal stress"), "<i>σ</i>", { MEMBER (state.sigma) } },
  [SH_CUT_VON_MISES] = { N_ ("Von Mises stress"), "<i>σ</i><sub>vM</sub>", { MEMBER (state.von_mises) } },
  [SH_CUT_PRINCIPAL] = { N_ ("Principal stresses"),
                         "<i>σ</i><sub>1</sub>, <i>σ</i><sub>2</sub>",
                         { MEMBER (state.sigma_1), MEMBER (state.sigma_2) } },
};

/* Stresses below this share of the load's largest are the solver's error. */
#define NOISE 2e-4

const char *
sh_cut_stress_title (ShCutStress stress)
{
  return _ (stresses[stress].title);
}

static double
sample_value (const ShCut *cut, guint index, gsize member)
{
  return G_STRUCT_MEMBER (double, &g_array_index (cut->samples, ShCutSample, index), member);
}

static ShRange
value_range (const ShCut *cut, ShCutStress stress, double least)
{
  ShRange range = { 0, 0 };

  for (int k = 0; k < 2 && stresses[stress].members[k] != 0; k++)
    for (guint i = 0; i < cut->samples->len; i++)
      {
        const double value = sample_value (cut, i, stresses[stress].members[k]);

        if (fabs (value) > least)
          range = (ShRange){ fmin (range.min, value), fmax (range.max, value) };
      }
  return range.max > range.min ? range : (ShRange){ -1, 1 };
}

/* Each stretch stands on the axis, so that gaps in the material show. */
static void
draw_curve (const ShPlot *plot, const ShCut *cut, gsize member, double least, ShColour colour)
{
  g_autofree ShPoint *data = g_new (ShPoint, cut->samples->len);
  guint first = 0;

  for (guint i = 0; i < cut->samples->len; i++)
    {
      const double value = sample_value (cut, i, member);

      data[i] = sh_point (sample_value (cut, i, MEMBER (s)), fabs (value) > least ? value : 0);
      if (i + 1 < cut->samples->len && !g_array_index (cut->samples, ShCutSample, i + 1).starts_stretch)
        continue;
      sh_plot_fill (plot, data + first, (int) (i + 1 - first), colour);
      sh_plot_line (plot, data + first, (int) (i + 1 - first), colour, 1.8, SH_LINE_SOLID);
      first = i + 1;
    }
}

static char *
describe_flow (const ShViewOptions *options, const ShCut *cut, double least)
{
  const double flow = fabs (cut->flow) > least * cut->width ? cut->flow : 0;
  GString *list = g_string_new (NULL);

  sh_text_append_equation (list, options, "<i>b</i>", cut->width, SH_DIM_LENGTH);
  sh_text_append_equation (list, options, "<i>q</i> = ∫<i>τ</i><sub>n</sub> d<i>s</i>", flow,
                           SH_DIM_FORCE_PER_LENGTH);
  if (isnan (cut->hand_flow))
    g_string_append_printf (list, "\n%s", _ ("No hand value: the cut must set a part of the section free."));
  else
    {
      const double hand = fabs (cut->hand_flow) > least * cut->width ? cut->hand_flow : 0;
      g_autoptr (GString) hand_list = g_string_new (NULL);

      sh_text_append_equation (hand_list, options, "<i>VS</i>/<i>I</i>", hand, SH_DIM_FORCE_PER_LENGTH);
      sh_text_append_equation (hand_list, options, "<i>VS</i>/(<i>Ib</i>)", hand / cut->width, SH_DIM_STRESS);
      g_string_append_c (list, '\n');
      g_string_append_printf (list, _ ("By hand (dashed): %s"), hand_list->str);
    }
  return g_string_free (list, FALSE);
}

/* Writes MARKUP along the top of FRAME, and returns what is left. */
static ShRect
draw_caption (ShScene *scene, ShRect frame, const char *markup)
{
  const double margin = 12 * scene->scale;
  const ShRect box =
      sh_text_draw (scene, sh_pixel (frame.x + margin, frame.y), markup,
                    (ShTextStyle){ .size = SH_TEXT_SMALL, .wrap_width = frame.width - 2 * margin });

  return (ShRect){ frame.x, frame.y + box.height, frame.width, frame.height - box.height };
}

static char *
describe_line (const ShViewOptions *options, const ShEdge *line)
{
  const double size = sh_edge_length (line), coordinates[] = { line->a.y, line->a.z, line->b.y, line->b.z };
  g_auto (GStrv) text = g_new0 (char *, 5);

  for (int i = 0; i < 4; i++)
    text[i] =
        sh_units_format_number (&options->units, SH_DIM_LENGTH, sh_text_without_noise (coordinates[i], size));
  /* Translators: the axis of a plot along a cut; the numbers are coordinates. */
  return g_strdup_printf (_ ("<i>s</i> from A (%s; %s) to B (%s; %s)"), text[0], text[1], text[2], text[3]);
}

void
sh_draw_cut_plot (ShScene *scene, ShRect frame, const ShLoadResult *load, ShCutStress stress)
{
  const ShViewOptions *options = scene->options;
  const ShCut *cut = scene->result->cut;

  if (cut == NULL)
    return;
  if (cut->samples->len == 0)
    {
      sh_text_draw (scene, sh_rect_centre (frame), _ ("The cut misses the section."),
                    (ShTextStyle){ .colour = scene->theme->muted, .align_x = 0.5, .align_y = 0.5 });
      return;
    }

  const double least = NOISE * load->von_mises_max.value, hand = cut->hand_flow / cut->width;
  const ShRange extent = { sample_value (cut, 0, MEMBER (s)),
                           sample_value (cut, cut->samples->len - 1, MEMBER (s)) };
  const double overrun = 0.04 * (extent.max - extent.min);
  const gboolean has_hand = stress == SH_CUT_TAU_ACROSS && !isnan (hand);
  g_autofree char *flow = describe_flow (options, cut, least), *along = describe_line (options, &cut->line);
  ShRange range = value_range (cut, stress, least);

  if (has_hand && fabs (hand) > least)
    range = (ShRange){ fmin (range.min, hand), fmax (range.max, hand) };
  if (stress == SH_CUT_TAU_ACROSS)
    frame = draw_caption (scene, frame, flow);

  const ShPlot plot = sh_plot_begin (
      scene, frame,
      (ShAxis){ along, SH_DIM_LENGTH, { extent.min - overrun, extent.max + overrun }, .exact = TRUE },
      (ShAxis){ stresses[stress].symbol, SH_DIM_STRESS, { 1.02 * range.min, 1.02 * range.max } });

  for (int k = 0; k < 2 && stresses[stress].members[k] != 0; k++)
    draw_curve (&plot, cut, stresses[stress].members[k], least, scene->theme->series[k]);
  if (has_hand)
    sh_plot_line (&plot, (ShPoint[]){ { extent.min, hand }, { extent.max, hand } }, 2, scene->theme->ink, 1.2,
                  SH_LINE_DASHED);
}

void
sh_draw_cut_line (ShScene *scene, ShPoint from, ShPoint to)
{
  const ShPixel ends[] = { sh_scene_pixel (scene, from), sh_scene_pixel (scene, to) };
  const ShPoint along = sh_normalise (sh_sub (to, from));

  cairo_move_to (scene->cr, ends[0].x, ends[0].y);
  cairo_line_to (scene->cr, ends[1].x, ends[1].y);
  sh_stroke_cased (scene, scene->theme->accent, 1.8, SH_LINE_SOLID);
  for (int i = 0; i < 2; i++)
    {
      /* The arrows show which way the shear across the cut counts. */
      sh_draw_arrow (scene, ends[i], sh_pixel_step (ends[i], sh_left (along), 20 * scene->scale),
                     scene->theme->accent, 1.4);
      sh_draw_mark (scene, ends[i], SH_MARK_SQUARE, scene->theme->accent);
      sh_text_draw (
          scene, sh_pixel_step (ends[i], along, (i == 0 ? -15 : 15) * scene->scale), i == 0 ? "A" : "B",
          (ShTextStyle){
              .colour = scene->theme->accent, .align_x = 0.5, .align_y = 0.5, .bold = TRUE, .plate = TRUE });
    }
}

static void
draw (ShScene *scene)
{
  const ShLoadResult *load = sh_load_case_title (scene, _ ("Stress along a cut"));
  ShRect frame = scene->viewport.plot;

  if (load == NULL)
    return;
  frame.height /= 2;
  sh_draw_cut_plot (scene, frame, load, SH_CUT_TAU_ACROSS);
  frame.y += frame.height;
  sh_draw_cut_plot (scene, frame, load, SH_CUT_SIGMA);
}

const ShView sh_cut_view = {
  "cut",
  N_ ("Stress along a cut"),
  SH_VIEW_CHART,
  draw,
  .applies = sh_is_stressed,
  .stages = SH_STAGE_CUT,
  .chapter = SH_CHAPTER_FURTHER_VIEWS,
  .severity = sh_by_utilisation,
};
