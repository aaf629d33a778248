/* Thin walls by hand: the midline, the shear flow round each cell, and each wall's stress. */
#include "render/draw.h"
#include "render/labels.h"
#include "render/legend.h"
#include "render/member/pictures.h"

#include <glib/gi18n.h>

/* Nominal sizes. */
#define ARROW_SPACING 46.0
#define ARROW_LENGTH 30.0
#define MOST_LABELLED_WALLS 24

typedef struct
{
  ShScene *scene;
  const ShThinWall *walls;
  double Mx;
  ShColourScale colours;
} Flow;

static ShColour
colour_of (const Flow *flow, int link)
{
  return sh_colour_scale_at (&flow->colours,
                             fabs (flow->Mx * flow->walls->plates[flow->walls->plate_of_link[link]].tau));
}

static int
compare_stresses (gconstpointer first, gconstpointer second, gpointer data)
{
  const ShThinWall *walls = data;
  const double a = fabs (walls->plates[walls->plate_of_link[*(const int *) first]].tau);
  const double b = fabs (walls->plates[walls->plate_of_link[*(const int *) second]].tau);

  return (a > b) - (a < b);
}

/* Each wall is a stroke within the section: first a broad one, to fill fillets and corners, then one of
 * its own width. At a joint the greater stress is on top. */
static void
paint_walls (const Flow *flow)
{
  const ShScene *scene = flow->scene;
  const ShWallGraph *graph = flow->walls->graph;
  g_autofree int *order = g_new (int, graph->n_links);

  for (int i = 0; i < graph->n_links; i++)
    order[i] = i;
  g_qsort_with_data (order, graph->n_links, sizeof (int), compare_stresses, (gpointer) flow->walls);
  cairo_save (scene->cr);
  sh_path_section (scene->cr, &scene->viewport, scene->result->section);
  cairo_clip (scene->cr);
  cairo_set_line_cap (scene->cr, CAIRO_LINE_CAP_SQUARE);
  for (int pass = 0; pass < 2; pass++)
    for (int i = 0; i < graph->n_links; i++)
      {
        const ShWallLink *link = &graph->links[order[i]];

        sh_path_polyline (scene->cr, &scene->viewport, (const ShPoint[]){ link->a, link->b }, 2);
        cairo_set_line_width (scene->cr, (pass == 0 ? 4 : 1) * link->t * scene->viewport.scale);
        sh_set_colour (scene->cr, colour_of (flow, order[i]));
        cairo_stroke (scene->cr);
      }
  cairo_restore (scene->cr);
}

