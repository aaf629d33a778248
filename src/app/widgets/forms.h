/* Drop-down lists, and grids of labelled fields. */
#pragma once

#include <gtk/gtk.h>

/* Fills a GtkDropDown, whose button shortens long items. Takes ITEMS, which frees its strings, and does
 * nothing that would close its list if they are the same. */
void sh_drop_down_fill (GtkWidget *drop_down, GPtrArray *items, guint selected);
guint sh_drop_down_selected (GtkWidget *drop_down);

/* Puts FIELD at a place in a GtkGrid, after a label of MARKUP; they take two columns. Returns FIELD. */
GtkWidget *sh_form_attach (GtkWidget *grid, int column, int row, const char *markup, GtkWidget *field);

/* Adds a row to a grid of two columns: TITLE, which is markup, and FIELD. */
void sh_form_add_row (GtkWidget *grid, const char *title, GtkWidget *field);
GtkWidget *sh_form_new (void);
