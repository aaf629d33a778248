#include "document/import/points.h"

#include "document/import/columns.h"
#include "document/import/import.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

typedef struct
{
  ShTable *table;
  ShColumns columns;
  double unit;
  GPtrArray *loops;
  GArray *first_lines; /* of int, by loop */
} Reader;

/* Blanks out the brackets of lines such as "(10, 20)" and "[10, 20],". */
static void
remove_brackets (char *text)
{
  for (char *line = text, *end; *line != '\0'; line = end + (*end == '\n'))
    {
      char *first = line + strspn (line, " \t"), *opened = first + strspn (first, "([{");
      char *close = opened + strcspn (opened, "([{)]}\n");

      end = line + strcspn (line, "\n");
      if (opened > first && close < end && close + strspn (close, ")]},; \t") == end)
        {
          memset (first, ' ', opened - first);
          memset (close, ' ', end - close);
        }
    }
}

/* Blanks out the comments of lines such as "10, 20  # heel", but not error values such as #REF!. */
static void
remove_comments (char *text)
{
  for (char *line = text, *end; *line != '\0'; line = end + (*end == '\n'))
    {
      char *mark = line + strspn (line, "0123456789+-.,;eE() \t");

      end = line + strcspn (line, "\n");
      if (mark > line + strspn (line, " \t") && g_ascii_isspace (mark[-1])
          && (*mark == '%' || g_str_has_prefix (mark, "//") || (*mark == '#' && !g_ascii_isupper (mark[1]))))
        memset (mark, ' ', end - mark);
    }
}

static gboolean
state_unit (Reader *reader, const ShTableRow *row, double unit, GError **error)
{
  if (reader->unit == 0)
    reader->unit = unit;
  if (unit == 0 || unit == reader->unit)
    return TRUE;
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d: the table mixes units of length."), row->line);
  return FALSE;
}

/* Cuts the unit off cells such as "12.5 mm". */
static gboolean
strip_units (Reader *reader, GError **error)
{
  for (const ShTableRow *row = reader->table->rows; row < reader->table->rows + reader->table->n_rows; row++)
    for (int k = 0; k < row->n_cells; k++)
      {
        char *cell = row->cells[k], *name = cell + strlen (cell);

        while (name > cell && g_ascii_isalpha (name[-1]))
          name--;

        const double unit = name > cell ? sh_import_unit_from_name (name) : 0;
        g_autofree char *number = unit > 0 ? g_strchomp (g_strndup (cell, name - cell)) : NULL;

        if (number == NULL || !sh_table_is_number (number))
          continue;
        if (!state_unit (reader, row, unit, error))
          return FALSE;
        cell[strlen (number)] = '\0';
      }
  return TRUE;
}

/* Where spaces part the cells, the unit of "12.5 mm" is a cell of its own. */
static gboolean
take_unit (Reader *reader, const ShTableRow *row, GError **error)
{
  const ShColumns *columns = &reader->columns;
  const double units[] = { columns->unit[0], columns->unit[1],
                           sh_import_unit_from_name (sh_table_cell (row, columns->y + 1)),
                           sh_import_unit_from_name (sh_table_cell (row, columns->z + 1)) };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (!state_unit (reader, row, units[i], error))
      return FALSE;
  return TRUE;
}

static gboolean
read_vertex (Reader *reader, const ShTableRow *row, ShVertex *vertex, GError **error)
{
  const ShColumns *columns = &reader->columns;

  vertex->bulge = 0;
  /* As when a decimal comma has cut a number in two. */
  for (int k = MAX (columns->n_cells, MAX (columns->n_headings, columns->bulge + 1)); k < row->n_cells; k++)
    if (sh_table_is_number (row->cells[k]))
      {
        g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d has more numbers than the other lines."),
                     row->line);
        return FALSE;
      }
  return take_unit (reader, row, error)
         && sh_table_number (reader->table, row, columns->y, &vertex->p.y, error)
         && sh_table_number (reader->table, row, columns->z, &vertex->p.z, error)
         && (*sh_table_cell (row, columns->bulge) == '\0'
             || sh_table_number (reader->table, row, columns->bulge, &vertex->bulge, error));
}

