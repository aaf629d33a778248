/* The pieces that sh_design_attach puts together. Each follows the session by itself. */
#pragma once

#include "app/window/window.h"

GtkWidget *sh_checks_panel_new (ShSession *session);
GtkWidget *sh_points_panel_new (ShSession *session);
/* The plot along the cut and Mohr's circle, each shown while its tool is on. */
GtkWidget *sh_probe_panel_new (ShSession *session);
/* The cut line and the picked point on the canvas. */
void sh_probe_layer_attach (ShWindow *window);
