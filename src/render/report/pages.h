/* A laid-out report: for each page, the things to draw on it. Lengths are in points. */
#pragma once

#include "analysis/working/working.h"
#include "render/report/report.h"
#include "render/text.h"
#include "render/view.h"

typedef enum
{
  SH_PAGE_ITEM_TEXT,
  SH_PAGE_ITEM_BOX,
  SH_PAGE_ITEM_VIEW,
  SH_PAGE_ITEM_WORKING,
  SH_PAGE_ITEM_LOGO,
} ShPageItemKind;

typedef struct
{
  ShPageItemKind kind;
  int page;
  ShRect rect;       /* of text, just the position */
  char *markup;      /* text */
  ShTextStyle style; /* text, and the colour of a box */
  const ShView *view;
  int load_case;
  ShResult *result; /* with the view's stages */
  const ShWorkingLine *line;
} ShPageItem;

typedef struct
{
  char *title; /* plain */
  int level;   /* 0 for a chapter, 1 within it */
  int page;
  double y;
} ShBookmark;

struct ShReport
{
  ShResult *result;
  ShViewOptions options;
  ShRect frame;
  char *title;                              /* plain, as are the next four */
  char *project, *author, *date, *revision; /* empty if not given */
  cairo_surface_t *logo;                    /* may be NULL */

  int n_pages;
  GArray *items;       /* of ShPageItem */
  GArray *bookmarks;   /* of ShBookmark */
  GPtrArray *workings; /* of ShWorking, whose lines the items point to */
};

/* With no pages yet. Fails if the logo cannot be read. */
ShReport *sh_report_new_empty (ShResult *result, const ShReportOptions *options, GError **error);
