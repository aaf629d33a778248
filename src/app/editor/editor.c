#include "app/editor/editor.h"

#include "app/editor/editor-private.h"
#include "app/editor/logic/hints.h"
#include "document/shapes/shapes.h"

ShEditor *
sh_window_get_editor (ShWindow *window)
{
  return g_object_get_data (G_OBJECT (window), "editor");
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
  g_signal_connect_object (session, "document-changed", G_CALLBACK (update_unless_previewing), panel,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "numbers-changed", G_CALLBACK (update_if_previewing), panel,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "selection-changed", G_CALLBACK (update), panel, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "options-changed", G_CALLBACK (update), panel, G_CONNECT_SWAPPED);
  update (panel);
}

GtkWidget *
sh_form_new (void)
{
  return g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
}

void
sh_form_add_row (GtkWidget *grid, const char *title, GtkWidget *field)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", title, "use-markup", TRUE, "xalign", 0.0, "hexpand", TRUE,
                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 12, NULL);

  gtk_grid_attach_next_to (GTK_GRID (grid), label, NULL, GTK_POS_BOTTOM, 1, 1);
  gtk_grid_attach_next_to (GTK_GRID (grid), field, label, GTK_POS_RIGHT, 1, 1);
  g_object_bind_property (field, "visible", label, "visible", G_BINDING_SYNC_CREATE);
}

void
sh_editor_show_hint (ShWindow *window, const char *hint)
{
  ShEditor *editor = sh_window_get_editor (window);

  sh_window_set_hint (window, hint != NULL ? hint : sh_editor_hint (editor));
  gtk_widget_queue_draw (GTK_WIDGET (sh_window_get_canvas (window)));
}

static gboolean
shows_own_dimensions (ShEditor *editor)
{
  const int part = sh_editor_sole_part (editor);

  return editor->tool == SH_TOOL_SELECT && part >= 0
         && sh_document_part (sh_session_get_committed (editor->session), part)->shape->kind
                == SH_SHAPE_DIMENSIONED;
}

static void
changed_cb (ShWindow *window, ShEditor *editor)
{
  const char *hint = sh_editor_hint (editor);

  if (!gtk_widget_get_realized (GTK_WIDGET (window)))
    return;
  /* Other features write hints too, and theirs stay until ours changes. */
  if (hint != g_object_get_data (G_OBJECT (editor), "hint"))
    sh_window_set_hint (window, hint);
  g_object_set_data (G_OBJECT (editor), "hint", (gpointer) hint);
  sh_canvas_set_measured_part (sh_window_get_canvas (window),
                               shows_own_dimensions (editor) ? sh_editor_sole_part (editor) : -1);
  gtk_widget_queue_draw (GTK_WIDGET (sh_window_get_canvas (window)));
}

static void
refused_cb (ShWindow *window, const char *message)
{
  sh_window_toast (window, "%s", message);
}

void
sh_editor_attach (ShWindow *window)
{
  ShEditor *editor = sh_editor_new (sh_window_get_session (window));

  g_object_set_data_full (G_OBJECT (window), "editor", editor, g_object_unref);
  g_signal_connect_object (editor, "changed", G_CALLBACK (changed_cb), window, G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "refused", G_CALLBACK (refused_cb), window, G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "dimension-activated", G_CALLBACK (sh_editor_prompt_dimension), window,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (window, "map", G_CALLBACK (sh_editor_changed), editor, G_CONNECT_SWAPPED);

  sh_editor_add_layers (window);
  sh_editor_add_toolbar (window);
  sh_editor_add_tool_options (window);
  sh_editor_add_commands (window);
  sh_editor_add_transforms (window);
  sh_editor_add_load_layer (window);
  sh_editor_add_parts_list (window);
  sh_editor_add_part_form (window);
  sh_editor_add_part_tables (window);
}
