/* Reopening the work that was unsaved when the program last ended. */
#pragma once

#include <gtk/gtk.h>

/* Gives each autosave a window, but asks first about one that may have crashed the program. */
void sh_recover_work (GtkApplication *application);
