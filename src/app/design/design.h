/* The checks, the cut line, Mohr's circle and the pinned stress points. */
#pragma once

#include "app/window/window.h"

void sh_design_attach (ShWindow *window);
