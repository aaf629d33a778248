/* The screen's own pixels, of which a widget's unit may be a fractional number. */
#pragma once

#include "render/viewport.h"

#include <gtk/gtk.h>

/* Pixels to a unit. Before GTK 4.12, and on X11, it is a whole number. */
double sh_screen_density (GtkWidget *widget);
/* RECT of WIDGET, with each side moved to the nearest border between pixels. */
graphene_rect_t sh_screen_snap (GtkWidget *widget, ShRect rect);
/* Draws WIDGET again whenever the density changes. GTK sees only to changes of its rounded value. */
void sh_screen_follow_density (GtkWidget *widget);
