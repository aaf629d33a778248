/* The fully plastic section under normal stress: a straight line parts tension from compression. */
#pragma once

#include "formulas/section/bending.h"

/* The slice along the unit NORMAL that has the weighted AREA, and its OFFSET from ORIGIN. */
ShSlice sh_section_slice_of_area (const ShSection *section, const double *weights, ShPoint origin,
                                  ShPoint normal, double area, double *offset);

/* The forces when all is in tension where (p - centroid) . NORMAL >= OFFSET, and the rest in compression. */
ShNormalForces sh_stress_block (const ShBendingModel *model, ShPoint normal, double offset);

/* The same, with the OFFSET found that gives the force N, or the nearest force that can be carried. */
ShNormalForces sh_stress_block_at_force (const ShBendingModel *model, ShPoint normal, double N,
                                         double *offset);
