/* One typeset line of a working. Its accessible name is the line as plain text. */
#pragma once

#include "analysis/working/working.h"
#include "render/options.h"

#include <gtk/gtk.h>

#define SH_TYPE_WORKING_ROW (sh_working_row_get_type ())
G_DECLARE_FINAL_TYPE (ShWorkingRow, sh_working_row, SH, WORKING_ROW, GtkWidget)

GtkWidget *sh_working_row_new (void);
/* Keeps a reference to WORKING. OPTIONS gives the theme and the scale. */
void sh_working_row_set (ShWorkingRow *self, ShWorking *working, guint index, const ShViewOptions *options);
/* A row that has changed stays blank, at its old height, until this is called. */
void sh_working_row_typeset (ShWorkingRow *self);
