/* Typesets the working a line at a time, so that it can be broken over pages. */
#pragma once

#include "analysis/working/working.h"
#include "render/scene.h"

/* Both return the line's height in a column WIDTH wide, with the gap that belongs above it. A heading
 * should stay with the line after it. */
double sh_working_line_height (const ShScene *scene, const ShWorkingLine *line, double width);
double sh_working_line_draw (const ShScene *scene, const ShWorkingLine *line, ShPixel top_left, double width);
