/* What a drawing would become with the unit and layers chosen, and its picture. */
#pragma once

#include "document/import/drawing.h"
#include "render/options.h"

typedef struct
{
  ShDrawing *drawing;
  gboolean *layers;
  double unit; /* 0 for the file's own */

  /* Filled in by sh_preview_build. */
  ShDocument *document; /* NULL if there is an error */
  ShSection *section;
  GPtrArray *notes;
  GError *error;
  ShFault fault;
} ShPreview;

/* Takes LAYERS. Previews are atomically ref-counted. */
ShPreview *sh_preview_new (ShDrawing *drawing, gboolean *layers, double unit);
ShPreview *sh_preview_ref (ShPreview *preview);
void sh_preview_unref (ShPreview *preview);
/* May take a while, and may run on any thread. */
void sh_preview_build (ShPreview *preview);
void sh_preview_draw (const ShPreview *preview, cairo_t *cr, ShRect frame, const ShViewOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShPreview, sh_preview_unref)
