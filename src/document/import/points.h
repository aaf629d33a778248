/* Tables of points. */
#pragma once

#include "document/import/drawing.h"

/* Draws the loops of a table in UTF-8, or its centre lines if it has a column of thicknesses. */
void sh_points_read (ShDrawing *drawing, const char *text);
