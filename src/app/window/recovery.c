#include "app/window/recovery.h"

#include "app/canvas/canvas-private.h"
#include "app/session/document-files.h"
#include "app/window/window-private.h"

#include <glib/gi18n.h>

#define WATCH_MS 500
#define AUTOSAVE "autosave"

/* Work that has been analysed and drawn once will not crash the next start. */
static gboolean
watch_cb (gpointer data)
{
  ShWindow *window = data;

  if (window->autosave == NULL)
    return G_SOURCE_REMOVE;
  if ((!sh_session_is_settled (window->session) && sh_session_get_fault (window->session, NULL) == NULL)
      || (!window->canvas->is_drawn && gtk_widget_get_mapped (GTK_WIDGET (window->canvas))))
    return G_SOURCE_CONTINUE;
  sh_autosave_acquit (window->autosave);
  return G_SOURCE_REMOVE;
}

static void
reopen (ShAutosave *autosave, ShDocument *document, GFile *file, gpointer application)
{
  ShWindow *window = sh_window_new (application);
  g_autoptr (GSource) watch = g_timeout_source_new (WATCH_MS);

  sh_window_load (window, document, file);
  window->etag = file != NULL ? sh_file_dup_etag (file) : NULL;
  sh_autosave_free (window->autosave);
  window->autosave = autosave;
  sh_window_mark_saved (window, NULL);
  gtk_window_present (GTK_WINDOW (window));
  sh_window_toast (window, _ ("Unsaved work was recovered"));
  g_source_set_closure (watch, g_cclosure_new_object (G_CALLBACK (watch_cb), G_OBJECT (window)));
  g_source_attach (watch, NULL);
}

static void
response_cb (GObject *dialog, const char *response, gpointer application)
{
  if (g_str_equal (response, "open"))
    sh_autosave_recover (g_object_steal_data (dialog, AUTOSAVE), reopen, application);
  else if (g_str_equal (response, "discard"))
    sh_autosave_discard (g_object_get_data (dialog, AUTOSAVE));
  g_object_set_data (dialog, AUTOSAVE, NULL);
}

static void
ask (gpointer autosave)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  g_autofree char *path = sh_autosave_dup_path (autosave);
  g_autofree char *shown = g_filename_display_name (path);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      gtk_application_get_active_window (application), _ ("Reopen Unsaved Work?"), NULL));

  adw_message_dialog_format_body (
      dialog, _ ("Sandhill stopped unexpectedly when it last reopened this work. The work is kept in %s"),
      shown);
  adw_message_dialog_add_responses (dialog, "later", _ ("_Not Now"), "discard", _ ("_Discard"), "open",
                                    _ ("_Open"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response (dialog, "later");
  adw_message_dialog_set_close_response (dialog, "later");
  g_object_set_data_full (G_OBJECT (dialog), AUTOSAVE, autosave, (GDestroyNotify) sh_autosave_free);
  g_signal_connect (dialog, "response", G_CALLBACK (response_cb), application);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* By then there is a window for the question to stand over. */
static void
ask_soon (ShAutosave *autosave, gpointer application)
{
  g_idle_add_once (ask, autosave);
}

void
sh_recover_work (GtkApplication *application)
{
  sh_autosaves_recover (reopen, ask_soon, application);
}
