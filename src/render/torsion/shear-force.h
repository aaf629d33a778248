/* The load case's shear force on its line of action, with its arm about the shear centre. */
#pragma once

#include "render/scene.h"

/* An arm below this share of the section's size is the solver's error. */
#define SH_LEAST_SHEAR_ARM 1e-5

/* The point where it acts; FALSE if there is no shear force, or no shear centre. */
gboolean sh_shear_force_point (const ShResult *result, const ShViewOptions *options, ShPoint *at);
/* These do nothing, or give the section's bounds, if there is none. */
void sh_draw_shear_force (ShScene *scene);
ShBox sh_shear_force_extent (const ShResult *result, const ShViewOptions *options);
