/* One quantity in a list: symbol, name and value. Activating the row copies the value. */
#pragma once

#include "analysis/quantities.h"
#include "app/window/window.h"

/* An empty list for such rows. */
GtkWidget *sh_quantity_list_new (void);
/* POINT is the index of the stress point, where the quantity has one. */
void sh_quantity_list_add (GtkWidget *list, const ShQuantity *quantity, int point);
void sh_quantity_list_update (GtkWidget *list, ShSession *session);
