/* The section editor: tools, handles, and the panels of parts. Its logic is in logic/. */
#pragma once

#include "app/window/window.h"

void sh_editor_attach (ShWindow *window);
/* NULL goes back to the tool's own hint. */
void sh_editor_show_hint (ShWindow *window, const char *hint);
