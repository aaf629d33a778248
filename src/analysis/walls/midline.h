/* The midline of a whole document. */
#pragma once

#include "document/document.h"

/* The walls of all parts, less what the cuts remove if WITH_CUTS. NULL if a part has no midline. */
ShMidline *sh_document_midline (const ShDocument *document, gboolean with_cuts);
