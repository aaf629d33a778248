#include "document/import/dxf-tags.h"

#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

#define SENTINEL "AutoCAD Binary DXF\r\n\x1a"
#define COMMENT 999

typedef enum
{
  TYPE_TEXT,
  TYPE_BYTE,
  TYPE_INT16,
  TYPE_INT32,
  TYPE_INT64,
  TYPE_DOUBLE,
  TYPE_CHUNK,
} Type;

static Type
type_of (int code)
{
  static const struct
  {
    int last;
    Type type;
  } ranges[] = {
    { 9, TYPE_TEXT },     { 59, TYPE_DOUBLE },   { 89, TYPE_INT16 },   { 99, TYPE_INT32 },
    { 109, TYPE_TEXT },   { 159, TYPE_DOUBLE },  { 169, TYPE_INT64 },  { 209, TYPE_INT16 },
    { 269, TYPE_DOUBLE }, { 289, TYPE_INT16 },   { 299, TYPE_BYTE },   { 309, TYPE_TEXT },
    { 319, TYPE_CHUNK },  { 369, TYPE_TEXT },    { 389, TYPE_INT16 },  { 399, TYPE_TEXT },
    { 409, TYPE_INT16 },  { 419, TYPE_TEXT },    { 429, TYPE_INT32 },  { 439, TYPE_TEXT },
    { 459, TYPE_INT32 },  { 469, TYPE_DOUBLE },  { 1003, TYPE_TEXT },  { 1004, TYPE_CHUNK },
    { 1009, TYPE_TEXT },  { 1059, TYPE_DOUBLE }, { 1070, TYPE_INT16 }, { 1071, TYPE_INT32 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (code <= ranges[i].last)
      return ranges[i].type;
  return TYPE_TEXT;
}

/* The header names it as, for one, ANSI_1250. */
static char *
find_code_page (const char *data, gsize length)
{
  for (gsize i = 0; i + 10 < MIN (length, 4096); i++)
    if (g_ascii_strncasecmp (data + i, "ANSI_", 5) == 0 && g_ascii_isdigit (data[i + 5]))
      return g_strdup_printf ("CP%.*s", g_ascii_isdigit (data[i + 8]) ? 4 : 3, data + i + 5);
  return NULL;
}

/* Keeps TEXT, with its \U+0105 escapes turned into characters. */
static const char *
keep_text (GStringChunk *strings, const char *text)
{
  if (strchr (text, '\\') == NULL)
    return g_string_chunk_insert (strings, text);

  g_autoptr (GString) plain = g_string_new (NULL);

  for (; *text != '\0'; text++)
    {
      const gboolean is_escape =
          g_str_has_prefix (text, "\\U+") && strspn (text + 3, "0123456789abcdefABCDEF") >= 4;
      gunichar c = 0;

      for (int i = 3; i < 7 && is_escape; i++)
        c = 16 * c + g_ascii_xdigit_value (text[i]);
      if (c != 0 && g_unichar_validate (c))
        {
          g_string_append_unichar (plain, c);
          text += 6;
        }
      else
        g_string_append_c (plain, *text);
    }
  return g_string_chunk_insert (strings, plain->str);
}

/* Comments and the data of applications are of no use here. Returns FALSE at the end of the file. */
static gboolean
add_tag (GArray *tags, ShTag tag)
{
  if (tag.code >= 0 && tag.code < COMMENT && type_of (tag.code) != TYPE_CHUNK)
    g_array_append_val (tags, tag);
  return tag.code != 0 || g_ascii_strcasecmp (tag.text, "EOF") != 0;
}

static char *
next_line (char **text)
{
  char *line = *text, *end = line + strcspn (line, "\n");

  *text = end + (*end == '\n');
  *end = '\0';
  return g_strstrip (line);
}

static double
parse_number (char *text)
{
  char *end;
  /* Some programs write the locale's decimal comma. */
  const double number = g_ascii_strtod (g_strdelimit (text, ",", '.'), &end);

  return end > text && *end == '\0' ? number : NAN;
}

static void
read_text (ShDrawing *drawing, char *text, GArray *tags, GStringChunk *strings)
{
  for (int line = 1; *text != '\0'; line++)
    {
      const char *code = next_line (&text);
      gint64 number;

      if (*code == '\0')
        continue;
      if (!g_ascii_string_to_signed (code, 10, -5, 9999, &number, NULL))
        {
          g_autofree char *excerpt = sh_text_excerpt (code);

          sh_drawing_fail (drawing, SH_ERROR_INPUT,
                           _ ("Line %d: the DXF file is damaged; “%s” is not a group code."), line, excerpt);
          return;
        }

      char *value = next_line (&text);
      ShTag tag = { number, ++line };

      if (type_of (tag.code) == TYPE_TEXT)
        tag.text = keep_text (strings, value);
      else
        tag.number = parse_number (value);
      if (!add_tag (tags, tag))
        return;
    }
}

static guint64
little_endian (const char *data, gsize size)
{
  guint64 value = 0;

  while (size-- > 0)
    value = value << 8 | (guchar) data[size];
  return value;
}

static double
binary_number (const char *data, Type type, gsize size)
{
  const union
  {
    guint64 bits;
    double real;
  } value = { little_endian (data, size) };

  if (type == TYPE_DOUBLE)
    return value.real;
  return type == TYPE_INT16 ? (gint16) value.bits : (gint32) value.bits;
}

/* A file that breaks off simply ends early; the caller misses the end of its entities. */
static void
read_binary (const char *data, gsize length, const char *code_page, GArray *tags, GStringChunk *strings)
{
  static const gsize sizes[] = {
    [TYPE_BYTE] = 1, [TYPE_INT16] = 2, [TYPE_INT32] = 4, [TYPE_INT64] = 8, [TYPE_DOUBLE] = 8
  };
  /* Up to R12 a group code is one byte, or 255 and two more. */
  const gboolean has_short_codes = length > sizeof SENTINEL + 1 && data[sizeof SENTINEL + 1] != 0;

  for (gsize at = sizeof SENTINEL; at + 3 < length;)
    {
      const gsize code_size = has_short_codes && data[at] != '\xff' ? 1 : 2;

      at += has_short_codes && code_size == 2;

      at += code_size;

      ShTag tag = { little_endian (data + at - code_size, code_size), at };
      const Type type = type_of (tag.code);
      const gsize size = type == TYPE_TEXT    ? strnlen (data + at, length - at) + 1
                         : type == TYPE_CHUNK ? 1u + (guchar) data[at]
                                              : sizes[type];

      if (at + size > length)
        return;
      if (type == TYPE_TEXT)
        {
          g_autofree char *text = sh_text_decode (data + at, size - 1, code_page);

          tag.text = keep_text (strings, text ? text : "");
        }
      else if (type != TYPE_CHUNK)
        tag.number = binary_number (data + at, type, size);
      at += size;
      if (!add_tag (tags, tag))
        return;
    }
}

GArray *
sh_dxf_tags_read (ShDrawing *drawing, GBytes *bytes, GStringChunk *strings)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);
  g_autofree char *code_page = find_code_page (data, length);
  GArray *tags = g_array_new (FALSE, FALSE, sizeof (ShTag));

  if (length >= sizeof SENTINEL && memcmp (data, SENTINEL, sizeof SENTINEL) == 0)
    {
      read_binary (data, length, code_page, tags, strings);
      return tags;
    }

  g_autofree char *text = sh_text_decode (data, length, code_page);

  if (text != NULL)
    read_text (drawing, text, tags, strings);
  return tags;
}

