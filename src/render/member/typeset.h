/* Mathematical layout: a formula becomes a box of placed text and strokes. */
#pragma once

#include "analysis/working/formula.h"
#include "render/text.h"

/* Its origin is at its left edge, at the height of a fraction's bar. Sizes are in surface units. */
typedef struct
{
  double width, above, below;
  GArray *pieces;
} ShMathBox;

ShMathBox *sh_math_box_new (void);
void sh_math_box_free (ShMathBox *box);
/* STYLE gives the size, and whether numbers are bold. */
ShMathBox *sh_typeset (const ShScene *scene, const ShFormula *formula, ShTextStyle style);
/* An opening or closing bracket as tall as INSIDE. */
ShMathBox *sh_typeset_bracket (const ShScene *scene, const ShMathBox *inside, gboolean opening, double size);
/* Copies OTHER, which may be NULL, to the right of what BOX holds. */
void sh_math_box_append (ShMathBox *box, const ShMathBox *other);
void sh_math_box_draw (const ShScene *scene, const ShMathBox *box, ShPixel origin);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShMathBox, sh_math_box_free)
