#include "app/plastic/twist-panel.h"

#include "app/widgets/basics.h"
#include "app/widgets/figure.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/templates.h"
#include "render/plastic/yield-view.h"
#include "render/text.h"

#include <glib/gi18n.h>

#define PLAY_SECONDS 7.0
#define CURVE_HEIGHT 150
/* Of a presented curve, before it is scaled; lower, to leave the picture its room. */
#define PRESENTED_HEIGHT 120

enum
{
  FIRST_YIELD,
  LIMIT,
  RATIO,
  TORQUE,
  YIELDED,
  SPRING_BACK,
  N_FIGURES,
};

struct _ShTwistPanel
{
  GtkBox parent_instance;

  GtkWidget *play, *slider, *row, *grid, *failure;
  GtkWidget *entry, *curve, *figures[N_FIGURES];
  ShSession *session;
  guint tick;
  gint64 last_frame;
};

G_DEFINE_FINAL_TYPE (ShTwistPanel, sh_twist_panel, GTK_TYPE_BOX)

static gboolean
follows_twist (ShTwistPanel *self)
{
  return (sh_session_find_view (self->session)->stages & SH_STAGE_TWIST) != 0;
}

/* NULL until the state at a twist has come. */
static const ShResult *
get_twisted (ShTwistPanel *self)
{
  const ShResult *result = sh_session_get_result_for (self->session, sh_session_find_view (self->session));

  return sh_result_has (result, SH_STAGE_TWIST) ? result : NULL;
}

/* The twist is kept as a share of the bar's twist_far, which suits the section through any edit. */
static double
get_share (ShTwistPanel *self)
{
  return sh_session_get_options (self->session)->twist_share;
}

static void
slider_moved_cb (ShTwistPanel *self)
{
  sh_session_set_twist_share (self->session, gtk_range_get_value (GTK_RANGE (self->slider)));
}

/* A typed twist may lie past the slider's end. */
static void
set_share (ShTwistPanel *self, double share)
{
  g_signal_handlers_block_by_func (self->slider, slider_moved_cb, self);
  gtk_range_set_value (GTK_RANGE (self->slider), share);
  g_signal_handlers_unblock_by_func (self->slider, slider_moved_cb, self);
  sh_session_set_twist_share (self->session, share);
}

static void
show_play_button (ShTwistPanel *self)
{
  const char *label = self->tick != 0 ? _ ("Pause twisting") : _ ("Twist past yield");

  sh_play_button_update (self->play, self->tick != 0, label);
}

static void
stop (ShTwistPanel *self)
{
  if (self->tick == 0)
    return;
  gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = 0;
  show_play_button (self);
}

static gboolean
slider_grabbed_cb (ShTwistPanel *self)
{
  stop (self);
  return FALSE;
}

/* Slowly at first, where the zones appear, and faster on the long way to the limit. */
static gboolean
tick_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  ShTwistPanel *self = SH_TWIST_PANEL (widget);
  const gint64 now = gdk_frame_clock_get_frame_time (clock);
  const double seconds = self->last_frame != 0 ? (double) (now - self->last_frame) / G_USEC_PER_SEC : 0;
  const double share = get_share (self);

  self->last_frame = now;
  set_share (self, fmin (1, share + seconds / PLAY_SECONDS * fmax (0.7, 2.6 * share)));
  if (get_share (self) == 1)
    stop (self);
  return G_SOURCE_CONTINUE;
}

void
sh_twist_panel_toggle_play (ShTwistPanel *self)
{
  const double share = get_share (self);

  if (self->tick != 0)
    {
      stop (self);
      return;
    }
  if (!follows_twist (self))
    sh_session_set_view (self->session, "yield");
  if (share >= 1 || share == SH_TELLING_TWIST_SHARE)
    set_share (self, 0);
  self->last_frame = 0;
  self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), tick_cb, NULL, NULL);
  show_play_button (self);
}

static void
twist_entered_cb (ShTwistPanel *self)
{
  const ShResult *twisted = get_twisted (self);

  stop (self);
  if (twisted != NULL)
    set_share (self, sh_number_entry_get_value (SH_NUMBER_ENTRY (self->entry))
                         / sh_degrees_per_metre (twisted->yielding->twist_far));
}

static void
show_figure (ShTwistPanel *self, int figure, double value, ShDimension dimension)
{
  g_autofree char *text = sh_units_format (sh_session_get_units (self->session), dimension, value);

  sh_label_update (self->figures[figure], text);
}

static void
show_state (ShTwistPanel *self)
{
  const ShYieldState *state = get_twisted (self) != NULL ? get_twisted (self)->yield : NULL;
  const GError *error = sh_session_get_view_error (self->session);

  if (!follows_twist (self))
    return;
  sh_label_update (self->failure, error != NULL ? error->message : NULL);
  gtk_widget_set_visible (self->failure, error != NULL);
  gtk_widget_set_visible (self->grid, error == NULL);
  gtk_widget_set_sensitive (self->entry, state != NULL);
  gtk_widget_queue_draw (self->curve);
  if (state == NULL)
    {
      for (int i = 0; i < N_FIGURES; i++)
        show_figure (self, i, NAN, SH_DIM_NONE);
      return;
    }

  const double twist = sh_degrees_per_metre (state->twist),
               digit = pow (10, floor (log10 (twist + 1e-30)) - 3);

  sh_number_entry_set_value (SH_NUMBER_ENTRY (self->entry), round (twist / digit) * digit);
  show_figure (self, FIRST_YIELD, state->bar->Mel, SH_DIM_MOMENT);
  show_figure (self, LIMIT, state->bar->Mpl, SH_DIM_MOMENT);
  show_figure (self, RATIO, state->bar->Mpl / state->bar->Mel, SH_DIM_NONE);
  show_figure (self, TORQUE, state->Mx, SH_DIM_MOMENT);
  show_figure (self, YIELDED, round (1000 * state->yielded_fraction) / 1000, SH_DIM_PERCENT);
  show_figure (self, SPRING_BACK, sh_degrees_per_metre (state->spring_back), SH_DIM_TWIST_RATE);
}

