#include "document/import/columns.h"

#include "document/import/import.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* Columns past this one are not looked at. */
#define MAX_COLUMNS 32

typedef enum
{
  ROLE_X,
  ROLE_Y,
  ROLE_Z,
  ROLE_BULGE,
  ROLE_THICKNESS,
  ROLE_LOOP,
  ROLE_INDEX,
  ROLE_UNKNOWN,
} Role;

typedef struct
{
  Role role;
  double unit;

  int n_numbers;
  double first;
  gboolean is_constant, is_counting, is_rising;
} Column;

static int
count_numbers (const ShTableRow *row)
{
  int n = 0;

  for (int k = 0; k < row->n_cells; k++)
    n += sh_table_is_number (row->cells[k]);
  return n;
}

/* From the words of a heading such as "x/c", "y [mm]" or "Position Z". */
static Role
role_of (char **words)
{
  static const char *const names[][16] = {
    [ROLE_X] = { "x" },
    [ROLE_Y] = { "y" },
    [ROLE_Z] = { "z" },
    [ROLE_BULGE] = { "bulge" },
    [ROLE_THICKNESS] = { "t", "th", "thk", "tw", "thick", "thickness", "width", "grubość", "tloušťka",
                         "dicke", "wanddicke", "wandstärke", "épaisseur" },
    [ROLE_LOOP] = { "loop", "contour", "ring" },
    [ROLE_INDEX] = { "no", "nr", "id", "index", "point", "node", "lp" },
  };

  for (Role role = 0; role < ROLE_UNKNOWN; role++)
    for (char **word = words; *word != NULL; word++)
      if (g_strv_contains (names[role], *word))
        return role;
  return ROLE_UNKNOWN;
}

static char **
words_of (const char *text)
{
  g_autofree char *plain = g_utf8_normalize (text, -1, G_NORMALIZE_NFKC);
  g_autofree char *lower = g_utf8_strdown (plain, -1);

  return g_strsplit_set (lower, " \t\n[]()/_-.,:;#", -1);
}

/* "in" is a unit only where it ends a phrase, unlike that of "y in mm". */
static double
unit_in (const char *text)
{
  g_auto (GStrv) words = words_of (text);

  for (int i = g_strv_length (words); i-- > 0;)
    if (*words[i] != '\0')
      return sh_import_unit_from_name (words[i]);
  return 0;
}

/* Where spaces part the cells, "y [mm]" is two of them. */
static void
read_headings (const ShTableRow *row, int n_cells, Column *columns)
{
  const gboolean is_split = row->n_cells > n_cells;

  for (int k = 0, column = 0; k < row->n_cells && column < MAX_COLUMNS; k++)
    {
      g_auto (GStrv) words = words_of (row->cells[k]);
      const Role role = role_of (words);
      const double unit = unit_in (row->cells[k]);

      if (is_split && role == ROLE_UNKNOWN && unit > 0 && column > 0)
        {
          columns[column - 1].unit = unit;
          continue;
        }
      if (columns[column].role == ROLE_UNKNOWN)
        columns[column].role = role;
      if (columns[column].unit == 0)
        columns[column].unit = unit;
      column++;
    }
}

static int
usual_width (const ShTable *table)
{
  int counts[MAX_COLUMNS + 1] = { 0 }, usual = 0;

  for (int i = 0; i < table->n_rows; i++)
    if (count_numbers (&table->rows[i]) >= 2)
      counts[MIN (table->rows[i].n_cells, MAX_COLUMNS)]++;
  for (int n = 2; n <= MAX_COLUMNS; n++)
    if (counts[n] > counts[usual])
      usual = n;
  return usual;
}

/* Returns the number of rows with points. */
static int
survey_columns (const ShTable *table, int first_row, Column *columns)
{
  double previous[MAX_COLUMNS] = { 0 };
  int n_rows = 0;

  for (const ShTableRow *row = table->rows + first_row; row < table->rows + table->n_rows; row++)
    {
      if (count_numbers (row) < 2)
        continue;
      for (int k = 0; k < MIN (row->n_cells, MAX_COLUMNS); k++)
        {
          Column *column = &columns[k];
          double value = NAN;

          if (!sh_table_is_number (row->cells[k]))
            continue;
          sh_table_number (table, row, k, &value, NULL);
          if (column->n_numbers++ == 0)
            column->first = value;
          else
            {
              column->is_rising &= value > previous[k];
              column->is_constant &= value == previous[k];
              column->is_counting &= value == previous[k] + 1 || (value == 1 && previous[k] >= 3);
            }
          previous[k] = value;
        }
      n_rows++;
    }
  return n_rows;
}

static int
column_with (const Column *columns, Role role)
{
  for (int k = 0; k < MAX_COLUMNS; k++)
    if (columns[k].role == role && columns[k].n_numbers > 0)
      return k;
  return -1;
}

static void
remove_candidate (int *candidates, int *n, int i)
{
  memmove (candidates + i, candidates + i + 1, (--*n - i) * sizeof (int));
}

