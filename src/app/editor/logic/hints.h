/* What the editor has to say: what the tool expects next, and the figures beside the pointer. */
#pragma once

#include "app/editor/logic/state.h"

/* Translated plain text. */
const char *sh_editor_hint (ShEditor *self);
/* Plain text to be freed; NULL if there is nothing to tell. */
char *sh_editor_readout (ShEditor *self);
/* The length, angle and components of the way from FROM to TO. To be freed. */
char *sh_describe_span (const ShUnits *units, ShPoint from, ShPoint to);
