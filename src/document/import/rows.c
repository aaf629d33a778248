#include "document/import/rows.h"

#include "document/import/aerofoil.h"
#include "document/import/text.h"

#include <glib/gi18n.h>

#define DIGITS "0123456789"
/* A coordinate lies no farther than this many times their span from the others. */
#define REACH 3
/* MSES and XFOIL part the elements of an aerofoil by a point with these coordinates. */
#define ELEMENT_MARK 999
/* In points times edges. Past it, a label starts no hole. */
#define MAX_WORK 20000000

typedef struct
{
  const ShTable *table;
  const ShColumns *columns;
  ShBox box;           /* of the points */
  int n_points;        /* sound ones */
  int end;             /* the row past the last of those */
  gboolean is_at_tail; /* they are an aerofoil, and the last is at its trailing edge */
} Survey;

/* NAN for a cell that is no number. */
static ShPoint
point_in (const Survey *survey, const ShTableRow *row)
{
  ShPoint p = { NAN, NAN };

  sh_table_number (survey->table, row, survey->columns->y, &p.y, NULL);
  sh_table_number (survey->table, row, survey->columns->z, &p.z, NULL);
  return p;
}

static gboolean
is_total (const ShTableRow *row)
{
  static const char *const words[] = { "total", "sum", "suma", "razem", "celkem", "součet", NULL };
  g_autofree char *label = g_utf8_strdown (sh_table_cell (row, 0), -1);

  return g_strv_contains (words, g_strchomp (g_strdelimit (label, ":", ' ')));
}

static gboolean
is_element_mark (ShPoint p)
{
  return p.y == ELEMENT_MARK && p.z == ELEMENT_MARK;
}

static gboolean
has_numbers (const Survey *survey, const ShTableRow *row)
{
  return sh_table_is_number (sh_table_cell (row, survey->columns->y))
         && sh_table_is_number (sh_table_cell (row, survey->columns->z));
}

/* Whether enough points for a loop come before the next text. */
static gboolean
starts_loop (const Survey *survey, const ShTableRow *row)
{
  int n = 0;

  for (; row < survey->table->rows + survey->table->n_rows && n < 3; row++)
    if (row->n_cells > 0 && !has_numbers (survey, row))
      break;
    else
      n += row->n_cells > 0;
  return n == 3;
}

/* Whether the points from ROW to the next text stray far from those so far. */
static gboolean
strays (const Survey *survey, const ShTableRow *row)
{
  for (; row < survey->table->rows + survey->table->n_rows && has_numbers (survey, row); row++)
    if (!is_element_mark (point_in (survey, row))
        && sh_box_distance (survey->box, point_in (survey, row)) > REACH)
      return TRUE;
  return FALSE;
}

/* Of a table of lift and drag. */
static gboolean
is_polar_heading (const ShTableRow *row)
{
  static const char *const words[] = { "alpha", "alfa", "α", "aoa", "cl", "cd", "ca", "cw", NULL };
  int n = 0;

  for (int k = 0; k < row->n_cells; k++)
    {
      g_autofree char *word = g_ascii_strdown (row->cells[k], (gssize) strcspn (row->cells[k], " (["));

      n += g_strv_contains (words, word);
    }
  return n >= 2;
}

/* Notes under an aerofoil may hold pairs of numbers too, but few of them, or far from its chord. */
static void
survey_points (Survey *survey)
{
  const ShColumns *columns = survey->columns;
  gboolean follows_text = FALSE;

  for (int i = columns->first_row; i < survey->table->n_rows; i++)
    {
      const ShTableRow *row = &survey->table->rows[i];

      if (!has_numbers (survey, row))
        {
          if (is_polar_heading (row))
            return;
          follows_text |= row->n_cells > 0;
          continue;
        }

      const ShPoint p = point_in (survey, row);

      if (survey->is_at_tail && (i > survey->end || row->n_cells > columns->n_cells)
          && (!starts_loop (survey, row) || (follows_text && strays (survey, row))))
        return;
      if (!is_element_mark (p) && !is_total (row))
        survey->box = sh_box_include (survey->box, p);
      survey->end = i + 1;
      survey->is_at_tail =
          sh_aerofoil_has_unit_chord (survey->box, ++survey->n_points) && p.y > survey->box.max.y - 1e-5;
      follows_text = FALSE;
    }
}

