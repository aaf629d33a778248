/* The closed-form fields as curves, with the finite-element solution as dots on them. */
#include "analysis/working/recognise.h"
#include "render/labels.h"
#include "render/member/pictures.h"
#include "render/plot.h"

#include <glib/gi18n.h>

#define N_SAMPLES 240
#define SAMPLES_PER_DOT 5

typedef struct
{
  const char *path_name;
  gboolean is_warping;
  double length;
  ShPoint places[N_SAMPLES + 1]; /* evenly along the path */
} Trace;

static void
trace_contour (Trace *trace, const ShResult *result)
{
  const ShSection *section = result->section;
  double passed = 0;

  trace->path_name = _ ("Round the outer contour");
  trace->length = result->properties.outer_perimeter;
  for (int i = 0, e = 0; i <= N_SAMPLES; i++)
    {
      const double s = trace->length * i / N_SAMPLES;

      while (e + 1 < section->loops[0].n_edges && passed + sh_edge_length (&section->edges[e].edge) < s)
        passed += sh_edge_length (&section->edges[e++].edge);
      trace->places[i] = sh_edge_point (&section->edges[e].edge,
                                        MIN ((s - passed) / sh_edge_length (&section->edges[e].edge), 1));
    }
}

static void
trace_ray (Trace *trace, const ShResult *result, const ShPlacedForm *placed)
{
  const ShPoint end = result->elastic->at_tau_max.p;
  const gboolean hollow = placed->form.kind == SH_CLOSED_FORM_TUBE && placed->form.b > 0;
  const ShPoint start = sh_lerp (placed->centre, end, hollow ? placed->form.b / placed->form.a : 0);

  trace->path_name = hollow ? _ ("Through the wall, outward") : _ ("From the centroid to the peak of stress");
  trace->length = sh_distance (start, end);
  for (int i = 0; i <= N_SAMPLES; i++)
    trace->places[i] = sh_lerp (start, end, (double) i / N_SAMPLES);
}

static void
draw_trace (ShScene *scene, const ShPlacedForm *placed, const Trace *trace, ShRect frame)
{
  const double Mx = fabs (sh_shown_torque (scene->result, scene->options));
  ShAxis values =
      trace->is_warping ? (ShAxis){ "<i>ω</i>", SH_DIM_AREA } : (ShAxis){ "|<i>τ</i>|", SH_DIM_STRESS };
  ShPoint curve[N_SAMPLES + 1];
  ShUnitFields solved;

  for (int i = 0; i <= N_SAMPLES; i++)
    {
      const ShClosedFormField field = sh_placed_form_field (placed, trace->places[i]);

      curve[i] = sh_point (trace->length * i / N_SAMPLES,
                           trace->is_warping ? field.omega : Mx * sh_norm (field.tau));
      values.range = (ShRange){ MIN (values.range.min, curve[i].z), MAX (values.range.max, curve[i].z) };
    }

  const ShPlot plot = sh_plot_begin (
      scene, frame, (ShAxis){ trace->path_name, SH_DIM_LENGTH, { 0, trace->length }, TRUE }, values);

  sh_plot_line (&plot, curve, N_SAMPLES + 1, scene->theme->accent, 1.8, SH_LINE_SOLID);
  for (int i = 0; i <= N_SAMPLES; i += SAMPLES_PER_DOT)
    if (sh_elastic_at (scene->result->elastic, trace->places[i], &solved))
      {
        const ShPixel dot = sh_plot_to_pixel (
            &plot, sh_point (curve[i].y, trace->is_warping ? solved.omega : Mx * sh_norm (solved.tau_mx)));

        cairo_new_sub_path (scene->cr);
        cairo_arc (scene->cr, dot.x, dot.y, 2 * scene->scale, 0, 2 * G_PI);
      }
  sh_fill (scene, scene->theme->ink);
}

void
sh_draw_closed_form (ShScene *scene)
{
  g_autofree char *subtitle = sh_shown_torque_text (scene->result, scene->options);
  ShRect frame = scene->viewport.plot;
  Trace trace = { 0 };
  ShPlacedForm placed;

  if (!sh_recognise_closed_form (scene->result, &placed))
    {
      sh_scene_title (scene, _ ("Closed form"), NULL);
      sh_scene_message (scene,
                        _ ("There is a closed form for a circle, a round tube, an ellipse, an equilateral "
                           "triangle and a rectangle, of one material."));
      return;
    }
  sh_scene_title (scene, _ ("Closed form"), subtitle);
  if (scene->result->elastic == NULL)
    return;
  sh_scene_note (scene, _ ("The lines are the formulas; the dots are the finite-element solution."));
  frame.height /= placed.form.kind == SH_CLOSED_FORM_TUBE ? 1 : 3;
  trace_ray (&trace, scene->result, &placed);
  draw_trace (scene, &placed, &trace, frame);
  if (placed.form.kind == SH_CLOSED_FORM_TUBE)
    return;
  trace_contour (&trace, scene->result);
  for (trace.is_warping = FALSE; trace.is_warping <= TRUE; trace.is_warping++)
    {
      frame.y += frame.height;
      draw_trace (scene, &placed, &trace, frame);
    }
}
