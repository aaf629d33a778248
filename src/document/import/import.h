/* Opens any file that holds a section: see docs/import-export.md. The content tells its kind, not the name.
 */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

/* A document, a DXF or SVG drawing, or a table of points. UNIT is the length in mm of the file's unit, or
 * 0 for the one that it states; it does not apply to a document. NOTES, an array that frees its strings,
 * or NULL, receives a sentence for each thing that was assumed, repaired or left out; in a refusal, these are
 * part of the message, with what to try. Messages do not name the file. */
ShDocument *sh_import_file (GFile *file, double unit, GPtrArray *notes, GError **error);
ShDocument *sh_import_bytes (GBytes *bytes, double unit, GPtrArray *notes, GError **error);

typedef struct
{
  double unit;
  GStrv layers;      /* their names; NULL for the usual ones */
  gboolean as_walls; /* lines with a width are the centre lines of thin walls */
} ShImportOptions;

ShDocument *sh_import_with_options (GBytes *bytes, const ShImportOptions *options, GPtrArray *notes,
                                    GError **error);

/* Reads FILE, but not past the limit on its size. */
GBytes *sh_import_load (GFile *file, GCancellable *cancellable, GError **error);
gboolean sh_import_is_document (GBytes *bytes);

/* The length in mm of a unit such as "mm", "cm", "m", "in", "ft", "pt" or "px"; 0 if it is unknown. */
double sh_import_unit_from_name (const char *name);
