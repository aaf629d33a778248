/* Centre lines with widths, as thin walls. STROKES holds ShStroke, whose points are in mm, and whose widths
 * are in units of UNIT mm. SIZE is the drawing's. */
#pragma once

#include "document/import/assemble.h"

/* The width in mm up to which a line is only a pen's, and no wall. */
double sh_hairline_width (const ShDrawing *drawing, double unit, double size);
/* Of its widest edge, in the unit of widths. */
double sh_stroke_widest (const ShStroke *stroke);
/* Adds a thin-walled part to DOCUMENT, unless no line has a width. USES, one for each of STROKES, tells which
 * became walls. Returns how many of their edges have no width. */
int sh_add_walls (const GArray *strokes, double unit, double size, double hairline, ShDocument *document,
                  ShUse *uses, GPtrArray *notes);
/* Whether one of LOOPS (ShContour) goes round all of the WALLS. */
gboolean sh_walls_are_enclosed (const ShMidline *walls, const GPtrArray *loops);
