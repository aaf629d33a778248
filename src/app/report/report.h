/* Exporting and printing the report. */
#pragma once

#include "app/window/window.h"

void sh_report_attach (ShWindow *window);
