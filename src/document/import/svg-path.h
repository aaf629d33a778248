/* The small languages inside SVG attributes: numbers, angles and path data. */
#pragma once

#include "document/import/drawing.h"

/* Reads up to N numbers parted by spaces or commas, moves *TEXT past them, and returns how many. */
int sh_svg_numbers (const char **text, double *numbers, int n);
/* Moves *TEXT past a unit of angle, if it starts with one, and returns that in degrees; else 1. */
double sh_svg_angle_unit (const char **text);
/* Adds the path's strokes to the drawing. Returns NULL, or the place at which DATA cannot be read. */
const char *sh_svg_path (ShDrawing *drawing, const char *data, const ShTransform *map);
