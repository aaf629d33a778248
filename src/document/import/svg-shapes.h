/* The geometry of single SVG elements: lengths, viewports and shapes. */
#pragma once

#include "document/import/drawing.h"

#include <libxml/tree.h>

#define SH_SVG_MEDIUM_FONT 16

/* The user space of an element. */
typedef struct
{
  ShDrawing *drawing;
  ShTransform map;
  ShPoint viewport;   /* the size that percentages refer to */
  ShPoint corner;     /* of the viewBox */
  double pixel;       /* in mm */
  double em, root_em; /* the sizes of the fonts */
  gboolean *met_unit; /* set when a length names a physical unit */
} ShUserSpace;

gboolean sh_svg_is (const xmlNode *element, const char *name);
/* Fails the drawing, naming the attribute and the text in it that cannot be read. */
void sh_svg_refuse (ShDrawing *drawing, xmlNode *element, const char *attribute, const char *text);
/* Reads a length in user units, of which WHOLE is 100 %, and moves *TEXT past it. */
gboolean sh_svg_measure (const ShUserSpace *space, const char **text, double whole, double *length);
/* 100 % of a length that has no direction. */
double sh_svg_diagonal (const ShUserSpace *space);
/* A user unit in the drawing's; the mean, if the map stretches. */
double sh_svg_scale (const ShUserSpace *space);
/* Applies the font size in the value of a "font-size", or of a "font". */
void sh_svg_set_font (ShUserSpace *space, const char *text, gboolean is_shorthand);
/* The length in an attribute. */
double sh_svg_length (const ShUserSpace *space, xmlNode *element, const char *name, double whole,
                      double fallback);
/* Goes into the viewBox of ELEMENT, if it has one, shown at SIZE; a NAN in SIZE follows from the rest.
 * Returns the scale. */
double sh_svg_enter_viewport (ShUserSpace *space, xmlNode *element, ShPoint size);
gboolean sh_svg_is_shape (const xmlNode *element);
void sh_svg_draw_shape (const ShUserSpace *space, xmlNode *element);
