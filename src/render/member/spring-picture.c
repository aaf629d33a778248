/* The helical spring, free and loaded, and the shear stress across its wire. */
#include "render/labels.h"
#include "render/member/pictures.h"
#include "render/plot.h"

#include <glib/gi18n.h>

/* Past this many the coils run together, and the rest add nothing to the picture. */
#define MOST_DRAWN_COILS 200.0
#define STEPS_PER_HALF_COIL 10
/* Nominal room for dimensions and arrows. */
#define MARGIN_SIDE 96.0
#define MARGIN_BETWEEN 46.0

/* A coil on the surface. */
typedef struct
{
  ShPixel start; /* of its axis */
  double length, radius, wire;
  double turns;
} Coil;

static void
draw_half_turn (const ShScene *scene, const Coil *coil, int half, ShColour colour)
{
  const double end = MIN (half + 1, 2 * coil->turns);

  for (int i = 0; i <= STEPS_PER_HALF_COIL; i++)
    {
      const double halves = half + (end - half) * i / STEPS_PER_HALF_COIL;

      cairo_line_to (scene->cr, coil->start.x + coil->length * halves / (2 * coil->turns),
                     coil->start.y - coil->radius * cos (G_PI * halves));
    }
  cairo_set_line_cap (scene->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width (scene->cr, coil->wire + scene->scale);
  sh_set_colour (scene->cr, scene->theme->ink);
  cairo_stroke_preserve (scene->cr);
  cairo_set_line_width (scene->cr, MAX (coil->wire - scene->scale, 0));
  sh_set_colour (scene->cr, colour);
  cairo_stroke (scene->cr);
}

static void
draw_coil (const ShScene *scene, const Coil *coil)
{
  const ShColour near = scene->theme->materials[0], far = sh_colour_mix (near, scene->theme->muted, 0.55);

  cairo_save (scene->cr);
  for (int side = 1; side >= 0; side--)
    for (int half = side; half < 2 * coil->turns; half += 2)
      draw_half_turn (scene, coil, half, side ? far : near);
  cairo_restore (scene->cr);
  sh_draw_line (scene, coil->start, sh_pixel (coil->start.x + coil->length, coil->start.y),
                scene->theme->muted, 0.8, SH_LINE_CHAIN);
  sh_label_reserve (scene,
                    (ShRect){ coil->start.x, coil->start.y - coil->radius, coil->length, 2 * coil->radius });
}

static void
draw_forces (ShScene *scene, const Coil *coil, double P)
{
  g_autofree char *text = sh_text_equation (scene->options, "<i>P</i>", P, SH_DIM_FORCE);

  for (int end = 0; end < 2; end++)
    {
      const ShPoint outward = sh_point (end ? 1 : -1, 0);
      const ShPixel near = sh_pixel_step (sh_pixel (coil->start.x + end * coil->length, coil->start.y),
                                          outward, coil->wire / 2 + 4 * scene->scale);
      const ShPixel far = sh_pixel_step (near, outward, 44 * scene->scale);

      sh_draw_arrow (scene, P >= 0 ? near : far, P >= 0 ? far : near, scene->theme->load, 2.2);
      sh_label_avoid_line (scene, near, far);
      if (end)
        sh_label_add (scene, sh_pixel ((near.x + far.x) / 2, near.y - 3 * scene->scale), sh_point (0.4, 1),
                      text, (ShTextStyle){ .colour = scene->theme->load });
    }
}

static void
draw_dimensions (ShScene *scene, const ShSpring *spring, double extension, const Coil *free,
                 const Coil *loaded)
{
  g_autofree char *D = sh_text_equation (scene->options, "<i>D</i>", spring->D, SH_DIM_LENGTH);
  g_autofree char *d = sh_text_equation (scene->options, "<i>d</i>", spring->d, SH_DIM_LENGTH);
  g_autofree char *change = sh_text_equation (scene->options, "Δ<i>L</i>", extension, SH_DIM_LENGTH);
  const double left = free->start.x, between = (free->start.y + loaded->start.y) / 2;
  const ShPixel ends[] = { { left + free->length, between }, { left + loaded->length, between } };

  sh_draw_dimension (scene, sh_pixel (left, free->start.y + free->radius),
                     sh_pixel (left, free->start.y - free->radius), free->wire / 2 + 22 * scene->scale, D,
                     scene->theme->muted);
  sh_label_add (
      scene,
      sh_pixel (ends[0].x + free->wire / 2, free->start.y - free->radius * cos (2 * G_PI * free->turns)),
      sh_point (1, 0), d, (ShTextStyle){ .size = SH_TEXT_SMALL, .colour = scene->theme->muted });
  if (extension == 0)
    return;
  sh_draw_line (scene, sh_pixel (ends[0].x, free->start.y), ends[0], scene->theme->muted, 0.8,
                SH_LINE_DOTTED);
  sh_draw_line (scene, sh_pixel (ends[1].x, loaded->start.y), ends[1], scene->theme->muted, 0.8,
                SH_LINE_DOTTED);
  sh_draw_dimension (scene, ends[extension < 0], ends[extension > 0], 0, change, scene->theme->accent);
}

/* A close-coiled spring has no pitch of its own: it is drawn just open enough to be compressed. */
static void
draw_springs (ShScene *scene, const ShSpring *spring, double extension, ShRect area)
{
  const double s = scene->scale, outside = spring->D + spring->d;
  const double length = MAX (spring->coils * G_PI * spring->D * tan (sh_radians (spring->helix_angle)),
                             spring->coils * 1.6 * spring->d + MAX (-extension, 0));
  const double longest = length + MAX (extension, 0);
  const double scale = MAX (MIN ((area.width - 2 * MARGIN_SIDE * s) / (longest + spring->d),
                                 (area.height - (MARGIN_BETWEEN + 16) * s) / (2 * outside)),
                            0);
  const ShPixel centre = sh_rect_centre (area);
  const double offset = (outside * scale + MARGIN_BETWEEN * s) / 2;
  const Coil free = { { centre.x - longest * scale / 2, centre.y - offset },
                      length * scale,
                      spring->D * scale / 2,
                      spring->d * scale,
                      MIN (spring->coils, MOST_DRAWN_COILS) };
  Coil loaded = free;

  loaded.start.y += 2 * offset;
  loaded.length += extension * scale;
  draw_coil (scene, &free);
  draw_coil (scene, &loaded);
  draw_dimensions (scene, spring, extension, &free, &loaded);
  draw_forces (scene, &loaded, spring->P);
}

/* The direct shear adds to the torsion on the side that faces the spring's axis. */
static void
draw_wire_stress (ShScene *scene, const ShSpring *spring, const ShSpringSolution *solution, ShRect area)
{
  const double torsion = solution->tau_wahl / solution->wahl_factor, shear = solution->tau - torsion;
  const ShPoint total[] = { { 0, solution->tau }, { spring->d, shear - torsion } };
  const ShPoint alone[] = { { 0, torsion }, { spring->d, -torsion } };
  const ShPlotKey keys[] = { { _ ("with direct shear"), scene->theme->accent, SH_LINE_SOLID },
                             { _ ("torsion alone"), scene->theme->muted, SH_LINE_DASHED } };
  const ShPlot plot = sh_plot_begin (
      scene, area,
      (ShAxis){ _ ("Across the wire, from the inside of the coil"), SH_DIM_LENGTH, { 0, spring->d }, TRUE },
      (ShAxis){ "<i>τ</i>", SH_DIM_STRESS, { -torsion, solution->tau_wahl } });

  sh_plot_fill (&plot, total, 2, scene->theme->accent);
  sh_plot_line (&plot, alone, 2, keys[1].colour, 1.2, keys[1].style);
  sh_plot_line (&plot, total, 2, keys[0].colour, 1.8, keys[0].style);
  sh_plot_key (&plot, keys, G_N_ELEMENTS (keys));
}

void
sh_draw_spring (ShScene *scene)
{
  const ShSpring *spring = scene->result->document->spring;
  const ShSpringSolution *solution = sh_member_solution (scene->result, &sh_spring_type);
  g_autoptr (GString) list = g_string_new (NULL);
  ShRect upper = scene->viewport.plot, lower = upper;

  if (solution == NULL)
    {
      sh_scene_title (scene, _ ("Spring"), NULL);
      sh_draw_member_fault (scene, &sh_spring_type, upper);
      if (spring == NULL)
        sh_scene_message (scene, _ ("This document has no spring. Add one on the Member page."));
      return;
    }
  sh_text_append_equation (list, scene->options, "<i>τ</i>", solution->tau, SH_DIM_STRESS);
  sh_text_append_equation (list, scene->options, "<i>τ</i><sub>Wahl</sub>", solution->tau_wahl,
                           SH_DIM_STRESS);
  sh_text_append_equation (list, scene->options, "<i>c</i>", solution->stiffness, SH_DIM_FORCE_PER_LENGTH);
  sh_scene_title (scene, _ ("Spring"), list->str);
  upper.height *= 0.64;
  lower.y += upper.height;
  lower.height -= upper.height;
  draw_springs (scene, spring, solution->extension, upper);
  draw_wire_stress (scene, spring, solution, lower);
}
