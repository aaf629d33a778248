/* Commands, their keys, and the window that lists them. */
#include "app/window/window-private.h"

#include "app/widgets/number-entry.h"

#include <glib/gi18n.h>

/* All interned. */
typedef struct
{
  const char *group, *label, *accelerator, *action;
} Shortcut;

typedef struct
{
  ShWindow *window;
  void (*activate) (ShWindow *window, gpointer data);
  gpointer data;
} Binding;

void
sh_window_init_commands (ShWindow *self)
{
  /* Unlike an application's accelerators, these come after the focused widget's own keys. */
  self->keys = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (self->keys));
  self->early_keys = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (self->early_keys), GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (self->early_keys));
  self->shortcuts = g_array_new (FALSE, FALSE, sizeof (Shortcut));
}

void
sh_window_free_commands (ShWindow *self)
{
  g_array_unref (self->shortcuts);
}

static void
command_activated_cb (const Binding *binding)
{
  binding->activate (binding->window, binding->data);
}

static void
enable_with_parts (GSimpleAction *action, ShSession *session)
{
  g_simple_action_set_enabled (action, sh_session_get_document (session)->parts->len > 0);
}

void
sh_window_add_commands (ShWindow *self, const char *group, const ShCommand *commands, int n_commands,
                        gpointer data)
{
  for (int i = 0; i < n_commands; i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);
      g_autofree char *detailed = g_strconcat ("win.", commands[i].name, NULL);
      Binding *binding = g_memdup2 (&(Binding){ self, commands[i].activate, data }, sizeof (Binding));

      g_object_set_data_full (G_OBJECT (action), "binding", binding, g_free);
      g_signal_connect_swapped (action, "activate", G_CALLBACK (command_activated_cb), binding);
      if (commands[i].needs_parts)
        {
          sh_session_watch (self->session, "document-changed", G_CALLBACK (enable_with_parts), action);
          enable_with_parts (action, self->session);
        }
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
      if (commands[i].accelerator != NULL)
        sh_window_add_shortcut (self, group, commands[i].label, commands[i].accelerator, detailed);
    }
}

void
sh_window_enable_command (ShWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)),
                               enabled);
}

gboolean
sh_window_show_state (ShWindow *self, const char *name, GVariant *floating)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self), name);
  g_autoptr (GVariant) state = g_variant_ref_sink (floating);
  g_autoptr (GVariant) before = g_action_get_state (action);

  g_simple_action_set_state (G_SIMPLE_ACTION (action), state);
  return !g_variant_equal (state, before);
}

/* The entry that has the focus, or NULL. */
static GtkWidget *
focused_field (GtkWidget *window)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));

  return GTK_IS_TEXT (focus) ? gtk_widget_get_parent (focus) : NULL;
}

static gboolean
activate_by_key (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  GtkWidget *field = focused_field (widget);
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  /* A command acts on what the user sees: Ctrl+S saves the number just typed, and Ctrl+Z takes it back. */
  if (SH_IS_NUMBER_ENTRY (field) && !sh_number_entry_commit (SH_NUMBER_ENTRY (field))
      && g_str_equal (detailed, "win.undo"))
    return TRUE;
  if (GTK_IS_ENTRY (field) && !SH_IS_NUMBER_ENTRY (field))
    g_signal_emit_by_name (field, "activate");
  g_action_parse_detailed_name (detailed, &name, &target, NULL);
  if (g_str_has_prefix (name, "win.")
      && !g_action_group_get_action_enabled (G_ACTION_GROUP (widget), name + strlen ("win.")))
    return FALSE;
  return gtk_widget_activate_action_variant (widget, name, target);
}

/* A stray letter or Delete on another page must not edit a section that is out of sight. */
static gboolean
activate_by_plain_key (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  return gtk_widget_get_mapped (GTK_WIDGET (SH_WINDOW (widget)->canvas))
         && activate_by_key (widget, NULL, detailed);
}

/* Lists, sliders and scrolled panels would take Ctrl with an arrow or a paging key for themselves. */
static gboolean
activate_early (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  return !gtk_widget_is_focus (GTK_WIDGET (SH_WINDOW (widget)->canvas))
         && activate_by_plain_key (widget, NULL, detailed);
}

/* In text that is being written, Ctrl+Left and Ctrl+Right go from word to word. */
static gboolean
activate_early_sideways (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  GtkWidget *field = focused_field (widget);

  return (field == NULL
          || (SH_IS_NUMBER_ENTRY (field) && !sh_number_entry_is_typed (SH_NUMBER_ENTRY (field))))
         && activate_early (widget, NULL, detailed);
}

/* A number field has no undo of its own, yet its text would take the keys. */
static gboolean
activate_in_number (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  return SH_IS_NUMBER_ENTRY (focused_field (widget)) && activate_by_key (widget, NULL, detailed);
}

/* For the keys that cannot wait for the focused widget to pass them on; NULL for the others. */
static GtkShortcutFunc
early_handler (guint key, GdkModifierType modifiers, const char *action)
{
  if (g_str_equal (action, "win.undo") || g_str_equal (action, "win.redo"))
    return activate_in_number;
  if (modifiers != GDK_CONTROL_MASK || key < GDK_KEY_Left || key > GDK_KEY_Page_Down)
    return NULL;
  return key == GDK_KEY_Left || key == GDK_KEY_Right ? activate_early_sideways : activate_early;
}

