/* The report of a window's present document, made on a worker thread. */
#pragma once

#include "app/window/window.h"
#include "render/report/report.h"

/* Takes REPORT, which is NULL if there is an ERROR. */
typedef void (*ShReportReadyFunc) (GtkWidget *owner, ShReport *report, const GError *error);

/* Of CHOICES, the chapters and the paper count; the rest comes from the window. */

/* READY is not called after a cancel, or once OWNER's window has closed. */
void sh_report_lay_out (ShWindow *window, const ShReportOptions *choices, GtkWidget *owner,
                        GCancellable *cancellable, ShReportReadyFunc ready);
/* These two tell the user how they ended. */
void sh_report_export (ShWindow *window, const ShReportOptions *choices, GFile *file);
void sh_report_print (ShWindow *window, const ShReportOptions *choices);
