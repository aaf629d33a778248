/* What a drag does to the thing that it has grabbed. */
#pragma once

#include "app/editor/logic/state.h"

/* Applies the drag from the press to the latest input to EDIT, and sets the cursor to what it snapped to.
 * FALSE if that leaves no valid part. */
gboolean sh_dragging_apply (ShEditor *self, ShEdit *edit);
/* How far the handle that turns the selection has been dragged, in degrees. */
double sh_dragging_turn (ShEditor *self);
