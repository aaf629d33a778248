/* Fills whose meaning depends on what lies under them. */
#pragma once

#include "document/import/drawing.h"

/* Each of these returns a flag for each of the N REGIONS, to be freed. FILLS tells how each was painted. */

/* Outlined shapes that lie wholly inside a shape of their own colour. The picture shows only their
 * outline, which in a CAD program's export is that of a hole. */
gboolean *sh_find_inlays (const ShRegion *regions, const ShFill *fills, int n);
/* Shapes that should rub out, but lie on no material. A faint one becomes material instead, unless it is a
 * panel behind other fills or behind LOOPS (ShContour). */
gboolean *sh_find_idle_white (ShRegion *regions, ShFill *fills, int n, const GPtrArray *loops);
