/* The report: the same pages for the window, the printer and the command line. */
#pragma once

#include "render/view.h"

#include <gio/gio.h>

typedef struct ShFlow ShFlow;

typedef struct
{
  ShChapters flag;
  const char *id;    /* for the command line */
  const char *title; /* marked with N_() */
  /* Writes nothing if the result has nothing of the kind. */
  void (*write) (ShFlow *flow);
} ShChapter;

/* In the order of the report; the last has no id. */
extern const ShChapter sh_report_chapters[];

typedef enum
{
  SH_PAPER_A4,
  SH_PAPER_LETTER,
} ShPaper;

typedef struct
{
  /* Borrowed; NULL stands for the document's. With no date, the report bears today's. */
  const char *title;
  const ShTitleBlock *title_block;
  ShChapters chapters;
  ShPaper paper;
  ShViewOptions view; /* units, colour map and what the views show; theme and scale are the report's own */
} ShReportOptions;

ShReportOptions sh_report_options_default (void);

/* The document's title, translated if it is a built-in lesson's; NULL if it has none. */
const char *sh_report_document_title (const ShDocument *document);

/* Pages laid out and ready to draw. Immutable: any thread may draw them. */
typedef struct ShReport ShReport;

/* RESULT has the usual stages; the views' own are found here. CANCELLABLE may be NULL. */
ShReport *sh_report_new (ShResult *result, const ShReportOptions *options, GCancellable *cancellable,
                         GError **error);
ShReport *sh_report_ref (ShReport *report);
void sh_report_unref (ShReport *report);

int sh_report_count_pages (const ShReport *report);
/* In points. */
ShRect sh_report_page_frame (const ShReport *report);
void sh_report_draw_page (const ShReport *report, int page, cairo_t *cr);
GBytes *sh_report_to_pdf (const ShReport *report, GCancellable *cancellable, GError **error);

/* Lays the report out and replaces the file at PATH in one step. */
gboolean sh_report_write (ShResult *result, const ShReportOptions *options, const char *path,
                          GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShReport, sh_report_unref)
