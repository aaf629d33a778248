/* The unit fields along the walls, from the finite elements and by thin-wall theory. */
#pragma once

#include "analysis/result.h"
#include "formulas/walls/midline-fields.h"

/* RESULT has its walls and its elastic solution. A GArray of ShMidlineStation for each wall; NULL unless the
 * section is one piece of thin walls, not all in one line. */
GPtrArray *sh_wall_fields_new (const ShResult *result, GCancellable *cancellable);
/* Whether it is one piece of thin walls. */
gboolean sh_result_is_thin_walled (const ShResult *result);
