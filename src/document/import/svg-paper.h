/* What belongs to the paper rather than to the section: backgrounds, and lines that do not show on it. */
#pragma once

#include "document/import/drawing.h"
#include "document/import/svg-colour.h"

/* An element as it was drawn. */
typedef struct
{
  guint first, end; /* its strokes */
  ShSvgColour fill, stroke;
  gboolean has_no_width; /* of its stroke */
  gboolean is_relative;  /* its width is a percentage */
  gboolean is_dropped;
  gboolean is_set_aside; /* dropped from the section, but kept on a layer of its own */
} ShSvgShape;

/* Takes those of SHAPES (ShSvgShape) out of the drawing. What has a background's colour rubs out. */
void sh_svg_drop_paper (ShDrawing *drawing, GArray *shapes, ShBox page);
