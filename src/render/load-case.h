/* For the views of one load case. */
#pragma once

#include "render/view.h"

/* The options' load case, if the result is solved and that case stresses it; else NULL. */
const ShLoadResult *sh_shown_load (const ShResult *result, const ShViewOptions *options);
/* Under TITLE stands the name of that load case, or the reason why there is none. Returns the case. */
const ShLoadResult *sh_load_case_title (ShScene *scene, const char *title);
/* Whether any load case stresses the section. */
gboolean sh_is_stressed (const ShResult *result);
