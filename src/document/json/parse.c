/* json-glib builds the tree, but its input is screened token by token first. Each screen has its reason:
 *
 *   encoding          json-glib takes only UTF-8 without a byte-order mark; Windows editors save otherwise
 *   nesting           it recurses, and version 1.6 has no limit: a file of brackets overflows the stack
 *   numbers           1.6 reads 010 as eight and 0x10 as sixteen, wraps long integers round, and lets 1e999
 *                     become infinite
 *   escapes           1.6 ends a text at \u0000, and a lone surrogate leaves it invalid UTF-8
 *   raw control codes 1.6 takes a tab within a text and 1.10 does not; escaped, it is the same to both
 *   other tokens      1.6 allows comments and single quotation marks, which other readers of the file refuse
 *   text at the end   it is passed over, so that one bracket too many would drop the rest of a document
 *   repeated keys     the last one wins, and the other value is lost without a word
 *
 * Its own messages are in terms of its tokens, so we give ours. */
#include "document/json/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_NESTING 64
/* Longer whole numbers overflow in json-glib. */
#define MAX_WHOLE_DIGITS 18

static char *
decode (const char *data, gsize length, GError **error)
{
  const gboolean little =
      length >= 2 && (memcmp (data, "\xff\xfe", 2) == 0 || (data[0] != 0 && data[1] == 0));
  const gboolean big = length >= 2 && (memcmp (data, "\xfe\xff", 2) == 0 || (data[0] == 0 && data[1] != 0));
  g_autofree char *converted = NULL;
  const char *end;

  if (little || big)
    {
      converted =
          g_convert (data, (gssize) length, "UTF-8", little ? "UTF-16LE" : "UTF-16BE", NULL, &length, NULL);
      data = converted;
    }
  if (data == NULL && (little || big || length > 0))
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                           _ ("The file is not valid UTF-16: it may be incomplete"));
      return NULL;
    }
  if (length > 0 && !g_utf8_validate_len (data, length, &end))
    {
      guint line = 1;

      for (const char *p = data; p < end; p++)
        line += *p == '\n';
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                   _ ("Line %u is not UTF-8 text. If this is a Sandhill document, save it as UTF-8."), line);
      return NULL;
    }
  if (length >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0)
    return g_strndup (data + 3, length - 3);
  return g_strndup (data != NULL ? data : "", length);
}

/* The screens return the fault, or NULL. */

static int
escaped_unit (const char *p)
{
  int unit = 0;

  if (p[0] != '\\' || p[1] != 'u')
    return -1;
  for (int i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (p[i]))
        return -1;
      unit = 16 * unit + g_ascii_xdigit_value (p[i]);
    }
  return unit;
}

/* 0 if the escape is not valid. */
static int
escape_length (const char *p)
{
  const int unit = escaped_unit (p);

  if (unit >= 0xd800 && unit < 0xdc00)
    return (escaped_unit (p + 6) & 0xfffc00) == 0xdc00 ? 12 : 0;
  if (unit >= 0)
    return unit == 0 || (unit & 0xfc00) == 0xdc00 ? 0 : 6;
  return p[1] != '\0' && strchr ("\"\\/bfnrt", p[1]) != NULL ? 2 : 0;
}

static const char *
screen_string (const char **text, GString *screened)
{
  const char *p = *text + 1;

  g_string_append_c (screened, '"');
  while (*p != '"')
    {
      const int length = *p == '\\' ? escape_length (p) : 1;

      if (*p == '\0')
        return _ ("The file ends unexpectedly: it is incomplete");
      if (*p == '\n')
        return _ ("A text has no closing quotation mark");
      if (length == 0)
        return _ ("A backslash starts no valid escape");
      if ((guchar) *p < ' ' || *p == '\x7f')
        g_string_append_printf (screened, "\\u%04x", (guint) *p);
      else
        g_string_append_len (screened, p, length);
      p += length;
    }
  g_string_append_c (screened, '"');
  *text = p + 1;
  return NULL;
}

