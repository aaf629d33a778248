#include "document/shapes/designation.h"

#include "document/spelling.h"

#include <math.h>
#include <string.h>

/* Inch sizes are written both as fractions and as rounded decimals: 5/16 and .313. */
#define SAME_SIZE 6e-4

static double
scan_decimal (const char **text)
{
  g_autofree char *digits = g_strndup (*text, strspn (*text, "0123456789.,"));

  *text += strlen (digits);
  return g_ascii_strtod (g_strdelimit (digits, ",", '.'), NULL);
}

/* "8", "6.3", "3/8", "1-1/2" or "1 1/2". */
static double
scan_size (const char **text)
{
  double size = scan_decimal (text);

  if (**text == '/' && g_ascii_isdigit ((*text)[1]))
    {
      (*text)++;
      return size / scan_decimal (text);
    }
  if ((**text == '-' || **text == ' ') && g_ascii_isdigit ((*text)[1]))
    {
      const char *p = *text + 1;
      const double top = scan_decimal (&p);

      if (*p++ == '/' && g_ascii_isdigit (*p))
        {
          size += top / scan_decimal (&p);
          *text = p;
        }
    }
  return size;
}

static void
use_usual_form (ShDesignation *name)
{
  static const char *const synonyms[][2] = {
    { "INP", "IPN" }, { "UNP", "UPN" }, { "IPB", "HEB" }, { "IPBL", "HEA" }, { "IPBV", "HEM" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (synonyms); i++)
    if (g_str_equal (name->letters, synonyms[i][0]))
      g_strlcpy (name->letters, synonyms[i][1], sizeof name->letters);
  if (g_str_equal (name->letters, "RHS") && name->n_sizes == 3 && name->sizes[0] == name->sizes[1])
    name->letters[0] = 'S';
}

ShDesignation
sh_designation_parse (const char *text)
{
  ShDesignation name = { "" };
  gsize n_letters = 0;

  while (*text != '\0' && name.n_sizes >= 0)
    if (g_ascii_isdigit (*text) || (*text == '.' && g_ascii_isdigit (text[1])))
      {
        if (name.n_sizes == SH_MAX_SIZES)
          name.n_sizes = -1;
        else
          name.sizes[name.n_sizes++] = scan_size (&text);
      }
    else
      {
        const char letter = g_ascii_toupper (*text++);

        if (g_ascii_isalpha (letter) && letter != 'X' && n_letters + 1 < sizeof name.letters)
          name.letters[n_letters++] = letter;
      }
  use_usual_form (&name);
  return name;
}

/* "L 50x5" is short for "L 50x50x5". */
static ShDesignation
in_full (ShDesignation name)
{
  if (name.n_sizes == 2 && (g_str_equal (name.letters, "L") || g_str_equal (name.letters, "SHS")))
    {
      name.sizes[name.n_sizes++] = name.sizes[1];
      name.sizes[1] = name.sizes[0];
    }
  return name;
}

double
sh_designation_distance (const ShDesignation *a, const ShDesignation *b)
{
  ShDesignation first = in_full (*a);
  const ShDesignation second = in_full (*b);
  double distance = 2 * ABS (first.n_sizes - second.n_sizes);

  /* With its shorter side first it is the profile turned over: near, but not the same. */
  if (first.n_sizes == 3 && first.sizes[0] < first.sizes[1])
    {
      first.sizes[0] = a->sizes[1];
      first.sizes[1] = a->sizes[0];
      distance += SAME_SIZE;
    }
  if (!g_str_equal (a->letters, b->letters))
    distance += sh_spelling_distance (a->letters, b->letters);
  for (int i = 0; i < MIN (first.n_sizes, second.n_sizes); i++)
    {
      const double x = first.sizes[i], y = second.sizes[i];

      if (!(fabs (x - y) <= SAME_SIZE))
        distance += isfinite (x + y) ? fabs (x - y) / (x + y) : 1;
    }
  return distance;
}

static gboolean
digits_start_with (double size, double typed)
{
  char all[G_ASCII_DTOSTR_BUF_SIZE], start[G_ASCII_DTOSTR_BUF_SIZE];

  return g_str_has_prefix (g_ascii_formatd (all, sizeof all, "%g", size),
                           g_ascii_formatd (start, sizeof start, "%g", typed));
}

gboolean
sh_designation_starts_with (const ShDesignation *name, const ShDesignation *typed)
{
  if (!g_str_has_prefix (name->letters, typed->letters) || typed->n_sizes < 0
      || typed->n_sizes > name->n_sizes)
    return FALSE;
  for (int i = 0; i < typed->n_sizes; i++)
    if (!(fabs (name->sizes[i] - typed->sizes[i]) <= SAME_SIZE)
        && (i + 1 < typed->n_sizes || !digits_start_with (name->sizes[i], typed->sizes[i])))
      return FALSE;
  return TRUE;
}
