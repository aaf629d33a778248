#include "app/exchange/exchange.h"

#include "app/exchange/export.h"
#include "app/exchange/import-dialog.h"
#include "app/widgets/file-chooser.h"
#include "app/widgets/job.h"
#include "document/import/import.h"

#include <glib/gi18n.h>

typedef struct
{
  GFile *file; /* NULL for pasted text */
  GBytes *bytes;
  gboolean prefers_adding;
  ShDocument *document; /* if the file is one under another name */
} Reading;

static void
reading_free (gpointer data)
{
  Reading *reading = data;

  g_clear_object (&reading->file);
  g_clear_pointer (&reading->bytes, g_bytes_unref);
  g_clear_pointer (&reading->document, sh_document_unref);
  g_free (reading);
}

static gpointer
read_in_thread (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Reading *reading = input;

  if (reading->file != NULL && (reading->bytes = sh_import_load (reading->file, cancellable, error)) == NULL)
    return NULL;
  if (!sh_import_is_document (reading->bytes))
    {
      g_autoptr (ShDrawing) drawing = sh_drawing_read (reading->bytes, error);

      return drawing ? sh_preview_new_usual (drawing) : NULL;
    }
  reading->document = sh_import_bytes (reading->bytes, 0, NULL, error);
  return NULL;
}

/* Not to the example that a new window shows. */
static gboolean
is_worth_adding_to (ShWindow *window)
{
  return sh_window_get_file (window) != NULL || sh_session_can_undo (sh_window_get_session (window));
}

static void
read_cb (GtkWidget *owner, gpointer input, gpointer preview, const GError *error)
{
  const Reading *reading = input;
  ShWindow *window = SH_WINDOW (owner);
  g_autofree char *path = reading->file ? g_file_get_parse_name (reading->file) : NULL;
  g_autofree char *name = path ? g_path_get_basename (path) : NULL;
  g_autofree char *heading =
      name ? g_strdup_printf (_ ("Could Not Import “%s”"), name) : g_strdup (_ ("Could Not Paste"));

  if (error != NULL)
    sh_window_show_error (window, heading, error);
  else if (preview != NULL)
    gtk_window_present (
        sh_import_dialog_new (window, preview, name, reading->prefers_adding && is_worth_adding_to (window)));
  else
    sh_window_adopt (window, reading->document);
}

static void
start_reading (ShWindow *window, Reading reading)
{
  static const ShJobFuncs funcs = { read_in_thread, read_cb, reading_free,
                                    (GDestroyNotify) sh_preview_unref };

  sh_job_start (GTK_WIDGET (window), _ ("Reading…"), &funcs, g_memdup2 (&reading, sizeof reading), NULL);
}

static gboolean
open_file (ShWindow *window, GFile *file)
{
  start_reading (window, (Reading){ g_object_ref (file) });
  return TRUE;
}

static void
chosen_cb (GFile *file, const char *extension, gpointer window)
{
  if (file != NULL)
    start_reading (window, (Reading){ g_object_ref (file), .prefers_adding = TRUE });
}

static void
import (ShWindow *window, gpointer data)
{
  static const ShFileKind kind = { N_ ("Drawings and tables of points"), "dxf svg csv tsv dat txt dwg" };

  sh_choose_open (GTK_WIDGET (window), _ ("Import"), &kind, 1, chosen_cb, window);
}

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (ShWindow) window = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (!gtk_widget_get_realized (GTK_WIDGET (window)))
    return;
  if (text == NULL || *text == '\0')
    sh_window_toast (window, "%s", _ ("Copy a table of points first"));
  else
    start_reading (window, (Reading){ .bytes = g_bytes_new (text, strlen (text)), .prefers_adding = TRUE });
}

static void
import_clipboard (ShWindow *window, gpointer data)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, pasted_cb,
                                 g_object_ref (window));
}

void
sh_exchange_attach (ShWindow *window)
{
  static const ShCommand commands[] = {
    { "import", N_ ("Import a drawing or a table of points"), "<Control>i", import },
    { "import-clipboard", N_ ("Import from the clipboard"), "<Control><Shift>v", import_clipboard },
  };

  sh_window_set_importer (window, open_file);
  sh_window_add_commands (window, N_ ("Import and Export"), commands, G_N_ELEMENTS (commands), NULL);
  sh_window_add_menu_item (window, SH_MENU_FILE, 10, _ ("_Import…"), "win.import");
  sh_window_add_menu_item (window, SH_MENU_FILE, 20, _ ("Import from Clip_board…"), "win.import-clipboard");
  sh_export_attach (window);
}
