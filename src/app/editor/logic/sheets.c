#include "app/editor/logic/sheets.h"

#include "app/editor/logic/grid.h"
#include "app/editor/logic/vertices.h"
#include "document/import/table.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

static const ShSheetColumn columns[][SH_SHEET_MAX_COLUMNS] = {
  [SH_SHEET_VERTICES] = { { "y", N_ ("Vertex %d, y"), SH_DIM_LENGTH },
                          { "z", N_ ("Vertex %d, z"), SH_DIM_LENGTH },
                          { N_ ("Arc"), N_ ("Vertex %d, sweep of the arc to the next"), SH_DIM_ANGLE } },
  [SH_SHEET_NODES] = { { "y", N_ ("Node %d, y"), SH_DIM_LENGTH }, { "z", N_ ("Node %d, z"), SH_DIM_LENGTH } },
  [SH_SHEET_WALLS] = { { N_ ("From"), N_ ("Wall %d, first node"), SH_DIM_NONE },
                       { N_ ("To"), N_ ("Wall %d, second node"), SH_DIM_NONE },
                       { "t", N_ ("Wall %d, thickness"), SH_DIM_LENGTH } },
};

int
sh_sheet_n_columns (ShSheet kind)
{
  return kind == SH_SHEET_NODES ? 2 : 3;
}

const ShSheetColumn *
sh_sheet_column (ShSheet kind, int column)
{
  return &columns[kind][column];
}

static GArray *
rows_of (ShSheet kind, const ShPart *part)
{
  if (kind == SH_SHEET_VERTICES)
    return part->points;
  return part->midline == NULL ? NULL : kind == SH_SHEET_NODES ? part->midline->nodes : part->midline->walls;
}

int
sh_sheet_n_rows (ShSheet kind, const ShPart *part)
{
  return rows_of (kind, part) != NULL ? rows_of (kind, part)->len : 0;
}

static ShPoint
point_in_row (const ShPart *part, int row)
{
  const ShTransform map = sh_part_transform (part);

  return sh_tidy_point (sh_transform_point (&map, part->points != NULL
                                                      ? sh_contour_vertex (part->points, row)->p
                                                      : g_array_index (part->midline->nodes, ShPoint, row)));
}

double
sh_sheet_get (ShSheet kind, const ShPart *part, int row, int column)
{
  if (kind == SH_SHEET_WALLS)
    {
      const ShWall *wall = &g_array_index (part->midline->walls, ShWall, row);

      return column == 0 ? wall->from + 1 : column == 1 ? wall->to + 1 : wall->t;
    }
  if (column == 2)
    return sh_tidy (sh_degrees (4 * atan (sh_edit_get_bulge (part, row))));
  return column == 0 ? point_in_row (part, row).y : point_in_row (part, row).z;
}

static gboolean
set_wall (ShMidline *midline, int row, int column, double value, GError **error)
{
  ShWall *wall = &g_array_index (midline->walls, ShWall, row);

  if (column == 2 && value > 0)
    wall->t = value;
  else if (column == 2)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, _ ("The thickness must be greater than zero."));
      return FALSE;
    }
  else if (value >= 1 && value <= midline->nodes->len && value == floor (value))
    *(column == 0 ? &wall->from : &wall->to) = (int) value - 1;
  else
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The nodes are numbered from 1 to %u."),
                   midline->nodes->len);
      return FALSE;
    }
  return TRUE;
}

gboolean
sh_sheet_set (ShSheet kind, ShPart *part, int row, int column, double value, GError **error)
{
  if (kind == SH_SHEET_WALLS)
    return set_wall (part->midline, row, column, value, error);
  if (column < 2)
    {
      ShPoint p = point_in_row (part, row);

      *(column == 0 ? &p.y : &p.z) = value;
      sh_edit_move_grip (part, row, p);
      return TRUE;
    }
  if (fabs (value) >= 360)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, _ ("An arc must sweep less than 360°."));
      return FALSE;
    }
  sh_edit_set_bulge (part, row, sh_tidy (tan (sh_radians (value) / 4)));
  return TRUE;
}

char *
sh_sheet_to_text (ShSheet kind, const ShPart *part, const ShUnits *units)
{
  GString *text = g_string_new (NULL);

  for (int row = 0; row < sh_sheet_n_rows (kind, part); row++)
    for (int column = 0; column < sh_sheet_n_columns (kind); column++)
      {
        g_autofree char *cell = sh_units_format_editable (units, columns[kind][column].dimension,
                                                          sh_sheet_get (kind, part, row, column));

        g_string_append_printf (text, "%s%c", cell, column + 1 < sh_sheet_n_columns (kind) ? '\t' : '\n');
      }
  return g_string_free (text, FALSE);
}

