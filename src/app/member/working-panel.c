#include "app/member/working-panel.h"

#include "app/member/working-row.h"
#include "app/widgets.h"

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

static void
enlarge_cb (ShWorkingPanel *self)
{
  ShWorkingPanel *large = SH_WORKING_PANEL (sh_working_panel_new (self->session, self->topics));
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                      "vexpand", TRUE, "child", large, NULL);

  large->scale = ENLARGED_SCALE;
  gtk_widget_hide (large->enlarge_button);
  gtk_widget_add_css_class (GTK_WIDGET (large), "enlarged-working");
  gtk_window_present (sh_dialog_new (GTK_WIDGET (self), _ ("Working"), 900, 660, scroller, NULL));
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
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/sandhill/Sandhill/member/working-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, ShWorkingPanel, rows);
  gtk_widget_class_bind_template_child (widget_class, ShWorkingPanel, empty_label);
  gtk_widget_class_bind_template_child (widget_class, ShWorkingPanel, buttons);
  gtk_widget_class_bind_template_child (widget_class, ShWorkingPanel, enlarge_button);
  gtk_widget_class_bind_template_callback (widget_class, changed_cb);
  gtk_widget_class_bind_template_callback (widget_class, copy_cb);
  gtk_widget_class_bind_template_callback (widget_class, enlarge_cb);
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
  g_signal_connect_object (session, "numbers-changed", G_CALLBACK (changed_cb), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "options-changed", G_CALLBACK (changed_cb), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
