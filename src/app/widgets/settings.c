#include "app/widgets/settings.h"

#include "app/widgets/resources.h"
#include "config.h"

#include <adwaita.h>

#define N_RECENT 10

/* In a build tree the schema lies in data/, next to the program's folder. */
static GSettingsSchema *
find_schema (void)
{
  GSettingsSchemaSource *installed = g_settings_schema_source_get_default ();
  const char *const places[] = { "../data", "../share/glib-2.0/schemas" };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      g_autoptr (GFile) folder = sh_file_near_program (places[i]);
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (g_file_peek_path (folder), installed, FALSE, NULL);
      GSettingsSchema *schema =
          source != NULL ? g_settings_schema_source_lookup (source, SH_APP_ID, FALSE) : NULL;

      if (schema != NULL)
        return schema;
    }
  return installed != NULL ? g_settings_schema_source_lookup (installed, SH_APP_ID, TRUE) : NULL;
}

GSettings *
sh_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema ();

      if (schema == NULL)
        g_error ("The settings schema %s is not installed", SH_APP_ID);
      settings = g_settings_new_full (schema, NULL, NULL);
    }
  return settings;
}

ShUnits
sh_settings_get_units (void)
{
  GSettings *settings = sh_settings_get ();

  return (ShUnits){
    .length = g_settings_get_enum (settings, "length-unit"),
    .force = g_settings_get_enum (settings, "force-unit"),
    .stress = g_settings_get_enum (settings, "stress-unit"),
    .digits = g_settings_get_int (settings, "digits"),
  };
}

void
sh_settings_apply (ShViewOptions *options)
{
  AdwStyleManager *style = adw_style_manager_get_for_display (gdk_display_get_default ());

  options->units = sh_settings_get_units ();
  options->colour_map = g_settings_get_enum (sh_settings_get (), "colour-map");
  if (adw_style_manager_get_dark (style))
    options->theme = SH_THEME_DARK;
  else
    options->theme = adw_style_manager_get_high_contrast (style) ? SH_THEME_HIGH_CONTRAST : SH_THEME_LIGHT;
}

void
sh_settings_watch (gpointer object, GCallback changed)
{
  const char *const signals[] = { "changed::length-unit", "changed::force-unit", "changed::stress-unit",
                                  "changed::digits", "changed::colour-map" };
  AdwStyleManager *style = adw_style_manager_get_for_display (gdk_display_get_default ());

  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (sh_settings_get (), signals[i], changed, object, G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::dark", changed, object, G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::high-contrast", changed, object, G_CONNECT_SWAPPED);
}

GStrv
sh_recent_list (void)
{
  return g_settings_get_strv (sh_settings_get (), "recent-files");
}

void
sh_recent_add (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (GStrv) before = sh_recent_list ();
  const char *after[N_RECENT + 1] = { uri };

  for (int i = 0, n = 1; before[i] != NULL && n < N_RECENT; i++)
    if (!g_str_equal (before[i], uri))
      after[n++] = before[i];
  g_settings_set_strv (sh_settings_get (), "recent-files", after);
}
