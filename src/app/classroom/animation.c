/* Plays, pauses and scrubs a motion. A moving load is only a preview, so the document stays as it was. */
#include "app/classroom/classroom-private.h"
#include "app/classroom/motions.h"
#include "app/widgets/basics.h"

#include <glib/gi18n.h>

typedef struct
{
  ShWindow *window;
  const ShMotion *motion;
  GtkWidget *bar, *play, *title;
  GtkAdjustment *phase;
  guint tick;
  gint64 last_frame;
  double direction;
  gboolean is_acting; /* what changes now is our own doing */
  gboolean owns_preview;
} Player;

static Player *
player_of (ShWindow *window)
{
  return g_object_get_data (G_OBJECT (window), "player");
}

static void
show_play_button (Player *self)
{
  const char *label = self->tick != 0 ? _ ("Pause") : _ ("Play");

  sh_play_button_update (self->play, self->tick != 0, label);
}

static void
pause_playing (Player *self)
{
  if (self->tick == 0)
    return;
  gtk_widget_remove_tick_callback (self->bar, self->tick);
  self->tick = 0;
  show_play_button (self);
}

static void
preview_load (Player *self, double phase)
{
  ShSession *session = self->window->session;
  g_autoptr (ShDocument) moved = sh_document_copy (sh_session_get_committed (session));

  if (sh_session_get_outline (session) == NULL)
    return;
  if (moved->loads->len == 0)
    g_ptr_array_add (moved->loads, sh_load_case_new (NULL));
  self->motion->move (
      sh_document_load (moved, MIN ((guint) sh_session_get_load (session), moved->loads->len - 1)),
      sh_session_get_outline (session), phase);
  sh_session_preview (session, moved);
  sh_session_catch_up (session);
  self->owns_preview = TRUE;
}

static gboolean
is_in_sight (Player *self)
{
  const ShView *view = sh_session_find_view (self->window->session);

  return view == sh_view_find (self->motion->view)
         || (self->motion->move != NULL && (view->traits & SH_VIEW_PANED));
}

static void
show_phase (Player *self)
{
  ShSession *session = self->window->session;
  ShViewOptions options = *sh_session_get_options (session);
  const double phase = gtk_adjustment_get_value (self->phase);

  if (self->is_acting || self->motion == NULL)
    return;
  self->is_acting = TRUE;
  if (!is_in_sight (self))
    sh_session_set_view (session, self->motion->view);
  if (self->motion->toggle != NULL)
    *sh_view_options_toggle (&options, self->motion->toggle) = TRUE;
  if (self->motion->move == NULL)
    options.phase = phase;
  sh_session_set_options (session, &options);
  if (self->motion->move != NULL)
    preview_load (self, phase);
  self->is_acting = FALSE;
}

/* Puts back the finished picture, and the document's own load. */
static void
rewind_motion (Player *self)
{
  ShViewOptions options = *sh_session_get_options (self->window->session);

  pause_playing (self);
  self->is_acting = TRUE;
  options.phase = 1;
  sh_session_set_options (self->window->session, &options);
  if (self->owns_preview)
    sh_session_cancel_preview (self->window->session);
  gtk_adjustment_set_value (self->phase, 0);
  self->is_acting = self->owns_preview = FALSE;
}

static gboolean
tick_cb (GtkWidget *bar, GdkFrameClock *clock, gpointer data)
{
  Player *self = data;
  const gint64 now = gdk_frame_clock_get_frame_time (clock);
  const double elapsed = self->last_frame != 0 ? (double) (now - self->last_frame) / G_USEC_PER_SEC : 0;
  double phase = gtk_adjustment_get_value (self->phase) + self->direction * elapsed / self->motion->seconds;

  self->last_frame = now;
  if (self->motion->move != NULL)
    phase = fmod (phase, 1);
  else if (self->motion->swings && (phase > 1 || phase < 0))
    self->direction = -self->direction;
  else if (phase > 1)
    pause_playing (self);
  gtk_adjustment_set_value (self->phase, phase);
  return G_SOURCE_CONTINUE;
}

static void
play_or_pause (ShWindow *window, gpointer data)
{
  Player *self = data;

  if (self->motion == NULL)
    sh_animation_offer (window, sh_session_find_view (window->session)->motion ?: "twist");
  g_assert (self->motion != NULL);
  if (self->motion->action != NULL)
    {
      sh_session_set_view (window->session, self->motion->view);
      gtk_widget_activate_action (GTK_WIDGET (window), self->motion->action, NULL);
    }
  else if (self->tick != 0)
    pause_playing (self);
  else
    {
      if (gtk_adjustment_get_value (self->phase) == 1)
        gtk_adjustment_set_value (self->phase, 0);
      show_phase (self);
      self->last_frame = 0;
      self->direction = 1;
      self->tick = gtk_widget_add_tick_callback (self->bar, tick_cb, self, NULL);
      show_play_button (self);
    }
}