const ShTag *
sh_tags_find (ShTags tags, int code)
{
  while (tags.first < tags.end && tags.first->code != code)
    tags.first++;
  return tags.first;
}

gboolean
sh_tags_next (ShTags *rest, int code, ShTags *run)
{
  const ShTag *first = sh_tags_find (*rest, code);

  if (first == rest->end)
    return FALSE;
  rest->first = first + 1;
  rest->first = sh_tags_find (*rest, code);
  *run = (ShTags){ first, rest->first, rest->drawing };
  return TRUE;
}

double
sh_tag_number (ShTags tags, const ShTag *tag)
{
  if (isfinite (tag->number))
    return tag->number;
  sh_drawing_fail (tags.drawing, SH_ERROR_INPUT,
                   _ ("Line %d: the DXF file is damaged; a number was expected."), tag->line);
  return 0;
}

double
sh_tags_number (ShTags tags, int code, double fallback)
{
  const ShTag *tag = sh_tags_find (tags, code);

  return tag < tags.end ? sh_tag_number (tags, tag) : fallback;
}

int
sh_tags_int (ShTags tags, int code)
{
  const double number = sh_tags_number (tags, code, 0);

  return (int) CLAMP (number, -1e9, 1e9);
}

ShPoint
sh_tags_point (ShTags tags, int code)
{
  return sh_point (sh_tags_number (tags, code, 0), sh_tags_number (tags, code + 10, 0));
}

const char *
sh_tags_text (ShTags tags, int code)
{
  const ShTag *tag = sh_tags_find (tags, code);

  return tag < tags.end ? tag->text : "";
}

gboolean
sh_tags_is (ShTags tags, const char *text)
{
  return g_ascii_strcasecmp (tags.first->text, text) == 0;
}
