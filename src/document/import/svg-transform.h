/* The transforms of SVG and CSS. */
#pragma once

#include "document/import/svg-shapes.h"

/* The map of the list of transforms TEXT, about ORIGIN, which may be NULL. Percentages and the origin refer
 * to BOX. FALSE if either cannot be read. */
gboolean sh_svg_transform (const ShUserSpace *space, const char *text, const char *origin, ShBox box,
                           ShTransform *map);
