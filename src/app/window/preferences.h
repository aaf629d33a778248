#pragma once

#include <gtk/gtk.h>

void sh_preferences_show (GtkWindow *parent);
