/* Thin walls by hand: the midline, the shear flow round each cell, and each wall's stress. */
#include "analysis/walls/hand-torsion.h"
#include "render/draw.h"
#include "render/labels.h"
#include "render/legend.h"
#include "render/member/pictures.h"
#include "render/walls/wall-marks.h"

#include <glib/gi18n.h>

/* Nominal sizes. */
#define ARROW_SPACING 46.0
#define ARROW_LENGTH 30.0
#define SHORTEST_ARROWED 14.0
#define MOST_LABELLED_WALLS 24

typedef struct
{
  ShScene *scene;
  const ShThinWall *walls;
  double Mx;
  ShColourScale colours;
} Flow;

static ShColour
colour_of (const Flow *flow, int wall)
{
  return sh_colour_scale_at (&flow->colours, fabs (flow->Mx * flow->walls->plates[wall].tau));
}

/* The stroke hides the seams between a wall and its joints. */
static void
paint_as_wall (const Flow *flow, int wall)
{
  sh_set_colour (flow->scene->cr, colour_of (flow, wall));
  cairo_fill_preserve (flow->scene->cr);
  sh_stroke (flow->scene, colour_of (flow, wall), 0.6, SH_LINE_SOLID);
}

/* A joint has the colour of its most stressed wall. */
static void
paint_walls (const Flow *flow)
{
  const ShScene *scene = flow->scene;
  const ShWallModel *model = scene->result->walls;
  const ShPlate *plates = flow->walls->plates;
  g_autofree const ShPlate **worst = g_new0 (const ShPlate *, model->n_joints);

  for (int i = 0; i < model->n_walls; i++)
    {
      sh_path_contour (scene->cr, &scene->viewport, model->walls[i].outline);
      paint_as_wall (flow, i);
      for (const int *joint = model->walls[i].joints; joint < model->walls[i].joints + 2; joint++)
        if (worst[*joint] == NULL || fabs (plates[i].tau) > fabs (worst[*joint]->tau))
          worst[*joint] = &plates[i];
    }
  for (int i = 0; i < model->n_joints; i++)
    if (model->joints[i].kind != SH_JOINT_SOLID)
      {
        sh_path_joint (scene, &model->joints[i]);
        paint_as_wall (flow, (int) (worst[i] - plates));
      }
  sh_draw_solid_regions (scene);
}

/* An arrow in a wall too thin to hold it stands beside the wall, on its SIDE. */
static void
draw_arrow_at (const Flow *flow, int index, ShPoint p, ShPoint direction, double length, double side)
{
  const ShScene *scene = flow->scene;
  const ShPlate *wall = &flow->walls->plates[index];
  const double thickness = wall->t * scene->viewport.scale;
  const gboolean open = sh_plate_is_open (wall), inside = thickness >= (open ? 20 : 10) * scene->scale;
  const double offset = !inside ? thickness / 2 + 6 * scene->scale : open ? thickness / 4 : 0;
  const ShPixel centre = sh_pixel_step (sh_scene_pixel (scene, p), sh_left (direction), side * offset);
  const ShPixel tail = sh_pixel_step (centre, direction, -length / 2),
                head = sh_pixel_step (centre, direction, length / 2);

  sh_draw_arrow (scene, tail, head,
                 inside ? sh_colour_contrasting (colour_of (flow, index)) : scene->theme->ink,
                 open ? 1.1 : 1.5);
  sh_label_avoid_line (scene, tail, head);
}

/* In a cell's wall an arrow's length is its flow; in an open wall the stress runs up one face and down the
 * other. */
static void
draw_arrows (const Flow *flow)
{
  const ShScene *scene = flow->scene;
  const ShThinWall *walls = flow->walls;
  const double turn = copysign (1, flow->Mx);
  double greatest = 0;

  for (int i = 0; i < walls->n_plates; i++)
    greatest = MAX (greatest, fabs (walls->plates[i].flow));
  for (int i = 0; i < walls->n_plates; i++)
    {
      const ShPlate *plate = &walls->plates[i];
      const double seen = plate->h * scene->viewport.scale;
      const int count = (int) CLAMP (seen / (ARROW_SPACING * scene->scale), 1, 200);
      const double share = greatest > 0 ? turn * plate->flow / greatest : 0;
      const double length = MIN (ARROW_LENGTH * scene->scale, 0.7 * seen / count);

      for (int k = 0; k < count && seen > SHORTEST_ARROWED * scene->scale; k++)
        {
          ShPoint along;
          const ShPoint p = sh_wall_point (&scene->result->walls->walls[i], (k + 0.5) / count, &along);

          for (int way = -1; sh_plate_is_open (plate) && way <= 1; way += 2)
            draw_arrow_at (flow, i, p, sh_scale (along, way), 0.75 * length, -turn);
          if (fabs (share) > 1e-6)
            draw_arrow_at (flow, i, p, sh_scale (along, copysign (1, share)),
                           length * MAX (fabs (share), 0.3), turn);
        }
    }
}

