#include "document/fields.h"
#include "document/json/file.h"
#include "document/json/text.h"
#include "document/kept.h"
#include "document/shapes/catalogue.h"

/* One object being written. */
typedef struct
{
  JsonObject *object, *spelt;
  const char *kept;
} Writer;

typedef JsonObject *(*WriteFunc) (gconstpointer item, const ShDocument *document);

static Writer
begin (const char *kept)
{
  return (Writer){ json_object_new (), sh_kept_spelt (kept), kept };
}

static JsonObject *
finish (Writer *writer)
{
  g_autoptr (JsonObject) unknown = sh_kept_unknown (writer->kept);
  g_autoptr (GList) keys = json_object_get_members (unknown);

  for (GList *key = keys; key != NULL; key = key->next)
    if (!json_object_has_member (writer->object, key->data))
      json_object_set_member (writer->object, key->data, json_object_dup_member (unknown, key->data));
  json_object_unref (writer->spelt);
  return writer->object;
}

/* The text that the file had, SPELT, for as long as it still means VALUE. */
static JsonNode *
number_node (double value, ShDimension dimension, JsonNode *spelt)
{
  double was;

  if (spelt != NULL && json_node_get_value_type (spelt) == G_TYPE_STRING
      && sh_units_parse (NULL, dimension, json_node_get_string (spelt), &was, NULL) && was == value)
    return json_node_copy (spelt);
  return json_node_init_double (json_node_alloc (), value);
}

static JsonNode *
element (JsonNode *list, guint index)
{
  if (list == NULL || !JSON_NODE_HOLDS_ARRAY (list)
      || index >= json_array_get_length (json_node_get_array (list)))
    return NULL;
  return json_array_get_element (json_node_get_array (list), index);
}

static JsonArray *
row_of (const double *values, const ShColumn *columns, int n, JsonNode *spelt)
{
  JsonArray *row = json_array_sized_new (n);

  for (int i = 0; i < n; i++)
    json_array_add_element (row, number_node (values[i], columns[i].dimension, element (spelt, i)));
  return row;
}

static void
write_row (Writer *writer, const char *key, const double *values, const ShColumn *columns, int n)
{
  json_object_set_array_member (writer->object, key,
                                row_of (values, columns, n, json_object_get_member (writer->spelt, key)));
}

/* The items of ROWS are MOST doubles each; a zero past the LEAST is left out. */
static void
write_table (Writer *writer, const char *key, const GArray *rows, const ShColumn *columns, int least,
             int most)
{
  JsonNode *spelt = json_object_get_member (writer->spelt, key);
  JsonArray *table = json_array_sized_new (rows->len);

  for (gsize i = 0; i < rows->len; i++)
    {
      const double *values = (const double *) rows->data + i * most;

      json_array_add_array_element (
          table, row_of (values, columns, values[most - 1] == 0 ? least : most, element (spelt, i)));
    }
  json_object_set_array_member (writer->object, key, table);
}

static void
write_field (Writer *writer, const ShField *field, gconstpointer item)
{
  gconstpointer value = G_STRUCT_MEMBER_P (item, field->offset);
  JsonNode *spelt = json_object_get_member (writer->spelt, field->key);

  if (!sh_field_is_set (field, item))
    return;
  if (field->type == SH_FIELD_NUMBER)
    json_object_set_member (writer->object, field->key,
                            number_node (*(const double *) value, field->dimension, spelt));
  else if (field->type == SH_FIELD_POINT)
    write_row (writer, field->key, value, sh_vertex_columns, 2);
  else if (field->type == SH_FIELD_TEXT)
    json_object_set_string_member (writer->object, field->key, *(char *const *) value);
  else if (field->type == SH_FIELD_CHOICE)
    json_object_set_string_member (writer->object, field->key, field->choices[*(const int *) value]);
  else
    json_object_set_boolean_member (writer->object, field->key, TRUE);
}

static void
write_fields (Writer *writer, const ShField *fields, gconstpointer item)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    write_field (writer, field, item);
}

