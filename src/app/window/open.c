/* Opening documents: by the chooser, from the recent ones, or by a drop. */
#include "app/window/window-private.h"

#include "app/session/document-files.h"
#include "app/widgets/file-chooser.h"
#include "app/widgets/job.h"
#include "app/widgets/settings.h"

#include <glib/gi18n.h>

typedef struct
{
  GFile *file;
  char *etag;
  GPtrArray *warnings;
} Opening;

void
sh_window_set_importer (ShWindow *self, ShOpenFunc importer)
{
  self->importer = importer;
}

ShWindow *
sh_window_get_vacant (ShWindow *self)
{
  ShWindow *vacant = self;

  if (self->file != NULL || self->is_modified || self->is_saving || sh_session_can_redo (self->session))
    vacant = sh_window_new (gtk_window_get_application (GTK_WINDOW (self)));
  gtk_window_present (GTK_WINDOW (vacant));
  return vacant;
}

void
sh_window_load (ShWindow *self, ShDocument *document, GFile *file)
{
  g_set_object (&self->file, file);
  sh_session_replace (self->session, document);
  sh_window_mark_saved (self, document);
}

ShWindow *
sh_window_adopt (ShWindow *self, ShDocument *document)
{
  ShWindow *window = sh_window_get_vacant (self);

  sh_window_load (window, document, NULL);
  sh_window_mark_saved (window, NULL);
  return window;
}

static void
opening_free (gpointer data)
{
  Opening *opening = data;

  g_object_unref (opening->file);
  g_free (opening->etag);
  g_ptr_array_unref (opening->warnings);
  g_free (opening);
}

static gpointer
read_in_thread (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Opening *opening = input;

  opening->etag = sh_file_dup_etag (opening->file);
  return sh_file_read_document (opening->file, opening->warnings, cancellable, error);
}

static gboolean
present_if_open (ShWindow *self, GFile *file)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    if (SH_IS_WINDOW (link->data) && SH_WINDOW (link->data)->file != NULL
        && g_file_equal (SH_WINDOW (link->data)->file, file))
      {
        gtk_window_present (link->data);
        return TRUE;
      }
  return FALSE;
}

/* A dialog holds indices into its window's document, which must then stay. */
static gboolean
has_dialog (ShWindow *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (gtk_window_get_transient_for (link->data) == GTK_WINDOW (self) && gtk_window_get_modal (link->data)
        && gtk_widget_get_visible (link->data) && !ADW_IS_MESSAGE_DIALOG (link->data))
      return TRUE;
  return FALSE;
}

static void
read_cb (GtkWidget *owner, gpointer input, gpointer document, const GError *error)
{
  Opening *opening = input;
  ShWindow *self = SH_WINDOW (owner);

  if (error != NULL)
    {
      g_autofree char *path = g_file_get_parse_name (opening->file);
      g_autofree char *name = g_path_get_basename (path);
      g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);

      sh_window_show_error (self, heading, error);
      return;
    }
  sh_recent_add (opening->file);
  if (present_if_open (self, opening->file))
    return;
  if (has_dialog (self))
    self = sh_window_new (gtk_window_get_application (GTK_WINDOW (self)));
  self = sh_window_get_vacant (self);
  sh_window_load (self, document, opening->file);
  g_free (self->etag);
  self->etag = g_steal_pointer (&opening->etag);
  if (opening->warnings->len > 0)
    sh_window_toast (self, "%s", (char *) opening->warnings->pdata[0]);
}

void
sh_window_open (ShWindow *self, GFile *file)
{
  static const ShJobFuncs funcs = { read_in_thread, read_cb, opening_free,
                                    (GDestroyNotify) sh_document_unref };
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *lower = g_ascii_strdown (name, -1);
  const gboolean is_ours = g_str_has_suffix (lower, "." SH_EXTENSION) || g_str_has_suffix (lower, ".json");
  Opening *opening;

  if (!is_ours && self->importer != NULL && self->importer (self, file))
    return;
  opening = g_new0 (Opening, 1);
  opening->file = g_object_ref (file);
  opening->warnings = g_ptr_array_new_with_free_func (g_free);
  sh_job_start (GTK_WIDGET (self), _ ("Opening…"), &funcs, opening, NULL);
}

static void
chosen_cb (GFile *file, const char *extension, gpointer self)
{
  if (file != NULL)
    sh_window_open (self, file);
}

static void
choose (ShWindow *self, gpointer unused)
{
  static const ShFileKind kinds[] = {
    { N_ ("Sandhill documents"), SH_EXTENSION },
    { N_ ("Drawings and tables of points"), "dxf dwg svg csv tsv dat txt" },
  };

  sh_choose_open (GTK_WIDGET (self), _ ("Open"), kinds, G_N_ELEMENTS (kinds), chosen_cb, self);
}

static void
open_recent_cb (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  sh_window_open (self, file);
}

static gboolean
dropped_cb (ShWindow *self, const GValue *value)
{
  for (const GSList *link = g_value_get_boxed (value); link != NULL; link = link->next)
    sh_window_open (self, link->data);
  return TRUE;
}

void
sh_window_init_opening (ShWindow *self)
{
  static const GActionEntry recent = { "open-recent", open_recent_cb, "s" };
  static const ShCommand open = { "open", N_ ("Open"), "<Control>o", choose };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), &recent, 1, self);
  sh_window_add_shortcut (self, N_ ("Documents"), N_ ("New window"), "<Control>n", "app.new");
  sh_window_add_commands (self, N_ ("Documents"), &open, 1, NULL);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (dropped_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}
