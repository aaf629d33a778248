#include "app/member/working-panel.h"

#include "app/member/working-row.h"
#include "app/widgets/basics.h"
#include "app/widgets/templates.h"

#include <glib/gi18n.h>

/* Typesetting is too slow for every frame of a drag, and nobody reads it then. */
#define DRAG_PAUSE_MS 300
#define ENLARGED_SCALE 1.4

struct _ShWorkingPanel
{
  GtkBox parent_instance;

  GtkWidget *rows, *empty_label, *buttons, *enlarge_button;
  ShSession *session;
  ShWorkingTopics topics;
  double scale;
  guint timeout;
  int frames_to_look;
};

G_DEFINE_FINAL_TYPE (ShWorkingPanel, sh_working_panel, GTK_TYPE_BOX)

static ShWorking *
write_working (ShWorkingPanel *self)
{
  const ShResult *result = sh_session_get_result (self->session);

  if (result == NULL)
    return g_ptr_array_new ();
  return sh_working_new (result, sh_session_get_load (self->session), self->topics,
                         sh_session_get_units (self->session));
}

static GtkWidget *
get_scroller (ShWorkingPanel *self)
{
  return gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_SCROLLED_WINDOW);
}

/* Typesetting takes several frames' time, and the panel mostly lies below the window's edge. */
static void
typeset_if_in_sight (ShWorkingPanel *self)
{
  GtkWidget *panel = GTK_WIDGET (self), *scroller = get_scroller (self);
  graphene_rect_t bounds;

  if (scroller != NULL
      && (gtk_widget_get_width (panel) == 0 || !gtk_widget_compute_bounds (panel, scroller, &bounds)
          || bounds.origin.y > (float) gtk_widget_get_height (scroller)))
    return;
  for (GtkWidget *row = gtk_widget_get_first_child (self->rows); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    sh_working_row_typeset (SH_WORKING_ROW (row));
}

static gboolean
look_cb (GtkWidget *panel, GdkFrameClock *clock, gpointer unused)
{
  ShWorkingPanel *self = SH_WORKING_PANEL (panel);

  if (--self->frames_to_look > 0)
    return G_SOURCE_CONTINUE;
  typeset_if_in_sight (self);
  return G_SOURCE_REMOVE;
}

/* The panel's place is known only once the coming frame has been laid out. */
static void
look_soon (ShWorkingPanel *self)
{
  if (self->frames_to_look > 0)
    return;
  self->frames_to_look = 2;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), look_cb, NULL, NULL);
}

static void
update (gpointer data)
{
  ShWorkingPanel *self = data;
  g_autoptr (ShWorking) working = write_working (self);
  ShViewOptions options = *sh_session_get_options (self->session);
  GtkWidget *row = gtk_widget_get_first_child (self->rows);

  self->timeout = 0;
  options.scale = self->scale;
  for (guint i = 0; i < working->len; i++, row = gtk_widget_get_next_sibling (row))
    {
      if (row == NULL)
        gtk_box_append (GTK_BOX (self->rows), row = sh_working_row_new ());
      sh_working_row_set (SH_WORKING_ROW (row), working, i, &options);
    }
  while (row != NULL)
    {
      GtkWidget *spare = row;

      row = gtk_widget_get_next_sibling (row);
      gtk_box_remove (GTK_BOX (self->rows), spare);
    }
  gtk_widget_set_visible (self->empty_label, working->len == 0 && self->topics == SH_WORKING_SECTION);
  gtk_widget_set_visible (self->buttons, working->len > 0);
  gtk_widget_set_opacity (self->rows, 1);
  typeset_if_in_sight (self);
  look_soon (self);
}

static void
changed_cb (ShWorkingPanel *self)
{
  g_clear_handle_id (&self->timeout, g_source_remove);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (!sh_session_is_previewing (self->session))
    {
      update (self);
      return;
    }
  gtk_widget_set_opacity (self->rows, 0.4);
  self->timeout = g_timeout_add_once (DRAG_PAUSE_MS, update, self);
}

static void
copy_cb (ShWorkingPanel *self)
{
  g_autoptr (ShWorking) working = write_working (self);
  g_autofree char *text = sh_working_to_text (working);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

void
sh_working_present (GtkWidget *parent, ShSession *session, ShWorkingTopics topics)
{
  ShWorkingPanel *large = SH_WORKING_PANEL (sh_working_panel_new (session, topics));
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                      "vexpand", TRUE, "child", large, NULL);

  large->scale = ENLARGED_SCALE;
  gtk_widget_hide (large->enlarge_button);
  gtk_widget_set_halign (large->buttons, GTK_ALIGN_END);
  gtk_widget_add_css_class (GTK_WIDGET (large), "enlarged-working");
  gtk_window_present (sh_dialog_new (parent, _ ("Working"), 900, 660, scroller, NULL));
}

static void
enlarge_cb (ShWorkingPanel *self)
{
  sh_working_present (GTK_WIDGET (self), self->session, self->topics);
}

static void
sh_working_panel_root (GtkWidget *widget)
{
  GtkWidget *scroller = get_scroller (SH_WORKING_PANEL (widget));

  GTK_WIDGET_CLASS (sh_working_panel_parent_class)->root (widget);
  if (scroller == NULL)
    return;

  GtkAdjustment *scrolling = gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller));

  g_signal_connect_object (scrolling, "changed", G_CALLBACK (look_soon), widget, G_CONNECT_SWAPPED);
  g_signal_connect_object (scrolling, "value-changed", G_CALLBACK (look_soon), widget, G_CONNECT_SWAPPED);
}

static void
sh_working_panel_dispose (GObject *object)
{
  ShWorkingPanel *self = SH_WORKING_PANEL (object);

  g_clear_handle_id (&self->timeout, g_source_remove);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (sh_working_panel_parent_class)->dispose (object);
}

static void
sh_working_panel_class_init (ShWorkingPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sh_working_panel_dispose;
  widget_class->root = sh_working_panel_root;
  sh_class_set_template (klass, "member/working-panel.ui");
  SH_BIND_CHILDREN (klass, ShWorkingPanel, rows, empty_label, buttons, enlarge_button);
  SH_BIND_CALLBACKS (klass, changed_cb, copy_cb, enlarge_cb);
}

static void
sh_working_panel_init (ShWorkingPanel *self)
{
  self->scale = 1;
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
sh_working_panel_new (ShSession *session, ShWorkingTopics topics)
{
  ShWorkingPanel *self = g_object_new (SH_TYPE_WORKING_PANEL, NULL);

  self->session = g_object_ref (session);
  self->topics = topics;
  sh_session_watch (session, "numbers-changed options-changed", G_CALLBACK (changed_cb), self);
  return GTK_WIDGET (self);
}
