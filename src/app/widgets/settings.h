/* The user's preferences. */
#pragma once

#include "render/options.h"

#include <gio/gio.h>

/* The program keeps the reference. */
GSettings *sh_settings_get (void);
ShUnits sh_settings_get_units (void);
/* Sets the units, the colour map and the theme. */
void sh_settings_apply (ShViewOptions *options);
/* Calls CHANGED on OBJECT, for as long as that lives, when any of those changes. */
void sh_settings_watch (gpointer object, GCallback changed);

/* Addresses of recent documents, the newest first. Main thread only. */
GStrv sh_recent_list (void);
void sh_recent_add (GFile *file);
