/* Read-only tables of text, whose cells are made as they come into sight. */
#pragma once

#include <gtk/gtk.h>

/* Plain text, to be freed. */
typedef char *(*ShCellFunc) (guint row, int column, gpointer data);

/* Appends a column to a GtkColumnView that has no model but its number of rows. */
void sh_text_table_add_column (GtkWidget *view, const char *title, gboolean numeric, ShCellFunc cell,
                               gpointer data);
void sh_text_table_remove_columns (GtkWidget *view);
/* Shows every row anew, with the first selected. */
void sh_text_table_set_rows (GtkWidget *view, guint n_rows);
