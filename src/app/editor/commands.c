/* The editing commands, their keys and their menu. */
#include "app/editor/logic/commands.h"

#include "app/editor/editor-private.h"
#include "app/editor/logic/selecting.h"
#include "app/widgets/resources.h"

#include <glib/gi18n.h>

static void
operation_cb (ShWindow *window, gpointer operation)
{
  if (sh_window_shows_section (window))
    sh_editor_operate (sh_window_get_editor (window), GPOINTER_TO_INT (operation));
}

static const ShCommand operations[SH_N_OPERATIONS] = {
  [SH_OPERATION_DUPLICATE] = { "duplicate", N_ ("Duplicate"), "<Control>d", operation_cb },
  [SH_OPERATION_TOGGLE_CUT] = { "toggle-cut", N_ ("Switch Between Solid and Cut"), "<Shift>x", operation_cb },
  [SH_OPERATION_TO_POLYGON] = { "to-polygon", N_ ("Convert to Polygon"), "<Shift>p", operation_cb },
  [SH_OPERATION_EARLIER] = { "move-earlier", N_ ("Move Up the List"), "<Control>bracketleft", operation_cb },
  [SH_OPERATION_LATER] = { "move-later", N_ ("Move Down the List"), "<Control>bracketright", operation_cb },
  [SH_OPERATION_TURN_LEFT] = { "turn-left", N_ ("Turn Left"), "bracketleft", operation_cb },
  [SH_OPERATION_TURN_RIGHT] = { "turn-right", N_ ("Turn Right"), "bracketright", operation_cb },
  [SH_OPERATION_FLIP_Y] = { "flip-y", N_ ("Flip Left to Right"), "<Shift>h", operation_cb },
  [SH_OPERATION_FLIP_Z] = { "flip-z", N_ ("Flip Top to Bottom"), "<Shift>v", operation_cb },
  [SH_OPERATION_PLACE_RIGHT] = { "place-right", N_ ("Place Right of the Others"), "<Control>Right",
                                 operation_cb },
  [SH_OPERATION_PLACE_ABOVE] = { "place-above", N_ ("Place on Top of the Others"), "<Control>Up",
                                 operation_cb },
  [SH_OPERATION_PLACE_LEFT] = { "place-left", N_ ("Place Left of the Others"), "<Control>Left",
                                operation_cb },
  [SH_OPERATION_PLACE_BELOW] = { "place-below", N_ ("Place Under the Others"), "<Control>Down",
                                 operation_cb },
};

static void
delete_cb (ShWindow *window, gpointer editor)
{
  if (sh_window_shows_section (window))
    sh_selecting_delete (editor);
}

static void
delete_parts_cb (ShWindow *window, gpointer editor)
{
  sh_editor_set_active (editor, (ShTarget){ SH_TARGET_NONE });
  delete_cb (window, editor);
}

static void
copy_cb (ShWindow *window, gpointer editor)
{
  g_autofree char *text = sh_editor_copy (editor);

  if (sh_window_shows_section (window))
    gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
}

static void
cut_cb (ShWindow *window, gpointer editor)
{
  copy_cb (window, editor);
  delete_parts_cb (window, editor);
}

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (ShWindow) window = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (gtk_widget_get_mapped (GTK_WIDGET (window)))
    sh_editor_paste (sh_window_get_editor (window), text != NULL ? text : "");
}

static void
paste_cb (ShWindow *window, gpointer editor)
{
  if (sh_window_shows_section (window))
    gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, pasted_cb,
                                   g_object_ref (window));
}

static void
select_all_cb (ShWindow *window, gpointer editor)
{
  sh_editor_select_all (editor);
}

static void
insert_vertex_cb (ShWindow *window, gpointer editor)
{
  if (sh_window_shows_section (window))
    sh_selecting_insert_vertex (editor, NULL);
}

static void
fillet_sharp_corners_cb (ShWindow *window, gpointer editor)
{
  double radius = 0;
  const int count = sh_window_shows_section (window) ? sh_editor_fillet_sharp_corners (editor, &radius) : 0;
  g_autofree char *size =
      sh_units_format (sh_session_get_units (sh_window_get_session (window)), SH_DIM_LENGTH, radius);

  if (count > 0)
    sh_window_toast (window,
                     ngettext ("Filleted %d corner, with a radius of at most %s.",
                               "Filleted %d corners, with a radius of at most %s.", count),
                     count, size);
  else
    sh_window_toast (window, _ ("No corner could be filleted."));
}

