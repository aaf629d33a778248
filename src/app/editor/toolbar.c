/* The strip of tools, and the actions that choose a tool and its settings. */
#include "app/editor/editor-private.h"
#include "app/editor/logic/drawing.h"
#include "app/widgets/settings.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *id;
  const char *title;
  const char *key;
} Tool;

static const Tool tools[SH_N_TOOLS] = {
  [SH_TOOL_SELECT] = { "select", N_ ("Select"), "s" },
  [SH_TOOL_POLYLINE] = { "polyline", N_ ("Polyline"), "p" },
  [SH_TOOL_RECTANGLE] = { "rectangle", N_ ("Rectangle"), "r" },
  [SH_TOOL_CIRCLE] = { "circle", N_ ("Circle"), "c" },
  [SH_TOOL_ELLIPSE] = { "ellipse", N_ ("Ellipse"), "e" },
  [SH_TOOL_PLATE] = { "plate", N_ ("Plate"), "l" },
  [SH_TOOL_WALL] = { "wall", N_ ("Thin Walls"), "w" },
  [SH_TOOL_FILLET] = { "fillet", N_ ("Fillet"), "f" },
  [SH_TOOL_CHAMFER] = { "chamfer", N_ ("Chamfer"), "h" },
  [SH_TOOL_MEASURE] = { "measure", N_ ("Measure"), "m" },
};

typedef struct
{
  const char *action;
  const char *title;
  const char *key;
  gsize offset; /* of the flag in ShEditorSettings */
} Switch;

/* All but the first are remembered, in settings named as their actions. */
static const Switch switches[] = {
  { "draw-cut", N_ ("Draw Holes and Cuts"), "x", offsetof (ShEditorSettings, cut) },
  { "show-grid", N_ ("Grid and Rulers"), "g", offsetof (ShEditorSettings, show_grid) },
  { "snap-to-grid", N_ ("Snap to Grid"), "<Shift>g", offsetof (ShEditorSettings, snap_to_grid) },
  { "snap-to-parts", N_ ("Snap to Parts"), "<Shift>s", offsetof (ShEditorSettings, snap_to_parts) },
  { "lock-angle", N_ ("Lock Angles to 15°"), "<Shift>a", offsetof (ShEditorSettings, lock_angle) },
};

static void
take_tool (ShWindow *window, ShTool tool)
{
  ShSession *session = sh_window_get_session (window);
  ShCanvas *canvas = sh_window_get_canvas (window);

  if (tool != SH_TOOL_SELECT && sh_canvas_get_pane (canvas)->view->kind != SH_VIEW_PLAN)
    sh_session_set_view (session, "outline");
  sh_editor_set_tool (sh_window_get_editor (window), tool);
  gtk_widget_grab_focus (GTK_WIDGET (canvas));
}

static void
tool_cb (GSimpleAction *action, GVariant *state, ShWindow *window)
{
  for (int i = 0; i < SH_N_TOOLS && sh_window_shows_section (window); i++)
    if (g_str_equal (tools[i].id, g_variant_get_string (state, NULL)))
      take_tool (window, i);
}

static void
switch_cb (GAction *action, GVariant *state, ShWindow *window)
{
  ShEditor *editor = sh_window_get_editor (window);
  ShEditorSettings settings = editor->settings;

  if (!sh_window_shows_section (window))
    return;
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    if (g_str_equal (switches[i].action, g_action_get_name (action)))
      {
        G_STRUCT_MEMBER (gboolean, &settings, switches[i].offset) = g_variant_get_boolean (state);
        if (i > 0)
          g_settings_set_value (sh_settings_get (), switches[i].action, state);
      }
  /* Asked for a hole with nothing to draw it with, the editor offers the commonest. */
  if (settings.cut && !editor->settings.cut && !sh_tool_makes_parts (editor->tool))
    take_tool (window, SH_TOOL_CIRCLE);
  sh_editor_set_settings (editor, &settings);
}

static void
changed_cb (ShWindow *window, ShEditor *editor)
{
  gboolean is_news = sh_window_show_state (window, "tool", g_variant_new_string (tools[editor->tool].id));

  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    is_news |= sh_window_show_state (
        window, switches[i].action,
        g_variant_new_boolean (G_STRUCT_MEMBER (gboolean, &editor->settings, switches[i].offset)));
  /* The grid is kept with the views, and shows or not by the tool. */
  if (is_news)
    sh_canvas_invalidate (sh_window_get_canvas (window));
}

