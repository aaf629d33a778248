/* The .sandhill file: see docs/file-format.md. */
#pragma once

#include "document/document.h"

#define SH_FORMAT_VERSION 1
#define SH_MAX_DOCUMENT_BYTES ((gsize) 64 * 1024 * 1024)

/* Reads UTF-8 or UTF-16; a LENGTH of -1 stands for a string's. An error names the place and the cause.
 * Messages about keys that mean nothing here are added to WARNINGS, an array that frees its strings,
 * or NULL. The outline is not checked, so that work in progress can be saved and opened again. */
ShDocument *sh_document_from_json (const char *data, gssize length, GPtrArray *warnings, GError **error);
/* The text is the same in every locale. The caller frees it. */
char *sh_document_to_json (const ShDocument *document);
