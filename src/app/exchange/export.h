/* The export menu: the section, the picture, the results and the fields. */
#pragma once

#include "app/window/window.h"

void sh_export_attach (ShWindow *window);
