/* Writing files, for the window and the command line alike. It may block, and is safe on any thread. */
#pragma once

#include <gio/gio.h>

/* In one step: after a failure the old file is whole. Both keep its permissions, and follow a link. */
gboolean sh_file_write_bytes (GFile *file, GBytes *bytes, GError **error);
gboolean sh_file_write_text (GFile *file, const char *text, GError **error);
