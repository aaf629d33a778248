/* Preloaded into the program for the random walk, which must not print, open links or other programs, or
 * reach the user's files through a chooser. */
#include <gtk/gtk.h>

GtkPrintOperationResult
gtk_print_operation_run (GtkPrintOperation *operation, GtkPrintOperationAction action, GtkWindow *parent,
                         GError **error)
{
  return GTK_PRINT_OPERATION_RESULT_CANCEL;
}

void
gtk_show_uri (GtkWindow *parent, const char *uri, guint32 timestamp)
{
}

/* GTK's own links end here. */
void
g_app_info_launch_default_for_uri_async (const char *uri, GAppLaunchContext *context,
                                         GCancellable *cancellable, GAsyncReadyCallback callback,
                                         gpointer data)
{
}

static void
cancel_dialog (gpointer dialog)
{
  g_signal_emit_by_name (dialog, "response", GTK_RESPONSE_CANCEL);
  g_object_unref (dialog);
}

void
gtk_native_dialog_show (GtkNativeDialog *self)
{
  g_idle_add_once (cancel_dialog, g_object_ref (self));
}
