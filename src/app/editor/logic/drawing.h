/* Every tool but the selecting one: each is fed points, clicked or typed. */
#pragma once

#include "app/editor/logic/corners.h"
#include "app/editor/logic/state.h"

void sh_editor_set_tool (ShEditor *self, ShTool tool);
void sh_editor_set_settings (ShEditor *self, const ShEditorSettings *settings);

/* Finds the cursor anew from the pointer and the typed text, and previews what it would make. */
void sh_drawing_update (ShEditor *self);
void sh_drawing_press (ShEditor *self);
void sh_drawing_release (ShEditor *self);
gboolean sh_drawing_key (ShEditor *self, ShKey key);
gboolean sh_drawing_type (ShEditor *self, gunichar character);

gboolean sh_drawing_has_cursor (const ShEditor *self);
/* The edge from the last point placed, of which there must be one, to the cursor. */
ShEdge sh_drawing_pending_edge (const ShEditor *self);
/* What the fillet or chamfer tool would do at the cursor; FALSE if nothing. */
gboolean sh_drawing_pending_blend (ShEditor *self, ShEdge *blend);
