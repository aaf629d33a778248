/* The DXF entities that draw something. */
#pragma once

#include "document/import/space.h"

/* Adds ENTITY, with the VERTICES that follow a POLYLINE, to its drawing. FALSE if it is no kind of outline.
 */
gboolean sh_dxf_draw (ShTags entity, ShTags vertices, const ShSpace *space);
