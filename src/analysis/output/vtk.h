/* The fields of a result, for ParaView. */
#pragma once

#include "analysis/result.h"

/* A legacy VTK file (.vtk) of triangles in base units: the unit fields, and the stresses of each load
 * case. RESULT must be solved. The caller frees the text. */
char *sh_result_to_vtk (const ShResult *result);
