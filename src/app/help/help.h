/* The manual, read from the pages in docs. */
#pragma once

#include <gtk/gtk.h>

void sh_help_show (GtkWindow *parent);
