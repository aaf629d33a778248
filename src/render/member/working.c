#include "render/member/working.h"

#include "render/draw.h"
#include "render/member/typeset.h"

/* Nominal sizes. */
#define FORMULA_SIZE 12.0
#define LEAST_FORMULA_SIZE 5.0
#define MOST_INDENT 34.0
#define LIST_GAP 14.0
#define LINE_GAP 4.0
#define NOTE_INDENT 8.0

/* A column being filled from the top, or only measured. */
typedef struct
{
  const ShScene *scene;
  gboolean drawing;
  ShPixel corner;
  double width, height;
  ShMathBox *line; /* the one being filled */
  double indent;   /* of the lines after a step's first */
} Column;

static void
end_line (Column *column)
{
  column->height += LINE_GAP * column->scene->scale + column->line->above;
  if (column->drawing)
    sh_math_box_draw (column->scene, column->line,
                      sh_pixel (column->corner.x, column->corner.y + column->height));
  column->height += column->line->below;
  sh_math_box_free (column->line);
  column->line = sh_math_box_new ();
  column->line->width = column->indent;
}

static ShMathBox *
joined (const ShMathBox *first, const ShMathBox *second)
{
  ShMathBox *box = sh_math_box_new ();

  sh_math_box_append (box, first);
  sh_math_box_append (box, second);
  return box;
}

/* What must stay on one line with a formula's two ends; either may be NULL. */
typedef struct
{
  const ShMathBox *before, *after;
} Ends;

static void flow (Column *column, const ShFormula *formula, Ends ends, ShTextStyle style);

/* A row breaks before an operator. */
static void
flow_row (Column *column, const ShFormula *row, Ends ends, ShTextStyle style)
{
  g_autoptr (ShMathBox) before = joined (ends.before, NULL);

  for (guint i = 0; i < row->children->len; i++)
    {
      const ShFormula *child = sh_formula_child (row, i);
      const gboolean last = i + 1 == row->children->len;

      if (child->kind == SH_FORMULA_OPERATOR)
        {
          g_autoptr (ShMathBox) sign = sh_typeset (column->scene, child, style);

          sh_math_box_append (before, sign);
          continue;
        }
      flow (column, child, (Ends){ before, last ? ends.after : NULL }, style);
      sh_math_box_free (before);
      before = sh_math_box_new ();
    }
}

static void
flow_brackets (Column *column, const ShFormula *brackets, const ShMathBox *whole, Ends ends,
               ShTextStyle style)
{
  g_autoptr (ShMathBox) opening = sh_typeset_bracket (column->scene, whole, TRUE, style.size);
  g_autoptr (ShMathBox) closing = sh_typeset_bracket (column->scene, whole, FALSE, style.size);
  g_autoptr (ShMathBox) before = joined (ends.before, opening), after = joined (closing, ends.after);

  flow (column, sh_formula_child (brackets, 0), (Ends){ before, after }, style);
}

static double
width_of (const ShMathBox *box)
{
  return box != NULL ? box->width : 0;
}

/* Keeps FORMULA whole if a line can hold it; else breaks it, or sets it smaller. */
static void
flow (Column *column, const ShFormula *formula, Ends ends, ShTextStyle style)
{
  g_autoptr (ShMathBox) box = sh_typeset (column->scene, formula, style);
  const double extra = width_of (ends.before) + width_of (ends.after);
  const gboolean fits_here = column->line->width + extra + box->width <= column->width;
  const gboolean fits_alone = column->indent + extra + box->width <= column->width;

  if (!fits_alone && formula->kind == SH_FORMULA_ROW)
    flow_row (column, formula, ends, style);
  else if (!fits_alone && formula->kind == SH_FORMULA_BRACKETS)
    flow_brackets (column, formula, box, ends, style);
  else if (!fits_alone && style.size > LEAST_FORMULA_SIZE)
    {
      style.size -= 0.5;
      flow (column, formula, ends, style);
    }
  else
    {
      if (!fits_here && column->line->pieces->len > 0)
        end_line (column);
      sh_math_box_append (column->line, ends.before);
      sh_math_box_append (column->line, box);
      sh_math_box_append (column->line, ends.after);
    }
}

static void
flow_list (Column *column, const ShFormula *list, ShTextStyle style)
{
  for (guint i = 0; i < list->children->len; i += 2)
    {
      flow (column, sh_formula_child (list, i), (Ends){ NULL, NULL }, style);
      column->line->width += LIST_GAP * column->scene->scale;
    }
}

