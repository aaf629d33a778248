#include "render/member/typeset.h"

#include "render/draw.h"

/* In ems. */
#define HALF_HEIGHT 0.56
#define SCRIPT_SIZE 0.72
#define SUBSCRIPT_DROP 0.3
#define BAR_GAP 0.12
#define STROKE 0.065

typedef enum
{
  PIECE_TEXT,   /* centred in height on FROM */
  PIECE_LINE,   /* from FROM to TO */
  PIECE_BRACKET /* the same, bowed sideways */
} PieceKind;

typedef struct
{
  PieceKind kind;
  ShPixel from, to;
  double bow;
  char *markup; /* a GRefString */
  ShTextStyle style;
} Piece;

static void
clear_piece (gpointer piece)
{
  g_clear_pointer (&((Piece *) piece)->markup, g_ref_string_release);
}

ShMathBox *
sh_math_box_new (void)
{
  ShMathBox *box = g_new0 (ShMathBox, 1);

  box->pieces = g_array_new (FALSE, FALSE, sizeof (Piece));
  g_array_set_clear_func (box->pieces, clear_piece);
  return box;
}

void
sh_math_box_free (ShMathBox *box)
{
  g_array_unref (box->pieces);
  g_free (box);
}

/* Copies OTHER into BOX, with its origin at (X, Y); y runs downward. */
static void
place (ShMathBox *box, const ShMathBox *other, double x, double y)
{
  for (guint i = 0; i < other->pieces->len; i++)
    {
      Piece piece = g_array_index (other->pieces, Piece, i);

      piece.from = sh_pixel (piece.from.x + x, piece.from.y + y);
      piece.to = sh_pixel (piece.to.x + x, piece.to.y + y);
      if (piece.markup != NULL)
        g_ref_string_acquire (piece.markup);
      g_array_append_val (box->pieces, piece);
    }
  box->width = MAX (box->width, x + other->width);
  box->above = MAX (box->above, other->above - y);
  box->below = MAX (box->below, other->below + y);
}

void
sh_math_box_append (ShMathBox *box, const ShMathBox *other)
{
  if (other != NULL)
    place (box, other, box->width, 0);
}

static void
add_stroke (ShMathBox *box, ShPixel from, ShPixel to, double bow, double size)
{
  const Piece piece = { bow != 0 ? PIECE_BRACKET : PIECE_LINE, from, to, bow, .style.size = size };

  g_array_append_val (box->pieces, piece);
}

static ShMathBox *
set_text (const ShScene *scene, const char *text, gboolean italic, ShTextStyle style)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);
  g_autofree char *markup = italic ? g_strconcat ("<i>", escaped, "</i>", NULL) : g_steal_pointer (&escaped);
  const Piece piece = { PIECE_TEXT, .markup = g_ref_string_new (markup), .style = style };
  ShMathBox *box = sh_math_box_new ();

  g_array_append_val (box->pieces, piece);
  box->width = sh_text_measure (scene, markup, style).width;
  box->above = box->below = HALF_HEIGHT * style.size * scene->scale;
  return box;
}

static ShTextStyle
resized (ShTextStyle style, double factor)
{
  style.size *= factor;
  return style;
}

static ShMathBox *
set_symbol (const ShScene *scene, const ShFormula *symbol, ShTextStyle style)
{
  const gboolean is_sign = g_strv_contains ((const char *[]){ "Σ", "∮", "∫", NULL }, symbol->text);
  ShMathBox *box = set_text (scene, symbol->text, !is_sign, resized (style, is_sign ? 1.3 : 1));

  if (symbol->subscript != NULL)
    {
      g_autoptr (ShMathBox) subscript =
          set_text (scene, symbol->subscript, FALSE, resized (style, SCRIPT_SIZE));
      const double em = style.size * scene->scale;

      /* A star and a subscript stand one over the other. */
      place (box, subscript, box->width - (g_str_has_suffix (symbol->text, "*") ? 0.5 * em : 0),
             SUBSCRIPT_DROP * em);
    }
  return box;
}

static ShMathBox *
set_operator (const ShScene *scene, const char *sign, gboolean unary, ShTextStyle style)
{
  const double em = style.size * scene->scale;
  const double gap = em * (unary ? 0.05 : g_str_equal (sign, "=") ? 0.3 : *sign == '\0' ? 0.09 : 0.17);
  g_autoptr (ShMathBox) text = set_text (scene, sign, FALSE, style);
  ShMathBox *box = sh_math_box_new ();

  place (box, text, gap, 0);
  box->width += gap;
  return box;
}

static ShMathBox *
set_row (const ShScene *scene, const ShFormula *row, ShTextStyle style)
{
  ShMathBox *box = sh_math_box_new ();

  for (guint i = 0; i < row->children->len; i++)
    {
      const ShFormula *child = sh_formula_child (row, i);
      g_autoptr (ShMathBox) part = i == 0 && child->kind == SH_FORMULA_OPERATOR
                                       ? set_operator (scene, child->text, TRUE, style)
                                       : sh_typeset (scene, child, style);

      sh_math_box_append (box, part);
    }
  return box;
}

static ShMathBox *
set_fraction (const ShScene *scene, const ShFormula *fraction, ShTextStyle style)
{
  g_autoptr (ShMathBox) over = sh_typeset (scene, sh_formula_child (fraction, 0), style);
  g_autoptr (ShMathBox) under = sh_typeset (scene, sh_formula_child (fraction, 1), style);
  const double em = style.size * scene->scale, width = MAX (over->width, under->width) + 0.4 * em;
  ShMathBox *box = sh_math_box_new ();

  place (box, over, (width - over->width) / 2, -over->below - BAR_GAP * em);
  add_stroke (box, sh_pixel (0.08 * em, 0), sh_pixel (width - 0.08 * em, 0), 0, style.size);
  place (box, under, (width - under->width) / 2, under->above + BAR_GAP * em);
  box->width = width;
  return box;
}

