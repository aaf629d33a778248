/* Controls that several features share. */
#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

/* Fills a GtkDropDown, whose button shortens long items. Takes ITEMS, which frees its strings, and does
 * nothing that would close its list if they are the same. */
void sh_drop_down_fill (GtkWidget *drop_down, GPtrArray *items, guint selected);
guint sh_drop_down_selected (GtkWidget *drop_down);

/* Puts FIELD at a place in a GtkGrid, after a label of MARKUP; they take two columns. Returns FIELD. */
GtkWidget *sh_form_attach (GtkWidget *grid, int column, int row, const char *markup, GtkWidget *field);

/* Undo and redo from the keyboard, in a dialog that edits the document as it goes. */
void sh_dialog_add_undo (GtkWindow *dialog, ShSession *session);

/* Gives BUTTON the icon for pausing or for playing, and LABEL as its tooltip and accessible name. */
void sh_play_button_update (GtkWidget *button, gboolean is_playing, const char *label);
