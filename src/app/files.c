#include "app/files.h"

#include "app/settings.h"
#include "document/json.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#define N_RECENT 10

ShDocument *
sh_file_read_document (GFile *file, GPtrArray *warnings, GCancellable *cancellable, GError **error)
{
  g_autoptr (GInputStream) stream = G_INPUT_STREAM (g_file_read (file, cancellable, error));
  g_autoptr (GString) text = g_string_new (NULL);
  char block[16384];
  gssize length;

  if (stream == NULL)
    return NULL;
  /* The reader refuses what is past the limit, so there is no need to read on. */
  do
    {
      length = g_input_stream_read (stream, block, sizeof block, cancellable, error);
      if (length < 0)
        return NULL;
      g_string_append_len (text, block, length);
    }
  while (length > 0 && text->len <= SH_MAX_DOCUMENT_BYTES);
  return sh_document_from_json (text->str, text->len, warnings, error);
}

/* GIO's own replacing falls back to writing in place, where a full disk would cost the old file. */
static gboolean
replace_local (const char *path, const char *data, gsize size, GError **error)
{
  g_autofree char *target = realpath (path, NULL);
  GStatBuf old;
  const gboolean exists = target != NULL && g_stat (target, &old) == 0;

  if (exists && (!S_ISREG (old.st_mode) || g_access (target, W_OK) != 0))
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED, _ ("The file is read-only."));
      return FALSE;
    }
  if (!g_file_set_contents_full (exists ? target : path, data, size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? old.st_mode & 0777 : 0666, error))
    return FALSE;
  if (exists)
    g_chmod (target, old.st_mode & 0777);
  return TRUE;
}

gboolean
sh_file_write_bytes (GFile *file, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (g_file_is_native (file))
    return replace_local (g_file_peek_path (file), data, size, error);
  return g_file_replace_contents (file, data, size, NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);
}

gboolean
sh_file_write_document (GFile *file, const ShDocument *document, GError **error)
{
  char *text = sh_document_to_json (document);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  return sh_file_write_bytes (file, bytes, error);
}

GFile *
sh_file_near_program (const char *path)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  return g_file_new_build_filename (program != NULL ? program : "/", "..", path, NULL);
}

char *
sh_file_dup_etag (GFile *file)
{
  g_autoptr (GFileInfo) info = g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE, 0, NULL, NULL);

  return info != NULL ? g_strdup (g_file_info_get_etag (info)) : NULL;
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
