/* The diagram of normal stress across the neutral axis, drawn beside the section. */
#pragma once

#include "render/scene.h"

/* PLANE has a gradient. The diagram is projected from the section, and shrinks or moves aside
 * where the plot has no room for that. */
void sh_stress_diagram_draw (ShScene *scene, const ShStressPlane *plane);
/* The section with the diagram at its full size. */
ShBox sh_stress_diagram_extent (const ShResult *result, const ShStressPlane *plane);
