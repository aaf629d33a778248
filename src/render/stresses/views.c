#include "render/stresses/views.h"

#include "render/stresses/charts.h"
#include "render/stresses/stress-maps.h"

#include <glib/gi18n.h>

const ShLoadResult *
sh_design_load (const ShResult *result, const ShViewOptions *options)
{
  const ShLoadResult *load = sh_result_load (result, options->load_case);

  return load != NULL && load->von_mises_max.value > 0 ? load : NULL;
}

void
sh_design_title (ShScene *scene, const char *title)
{
  if (sh_design_load (scene->result, scene->options) == NULL)
    {
      sh_scene_title (scene, title,
                      scene->result->elastic == NULL ? _ ("Solving…")
                                                     : _ ("No load: type one to see this view"));
      return;
    }

  g_autofree char *name = sh_document_load_title (scene->result->document, scene->options->load_case);
  g_autofree char *markup = g_markup_escape_text (name, -1);

  sh_scene_title (scene, title, markup);
}

static gboolean
is_stressed (const ShResult *result)
{
  for (int i = 0; i < result->n_loads; i++)
    if (result->loads[i].von_mises_max.value > 0)
      return TRUE;
  return FALSE;
}

static gboolean
is_bent (const ShResult *result)
{
  for (int i = 0; i < result->n_loads; i++)
    if (result->loads[i].neutral_axis.exists)
      return TRUE;
  return FALSE;
}

/* A view's functions are not told which view they serve. */
#define DEFINE_MAP(name, map, title)                                                                         \
  static void draw_##name (ShScene *scene) { sh_stress_map_draw (scene, map, title); }                       \
  static gboolean range_of_##name (const ShResult *result, const ShViewOptions *options, ShRange *range)     \
  {                                                                                                          \
    return sh_stress_map_range (result, options, map, range);                                                \
  }

DEFINE_MAP (normal, SH_MAP_NORMAL, _ ("Normal stress"))
DEFINE_MAP (von_mises, SH_MAP_VON_MISES, _ ("Von Mises stress"))
DEFINE_MAP (major, SH_MAP_MAJOR, _ ("Major principal stress"))
DEFINE_MAP (minor, SH_MAP_MINOR, _ ("Minor principal stress"))
DEFINE_MAP (utilisation, SH_MAP_UTILISATION, _ ("Utilisation"))

static void
draw_chart (ShScene *scene, const char *title, void (*chart) (ShScene *, ShRect, const ShLoadResult *))
{
  const ShLoadResult *load = sh_design_load (scene->result, scene->options);

  sh_design_title (scene, title);
  if (load != NULL)
    chart (scene, scene->viewport.plot, load);
}

static void
draw_two_cut_plots (ShScene *scene, ShRect frame, const ShLoadResult *load)
{
  frame.height /= 2;
  sh_draw_cut_plot (scene, frame, load, SH_CUT_TAU_ACROSS);
  frame.y += frame.height;
  sh_draw_cut_plot (scene, frame, load, SH_CUT_SIGMA);
}

static void
draw_cut (ShScene *scene)
{
  draw_chart (scene, _ ("Stress along a cut"), draw_two_cut_plots);
}

static void
draw_mohr (ShScene *scene)
{
  draw_chart (scene, _ ("Mohr’s circle"), sh_draw_mohr_circle);
}

static void
draw_interaction (ShScene *scene)
{
  const ShLoadResult *load = sh_result_load (scene->result, scene->options->load_case);

  /* The curves belong to the section, and are worth seeing with no load on them. */
  if (sh_design_load (scene->result, scene->options) == NULL)
    sh_scene_title (scene, _ ("Interaction curves"), NULL);
  else
    sh_design_title (scene, _ ("Interaction curves"));
  sh_draw_interaction (scene, scene->viewport.plot, load);
}

static void
draw_rose (ShScene *scene)
{
  draw_chart (scene, _ ("Worst direction of the moment"), sh_draw_moment_rose);
}

#define MAP(name) SH_VIEW_PLAN, draw_##name, sh_stress_map_probe, range_of_##name, is_stressed

const ShView sh_design_views[] = {
  { "normal-stress", N_ ("Normal stress"), MAP (normal) },
  { "von-mises", N_ ("Von Mises stress"), MAP (von_mises) },
  { "principal-1", N_ ("Major principal stress"), MAP (major) },
  { "principal-2", N_ ("Minor principal stress"), MAP (minor) },
  { "utilisation", N_ ("Utilisation"), MAP (utilisation) },
  { "cut", N_ ("Stress along a cut"), SH_VIEW_CHART, draw_cut, .applies = is_stressed },
  { "mohr", N_ ("Mohr’s circle"), SH_VIEW_CHART, draw_mohr, .applies = is_stressed },
  { "interaction", N_ ("Interaction curves"), SH_VIEW_CHART, draw_interaction },
  { "moment-direction", N_ ("Worst direction of the moment"), SH_VIEW_CHART, draw_rose, .applies = is_bent },
  { NULL },
};
