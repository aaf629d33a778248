/* The catalogue as a table that is filtered and sorted.
 *
 * Signals, both void (*) (ShProfileList *, gpointer): "changed" for the selection, and "activated". */
#pragma once

#include "document/shapes/catalogue.h"

#include <gtk/gtk.h>

#define SH_TYPE_PROFILE_LIST (sh_profile_list_get_type ())
G_DECLARE_FINAL_TYPE (ShProfileList, sh_profile_list, SH, PROFILE_LIST, GtkBox)

/* Returns how many profiles match. */
guint sh_profile_list_search (ShProfileList *self, const char *text);
/* NULL if none matches. */
const ShProfile *sh_profile_list_get_selected (ShProfileList *self);
void sh_profile_list_focus (ShProfileList *self);