static const char *
screen_number (const char **text, GString *screened)
{
  const char *digits = *text + (**text == '-');
  const gsize n_whole = strspn (digits, "0123456789");
  char *end;

  if (n_whole == 0 || (digits[0] == '0' && g_ascii_isalnum (digits[1]) && g_ascii_tolower (digits[1]) != 'e'))
    return _ ("A number is not written as JSON requires");
  if (!isfinite (g_ascii_strtod (digits, &end)))
    return _ ("A number is too large");
  g_string_append_len (screened, *text, end - *text);
  if (end == digits + n_whole && n_whole > MAX_WHOLE_DIGITS)
    g_string_append (screened, ".0");
  *text = end;
  return NULL;
}

static const char *
screen_token (const char **text, int *depth, GString *screened)
{
  static const char *const words[] = { "true", "false", "null" };
  const char *start = *text;

  if (*start == '-' || g_ascii_isdigit (*start))
    return screen_number (text, screened);
  if (*start == '"')
    return screen_string (text, screened);
  if (strchr ("{}[]:, \t\r\n", *start) != NULL)
    (*text)++;
  for (guint i = 0; *text == start && i < G_N_ELEMENTS (words); i++)
    if (g_str_has_prefix (start, words[i]))
      *text += strlen (words[i]);
  if (*text == start)
    return _ ("Unexpected character; texts need double quotation marks, and numbers a decimal point");
  g_string_append_len (screened, start, *text - start);
  *depth += (*start == '{' || *start == '[') - (*start == '}' || *start == ']');
  if (*start == ',' && strspn (*text + strspn (*text, " \t\r\n"), "]}") > 0)
    return _ ("A comma has nothing after it");
  return *depth > MAX_NESTING ? _ ("Lists and objects are nested too deeply") : NULL;
}

static void
set_fault (GError **error, guint line, const char *fault)
{
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Invalid JSON in line %u: %s"), line, fault);
}

static char *
screen (const char *text, GError **error)
{
  g_autoptr (GString) screened = g_string_new (NULL);
  const char *fault = NULL;
  gboolean closed = FALSE;
  guint line = 1;
  int depth = 0;

  while (*text != '\0' && fault == NULL)
    {
      const char first = *text;

      line += first == '\n';
      if (closed && !g_ascii_isspace (first))
        fault = _ ("There is more text after the end of the document");
      else
        fault = screen_token (&text, &depth, screened);
      closed |= depth <= 0 && !g_ascii_isspace (first);
    }
  if (fault == NULL && !closed)
    fault = depth > 0 ? _ ("The file ends unexpectedly: it is incomplete") : _ ("The file is empty");
  if (fault == NULL)
    return g_string_free (g_steal_pointer (&screened), FALSE);
  set_fault (error, line, fault);
  return NULL;
}

typedef struct
{
  GHashTable *sizes; /* of each object, after its last member */
  GError *repeat;
} Members;

/* A member that does not make its object grow has replaced another. */
static void
member_cb (JsonParser *parser, JsonObject *object, const char *key, Members *members)
{
  gpointer size = GUINT_TO_POINTER (json_object_get_size (object));

  if (members->repeat == NULL && g_hash_table_lookup (members->sizes, object) == size)
    {
      g_autofree char *fault = g_strdup_printf (_ ("The key “%s” is given twice"), key);

      set_fault (&members->repeat, json_parser_get_current_line (parser), fault);
    }
  g_hash_table_insert (members->sizes, object, size);
}

static void
error_cb (JsonParser *parser, gpointer error, guint *line)
{
  *line = json_parser_get_current_line (parser);
}

JsonNode *
sh_json_parse (const char *data, gsize length, GError **error)
{
  g_autofree char *text = decode (data, length, error);
  g_autofree char *screened = text != NULL ? screen (text, error) : NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GHashTable) sizes = g_hash_table_new (NULL, NULL);
  Members members = { sizes };
  guint line = 1;

  if (screened == NULL)
    return NULL;
  g_signal_connect (parser, "object-member", G_CALLBACK (member_cb), &members);
  g_signal_connect (parser, "error", G_CALLBACK (error_cb), &line);
  if (!json_parser_load_from_data (parser, screened, -1, NULL) && members.repeat == NULL)
    set_fault (error, line, _ ("A comma, colon or bracket is missing or out of place"));
  else if (members.repeat != NULL)
    g_propagate_error (error, members.repeat);
  else
    return json_node_copy (json_parser_get_root (parser));
  return NULL;
}
