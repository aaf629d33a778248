#include "app/session/document-files.h"

#include "document/disk.h"
#include "document/json/file.h"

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

gboolean
sh_file_write_document (GFile *file, const ShDocument *document, GError **error)
{
  g_autofree char *text = sh_document_to_json (document);
  /* A file that can be opened is never replaced by one that cannot. */
  g_autoptr (ShDocument) reread = sh_document_from_json (text, -1, NULL, error);

  return reread != NULL && sh_file_write_text (file, text, error);
}

char *
sh_file_dup_etag (GFile *file)
{
  g_autoptr (GFileInfo) info = g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE, 0, NULL, NULL);

  return info != NULL ? g_strdup (g_file_info_get_etag (info)) : NULL;
}
