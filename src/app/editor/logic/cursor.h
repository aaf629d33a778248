/* The point that the pointer, or the typed text, means to the drawing tool in hand. */
#pragma once

#include "app/editor/logic/state.h"
#include "app/editor/logic/typed.h"

ShVertex *sh_cursor_last_vertex (const ShEditor *self);
/* What a typed length or offset starts from. */
ShPoint sh_cursor_anchor (const ShEditor *self);
gboolean sh_cursor_coincides (const ShEditor *self, ShPoint a, ShPoint b);
/* The line or arc from the last vertex. */
ShEdge sh_cursor_edge_to (const ShEditor *self, ShPoint p);
/* As sh_corner_at, in the committed section. */
int sh_cursor_corner_near (ShEditor *self, ShPoint p);

ShSnap sh_cursor_snap (ShEditor *self);
/* HAS_DIRECTION: an arrow key ends the text, as it does only a length. */
gboolean sh_cursor_read_typed (ShEditor *self, gboolean has_direction, ShTyped *typed, GError **error);
/* For any kind but a size. A length goes in DIRECTION or, if that is zero, toward the pointer. */
ShPoint sh_cursor_typed_point (ShEditor *self, const ShTyped *typed, ShPoint direction);
