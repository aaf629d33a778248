/* Documents on disk. Reading and writing may block, and are safe on any thread. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

#define SH_EXTENSION "sandhill"

/* WARNINGS is as for sh_document_from_json. */
ShDocument *sh_file_read_document (GFile *file, GPtrArray *warnings, GCancellable *cancellable,
                                   GError **error);
/* In one step: see document/disk.h. */
gboolean sh_file_write_document (GFile *file, const ShDocument *document, GError **error);
/* Changes when the file does; NULL if there is no such file. */
char *sh_file_dup_etag (GFile *file);