static void
append_row (ShSheet kind, ShPart *part)
{
  if (kind == SH_SHEET_VERTICES)
    sh_contour_add (part->points, sh_point (0, 0), 0);
  else if (kind == SH_SHEET_NODES)
    sh_midline_add_node (part->midline, sh_point (0, 0));
  else
    sh_midline_add_wall (part->midline, 0, 0, 0);
}

/* What is being pasted, and where. */
typedef struct
{
  ShSheet kind;
  ShPart *part;
  const ShUnits *units;
  const ShTable *table;
  const ShTableRow *heading; /* may be NULL */
  int column;
} Pasting;

/* A cell is a number as spreadsheets write it, or else an expression. A heading such as "y (cm)" gives the
 * numbers under it their unit. */
static gboolean
read_cell (const Pasting *pasting, const ShTableRow *row, int index, double *value, GError **error)
{
  const ShDimension dimension = columns[pasting->kind][pasting->column + index].dimension;
  const char *bracket =
      pasting->heading != NULL ? strpbrk (sh_table_cell (pasting->heading, index), "([") : NULL;
  double factor = sh_units_factor (pasting->units, dimension);

  if (!sh_table_is_number (row->cells[index]))
    return sh_units_parse (pasting->units, dimension, row->cells[index], value, error);
  if (bracket != NULL)
    {
      g_autofree char *one = g_strdup_printf ("1 %.*s", (int) strcspn (bracket + 1, ")]"), bracket + 1);

      if (!sh_units_parse (NULL, dimension, one, &factor, error))
        return FALSE;
    }
  if (!sh_table_number (pasting->table, row, index, value, error))
    return FALSE;
  *value *= factor;
  return TRUE;
}

static gboolean
paste_row (const Pasting *pasting, const ShTableRow *cells, int row, GError **error)
{
  const ShSheet kind = pasting->kind;
  const gboolean is_new = row == sh_sheet_n_rows (kind, pasting->part);

  if (cells->n_cells == 0 || pasting->column + cells->n_cells > sh_sheet_n_columns (kind)
      || (is_new && (pasting->column > 0 || cells->n_cells < (kind == SH_SHEET_WALLS ? 3 : 2))))
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                           _ ("The cells do not match the table’s columns."));
      return FALSE;
    }
  if (is_new)
    append_row (kind, pasting->part);
  for (int i = 0; i < cells->n_cells; i++)
    {
      double value;

      if (!read_cell (pasting, cells, i, &value, error)
          || !sh_sheet_set (kind, pasting->part, row, pasting->column + i, value, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
check_pasted (ShSheet kind, ShPart *part, GError **error)
{
  ShContour *points = part->points;

  if (kind != SH_SHEET_VERTICES)
    return sh_part_validate (part, error);
  /* Many programs repeat the first point to close the outline. */
  if (points->len > 3 && sh_distance (point_in_row (part, 0), point_in_row (part, points->len - 1)) == 0)
    g_array_set_size (points, points->len - 1);
  if (points->len >= 3 || (points->len == 2 && sh_contour_area (points) != 0))
    return TRUE;
  g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, _ ("A polygon needs at least three vertices."));
  return FALSE;
}

/* Lines such as "1,5" may be pairs or one column with decimal commas. Pasted into a cell they are a column,
 * unless that cell starts a row and the user's own numbers have a point. */
static ShTable *
parse_cells (const char *text, int row, int column)
{
  g_autofree char *cells = g_strdup (text);

  if (row >= 0 && strpbrk (text, "\t; .") == NULL && (column > 0 || *localeconv ()->decimal_point == ','))
    g_strdelimit (cells, ",", '.');
  return sh_table_parse (cells);
}

gboolean
sh_sheet_paste (ShSheet kind, ShPart *part, const char *text, const ShUnits *units, int row, int column,
                GError **error)
{
  g_autoptr (ShTable) table = parse_cells (text, row, column);
  Pasting pasting = { kind, part, units, table, NULL, column };
  int first = 0, end = table->n_rows;

  while (end > 0 && table->rows[end - 1].n_cells == 0)
    end--;
  for (; first < end; first++)
    if (g_unichar_isalpha (g_utf8_get_char (sh_table_cell (&table->rows[first], 0))))
      pasting.heading = &table->rows[first];
    else if (table->rows[first].n_cells > 0)
      break;

  if (row < 0)
    g_array_set_size (rows_of (kind, part), row = 0);
  for (int i = first; i < end; i++)
    if (!paste_row (&pasting, &table->rows[i], row++, error))
      {
        g_prefix_error (error, _ ("Line %d: "), table->rows[i].line);
        return FALSE;
      }
  return check_pasted (kind, part, error);
}
