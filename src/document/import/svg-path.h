/* The small languages inside SVG attributes: numbers, transforms and path data. */
#pragma once

#include "document/import/drawing.h"

/* Reads up to N numbers parted by spaces or commas, moves *TEXT past them, and returns how many. */
int sh_svg_numbers (const char **text, double *numbers, int n);
/* FALSE if TEXT is no list of transforms. */
gboolean sh_svg_transform (const char *text, ShTransform *map);
/* Adds the path's strokes to the drawing. Returns NULL, or the place at which DATA cannot be read. */
const char *sh_svg_path (ShDrawing *drawing, const char *data, const ShTransform *map);
