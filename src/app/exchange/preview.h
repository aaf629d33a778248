/* What a drawing would become with the choices made, and its picture. */
#pragma once

#include "document/import/assemble.h"
#include "document/import/items.h"
#include "render/scene.h"

/* Atomically ref-counted, and not changed once it is built. */
typedef struct
{
  ShDrawing *drawing;
  ShItems *items;
  ShChoice choice; /* with arrays of its own */

  /* Filled in by sh_preview_build. */
  ShDocument *document; /* NULL if there is an error */
  ShSection *section;
  GPtrArray *notes;
  GError *error;
  ShFindings findings;
  ShBox bounds; /* in mm: of the section, or else of all that is chosen, or else of everything */
} ShPreview;

/* Built with the usual layers, and as thin walls if the lines have widths and close no outline. */
ShPreview *sh_preview_new_usual (ShDrawing *drawing);
/* Of the same drawing as OTHER; it has yet to be built. */
ShPreview *sh_preview_new (const ShPreview *other, const ShChoice *choice);
ShPreview *sh_preview_ref (ShPreview *preview);
void sh_preview_unref (ShPreview *preview);
/* Building and drawing may take a while, and may run on any thread. */
void sh_preview_build (ShPreview *preview);
void sh_preview_draw (const ShPreview *preview, cairo_t *cr, const ShViewport *viewport,
                      const ShViewOptions *options);

/* Whether a stroke counts, given the user's PICK. In a refused drawing, stray lines do. */
gboolean sh_preview_takes (const ShPreview *preview, int stroke, ShPick pick);
/* From the file's unit to mm. */
ShBox sh_preview_box (const ShPreview *preview, ShBox box);
/* Adds one of the items' edges to the path. */
void sh_preview_path_edge (const ShPreview *preview, const ShScene *scene, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShPreview, sh_preview_unref)
