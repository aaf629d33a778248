#include "document/import/table.h"

#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_NUMBER_LENGTH 80
/* Enough rows to tell the separator by. */
#define SAMPLE_ROWS 400

/* A number in ASCII, with the marks still in it and the digit-group spaces gone. */
typedef struct
{
  char text[MAX_NUMBER_LENGTH + 1];
  char decimal_mark; /* as far as the number itself shows */
  char unclear_mark; /* the mark of "1,234", which could be either kind */
} Spelling;

static gboolean
has_three_digits (const char *text)
{
  return strspn (text, "0123456789") == 3;
}

static gboolean
transliterate (const char *cell, char *out)
{
  const char *start = out;

  for (const char *in = cell; *in != '\0'; in = g_utf8_next_char (in))
    {
      const gunichar c = g_utf8_get_char (in);
      const gboolean is_gap = g_unichar_isspace (c) || c == '\'' || c == 0x2019;

      if (out - start >= MAX_NUMBER_LENGTH)
        return FALSE;
      if (c == 0x2212 || c == 0x2013 || c == 0x2010 || c == 0x2011)
        *out++ = '-';
      else if (g_unichar_isdigit (c))
        *out++ = '0' + g_unichar_digit_value (c);
      else if (c < 128 && strchr ("+-.,eEdD", c))
        *out++ = g_ascii_isalpha (c) ? 'e' : c;
      else if (c == '\'' && in == cell)
        continue; /* a spreadsheet's mark for a number kept as text */
      else if (!is_gap || out == start || !g_ascii_isdigit (out[-1])
               || !has_three_digits (g_utf8_next_char (in)) || memchr (start, '.', out - start)
               || memchr (start, ',', out - start))
        return FALSE;
    }
  *out = '\0';
  return TRUE;
}

static gboolean
spell (const char *cell, Spelling *spelling)
{
  const char *last = NULL;
  int n_groups = 0;

  spelling->decimal_mark = spelling->unclear_mark = 0;
  if (!transliterate (cell, spelling->text))
    return FALSE;

  const char *digits = spelling->text + (spelling->text[0] == '-' || spelling->text[0] == '+');
  const gsize leading = strspn (digits, "0123456789");
  const gboolean may_be_grouped = leading >= 1 && leading <= 3 && digits[0] != '0';
  const char *end = digits + strspn (digits, "0123456789.,");

  for (const char *c = digits; c < end; c++)
    if (!g_ascii_isdigit (*c))
      {
        if (last != NULL && (!may_be_grouped || *last != digits[leading] || !has_three_digits (last + 1)))
          return FALSE;
        n_groups += last != NULL;
        last = c;
      }
  if (end - digits == (last != NULL))
    return FALSE;
  if (n_groups > 0 && *last == digits[leading])
    {
      if (!has_three_digits (last + 1))
        return FALSE;
      spelling->decimal_mark = *last == '.' ? ',' : '.';
    }
  else if (last != NULL && n_groups == 0 && may_be_grouped && has_three_digits (last + 1) && *end == '\0')
    spelling->unclear_mark = *last;
  else if (last != NULL)
    spelling->decimal_mark = *last;
  if (*end != 'e')
    return *end == '\0';
  end += 1 + (end[1] == '-' || end[1] == '+');
  return *end != '\0' && end[strspn (end, "0123456789")] == '\0';
}

gboolean
sh_table_is_number (const char *cell)
{
  Spelling spelling;

  return spell (cell, &spelling);
}

static double
value_of (const Spelling *spelling, char decimal_mark)
{
  char plain[MAX_NUMBER_LENGTH + 1], *out = plain;

  for (const char *in = spelling->text; *in != '\0'; in++)
    if (*in == decimal_mark)
      *out++ = '.';
    else if (*in != '.' && *in != ',')
      *out++ = *in;
  *out = '\0';
  return g_ascii_strtod (plain, NULL);
}

