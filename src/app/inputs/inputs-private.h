/* The parts of this folder, for sh_inputs_attach. Each dialog is a command. */
#pragma once

#include "app/window/window.h"
#include "document/import/load-table.h"

GtkWidget *sh_load_panel_new (ShSession *session);

void sh_load_table_present (ShWindow *window, gpointer unused);
void sh_materials_present (ShWindow *window, gpointer unused);
void sh_study_present (ShWindow *window, gpointer unused);
void sh_sizing_present (ShWindow *window, gpointer unused);

/* What the panel and the table both do to load cases; each change is one undo step. */

/* An entry for one number of a load case. */
GtkWidget *sh_load_entry_new (ShLoadNumber number);
/* Sets that number of the case INDEX from ENTRY; the first value typed makes the first case. */
void sh_load_entry_apply (GtkWidget *entry, ShSession *session, guint index);
/* Appends a case, and makes it the active one. */
void sh_loads_add (ShSession *session);
