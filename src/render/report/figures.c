/* The chapters of pictures and of working. Each shows the load case that is worst for its subject. */
#include "render/member/working.h"
#include "render/plastic/views.h"
#include "render/report/chapters.h"

#include <glib/gi18n.h>

/* Of a page: two rows of the main views fit under a heading, and three rows of the others. */
#define MAIN_HEIGHT 0.465
#define FURTHER_HEIGHT 0.308
#define MEMBER_HEIGHT 0.6
/* A section this many times as wide as high gets a whole row. */
#define WIDE_SECTION 2.2

#define WORST_IN(result, member) worst_load (result, G_STRUCT_OFFSET (ShLoadResult, member))

static const char *const main_ids[] = { "stress", "warping", "bending", "sandhill", NULL };

/* The working refers to these. */
static const char *const working_ids[] = { "closed-form", "shear-flow", NULL };

static const struct
{
  const char *id; /* of its group of quantities */
  ShWorkingTopics topic;
  const char *views[3];
} members[] = {
  { "shaft", SH_WORKING_SHAFT, { "shaft" } },
  { "beam", SH_WORKING_BEAM, { "beam", "tip-ellipse" } },
  { "spring", SH_WORKING_SPRING, { "spring" } },
};

/* The load case with the largest number at OFFSET; -1 if no case has any. */
static int
worst_load (const ShResult *result, gsize offset)
{
  int worst = -1;
  double largest = 0;

  for (int i = 0; i < result->n_loads; i++)
    if (G_STRUCT_MEMBER (double, &result->loads[i], offset) > largest)
      {
        largest = G_STRUCT_MEMBER (double, &result->loads[i], offset);
        worst = i;
      }
  return worst;
}

static int
worst_bent_load (const ShResult *result)
{
  int worst = -1;

  for (int i = 0; i < result->n_loads; i++)
    if (result->loads[i].neutral_axis.exists
        && (worst < 0
            || result->loads[i].worst_moment.utilisation > result->loads[worst].worst_moment.utilisation))
      worst = i;
  return worst;
}

static gboolean
view_applies (const ShView *view, const ShResult *result)
{
  return view->applies == NULL || view->applies (result);
}

static gboolean
is_further (const ShView *view)
{
  for (guint i = 0; i < G_N_ELEMENTS (members); i++)
    if (g_strv_contains (members[i].views, view->id))
      return FALSE;
  return !g_strv_contains (main_ids, view->id) && !g_strv_contains (working_ids, view->id)
         && !g_str_equal (view->id, "outline");
}

static gboolean
is_plastic (const ShView *view)
{
  for (const ShView *plastic = sh_plastic_views; plastic->id != NULL; plastic++)
    if (view == plastic)
      return TRUE;
  return FALSE;
}

static ShFigure
figure_of (const ShResult *result, const ShView *view)
{
  static const char *const of_normal_stress[] = { "bending", "normal-stress", "interaction", NULL };
  static const char *const of_shear[] = { "stress", "shear-flow", "closed-form", NULL };
  static const char *const of_no_load[] = { "warping", "shaft", "beam", "tip-ellipse", "spring", NULL };

  if (is_plastic (view) || g_strv_contains (of_no_load, view->id))
    return (ShFigure){ view, -1 };
  if (g_strv_contains (of_normal_stress, view->id))
    return (ShFigure){ view, WORST_IN (result, normal_utilisation.value) };
  if (g_strv_contains (of_shear, view->id))
    return (ShFigure){ view, WORST_IN (result, tau_max.value) };
  if (g_str_equal (view->id, "moment-direction"))
    return (ShFigure){ view, worst_bent_load (result) };
  return (ShFigure){ view, WORST_IN (result, utilisation.value) };
}

static void
write_figure (ShFlow *flow, const char *id, double share_of_page)
{
  const ShFigure figure = figure_of (flow->result, sh_view_find (id));

  if (view_applies (figure.view, flow->result))
    sh_flow_figures (flow, &figure, 1, 1, share_of_page * flow->body.height);
}