gboolean
sh_table_number (const ShTable *table, const ShTableRow *row, int column, double *value, GError **error)
{
  const char *cell = sh_table_cell (row, column);
  Spelling spelling;

  if (spell (cell, &spelling))
    {
      if (spelling.unclear_mark == ',' && table->decimal_mark == 0)
        {
          g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("Line %d: the comma in “%s” may mark decimals or thousands. Write the number with "
                          "a decimal point, or with no separator."),
                       row->line, cell);
          return FALSE;
        }
      *value = value_of (&spelling, spelling.decimal_mark ? spelling.decimal_mark
                                    : table->decimal_mark ? table->decimal_mark
                                                          : '.');
      if (isfinite (*value))
        return TRUE;
    }

  g_autofree char *excerpt = sh_text_excerpt (cell);

  if (*cell == '\0')
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d: the number in column %d is missing."),
                 row->line, column + 1);
  else
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d: “%s” is not a number."), row->line, excerpt);
  return FALSE;
}

const char *
sh_table_cell (const ShTableRow *row, int column)
{
  return column >= 0 && column < row->n_cells ? row->cells[column] : "";
}

static gboolean
is_blank (const char *text)
{
  const gunichar c = g_utf8_get_char (text);

  return g_unichar_isspace (c) || c == 0x200b || c == 0xfeff;
}