static gboolean
is_taken (ShWindow *self, GtkShortcutTrigger *trigger)
{
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->keys)); i++)
    {
      g_autoptr (GtkShortcut) other = g_list_model_get_item (G_LIST_MODEL (self->keys), i);

      if (gtk_shortcut_trigger_equal (gtk_shortcut_get_trigger (other), trigger))
        return TRUE;
    }
  return FALSE;
}

static void
bind_key (ShWindow *self, const char *accelerator, const char *action)
{
  GdkModifierType modifiers;
  GtkShortcutTrigger *trigger;
  GtkShortcutFunc early;
  guint key;
  gboolean plain;

  if (!gtk_accelerator_parse (accelerator, &key, &modifiers))
    g_return_if_reached ();
  plain = (modifiers & ~GDK_SHIFT_MASK) == 0 && (gdk_keyval_to_unicode (key) != 0 || key == GDK_KEY_KP_Delete)
          && key != GDK_KEY_Escape;
  trigger = gtk_keyval_trigger_new (key, modifiers);
  if (is_taken (self, trigger))
    g_message ("%s is taken, and cannot also be the key of %s", accelerator, action);
  gtk_shortcut_controller_add_shortcut (
      self->keys,
      gtk_shortcut_new (trigger, gtk_callback_action_new (plain ? activate_by_plain_key : activate_by_key,
                                                          (gpointer) action, NULL)));
  early = early_handler (key, modifiers, action);
  if (early != NULL)
    gtk_shortcut_controller_add_shortcut (
        self->early_keys,
        gtk_shortcut_new (g_object_ref (trigger), gtk_callback_action_new (early, (gpointer) action, NULL)));
}

void
sh_window_add_shortcut (ShWindow *self, const char *group, const char *label, const char *accelerator,
                        const char *action)
{
  const Shortcut shortcut = { g_intern_string (group), g_intern_string (label), g_intern_string (accelerator),
                              g_intern_string (action) };
  g_auto (GStrv) keys = g_strsplit (accelerator, " ", -1);

  g_array_append_val (self->shortcuts, shortcut);
  for (int i = 0; action != NULL && keys[i] != NULL; i++)
    bind_key (self, keys[i], shortcut.action);
}

static char *
dup_first_key (const Shortcut *shortcut)
{
  return g_strndup (shortcut->accelerator, strcspn (shortcut->accelerator, " "));
}

char *
sh_window_dup_accelerator (ShWindow *self, const char *action)
{
  for (guint i = 0; i < self->shortcuts->len; i++)
    {
      const Shortcut *shortcut = &g_array_index (self->shortcuts, Shortcut, i);

      if (g_strcmp0 (shortcut->action, action) == 0)
        return dup_first_key (shortcut);
    }
  return NULL;
}

static GtkWidget *
row_new (const Shortcut *shortcut)
{
  g_autofree char *first = dup_first_key (shortcut);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
  GtkWidget *keys = gtk_shortcut_label_new (first);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), _ (shortcut->label));
  gtk_widget_set_valign (keys, GTK_ALIGN_CENTER);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), keys);
  return row;
}

/* A GtkShortcutsWindow does not scroll, and outgrows a small screen; this one can be searched too. */
void
sh_window_show_shortcuts (ShWindow *self, gpointer unused)
{
  g_autoptr (GHashTable) groups = g_hash_table_new (NULL, NULL);
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  GtkWidget *window =
      g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", _ ("Keyboard Shortcuts"), "transient-for", self,
                    "destroy-with-parent", TRUE, "default-height", 640, NULL);

  for (guint i = 0; i < self->shortcuts->len; i++)
    {
      const Shortcut *shortcut = &g_array_index (self->shortcuts, Shortcut, i);
      AdwPreferencesGroup *group = g_hash_table_lookup (groups, shortcut->group);

      if (group == NULL)
        {
          group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (shortcut->group), NULL);
          g_hash_table_insert (groups, (gpointer) shortcut->group, group);
          adw_preferences_page_add (page, group);
        }
      adw_preferences_group_add (group, row_new (shortcut));
    }
  gtk_widget_add_css_class (window, "keys");
  adw_preferences_window_add (ADW_PREFERENCES_WINDOW (window), page);
  gtk_window_present (GTK_WINDOW (window));
}

static gboolean
undo_key_cb (ShSession *session, guint keyval, guint keycode, GdkModifierType modifiers)
{
  const guint key = gdk_keyval_to_lower (keyval);
  const gboolean redo = key == GDK_KEY_y || (modifiers & GDK_SHIFT_MASK);

  if (!(modifiers & GDK_CONTROL_MASK) || (key != GDK_KEY_z && key != GDK_KEY_y))
    return FALSE;
  if (redo && sh_session_can_redo (session))
    sh_session_redo (session);
  else if (!redo && sh_session_can_undo (session))
    sh_session_undo (session);
  return TRUE;
}

void
sh_dialog_add_undo (GtkWindow *dialog, ShSession *session)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (undo_key_cb), session, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (dialog), keys);
}