void
sh_write_views (ShFlow *flow)
{
  for (int i = 0; main_ids[i] != NULL; i++)
    write_figure (flow, main_ids[i], MAIN_HEIGHT);
}

static void
write_rows (ShFlow *flow, gboolean plastic, gboolean charts, guint per_row)
{
  g_autoptr (GArray) figures = g_array_new (FALSE, FALSE, sizeof (ShFigure));

  for (int i = 0; i < sh_view_count (); i++)
    {
      const ShFigure figure = figure_of (flow->result, sh_view_at (i));

      if (is_further (figure.view) && is_plastic (figure.view) == plastic
          && (figure.view->kind == SH_VIEW_CHART) == charts && view_applies (figure.view, flow->result))
        g_array_append_val (figures, figure);
    }
  for (guint i = 0; i < figures->len; i += per_row)
    sh_flow_figures (flow, &g_array_index (figures, ShFigure, i), MIN (per_row, figures->len - i), per_row,
                     FURTHER_HEIGHT * flow->body.height);
}

static void
write_further (ShFlow *flow, gboolean plastic)
{
  const ShPoint size = sh_sub (flow->result->section->bounds.max, flow->result->section->bounds.min);

  write_rows (flow, plastic, FALSE, size.y > WIDE_SECTION * size.z ? 1 : 2);
  write_rows (flow, plastic, TRUE, 1);
}

void
sh_write_further_views (ShFlow *flow)
{
  write_further (flow, FALSE);
}

void
sh_write_plastic_views (ShFlow *flow)
{
  write_further (flow, TRUE);
}

static void
write_working (ShFlow *flow, ShWorkingTopics topics, int load)
{
  ShWorking *working = sh_working_new (flow->result, MAX (load, 0), topics, flow->units);
  const double width = flow->body.width;

  g_ptr_array_add (flow->report->workings, working);
  if (working->len > 0 && load >= 0 && flow->result->n_loads > 1)
    {
      g_autofree char *title = sh_document_load_title (flow->result->document, load);
      g_autofree char *heading = g_strdup_printf (_ ("Load case: %s"), title);

      sh_flow_heading (flow, heading);
    }

  for (guint i = 0; i < working->len; i++)
    {
      const ShWorkingLine *line = g_ptr_array_index (working, i);
      const double height = sh_working_line_height (&flow->scene, line, width);
      const gboolean keeps_next = line->kind == SH_WORKING_HEADING && i + 1 < working->len;

      sh_flow_need (
          flow,
          height + (keeps_next ? sh_working_line_height (&flow->scene, working->pdata[i + 1], width) : 0));
      if (line->kind == SH_WORKING_HEADING)
        sh_flow_bookmark (flow, line->text, 1);
      sh_flow_put (flow, (ShPageItem){ SH_PAGE_ITEM_WORKING, .rect = { flow->body.x, flow->y, width, height },
                                       .line = line });
      flow->y += height;
    }
  flow->y += working->len > 0 ? 6 : 0;
}

void
sh_write_working (ShFlow *flow)
{
  for (int i = 0; working_ids[i] != NULL; i++)
    write_figure (flow, working_ids[i], MAIN_HEIGHT);
  write_working (flow, SH_WORKING_TORSION, WORST_IN (flow->result, tau_max.value));
  write_working (flow, SH_WORKING_BENDING, WORST_IN (flow->result, normal_utilisation.value));
}

void
sh_write_members (ShFlow *flow)
{
  for (guint i = 0; i < G_N_ELEMENTS (members); i++)
    {
      sh_write_group (flow, members[i].id);
      for (int j = 0; members[i].views[j] != NULL; j++)
        write_figure (flow, members[i].views[j], j == 0 ? MEMBER_HEIGHT : 0.96 - MEMBER_HEIGHT);
      write_working (flow, members[i].topic, -1);
    }
}