static void
append_values (GString *list, const ShViewOptions *options, const ShPlate *plate, double Mx, double peak,
               const char *separator)
{
  const double tau = sh_text_without_noise (fabs (Mx * plate->tau), peak);
  g_autofree char *stress = sh_text_equation (options, "<i>τ</i>", tau, SH_DIM_STRESS);
  g_autofree char *other =
      sh_plate_is_open (plate)
          ? sh_text_equation (options, "<i>m</i>", plate->share, SH_DIM_PERCENT)
          : sh_text_equation (options, "<i>q</i>", tau * plate->t_peak, SH_DIM_FORCE_PER_LENGTH);

  g_string_append_printf (list, "%s%s%s", stress, separator, other);
}

static void
label_wall (const Flow *flow, int index)
{
  const ShPlate *plate = &flow->walls->plates[index];
  g_autoptr (GString) text = g_string_new (NULL);

  if (flow->walls->n_plates <= MOST_LABELLED_WALLS / 3)
    append_values (text, flow->scene->options, plate, flow->Mx, flow->colours.range.max, "\n");
  sh_label_wall (flow->scene, index, sh_plate_is_open (plate) ? 8 : 2, text->str);
}

static void
draw_flow (Flow *flow)
{
  ShScene *scene = flow->scene;
  const ShThinWall *walls = flow->walls;
  g_autofree char *subtitle = sh_shown_torque_text (scene->result, scene->options);

  flow->colours = sh_legend_scale (scene, scene->options->colour_map,
                                   (ShRange){ 0, fabs (flow->Mx) / walls->Wt }, SH_DIM_STRESS);
  sh_draw_materials (scene);
  paint_walls (flow);
  sh_draw_outline (scene);
  draw_arrows (flow);
  sh_legend_draw (scene, &flow->colours, "<i>τ</i>", SH_DIM_STRESS);
  sh_scene_title (scene, _ ("Torsion of the walls"), subtitle);
  sh_scene_note (scene, walls->n_open > 0
                            ? _ ("By the thin-wall formulas; <i>m</i> is an open wall’s share of the torque.")
                            : _ ("By the thin-wall formulas."));
  for (int i = 0; i < walls->n_plates; i++)
    if (scene->result->walls->walls[i].t_max > 1.05 * scene->result->walls->walls[i].t_min)
      {
        sh_scene_note (scene, _ ("A wall of varying thickness is shown with its largest stress throughout."));
        break;
      }
  for (int i = 0; walls->n_plates <= MOST_LABELLED_WALLS && i < walls->n_plates; i++)
    label_wall (flow, i);
  for (int i = 0; walls->n_cells > 1 && walls->n_cells <= MOST_LABELLED_WALLS && i < walls->n_cells; i++)
    sh_label_cell (scene, i, "");
}

void
sh_draw_shear_flow (ShScene *scene)
{
  const ShThinWall *walls = sh_result_thin_wall (scene->result);

  if (walls != NULL)
    {
      draw_flow (&(Flow){ scene, walls, sh_shown_torque (scene->result, scene->options) });
      return;
    }
  sh_draw_materials (scene);
  sh_draw_outline (scene);
  sh_scene_title (scene, _ ("Torsion of the walls"), NULL);
  if (sh_result_has (scene->result, SH_STAGE_HAND_TORSION))
    sh_scene_note (scene, _ ("This needs a section of thin walls, all with one shear modulus."));
}

char *
sh_probe_shear_flow (const ShResult *result, const ShViewOptions *options, ShPoint p)
{
  const ShThinWall *walls = sh_result_thin_wall (result);
  const int nearest = walls != NULL && sh_section_material_at (result->section, p) != SH_VOID
                          ? sh_wall_model_wall_at (result->walls, p)
                          : -1;

  if (nearest < 0)
    return NULL;

  const double Mx = sh_shown_torque (result, options);
  GString *list = g_string_new (NULL);

  g_string_printf (list, _ ("Wall %d"), nearest + 1);
  sh_text_append_equation (list, options, "<i>t</i>", walls->plates[nearest].t, SH_DIM_LENGTH);
  append_values (g_string_append (list, "\u2003"), options, &walls->plates[nearest], Mx, Mx / walls->Wt,
                 "\u2003");
  return g_string_free (list, FALSE);
}
