#include "document/export/writable-text.h"

char *
sh_writable_text (const char *text, gboolean keep_lines)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *writable = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      const gunichar c = g_utf8_get_char (p);

      if ((c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe)
        g_string_append_unichar (writable, 0xfffd);
      else
        g_string_append_unichar (writable,
                                 g_ascii_iscntrl (*p) && !(keep_lines && (c == '\n' || c == '\t')) ? ' ' : c);
    }
  return g_string_free (writable, FALSE);
}
