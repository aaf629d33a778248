/* Keeps the session's view options supplied with the elastic-plastic state at a chosen twist. It is solved
 * on a thread, one state at a time, and the newest wish wins.
 *
 * Signal "changed", void (*) (ShTwistControl *, gpointer): the state, its curve or the error changed. */
#pragma once

#include "analysis/plastic/yielding.h"
#include "app/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_TWIST_CONTROL (sh_twist_control_get_type ())
G_DECLARE_FINAL_TYPE (ShTwistControl, sh_twist_control, SH, TWIST_CONTROL, GObject)

/* OWNER is a widget in the session's window. It runs the control's dispose before it goes. */
ShTwistControl *sh_twist_control_new (ShSession *session, GtkWidget *owner);

/* Nothing is solved while it is inactive. */
void sh_twist_control_set_active (ShTwistControl *self, gboolean active);
/* The twist is kept as a share of the bar's twist_far, which suits the section through any edit. */
void sh_twist_control_set_share (ShTwistControl *self, double share);
double sh_twist_control_get_share (ShTwistControl *self);

/* Either may be NULL. */
const ShYieldState *sh_twist_control_get_state (ShTwistControl *self);
const GError *sh_twist_control_get_error (ShTwistControl *self);
