/* The title block, the chapters and the paper, beside a preview of the pages. */
#pragma once

#include "app/window/window.h"
#include "render/report/report.h"

/* The title block is edited in the window's document. CHOICES belongs to WINDOW, and is kept up to date. */
GtkWindow *sh_report_dialog_new (ShWindow *window, ShReportOptions *choices);
