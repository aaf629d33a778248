/* From a cairo surface to memory, and from there to a file. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* A cairo_write_func_t for a GByteArray. */
cairo_status_t sh_output_append (void *array, const unsigned char *data, unsigned int length);
/* Finishes the surface of CR, which writes to BYTES. Takes both. */
GBytes *sh_output_finish (cairo_t *cr, GByteArray *bytes, GError **error);
/* A failure leaves what was at PATH as it was. */
gboolean sh_output_save (GBytes *bytes, const char *path, GError **error);
