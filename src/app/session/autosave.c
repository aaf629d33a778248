#include "app/session/autosave.h"

#include "app/session/document-files.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define DELAY_MS 500

/* An autosave is two files: STEM.sandhill, an ordinary document, and STEM.lock, which holds the address of
 * the document's own file. A third, STEM.trial, is there from its recovery until that has gone well. */
struct ShAutosave
{
  char *stem;
  int lock; /* -1 while nothing is on disk; for the writer's thread once the autosave is in use */
  ShDocument *pending;
  char *uri;
  guint timeout;
  gboolean is_on_trial;
};

typedef struct
{
  ShAutosave *autosave;
  ShDocument *document; /* NULL to remove the files */
  char *uri;
  gboolean is_last; /* only free the autosave */
} Order;

/* One thread, so that orders are carried out in turn. */
static GThreadPool *writer;

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "sandhill", "drafts", NULL);
}

static char *
dup_path (const ShAutosave *autosave, const char *extension)
{
  return g_strconcat (autosave->stem, ".", extension, NULL);
}

static gboolean
take_lock (ShAutosave *autosave)
{
  g_autofree char *folder = dup_folder ();
  g_autofree char *path = dup_path (autosave, "lock");

  if (autosave->lock >= 0)
    return TRUE;
  g_mkdir_with_parents (folder, 0700);
  autosave->lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (autosave->lock >= 0 && flock (autosave->lock, LOCK_EX | LOCK_NB) != 0)
    {
      close (autosave->lock);
      autosave->lock = -1;
    }
  return autosave->lock >= 0;
}

static void
write_files (ShAutosave *autosave, const ShDocument *document, const char *uri)
{
  g_autofree char *path = dup_path (autosave, SH_EXTENSION);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (!take_lock (autosave) || !sh_file_write_document (file, document, NULL)
      || pwrite (autosave->lock, uri, strlen (uri) + 1, 0) < 0)
    g_message ("Could not keep a draft in %s", path);
}

static void
remove_files (ShAutosave *autosave)
{
  g_autofree char *document = dup_path (autosave, SH_EXTENSION);
  g_autofree char *lock = dup_path (autosave, "lock");
  g_autofree char *trial = dup_path (autosave, "trial");

  if (autosave->lock < 0)
    return;
  g_unlink (document);
  g_unlink (trial);
  g_unlink (lock);
  close (autosave->lock);
  autosave->lock = -1;
}

static void
release (ShAutosave *autosave)
{
  if (autosave->lock >= 0)
    close (autosave->lock);
  g_free (autosave->stem);
  g_free (autosave);
}

static void
carry_out (gpointer data, gpointer unused)
{
  Order *order = data;

  if (order->is_last)
    release (order->autosave);
  else if (order->document != NULL)
    write_files (order->autosave, order->document, order->uri);
  else
    remove_files (order->autosave);
  g_clear_pointer (&order->document, sh_document_unref);
  g_free (order->uri);
  g_free (order);
}

static void
place_order (Order order)
{
  if (writer == NULL)
    writer = g_thread_pool_new (carry_out, NULL, 1, FALSE, NULL);
  g_thread_pool_push (writer, g_memdup2 (&order, sizeof order), NULL);
}

static void
write_pending (gpointer data)
{
  ShAutosave *autosave = data;

  autosave->timeout = 0;
  place_order ((Order){ autosave, g_steal_pointer (&autosave->pending), g_steal_pointer (&autosave->uri) });
}

static ShAutosave *
autosave_new (const char *name)
{
  g_autofree char *folder = dup_folder ();
  ShAutosave *autosave = g_new0 (ShAutosave, 1);

  autosave->stem = g_build_filename (folder, name, NULL);
  autosave->lock = -1;
  return autosave;
}

ShAutosave *
sh_autosave_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return autosave_new (name);
}

static void
drop_pending (ShAutosave *autosave)
{
  g_clear_pointer (&autosave->pending, sh_document_unref);
  g_clear_pointer (&autosave->uri, g_free);
}

