#include "render/plastic/yield-view.h"

#include "fem/plastic/patch-recovery.h"
#include "render/draw.h"
#include "render/labels.h"
#include "render/legend.h"
#include "render/plastic/sand-hill-view.h"
#include "render/vectors.h"
#include "render/views.h"

#include <glib/gi18n.h>

#define BANDS_TO_YIELD 4

char *
sh_yield_subtitle (const ShScene *scene, const ShYieldState *state)
{
  GString *subtitle = g_string_new (NULL);

  sh_text_append_equation (subtitle, scene->options, "<i>θ</i>", sh_degrees_per_metre (state->twist),
                           SH_DIM_TWIST_RATE);
  sh_text_append_equation (subtitle, scene->options, "<i>M</i><sub>x</sub>", state->Mx, SH_DIM_MOMENT);
  sh_text_append_equation (subtitle, scene->options, "<i>A</i><sub>pl</sub>/<i>A</i>",
                           round (1000 * state->yielded_fraction) / 1000, SH_DIM_PERCENT);
  return g_string_free (subtitle, FALSE);
}

typedef struct
{
  const ShYieldState *state;
  const ShColourScale *scale;
  gboolean is_residual;
} Map;

static gpointer
build_contours (const ShScene *scene, gconstpointer data)
{
  const Map *map = data;
  const ShYieldField *field = map->state->field;
  const ShTriangles *cells = field->grid->cells;
  g_autofree double *values = g_new (double, cells->n_points);

  for (int i = 0; i < cells->n_points; i++)
    values[i] = map->is_residual ? (map->state->residual_twist != 0) * sh_norm (field->residuals[i])
                                 : field->strains[i];
  return sh_contours_new (cells, values, map->scale->levels, map->scale->n_bands);
}

static const ShContours *
fill_map (ShScene *scene, const Map *map)
{
  const ShMemoKey key = { map->state->serial, map->is_residual ? "residual" : "yield", map->scale->levels,
                          map->scale->n_bands * sizeof (double) };
  const ShContours *contours =
      sh_scene_memo (scene, key, build_contours, map, (GDestroyNotify) sh_contours_free);

  sh_contours_fill (scene, contours, map->scale);
  return contours;
}

static gboolean
vector_at (ShPoint p, gconstpointer data, ShPoint *vector, ShColour *ground)
{
  const Map *map = data;
  const ShYieldSample sample = sh_yield_field_at (map->state->field, p);

  *vector = sh_scale (map->is_residual ? sample.residual : sample.stress, map->state->twist < 0 ? -1 : 1);
  *ground = sh_colour_scale_at (map->scale, map->is_residual ? sh_norm (sample.residual) : sample.strain);
  return TRUE;
}

/* Past yield the stress no longer fixes the strain, so one more band holds all that has yielded. */
static ShColourScale
strain_scale (int n_bands)
{
  const ShColour white = { 1, 1, 1, 1 };
  ShColourScale scale = { { 0, (double) n_bands / BANDS_TO_YIELD }, n_bands };

  for (int i = 0; i <= n_bands; i++)
    scale.levels[i] = (double) i / BANDS_TO_YIELD;
  for (int i = 0; i < BANDS_TO_YIELD; i++)
    scale.colours[i] = sh_colour_mix (white, SH_ELASTIC_COLOUR, (i + 1.0) / BANDS_TO_YIELD);
  scale.colours[BANDS_TO_YIELD] = SH_YIELDED_COLOUR;
  return scale;
}

static void
draw_yield (ShScene *scene)
{
  const ShYieldState *state = scene->result->yield;
  const ShColourScale scale = strain_scale (BANDS_TO_YIELD + 1), legend = strain_scale (BANDS_TO_YIELD);
  const Map map = { state, &scale, FALSE };
  const ShContours *contours = fill_map (scene, &map);
  g_autofree char *subtitle = sh_yield_subtitle (scene, state);

  sh_contours_path_isoline (contours, BANDS_TO_YIELD, scene->cr, &scene->viewport);
  sh_stroke (scene, SH_RIDGE_COLOUR, 1, SH_LINE_SOLID);
  sh_draw_ridges (scene, (ShColour){ 0.1, 0.16, 0.28, 0.75 }, 0.9, TRUE);
  if (scene->options->show_plastic_vectors)
    sh_draw_vectors (scene, vector_at, &map, sh_heap_largest_stress (state->bar->plastic->limit));
  sh_draw_outline (scene);
  sh_legend_draw (scene, &legend, "<i>γ</i>/<i>γ</i><sub>y</sub>", SH_DIM_NONE);
  sh_scene_title (scene, _ ("Yield"), subtitle);
  sh_scene_note (scene, _ ("The orange zones have yielded, and grow toward the dashed ridges"));
}

