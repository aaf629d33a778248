/* A picture that is drawn with cairo, in the theme and units of the moment. */
#pragma once

#include "render/view.h"

#include <gtk/gtk.h>

/* OPTIONS holds the theme and display units of the moment. */
typedef void (*ShFigureFunc) (cairo_t *cr, double width, double height, const ShViewOptions *options,
                              gpointer data);

/* A GtkDrawingArea with an accessible NAME, at least HEIGHT tall, that is redrawn when the theme or the
 * units change. Call gtk_widget_queue_draw when its subject does. */
GtkWidget *sh_figure_new (const char *name, int height, ShFigureFunc draw, gpointer data);
/* The figures in WINDOW take their theme and scale from OPTIONS, which must last as long as it does. */
void sh_figures_follow (GtkWindow *window, const ShViewOptions *options);
