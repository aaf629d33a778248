/* Results and surfaces for the tests of drawing. */
#pragma once

#include "render/view.h"
#include "support/analysed.h"

static inline cairo_t *
canvas_new (ShRect frame)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) frame.width, (int) frame.height);
  cairo_t *cr = cairo_create (surface);

  cairo_surface_destroy (surface);
  return cr;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)
