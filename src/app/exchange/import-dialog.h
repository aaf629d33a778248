/* Shows what a drawing or table would become, and lets its unit and layers be chosen. */
#pragma once

#include "app/exchange/preview.h"
#include "app/window/window.h"

#define SH_TYPE_IMPORT_DIALOG (sh_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ShImportDialog, sh_import_dialog, SH, IMPORT_DIALOG, AdwWindow)

/* NAME is the file's, or NULL for pasted text. With PREFERS_ADDING, Enter adds to the window's section
 * and does not open a new one. */
GtkWindow *sh_import_dialog_new (ShWindow *window, ShPreview *preview, const char *name,
                                 gboolean prefers_adding);
