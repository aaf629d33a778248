/* Loops, nested into outlines and holes. */
#pragma once

#include "document/document.h"

/* Adds a polygon to DOCUMENT for each of CONTOURS (ShContour, in mm), as a cut where it lies in material.
 * SIZE is the drawing's. Fails on a loop that crosses itself. */
gboolean sh_nest_loops (const GPtrArray *contours, double size, ShDocument *document, GPtrArray *notes,
                        ShFault *fault, GError **error);
