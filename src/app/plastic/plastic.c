#include "app/plastic/plastic.h"

#include "app/plastic/twist-panel.h"
#include "render/plastic/sand-hill-view.h"

#include <glib/gi18n.h>

typedef struct
{
  ShCanvas *canvas;
  gboolean is_shown;
  ShPoint at;
} Circle;

static gboolean
shows_sand_hill (const ShCanvasPane *pane)
{
  return pane->result != NULL && (pane->view->traits & SH_VIEW_INSCRIBED_CIRCLE);
}

static void
show_circle (Circle *circle, gboolean is_shown)
{
  if (is_shown || circle->is_shown)
    gtk_widget_queue_draw (GTK_WIDGET (circle->canvas));
  circle->is_shown = is_shown;
}

static gboolean
circle_hover (const ShPointer *pointer, gpointer data)
{
  Circle *circle = data;

  circle->at = pointer->point;
  show_circle (circle,
               shows_sand_hill (pointer->pane)
                   && sh_section_material_at (pointer->pane->result->section, pointer->point) != SH_VOID);
  return FALSE;
}

static void
circle_leave (gpointer data)
{
  show_circle (data, FALSE);
}

/* It would only be in the way of a drag. */
static gboolean
circle_press (const ShPointer *pointer, gpointer data)
{
  show_circle (data, FALSE);
  return FALSE;
}

static void
circle_draw (const ShCanvasPane *pane, cairo_t *cr, gpointer data)
{
  const Circle *circle = data;
  ShScene scene;

  if (!circle->is_shown || !shows_sand_hill (pane))
    return;
  sh_scene_begin (&scene, cr, pane->result, pane->options, &pane->viewport);
  sh_draw_inscribed_circle (&scene, circle->at);
  sh_scene_end (&scene);
}

static void
play_activated (ShWindow *window, gpointer panel)
{
  sh_twist_panel_toggle_play (panel);
}

void
sh_plastic_attach (ShWindow *window)
{
  static const ShCanvasLayer circle_layer = {
    .draw = circle_draw, .press = circle_press, .hover = circle_hover, .leave = circle_leave
  };
  static const ShCommand commands[] = {
    { "play-yield", N_ ("Play or pause the spread of yield"), "<Shift>y", play_activated },
  };
  GtkWidget *panel = sh_twist_panel_new (sh_window_get_session (window));
  Circle *circle = g_new0 (Circle, 1);

  circle->canvas = sh_window_get_canvas (window);
  sh_canvas_add_layer (circle->canvas, &circle_layer, SH_LAYER_HANDLES + 50, circle, g_free);
  sh_window_add_panel (window, SH_PLACE_BOTTOM, 30, NULL, panel);
  sh_window_add_commands (window, N_ ("View"), commands, G_N_ELEMENTS (commands), panel);
}