static gboolean
is_total (const ShTableRow *row)
{
  static const char *const words[] = { "total", "sum", "suma", "razem", "celkem", "součet", NULL };
  g_autofree char *label = g_utf8_strdown (sh_table_cell (row, 0), -1);

  return g_strv_contains (words, g_strchomp (g_strdelimit (label, ":", ' ')));
}

/* Words alone: a title, a label, or the headings once more. */
static gboolean
is_text (const Reader *reader, const ShTableRow *row)
{
  const char *y = sh_table_cell (row, reader->columns.y), *z = sh_table_cell (row, reader->columns.z);

  if (sh_table_is_number (y) || *y == '#' || *z == '#')
    return FALSE;
  /* As in "Hole 2" or "NACA 2412". */
  if (sh_table_is_number (z))
    return reader->columns.n_cells == 2 && strpbrk (y, "0123456789") == NULL && strlen (y) > 3 && *z != '-'
           && strpbrk (z, ".,") == NULL && (row == reader->table->rows || row[-1].n_cells == 0);
  return !(g_ascii_isdigit (*y) && g_ascii_isdigit (*z));
}

/* A first point with a slip in it must not pass for a title. */
static gboolean
check_row_before (Reader *reader, GError **error)
{
  const int first = reader->columns.first_row;
  const ShTableRow *row = &reader->table->rows[MAX (first - 1, 0)];
  ShVertex unused;

  if (first == 0 || row->n_cells != reader->columns.n_cells || is_text (reader, row))
    return TRUE;
  return read_vertex (reader, row, &unused, error);
}

static ShContour *
loop_at (const Reader *reader, guint i)
{
  return reader->loops->pdata[i];
}

static gboolean
read_rows (Reader *reader, GPtrArray *notes, GError **error)
{
  const ShTable *table = reader->table;
  const char *name = "";
  gboolean is_break = TRUE;

  for (const ShTableRow *row = table->rows + reader->columns.first_row; row < table->rows + table->n_rows;
       row++)
    {
      ShVertex vertex;

      if (is_text (reader, row) || is_total (row))
        {
          if (row->n_cells > 0 && (!is_break || is_total (row)) && (notes == NULL || notes->len < 20))
            sh_note (notes, _ ("Line %d holds no point, and was left out."), row->line);
          is_break |= row->n_cells == 0;
          continue;
        }
      if (!read_vertex (reader, row, &vertex, error))
        return FALSE;
      if (is_break || !g_str_equal (name, sh_table_cell (row, reader->columns.loop)))
        {
          g_ptr_array_add (reader->loops, sh_contour_new ());
          g_array_append_val (reader->first_lines, row->line);
        }
      name = sh_table_cell (row, reader->columns.loop);
      is_break = FALSE;
      sh_contour_add (loop_at (reader, reader->loops->len - 1), vertex.p, vertex.bulge);
    }
  return TRUE;
}

static ShContour *
all_points (const Reader *reader)
{
  ShContour *points = sh_contour_new ();

  for (guint i = 0; i < reader->loops->len; i++)
    g_array_append_vals (points, loop_at (reader, i)->data, loop_at (reader, i)->len);
  return points;
}

static void
replace_loops (Reader *reader, ShContour *only)
{
  g_ptr_array_set_size (reader->loops, 0);
  g_ptr_array_add (reader->loops, only);
}

/* Whether the points [first, end) run from left to right, as each side of an aerofoil does. */
static gboolean
is_side (const ShContour *points, guint first, guint end)
{
  /* A cambered nose may overhang by a point or two. */
  for (guint i = first + 3; i < end; i++)
    if (sh_contour_vertex (points, i)->p.y <= sh_contour_vertex (points, i - 1)->p.y)
      return FALSE;
  return end >= first + 5
         && sh_contour_vertex (points, end - 1)->p.y > sh_contour_vertex (points, first)->p.y;
}

