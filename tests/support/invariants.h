/* Checks of whole structures, too costly to be always on. Each aborts at the first fault. */
#pragma once

#include "formulas/walls/wall-model.h"
#include "mesh/mesh.h"
#include "mesh/triangulation.h"

/* Loops are closed, wound as they say, and listed piece by piece; edges agree with their points. */
void sh_assert_section (const ShSection *section);
/* Cells are counter-clockwise, neighbours agree, and the segments cover every edge of the section. */
void sh_assert_triangulation (const ShTriangulation *mesh);
/* Neighbours agree, free sides lie on their loops, and Euler's formula holds. */
void sh_assert_mesh (const ShSection *section, const ShMesh *mesh);
/* Walls and joints, none inside out, have the section's area to within SLACK; each wall's area agrees with
 * its thickness and midline, which lies in the material; and the formulas give positive numbers or none. */
void sh_assert_walls (const ShSection *section, const ShWallModel *model, double slack);