static const ShCommand commands[] = {
  { "cut-parts", N_ ("Cut"), "<Control>x", cut_cb },
  { "copy-parts", N_ ("Copy"), "<Control>c", copy_cb },
  { "paste-parts", N_ ("Paste"), "<Control>v", paste_cb },
  { "delete", N_ ("Delete"), "Delete", delete_cb },
  { "select-all", N_ ("Select All"), "<Control>a", select_all_cb },
  { "insert-vertex", N_ ("Insert Vertex"), "Insert", insert_vertex_cb },
  { "fillet-sharp-corners", N_ ("Fillet Sharp Inner Corners"), "<Shift>f", fillet_sharp_corners_cb },
};

static void
update_commands (ShWindow *window)
{
  ShEditor *editor = sh_window_get_editor (window);
  const char *const on_selection[] = { "cut-parts", "copy-parts", "delete", "delete-parts" };
  int n_selected;

  sh_session_get_selection (editor->session, &n_selected);
  for (int i = 0; i < SH_N_OPERATIONS; i++)
    sh_window_enable_command (window, operations[i].name, n_selected > 0);
  for (guint i = 0; i < G_N_ELEMENTS (on_selection); i++)
    sh_window_enable_command (window, on_selection[i], n_selected > 0);
  if (!sh_session_is_previewing (editor->session))
    sh_window_enable_command (window, "fillet-sharp-corners", sh_editor_count_sharp_corners (editor) > 0);
}

GMenuModel *
sh_editor_menu_new (ShWindow *window)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SH_RESOURCES "editor/menus.ui");
  const ShEditor *editor = sh_window_get_editor (window);
  const char *first = NULL;
  GMenu *menu;
  int n_selected;

  sh_session_get_selection (editor->session, &n_selected);
  menu = G_MENU (gtk_builder_get_object (builder, n_selected > 0 ? "parts" : "nothing"));
  if (editor->active.kind != SH_TARGET_NONE)
    {
      const ShPart *part = sh_document_part (sh_session_get_committed (editor->session), editor->active.part);

      if (part->points != NULL || part->midline != NULL)
        first = editor->active.kind == SH_TARGET_GRIP ? "vertex" : part->midline != NULL ? "wall" : "edge";
    }
  if (first != NULL)
    g_menu_prepend_section (menu, NULL, G_MENU_MODEL (gtk_builder_get_object (builder, first)));
  return g_object_ref (G_MENU_MODEL (menu));
}

/* Under the warning about sharp corners, for as long as there are any. */
static void
add_fillet_button (ShWindow *window)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", _ ("Fillet These Corners"), "wrap", TRUE, NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "child", label, "action-name", "win.fillet-sharp-corners", NULL);

  gtk_widget_add_css_class (button, "fillet-corners");
  sh_set_accessible_name (button, gtk_label_get_text (GTK_LABEL (label)));
  g_object_bind_property (g_action_map_lookup_action (G_ACTION_MAP (window), "fillet-sharp-corners"),
                          "enabled", button, "visible", G_BINDING_SYNC_CREATE);
  sh_window_add_panel (window, SH_PLACE_RIGHT, 21, NULL, button);
}

void
sh_editor_add_commands (ShWindow *window)
{
  static const ShCommand delete_parts = { "delete-parts", N_ ("Delete Parts"), "<Shift>Delete",
                                          delete_parts_cb };
  ShEditor *editor = sh_window_get_editor (window);

  sh_window_add_commands (window, N_ ("Editing"), commands, G_N_ELEMENTS (commands), editor);
  sh_window_add_commands (window, N_ ("Editing"), &delete_parts, 1, editor);
  for (int i = 0; i < SH_N_OPERATIONS; i++)
    sh_window_add_commands (window, i < SH_OPERATION_TURN_LEFT ? N_ ("Editing") : N_ ("Arranging Parts"),
                            &operations[i], 1, GINT_TO_POINTER (i));
  sh_window_add_shortcut (window, N_ ("Arranging Parts"), N_ ("Nudge; Farther With Shift"),
                          "Left Right Up Down", NULL);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autofree char *action = g_strconcat ("win.", commands[i].name, NULL);

      sh_window_add_menu_item (window, SH_MENU_EDIT, (i < 5 ? 100 : 200) + i, _ (commands[i].label), action);
    }
  sh_window_set_context_menu (window, sh_editor_menu_new);
  add_fillet_button (window);
  sh_session_watch (editor->session, "selection-changed result-changed", G_CALLBACK (update_commands),
                    window);
  update_commands (window);
}
