/* The XML of an SVG file. Its own entities are expanded, within a limit; nothing outside it is loaded. */
#pragma once

#include "document/import/drawing.h"

#include <libxml/tree.h>

/* NULL if the drawing has been failed. */
xmlDoc *sh_svg_parse (ShDrawing *drawing, GBytes *bytes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)
