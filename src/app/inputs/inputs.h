/* Loads and materials, and the dialogs that vary a section: the parameter study and sizing. */
#pragma once

#include "app/window/window.h"

void sh_inputs_attach (ShWindow *window);
