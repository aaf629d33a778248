/* A GtkListBox of results to tick. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

/* Lists the results that the session's document has, for its active load case, with the keys in TICKED
 * first and ticked. SEARCH, a GtkSearchEntry, filters them. */
void sh_quantity_picker_fill (GtkWidget *list, GtkWidget *search, ShSession *session,
                              const char *const *ticked);
/* The keys of those that are ticked. To be freed. */
GStrv sh_quantity_picker_ticked (GtkWidget *list);
