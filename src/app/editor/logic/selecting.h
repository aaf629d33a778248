/* The selecting tool. */
#pragma once

#include "app/editor/logic/state.h"

void sh_selecting_move (ShEditor *self);
gboolean sh_selecting_press (ShEditor *self);
void sh_selecting_release (ShEditor *self);
gboolean sh_selecting_key (ShEditor *self, ShKey key, gboolean shift);

/* Selects what is at P as a click would, but keeps a group together: for a context menu. */
void sh_selecting_pick (ShEditor *self, ShPoint p);
/* Deletes the active vertex or wall if there is one, and else the selected parts. */
void sh_selecting_delete (ShEditor *self);
/* Splits the active side, or the one after the active vertex, near P; in its middle if P is NULL. */
void sh_selecting_insert_vertex (ShEditor *self, const ShPoint *p);
/* Whether a rubber band is being drawn. Drawn leftward it takes all that it touches. */
gboolean sh_selecting_get_band (const ShEditor *self, ShBox *band, gboolean *is_touching);
