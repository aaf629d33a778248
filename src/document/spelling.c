#include "document/spelling.h"

#include <glib/gi18n.h>
#include <string.h>

/* Longer names are compared by their beginnings. */
#define MAX_LETTERS 32

static gboolean
same_letter (char a, char b)
{
  return g_ascii_tolower (a) == g_ascii_tolower (b);
}

int
sh_spelling_distance (const char *a, const char *b)
{
  const int m = (int) strnlen (a, MAX_LETTERS), n = (int) strnlen (b, MAX_LETTERS);
  int d[MAX_LETTERS + 1][MAX_LETTERS + 1] = { { 0 } };

  for (int i = 0; i <= m; i++)
    for (int j = 0; j <= n; j++)
      {
        if (i == 0 || j == 0)
          {
            d[i][j] = i + j;
            continue;
          }
        d[i][j] =
            MIN (MIN (d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + !same_letter (a[i - 1], b[j - 1]));
        if (i > 1 && j > 1 && same_letter (a[i - 1], b[j - 2]) && same_letter (a[i - 2], b[j - 1]))
          d[i][j] = MIN (d[i][j], d[i - 2][j - 2] + 1);
      }
  return d[m][n];
}

const char *
sh_spelling_nearest (const char *word, const GPtrArray *names)
{
  const char *nearest = NULL;
  int least = ((int) strnlen (word, MAX_LETTERS) + 1) / 3 + 1;

  for (guint i = 0; i < names->len; i++)
    {
      const int distance = sh_spelling_distance (word, names->pdata[i]);

      if (distance < least)
        {
          least = distance;
          nearest = names->pdata[i];
        }
    }
  return nearest;
}

char *
sh_spelling_suggest (char *message, const char *suggestion)
{
  g_autofree char *taken = message;

  if (suggestion == NULL)
    return g_steal_pointer (&taken);
  /* Translators: the first string is a message, without its full stop. */
  return g_strdup_printf (_ ("%s. Did you mean “%s”?"), message, suggestion);
}
