/* Presentation mode: the whole screen for the picture, and keys that a clicker has. */
#include "app/canvas/canvas-private.h"
#include "app/classroom/classroom-private.h"
#include "app/widgets/basics.h"
#include "render/text.h"

#include <glib/gi18n.h>

/* The type of captions and figures steps up at these heights of the window. */
#define TALL 900
#define VERY_TALL 1400

static void
fit_type (ShWindow *window)
{
  GtkWidget *content = adw_application_window_get_content (ADW_APPLICATION_WINDOW (window));
  const int height = gtk_widget_get_height (GTK_WIDGET (window));

  sh_set_css_class (content, "presenting", window->is_presenting);
  sh_set_css_class (content, "tall", window->is_presenting && height >= TALL);
  sh_set_css_class (content, "very-tall", window->is_presenting && height >= VERY_TALL);
  sh_window_restyle (window);
}

static gboolean
refit_cb (GtkWidget *window, GdkFrameClock *clock, gpointer unused)
{
  fit_type (SH_WINDOW (window));
  return G_SOURCE_REMOVE;
}

/* Full screen comes some time after it is asked for, and styles cannot change during a layout. */
static void
viewport_changed_cb (ShWindow *window)
{
  if (window->is_presenting)
    gtk_widget_add_tick_callback (GTK_WIDGET (window), refit_cb, NULL, NULL);
}

/* A projector shows dark on light best, and the panels must match the picture. */
static void
force_light (GtkWidget *window, gboolean light)
{
  adw_style_manager_set_color_scheme (adw_style_manager_get_for_display (gtk_widget_get_display (window)),
                                      light ? ADW_COLOR_SCHEME_FORCE_LIGHT : ADW_COLOR_SCHEME_DEFAULT);
}

static void
unmapped_cb (ShWindow *window)
{
  if (window->is_presenting)
    force_light (GTK_WIDGET (window), FALSE);
}

void
sh_presentation_set (ShWindow *window, gboolean presenting)
{
  if (window->is_presenting == presenting)
    return;
  window->is_presenting = presenting;
  force_light (GTK_WIDGET (window), presenting);
  g_object_set (window, "fullscreened", presenting, NULL);
  if (presenting)
    {
      sh_window_show_page (window, SH_PAGE_SECTION);
      sh_session_set_selection (window->session, NULL, 0);
    }
  fit_type (window);
  sh_canvas_set_presenting (window->canvas, presenting);
  sh_key_numbers_update (window);
  gtk_widget_grab_focus (GTK_WIDGET (window->canvas));
}

static void
toggle (ShWindow *window, gpointer unused)
{
  sh_presentation_set (window, !window->is_presenting);
  if (window->is_presenting)
    sh_window_toast_briefly (window, _ ("Page Down goes on, Escape ends the presentation"));
}

static gboolean
key_pressed_cb (ShWindow *window, guint keyval, guint keycode, GdkModifierType state)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));
  const gboolean on_slider = GTK_IS_RANGE (focus);
  const char *action = NULL;

  if (!window->is_presenting || window->canvas->drag != SH_DRAG_NONE || window->canvas->popover != NULL
      || GTK_IS_EDITABLE (focus) || (state & gtk_accelerator_get_default_mod_mask ()) != 0)
    return FALSE;
  if (keyval == GDK_KEY_Escape)
    action = "win.present";
  else if (keyval == GDK_KEY_Page_Down || keyval == GDK_KEY_Page_Up)
    action = keyval == GDK_KEY_Page_Down ? "win.go-on" : "win.go-back";
  else if ((keyval == GDK_KEY_Right || keyval == GDK_KEY_Left) && !on_slider)
    action = keyval == GDK_KEY_Right ? "win.next-view" : "win.previous-view";
  else if (keyval == GDK_KEY_space && !GTK_IS_BUTTON (focus))
    action = "win.play";
  return action != NULL && gtk_widget_activate_action (GTK_WIDGET (window), action, NULL);
}

/* The status bar is gone, so the values stand by the pointer. */
static void
draw_probe (const ShCanvasPane *pane, cairo_t *cr, gpointer window)
{
  const ShRect frame = pane->viewport.frame;
  const ShPixel pointer = pane->canvas->pointer;
  ShTextStyle style = { .plate = TRUE, .wrap_width = frame.width * 0.9 };
  g_autofree char *values = NULL;
  g_autoptr (GString) lines = NULL;
  ShScene scene;
  ShRect box;

  if (!pane->is_presenting || !pane->has_pointer || pane->canvas->drag != SH_DRAG_NONE)
    return;
  values = sh_window_probe (window);
  if (values == NULL)
    return;
  sh_scene_begin (&scene, cr, pane->result, pane->options, &pane->viewport);
  /* A value to a line: they are parted by em spaces. */
  lines = g_string_new (values);
  g_string_replace (lines, "\u2003", "\n", 0);
  box = sh_text_measure (&scene, lines->str, style);
  sh_text_draw (&scene,
                sh_pixel (MAX (frame.x, MIN (pointer.x - box.width / 2, frame.x + frame.width - box.width)),
                          MAX (frame.y, pointer.y - 24 * scene.scale - box.height)),
                lines->str, style);
  sh_scene_end (&scene);
}

void
sh_presentation_attach (ShWindow *window)
{
  static const ShCanvasLayer layer = { .draw = draw_probe };
  static const ShCommand present = { "present", N_ ("Present"), "F5", toggle };
  GtkEventController *keys = gtk_event_controller_key_new ();

  sh_window_add_commands (window, N_ ("Classroom"), &present, 1, NULL);
  sh_window_add_shortcut (window, N_ ("Classroom"), N_ ("Next view, when presenting"), "Right", NULL);
  sh_canvas_add_layer (window->canvas, &layer, SH_LAYER_TOP, window, NULL);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), window);
  gtk_widget_add_controller (GTK_WIDGET (window), keys);
  g_signal_connect (window, "unmap", G_CALLBACK (unmapped_cb), NULL);
  g_signal_connect_object (window->canvas, "viewport-changed", G_CALLBACK (viewport_changed_cb), window,
                           G_CONNECT_SWAPPED);
}
