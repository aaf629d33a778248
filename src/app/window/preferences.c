#include "app/window/preferences.h"

#include "app/widgets/resources.h"
#include "app/widgets/settings.h"

#include <adwaita.h>

/* A row lists the choices in the order of their values, and is named as its key. */
static void
chosen_cb (AdwComboRow *row, GParamSpec *property, gpointer key)
{
  g_settings_set_enum (sh_settings_get (), key, adw_combo_row_get_selected (row));
}

void
sh_preferences_show (GtkWindow *parent)
{
  const char *const keys[] = { "length-unit", "force-unit", "stress-unit", "colour-map", "theme" };
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SH_RESOURCES "window/preferences.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));
  GtkStringList *maps = GTK_STRING_LIST (gtk_builder_get_object (builder, "colour-maps"));

  for (int i = 0; i < SH_N_CHOSEN_COLOUR_MAPS; i++)
    gtk_string_list_append (maps, sh_colour_map_title (i));
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      AdwComboRow *row = ADW_COMBO_ROW (gtk_builder_get_object (builder, keys[i]));

      adw_combo_row_set_selected (row, g_settings_get_enum (sh_settings_get (), keys[i]));
      g_signal_connect (row, "notify::selected", G_CALLBACK (chosen_cb), (gpointer) keys[i]);
    }
  g_settings_bind (sh_settings_get (), "digits", gtk_builder_get_object (builder, "digits"), "value",
                   G_SETTINGS_BIND_DEFAULT);
  gtk_window_set_transient_for (window, parent);
  gtk_window_present (window);
}
