#include "render/outline/measures.h"

#include "document/shapes/catalogue.h"
#include "render/draw.h"
#include "render/labels.h"

#include <glib/gi18n.h>
#include <string.h>

#define LEADER 26.0

char *
sh_parameter_symbol (const ShField *parameter)
{
  const char *key = parameter->key;

  if (parameter->dimension == SH_DIM_ANGLE)
    return g_strdup ("<i>φ</i>");
  if (key[1] == '\0' || (strlen (key) > 2 && strchr (key, '_') == NULL))
    return g_strdup_printf ("<i>%s</i>", key);

  g_autofree char *subscript = g_strdelimit (g_strdup (key + 1 + (key[1] == '_')), "_", ',');

  return g_strdup_printf ("<i>%c</i><sub>%s</sub>", key[0], subscript);
}

/* A line may break between the dimensions of LIST, but not within one. */
static void
append_dimension (GString *list, const ShUnits *units, const char *symbol, double value,
                  ShDimension dimension)
{
  g_autofree char *number = sh_units_format (units, dimension, value);
  g_autoptr (GString) equation = g_string_new (NULL);

  g_string_printf (equation, "%s = %s", symbol, number);
  g_string_replace (equation, " ", "\u00a0", 0);
  g_string_append_printf (list, "%s%s", list->len > 0 ? "; " : "", equation->str);
}

static void
append_profile (GString *list, const ShUnits *units, const ShProfile *profile)
{
  const gboolean is_round = profile->family->form == SH_FORM_TUBE, has_one_wall = profile->tw == profile->tf;

  append_dimension (list, units, is_round ? "<i>d</i>" : "<i>h</i>", profile->h, SH_DIM_LENGTH);
  if (!is_round)
    append_dimension (list, units, "<i>b</i>", profile->b, SH_DIM_LENGTH);
  append_dimension (list, units, has_one_wall ? "<i>t</i>" : "<i>t</i><sub>w</sub>", profile->tw,
                    SH_DIM_LENGTH);
  if (!has_one_wall)
    append_dimension (list, units, "<i>t</i><sub>f</sub>", profile->tf, SH_DIM_LENGTH);
  if (!is_round && profile->r1 > 0)
    append_dimension (list, units, "<i>r</i>", profile->r1, SH_DIM_LENGTH);
}

char *
sh_part_describe (const ShPart *part, const ShViewOptions *options)
{
  const ShUnits units = sh_view_options_input_units (options);
  GString *list = g_string_new (NULL);

  if (part->formula_y != NULL)
    {
      g_autofree char *y = sh_text_escape (part->formula_y);
      g_autofree char *z = sh_text_escape (part->formula_z);

      g_string_printf (list, "<i>y</i> = %s; <i>z</i> = %s", y, z);
    }
  if (part->points != NULL)
    g_string_printf (list, ngettext ("%u vertex", "%u vertices", part->points->len), part->points->len);
  if (part->midline != NULL)
    g_string_printf (list, ngettext ("%u wall", "%u walls", part->midline->walls->len),
                     part->midline->walls->len);
  if (part->profile != NULL)
    append_profile (list, &units, part->profile);

  for (int i = 0; i < part->shape->n_parameters; i++)
    {
      const ShField *parameter = &part->shape->parameters[i];
      g_autofree char *symbol = sh_parameter_symbol (parameter);

      if (part->values[i] != 0 || parameter->flags & SH_FIELD_REQUIRED)
        append_dimension (list, &units, symbol, part->values[i], parameter->dimension);
    }
  return g_string_free (list, FALSE);
}

/* Writes TEXT beyond AT, by preference going on in DIRECTION. */
static ShRect
draw_text_beyond (ShScene *scene, ShPixel at, ShPoint direction, const char *text, ShColour colour)
{
  return sh_label_draw_now (scene, at, direction, text,
                            (ShTextStyle){ .size = SH_TEXT_SMALL + 0.5, .colour = colour, .plate = TRUE });
}