static char *
trimmed (const char *start, const char *end)
{
  while (start < end && is_blank (start))
    start = g_utf8_next_char (start);
  while (start < end && is_blank (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  return g_strndup (start, end - start);
}

/* The length of the separator at TEXT, or 0. */
static gsize
separator_at (const char *text, const char *separator)
{
  if (separator[0] == ' ')
    return strspn (text, " \t");
  return text[0] == separator[0] && g_str_has_prefix (text, separator) ? strlen (separator) : 0;
}

/* Past the closing quote of the cell that starts at TEXT; NULL if it is not quoted. */
static const char *
read_quoted (const char *text, GString *cell)
{
  if (*text != '"')
    return NULL;
  for (text++; *text != '\0'; text++)
    if (*text == '"' && *++text != '"')
      return text;
    else
      g_string_append_c (cell, *text);
  return NULL;
}

/* Reads up to the end of the row, and returns that. */
static const char *
read_cells (const char *text, const char *separator, GPtrArray *cells)
{
  g_autoptr (GString) cell = g_string_new (NULL);

  if (separator[0] == ' ')
    text += separator_at (text, separator);
  for (;;)
    {
      const char *after_quote = read_quoted (text + strspn (text, " "), g_string_truncate (cell, 0));

      if (after_quote != NULL)
        text = after_quote;
      else
        g_string_truncate (cell, 0);
      for (; *text != '\0' && *text != '\n' && separator_at (text, separator) == 0; text++)
        g_string_append_c (cell, *text);
      g_ptr_array_add (cells, trimmed (cell->str, cell->str + cell->len));
      if (*text == '\0' || *text == '\n')
        return text;
      text += separator_at (text, separator);
    }
}

static gboolean
is_comment (const char *line)
{
  line += strspn (line, " \t");
  if (line[0] == '#')
    {
      /* Neither a spreadsheet's error value, such as #REF!, nor the heading of a column of row numbers. */
      const gsize word = strspn (line + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");

      return !g_str_has_prefix (line, "#N/A")
             && (line[1 + word] == '\0' || !strchr (word > 0 ? "!?" : ",;|", line[1 + word]));
    }
  return line[0] == '%' || g_str_has_prefix (line, "//") || g_str_has_prefix (line, "sep=");
}

static ShTable *
split (const char *text, const char *separator, int max_rows)
{
  GArray *rows = g_array_sized_new (FALSE, FALSE, sizeof (ShTableRow), 1);
  ShTable *table = g_new0 (ShTable, 1);

  for (int line = 1; *text != '\0' && (int) rows->len < max_rows; text += *text == '\n', line++)
    {
      if (is_comment (text))
        {
          text += strcspn (text, "\n");
          continue;
        }

      GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
      const char *end = read_cells (text, separator, cells);

      while (cells->len > 0 && *(char *) cells->pdata[cells->len - 1] == '\0')
        g_ptr_array_set_size (cells, cells->len - 1);

      ShTableRow row = { line, cells->len };

      row.cells = (char **) g_ptr_array_free (cells, FALSE);
      g_array_append_val (rows, row);
      for (; text < end; text++)
        line += *text == '\n';
    }
  table->n_rows = rows->len;
  table->rows = (ShTableRow *) g_array_free (rows, FALSE);
  return table;
}

/* A number and a word, such as "12.5 mm". */
static gboolean
is_quantity (const char *cell)
{
  const gsize length = strspn (cell, "+-0123456789., ");
  g_autofree char *number = g_strchomp (g_strndup (cell, length));

  return g_ascii_isalpha (cell[length]) && strpbrk (cell + length, "0123456789") == NULL
         && sh_table_is_number (number);
}

/* Rows of two or more values count for a separator, and cells of mangled digits against it. A tab or a
 * semicolon is never part of a value, so between those anything with a digit will do, such as "5 kN". */
static double
score (const char *text, const char *separator)
{
  g_autoptr (ShTable) table = split (text, separator, SAMPLE_ROWS);
  const gboolean is_sure = strchr ("\t;|", separator[0]) != NULL;
  double sum = 0;

  for (int i = 0; i < table->n_rows; i++)
    {
      int n_values = 0, n_mangled = 0;

      for (int k = 0; k < table->rows[i].n_cells; k++)
        {
          const char *cell = table->rows[i].cells[k];
          const gboolean has_unit = is_quantity (cell);

          if (strpbrk (cell, "0123456789") != NULL)
            {
              n_values += is_sure || has_unit || sh_table_is_number (cell);
              n_mangled += !is_sure && !has_unit && !sh_table_is_number (cell);
            }
        }
      sum += n_values >= 2 ? 1 - 1e-3 * n_mangled : is_sure && table->rows[i].n_cells >= 2 ? 0.5 : 0;
    }
  return sum;
}

void
sh_table_find_decimal_mark (ShTable *table)
{
  int n_points = 0, n_commas = 0, n_unclear = 0, n_whole = 0;
  const char *unclear_point = NULL;
  Spelling spelling;

  for (int i = 0; i < table->n_rows; i++)
    for (int k = 0; k < table->rows[i].n_cells && table->rows[i].n_cells > 1; k++)
      if (spell (table->rows[i].cells[k], &spelling))
        {
          n_points += spelling.decimal_mark == '.';
          n_commas += spelling.decimal_mark == ',';
          n_unclear += spelling.unclear_mark == ',';
          if (spelling.unclear_mark == '.')
            unclear_point = table->rows[i].cells[k];
          n_whole += spelling.decimal_mark == 0 && spelling.unclear_mark == 0;
        }
  if (n_points > 0)
    table->decimal_mark = n_commas > 0 ? 0 : '.';
  /* A column of nothing but three decimals is a format, not a coincidence. */
  else
    table->decimal_mark = n_commas > 0 || (n_unclear >= 6 && n_whole == 0) ? ',' : 0;
  table->unclear_point = table->decimal_mark == 0 && n_whole > 0 ? unclear_point : NULL;
}

ShTable *
sh_table_parse (const char *text)
{
  static const char *const separators[] = { "\t", ";", "|", ", ", ",", " " };
  const char *best = separators[0];
  double best_score = 0;

  for (guint i = 0; i < G_N_ELEMENTS (separators); i++)
    {
      const double candidate = score (text, separators[i]);

      if (candidate > best_score)
        {
          best = separators[i];
          best_score = candidate;
        }
    }

  ShTable *table = split (text, best, G_MAXINT);

  sh_table_find_decimal_mark (table);
  return table;
}

void
sh_table_free (ShTable *table)
{
  for (int i = 0; i < table->n_rows; i++)
    {
      for (int k = 0; k < table->rows[i].n_cells; k++)
        g_free (table->rows[i].cells[k]);
      g_free (table->rows[i].cells);
    }
  g_free (table->rows);
  g_free (table);
}
