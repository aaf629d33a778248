/* Centre lines with widths, as thin walls. STROKES holds ShStroke, whose points are in mm, and whose widths
 * are in units of UNIT mm. SIZE is the drawing's. */
#pragma once

#include "document/import/assemble.h"

/* The width in mm up to which a line is only a pen's, and no wall. */
double sh_hairline_width (const ShDrawing *drawing, double unit, double size);
/* Of its widest edge, in the file's unit. */
double sh_stroke_widest (const ShStroke *stroke);
/* Adds a thin-walled part to DOCUMENT, unless no line has a width. USES, one for each of STROKES, tells which
 * became walls. */
void sh_add_walls (const GArray *strokes, double unit, double size, double hairline, ShDocument *document,
                   ShUse *uses, GPtrArray *notes);