/* Lednicer's order has both sides from the nose backward, as a rule after a line with their counts. */
static void
join_aerofoil_sides (Reader *reader)
{
  g_autoptr (ShContour) points = all_points (reader);
  const ShPoint counts = sh_contour_vertex (points, 0)->p;
  const gboolean has_counts = counts.y >= 2 && counts.z >= 2 && counts.y == floor (counts.y)
                              && counts.y + counts.z == points->len - 1;
  const guint first = has_counts, second = has_counts ? 1 + (guint) counts.y : loop_at (reader, 0)->len;

  if ((!has_counts && reader->loops->len != 2) || !is_side (points, first, second)
      || !is_side (points, second, points->len)
      || (!has_counts && sh_distance (counts, sh_contour_vertex (points, second)->p) > 0))
    return;

  ShContour *joined = sh_contour_new ();

  for (guint i = second; i-- > first;)
    sh_contour_add (joined, sh_contour_vertex (points, i)->p, 0);
  replace_loops (reader,
                 g_array_append_vals (joined, sh_contour_vertex (points, second), points->len - second));
}

/* A loop that comes back to its start is closed, and what follows is another. */
static void
add_closed_loops (GPtrArray *loops, const ShContour *points)
{
  ShContour *loop = NULL;

  for (guint i = 0; i < points->len; i++)
    {
      const ShVertex *vertex = sh_contour_vertex (points, i);

      if (loop != NULL && loop->len >= 2 && sh_distance (vertex->p, sh_contour_vertex (loop, 0)->p) == 0
          && (i + 1 == points->len || (loop->len >= 3 && i + 3 < points->len)))
        {
          loop = NULL;
          continue;
        }
      if (loop == NULL)
        g_ptr_array_add (loops, loop = sh_contour_new ());
      sh_contour_add (loop, vertex->p, vertex->bulge);
    }
}

static gboolean
is_too_short (const ShContour *loop)
{
  return loop->len < 3 && sh_contour_area (loop) == 0;
}

/* A blank line that would cut off too few points for a loop parts nothing. */
static void
join_short_loops (Reader *reader, GPtrArray *notes)
{
  GPtrArray *loops = reader->loops;
  guint last = 0;
  int first_joined = 0;

  for (guint i = 1; i < loops->len; i++)
    {
      ShContour *loop = g_steal_pointer (&loops->pdata[i]);

      if (!is_too_short (loop) && !is_too_short (loops->pdata[last]))
        {
          loops->pdata[++last] = loop;
          continue;
        }
      g_array_append_vals (loops->pdata[last], loop->data, loop->len);
      sh_contour_unref (loop);
      if (first_joined == 0)
        first_joined = g_array_index (reader->first_lines, int, i);
    }
  while (loops->len > last + 1)
    g_ptr_array_steal_index (loops, loops->len - 1);
  if (first_joined > 0)
    sh_note (
        notes,
        _ ("The blank line before line %d was ignored: it would leave a loop of fewer than three points."),
        first_joined);
}

static GPtrArray *
finish (Reader *reader, GPtrArray *notes)
{
  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);

  join_aerofoil_sides (reader);
  join_short_loops (reader, notes);
  for (guint i = 0; i < reader->loops->len; i++)
    add_closed_loops (loops, loop_at (reader, i));
  return loops;
}

GPtrArray *
sh_points_parse (const char *text, gboolean with_bulges, double *unit, GPtrArray *notes, GError **error)
{
  g_autofree char *bare = g_strdup (text);

  remove_comments (bare);
  remove_brackets (bare);

  g_autoptr (ShTable) table = sh_table_parse (bare);
  g_autoptr (GPtrArray) loops = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autoptr (GArray) first_lines = g_array_new (FALSE, FALSE, sizeof (int));
  Reader reader = { table, .loops = loops, .first_lines = first_lines };

  if (!strip_units (&reader, error))
    return NULL;
  sh_table_find_decimal_mark (table);
  if (!sh_columns_find (table, with_bulges, &reader.columns, notes, error)
      || !check_row_before (&reader, error) || !read_rows (&reader, notes, error))
    return NULL;
  if (loops->len == 0)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                           _ ("No points were found: a table needs two numbers, y and z, on each line."));
      return NULL;
    }
  if (table->unclear_point != NULL)
    sh_note (notes, _ ("The point in “%s” was read as a decimal point."), table->unclear_point);
  *unit = reader.unit;
  return finish (&reader, notes);
}
