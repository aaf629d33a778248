#include "app/editor/logic/figures.h"

#include <glib/gi18n.h>

static ShPart *
part_new (const char *shape, ShPoint at, const char *first_key, double first, const char *second_key,
          double second)
{
  ShPart *part = sh_part_new (shape);

  part->at = sh_tidy_point (at);
  sh_part_set (part, first_key, sh_tidy (fabs (first)));
  if (second_key != NULL)
    sh_part_set (part, second_key, sh_tidy (fabs (second)));
  return part;
}

static ShPart *
plate_new (const ShEditorSettings *settings, ShPoint from, ShPoint to)
{
  static const double sides[] = { [SH_PLATE_CENTRED] = 0, [SH_PLATE_LEFT] = 0.5, [SH_PLATE_RIGHT] = -0.5 };
  const ShPoint along = sh_sub (to, from);
  const ShPoint at = sh_step (sh_lerp (from, to, 0.5), sh_left (sh_normalise (along)),
                              sides[settings->plate_side] * settings->thickness);
  ShPart *plate;

  /* Upright, it reads as a narrow rectangle and not as a turned one. */
  if (along.y == 0)
    return part_new ("rectangle", at, "b", settings->thickness, "h", along.z);
  plate = part_new ("rectangle", at, "b", sh_norm (along), "h", settings->thickness);
  plate->rotate = sh_tidy (sh_degrees (atan (along.z / along.y)));
  return plate;
}

ShPart *
sh_part_between (ShTool tool, const ShEditorSettings *settings, ShPoint from, ShPoint to)
{
  const ShPoint span = sh_sub (to, from);
  g_autoptr (ShPart) part = NULL;

  if (tool == SH_TOOL_RECTANGLE)
    part = part_new ("rectangle", sh_lerp (from, to, 0.5), "b", span.y, "h", span.z);
  else if (tool == SH_TOOL_CIRCLE)
    part = part_new ("circle", from, "d", 2 * sh_norm (span), NULL, 0);
  else if (tool == SH_TOOL_ELLIPSE)
    part = part_new ("ellipse", from, "a", span.y, "b", span.z);
  else if (tool == SH_TOOL_PLATE)
    {
      part = plate_new (settings, from, to);
      part->name = g_strdup (NC_ ("part", "Plate"));
    }
  return part != NULL && sh_part_validate (part, NULL) ? g_steal_pointer (&part) : NULL;
}
