/* Text in rows and columns, as spreadsheets save and copy it. */
#pragma once

#include <glib.h>

typedef struct
{
  int line; /* counted from 1 */
  int n_cells;
  char **cells; /* unquoted and trimmed; empty cells at the end are dropped, so a blank row has none */
} ShTableRow;

typedef struct
{
  int n_rows;
  ShTableRow *rows;
  char decimal_mark;         /* '.' or ',' where the numbers show which; else 0 */
  const char *unclear_point; /* a cell such as "1.200" whose point could also group digits, or NULL */
} ShTable;

/* TEXT is UTF-8. Finds the separator (tab, semicolon, bar, comma or spaces), and skips comment lines. */
ShTable *sh_table_parse (const char *text);
void sh_table_free (ShTable *table);
/* Again, after cells were changed. */
void sh_table_find_decimal_mark (ShTable *table);
/* "" past the row's end. */
const char *sh_table_cell (const ShTableRow *row, int column);
/* Whether CELL is a number in any usual spelling: "1.5", "1,5", "1 234,5", "1,234.5", "−2e3". */
gboolean sh_table_is_number (const char *cell);
/* Fails, naming the line, if the cell is no number or, like "1,234" with no other clue, could be two. */
gboolean sh_table_number (const ShTable *table, const ShTableRow *row, int column, double *value,
                          GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTable, sh_table_free)
