/* The gallery of shapes and steel profiles: the command win.add-profile. */
#pragma once

#include "app/window/window.h"

void sh_gallery_attach (ShWindow *window);
