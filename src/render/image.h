/* A view as a file. */
#pragma once

#include "render/view.h"

typedef enum
{
  SH_IMAGE_PNG,
  SH_IMAGE_SVG,
  SH_IMAGE_PDF,
} ShImageFormat;

/* By the ending of NAME, in any letter case. */
gboolean sh_image_format_from_name (const char *name, ShImageFormat *format);

/* The picture has the size of the viewport's frame. A PNG has DENSITY pixels to each unit of it. */
GBytes *sh_image_render (const ShView *view, const ShResult *result, const ShViewOptions *options,
                         const ShViewport *viewport, ShImageFormat format, double density, GError **error);
/* Fits the section into WIDTH by HEIGHT, and replaces the file at PATH in one step. */
gboolean sh_image_write (const ShView *view, const ShResult *result, const ShViewOptions *options, int width,
                         int height, const char *path, GError **error);
