/* Edits how a material yields in torsion: uniformly, anisotropically, or with a hardened surface.
 *
 * Signal "changed", void (*) (ShYieldEditor *, gpointer): the user has made a valid change. */
#pragma once

#include "document/material.h"

#include <gtk/gtk.h>

#define SH_TYPE_YIELD_EDITOR (sh_yield_editor_get_type ())
G_DECLARE_FINAL_TYPE (ShYieldEditor, sh_yield_editor, SH, YIELD_EDITOR, GtkBox)

GtkWidget *sh_yield_editor_new (void);
/* Emits nothing. DEPTH is a typical wall thickness, by which a new profile is sized; 0 if none is known. */
void sh_yield_editor_set_material (ShYieldEditor *self, const ShMaterial *material, double depth);
/* Sets MATERIAL's anisotropy and k_profile, and nothing else. */
void sh_yield_editor_apply (ShYieldEditor *self, ShMaterial *material);
