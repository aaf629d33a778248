#include "render/report/logo.h"

#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_PIXELS_A_SIDE 8192
/* A PNG file has its width and height here, as big-endian words. */
#define SIZE_OFFSET 16

typedef struct
{
  const guint8 *data;
  gsize left;
} Source;

static cairo_status_t
read_bytes (void *closure, unsigned char *data, unsigned int length)
{
  Source *source = closure;

  if (length > source->left)
    return CAIRO_STATUS_READ_ERROR;
  memcpy (data, source->data, length);
  source->data += length;
  source->left -= length;
  return CAIRO_STATUS_SUCCESS;
}

static gboolean
has_sane_size (const Source *source)
{
  guint32 size[2];

  if (source->left < SIZE_OFFSET + sizeof size)
    return FALSE;
  memcpy (size, source->data + SIZE_OFFSET, sizeof size);
  return MAX (GUINT32_FROM_BE (size[0]), GUINT32_FROM_BE (size[1])) <= MOST_PIXELS_A_SIDE;
}

/* Takes IMAGE. */
static cairo_surface_t *
made_small (cairo_surface_t *image)
{
  const int width = cairo_image_surface_get_width (image), height = cairo_image_surface_get_height (image);
  const double factor = MIN (1, (double) SH_LOGO_LONGEST_SIDE / MAX (width, height));
  const ShRect box = { 0, 0, ceil (width * factor), ceil (height * factor) };
  cairo_surface_t *small =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) box.width, (int) box.height);
  cairo_t *cr = cairo_create (small);

  sh_logo_draw (image, box, cr);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
  return small;
}

cairo_surface_t *
sh_logo_load (GBytes *png, GError **error)
{
  Source source = { g_bytes_get_data (png, NULL), g_bytes_get_size (png) };
  cairo_surface_t *image =
      has_sane_size (&source) ? cairo_image_surface_create_from_png_stream (read_bytes, &source) : NULL;

  if (image != NULL && cairo_surface_status (image) == CAIRO_STATUS_SUCCESS)
    return made_small (image);

  g_clear_pointer (&image, cairo_surface_destroy);
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
               _ ("The logo is not a PNG image of at most %d pixels a side."), MOST_PIXELS_A_SIDE);
  return NULL;
}

void
sh_logo_draw (cairo_surface_t *logo, ShRect box, cairo_t *cr)
{
  const int width = cairo_image_surface_get_width (logo), height = cairo_image_surface_get_height (logo);
  const double factor = MIN (box.width / width, box.height / height);

  cairo_save (cr);
  cairo_translate (cr, box.x + box.width - factor * width, box.y);
  cairo_scale (cr, factor, factor);
  cairo_set_source_surface (cr, logo, 0, 0);
  cairo_rectangle (cr, 0, 0, width, height);
  cairo_fill (cr);
  cairo_restore (cr);
}
