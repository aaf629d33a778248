/* DXF drawings, text and binary, from R12 on. */
#pragma once

#include "document/import/drawing.h"

void sh_dxf_read (ShDrawing *drawing, GBytes *bytes);
