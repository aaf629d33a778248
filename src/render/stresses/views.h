/* Views of combined stresses and of the checks. */
#pragma once

#include "render/view.h"

/* Ends in an entry whose id is NULL. */
extern const ShView sh_design_views[];

/* The options' load case, if the result is solved and that case stresses it; else NULL. */
const ShLoadResult *sh_design_load (const ShResult *result, const ShViewOptions *options);
/* Under TITLE stands the name of that load case, or the reason why there is none. */
void sh_design_title (ShScene *scene, const char *title);
