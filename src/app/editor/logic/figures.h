/* The parts that two points describe. */
#pragma once

#include "app/editor/logic/state.h"

/* A rectangle between two corners, a circle or ellipse about FROM, or a plate along the line. NULL for any
 * other tool, or if the part would have no area. */
ShPart *sh_part_between (ShTool tool, const ShEditorSettings *settings, ShPoint from, ShPoint to);
