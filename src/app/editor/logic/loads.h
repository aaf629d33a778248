/* Loads changed by hand. Each function changes a document that is not yet shared. */
#pragma once

#include "document/document.h"
#include "formulas/section/properties.h"

/* The direction of OFFSET in whole degrees, or that of a nearby axis: y, z, or a principal one. LOCKED keeps
 * to multiples of 15°. In radians. */
double sh_snap_moment_angle (const ShProperties *properties, ShPoint offset, gboolean locked);
/* Turns (My, Mz) of the load case, keeping its size. Where there is no case or no moment, one is made. */
void sh_edit_turn_moment (ShDocument *document, int index, double angle);
/* Sets My and Mz to those of the case's axial force acting AT. */
void sh_edit_place_force (ShDocument *document, int index, const ShProperties *properties, ShPoint at);
/* Adds a case with a compressive force part of the way to a corner of BOUNDS, and returns its index. */
int sh_edit_add_force_case (ShDocument *document, const ShProperties *properties, ShBox bounds);