void
sh_animation_offer (ShWindow *window, const char *id)
{
  Player *self = player_of (window);

  rewind_motion (self);
  self->motion = sh_motion_find (id);
  gtk_widget_set_visible (self->bar, self->motion != NULL && self->motion->action == NULL);
  if (self->motion != NULL)
    gtk_label_set_text (GTK_LABEL (self->title), _ (self->motion->title));
}

const char *
sh_animation_get_offered (ShWindow *window)
{
  return player_of (window)->motion != NULL ? player_of (window)->motion->id : NULL;
}

static void
animate_cb (GSimpleAction *action, GVariant *id, gpointer window)
{
  sh_animation_offer (window, g_variant_get_string (id, NULL));
  sh_window_show_page (window, SH_PAGE_SECTION);
  if (player_of (window)->motion != NULL)
    play_or_pause (window, player_of (window));
}

static void
document_changed_cb (Player *self)
{
  if (self->is_acting || self->motion == NULL || self->motion->move == NULL)
    return;
  self->owns_preview = FALSE;
  rewind_motion (self);
}

static void
options_changed_cb (Player *self)
{
  if (!self->is_acting && self->motion != NULL && !is_in_sight (self))
    rewind_motion (self);
}

/* A hand that reaches for the section or the load finds it standing still. */
static gboolean
press_cb (const ShPointer *pointer, gpointer data)
{
  pause_playing (data);
  return FALSE;
}

static gboolean
scrubbed_cb (Player *self)
{
  pause_playing (self);
  return FALSE;
}

static void
build_bar (Player *self)
{
  GtkWidget *scale;

  self->bar = g_object_new (GTK_TYPE_BOX, "visible", FALSE, NULL);
  self->play = sh_icon_button_new ("media-playback-start-symbolic", _ ("Play"), "win.play");
  self->title = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->phase = gtk_adjustment_new (0, 0, 1, 0.01, 0.1, 0);
  scale = g_object_new (GTK_TYPE_SCALE, "adjustment", self->phase, "hexpand", TRUE, "round-digits", -1, NULL);
  sh_set_accessible_name (scale, _ ("Position in the animation"));
  gtk_widget_set_focus_on_click (self->play, FALSE);
  gtk_box_append (GTK_BOX (self->bar), self->play);
  gtk_box_append (GTK_BOX (self->bar), self->title);
  gtk_box_append (GTK_BOX (self->bar), scale);
  gtk_box_append (GTK_BOX (self->bar),
                  sh_icon_button_new ("window-close-symbolic", _ ("End the Animation"), "win.animate::none"));
  gtk_widget_add_css_class (self->bar, "player");
  g_signal_connect_swapped (self->phase, "value-changed", G_CALLBACK (show_phase), self);
  g_signal_connect_swapped (scale, "change-value", G_CALLBACK (scrubbed_cb), self);
  g_signal_connect_swapped (self->bar, "unmap", G_CALLBACK (pause_playing), self);
}

static void
build_menu (GtkMenuButton *button, gpointer unused)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  for (const ShMotion *motion = sh_motions; motion->id != NULL; motion++)
    {
      g_autofree char *action = g_strconcat ("win.animate::", motion->id, NULL);

      g_menu_append (menu, _ (motion->title), action);
    }
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static GtkWidget *
menu_button_new (void)
{
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "media-playback-start-symbolic",
                                    "tooltip-text", _ ("Animations"), "focus-on-click", FALSE, NULL);

  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (button), build_menu, NULL, NULL);
  sh_set_accessible_name (button, _ ("Animations"));
  return button;
}

void
sh_animation_attach (ShWindow *window)
{
  static const ShCanvasLayer layer = { .press = press_cb };
  static const GActionEntry animate = { "animate", animate_cb, "s" };
  static const ShCommand play = { "play", N_ ("Play or pause the animation"), "<Control>space",
                                  play_or_pause };
  Player *self = g_new0 (Player, 1);

  self->window = window;
  g_object_set_data_full (G_OBJECT (window), "player", self, g_free);
  g_action_map_add_action_entries (G_ACTION_MAP (window), &animate, 1, window);
  sh_window_add_commands (window, N_ ("Classroom"), &play, 1, self);
  build_bar (self);
  sh_window_add_panel (window, SH_PLACE_BOTTOM, 80, NULL, self->bar);
  sh_canvas_add_layer (window->canvas, &layer, SH_LAYER_TOP, self, NULL);
  gtk_box_prepend (GTK_BOX (gtk_widget_get_parent (window->options_button)), menu_button_new ());
  g_signal_connect_swapped (window->session, "document-changed", G_CALLBACK (document_changed_cb), self);
  g_signal_connect_swapped (window->session, "options-changed", G_CALLBACK (options_changed_cb), self);
}
