#include "document/equality.h"

#include "document/document.h"
#include "document/fields.h"
#include "document/kept.h"
#include "document/shapes/shapes.h"

#include <string.h>

#define ITEMS_EQUAL(fields, a, b) (sh_fields_equal (fields, a, b) && sh_kept_equal ((a)->kept, (b)->kept))

static gboolean
numbers_equal (const double *a, const double *b, gsize n)
{
  for (gsize i = 0; i < n; i++)
    if (a[i] != b[i])
      return FALSE;
  return TRUE;
}

/* For arrays whose items are made of doubles alone. */
static gboolean
tables_equal (GArray *a, GArray *b)
{
  return a->len == b->len
         && numbers_equal ((double *) a->data, (double *) b->data,
                           a->len * (g_array_get_element_size (a) / sizeof (double)));
}

static gboolean
arrays_equal (GArray *a, GArray *b, GEqualFunc equal)
{
  const gsize size = g_array_get_element_size (a);

  for (guint i = 0; i < MIN (a->len, b->len); i++)
    if (!equal (a->data + i * size, b->data + i * size))
      return FALSE;
  return a->len == b->len;
}

static gboolean
lists_equal (const GPtrArray *a, const GPtrArray *b, GEqualFunc equal)
{
  for (guint i = 0; i < MIN (a->len, b->len); i++)
    if (!equal (a->pdata[i], b->pdata[i]))
      return FALSE;
  return a->len == b->len;
}

static gboolean
optional_equal (gconstpointer a, gconstpointer b, GEqualFunc equal)
{
  return a == NULL || b == NULL ? a == b : equal (a, b);
}

static gboolean
same_behaviour (gconstpointer first, gconstpointer second)
{
  const ShMaterial *a = first, *b = second;

  return sh_fields_equal (sh_material_fields, a, b) && !a->has_anisotropy == !b->has_anisotropy
         && (!a->has_anisotropy || numbers_equal (a->anisotropy, b->anisotropy, 3))
         && tables_equal (a->k_profile, b->k_profile);
}

static gboolean
materials_equal (gconstpointer first, gconstpointer second)
{
  const ShMaterial *a = first, *b = second;

  return same_behaviour (a, b) && g_str_equal (a->name, b->name) && sh_kept_equal (a->kept, b->kept);
}

gboolean
sh_material_equal (const ShMaterial *a, const ShMaterial *b)
{
  return materials_equal (a, b);
}

gboolean
sh_material_same_behaviour (const ShMaterial *a, const ShMaterial *b)
{
  return same_behaviour (a, b);
}

static gboolean
walls_equal (gconstpointer first, gconstpointer second)
{
  const ShWall *a = first, *b = second;

  return a->from == b->from && a->to == b->to && a->t == b->t;
}

static gboolean
same_outline (const ShPart *a, const ShPart *b)
{
  if (a->shape != b->shape || !numbers_equal (a->values, b->values, a->shape->n_parameters))
    return FALSE;
  switch (a->shape->kind)
    {
    case SH_SHAPE_POLYGON:
      return tables_equal (a->points, b->points);
    case SH_SHAPE_FORMULA:
      return sh_fields_equal (sh_formula_fields, a, b);
    case SH_SHAPE_CATALOGUE:
      return a->profile == b->profile;
    case SH_SHAPE_THIN_WALLED:
      return a->midline->eta == b->midline->eta && tables_equal (a->midline->nodes, b->midline->nodes)
             && arrays_equal (a->midline->walls, b->midline->walls, walls_equal);
    default:
      return TRUE;
    }
}

static gboolean
same_region (gconstpointer first, gconstpointer second)
{
  const ShPart *a = first, *b = second;

  return a->material == b->material && sh_fields_equal (sh_placement_fields, a, b) && same_outline (a, b);
}

static gboolean
parts_equal (gconstpointer first, gconstpointer second)
{
  const ShPart *a = first, *b = second;

  return same_region (a, b) && ITEMS_EQUAL (sh_label_fields, a, b);
}

static gboolean
loads_equal (gconstpointer a, gconstpointer b)
{
  return ITEMS_EQUAL (sh_load_fields, (const ShLoadCase *) a, (const ShLoadCase *) b);
}

static gboolean
stress_points_equal (gconstpointer a, gconstpointer b)
{
  return ITEMS_EQUAL (sh_stress_point_fields, (const ShStressPoint *) a, (const ShStressPoint *) b);
}

static gboolean
segments_equal (gconstpointer first, gconstpointer second)
{
  const ShSegment *a = first, *b = second;

  return ITEMS_EQUAL (sh_segment_fields, a, b) && lists_equal (a->parts, b->parts, parts_equal);
}

static gboolean
torques_equal (gconstpointer first, gconstpointer second)
{
  const ShTorque *a = first, *b = second;

  return !a->distributed == !b->distributed && ITEMS_EQUAL (sh_torque_fields[!!a->distributed], a, b);
}

static gboolean
shafts_equal (gconstpointer first, gconstpointer second)
{
  const ShShaft *a = first, *b = second;

  return ITEMS_EQUAL (sh_shaft_fields, a, b) && lists_equal (a->segments, b->segments, segments_equal)
         && arrays_equal (a->torques, b->torques, torques_equal);
}

static gboolean
supports_equal (gconstpointer a, gconstpointer b)
{
  return ITEMS_EQUAL (sh_support_fields, (const ShSupport *) a, (const ShSupport *) b);
}

static gboolean
forces_equal (gconstpointer first, gconstpointer second)
{
  const ShForce *a = first, *b = second;

  return !a->distributed == !b->distributed && ITEMS_EQUAL (sh_force_fields[!!a->distributed], a, b);
}

static gboolean
beams_equal (gconstpointer first, gconstpointer second)
{
  const ShBeam *a = first, *b = second;

  return ITEMS_EQUAL (sh_beam_fields, a, b) && arrays_equal (a->supports, b->supports, supports_equal)
         && arrays_equal (a->forces, b->forces, forces_equal);
}

static gboolean
springs_equal (gconstpointer a, gconstpointer b)
{
  return ITEMS_EQUAL (sh_spring_fields, (const ShSpring *) a, (const ShSpring *) b);
}

gboolean
sh_document_same_section (const ShDocument *a, const ShDocument *b)
{
  return a == b
         || (lists_equal (a->parts, b->parts, same_region)
             && lists_equal (a->materials, b->materials, same_behaviour));
}

gboolean
sh_document_equal (const ShDocument *a, const ShDocument *b)
{
  return a == b
         || (ITEMS_EQUAL (sh_document_fields, a, b) && lists_equal (a->parts, b->parts, parts_equal)
             && lists_equal (a->materials, b->materials, materials_equal)
             && lists_equal (a->loads, b->loads, loads_equal)
             && lists_equal (a->stress_points, b->stress_points, stress_points_equal)
             && optional_equal (a->shaft, b->shaft, shafts_equal)
             && optional_equal (a->beam, b->beam, beams_equal)
             && optional_equal (a->spring, b->spring, springs_equal)
             && ITEMS_EQUAL (sh_title_block_fields, &a->title_block, &b->title_block)
             && optional_equal (a->title_block.logo, b->title_block.logo, g_bytes_equal)
             && ITEMS_EQUAL (sh_lesson_fields, &a->lesson, &b->lesson)
             && lists_equal (a->lesson.compare, b->lesson.compare, parts_equal));
}
