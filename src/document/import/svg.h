/* SVG drawings. Nothing outside the file is ever loaded. */
#pragma once

#include "document/import/drawing.h"

/* In mm. */
#define SH_SVG_PIXEL (25.4 / 96)

void sh_svg_read (ShDrawing *drawing, GBytes *bytes);
