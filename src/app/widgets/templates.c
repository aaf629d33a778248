#include "app/widgets/templates.h"

#include "app/widgets/resources.h"

void
sh_class_set_template (gpointer widget_class, const char *name)
{
  g_autofree char *path = g_strconcat (SH_RESOURCES, name, NULL);

  gtk_widget_class_set_template_from_resource (widget_class, path);
}

void
sh_class_bind_children (gpointer widget_class, const char *names, const gssize *offsets)
{
  g_auto (GStrv) list = g_strsplit (names, ",", -1);

  g_assert (g_strv_length (list) <= SH_MOST_CHILDREN);
  for (int i = 0; list[i] != NULL; i++)
    gtk_widget_class_bind_template_child_full (widget_class, g_strstrip (list[i]), FALSE, offsets[i]);
}

void
sh_class_bind_callbacks (gpointer widget_class, const char *names, const gpointer *callbacks)
{
  g_auto (GStrv) list = g_strsplit (names, ",", -1);

  for (int i = 0; list[i] != NULL; i++)
    gtk_widget_class_bind_template_callback_full (widget_class, g_strstrip (list[i]),
                                                  G_CALLBACK (callbacks[i]));
}
