#include "document/disk.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* GIO's own replacing falls back to writing in place, where a full disk would cost the old file. */
static gboolean
replace_local (const char *path, const char *data, gsize size, GError **error)
{
  g_autofree char *target = realpath (path, NULL);
  GStatBuf old;
  const gboolean exists = target != NULL && g_stat (target, &old) == 0;

  /* A folder is left to fail below, with a message of its own. */
  if (exists && !S_ISDIR (old.st_mode) && (!S_ISREG (old.st_mode) || g_access (target, W_OK) != 0))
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
sh_file_write_text (GFile *file, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));

  return sh_file_write_bytes (file, bytes, error);
}
