#include "document/json/file.h"
#include "document/json/text.h"
#include "document/reader.h"
#include "document/shapes/catalogue.h"
#include "document/shapes/shapes.h"
#include "document/spelling.h"
#include "document/storable.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  ShDocument *document;
  GPtrArray *parts;     /* the list being read */
  int default_material; /* -1 while several are defined and no part has needed it */
} Context;

static void
fail_with (ShReader *reader, GError *error)
{
  sh_reader_fail (reader, g_strdup (error->message));
  g_error_free (error);
}

static gboolean
has (ShReader *reader, const char *key)
{
  return json_object_has_member (reader->object, key) && !json_object_get_null_member (reader->object, key);
}

static void
read_material (ShReader *reader, gpointer data)
{
  ShMaterial *material = data;
  GError *error = NULL;

  sh_reader_fields (reader, sh_material_fields, material);
  /* Timber's G would give far more than an isotropic material can have. */
  if (material->own_G > 0 && !has (reader, "nu"))
    material->nu = CLAMP (material->E / (2 * material->own_G) - 1, -0.99, 0.5);
  material->has_anisotropy =
      sh_reader_row (reader, "anisotropy", sh_anisotropy_columns, 3, 3, material->anisotropy);
  sh_reader_table (reader, "k_profile", FALSE, sh_yield_columns, 2, 2, SH_MAX_ITEMS, material->k_profile);
  if (!sh_material_validate (material, &error))
    fail_with (reader, error);
  material->kept = sh_reader_finish (reader);
}

static void
read_materials (ShReader *reader, gpointer data)
{
  GPtrArray *materials = data;
  g_autoptr (GList) names = json_object_get_members (reader->object);

  if (json_object_get_size (reader->object) > SH_MAX_MATERIALS)
    sh_reader_fail (
        reader, g_strdup_printf (_ ("“%s” is longer than the limit of %u"), "materials", SH_MAX_MATERIALS));
  if (names == NULL || reader->reading->error != NULL)
    return;
  g_ptr_array_set_size (materials, 0);
  for (GList *name = names; name != NULL; name = name->next)
    {
      ShMaterial *material = sh_material_new ();

      g_free (material->name);
      material->name = g_strdup (name->data);
      g_ptr_array_add (materials, material);
      sh_reader_child (reader, name->data, read_material, material);
    }
}

static void
read_part_material (ShReader *reader, Context *context, ShPart *part)
{
  const char *name = sh_reader_text (reader, "material", FALSE);
  g_autoptr (GPtrArray) names = NULL;

  if (name == NULL && !part->cut)
    {
      if (context->default_material < 0)
        {
          context->default_material = sh_document_add_material (context->document, sh_material_new ());
          sh_reader_warn (reader,
                          g_strdup (_ ("Parts that name none of the materials are taken to be S235 steel")));
        }
      part->material = context->default_material;
    }
  if (name == NULL || (part->material = sh_document_find_material (context->document, name)) >= 0)
    return;
  names = g_ptr_array_new ();
  for (guint i = 0; i < context->document->materials->len; i++)
    g_ptr_array_add (names, sh_document_material (context->document, i)->name);
  sh_reader_fail (reader, sh_spelling_suggest (g_strdup_printf (_ ("The material “%s” is not defined"), name),
                                               sh_spelling_nearest (name, names)));
}

static void
read_midline (ShReader *reader, ShMidline *midline)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, 3 * sizeof (double));

  sh_reader_table (reader, "nodes", TRUE, sh_vertex_columns, 2, 2, SH_MAX_ITEMS, midline->nodes);
  sh_reader_table (reader, "walls", TRUE, sh_wall_columns, 3, 3, SH_MAX_ITEMS, rows);
  for (gsize i = 0; i < rows->len; i++)
    {
      const double *row = (const double *) rows->data + 3 * i;

      for (int end = 0; end < 2; end++)
        if (row[end] != floor (row[end]) || row[end] >= midline->nodes->len)
          sh_reader_fail (
              reader,
              g_strdup_printf (_ ("walls[%u] names the node %g, which does not exist; nodes count from 0"),
                               (guint) i, row[end]));
      sh_midline_add_wall (midline, (int) row[0], (int) row[1], row[2]);
    }
  sh_reader_fields (reader, sh_midline_fields, midline);
}

static void
read_profile (ShReader *reader, ShPart *part)
{
  const char *name = sh_reader_text (reader, "name", TRUE);
  GError *error = NULL;

  if (name != NULL && (part->profile = sh_catalogue_find (name, &error)) == NULL)
    fail_with (reader, error);
}

