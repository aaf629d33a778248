/* A row of toggle buttons that shows as many as fit, whole, and always the active one. */
#pragma once

#include <gtk/gtk.h>

/* ROW is a GtkBox. A button that is left out is not gtk_widget_get_child_visible. */
void sh_tab_row_append (GtkWidget *row, GtkWidget *button);