static Writer
begin_with (const ShField *fields, gconstpointer item, const char *kept)
{
  Writer writer = begin (kept);

  write_fields (&writer, fields, item);
  return writer;
}

static JsonObject *
write_plain (const ShField *fields, gconstpointer item, const char *kept)
{
  Writer writer = begin_with (fields, item, kept);

  return finish (&writer);
}

static JsonArray *
list_of (const GPtrArray *items, WriteFunc write, const ShDocument *document)
{
  JsonArray *list = json_array_new ();

  for (guint i = 0; i < items->len; i++)
    json_array_add_object_element (list, write (items->pdata[i], document));
  return list;
}

static void
write_list (Writer *writer, const char *key, const GPtrArray *items, WriteFunc write,
            const ShDocument *document)
{
  if (items->len > 0)
    json_object_set_array_member (writer->object, key, list_of (items, write, document));
}

static void
write_array (Writer *writer, const char *key, GArray *items, WriteFunc write)
{
  g_autoptr (GPtrArray) pointers = g_ptr_array_new ();

  for (gsize i = 0; i < items->len; i++)
    g_ptr_array_add (pointers, items->data + i * g_array_get_element_size (items));
  write_list (writer, key, pointers, write, NULL);
}

static void
write_child (Writer *writer, const char *key, JsonObject *child)
{
  if (json_object_get_size (child) > 0)
    json_object_set_object_member (writer->object, key, child);
  else
    json_object_unref (child);
}

static JsonObject *
write_materials (const ShDocument *document)
{
  g_autoptr (ShDocument) plain = sh_document_new (), own = sh_document_new ();
  JsonObject *materials = json_object_new ();

  g_ptr_array_set_size (own->materials, 0);
  g_ptr_array_add (own->materials, sh_material_copy (sh_document_material (document, 0)));
  if (document->materials->len == 1 && sh_document_equal (own, plain))
    return materials;
  for (guint i = 0; i < document->materials->len; i++)
    {
      const ShMaterial *material = sh_document_material (document, i);
      Writer writer = begin_with (sh_material_fields, material, material->kept);

      if (material->has_anisotropy)
        write_row (&writer, "anisotropy", material->anisotropy, sh_anisotropy_columns, 3);
      if (material->k_profile->len > 0)
        write_table (&writer, "k_profile", material->k_profile, sh_yield_columns, 2, 2);
      json_object_set_object_member (materials, material->name, finish (&writer));
    }
  return materials;
}

static void
write_midline (Writer *writer, const ShMidline *midline)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, 3 * sizeof (double));

  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);
      const double row[] = { wall->from, wall->to, wall->t };

      g_array_append_vals (rows, row, 1);
    }
  write_table (writer, "nodes", midline->nodes, sh_vertex_columns, 2, 2);
  write_table (writer, "walls", rows, sh_wall_columns, 3, 3);
  if (midline->eta != 1)
    write_fields (writer, sh_midline_fields, midline);
}

static JsonObject *
write_part (gconstpointer item, const ShDocument *document)
{
  const ShPart *part = item;
  const ShShapeKind kind = part->shape->kind;
  Writer writer = begin (part->kept);

  json_object_set_string_member (writer.object, "shape", part->shape->name);
  write_fields (&writer, sh_label_fields, part);
  if (kind == SH_SHAPE_POLYGON)
    write_table (&writer, "points", part->points, sh_vertex_columns, 2, 3);
  else if (kind == SH_SHAPE_FORMULA)
    write_fields (&writer, sh_formula_fields, part);
  else if (kind == SH_SHAPE_CATALOGUE)
    json_object_set_string_member (writer.object, "name", part->profile->name);
  else if (kind == SH_SHAPE_THIN_WALLED)
    write_midline (&writer, part->midline);
  for (int i = 0; i < part->shape->n_parameters; i++)
    {
      const ShField field = sh_parameter_field (part->shape, i);

      write_field (&writer, &field, part);
    }
  write_fields (&writer, sh_placement_fields, part);
  if (document->materials->len > 1 && (!part->cut || part->material > 0))
    json_object_set_string_member (writer.object, "material",
                                   sh_document_material (document, part->material)->name);
  return finish (&writer);
}

