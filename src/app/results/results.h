/* The results in the right column: the key ones, the warnings, and every group of quantities. */
#pragma once

#include "app/window/window.h"

void sh_results_attach (ShWindow *window);
