#include "document/fields.h"
#include "document/shapes/catalogue.h"
#include "geometry/error.h"
#include "geometry/fit.h"

#include <glib/gi18n.h>

ShPart *
sh_part_new (const char *shape)
{
  ShPart *part = g_new0 (ShPart, 1);

  part->shape = sh_shape_find (shape);
  g_assert (part->shape != NULL);
  for (int i = 0; i < part->shape->n_parameters; i++)
    part->values[i] = part->shape->parameters[i].initial;
  if (part->shape->kind == SH_SHAPE_POLYGON)
    part->points = sh_contour_new ();
  else if (part->shape->kind == SH_SHAPE_THIN_WALLED)
    part->midline = sh_midline_new ();
  else if (part->shape->kind == SH_SHAPE_CATALOGUE)
    part->profile = sh_catalogue_find ("IPE 200", NULL);
  else if (part->shape->kind == SH_SHAPE_FORMULA)
    {
      part->formula_y = g_strdup ("(40 + 6*cos(3*t))*cos(t)");
      part->formula_z = g_strdup ("(40 + 6*cos(3*t))*sin(t)");
    }
  return part;
}

ShPart *
sh_part_new_polygon (const ShContour *points)
{
  ShPart *part = sh_part_new ("polygon");

  g_array_append_vals (part->points, points->data, points->len);
  return part;
}

ShPart *
sh_part_new_profile (const ShProfile *profile)
{
  ShPart *part = sh_part_new ("catalogue");

  part->profile = profile;
  return part;
}

ShPart *
sh_part_copy (const ShPart *part)
{
  ShPart *copy = g_memdup2 (part, sizeof *part);

  sh_fields_own_texts (sh_label_fields, copy);
  sh_fields_own_texts (sh_formula_fields, copy);
  copy->points = part->points != NULL ? sh_contour_copy (part->points) : NULL;
  copy->midline = part->midline != NULL ? sh_midline_copy (part->midline) : NULL;
  return copy;
}

void
sh_part_free (ShPart *part)
{
  if (part == NULL)
    return;
  sh_fields_free_texts (sh_label_fields, part);
  sh_fields_free_texts (sh_formula_fields, part);
  g_clear_pointer (&part->points, sh_contour_unref);
  sh_midline_free (part->midline);
  g_free (part);
}

GPtrArray *
sh_parts_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) sh_part_free);
}

double
sh_part_get (const ShPart *part, const char *key)
{
  const int index = sh_shape_find_parameter (part->shape, key);

  g_return_val_if_fail (index >= 0, NAN);
  return part->values[index];
}

void
sh_part_set (ShPart *part, const char *key, double value)
{
  const int index = sh_shape_find_parameter (part->shape, key);

  g_return_if_fail (index >= 0);
  part->values[index] = value;
}

const char *
sh_part_title (const ShPart *part)
{
  if (part->name != NULL && *part->name != '\0')
    return g_dpgettext2 (NULL, "part", part->name);
  return part->profile != NULL ? part->profile->name : _ (part->shape->title);
}

/* Exact for quarter turns, so that plates still meet. */
static ShPoint
direction_of (double degrees)
{
  const double rest = remainder (degrees, 90);
  ShPoint direction = sh_direction (sh_radians (rest));

  for (long quarters = lround (fmod (degrees - rest, 360) / 90) + 4; quarters % 4 != 0; quarters--)
    direction = sh_left (direction);
  return direction;
}

ShTransform
sh_part_transform (const ShPart *part)
{
  const ShPoint axis = direction_of (part->rotate);
  const double flip = part->mirror ? -1 : 1;

  return (ShTransform){ flip * axis.y, -axis.z, flip * axis.z, axis.y, part->at };
}

ShPoint
sh_part_to_local (const ShPart *part, ShPoint p)
{
  const ShTransform map = sh_part_transform (part), back = { map.yy, map.zy, map.yz, map.zz };

  return sh_transform_point (&back, sh_sub (p, part->at));
}

static gboolean
check_values (const ShPart *part, GError **error)
{
  for (int i = 0; i < part->shape->n_parameters; i++)
    {
      const ShParameter *parameter = &part->shape->parameters[i];

      if (!sh_check_range (parameter->key, part->values[i], parameter->min, parameter->max, error))
        return FALSE;
      if (parameter->integer && part->values[i] != round (part->values[i]))
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("“%s” must be a whole number"), parameter->key);
          return FALSE;
        }
    }
  return sh_fields_validate (sh_placement_fields, part, error)
         && (part->shape->check == NULL || part->shape->check (part, error));
}

static GPtrArray *
local_contours (const ShPart *part, double tolerance, GError **error)
{
  g_autoptr (GPtrArray) contours = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);

  if (!check_values (part, error) || !part->shape->build (part, tolerance, contours, error))
    return NULL;
  return g_steal_pointer (&contours);
}

gboolean
sh_part_validate (const ShPart *part, GError **error)
{
  g_autoptr (GPtrArray) contours = local_contours (part, SH_FIT_TOLERANCE_DRAFT, error);

  return contours != NULL;
}

GPtrArray *
sh_part_contours (const ShPart *part, double tolerance, GError **error)
{
  const ShTransform map = sh_part_transform (part);
  GPtrArray *contours = local_contours (part, tolerance, error);

  for (guint i = 0; contours != NULL && i < contours->len; i++)
    {
      g_autoptr (ShContour) local = contours->pdata[i];

      contours->pdata[i] = sh_contour_transformed (local, &map, tolerance);
    }
  return contours;
}

ShMidline *
sh_part_midline (const ShPart *part)
{
  const ShTransform map = sh_part_transform (part);
  ShMidline *midline;

  if (part->shape->midline == NULL || (part->midline == NULL && !check_values (part, NULL)))
    return NULL;
  midline = sh_midline_new ();
  part->shape->midline (part, midline);
  for (guint i = 0; i < midline->nodes->len; i++)
    g_array_index (midline->nodes, ShPoint, i) =
        sh_transform_point (&map, g_array_index (midline->nodes, ShPoint, i));
  return midline;
}

ShBox
sh_part_bounds (const ShPart *part)
{
  g_autoptr (GPtrArray) contours = sh_part_contours (part, SH_FIT_TOLERANCE, NULL);

  return contours != NULL ? sh_contour_list_bounds (contours) : SH_BOX_EMPTY;
}