static JsonObject *
write_load (gconstpointer load, const ShDocument *document)
{
  return write_plain (sh_load_fields, load, ((const ShLoadCase *) load)->kept);
}

static JsonObject *
write_stress_point (gconstpointer point, const ShDocument *document)
{
  return write_plain (sh_stress_point_fields, point, ((const ShStressPoint *) point)->kept);
}

static JsonObject *
write_segment (gconstpointer item, const ShDocument *document)
{
  const ShSegment *segment = item;
  Writer writer = begin_with (sh_segment_fields, segment, segment->kept);

  write_list (&writer, "parts", segment->parts, write_part, document);
  return finish (&writer);
}

static JsonObject *
write_torque (gconstpointer item, const ShDocument *document)
{
  const ShTorque *torque = item;

  return write_plain (sh_torque_fields[!!torque->distributed], torque, torque->kept);
}

static JsonObject *
write_shaft (const ShShaft *shaft, const ShDocument *document)
{
  Writer writer = begin_with (sh_shaft_fields, shaft, shaft->kept);

  json_object_set_array_member (writer.object, "segments",
                                list_of (shaft->segments, write_segment, document));
  write_array (&writer, "torques", shaft->torques, write_torque);
  return finish (&writer);
}

static JsonObject *
write_support (gconstpointer support, const ShDocument *document)
{
  return write_plain (sh_support_fields, support, ((const ShSupport *) support)->kept);
}

static JsonObject *
write_force (gconstpointer item, const ShDocument *document)
{
  const ShForce *force = item;

  return write_plain (sh_force_fields[!!force->distributed], force, force->kept);
}

static JsonObject *
write_beam (const ShBeam *beam)
{
  Writer writer = begin_with (sh_beam_fields, beam, beam->kept);

  write_array (&writer, "supports", beam->supports, write_support);
  write_array (&writer, "forces", beam->forces, write_force);
  return finish (&writer);
}

static JsonObject *
write_title_block (const ShTitleBlock *block)
{
  Writer writer = begin_with (sh_title_block_fields, block, block->kept);

  if (block->logo != NULL)
    {
      g_autofree char *text =
          g_base64_encode (g_bytes_get_data (block->logo, NULL), g_bytes_get_size (block->logo));

      json_object_set_string_member (writer.object, "logo", text);
    }
  return finish (&writer);
}

static JsonObject *
write_lesson (const ShLesson *lesson, const ShDocument *document)
{
  Writer writer = begin_with (sh_lesson_fields, lesson, lesson->kept);

  write_list (&writer, "compare", lesson->compare, write_part, document);
  return finish (&writer);
}

char *
sh_document_to_json (const ShDocument *document)
{
  Writer writer = begin (document->kept);
  g_autoptr (JsonObject) root = NULL;

  json_object_set_string_member (writer.object, "format", "sandhill");
  json_object_set_int_member (writer.object, "version", SH_FORMAT_VERSION);
  write_fields (&writer, sh_document_fields, document);
  write_child (&writer, "materials", write_materials (document));
  json_object_set_array_member (writer.object, "parts", list_of (document->parts, write_part, document));
  write_list (&writer, "loads", document->loads, write_load, document);
  write_list (&writer, "stress_points", document->stress_points, write_stress_point, document);
  if (document->shaft != NULL)
    write_child (&writer, "shaft", write_shaft (document->shaft, document));
  if (document->beam != NULL)
    write_child (&writer, "beam", write_beam (document->beam));
  if (document->spring != NULL)
    write_child (&writer, "spring", write_plain (sh_spring_fields, document->spring, document->spring->kept));
  write_child (&writer, "lesson", write_lesson (&document->lesson, document));
  write_child (&writer, "title_block", write_title_block (&document->title_block));
  root = finish (&writer);
  return sh_json_print (root);
}
