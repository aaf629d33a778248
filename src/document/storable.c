#include "document/storable.h"

#include "document/fields.h"
#include "document/json/file.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

typedef gboolean (*CheckFunc) (gconstpointer item, GError **error);

static gboolean
check_length (const char *key, guint length, guint limit, GError **error)
{
  if (length > limit)
    g_set_error (error, SH_ERROR, SH_ERROR_LIMIT, _ ("“%s” is longer than the limit of %u"), key, limit);
  return length <= limit;
}

static gboolean
check_list (const char *key, const GPtrArray *items, guint limit, CheckFunc check, GError **error)
{
  for (guint i = 0; i < items->len; i++)
    if (!check (items->pdata[i], error))
      return FALSE;
  return check_length (key, items->len, limit, error);
}

static gboolean
check_array (const char *key, GArray *items, guint limit, CheckFunc check, GError **error)
{
  for (gsize i = 0; i < items->len; i++)
    if (!check (items->data + i * g_array_get_element_size (items), error))
      return FALSE;
  return check_length (key, items->len, limit, error);
}

static gboolean
check_vertex (gconstpointer vertex, GError **error)
{
  return sh_check_row (sh_vertex_columns, vertex, 3, error);
}

static gboolean
check_node (gconstpointer node, GError **error)
{
  return sh_check_row (sh_vertex_columns, node, 2, error);
}

static gboolean
check_wall (gconstpointer item, GError **error)
{
  const ShWall *wall = item;

  return sh_check_row (sh_wall_columns, (const double[]){ wall->from, wall->to, wall->t }, 3, error);
}

static gboolean
check_midline (const ShMidline *midline, GError **error)
{
  return check_array ("nodes", midline->nodes, SH_MAX_ITEMS, check_node, error)
         && check_array ("walls", midline->walls, SH_MAX_ITEMS, check_wall, error)
         && sh_fields_validate (sh_midline_fields, midline, error);
}

static gboolean
check_part (gconstpointer item, GError **error)
{
  const ShPart *part = item;

  for (int i = 0; i < part->shape->n_parameters; i++)
    if (!sh_fields_validate ((const ShField[]){ sh_parameter_field (part->shape, i), { NULL } }, part, error))
      return FALSE;
  return (part->points == NULL || check_array ("points", part->points, SH_MAX_POINTS, check_vertex, error))
         && (part->midline == NULL || check_midline (part->midline, error))
         && sh_fields_validate (sh_placement_fields, part, error);
}

static gboolean
check_material (gconstpointer item, GError **error)
{
  const ShMaterial *material = item;

  return sh_material_validate (material, error)
         && (!material->has_anisotropy
             || sh_check_row (sh_anisotropy_columns, material->anisotropy, 3, error));
}

static gboolean
check_load (gconstpointer load, GError **error)
{
  return sh_fields_validate (sh_load_fields, load, error);
}

static gboolean
check_stress_point (gconstpointer point, GError **error)
{
  return sh_fields_validate (sh_stress_point_fields, point, error);
}

static gboolean
check_segment (gconstpointer segment, GError **error)
{
  return sh_fields_validate (sh_segment_fields, segment, error)
         && check_list ("parts", ((const ShSegment *) segment)->parts, SH_MAX_PARTS, check_part, error);
}

static gboolean
check_torque (gconstpointer torque, GError **error)
{
  return sh_fields_validate (sh_torque_fields[!!((const ShTorque *) torque)->distributed], torque, error);
}

static gboolean
check_shaft (const ShShaft *shaft, GError **error)
{
  return sh_fields_validate (sh_shaft_fields, shaft, error)
         && check_list ("segments", shaft->segments, SH_MAX_ITEMS, check_segment, error)
         && check_array ("torques", shaft->torques, SH_MAX_ITEMS, check_torque, error);
}

static gboolean
check_support (gconstpointer support, GError **error)
{
  return sh_fields_validate (sh_support_fields, support, error);
}

static gboolean
check_force (gconstpointer force, GError **error)
{
  return sh_fields_validate (sh_force_fields[!!((const ShForce *) force)->distributed], force, error);
}

static gboolean
check_beam (const ShBeam *beam, GError **error)
{
  return sh_fields_validate (sh_beam_fields, beam, error)
         && check_array ("supports", beam->supports, SH_MAX_ITEMS, check_support, error)
         && check_array ("forces", beam->forces, SH_MAX_ITEMS, check_force, error);
}

gboolean
sh_document_is_storable (const ShDocument *document, GError **error)
{
  return check_list ("materials", document->materials, SH_MAX_MATERIALS, check_material, error)
         && check_list ("parts", document->parts, SH_MAX_PARTS, check_part, error)
         && check_list ("loads", document->loads, SH_MAX_LOADS, check_load, error)
         && check_list ("stress_points", document->stress_points, SH_MAX_ITEMS, check_stress_point, error)
         && (document->shaft == NULL || check_shaft (document->shaft, error))
         && (document->beam == NULL || check_beam (document->beam, error))
         && (document->spring == NULL || sh_fields_validate (sh_spring_fields, document->spring, error));
}
