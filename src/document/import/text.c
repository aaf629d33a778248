#include "document/import/text.h"

#include <string.h>

#define EXCERPT_LENGTH 40
#define END_OF_DOS_FILE '\x1a'

/* With no byte-order mark, the zero bytes of ASCII characters give a wide encoding away. */
static const char *
wide_encoding (const guchar *data, gsize length)
{
  const gsize sample = MIN (length, 1024) / 4 * 4;
  gsize zeros[4] = { 0 };

  for (gsize i = 0; i < sample; i++)
    zeros[i % 4] += data[i] == 0;
  if (sample == 0)
    return NULL;
  if (zeros[1] > sample / 8 && zeros[2] > sample / 8)
    return zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE";
  if ((data[0] == 0xff && data[1] == 0xfe) || zeros[1] + zeros[3] > sample / 4)
    return "UTF-16LE";
  if ((data[0] == 0xfe && data[1] == 0xff) || zeros[0] + zeros[2] > sample / 4)
    return "UTF-16BE";
  return NULL;
}

static char *
to_utf8 (const char *data, gsize length, const char *code_page)
{
  const char *wide = wide_encoding ((const guchar *) data, length);
  char *text;

  if (wide != NULL)
    return g_convert (data, length, "UTF-8", wide, NULL, NULL, NULL);
  while (length > 0 && data[length - 1] == '\0')
    length--;
  if (length >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0)
    return to_utf8 (data + 3, length - 3, code_page);
  if (length == 0)
    return g_strdup ("");
  if (memchr (data, 0, length) != NULL)
    return NULL;
  if (g_utf8_validate_len (data, length, NULL))
    return g_strndup (data, length);
  text = g_convert (data, length, "UTF-8", code_page ? code_page : "CP1252", NULL, NULL, NULL);
  return text ? text : g_convert (data, length, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

char *
sh_text_decode (const char *data, gsize length, const char *code_page)
{
  char *text = to_utf8 (data, length, code_page), *out = text;

  if (text == NULL)
    return NULL;
  for (const char *in = text; *in != '\0' && *in != END_OF_DOS_FILE; in++)
    if (in[0] == '\xef' && in[1] == '\xbb' && in[2] == '\xbf')
      in += 2;
    else if (*in != '\r')
      *out++ = *in;
    /* A text-mode copy of a Windows file ends its lines in two returns and a line feed. */
    else if (in[1] != '\n' && !(in[1] == '\r' && in[2] == '\n'))
      *out++ = '\n';
  *out = '\0';
  return text;
}

char *
sh_text_excerpt (const char *text)
{
  if (g_utf8_strlen (text, -1) <= EXCERPT_LENGTH)
    return g_strdup (text);

  g_autofree char *start = g_utf8_substring (text, 0, EXCERPT_LENGTH);

  return g_strconcat (start, "…", NULL);
}

void
sh_note (GPtrArray *notes, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  char *note = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  if (notes == NULL || g_ptr_array_find_with_equal_func (notes, note, g_str_equal, NULL))
    g_free (note);
  else
    g_ptr_array_add (notes, note);
}
