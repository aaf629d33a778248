#include "document/reader.h"

#include "document/kept.h"
#include "document/spelling.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_WARNINGS 20
#define MAX_COLUMNS 3

static char *
placed (const char *place, char *message)
{
  g_autofree char *taken = message;

  return *place == '\0' ? g_steal_pointer (&taken) : g_strdup_printf ("%s: %s", place, message);
}

static char *
member_place (const ShReader *reader, const char *key)
{
  return g_strconcat (reader->place, *reader->place != '\0' ? "." : "", key, NULL);
}

void
sh_reader_fail (ShReader *reader, char *message)
{
  g_autofree char *text = placed (reader->place, message);

  if (reader->reading->error == NULL)
    reader->reading->error = g_error_new_literal (SH_ERROR, SH_ERROR_INPUT, text);
}

/* Takes ERROR. ROW is -1 outside a table. */
static void
fail_in_member (ShReader *reader, const char *key, int row, GError *error)
{
  g_autofree char *place = member_place (reader, key);

  if (row < 0)
    g_propagate_prefixed_error (&reader->reading->error, error, "%s: ", place);
  else
    g_propagate_prefixed_error (&reader->reading->error, error, "%s[%d]: ", place, row);
}

void
sh_reader_warn (ShReader *reader, char *message)
{
  ShReading *reading = reader->reading;
  g_autofree char *text = placed (reader->place, message);

  if (reading->warnings == NULL || reading->error != NULL || reading->n_warnings > MAX_WARNINGS)
    return;
  if (reading->n_warnings++ < MAX_WARNINGS)
    g_ptr_array_add (reading->warnings, g_steal_pointer (&text));
  else
    g_ptr_array_add (reading->warnings, g_strdup (_ ("Further warnings about the file are left out")));
}

void
sh_read_object (ShReading *reading, char *place, JsonNode *node, ShReadFunc read, gpointer data)
{
  g_autofree char *taken = place;
  g_autoptr (JsonObject) spelt = json_object_new ();
  g_autoptr (GPtrArray) known = g_ptr_array_new ();
  ShReader reader = { reading, taken, .spelt = spelt, .known = known };

  if (!JSON_NODE_HOLDS_OBJECT (node))
    sh_reader_fail (&reader, g_strdup (_ ("An object in braces is expected")));
  if (reading->error != NULL)
    return;
  reader.object = json_node_get_object (node);
  read (&reader, data);
}

const char *
sh_reader_finish (ShReader *reader)
{
  g_autoptr (JsonObject) unknown = json_object_new ();
  g_autoptr (GList) keys = json_object_get_members (reader->object);

  if (reader->reading->error != NULL)
    return NULL;
  for (GList *key = keys; key != NULL; key = key->next)
    if (!g_ptr_array_find_with_equal_func (reader->known, key->data, g_str_equal, NULL))
      {
        char *message = g_strdup_printf (_ ("The unknown key “%s” has no effect"), (char *) key->data);

        sh_reader_warn (reader,
                        sh_spelling_suggest (message, sh_spelling_nearest (key->data, reader->known)));
        json_object_set_member (unknown, key->data, json_object_dup_member (reader->object, key->data));
      }
  return sh_kept_pack (unknown, reader->spelt);
}

JsonNode *
sh_reader_take (ShReader *reader, const char *key, gboolean required)
{
  JsonNode *node = json_object_get_member (reader->object, key);

  g_ptr_array_add (reader->known, (gpointer) key);
  if (node != NULL && JSON_NODE_HOLDS_NULL (node))
    node = NULL;
  if (node == NULL && required)
    sh_reader_fail (reader, g_strdup_printf (_ ("“%s” is missing"), key));
  return reader->reading->error == NULL ? node : NULL;
}

const char *
sh_reader_text (ShReader *reader, const char *key, gboolean required)
{
  JsonNode *node = sh_reader_take (reader, key, required);

  if (node == NULL)
    return NULL;
  if (json_node_get_value_type (node) == G_TYPE_STRING)
    return json_node_get_string (node);
  sh_reader_fail (reader, g_strdup_printf (_ ("“%s” must be a text in quotation marks"), key));
  return NULL;
}

/* Sets SPELT if the number is written as text. */
static gboolean
read_number (JsonNode *node, const ShColumn *column, double *value, gboolean *spelt, GError **error)
{
  const GType type = json_node_get_value_type (node);

  if (type == G_TYPE_INT64 || type == G_TYPE_DOUBLE)
    *value = json_node_get_double (node);
  else if (type != G_TYPE_STRING)
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("“%s” must be a number, or a text such as \"20 mm\""),
                   column->name);
      return FALSE;
    }
  else if (sh_units_parse (NULL, column->dimension, json_node_get_string (node), value, error))
    *spelt = TRUE;
  else
    return FALSE;
  return sh_check_range (column->name, *value, column->min, column->max, error);
}

static gboolean
read_row (JsonNode *node, const ShColumn *columns, int least, int most, double *values, gboolean *spelt,
          GError **error)
{
  JsonArray *array = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
  const int n = array != NULL ? (int) json_array_get_length (array) : 0;

  if (n < least || n > most)
    {
      g_autoptr (GString) form = g_string_new (columns[0].name);

      for (int i = 1; i < (n > most ? most : least); i++)
        g_string_append_printf (form, ", %s", columns[i].name);
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("A list of the form [%s] is expected"), form->str);
      return FALSE;
    }
  for (int i = 0; i < n; i++)
    if (!read_number (json_array_get_element (array, i), &columns[i], &values[i], spelt, error))
      return FALSE;
  return TRUE;
}