static gboolean
yields_again (const ShYieldState *state)
{
  const ShTwistGrid *grid = state->field->grid;
  const int node = sh_triangles_locate (grid->cells, state->residual_stress_at)[0];
  const ShPoint residual = sh_yield_field_at (state->field, state->residual_stress_at).residual;

  return sh_norm (sh_yield_law_slope (grid->laws[node], sh_left (residual)))
         > 1.03 * grid->cells->values[node];
}

static void
draw_residual_field (ShScene *scene, const ShYieldState *state)
{
  const ShColourScale scale = sh_legend_scale (scene, scene->options->colour_map,
                                               (ShRange){ 0, state->residual_stress_max }, SH_DIM_STRESS);
  const Map map = { state, &scale, TRUE };
  const ShPixel peak = sh_scene_pixel (scene, state->residual_stress_at);
  g_autofree char *label =
      sh_text_equation (scene->options, "<i>τ</i><sub>res</sub>", state->residual_stress_max, SH_DIM_STRESS);

  fill_map (scene, &map);
  sh_draw_vectors (scene, vector_at, &map, state->residual_stress_max);
  sh_draw_outline (scene);
  sh_draw_mark (scene, peak, SH_MARK_DIAMOND, scene->theme->fault);
  sh_label_add (scene, peak, sh_point (0, 0), label, (ShTextStyle){ .plate = TRUE });
  sh_legend_draw (scene, &scale, "<i>τ</i><sub>res</sub>", SH_DIM_STRESS);
  sh_scene_note (scene, yields_again (state)
                            ? _ ("Unloading is taken as elastic, though the peak would yield in reverse")
                            : _ ("What is left after elastic unloading; it adds up to no torque"));
}

static void
draw_residual (ShScene *scene)
{
  const ShYieldState *state = scene->result->yield;
  g_autoptr (GString) subtitle = g_string_new (NULL);

  if (state->residual_twist != 0 && state->residual_stress_max > 0)
    draw_residual_field (scene, state);
  else
    {
      sh_draw_materials (scene);
      sh_draw_outline (scene);
      sh_scene_note (scene, _ ("Nothing has yielded, so the bar springs back free of stress"));
    }
  sh_text_append_equation (subtitle, scene->options, "<i>θ</i>", sh_degrees_per_metre (state->twist),
                           SH_DIM_TWIST_RATE);
  sh_text_append_equation (subtitle, scene->options, "<i>θ</i><sub>res</sub>",
                           sh_degrees_per_metre (state->residual_twist), SH_DIM_TWIST_RATE);
  sh_scene_title (scene, _ ("Residual stress"), subtitle->str);
}

static char *
probe_yield (const ShResult *result, const ShViewOptions *options, ShPoint p)
{
  if (sh_section_material_at (result->section, p) == SH_VOID)
    return NULL;

  const ShYieldSample sample = sh_yield_field_at (result->yield->field, p);
  GString *text = g_string_new (NULL);

  sh_text_append_equation (text, options, "<i>τ</i>", sh_norm (sample.stress), SH_DIM_STRESS);
  if (sample.strain < 1)
    sh_text_append_equation (text, options, "<i>γ</i>/<i>γ</i><sub>y</sub>",
                             round (100 * sample.strain) / 100, SH_DIM_NONE);
  return g_string_free (text, FALSE);
}

static char *
probe_residual (const ShResult *result, const ShViewOptions *options, ShPoint p)
{
  const ShYieldState *state = result->yield;

  if (sh_section_material_at (result->section, p) == SH_VOID)
    return NULL;
  return sh_text_equation (
      options, "<i>τ</i><sub>res</sub>",
      state->residual_twist != 0 ? sh_norm (sh_yield_field_at (state->field, p).residual) : 0, SH_DIM_STRESS);
}

const ShView sh_yield_view = {
  "yield",
  N_ ("Yield"),
  SH_VIEW_PLAN,
  draw_yield,
  probe_yield,
  .stages = SH_STAGE_TWIST,
  .toggles = SH_TOGGLE_PLASTIC_VECTORS,
  .chapter = SH_CHAPTER_PLASTIC_VIEWS,
  .topic = SH_TOPIC_PLASTIC,
  .motion = "yield",
  .sequel = "sandhill",
};

const ShView sh_residual_view = {
  "residual",
  N_ ("Residual stress"),
  SH_VIEW_PLAN,
  draw_residual,
  probe_residual,
  .stages = SH_STAGE_TWIST,
  .chapter = SH_CHAPTER_PLASTIC_VIEWS,
  .topic = SH_TOPIC_PLASTIC,
};
