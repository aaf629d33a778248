/* Results and pictures for the tests of drawing. */
#pragma once

#include "document/json.h"
#include "render/view.h"

/* KEYS are those of a document after its version, with ' for ". */
static inline ShDocument *
document_of (const char *keys)
{
  g_autofree char *json =
      g_strdelimit (g_strdup_printf ("{'format':'sandhill','version':1,%s}", keys), "'", '"');
  g_autoptr (GError) error = NULL;
  ShDocument *document = sh_document_from_json (json, -1, NULL, &error);

  g_assert_no_error (error);
  return document;
}

static inline ShResult *
result_of (const char *keys)
{
  g_autoptr (ShDocument) document = document_of (keys);
  g_autoptr (GError) error = NULL;
  ShResult *result = sh_analyse (document, NULL, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  return result;
}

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
