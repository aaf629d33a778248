/* The fields of a result, for ParaView. */
#pragma once

#include "analysis/result.h"

/* A legacy VTK file (.vtk) of triangles in base units: the unit fields, and the stresses of each load
 * case. RESULT has SH_STAGES_STRESS_FIELD. The caller frees the text. Refuses too many load cases. */
char *sh_result_to_vtk (const ShResult *result, GError **error);
