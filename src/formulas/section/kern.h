/* The kern: where an axial force leaves the whole section with one sign of stress. */
#pragma once

#include "formulas/section/properties.h"

/* A GArray of ShPoint, counter-clockwise. Every point lies on the true boundary; where that is
 * curved, they follow it in steps of a few degrees. */
GArray *sh_kern_compute (const ShSection *section, const ShProperties *properties);