/* A number but for one character, or what a program writes in place of one. */
static gboolean
is_near_number (const char *cell)
{
  static const char *const stand_ins[] = { "o", "nan", "inf", "-inf", "n/a", "null", NULL };
  g_autofree char *lower = g_ascii_strdown (cell, -1);
  int n_strange = 0;

  for (const char *c = cell; *c != '\0'; c = g_utf8_next_char (c))
    n_strange += strchr (DIGITS "+-.,", *c) == NULL;
  return *cell == '#' || g_strv_contains (stand_ins, lower)
         || (n_strange <= 1 && strpbrk (cell, DIGITS) != NULL);
}

static gboolean
is_within_reach (double value, double least, double most)
{
  return fabs (value - (least + most) / 2) <= (REACH + 0.5) * (most - least);
}

/* Of a row above or under the points. A title such as "M6 65" has a number that is no coordinate. */
static gboolean
is_slip (const Survey *survey, const ShTableRow *row, gboolean may_be_cut_short)
{
  const ShColumns *columns = survey->columns;
  const char *y = sh_table_cell (row, columns->y), *z = sh_table_cell (row, columns->z);
  const ShPoint p = point_in (survey, row);
  const ShBox box = survey->box;

  if (row->n_cells > MAX (columns->n_cells, columns->n_headings)
      || (row->n_cells < columns->n_cells && !may_be_cut_short) || is_total (row))
    return FALSE;
  return *y == '#' || *z == '#' || is_within_reach (p.y, box.min.y, box.max.y)
         || (is_within_reach (p.z, box.min.z, box.max.z) && (*y == '\0' || is_near_number (y)));
}

/* Of a row among the points, or above them: words alone, such as a label or the headings once more. */
static gboolean
is_label (const Survey *survey, const ShTableRow *row)
{
  const char *y = sh_table_cell (row, survey->columns->y), *z = sh_table_cell (row, survey->columns->z);
  const gboolean starts_block = row == survey->table->rows || row[-1].n_cells == 0;

  if (sh_table_is_number (y) || *y == '#' || *z == '#')
    return FALSE;
  /* As in "Hole 2" or "NACA 2412". */
  if (sh_table_is_number (z))
    return survey->columns->n_cells == 2 && strpbrk (y, DIGITS) == NULL && strlen (y) > 3 && *z != '-'
           && strpbrk (z, ".,") == NULL && starts_block;
  return !(g_ascii_isdigit (*y) && g_ascii_isdigit (*z))
         && (starts_block || !(is_near_number (y) || is_near_number (z)));
}

static ShRowKind
classify (const Survey *survey, int i, gboolean *is_noted)
{
  const ShTableRow *row = &survey->table->rows[i];
  const ShColumns *columns = survey->columns;

  if (row->n_cells == 0)
    return SH_ROW_BREAK;
  if (i < columns->first_row)
    {
      const gboolean is_doubtful =
          i + 1 == columns->first_row && row->n_cells == columns->n_cells && !is_label (survey, row);

      /* An aerofoil's title, such as "AG 34", needs no remark. */
      *is_noted = is_doubtful
                  && !(g_ascii_isalpha (*row->cells[0])
                       && sh_aerofoil_has_unit_chord (survey->box, survey->n_points));
      return is_doubtful && is_slip (survey, row, FALSE) ? SH_ROW_POINT : SH_ROW_TEXT;
    }
  if (is_total (row) || is_label (survey, row))
    {
      /* A label over a block needs no remark. */
      *is_noted = is_total (row) || (i > 0 && sh_table_is_number (sh_table_cell (row - 1, columns->y)));
      return *is_noted && !is_total (row) && starts_loop (survey, row + 1) && row[1].n_cells > 0
                 ? SH_ROW_LABEL
                 : SH_ROW_TEXT;
    }
  if (is_element_mark (point_in (survey, row)) && survey->n_points > 10
      && sh_box_diagonal (survey->box) < ELEMENT_MARK / 5.0)
    return SH_ROW_BREAK;
  return SH_ROW_POINT;
}