/* Lists the columns that may be coordinates, the horizontal one first. */
static int
list_candidates (const Column *columns, int n_rows, int *candidates)
{
  int n = 0;

  for (Role role = ROLE_X; role <= ROLE_Z; role++)
    if (column_with (columns, role) >= 0)
      candidates[n++] = column_with (columns, role);
  if (n < 2)
    {
      n = 0;
      for (int k = 0; k < MAX_COLUMNS; k++)
        if ((columns[k].role <= ROLE_Z || columns[k].role == ROLE_UNKNOWN) && columns[k].n_numbers > 0
            && 2 * columns[k].n_numbers > n_rows)
          candidates[n++] = k;
      if (n > 2 && columns[candidates[0]].is_counting)
        remove_candidate (candidates, &n, 0);
    }
  for (int i = n; i-- > 0 && n > 2;)
    if (columns[candidates[i]].is_constant && 2 * columns[candidates[i]].n_numbers > n_rows)
      remove_candidate (candidates, &n, i);
  return n;
}

/* A "t" that rises from zero, or stands first, is the parameter of a curve. */
static int
find_thickness (const Column *columns, int y)
{
  const int k = column_with (columns, ROLE_THICKNESS);

  return k >= 0 && columns[k].is_rising && columns[k].n_numbers > 2 && (columns[k].first == 0 || k < y) ? -1
                                                                                                        : k;
}

static void
note_unused (const Column *columns, int n_rows, const ShColumns *found, GPtrArray *notes)
{
  for (int k = 0; k < MAX_COLUMNS; k++)
    {
      const Column *column = &columns[k];

      if (column->n_numbers == 0 || column->role == ROLE_INDEX || k == found->y || k == found->z
          || k == found->bulge || k == found->loop || k == found->thickness)
        continue;
      if (column->role == ROLE_UNKNOWN && k > found->z && column->first > 0 && found->thickness < 0
          && 2 * column->n_numbers > n_rows && !column->is_counting)
        sh_note (notes, _ ("Column %d was left out. If it is the thickness of walls, head it “t”."), k + 1);
      else if (!column->is_constant && !column->is_counting && k < MAX (found->n_cells, found->n_headings))
        sh_note (notes, _ ("Column %d was left out."), k + 1);
    }
  if (found->y > found->z)
    sh_note (notes, _ ("By the headings, column %d runs to the right and column %d upward."), found->y + 1,
             found->z + 1);
}

/* A title may hold numbers too, but among words. */
static gboolean
starts_points (const ShTableRow *row, int n_cells)
{
  const int n_numbers = count_numbers (row);

  return n_numbers >= 2 && (row->n_cells == n_cells || n_numbers == row->n_cells);
}

/* Under an aerofoil's name, MSES has the limits of a grid, "-2.0 3.0 -2.5 3.5", and MISES five numbers. */
static gboolean
is_grid_limits (const ShTableRow *row, gboolean is_under_title)
{
  if (row->n_cells != 4 || !(is_under_title || strchr (row->cells[0], '.')))
    return row->n_cells == 5 && is_under_title;
  return *row->cells[0] == '-' && *row->cells[1] != '-' && *row->cells[2] == '-' && *row->cells[3] != '-';
}

gboolean
sh_columns_find (const ShTable *table, ShColumns *found, GPtrArray *notes, GError **error)
{
  Column columns[MAX_COLUMNS];
  int candidates[MAX_COLUMNS];

  *found = (ShColumns){ .n_cells = usual_width (table) };
  if (found->n_cells == 0)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                           _ ("No points were found: a table needs two numbers, y and z, on each line."));
      return FALSE;
    }
  while (found->first_row + 1 < table->n_rows
         && !starts_points (&table->rows[found->first_row], found->n_cells))
    found->first_row++;
  if (found->n_cells == 2 && found->first_row + 1 < table->n_rows
      && is_grid_limits (&table->rows[found->first_row], found->first_row > 0))
    sh_note (notes, _ ("Line %d holds no point, and was left out."), table->rows[found->first_row++].line);
  for (int k = 0; k < MAX_COLUMNS; k++)
    columns[k] = (Column){ ROLE_UNKNOWN, .is_constant = TRUE, .is_counting = TRUE, .is_rising = TRUE };
  /* The names may have a row of units under them. */
  for (int i = found->first_row, n = 0; i-- > 0 && n < 2 && columns[1].role == ROLE_UNKNOWN;)
    if (table->rows[i].n_cells >= 2 && count_numbers (&table->rows[i]) == 0)
      {
        read_headings (&table->rows[i], found->n_cells, columns);
        found->n_headings = table->rows[i].n_cells;
        n++;
      }

  const int n_rows = survey_columns (table, found->first_row, columns);

  /* As in "width, height". */
  while (list_candidates (columns, n_rows, candidates) < 2 && column_with (columns, ROLE_THICKNESS) >= 0)
    columns[column_with (columns, ROLE_THICKNESS)].role = ROLE_UNKNOWN;
  if (list_candidates (columns, n_rows, candidates) != 2)
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                   _ ("Line %d: it is not clear which two columns are the coordinates. Head them “y” and "
                      "“z”, a column of bulges “bulge”, and one of wall thicknesses “t”."),
                   table->rows[found->first_row].line);
      return FALSE;
    }
  found->y = candidates[0];
  found->z = candidates[1];
  found->bulge = column_with (columns, ROLE_BULGE);
  found->loop = column_with (columns, ROLE_LOOP);
  found->thickness = find_thickness (columns, found->y);
  found->thickness_unit = found->thickness >= 0 ? columns[found->thickness].unit : 0;
  found->unit[0] = columns[found->y].unit;
  found->unit[1] = columns[found->z].unit;
  note_unused (columns, n_rows, found, notes);
  return TRUE;
}
