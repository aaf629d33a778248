/* The textbook's diagrams of shear stress in a solid section: along its contour, and across its axes. */
#include "analysis/stresses.h"
#include "render/landmarks.h"
#include "render/load-case.h"
#include "render/ordinates.h"
#include "render/text.h"
#include "render/views.h"

#include <glib/gi18n.h>

#define AXIS_STEPS 48
#define CONTOUR_STEPS 400 /* round the whole */
#define LEAST_STEPS 8
/* The contour's diagram runs on across a kink whose cosine is greater. */
#define SMOOTH 0.99

typedef struct
{
  const ShResult *result;
  const ShLoadResult *load;
  GArray *lines;
  ShBaseLine *open; /* the line that is being added to, or NULL */
} Tracer;

/* There the stress depends on the mesh. */
static gboolean
is_at_singular_corner (const ShElastic *elastic, ShPoint p)
{
  for (int i = 0; i < elastic->n_singular_corners; i++)
    if (sh_distance (p, elastic->singular_corners[i].p) < elastic->singular_corners[i].radius)
      return TRUE;
  return FALSE;
}

static void
close_line (Tracer *self)
{
  if (self->open != NULL && self->open->samples->len < 2)
    g_array_set_size (self->lines, self->lines->len - 1);
  self->open = NULL;
}

/* On the contour the stress runs along it, and stands outside; on an axis, its part across that is drawn as
 * it acts. */
static void
add_sample (Tracer *self, ShPoint p, ShPoint direction, gboolean on_contour)
{
  ShStressState state;

  if (is_at_singular_corner (self->result->elastic, p)
      || !sh_stress_state_at (self->result, self->load, p, &state))
    {
      close_line (self);
      return;
    }
  if (self->open == NULL)
    self->open = sh_base_lines_add (self->lines, on_contour ? -1 : 1, on_contour);
  g_array_append_vals (
      self->open->samples,
      &(ShBaseSample){ p, direction,
                       on_contour ? sh_dot (direction, state.tau) : sh_cross (direction, state.tau) },
      1);
}

/* Where the contour turns left by more than 45 degrees, the stress is nought, which the elements only
 * approach. */
static gboolean
is_outer_corner (const ShLoop *loop, const ShSection *section, int before)
{
  const ShSectionEdge *edges = section->edges + loop->first;
  const ShSectionEdge *in = &edges[(before + loop->n_edges) % loop->n_edges],
                      *out = &edges[(before + 1) % loop->n_edges];

  return in->left == out->left
         && sh_angle_between (sh_edge_tangent (&in->edge, 1), sh_edge_tangent (&out->edge, 0)) > G_PI / 4;
}

static void
trace_stretch (Tracer *self, const ShLoop *loop, const ShSectionEdge *first, const ShSectionEdge *end)
{
  const ShSection *section = self->result->section;
  double length = 0, passed = 0;

  for (const ShSectionEdge *side = first; side < end; side++)
    length += sh_edge_length (&side->edge);

  const int steps =
      2 * (int) fmax (LEAST_STEPS, CONTOUR_STEPS * length / self->result->properties.perimeter / 2);

  for (int i = 0; i <= steps; i++)
    {
      while (first + 1 < end && passed + sh_edge_length (&first->edge) < length * i / steps)
        passed += sh_edge_length (&first++->edge);

      const double t = fmin ((length * i / steps - passed) / sh_edge_length (&first->edge), 1);

      add_sample (self, sh_edge_point (&first->edge, t), sh_edge_tangent (&first->edge, t), TRUE);
      if (i % steps == 0 && self->open != NULL
          && is_outer_corner (loop, section, (int) (first - section->edges) - loop->first - (i == 0)))
        g_array_index (self->open->samples, ShBaseSample, self->open->samples->len - 1).value = 0;
    }
  close_line (self);
}

