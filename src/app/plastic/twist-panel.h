/* The slider that twists the bar past yield, beside the torque-twist curve. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_TWIST_PANEL (sh_twist_panel_get_type ())
G_DECLARE_FINAL_TYPE (ShTwistPanel, sh_twist_panel, SH, TWIST_PANEL, GtkBox)

GtkWidget *sh_twist_panel_new (ShSession *session);
/* Goes to the yield view if the present one does not follow the twist. */
void sh_twist_panel_toggle_play (ShTwistPanel *self);
