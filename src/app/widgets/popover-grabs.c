#include "app/widgets/popover-grabs.h"

#include <gtk/gtk.h>

static gboolean
return_focus (gpointer popover)
{
  GtkRoot *root = gtk_widget_get_root (popover);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;
  GtkWidget *heir = gtk_widget_get_parent (popover);

  if (focus == NULL || gtk_widget_get_visible (popover) || !gtk_widget_is_ancestor (focus, popover))
    return G_SOURCE_REMOVE;
  while (heir != NULL && !(gtk_widget_get_mapped (heir) && gtk_widget_grab_focus (heir)))
    heir = gtk_widget_get_parent (heir);
  if (heir == NULL)
    gtk_root_set_focus (root, NULL);
  return G_SOURCE_REMOVE;
}

/* A menu that closes on a submenu turns back to its first page, and focuses an item there. GTK then
 * forgets to move the focus out, and the keys go to a hidden widget. The move waits only for the chosen
 * item to act. */
static gboolean
closed_cb (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  g_idle_add_full (G_PRIORITY_HIGH, return_focus, g_value_dup_object (values), g_object_unref);
  return TRUE;
}

/* A late pointer event can make a hidden popover the window's pointer focus. GTK looks for a new one when
 * a widget is unmapped or changes its sensitivity, but not when it is removed; the next layout would ask
 * for the popover's surface, and crash. */
static gboolean
unrealize_cb (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkWidget *widget = g_value_get_object (values);

  if (GTK_IS_POPOVER (widget) && gtk_widget_get_sensitive (widget))
    {
      gtk_widget_set_sensitive (widget, FALSE);
      gtk_widget_set_sensitive (widget, TRUE);
    }
  return TRUE;
}

void
sh_mend_popovers (void)
{
  gpointer popover_class = g_type_class_ref (GTK_TYPE_POPOVER);

  g_signal_add_emission_hook (g_signal_lookup ("closed", GTK_TYPE_POPOVER), 0, closed_cb, popover_class,
                              g_type_class_unref);
  g_signal_add_emission_hook (g_signal_lookup ("unrealize", GTK_TYPE_WIDGET), 0, unrealize_cb, NULL, NULL);
}
