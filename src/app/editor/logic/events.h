/* Hands the events of the pointer, the keys and the session to the tool in hand. */
#pragma once

#include "app/editor/logic/state.h"

ShEditor *sh_editor_new (ShSession *session);

/* Motion with or without the button down. A press that returns FALSE is left to the canvas. */
void sh_editor_move (ShEditor *self, const ShInput *input);
gboolean sh_editor_press (ShEditor *self, const ShInput *input);
void sh_editor_release (ShEditor *self, const ShInput *input);
void sh_editor_leave (ShEditor *self);
/* These return whether the key was used. */
gboolean sh_editor_key (ShEditor *self, ShKey key, gboolean shift);
gboolean sh_editor_type (ShEditor *self, gunichar character);
