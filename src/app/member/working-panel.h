/* The working of a session's result, kept up to date while it is in sight. */
#pragma once

#include "analysis/working/working.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_WORKING_PANEL (sh_working_panel_get_type ())
G_DECLARE_FINAL_TYPE (ShWorkingPanel, sh_working_panel, SH, WORKING_PANEL, GtkBox)

GtkWidget *sh_working_panel_new (ShSession *session, ShWorkingTopics topics);
/* The same in large type, in a dialog. */
void sh_working_present (GtkWidget *parent, ShSession *session, ShWorkingTopics topics);
