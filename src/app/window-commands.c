/* Commands, their keys, and the window that lists them. */
#include "app/window-private.h"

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

static gboolean
activate_by_key (GtkWidget *widget, GVariant *unused, gpointer detailed)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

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

static void
bind_key (ShWindow *self, const char *accelerator, const char *action)
{
  GdkModifierType modifiers;
  guint key;
  gboolean plain;

  if (!gtk_accelerator_parse (accelerator, &key, &modifiers))
    g_return_if_reached ();
  plain = (modifiers & ~GDK_SHIFT_MASK) == 0 && (gdk_keyval_to_unicode (key) != 0 || key == GDK_KEY_KP_Delete)
          && key != GDK_KEY_Escape;
  gtk_shortcut_controller_add_shortcut (
      self->keys, gtk_shortcut_new (gtk_keyval_trigger_new (key, modifiers),
                                    gtk_callback_action_new (plain ? activate_by_plain_key : activate_by_key,
                                                             (gpointer) action, NULL)));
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

char *
sh_window_dup_accelerator (ShWindow *self, const char *action)
{
  for (guint i = 0; i < self->shortcuts->len; i++)
    {
      const Shortcut *shortcut = &g_array_index (self->shortcuts, Shortcut, i);

      if (g_strcmp0 (shortcut->action, action) == 0)
        return g_strndup (shortcut->accelerator, strcspn (shortcut->accelerator, " "));
    }
  return NULL;
}

static void
append_property (GString *xml, const char *name, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append_printf (xml, "<property name='%s'>%s</property>", name, escaped);
}

static void
append_group (ShWindow *self, GString *xml, const char *group)
{
  g_string_append (xml, "<child><object class='GtkShortcutsGroup'>");
  append_property (xml, "title", _ (group));
  for (guint i = 0; i < self->shortcuts->len; i++)
    {
      const Shortcut *shortcut = &g_array_index (self->shortcuts, Shortcut, i);
      g_autofree char *first = g_strndup (shortcut->accelerator, strcspn (shortcut->accelerator, " "));

      if (shortcut->group != group)
        continue;
      g_string_append (xml, "<child><object class='GtkShortcutsShortcut'>");
      append_property (xml, "title", _ (shortcut->label));
      append_property (xml, "accelerator", first);
      g_string_append (xml, "</object></child>");
    }
  g_string_append (xml, "</object></child>");
}

/* Before GTK 4.14 only a builder can fill a shortcuts window. */
void
sh_window_show_shortcuts (ShWindow *self, gpointer unused)
{
  g_autoptr (GString) xml = g_string_new ("<interface><object class='GtkShortcutsWindow' id='window'>"
                                          "<child><object class='GtkShortcutsSection'>"
                                          "<property name='max-height'>12</property>");
  g_autoptr (GHashTable) listed = g_hash_table_new (NULL, NULL);
  g_autoptr (GtkBuilder) builder = NULL;
  GObject *window;

  for (guint i = 0; i < self->shortcuts->len; i++)
    {
      const char *group = g_array_index (self->shortcuts, Shortcut, i).group;

      if (g_hash_table_add (listed, (gpointer) group))
        append_group (self, xml, group);
    }
  g_string_append (xml, "</object></child></object></interface>");
  builder = gtk_builder_new_from_string (xml->str, -1);
  window = gtk_builder_get_object (builder, "window");
  g_object_set (window, "transient-for", self, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
  gtk_window_present (GTK_WINDOW (window));
}