static void
options_changed_cb (ShTwistPanel *self)
{
  const double scale = sh_session_get_options (self->session)->scale;

  gtk_widget_set_visible (GTK_WIDGET (self), follows_twist (self));
  gtk_widget_set_visible (self->curve,
                          !(sh_session_find_view (self->session)->stages & SH_STAGE_TORQUE_CURVE));
  gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self->curve),
                                       MAX (CURVE_HEIGHT, (int) (PRESENTED_HEIGHT * scale)));
  if (follows_twist (self))
    show_state (self);
  else
    stop (self);
}

static void
draw_curve (cairo_t *cr, double width, double height, const ShViewOptions *options, gpointer data)
{
  const ShResult *twisted = get_twisted (data);
  const ShRect frame = { 0, 0, width / options->scale, height / options->scale };
  const ShViewport viewport = { .frame = frame, .plot = frame, .scale = 1 };
  ShViewOptions unscaled = *options;
  ShScene scene;

  if (twisted == NULL)
    return;
  /* Magnified as a whole, for a scene this low would keep its type small. */
  cairo_scale (cr, options->scale, options->scale);
  unscaled.scale = 1;
  sh_scene_begin (&scene, cr, NULL, &unscaled, &viewport);
  sh_draw_torque_twist (&scene, viewport.frame, twisted);
  sh_scene_end (&scene);
}

static void
add_figures (ShTwistPanel *self)
{
  const char *const symbols[N_FIGURES] = {
    "<i>M</i><sub>el</sub>", "<i>M</i><sub>pl</sub>",          "<i>M</i><sub>pl</sub>/<i>M</i><sub>el</sub>",
    "<i>M</i><sub>x</sub>",  "<i>A</i><sub>pl</sub>/<i>A</i>", "Δ<i>θ</i>"
  };
  const char *const names[N_FIGURES] = { _ ("Torque at first yield"),     _ ("Limit torque"),
                                         _ ("Plastic reserve"),           _ ("Torque at this twist"),
                                         _ ("Yielded share of the area"), _ ("Spring-back on unloading") };

  for (int i = 0; i < N_FIGURES; i++)
    {
      GtkWidget *symbol = g_object_new (GTK_TYPE_LABEL, "label", symbols[i], "use-markup", TRUE, "xalign",
                                        0.0, "tooltip-text", names[i], NULL);

      self->figures[i] = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", 11, "selectable", TRUE,
                                       "tooltip-text", names[i], NULL);
      gtk_accessible_update_property (GTK_ACCESSIBLE (self->figures[i]), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                      names[i], -1);
      gtk_widget_add_css_class (symbol, "dim-label");
      gtk_widget_add_css_class (self->figures[i], "numeric");
      gtk_grid_attach (GTK_GRID (self->grid), symbol, 2 * (i / 3), i % 3, 1, 1);
      gtk_grid_attach (GTK_GRID (self->grid), self->figures[i], 2 * (i / 3) + 1, i % 3, 1, 1);
    }
}

static void
sh_twist_panel_class_init (ShTwistPanelClass *klass)
{
  sh_class_set_template (klass, "plastic/twist-panel.ui");
  SH_BIND_CHILDREN (klass, ShTwistPanel, play, slider, row, grid, failure);
  SH_BIND_CALLBACKS (klass, slider_moved_cb, slider_grabbed_cb);
}

static void
sh_twist_panel_init (ShTwistPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->entry = sh_number_entry_new (SH_DIM_TWIST_RATE, _ ("Twist per length"));
  sh_number_entry_set_range (SH_NUMBER_ENTRY (self->entry), 0, 1e9);
  gtk_editable_set_width_chars (GTK_EDITABLE (self->entry), 6);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (self->entry), 6);
  gtk_widget_set_hexpand (self->entry, FALSE);
  g_signal_connect_swapped (self->entry, "committed", G_CALLBACK (twist_entered_cb), self);
  gtk_box_append (GTK_BOX (self->row), self->entry);
  self->curve = sh_figure_new (_ ("Torque against twist"), CURVE_HEIGHT, draw_curve, self);
  gtk_widget_set_hexpand (self->curve, TRUE);
  gtk_box_append (GTK_BOX (self), self->curve);
  add_figures (self);
  show_play_button (self);
}

GtkWidget *
sh_twist_panel_new (ShSession *session)
{
  ShTwistPanel *self = g_object_new (SH_TYPE_TWIST_PANEL, NULL);

  self->session = session;
  set_share (self, get_share (self));
  sh_session_watch (session, "result-changed", G_CALLBACK (show_state), self);
  sh_session_watch (session, "options-changed", G_CALLBACK (options_changed_cb), self);
  options_changed_cb (self);
  return GTK_WIDGET (self);
}
