/* The Working panel, the slit command and the Member page. */
#pragma once

#include "app/window/window.h"

void sh_member_attach (ShWindow *window);
