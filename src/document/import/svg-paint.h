/* How SVG elements are painted: the properties that they inherit, and what those come to. */
#pragma once

#include "document/import/svg-paper.h"
#include "document/import/svg-shapes.h"
#include "document/import/svg-style.h"

typedef struct
{
  ShSvgColour colour;
  double opacity;
  gboolean is_stated, is_current_colour;
} ShSvgInk;

typedef struct
{
  ShSvgInk fill, stroke;
  ShSvgColour current_colour;
  double opacity; /* of the element and the groups round it */
  double width;   /* of the stroke, in user units; NAN if it is not stated */
  double first_dash;
  gboolean has_gaps, has_only_gaps, has_dash_offset, has_caps, is_even_odd, is_invisible;
} ShSvgPaint;

#define SH_SVG_PAINT_INITIAL                                                                                 \
  ((ShSvgPaint){ { { 0, 1 }, 1 }, { { 0, 0 }, 1 }, .current_colour = { 0, 1 }, .opacity = 1, .width = NAN })

/* Applies ELEMENT's own properties to the PAINT that it inherits. IDS leads from an id to its element. */
void sh_svg_paint_read (ShSvgPaint *paint, const ShUserSpace *space, const ShStyles *styles, GHashTable *ids,
                        xmlNode *element);
/* Draws the shape ELEMENT on the pen's layer, unless it cannot be seen and is not merely being measured. */
ShSvgShape sh_svg_paint_shape (const ShSvgPaint *paint, const ShUserSpace *space, const ShStyles *styles,
                               xmlNode *element, gboolean is_measured);
