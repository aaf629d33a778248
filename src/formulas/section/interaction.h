/* Sections through the surfaces in (N, My, Mz) at which a section first yields, and is fully plastic.
 * Each is a closed curve, returned as a GArray of ShPoint. */
#pragma once

#include "formulas/section/bending.h"

/* Points (My, Mz) at the force N; none if the section cannot carry N. */
GArray *sh_interaction_elastic_moments (const ShBendingModel *model, double N);
GArray *sh_interaction_plastic_moments (const ShBendingModel *model, double N);

/* Points (M, N), for a moment along the unit vector AXIS in the plane of (My, Mz). */
GArray *sh_interaction_elastic_axial (const ShBendingModel *model, ShPoint axis);
GArray *sh_interaction_plastic_axial (const ShBendingModel *model, ShPoint axis);
