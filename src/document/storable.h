/* What a .sandhill file can hold. */
#pragma once

#include "document/document.h"

#define SH_MAX_PARTS 20000
#define SH_MAX_POINTS 1000000
#define SH_MAX_MATERIALS 1000
/* For any other list. */
#define SH_MAX_ITEMS 10000

/* Fails on a number or a length of list that the reader would refuse. Quick enough for every edit. */
gboolean sh_document_is_storable (const ShDocument *document, GError **error);