static void
read_outline (ShReader *reader, ShPart *part)
{
  const ShShapeKind kind = part->shape->kind;

  if (kind == SH_SHAPE_POLYGON)
    sh_reader_table (reader, "points", TRUE, sh_vertex_columns, 2, 3, SH_MAX_POINTS, part->points);
  else if (kind == SH_SHAPE_FORMULA)
    sh_reader_fields (reader, sh_formula_fields, part);
  else if (kind == SH_SHAPE_CATALOGUE)
    read_profile (reader, part);
  else if (kind == SH_SHAPE_THIN_WALLED)
    read_midline (reader, part->midline);
  for (int i = 0; i < part->shape->n_parameters; i++)
    {
      const ShField field = sh_parameter_field (part->shape, i);

      part->values[i] = 0;
      sh_reader_field (reader, &field, part);
    }
}

static void
refuse_shape (ShReader *reader, const char *name)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  for (guint i = 0; i < sh_shape_count (); i++)
    g_ptr_array_add (names, (gpointer) sh_shape_get (i)->name);
  sh_reader_fail (reader, sh_spelling_suggest (g_strdup_printf (_ ("The shape “%s” is unknown"), name),
                                               sh_spelling_nearest (name, names)));
}

static void
read_part (ShReader *reader, gpointer data)
{
  Context *context = data;
  const char *name = sh_reader_text (reader, "shape", TRUE);
  ShPart *part;

  if (name != NULL && sh_shape_find (name) == NULL)
    refuse_shape (reader, name);
  if (reader->reading->error != NULL)
    return;
  part = sh_part_new (name);
  g_ptr_array_add (context->parts, part);
  sh_reader_fields (reader, sh_label_fields, part);
  read_outline (reader, part);
  sh_reader_fields (reader, sh_placement_fields, part);
  read_part_material (reader, context, part);
  part->kept = sh_reader_finish (reader);
}

static void
read_parts (ShReader *reader, const char *key, gboolean required, Context *context, GPtrArray *parts)
{
  context->parts = parts;
  sh_reader_children (reader, key, required, SH_MAX_PARTS, read_part, context);
}

static const char *
read_plain (ShReader *reader, const ShField *fields, gpointer item)
{
  sh_reader_fields (reader, fields, item);
  return sh_reader_finish (reader);
}

static void
read_load (ShReader *reader, gpointer loads)
{
  ShLoadCase *load = sh_load_case_new (NULL);

  load->kept = read_plain (reader, sh_load_fields, load);
  g_ptr_array_add (loads, load);
}

static void
read_stress_point (ShReader *reader, gpointer points)
{
  ShStressPoint *point = sh_stress_point_new (NULL, sh_point (0, 0));

  point->kept = read_plain (reader, sh_stress_point_fields, point);
  g_ptr_array_add (points, point);
}

static void
read_segment (ShReader *reader, gpointer data)
{
  Context *context = data;
  ShSegment *segment = sh_segment_new (0);

  g_ptr_array_add (context->document->shaft->segments, segment);
  read_parts (reader, "parts", FALSE, context, segment->parts);
  segment->kept = read_plain (reader, sh_segment_fields, segment);
}

static void
read_torque (ShReader *reader, gpointer torques)
{
  ShTorque torque = { .distributed = has (reader, "from") || has (reader, "to") };

  torque.kept = read_plain (reader, sh_torque_fields[torque.distributed], &torque);
  g_array_append_val (torques, torque);
}

static void
read_shaft (ShReader *reader, gpointer data)
{
  Context *context = data;
  ShShaft *shaft = context->document->shaft = sh_shaft_new ();

  sh_reader_children (reader, "segments", TRUE, SH_MAX_ITEMS, read_segment, context);
  sh_reader_children (reader, "torques", FALSE, SH_MAX_ITEMS, read_torque, shaft->torques);
  shaft->kept = read_plain (reader, sh_shaft_fields, shaft);
}

static void
read_support (ShReader *reader, gpointer supports)
{
  ShSupport support = { 0 };

  support.kept = read_plain (reader, sh_support_fields, &support);
  g_array_append_val (supports, support);
}

static void
read_force (ShReader *reader, gpointer forces)
{
  ShForce force = { .distributed = has (reader, "from") || has (reader, "to") };

  force.kept = read_plain (reader, sh_force_fields[force.distributed], &force);
  g_array_append_val (forces, force);
}

