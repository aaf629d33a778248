/* Plastic torsion in the window: the twist panel, and the inscribed circle under the pointer. */
#pragma once

#include "app/window/window.h"

void sh_plastic_attach (ShWindow *window);
