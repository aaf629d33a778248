/* The settings of the tool in hand, at the top of the left column. */
#include "app/editor/editor-private.h"
#include "app/editor/logic/drawing.h"
#include "app/widgets/forms.h"
#include "app/widgets/number-entry.h"

#include <glib/gi18n.h>

typedef struct
{
  ShWindow *window;
  ShEditor *editor;
  GtkWidget *panel, *heading;
  GtkWidget *mode, *edge_kind, *plate_side; /* rows of linked buttons */
  GtkWidget *thickness, *corner_size;
  gboolean is_updating;
} ToolOptions;

static int
get_choice (GtkWidget *row)
{
  int index = 0;

  for (GtkWidget *button = gtk_widget_get_first_child (row);
       button != NULL && !gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button));
       button = gtk_widget_get_next_sibling (button))
    index++;
  return index;
}

static void
show_choice (GtkWidget *row, int index, gboolean is_visible)
{
  GtkWidget *button = gtk_widget_get_first_child (row);

  while (index-- > 0)
    button = gtk_widget_get_next_sibling (button);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), TRUE);
  gtk_widget_set_visible (row, is_visible);
}

static void
show_size (GtkWidget *entry, double size, gboolean is_visible)
{
  if (size != sh_number_entry_get_value (SH_NUMBER_ENTRY (entry)))
    sh_number_entry_set_value (SH_NUMBER_ENTRY (entry), size);
  gtk_widget_set_visible (entry, is_visible);
}

static void
update (GtkWidget *panel)
{
  ToolOptions *self = g_object_get_data (G_OBJECT (panel), "options");
  const ShEditorSettings *settings = &self->editor->settings;
  const ShTool tool = self->editor->tool;

  self->is_updating = TRUE;
  gtk_widget_set_visible (panel, sh_tool_makes_parts (tool) || sh_tool_blends_corners (tool));
  sh_label_update (self->heading, sh_tool_title (tool));
  show_choice (self->mode, settings->cut, sh_tool_makes_parts (tool));
  show_choice (self->edge_kind, settings->edge_kind, tool == SH_TOOL_POLYLINE);
  show_choice (self->plate_side, settings->plate_side, tool == SH_TOOL_PLATE);
  show_size (self->thickness, settings->thickness, sh_tool_has_thickness (tool));
  show_size (self->corner_size, settings->corner_size, sh_tool_blends_corners (tool));
  self->is_updating = FALSE;
}

static void
apply (ToolOptions *self)
{
  ShEditorSettings settings = self->editor->settings;

  if (self->is_updating)
    return;
  settings.cut = get_choice (self->mode) == 1;
  settings.edge_kind = get_choice (self->edge_kind);
  settings.plate_side = get_choice (self->plate_side);
  settings.thickness = sh_number_entry_get_value (SH_NUMBER_ENTRY (self->thickness));
  settings.corner_size = sh_number_entry_get_value (SH_NUMBER_ENTRY (self->corner_size));
  sh_editor_set_settings (self->editor, &settings);
}

static void
toggled_cb (GtkToggleButton *button, ToolOptions *self)
{
  if (gtk_toggle_button_get_active (button))
    apply (self);
}

/* After Enter the keys go to the drawing again. */
static void
entered_cb (GtkWidget *entry, ToolOptions *self)
{
  if (!gtk_widget_has_css_class (entry, "error"))
    gtk_widget_grab_focus (GTK_WIDGET (sh_window_get_canvas (self->window)));
}

/* ICONS may be NULL, for buttons that show their titles. */
static GtkWidget *
choice_new (ToolOptions *self, const char *const *titles, const char *const *icons)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

  gtk_widget_add_css_class (row, "linked");
  for (int i = 0; titles[i] != NULL; i++)
    {
      GtkWidget *button = g_object_new (
          GTK_TYPE_TOGGLE_BUTTON, "focus-on-click", FALSE, "group", gtk_widget_get_first_child (row),
          icons != NULL ? "icon-name" : "label", icons != NULL ? icons[i] : titles[i], NULL);

      if (icons != NULL)
        gtk_widget_set_tooltip_text (button, titles[i]);
      sh_set_accessible_name (button, titles[i]);
      g_signal_connect (button, "toggled", G_CALLBACK (toggled_cb), self);
      gtk_box_append (GTK_BOX (row), button);
    }
  return row;
}

static GtkWidget *
size_entry_new (ToolOptions *self, const char *name)
{
  GtkWidget *entry = sh_number_entry_new (SH_DIM_LENGTH, name);

  sh_number_entry_set_range (SH_NUMBER_ENTRY (entry), G_MINDOUBLE, 1e9);
  g_signal_connect_swapped (entry, "committed", G_CALLBACK (apply), self);
  g_signal_connect_after (entry, "activate", G_CALLBACK (entered_cb), self);
  return entry;
}

void
sh_editor_add_tool_options (ShWindow *window)
{
  const char *const modes[] = { C_ ("tool", "Add"), C_ ("tool", "Cut"), NULL };
  const char *const edges[] = { _ ("Straight edge"), _ ("Tangent arc"), _ ("Arc through three points"),
                                NULL };
  const char *const edge_icons[] = { "editor-line-symbolic", "editor-tangent-symbolic",
                                     "editor-arc-symbolic" };
  const char *const sides[] = { _ ("Centred on the line"), _ ("Left of the line"), _ ("Right of the line"),
                                NULL };
  const char *const side_icons[] = { "editor-centred-symbolic", "editor-left-symbolic",
                                     "editor-right-symbolic" };
  ToolOptions *self = g_new0 (ToolOptions, 1);
  GtkWidget *form = sh_form_new ();

  self->window = window;
  self->editor = sh_window_get_editor (window);
  self->panel = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  self->heading = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  self->mode = choice_new (self, modes, NULL);
  self->edge_kind = choice_new (self, edges, edge_icons);
  self->plate_side = choice_new (self, sides, side_icons);
  self->thickness = size_entry_new (self, _ ("Thickness of new walls and plates"));
  self->corner_size = size_entry_new (self, _ ("Size of fillets and chamfers"));

  sh_form_add_row (form, _ ("Edge"), self->edge_kind);
  sh_form_add_row (form, _ ("Thickness"), self->thickness);
  sh_form_add_row (form, _ ("Side"), self->plate_side);
  sh_form_add_row (form, _ ("Size"), self->corner_size);
  gtk_widget_add_css_class (self->heading, "heading");
  gtk_widget_add_css_class (self->panel, "tool-options");
  gtk_box_append (GTK_BOX (self->panel), self->heading);
  gtk_box_append (GTK_BOX (self->panel), self->mode);
  gtk_box_append (GTK_BOX (self->panel), form);

  g_object_set_data_full (G_OBJECT (self->panel), "options", self, g_free);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (update), self->panel, G_CONNECT_SWAPPED);
  sh_window_add_panel (window, SH_PLACE_LEFT, 0, NULL, self->panel);
  update (self->panel);
}
