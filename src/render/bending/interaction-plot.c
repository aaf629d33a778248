/* The elastic and plastic limits of N, My and Mz together, with the load cases among them. */
#include "analysis/diagrams.h"
#include "render/load-case.h"
#include "render/plot.h"
#include "render/text.h"
#include "render/views.h"

#include <glib/gi18n.h>

static void
draw_slice (ShScene *scene, ShRect frame, ShAxis x, ShAxis y, GArray *const curves[2], const ShPoint *load)
{
  const ShPlotKey keys[] = { { _ ("First yield"), scene->theme->series[0], SH_LINE_DASHED },
                             { _ ("Fully plastic"), scene->theme->series[1], SH_LINE_SOLID } };
  ShBox box = sh_box_include (SH_BOX_EMPTY, load != NULL ? *load : sh_point (0, 0));

  if (curves[1]->len == 0)
    {
      sh_text_draw (scene, sh_rect_centre (frame),
                    _ ("The axial force alone is more than the section can carry."),
                    (ShTextStyle){ .colour = scene->theme->fault,
                                   .align_x = 0.5,
                                   .align_y = 0.5,
                                   .wrap_width = 0.8 * frame.width });
      return;
    }
  for (guint i = 0; i < curves[1]->len; i++)
    box = sh_box_include (box, g_array_index (curves[1], ShPoint, i));

  const ShPoint margin = sh_scale (sh_sub (box.max, box.min), 0.06);

  x.range = (ShRange){ box.min.y - margin.y, box.max.y + margin.y };
  y.range = (ShRange){ box.min.z - margin.z, box.max.z + margin.z };
  x.exact = y.exact = TRUE;

  const ShPlot plot = sh_plot_begin (scene, frame, x, y);

  for (int i = 1; i >= 0; i--)
    {
      sh_plot_path (&plot, (const ShPoint *) curves[i]->data, (int) curves[i]->len);
      sh_fill (scene, sh_colour_with_alpha (keys[i].colour, 0.1));
      sh_plot_line (&plot, (const ShPoint *) curves[i]->data, (int) curves[i]->len, keys[i].colour, 1.8,
                    keys[i].style);
    }
  if (load != NULL)
    sh_plot_mark (&plot, *load, SH_MARK_DOT, scene->theme->ink, _ ("Load"));
  sh_plot_key (&plot, keys, G_N_ELEMENTS (keys));
}

static void
draw (ShScene *scene)
{
  const ShLoadResult *load = sh_result_load (scene->result, scene->options->load_case);
  const ShPoint moment = load != NULL ? sh_point (load->load->My, load->load->Mz) : sh_point (0, 0);
  const ShInteraction *curves = scene->result->interaction;
  const ShPoint on_axial = { sh_norm (moment), curves->N };
  g_autofree char *angle = sh_units_format (&scene->options->units, SH_DIM_ANGLE,
                                            sh_degrees (atan2 (curves->axis.z, curves->axis.y)));
  g_autofree char *force = sh_text_equation (scene->options, "<i>N</i>", curves->N, SH_DIM_FORCE);
  g_autofree char *along = g_strdup_printf (_ ("<i>M</i> at %s from <i>y</i>"), angle);
  /* Translators: %s is an axial force, such as "N = 10 kN". */
  g_autofree char *beside = g_strdup_printf (_ ("<i>M</i><sub>y</sub> with %s"), force);
  ShRect frame = scene->viewport.plot, second;

  /* The curves belong to the section, and are worth seeing with no load on them. */
  if (sh_shown_load (scene->result, scene->options) == NULL)
    sh_scene_title (scene, _ ("Interaction curves"), NULL);
  else
    sh_load_case_title (scene, _ ("Interaction curves"));
  if (frame.width > frame.height)
    {
      frame.width /= 2;
      second = (ShRect){ frame.x + frame.width, frame.y, frame.width, frame.height };
    }
  else
    {
      frame.height /= 2;
      second = (ShRect){ frame.x, frame.y + frame.height, frame.width, frame.height };
    }
  draw_slice (scene, frame, (ShAxis){ along, SH_DIM_MOMENT }, (ShAxis){ "<i>N</i>", SH_DIM_FORCE },
              curves->axial, load != NULL ? &on_axial : NULL);
  draw_slice (scene, second, (ShAxis){ beside, SH_DIM_MOMENT },
              (ShAxis){ "<i>M</i><sub>z</sub>", SH_DIM_MOMENT }, curves->moments,
              load != NULL ? &moment : NULL);
  sh_scene_note (scene, _ ("By the design strengths. Shear, torsion and buckling are left out."));
}

const ShView sh_interaction_view = {
  "interaction",
  N_ ("Interaction curves"),
  SH_VIEW_CHART,
  draw,
  .stages = SH_STAGE_INTERACTION | SH_STAGE_STRESSES,
  .chapter = SH_CHAPTER_FURTHER_VIEWS,
  .severity = sh_by_normal_stress,
};
