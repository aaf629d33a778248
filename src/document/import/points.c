#include "document/import/points.h"

#include "document/import/aerofoil.h"
#include "document/import/import.h"
#include "document/import/rows.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* Further columns count as the last. */
#define MAX_UNIT_COLUMNS 33

typedef struct
{
  ShTable *table;
  ShColumns columns;
  double unit, thickness_unit;
  double cell_units[MAX_UNIT_COLUMNS]; /* by column, of cells such as "12.5 mm" */
  GPtrArray *loops;
  GArray *first_lines; /* of int, by loop */
  GArray *thicknesses; /* of double, by point; NAN where the cell is empty */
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

/* Blanks out the comments of lines such as "10, 20  # heel", but not error values such as #REF!. A line
 * that is one of Fortran's comments gets the mark that tables know. */
static void
remove_comments (char *text)
{
  for (char *line = text, *end; *line != '\0'; line = end + (*end == '\n'))
    {
      char *mark = line + strspn (line, "0123456789+-.,;eE() \t");

      end = line + strcspn (line, "\n");
      if (*mark == '!' && mark == line + strspn (line, " \t"))
        *mark = '%';
      else if (mark > line + strspn (line, " \t") && g_ascii_isspace (mark[-1])
               && (*mark == '%' || *mark == '!' || g_str_has_prefix (mark, "//")
                   || (*mark == '#' && !g_ascii_isupper (mark[1]))))
        memset (mark, ' ', end - mark);
    }
}

static gboolean
state_unit (double *stated, const ShTableRow *row, double unit, GError **error)
{
  if (*stated == 0)
    *stated = unit;
  if (unit == 0 || unit == *stated)
    return TRUE;
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d: the table mixes units of length."), row->line);
  return FALSE;
}

/* Unlike a title or a note, such as "Chord,200 mm". */
static gboolean
holds_two_values (const ShTableRow *row)
{
  int n = 0;

  for (int k = 0; k < row->n_cells; k++)
    n += *row->cells[k] != '\0' && !g_unichar_isalpha (g_utf8_get_char (row->cells[k]));
  return n >= 2;
}

/* Cuts the unit off cells such as "12.5 mm". */
static gboolean
strip_units (Reader *reader, GError **error)
{
  for (const ShTableRow *row = reader->table->rows; row < reader->table->rows + reader->table->n_rows; row++)
    for (int k = holds_two_values (row) ? row->n_cells : 0; k-- > 0;)
      {
        char *cell = row->cells[k], *name = cell + strlen (cell);

        while (name > cell && g_ascii_isalpha (name[-1]))
          name--;

        const double unit = name > cell ? sh_import_unit_from_name (name) : 0;
        g_autofree char *number = unit > 0 ? g_strchomp (g_strndup (cell, name - cell)) : NULL;

        if (number == NULL || !sh_table_is_number (number))
          continue;
        if (!state_unit (&reader->cell_units[MIN (k, MAX_UNIT_COLUMNS - 1)], row, unit, error))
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
  const double units[] = { columns->unit[0],
                           columns->unit[1],
                           reader->cell_units[columns->y],
                           reader->cell_units[columns->z],
                           sh_import_unit_from_name (sh_table_cell (row, columns->y + 1)),
                           sh_import_unit_from_name (sh_table_cell (row, columns->z + 1)) };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (!state_unit (&reader->unit, row, units[i], error))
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
read_thickness (Reader *reader, const ShTableRow *row, GError **error)
{
  const int column = reader->columns.thickness;
  double thickness = NAN;

  if (*sh_table_cell (row, column) != '\0'
      && !sh_table_number (reader->table, row, column, &thickness, error))
    return FALSE;
  if (thickness < 0)
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("Line %d: the thickness is negative."), row->line);
      return FALSE;
    }
  if (column >= 0
      && !(state_unit (&reader->thickness_unit, row, reader->columns.thickness_unit, error)
           && state_unit (&reader->thickness_unit, row, reader->cell_units[column], error)
           && state_unit (&reader->thickness_unit, row,
                          sh_import_unit_from_name (sh_table_cell (row, column + 1)), error)))
    return FALSE;
  g_array_append_val (reader->thicknesses, thickness);
  return TRUE;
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
  g_autofree ShRowKind *kinds = sh_rows_classify (table, &reader->columns, notes);
  const char *name = "";
  gboolean is_break = TRUE;

  for (int i = 0; i < table->n_rows; i++)
    {
      const ShTableRow *row = &table->rows[i];
      ShVertex vertex;

      is_break |= kinds[i] == SH_ROW_BREAK;
      if (kinds[i] != SH_ROW_POINT)
        continue;
      if (!read_vertex (reader, row, &vertex, error) || !read_thickness (reader, row, error))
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

static gboolean
are_one_point (const ShContour *points, guint a, guint b)
{
  return sh_distance (sh_contour_vertex (points, a)->p, sh_contour_vertex (points, b)->p) == 0;
}

/* A loop that comes back to its start is closed, and what follows is another. */
static void
draw_loops (ShDrawing *drawing, const ShContour *points)
{
  for (guint first = 0, i = 0; i < points->len; i++)
    {
      ShEdge edge = sh_contour_edge (points, i);
      const gboolean returns = i + 1 < points->len && i > first && are_one_point (points, i + 1, first)
                               && (i + 2 == points->len || (i >= first + 2 && i + 4 < points->len));

      if (i + 1 == points->len)
        edge.b = sh_contour_vertex (points, first)->p;
      sh_drawing_edge (drawing, &edge, &SH_TRANSFORM_IDENTITY);
      if (returns || i + 1 == points->len)
        sh_drawing_end_path (drawing, TRUE);
      if (returns)
        first = ++i + 1;
    }
}

/* A point's thickness is that of the wall from it, or of the wall to it if the first point has none. An
 * empty cell repeats the one above. */
static void
draw_walls (ShDrawing *drawing, const ShContour *points, const double *thicknesses)
{
  const guint last = points->len - 1;
  const int shift = !(thicknesses[0] > 0) && thicknesses[last] > 0;

  drawing->pen.is_wall = TRUE;
  for (guint first = 0, i = 0; i < last; i++)
    {
      const ShEdge edge = sh_contour_edge (points, i);

      if (!isnan (thicknesses[i + shift]))
        drawing->pen.width = thicknesses[i + shift];
      sh_drawing_edge (drawing, &edge, &SH_TRANSFORM_IDENTITY);
      if (i > first && are_one_point (points, i + 1, first))
        {
          sh_drawing_end_path (drawing, TRUE);
          /* Another cell may follow, or else a branch from this point. */
          i += i + 4 <= last && are_one_point (points, i + 2, last);
          first = i + 1;
        }
    }
  sh_drawing_end_path (drawing, FALSE);
}

static gboolean
is_too_short (const ShContour *loop, guint least)
{
  return loop->len < least && sh_contour_area (loop) == 0;
}

/* A blank line that would cut off too few points for a loop parts nothing. */
static void
join_short_loops (Reader *reader, guint least, GPtrArray *notes)
{
  GPtrArray *loops = reader->loops;
  guint last = 0;
  int first_joined = 0;

  for (guint i = 1; i < loops->len; i++)
    {
      ShContour *loop = g_steal_pointer (&loops->pdata[i]);

      if (!is_too_short (loop, least) && !is_too_short (loops->pdata[last], least))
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

static void
draw (Reader *reader, ShDrawing *drawing)
{
  const gboolean has_walls = reader->columns.thickness >= 0;

  if (!has_walls)
    sh_aerofoil_arrange (reader->loops, reader->first_lines, drawing->notes);
  join_short_loops (reader, has_walls ? 2 : 3, drawing->notes);
  drawing->unit = reader->unit;
  drawing->width_unit = reader->thickness_unit;
  drawing->pen.layer = sh_drawing_find_layer (drawing, "");
  for (guint i = 0, n_points = 0; i < reader->loops->len; n_points += loop_at (reader, i++)->len)
    if (has_walls)
      draw_walls (drawing, loop_at (reader, i), &g_array_index (reader->thicknesses, double, n_points));
    else
      draw_loops (drawing, loop_at (reader, i));
}

void
sh_points_read (ShDrawing *drawing, const char *text)
{
  GPtrArray *notes = drawing->notes;
  GError **error = &drawing->error;
  g_autofree char *bare = g_strdup (text);

  remove_comments (bare);
  remove_brackets (bare);

  g_autofree char *trimmed = sh_aerofoil_trim (bare, notes, error);

  if (trimmed == NULL)
    return;

  g_autoptr (ShTable) table = sh_table_parse (trimmed);
  g_autoptr (GPtrArray) loops = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autoptr (GArray) first_lines = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) thicknesses = g_array_new (FALSE, FALSE, sizeof (double));
  Reader reader = { table, .loops = loops, .first_lines = first_lines, .thicknesses = thicknesses };

  if (!strip_units (&reader, error))
    return;
  sh_table_find_decimal_mark (table);
  if (!sh_columns_find (table, &reader.columns, notes, error) || !read_rows (&reader, notes, error))
    return;
  if (table->unclear_point != NULL)
    sh_note (notes, _ ("The point in “%s” was read as a decimal point."), table->unclear_point);
  if (loops->len == 0)
    sh_drawing_fail (drawing, SH_ERROR_INPUT,
                     _ ("No points were found: a table needs two numbers, y and z, on each line."));
  else
    draw (&reader, drawing);
}