/* Whether the points from row FIRST to the next text lie inside OUTLINE, and clear of its closing edge, on
 * which the inner face of an open profile starts. */
static gboolean
is_hole (const Survey *survey, const ShRowKind *kinds, int first, const ShContour *outline, gint64 *work)
{
  if (outline->len < 3 || survey->columns->thickness >= 0)
    return FALSE;

  const ShEdge closing = sh_contour_edge (outline, outline->len - 1);

  for (int i = first; i < survey->end && kinds[i] == SH_ROW_POINT; i++)
    {
      const ShPoint p = point_in (survey, &survey->table->rows[i]);

      if ((*work += outline->len) > MAX_WORK || !isfinite (p.y + p.z) || sh_contour_winding (outline, p) == 0
          || sh_edge_distance (&closing, p) < 1e-4 * sh_edge_length (&closing))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_whole_aerofoil (const ShContour *points)
{
  return points->len > 0 && sh_aerofoil_has_unit_chord (sh_contour_bounds (points), (int) points->len)
         && fmin (sh_contour_vertex (points, 0)->p.y, sh_contour_vertex (points, points->len - 1)->p.y)
                > 0.99;
}

/* A label with no blank line before it may name a hole, or just the next stretch of the outline. */
static void
settle_labels (const Survey *survey, ShRowKind *kinds, GPtrArray *notes)
{
  g_autoptr (ShContour) outline = sh_contour_new ();
  gboolean is_in_hole = FALSE;
  gint64 work = 0;

  for (int i = 0; i < survey->end; i++)
    {
      const ShTableRow *row = &survey->table->rows[i];

      if (kinds[i] == SH_ROW_LABEL && (work += outline->len) < MAX_WORK && is_whole_aerofoil (outline))
        kinds[i] = SH_ROW_BREAK;
      if (kinds[i] == SH_ROW_BREAK)
        {
          g_array_set_size (outline, 0);
          is_in_hole = FALSE;
        }
      else if (kinds[i] == SH_ROW_POINT && !is_in_hole)
        sh_contour_add (outline, point_in (survey, row), 0);
      else if (kinds[i] == SH_ROW_LABEL)
        {
          is_in_hole = is_hole (survey, kinds, i + 1, outline, &work);
          kinds[i] = is_in_hole ? SH_ROW_BREAK : SH_ROW_LABEL;
          if (notes->len < SH_MAX_LINE_NOTES)
            sh_note (notes,
                     is_in_hole ? _ (
                         "Line %d was taken to start a hole, as the points under it lie inside those above.")
                                : _ ("Line %d holds no point, and was left out. If another loop starts "
                                     "there, put a blank line before it."),
                     row->line);
        }
    }
}

ShRowKind *
sh_rows_classify (const ShTable *table, const ShColumns *columns, GPtrArray *notes)
{
  ShRowKind *kinds = g_new (ShRowKind, table->n_rows + 1);
  Survey survey = { table, columns, SH_BOX_EMPTY, .end = columns->first_row };
  int first_note = 0;

  survey_points (&survey);
  for (int i = 0; i < table->n_rows; i++)
    {
      const ShTableRow *row = &table->rows[i];
      gboolean is_noted = FALSE;

      if (i < survey.end)
        kinds[i] = classify (&survey, i, &is_noted);
      else if (first_note == 0 && !survey.is_at_tail && row->n_cells > 0
               && is_slip (&survey, row, i == survey.end))
        kinds[i] = SH_ROW_POINT;
      else
        {
          kinds[i] = SH_ROW_TEXT;
          if (first_note == 0 && row->n_cells > 0)
            first_note = row->line;
        }
      if (is_noted && kinds[i] == SH_ROW_TEXT && notes->len < SH_MAX_LINE_NOTES)
        sh_note (notes, _ ("Line %d holds no point, and was left out."), row->line);
    }
  settle_labels (&survey, kinds, notes);
  if (first_note > 0)
    sh_note (notes, _ ("The text from line %d on was taken for notes, and left out."), first_note);
  return kinds;
}
