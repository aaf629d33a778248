/* Keeps the session's view options supplied with the elastic-plastic state at a chosen twist. It is solved
 * on a thread, one state at a time, and the newest wish wins.
 *
 * Signal "changed", void (*) (ShTwister *, gpointer): the state, its curve or the error changed. */
#pragma once

#include "analysis/plastic/yielding.h"
#include "app/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_TWISTER (sh_twister_get_type ())
G_DECLARE_FINAL_TYPE (ShTwister, sh_twister, SH, TWISTER, GObject)

/* OWNER is a widget in the session's window. It runs the twister's dispose before it goes. */
ShTwister *sh_twister_new (ShSession *session, GtkWidget *owner);

/* Nothing is solved while it is inactive. */
void sh_twister_set_active (ShTwister *self, gboolean active);
/* The twist is kept as a share of the bar's twist_far, which suits the section through any edit. */
void sh_twister_set_share (ShTwister *self, double share);
double sh_twister_get_share (ShTwister *self);

/* Either may be NULL. */
const ShYieldState *sh_twister_get_state (ShTwister *self);
const GError *sh_twister_get_error (ShTwister *self);