void
sh_autosave_update (ShAutosave *autosave, ShDocument *document, GFile *file)
{
  drop_pending (autosave);
  autosave->pending = sh_document_ref (document);
  autosave->uri = file != NULL ? g_file_get_uri (file) : g_strdup ("");
  if (autosave->timeout == 0)
    autosave->timeout = g_timeout_add_once (DELAY_MS, write_pending, autosave);
}

void
sh_autosave_discard (ShAutosave *autosave)
{
  g_clear_handle_id (&autosave->timeout, g_source_remove);
  drop_pending (autosave);
  place_order ((Order){ autosave });
}

char *
sh_autosave_dup_path (const ShAutosave *autosave)
{
  return dup_path (autosave, SH_EXTENSION);
}

/* Not on the writer's thread: the mark must be there before anything can crash. */
static void
begin_trial (ShAutosave *autosave)
{
  g_autofree char *path = dup_path (autosave, "trial");
  const int mark = g_open (path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);

  if (mark >= 0)
    close (mark);
  autosave->is_on_trial = TRUE;
}

void
sh_autosave_acquit (ShAutosave *autosave)
{
  g_autofree char *path = dup_path (autosave, "trial");

  if (autosave->is_on_trial)
    g_unlink (path);
  autosave->is_on_trial = FALSE;
}

void
sh_autosave_free (ShAutosave *autosave)
{
  sh_autosave_acquit (autosave);
  g_clear_handle_id (&autosave->timeout, g_source_remove);
  if (autosave->pending != NULL)
    write_pending (autosave);
  place_order ((Order){ autosave, .is_last = TRUE });
}

/* In microseconds; 0 if there is no such file. */
static guint64
time_of (GFile *file)
{
  g_autoptr (GFileInfo) info = g_file_query_info (file, "time::*", 0, NULL, NULL);

  if (info == NULL)
    return 0;
  return g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_TIME_MODIFIED) * G_USEC_PER_SEC
         + g_file_info_get_attribute_uint32 (info, G_FILE_ATTRIBUTE_TIME_MODIFIED_USEC);
}

/* An autosave that cannot be read is left where it is, for a version that can. */
void
sh_autosave_recover (ShAutosave *autosave, ShRecoverFunc recover, gpointer data)
{
  g_autofree char *path = dup_path (autosave, SH_EXTENSION);
  g_autofree char *lock = dup_path (autosave, "lock");
  g_autofree char *uri = NULL;
  g_autoptr (GFile) source = g_file_new_for_path (path);
  g_autoptr (GFile) home = NULL;
  g_autoptr (ShDocument) document = NULL;

  begin_trial (autosave);
  document = sh_file_read_document (source, NULL, NULL, NULL);
  if (document == NULL)
    {
      sh_autosave_free (autosave);
      return;
    }
  if (g_file_get_contents (lock, &uri, NULL, NULL) && *uri != '\0')
    home = g_file_new_for_uri (uri);
  /* A file that was changed after the autosave holds work of its own, which Save must not replace. */
  if (home != NULL && time_of (home) > time_of (source))
    g_clear_object (&home);
  recover (autosave, document, home, data);
}

void
sh_autosaves_recover (ShRecoverFunc recover, ShSuspectFunc suspect, gpointer data)
{
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    if (g_str_has_suffix (name, "." SH_EXTENSION))
      {
        g_autofree char *stem = g_strndup (name, strlen (name) - strlen ("." SH_EXTENSION));
        ShAutosave *autosave = autosave_new (stem);
        g_autofree char *trial = dup_path (autosave, "trial");

        if (!take_lock (autosave))
          release (autosave);
        else if (g_file_test (trial, G_FILE_TEST_EXISTS))
          suspect (autosave, data);
        else
          sh_autosave_recover (autosave, recover, data);
      }
}

void
sh_autosaves_flush (void)
{
  if (writer != NULL)
    g_thread_pool_free (g_steal_pointer (&writer), FALSE, TRUE);
}
