/* A section as a drawing in mm, with true arcs. The caller frees the text. */
#pragma once

#include "geometry/section.h"

char *sh_section_to_dxf (const ShSection *section);
/* TITLE may be NULL. */
char *sh_section_to_svg (const ShSection *section, const char *title);
