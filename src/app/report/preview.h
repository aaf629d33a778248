/* The pages of a report, one at a time. */
#pragma once

#include "render/report/report.h"

#include <gtk/gtk.h>

#define SH_TYPE_REPORT_PREVIEW (sh_report_preview_get_type ())
G_DECLARE_FINAL_TYPE (ShReportPreview, sh_report_preview, SH, REPORT_PREVIEW, GtkBox)

/* Takes REPORT. Without one, ERROR says why. */
void sh_report_preview_show (ShReportPreview *self, ShReport *report, const GError *error);
