/* Lessons, presentation, comparison and animations. */
#pragma once

#include "app/window/window.h"

void sh_classroom_attach (ShWindow *window);
