/* Importing drawings and tables into the window, and exporting from it. */
#pragma once

#include "app/window/window.h"

void sh_exchange_attach (ShWindow *window);