static ShRect
draw_linear (ShScene *scene, const ShMeasure *measure, const char *text, ShColour colour)
{
  const ShPixel from = sh_scene_pixel (scene, measure->from), to = sh_scene_pixel (scene, measure->to);
  const ShPoint along = sh_normalise (sh_sub (measure->to, measure->from));
  const double leftward = sh_cross (along, measure->side) >= 0 ? 1 : -1, reach = 16 * scene->scale;

  if (measure->tier > 0 || sh_norm (sh_pixel_offset (from, to)) > 70 * scene->scale)
    return sh_draw_dimension (scene, from, to,
                              leftward * MAX (measure->tier * SH_MEASURE_TIER_STEP * scene->scale, 1e-3),
                              text, colour);

  /* Across a wall: arrows point at its faces. */
  sh_draw_arrow (scene, sh_pixel_step (from, along, -reach), from, colour, 0.7);
  sh_draw_arrow (scene, sh_pixel_step (to, along, reach), to, colour, 0.7);
  return draw_text_beyond (scene, sh_pixel_step (to, along, reach), along, text, colour);
}

static ShRect
draw_radius (ShScene *scene, const ShMeasure *measure, const char *text, ShColour colour)
{
  const ShPixel centre = sh_scene_pixel (scene, measure->from), tip = sh_scene_pixel (scene, measure->to);
  const ShPoint way = sh_pixel_offset (tip, centre), inward = sh_normalise (way);

  if (sh_norm (way) > 70 * scene->scale)
    {
      sh_draw_arrow (scene, centre, tip, colour, 0.7);
      return draw_text_beyond (scene, sh_pixel_step (tip, way, 0.45), sh_left (inward), text, colour);
    }

  const ShPixel tail = sh_pixel_step (tip, inward, LEADER * scene->scale);

  sh_draw_arrow (scene, tail, tip, colour, 0.7);
  return draw_text_beyond (scene, tail, inward, text, colour);
}

static ShRect
draw_angle (ShScene *scene, const ShMeasure *measure, double angle, const char *text, ShColour colour)
{
  const ShPoint arm = sh_normalise (sh_sub (measure->to, measure->from));
  const gboolean turns_left =
      sh_dot (sh_rotate (measure->side, angle), arm) >= sh_dot (sh_rotate (measure->side, -angle), arm);
  const double start = atan2 (measure->side.z, measure->side.y), sweep = turns_left ? angle : -angle;
  const double radius = 0.4 * sh_distance (measure->from, measure->to) * scene->viewport.scale;
  const ShPixel centre = sh_scene_pixel (scene, measure->from);
  const ShPoint middle = sh_direction (start + sweep / 2);

  sh_draw_turning_arrow (scene, centre, radius, start, sweep, colour, 0.7);
  return draw_text_beyond (scene, sh_pixel_step (centre, middle, radius), middle, text, colour);
}

ShRect
sh_draw_measure (ShScene *scene, const ShPart *part, const ShMeasure *measure, ShColour colour)
{
  const ShField *parameter = &part->shape->parameters[measure->parameter];
  const double value = part->values[measure->parameter];
  const ShUnits units = sh_view_options_input_units (scene->options);
  g_autofree char *symbol = sh_parameter_symbol (parameter);
  g_autofree char *number =
      (parameter->dimension == SH_DIM_LENGTH ? sh_units_format_number
                                             : sh_units_format) (&units, parameter->dimension, value);
  g_autofree char *text = g_strconcat (symbol, " = ", number, NULL);

  if (!(sh_distance (measure->from, measure->to) > 0))
    return draw_text_beyond (scene, sh_scene_pixel (scene, measure->to), sh_direction (G_PI / 4), text,
                             colour);

  switch (measure->kind)
    {
    case SH_MEASURE_RADIUS:
      return draw_radius (scene, measure, text, colour);
    case SH_MEASURE_ANGLE:
      return draw_angle (scene, measure, sh_radians (value), text, colour);
    default:
      return draw_linear (scene, measure, text, colour);
    }
}

void
sh_reserve_measures (ShScene *scene, const ShPart *part)
{
  g_autoptr (GArray) measures = sh_part_measures (part);

  cairo_save (scene->cr);
  cairo_new_path (scene->cr);
  cairo_clip (scene->cr);
  for (guint i = 0; i < measures->len; i++)
    sh_draw_measure (scene, part, &g_array_index (measures, ShMeasure, i), scene->theme->ink);
  cairo_restore (scene->cr);
  sh_labels_drop (scene);
}
