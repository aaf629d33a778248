/* Maps of the stresses under all the forces of one load case. */
#pragma once

#include "render/scene.h"

/* The document's pinned points, by name. */
void sh_draw_stress_points (ShScene *scene);