static void
read_beam (ShReader *reader, gpointer document)
{
  ShBeam *beam = ((ShDocument *) document)->beam = sh_beam_new (0);

  sh_reader_children (reader, "supports", FALSE, SH_MAX_ITEMS, read_support, beam->supports);
  sh_reader_children (reader, "forces", FALSE, SH_MAX_ITEMS, read_force, beam->forces);
  beam->kept = read_plain (reader, sh_beam_fields, beam);
}

static void
read_spring (ShReader *reader, gpointer document)
{
  ShSpring *spring = ((ShDocument *) document)->spring = g_new0 (ShSpring, 1);

  spring->kept = read_plain (reader, sh_spring_fields, spring);
}

static void
read_title_block (ShReader *reader, gpointer data)
{
  ShTitleBlock *block = data;
  const char *logo = sh_reader_text (reader, "logo", FALSE);

  if (logo != NULL)
    {
      gsize size;
      guchar *image = g_base64_decode (logo, &size);

      block->logo = g_bytes_new_take (image, size);
      if (size < 4 || size > SH_MAX_LOGO_BYTES || memcmp (image, "\x89PNG", 4) != 0)
        sh_reader_fail (reader, g_strdup (_ ("“logo” must be a PNG image of at most 8 MB, in Base64")));
    }
  block->kept = read_plain (reader, sh_title_block_fields, block);
}

static void
read_lesson (ShReader *reader, gpointer data)
{
  Context *context = data;
  ShLesson *lesson = &context->document->lesson;

  read_parts (reader, "compare", FALSE, context, lesson->compare);
  lesson->kept = read_plain (reader, sh_lesson_fields, lesson);
}

static void
read_version (ShReader *reader)
{
  static const ShField field = { "version", SH_FIELD_NUMBER, 0, SH_FIELD_REQUIRED, SH_DIM_NONE, 1, G_MAXINT };
  JsonNode *format = sh_reader_take (reader, "format", FALSE);
  double version = SH_FORMAT_VERSION;

  if (format == NULL || json_node_get_value_type (format) != G_TYPE_STRING
      || !g_str_equal (json_node_get_string (format), "sandhill"))
    sh_reader_fail (reader,
                    g_strdup (_ ("This is not a Sandhill document: it lacks \"format\": \"sandhill\"")));
  sh_reader_field (reader, &field, &version);
  if (version > SH_FORMAT_VERSION)
    sh_reader_fail (
        reader,
        g_strdup_printf (
            _ ("The document has format version %g and needs a newer Sandhill; this one reads version %d"),
            version, SH_FORMAT_VERSION));
}

static void
read_document (ShReader *reader, gpointer data)
{
  ShDocument *document = data;
  Context context = { document };

  read_version (reader);
  sh_reader_child (reader, "materials", read_materials, document->materials);
  context.default_material = document->materials->len > 1 ? -1 : 0;
  read_parts (reader, "parts", TRUE, &context, document->parts);
  sh_reader_children (reader, "loads", FALSE, SH_MAX_LOADS, read_load, document->loads);
  sh_reader_children (reader, "stress_points", FALSE, SH_MAX_ITEMS, read_stress_point,
                      document->stress_points);
  sh_reader_child (reader, "shaft", read_shaft, &context);
  sh_reader_child (reader, "beam", read_beam, document);
  sh_reader_child (reader, "spring", read_spring, document);
  sh_reader_child (reader, "title_block", read_title_block, &document->title_block);
  sh_reader_child (reader, "lesson", read_lesson, &context);
  document->kept = read_plain (reader, sh_document_fields, document);
}

ShDocument *
sh_document_from_json (const char *data, gssize length, GPtrArray *warnings, GError **error)
{
  const gsize size = length < 0 ? strlen (data) : (gsize) length;
  g_autoptr (ShDocument) document = NULL;
  g_autoptr (JsonNode) root = NULL;
  ShReading reading = { .warnings = warnings };

  if (size > SH_MAX_DOCUMENT_BYTES)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_LIMIT,
                           _ ("The document is larger than the limit of 64 MB"));
      return NULL;
    }
  root = sh_json_parse (data, size, error);
  if (root == NULL)
    return NULL;
  document = sh_document_new ();
  sh_read_object (&reading, g_strdup (""), root, read_document, document);
  if (reading.error == NULL)
    return g_steal_pointer (&document);
  g_propagate_error (error, reading.error);
  return NULL;
}