/* Equals signs that begin a line stand under the first. If the numbers have to break, they start afresh. */
static void
flow_step (Column *column, const ShWorkingLine *step, ShTextStyle style)
{
  g_autoptr (ShMathBox) symbol = sh_typeset (column->scene, sh_formula_child (step->row, 0), style);
  g_autoptr (ShMathBox) equals = sh_typeset (column->scene, sh_formula_child (step->row, 1), style);

  flow (column, sh_formula_child (step->row, 0), (Ends){ NULL, NULL }, style);
  column->indent = MIN (symbol->width, MOST_INDENT * column->scene->scale);
  for (guint i = 2; i < step->row->children->len; i += 2)
    {
      g_autoptr (ShMathBox) whole = sh_typeset (column->scene, sh_formula_child (step->row, i), style);

      if (i > 2 && column->line->width + equals->width + whole->width > column->width)
        end_line (column);
      style.bold = i + 1 == step->row->children->len && isfinite (step->value);
      flow (column, sh_formula_child (step->row, i), (Ends){ equals, NULL }, style);
    }
}

static void
add_mathematics (Column *column, const ShWorkingLine *line)
{
  const ShTextStyle style = { .size = FORMULA_SIZE };

  column->line = sh_math_box_new ();
  if (line->row->children->len > 1 && g_str_equal (sh_formula_child (line->row, 1)->text, "="))
    flow_step (column, line, style);
  else
    flow_list (column, line->row, style);
  end_line (column);
  g_clear_pointer (&column->line, sh_math_box_free);
}

/* GAP above it, and INDENT, are nominal. */
static ShRect
add_words (Column *column, const char *words, double gap, double indent, ShTextStyle style)
{
  const ShScene *scene = column->scene;
  g_autofree char *markup = g_markup_escape_text (words, -1);
  const ShPixel at = sh_pixel (column->corner.x + indent * scene->scale,
                               column->corner.y + column->height + gap * scene->scale);

  style.wrap_width = MAX (column->width - indent * scene->scale, 1);

  const ShRect box =
      column->drawing ? sh_text_draw (scene, at, markup, style) : sh_text_measure (scene, markup, style);

  column->height += gap * scene->scale + box.height;
  return box;
}

static void
add_remark (Column *column, const ShWorkingLine *line)
{
  const ShTheme *theme = column->scene->theme;
  const gboolean warns = line->kind == SH_WORKING_WARNING;
  g_autofree char *words = sh_working_line_to_text (line);
  const ShRect box =
      add_words (column, words, 9, NOTE_INDENT,
                 (ShTextStyle){ .size = SH_TEXT_SMALL, .colour = warns ? theme->ink : theme->muted });

  if (column->drawing)
    {
      cairo_rectangle (column->scene->cr, column->corner.x, box.y, 3 * column->scene->scale, box.height);
      sh_fill (column->scene, warns ? theme->warning : theme->grid);
    }
}

static double
set_line (Column column, const ShWorkingLine *line)
{
  const ShTheme *theme = column.scene->theme;

  if (line->kind == SH_WORKING_HEADING)
    add_words (&column, line->text, 14, 0, (ShTextStyle){ .size = SH_TEXT_NORMAL, .bold = TRUE });
  else if (line->kind != SH_WORKING_STEP)
    add_remark (&column, line);
  else
    {
      if (line->text != NULL)
        add_words (&column, line->text, 9, 0, (ShTextStyle){ .size = SH_TEXT_SMALL, .colour = theme->muted });
      add_mathematics (&column, line);
      if (line->comparison != NULL)
        add_words (&column, line->comparison, 3, NOTE_INDENT,
                   (ShTextStyle){ .size = SH_TEXT_SMALL, .colour = theme->accent });
    }
  return column.height + column.scene->scale;
}

double
sh_working_line_height (const ShScene *scene, const ShWorkingLine *line, double width)
{
  return set_line ((Column){ .scene = scene, .width = width }, line);
}

double
sh_working_line_draw (const ShScene *scene, const ShWorkingLine *line, ShPixel top_left, double width)
{
  return set_line ((Column){ .scene = scene, .drawing = TRUE, .corner = top_left, .width = width }, line);
}
