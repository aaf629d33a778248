#include "render/image.h"

#include "geometry/error.h"
#include "render/output.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

/* A gigabyte of pixels. */
#define MOST_PIXELS (16384.0 * 16384.0)

gboolean
sh_image_format_from_name (const char *name, ShImageFormat *format)
{
  static const char *const endings[] = {
    [SH_IMAGE_PNG] = ".png", [SH_IMAGE_SVG] = ".svg", [SH_IMAGE_PDF] = ".pdf"
  };
  g_autofree char *lower = g_ascii_strdown (name, -1);

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    if (g_str_has_suffix (lower, endings[i]))
      {
        *format = i;
        return TRUE;
      }
  return FALSE;
}

static cairo_surface_t *
surface_new (ShImageFormat format, ShRect frame, double density, GByteArray *bytes)
{
  cairo_surface_t *surface;

  switch (format)
    {
    case SH_IMAGE_SVG:
      surface = cairo_svg_surface_create_for_stream (sh_output_append, bytes, frame.width, frame.height);
      cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
      return surface;
    case SH_IMAGE_PDF:
      return cairo_pdf_surface_create_for_stream (sh_output_append, bytes, frame.width, frame.height);
    default:
      surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) ceil (frame.width * density),
                                            (int) ceil (frame.height * density));
      cairo_surface_set_device_scale (surface, density, density);
      return surface;
    }
}

GBytes *
sh_image_render (const ShView *view, const ShResult *result, const ShViewOptions *options,
                 const ShViewport *viewport, ShImageFormat format, double density, GError **error)
{
  const ShRect frame = viewport->frame;

  if (!(frame.width >= 1 && frame.height >= 1)
      || (format == SH_IMAGE_PNG && frame.width * frame.height * density * density > MOST_PIXELS))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_LIMIT, _ ("A picture of %.0f × %.0f cannot be made."),
                   frame.width, frame.height);
      return NULL;
    }

  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface = surface_new (format, frame, density, bytes);
  cairo_t *cr = cairo_create (surface);

  cairo_translate (cr, -frame.x, -frame.y);
  sh_view_draw (view, result, options, viewport, cr);
  if (format == SH_IMAGE_PNG)
    cairo_surface_write_to_png_stream (surface, sh_output_append, bytes);
  cairo_surface_destroy (surface);
  return sh_output_finish (cr, bytes, error);
}

gboolean
sh_image_write (const ShView *view, const ShResult *result, const ShViewOptions *options, int width,
                int height, const char *path, GError **error)
{
  ShImageFormat format;

  if (!sh_image_format_from_name (path, &format))
    {
      g_autofree char *name = g_filename_display_basename (path);

      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The name “%s” must end in .png, .svg or .pdf."),
                   name);
      return FALSE;
    }

  const ShViewport viewport = sh_view_fit_result (view, result, options, (ShRect){ 0, 0, width, height });
  g_autoptr (GBytes) bytes = sh_image_render (view, result, options, &viewport, format, 1, error);

  return bytes != NULL && sh_output_save (bytes, path, error);
}