static void
conclude (ShReader *reader, const char *key, int row, gboolean spelt, GError *error)
{
  if (error != NULL)
    fail_in_member (reader, key, row, error);
  else if (spelt)
    json_object_set_member (reader->spelt, key, json_object_dup_member (reader->object, key));
}

gboolean
sh_reader_row (ShReader *reader, const char *key, const ShColumn *columns, int least, int most,
               double *values)
{
  JsonNode *node = sh_reader_take (reader, key, FALSE);
  gboolean spelt = FALSE;
  GError *error = NULL;

  if (node == NULL)
    return FALSE;
  read_row (node, columns, least, most, values, &spelt, &error);
  conclude (reader, key, -1, spelt, error);
  return TRUE;
}

static JsonArray *
take_list (ShReader *reader, const char *key, gboolean required, guint max_items)
{
  JsonNode *node = sh_reader_take (reader, key, required);

  if (node == NULL)
    return NULL;
  if (!JSON_NODE_HOLDS_ARRAY (node))
    sh_reader_fail (reader, g_strdup_printf (_ ("“%s” must be a list in square brackets"), key));
  else if (json_array_get_length (json_node_get_array (node)) > max_items)
    sh_reader_fail (reader, g_strdup_printf (_ ("“%s” is longer than the limit of %u"), key, max_items));
  else
    return json_node_get_array (node);
  return NULL;
}

void
sh_reader_table (ShReader *reader, const char *key, gboolean required, const ShColumn *columns, int least,
                 int most, guint max_rows, GArray *rows)
{
  JsonArray *list = take_list (reader, key, required, max_rows);
  gboolean spelt = FALSE;
  GError *error = NULL;
  int row = 0;

  for (; list != NULL && row < (int) json_array_get_length (list); row++)
    {
      double values[MAX_COLUMNS] = { 0 };

      if (!read_row (json_array_get_element (list, row), columns, least, most, values, &spelt, &error))
        break;
      g_array_append_vals (rows, values, 1);
    }
  conclude (reader, key, row, spelt, error);
}

static void
read_choice (ShReader *reader, const ShField *field, int *value)
{
  const char *text = sh_reader_text (reader, field->key, FALSE);
  g_autofree char *choices = NULL;

  if (text == NULL)
    return;
  for (int i = 0; field->choices[i] != NULL; i++)
    if (g_ascii_strcasecmp (text, field->choices[i]) == 0)
      {
        *value = i;
        return;
      }
  choices = g_strjoinv (", ", (char **) field->choices);
  sh_reader_fail (reader,
                  g_strdup_printf (_ ("“%s” is “%s”, but must be one of: %s"), field->key, text, choices));
}

static void
read_text (ShReader *reader, const char *key, JsonNode *node, char **value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const GType type = json_node_get_value_type (node);

  g_free (*value);
  /* A revision or a constant formula is easily written without quotation marks. */
  if (type == G_TYPE_INT64 || type == G_TYPE_DOUBLE)
    *value = g_strdup (g_ascii_formatd (digits, sizeof digits, "%.15g", json_node_get_double (node)));
  else
    *value = g_strdup (sh_reader_text (reader, key, FALSE));
}

void
sh_reader_field (ShReader *reader, const ShField *field, gpointer item)
{
  const ShColumn column = { field->key, field->dimension, field->min, field->max };
  const ShColumn point[] = { { "y", field->dimension, field->min, field->max },
                             { "z", field->dimension, field->min, field->max } };
  JsonNode *node = sh_reader_take (reader, field->key, field->presence == SH_FIELD_REQUIRED);
  gpointer value = G_STRUCT_MEMBER_P (item, field->offset);
  gboolean spelt = FALSE;
  GError *error = NULL;

  if (node == NULL)
    return;
  if (field->given_offset != 0)
    G_STRUCT_MEMBER (gboolean, item, field->given_offset) = TRUE;
  if (field->type == SH_FIELD_NUMBER)
    read_number (node, &column, value, &spelt, &error);
  else if (field->type == SH_FIELD_POINT)
    read_row (node, point, 2, 2, value, &spelt, &error);
  else if (field->type == SH_FIELD_TEXT)
    read_text (reader, field->key, node, value);
  else if (field->type == SH_FIELD_CHOICE)
    read_choice (reader, field, value);
  else if (json_node_get_value_type (node) == G_TYPE_BOOLEAN)
    *(gboolean *) value = json_node_get_boolean (node);
  else
    sh_reader_fail (reader, g_strdup_printf (_ ("“%s” must be true or false"), field->key));
  conclude (reader, field->key, -1, spelt, error);
}

void
sh_reader_fields (ShReader *reader, const ShField *fields, gpointer item)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    sh_reader_field (reader, field, item);
}

void
sh_reader_child (ShReader *reader, const char *key, ShReadFunc read, gpointer data)
{
  JsonNode *node = sh_reader_take (reader, key, FALSE);

  if (node != NULL)
    sh_read_object (reader->reading, member_place (reader, key), node, read, data);
}

void
sh_reader_children (ShReader *reader, const char *key, gboolean required, guint max_items, ShReadFunc read,
                    gpointer data)
{
  JsonArray *list = take_list (reader, key, required, max_items);
  g_autofree char *place = member_place (reader, key);

  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++)
    sh_read_object (reader->reading, g_strdup_printf ("%s[%u]", place, i), json_array_get_element (list, i),
                    read, data);
}
