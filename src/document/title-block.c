#include "document/title-block.h"

#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
parse_logo (gpointer record, const char *text, ShParsing *parsing, GError **error)
{
  gsize size;
  guchar *image;

  if (text == NULL)
    return TRUE;
  image = g_base64_decode (text, &size);
  ((ShTitleBlock *) record)->logo = g_bytes_new_take (image, size);
  if (size >= 4 && size <= SH_MAX_LOGO_BYTES && memcmp (image, "\x89PNG", 4) == 0)
    return TRUE;
  g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                       _ ("“logo” must be a PNG image of at most 8 MB, in Base64"));
  return FALSE;
}

static char *
print_logo (gconstpointer record, const ShDocument *document)
{
  GBytes *logo = ((const ShTitleBlock *) record)->logo;

  return logo != NULL ? g_base64_encode (g_bytes_get_data (logo, NULL), g_bytes_get_size (logo)) : NULL;
}

static const ShField fields[] = {
  { SH_FIELD ("project", TEXT, ShTitleBlock, project) },
  { SH_FIELD ("author", TEXT, ShTitleBlock, author) },
  { SH_FIELD ("date", TEXT, ShTitleBlock, date) },
  { SH_FIELD ("revision", TEXT, ShTitleBlock, revision) },
  { SH_FIELD ("logo", BYTES, ShTitleBlock, logo), .codec = &(const ShCodec){ parse_logo, print_logo } },
};

const ShSchema sh_title_block_schema = { SH_SCHEMA ("title-block", ShTitleBlock, fields) };