static ShMathBox *
set_power (const ShScene *scene, const ShFormula *power, ShTextStyle style)
{
  const ShFormula *base = sh_formula_child (power, 0);
  g_autoptr (ShMathBox) exponent =
      sh_typeset (scene, sh_formula_child (power, 1), resized (style, SCRIPT_SIZE));
  ShMathBox *box = sh_typeset (scene, base, style);
  const double em = style.size * scene->scale;
  /* It stands over a subscript, not after it. */
  const double x = base->subscript != NULL ? sh_text_measure (scene, base->text, style).width : box->width;

  place (box, exponent, x + 0.06 * em, 0.2 * em - box->above);
  return box;
}

static ShMathBox *
set_root (const ShScene *scene, const ShFormula *root, ShTextStyle style)
{
  g_autoptr (ShMathBox) inside = sh_typeset (scene, sh_formula_child (root, 0), style);
  const double em = style.size * scene->scale, top = -inside->above - BAR_GAP * em,
               foot = inside->below - 0.1 * em;
  const ShPixel sign[] = { { 0.05 * em, foot - 0.38 * em },
                           { 0.2 * em, foot - 0.48 * em },
                           { 0.42 * em, foot },
                           { 0.72 * em, top },
                           { inside->width + 0.9 * em, top } };
  ShMathBox *box = sh_math_box_new ();

  for (guint i = 1; i < G_N_ELEMENTS (sign); i++)
    add_stroke (box, sign[i - 1], sign[i], 0, style.size);
  place (box, inside, 0.8 * em, 0);
  box->width += 0.15 * em;
  box->above = 0.1 * em - top;
  return box;
}

/* SIDE is -1 for an opening bracket, 1 for a closing one, and 0 for a straight bar. */
static ShMathBox *
set_fence (const ShScene *scene, const ShMathBox *inside, int side, double size)
{
  const double em = size * scene->scale, bow = side * MIN (0.16 * (inside->above + inside->below), 0.3 * em);
  ShMathBox *box = sh_math_box_new ();

  box->width = fabs (bow) + 0.24 * em;
  box->above = inside->above;
  box->below = inside->below;
  add_stroke (box, sh_pixel ((box->width - bow) / 2, 0.06 * em - inside->above),
              sh_pixel ((box->width - bow) / 2, inside->below - 0.02 * em), bow, size);
  return box;
}

ShMathBox *
sh_typeset_bracket (const ShScene *scene, const ShMathBox *inside, gboolean opening, double size)
{
  return set_fence (scene, inside, opening ? -1 : 1, size);
}

static ShMathBox *
set_fenced (const ShScene *scene, const ShFormula *formula, ShTextStyle style)
{
  const int curved = formula->kind != SH_FORMULA_MAGNITUDE;
  g_autoptr (ShMathBox) inside = sh_typeset (scene, sh_formula_child (formula, 0), style);
  g_autoptr (ShMathBox) opening = set_fence (scene, inside, -curved, style.size);
  g_autoptr (ShMathBox) closing = set_fence (scene, inside, curved, style.size);
  ShMathBox *box = formula->text != NULL ? set_text (scene, formula->text, FALSE, style) : sh_math_box_new ();

  sh_math_box_append (box, opening);
  sh_math_box_append (box, inside);
  sh_math_box_append (box, closing);
  return box;
}

ShMathBox *
sh_typeset (const ShScene *scene, const ShFormula *formula, ShTextStyle style)
{
  switch (formula->kind)
    {
    case SH_FORMULA_SYMBOL:
      return set_symbol (scene, formula, style);
    case SH_FORMULA_NUMBER:
      return set_text (scene, formula->text, FALSE, style);
    case SH_FORMULA_OPERATOR:
      return set_operator (scene, formula->text, FALSE, style);
    case SH_FORMULA_ROW:
      return set_row (scene, formula, style);
    case SH_FORMULA_FRACTION:
      return set_fraction (scene, formula, style);
    case SH_FORMULA_POWER:
      return set_power (scene, formula, style);
    case SH_FORMULA_ROOT:
      return set_root (scene, formula, style);
    default:
      return set_fenced (scene, formula, style);
    }
}

void
sh_math_box_draw (const ShScene *scene, const ShMathBox *box, ShPixel origin)
{
  for (guint i = 0; i < box->pieces->len; i++)
    {
      const Piece *piece = &g_array_index (box->pieces, Piece, i);
      const ShPixel from = sh_pixel (origin.x + piece->from.x, origin.y + piece->from.y);
      const ShPixel to = sh_pixel (origin.x + piece->to.x, origin.y + piece->to.y);
      const double reach = piece->bow * 4 / 3, quarter = (to.y - from.y) / 4;
      ShTextStyle style = piece->style;

      style.align_y = 0.5;
      if (piece->kind == PIECE_TEXT)
        {
          sh_text_draw (scene, from, piece->markup, style);
          continue;
        }
      cairo_move_to (scene->cr, from.x, from.y);
      if (piece->kind == PIECE_BRACKET)
        cairo_curve_to (scene->cr, from.x + reach, from.y + quarter, to.x + reach, to.y - quarter, to.x,
                        to.y);
      else
        cairo_line_to (scene->cr, to.x, to.y);
      sh_stroke (scene, scene->theme->ink, STROKE * style.size, SH_LINE_SOLID);
    }
}