static void
add_button (GtkWidget *strip, GType type, const char *icon, const char *title, const char *key,
            const char *action)
{
  g_autofree char *icon_name = g_strconcat ("editor-", icon, "-symbolic", NULL);
  g_autofree char *key_label = NULL;
  g_autofree char *tooltip = NULL;
  GtkWidget *button = g_object_new (type, "icon-name", icon_name, "focus-on-click", FALSE, NULL);
  GdkModifierType modifiers;
  guint keyval;

  gtk_accelerator_parse (key, &keyval, &modifiers);
  key_label = gtk_accelerator_get_label (keyval, modifiers);
  tooltip = g_strdup_printf ("%s (%s)", _ (title), key_label);
  gtk_widget_add_css_class (button, "flat");
  gtk_widget_set_tooltip_text (button, tooltip);
  sh_set_accessible_name (button, _ (title));
  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
  gtk_box_append (GTK_BOX (strip), button);
}

static void
add_separator (GtkWidget *strip)
{
  gtk_box_append (GTK_BOX (strip), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
}

static GtkWidget *
strip_new (void)
{
  GtkWidget *strip = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);

  for (int i = 0; i < SH_N_TOOLS; i++)
    {
      g_autofree char *action = g_strconcat ("win.tool::", tools[i].id, NULL);

      if (i == SH_TOOL_POLYLINE || i == SH_TOOL_FILLET || i == SH_TOOL_MEASURE)
        add_separator (strip);
      add_button (strip, GTK_TYPE_TOGGLE_BUTTON, tools[i].id, tools[i].title, tools[i].key, action);
      if (i == SH_TOOL_WALL)
        add_button (strip, GTK_TYPE_TOGGLE_BUTTON, "cut", switches[0].title, switches[0].key, "win.draw-cut");
      if (i == SH_TOOL_CHAMFER)
        add_button (strip, GTK_TYPE_BUTTON, "fillet-all", N_ ("Fillet Sharp Inner Corners"), "<Shift>f",
                    "win.fillet-sharp-corners");
    }
  add_button (strip, GTK_TYPE_BUTTON, "force", N_ ("Eccentric Force"), "n", "win.eccentric-force");
  return strip;
}

static void
next_variant_cb (ShWindow *window, gpointer data)
{
  ShEditor *editor = data;
  ShEditorSettings settings = editor->settings;

  if (editor->tool == SH_TOOL_POLYLINE)
    settings.edge_kind = (settings.edge_kind + 1) % SH_N_EDGE_KINDS;
  else if (editor->tool == SH_TOOL_PLATE)
    settings.plate_side = (settings.plate_side + 1) % SH_N_PLATE_SIDES;
  sh_editor_set_settings (editor, &settings);
}

const char *
sh_tool_title (ShTool tool)
{
  return _ (tools[tool].title);
}

void
sh_editor_add_toolbar (ShWindow *window)
{
  static const ShCommand commands[] = { { "next-variant", N_ ("Next Kind of Edge, or Side of a Plate"), "a",
                                          next_variant_cb } };
  ShEditor *editor = sh_window_get_editor (window);

  for (guint i = 1; i < G_N_ELEMENTS (switches); i++)
    G_STRUCT_MEMBER (gboolean, &editor->settings, switches[i].offset) =
        g_settings_get_boolean (sh_settings_get (), switches[i].action);
  sh_window_add_editor_action (window, "tool", g_variant_new_string ("select"), G_CALLBACK (tool_cb), window);
  for (int i = 0; i < SH_N_TOOLS; i++)
    {
      g_autofree char *action = g_strconcat ("win.tool::", tools[i].id, NULL);

      sh_window_add_shortcut (window, N_ ("Tools"), tools[i].title, tools[i].key, action);
    }
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      g_autofree char *action = g_strconcat ("win.", switches[i].action, NULL);
      const gboolean is_on = G_STRUCT_MEMBER (gboolean, &editor->settings, switches[i].offset);

      sh_window_add_editor_action (window, switches[i].action, g_variant_new_boolean (is_on),
                                   G_CALLBACK (switch_cb), window);
      sh_window_add_shortcut (window, N_ ("Drawing"), switches[i].title, switches[i].key, action);
      if (i > 0)
        sh_window_add_menu_item (window, SH_MENU_OPTIONS, 900 + i, _ (switches[i].title), action);
    }
  sh_window_add_commands (window, N_ ("Drawing"), commands, G_N_ELEMENTS (commands), editor);
  sh_window_add_shortcut (window, N_ ("Drawing"), N_ ("Close the Outline"), "Return", NULL);
  sh_window_add_shortcut (window, N_ ("Drawing"), N_ ("Take Back the Last Point"), "BackSpace", NULL);
  sh_window_add_shortcut (window, N_ ("Drawing"), N_ ("Back Out"), "Escape", NULL);

  sh_window_add_panel (window, SH_PLACE_TOOLS, 0, NULL, strip_new ());
  g_signal_connect_object (editor, "changed", G_CALLBACK (changed_cb), window, G_CONNECT_SWAPPED);
}