static void
trace_contour (Tracer *self)
{
  const ShSection *section = self->result->section;

  for (const ShLoop *loop = section->loops; loop < section->loops + section->n_loops; loop++)
    {
      const ShSectionEdge *first = section->edges + loop->first, *end = first + loop->n_edges;

      for (const ShSectionEdge *next = first + 1; next <= end; next++)
        if (next == end || next->left != first->left
            || sh_dot (sh_edge_tangent (&next[-1].edge, 1), sh_edge_tangent (&next->edge, 0)) < SMOOTH)
          {
            trace_stretch (self, loop, first, next);
            first = next;
          }
    }
}

static void
trace_axis (Tracer *self, ShPoint direction)
{
  const ShSection *section = self->result->section;
  const ShPoint centroid = self->result->properties.centroid;
  const double reach = sh_box_diagonal (section->bounds);
  const ShEdge axis = { sh_step (centroid, direction, -reach), sh_step (centroid, direction, reach) };
  g_autoptr (GArray) crossings = sh_section_crossings (section, &axis);

  for (guint i = 0; i + 1 < crossings->len; i++)
    {
      const double from = g_array_index (crossings, double, i),
                   span = g_array_index (crossings, double, i + 1) - from;

      /* Just inside, so that an end between two materials reads this one. */
      for (int k = 0; span > 1e-6 && k <= AXIS_STEPS; k++)
        add_sample (self,
                    sh_edge_point (&axis, from + span * CLAMP ((double) k / AXIS_STEPS, 1e-5, 1 - 1e-5)),
                    direction, FALSE);
      close_line (self);
    }
}

static void
draw_diagrams (ShScene *scene, const char *title, gboolean on_contour)
{
  g_autofree char *symbol = sh_text_with_unit (scene->options, "<i>τ</i>", SH_DIM_STRESS);
  g_autofree char *heading = g_strjoin ("\u2002", title, symbol, NULL);
  g_autoptr (GArray) lines = sh_base_lines_new ();
  Tracer tracer = { scene->result, sh_load_case_title (scene, heading), lines };

  sh_draw_materials (scene);
  sh_draw_outline (scene);
  if (tracer.load == NULL)
    return;
  if (tracer.load->tau_max.value == 0)
    sh_scene_note (scene, _ ("No torque or shear force: type one to see this view"));
  else if (on_contour)
    trace_contour (&tracer);
  else
    {
      trace_axis (&tracer, sh_direction (scene->result->properties.alpha));
      trace_axis (&tracer, sh_left (sh_direction (scene->result->properties.alpha)));
      sh_scene_note (scene, _ ("The part of the stress across each principal axis, drawn the way it acts."));
    }
  sh_draw_ordinates (scene, lines, on_contour ? SH_ORDINATES_FLOWS : SH_ORDINATES_SIZES, SH_DIM_STRESS);
  if (lines->len > 0 && sh_draw_singular_corners (scene))
    sh_scene_note (
        scene, _ ("The diagram stops short of sharp inner corners, so its peak is not the largest stress."));
}

static void
draw_on_contour (ShScene *scene)
{
  draw_diagrams (scene, _ ("Shear stress along the edges"), TRUE);
}

static void
draw_on_axes (ShScene *scene)
{
  draw_diagrams (scene, _ ("Shear stress along the axes"), FALSE);
}

#define OF_SHEAR                                                                                             \
  .applies = sh_is_stressed, .extent = sh_extent_with_ordinates, .stages = SH_STAGES_STRESS_FIELD,           \
  .severity = sh_by_shear_stress, .topic = SH_TOPIC_SHEAR

const ShView sh_edge_shear_view = { "edge-shear", N_ ("Shear stress along the edges"), SH_VIEW_PLAN,
                                    draw_on_contour, OF_SHEAR };
const ShView sh_axis_shear_view = { "axis-shear", N_ ("Shear stress along the axes"), SH_VIEW_PLAN,
                                    draw_on_axes, OF_SHEAR };