/* An arrow in a wall too thin to hold it stands beside the wall, on its SIDE. */
static void
draw_arrow_at (const Flow *flow, int link, ShPoint p, ShPoint direction, double length, double side)
{
  const ShScene *scene = flow->scene;
  const ShWallLink *wall = &flow->walls->graph->links[link];
  const double thickness = wall->t * scene->viewport.scale;
  const gboolean open = sh_wall_link_is_open (wall), inside = thickness >= (open ? 20 : 10) * scene->scale;
  const double offset = !inside ? thickness / 2 + 6 * scene->scale : open ? thickness / 4 : 0;
  const ShPixel centre = sh_pixel_step (sh_scene_pixel (scene, p), sh_left (direction), side * offset);
  const ShPixel tail = sh_pixel_step (centre, direction, -length / 2),
                head = sh_pixel_step (centre, direction, length / 2);

  sh_draw_arrow (scene, tail, head,
                 inside ? sh_colour_contrasting (colour_of (flow, link)) : scene->theme->ink,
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
  g_autofree double *passed = g_new0 (double, walls->n_plates);
  double greatest = 0;

  for (int i = 0; i < walls->graph->n_links; i++)
    greatest = MAX (greatest, fabs (sh_thin_wall_flow (walls, i)));
  for (int i = 0; i < walls->graph->n_links; i++)
    {
      const ShWallLink *link = &walls->graph->links[i];
      const int plate = walls->plate_of_link[i];
      const double count =
          MIN (floor (walls->plates[plate].h * scene->viewport.scale / (ARROW_SPACING * scene->scale)), 200);
      const double spacing = walls->plates[plate].h / MAX (count, 1), turn = copysign (1, flow->Mx);
      const double share = greatest > 0 ? turn * sh_thin_wall_flow (walls, i) / greatest : 0;
      const ShPoint along = sh_normalise (sh_sub (link->b, link->a));
      const double length = MIN (ARROW_LENGTH * scene->scale, 0.7 * spacing * scene->viewport.scale);

      for (int k = (int) ceil (passed[plate] / spacing - 0.5);
           (k + 0.5) * spacing < passed[plate] + link->length; k++)
        {
          const ShPoint p = sh_step (link->a, along, (k + 0.5) * spacing - passed[plate]);

          for (int way = -1; sh_wall_link_is_open (link) && way <= 1; way += 2)
            draw_arrow_at (flow, i, p, sh_scale (along, way), 0.75 * length, -turn);
          if (fabs (share) > 1e-6)
            draw_arrow_at (flow, i, p, sh_scale (along, copysign (1, share)),
                           length * MAX (fabs (share), 0.3), turn);
        }
      passed[plate] += link->length;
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
          : sh_text_equation (options, "<i>q</i>", tau * plate->t, SH_DIM_FORCE_PER_LENGTH);

  g_string_append_printf (list, "%s%s%s", stress, separator, other);
}

static void
label_wall (const Flow *flow, int index)
{
  ShScene *scene = flow->scene;
  const ShPlate *plate = &flow->walls->plates[index];
  const ShWallLink *link = &flow->walls->graph->links[plate->middle_link];
  const ShPoint middle = sh_lerp (link->a, link->b, 0.5),
                left = sh_left (sh_normalise (sh_sub (link->b, link->a)));
  const gboolean leftward = (link->left == SH_OUTSIDE) != (link->right == SH_OUTSIDE)
                                ? link->left == SH_OUTSIDE
                                : sh_dot (left, sh_sub (middle, scene->result->properties.centroid)) >= 0;
  const ShPoint outward = sh_scale (left, leftward ? 1 : -1);
  const double clearance =
      link->t / 2 * scene->viewport.scale + (sh_plate_is_open (plate) ? 8 : 2) * scene->scale;
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "<b>%d</b>", index + 1);
  if (flow->walls->n_plates <= MOST_LABELLED_WALLS / 2)
    append_values (g_string_append (text, "\u2002"), scene->options, plate, flow->Mx, flow->colours.range.max,
                   "\n");
  sh_label_add (scene, sh_pixel_step (sh_scene_pixel (scene, middle), outward, clearance), outward, text->str,
                (ShTextStyle){ .size = SH_TEXT_SMALL, .align_x = 1, .plate = TRUE });
}

static void
label_cell (const Flow *flow, int cell)
{
  const ShWallGraph *graph = flow->walls->graph;
  const ShPoint origin = flow->scene->result->properties.centroid;
  g_autofree char *text = g_strdup_printf (_ ("Cell %d"), cell + 1);
  ShPoint moment = { 0, 0 };

  for (const ShWallLink *link = graph->links; link < graph->links + graph->n_links; link++)
    moment =
        sh_step (moment, sh_add (sh_sub (link->a, origin), sh_sub (link->b, origin)),
                 ((link->left == cell) - (link->right == cell)) * sh_orient (origin, link->a, link->b) / 6);

  const ShPixel centre = sh_scene_pixel (flow->scene, sh_step (origin, moment, 1 / graph->cell_areas[cell]));
  const double shift = 36 * flow->scene->scale;
  const ShPixel places[] = { centre, { centre.x, centre.y - shift }, { centre.x, centre.y + shift } };

  sh_label_add_optional (flow->scene, places, G_N_ELEMENTS (places), text,
                         (ShTextStyle){ .colour = flow->scene->theme->muted });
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
  sh_scene_title (scene, _ ("Shear flow"), subtitle);
  sh_scene_note (scene, walls->n_open > 0
                            ? _ ("By the thin-wall formulas; <i>m</i> is an open wall’s share of the torque.")
                            : _ ("By the thin-wall formulas."));
  for (int i = 0; walls->n_plates <= MOST_LABELLED_WALLS && i < walls->n_plates; i++)
    label_wall (flow, i);
  for (int i = 0; walls->n_cells > 1 && walls->n_cells <= MOST_LABELLED_WALLS && i < walls->n_cells; i++)
    label_cell (flow, i);
}

void
sh_draw_shear_flow (ShScene *scene)
{
  const ShMembers *members = scene->result->members;

  if (members != NULL && members->walls != NULL)
    {
      draw_flow (&(Flow){ scene, members->walls, sh_shown_torque (scene->result, scene->options) });
      return;
    }
  sh_draw_materials (scene);
  sh_draw_outline (scene);
  sh_scene_title (scene, _ ("Shear flow"), NULL);
  if (members != NULL)
    sh_scene_note (scene,
                   _ ("This needs thin walls of one material: draw them, or pick a thin-walled profile."));
}

char *
sh_probe_shear_flow (const ShResult *result, const ShViewOptions *options, ShPoint p)
{
  const ShThinWall *walls = result->members != NULL ? result->members->walls : NULL;
  double least = INFINITY;
  int nearest = 0;

  if (walls == NULL || sh_section_material_at (result->section, p) == SH_VOID)
    return NULL;
  for (int i = 0; i < walls->graph->n_links; i++)
    {
      const ShWallLink *link = &walls->graph->links[i];
      const double distance = sh_edge_distance (&(ShEdge){ link->a, link->b, 0 }, p) / link->t;

      if (distance < least)
        {
          least = distance;
          nearest = walls->plate_of_link[i];
        }
    }

  const double Mx = sh_shown_torque (result, options);
  GString *list = g_string_new (NULL);

  g_string_printf (list, _ ("Wall %d"), nearest + 1);
  sh_text_append_equation (list, options, "<i>t</i>", walls->plates[nearest].t, SH_DIM_LENGTH);
  append_values (g_string_append (list, "\u2003"), options, &walls->plates[nearest], Mx, Mx / walls->Wt,
                 "\u2003");
  return g_string_free (list, FALSE);
}
