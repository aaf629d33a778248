/* How the editor's widgets and layers find it in their window, and follow it. */
#include "app/editor/editor-private.h"

#include "app/editor/logic/events.h"
#include "app/editor/logic/hints.h"

#define EDITOR_KEY "editor"

ShEditor *
sh_window_add_editor (ShWindow *window)
{
  ShEditor *editor = sh_editor_new (sh_window_get_session (window));

  g_object_set_data_full (G_OBJECT (window), EDITOR_KEY, editor, g_object_unref);
  return editor;
}

ShEditor *
sh_window_get_editor (ShWindow *window)
{
  return g_object_get_data (G_OBJECT (window), EDITOR_KEY);
}

gboolean
sh_window_shows_section (ShWindow *window)
{
  return gtk_widget_get_mapped (GTK_WIDGET (sh_window_get_canvas (window)));
}

void
sh_window_add_editor_action (ShWindow *window, const char *name, GVariant *state, GCallback change_state,
                             gpointer data)
{
  const GVariantType *type = g_variant_get_type (state);
  g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
      name, g_variant_type_equal (type, G_VARIANT_TYPE_BOOLEAN) ? NULL : type, state);

  g_signal_connect (action, "change-state", change_state, data);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
}

static void
update_panel (GtkWidget *panel)
{
  void (*update) (GtkWidget * panel) = g_object_get_data (G_OBJECT (panel), "update");

  update (panel);
}

static void
update_unless_previewing (GtkWidget *panel, ShSession *session)
{
  if (!sh_session_is_previewing (session))
    update_panel (panel);
}

static void
update_if_previewing (GtkWidget *panel, ShSession *session)
{
  if (sh_session_is_previewing (session))
    update_panel (panel);
}

void
sh_editor_watch (ShEditor *editor, GtkWidget *panel, void (*update) (GtkWidget *panel))
{
  ShSession *session = editor->session;

  g_object_set_data (G_OBJECT (panel), "update", update);
  sh_session_watch (session, "document-changed", G_CALLBACK (update_unless_previewing), panel);
  sh_session_watch (session, "numbers-changed", G_CALLBACK (update_if_previewing), panel);
  sh_session_watch (session, "selection-changed options-changed", G_CALLBACK (update), panel);
  update (panel);
}

void
sh_editor_show_hint (ShWindow *window, const char *hint)
{
  ShEditor *editor = sh_window_get_editor (window);

  sh_window_set_hint (window, hint != NULL ? hint : sh_editor_hint (editor));
  gtk_widget_queue_draw (GTK_WIDGET (sh_window_get_canvas (window)));
}
