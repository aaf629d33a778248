#include "app/editor/logic/typed.h"

#include "app/editor/logic/grid.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
parse_halves (const char *text, const char *separator, const ShUnits *units, ShDimension second,
              ShPoint *pair, GError **error)
{
  g_autofree char *first = g_strndup (text, separator - text);

  return sh_units_parse (units, SH_DIM_LENGTH, first, &pair->y, error)
         && sh_units_parse (units, second, g_utf8_next_char (separator), &pair->z, error);
}

/* In "20 -5" the minus clings to the second number, unlike in "20 - 5". "100 200" is two numbers here, and
 * not one with its thousands set off; "1 1/2" is one. */
static gboolean
is_parting_space (const char *c)
{
  if (c[1] == '-')
    return g_ascii_isdigit (c[2]);
  return g_ascii_isdigit (c[-1]) && g_ascii_isdigit (c[1]) && c[1 + strspn (c + 1, "0123456789")] != '/';
}
static const char *
find_separator (const char *text)
{
  const char *found = strchr (text, ';');

  if (found == NULL)
    found = strstr (text, ", ");
  for (const char *c = text; found == NULL && *c != '\0'; c++)
    if ((*c == 'x' && c[1] != 'p') || (c > text && *c == ' ' && is_parting_space (c)))
      found = c;
  return found;
}

/* Tries each of the MARKS in turn as the separator. Returns the last that will do, or NULL; EARLIER
 * receives another, if there is one. */
static const char *
parse_loose_pair (const char *text, const char *marks, const ShUnits *units, ShPoint *pair,
                  const char **earlier)
{
  const char *found = NULL;
  ShPoint reading;

  for (const char *c = strpbrk (text, marks); c != NULL; c = strpbrk (c + 1, marks))
    if (parse_halves (text, c, units, SH_DIM_LENGTH, &reading, NULL))
      {
        *earlier = found;
        *pair = reading;
        found = c;
      }
  return found;
}

/* TEXT as it can be typed beyond doubt, with a separator at COMMA unless that is NULL. */
static char *
spell_out (const char *text, const char *comma)
{
  char *spelt =
      comma != NULL ? g_strdup_printf ("%.*s; %s", (int) (comma - text), text, comma + 1) : g_strdup (text);

  return g_strdelimit (spelt, ",", '.');
}

static gboolean
refuse_readings (const char *text, const char *first_comma, const char *second_comma, GError **error)
{
  g_autofree char *first = spell_out (text, first_comma), *second = spell_out (text, second_comma);

  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The comma can be read in two ways. Type “%s” or “%s”."),
               first, second);
  return FALSE;
}

static gboolean
parse_polar (const char *text, const ShUnits *units, ShTyped *typed, GError **error)
{
  ShPoint polar;

  if (!parse_halves (text, strchr (text, '<'), units, SH_DIM_ANGLE, &polar, error))
    return FALSE;
  typed->kind = SH_TYPED_OFFSET;
  typed->pair = sh_scale (sh_tidy_point (sh_direction (sh_radians (polar.z))), polar.y);
  return TRUE;
}

gboolean
sh_typed_parse (const char *text, const ShUnits *units, ShExpected expected, ShTyped *typed, GError **error)
{
  const gboolean is_relative = text[0] == '@';
  const gboolean length_would_do = expected != SH_EXPECT_PAIR && !is_relative;
  const char *separator, *earlier = NULL;

  if (text[0] == 't' && !g_ascii_isalpha (text[1]))
    {
      typed->kind = SH_TYPED_SIZE;
      return sh_units_parse (units, SH_DIM_LENGTH, text + 1 + strspn (text + 1, " ="), &typed->length, error);
    }
  text += is_relative;
  if (strchr (text, '<') != NULL)
    return parse_polar (text, units, typed, error);

  typed->kind = is_relative ? SH_TYPED_OFFSET : SH_TYPED_PAIR;
  separator = find_separator (text);
  if (separator != NULL)
    return parse_halves (text, separator, units, SH_DIM_LENGTH, &typed->pair, error);

  separator = parse_loose_pair (text, ",", units, &typed->pair, &earlier);
  if (length_would_do && sh_units_parse (units, SH_DIM_LENGTH, text, &typed->length, NULL)
      && typed->length != 0)
    {
      typed->kind = SH_TYPED_LENGTH;
      return separator == NULL || expected == SH_EXPECT_LENGTH
             || refuse_readings (text, NULL, separator, error);
    }
  if (parse_loose_pair (text, " ", units, &typed->pair, &earlier) != NULL)
    return TRUE;
  if (separator != NULL)
    return earlier == NULL || refuse_readings (text - is_relative, earlier, separator, error);
  if (sh_units_parse (units, SH_DIM_LENGTH, text, &typed->length, error))
    g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                         length_would_do ? _ ("The length must not be zero.")
                                         : _ ("Two numbers are needed here, such as 20; 30."));
  return FALSE;
}
