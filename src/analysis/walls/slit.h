/* Slits a closed section open, to show what it loses. */
#pragma once

#include "document/document.h"

gboolean sh_section_is_closed (const ShSection *section);
/* A copy of DOCUMENT, whose section is SECTION, with one narrow cut added for each hole, so that the
 * holes all open to the outside and the material stays in one piece. NULL if no place is found. */
ShDocument *sh_document_slit (const ShDocument *document, const ShSection *section);
