/* json-glib's generator prints 0.1 with seventeen digits, and each coordinate on a line of its own. */
#include "document/json/text.h"
#include "document/units/numbers.h"

#include <math.h>

/* A list or object that is no longer than this, and has no object in it, stays on one line. */
#define ONE_LINE 96

static void
print_number (GString *out, double number)
{
  sh_append_number (out, isfinite (number) ? number : 0);
}

static void
print_string (GString *out, const char *text)
{
  g_string_append_c (out, '"');
  for (const char *p = text; *p != '\0'; p++)
    if (*p == '"' || *p == '\\')
      g_string_append_printf (out, "\\%c", *p);
    else if (*p == '\n')
      g_string_append (out, "\\n");
    else if ((guchar) *p < ' ')
      g_string_append_printf (out, "\\u%04x", (guint) *p);
    else
      g_string_append_c (out, *p);
  g_string_append_c (out, '"');
}

static void
print_scalar (GString *out, JsonNode *node)
{
  const GType type = json_node_get_value_type (node);

  if (type == G_TYPE_STRING)
    print_string (out, json_node_get_string (node));
  else if (type == G_TYPE_DOUBLE)
    print_number (out, json_node_get_double (node));
  else if (type == G_TYPE_INT64)
    g_string_append_printf (out, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (type == G_TYPE_BOOLEAN)
    g_string_append (out, json_node_get_boolean (node) ? "true" : "false");
  else
    g_string_append (out, "null");
}

static void print_node (GString *out, JsonNode *node, int depth);

static void
start_line (GString *out, int depth)
{
  g_string_append_printf (out, "\n%*s", 2 * depth, "");
}

/* KEYS is NULL for a list. Gives up, with FALSE, on what does not fit ON_ONE_LINE. */
static gboolean
print_items (GString *out, GList *keys, GList *values, int depth, gboolean on_one_line)
{
  const gboolean is_object = keys != NULL;
  const gsize start = out->len;

  g_string_append_c (out, is_object ? '{' : '[');
  for (GList *value = values; value != NULL; value = value->next, keys = g_list_next (keys))
    {
      if (on_one_line && (JSON_NODE_HOLDS_OBJECT (value->data) || out->len - start > ONE_LINE))
        return FALSE;
      if (value != values)
        g_string_append_c (out, ',');
      if (!on_one_line)
        start_line (out, depth + 1);
      else if (is_object || value != values)
        g_string_append_c (out, ' ');
      if (keys != NULL)
        {
          print_string (out, keys->data);
          g_string_append (out, ": ");
        }
      print_node (out, value->data, on_one_line ? -1 : depth + 1);
    }
  if (!on_one_line)
    start_line (out, depth);
  g_string_append (out, !is_object ? "]" : on_one_line ? " }" : "}");
  return !on_one_line || out->len - start <= ONE_LINE;
}

/* A negative DEPTH is within a trial on one line, which a failure here spoils by its length. */
static void
print_container (GString *out, GList *keys, GList *values, int depth)
{
  const gsize start = out->len;

  if (depth != 0 && print_items (out, keys, values, depth, TRUE))
    return;
  if (depth < 0)
    g_string_append_printf (out, "%*s", ONE_LINE, "");
  else
    print_items (g_string_truncate (out, start), keys, values, depth, FALSE);
}

static void
print_object (GString *out, JsonObject *object, int depth)
{
  g_autoptr (GList) keys = json_object_get_members (object);
  g_autoptr (GList) values = json_object_get_values (object);

  if (keys == NULL)
    g_string_append (out, "{}");
  else
    print_container (out, keys, values, depth);
}

static void
print_node (GString *out, JsonNode *node, int depth)
{
  if (JSON_NODE_HOLDS_OBJECT (node))
    print_object (out, json_node_get_object (node), depth);
  else if (JSON_NODE_HOLDS_ARRAY (node))
    {
      g_autoptr (GList) values = json_array_get_elements (json_node_get_array (node));

      print_container (out, NULL, values, depth);
    }
  else
    print_scalar (out, node);
}

char *
sh_json_print (JsonObject *object)
{
  GString *out = g_string_new (NULL);

  print_object (out, object, 0);
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}
