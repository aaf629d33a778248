/* The picture of a preview, in which loops and lines are taken in or out. It emits "picked" when they are. */
#pragma once

#include "app/exchange/preview.h"

#include <gtk/gtk.h>

#define SH_TYPE_PICKER (sh_picker_get_type ())
G_DECLARE_FINAL_TYPE (ShPicker, sh_picker, SH, PICKER, GtkBox)

/* Every PREVIEW is a built one of the same drawing. Sizes are shown in UNITS. */
void sh_picker_show (ShPicker *self, ShPreview *preview, const ShUnits *units);
void sh_picker_focus (ShPicker *self);
/* By stroke. */
const ShPick *sh_picker_get_picks (ShPicker *self);
/* Emits nothing. */
void sh_picker_forget_layer (ShPicker *self, int layer);
/* Takes out all that is part of no loop. */
void sh_picker_drop_strays (ShPicker *self);
