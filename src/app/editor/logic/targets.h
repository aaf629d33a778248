/* The handles of the selected part, and what the pointer would take hold of. */
#pragma once

#include "app/editor/logic/state.h"
#include "document/shapes/shapes.h"

/* An array of ShMeasure; empty for a part that cannot be built. */
GArray *sh_sketch_measures (ShSketch *sketch, int index);
/* At the end of the dimension's line. */
ShPoint sh_editor_measure_handle (const ShEditor *self, const ShMeasure *measure);

/* The committed selection turns about CENTRE by a handle off its corner. FALSE if nothing is selected. */
gboolean sh_editor_turn_handle (ShEditor *self, ShPoint *centre, ShPoint *handle);

/* Handles are shown, and can be taken, only where there is room for them. */
gboolean sh_grip_has_room (const ShPartSketch *part, int grip, double pixel);
gboolean sh_bulge_has_room (const ShEdge *side, double pixel);

ShTarget sh_editor_target_at (ShEditor *self, ShPoint p);
