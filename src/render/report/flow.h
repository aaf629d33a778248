/* Sets blocks one under another, and starts a page when one is full. Lengths are in points. */
#pragma once

#include "render/report/pages.h"

struct ShFlow
{
  ShReport *report;
  const ShResult *result;
  const ShUnits *units;
  ShScene scene; /* for measuring */
  ShRect body;   /* of every page */
  double y;
  int n_chapters, n_figures;

  /* Headings wait for the block under them, so that none ends a page or stands over nothing. */
  const char *chapter;
  char *heading;
};

void sh_flow_begin (ShFlow *flow, ShReport *report);
/* Adds the running head and foot to every page. */
void sh_flow_end (ShFlow *flow);

/* Both are plain text. */
void sh_flow_chapter (ShFlow *flow, const char *title);
void sh_flow_heading (ShFlow *flow, const char *title);
void sh_flow_bookmark (ShFlow *flow, const char *title, int level);

/* Makes sure of HEIGHT under the waiting headings. Returns whether that took a new page. */
gboolean sh_flow_need (ShFlow *flow, double height);
double sh_flow_room (const ShFlow *flow);
/* The height that WRITE would take on a page without end. */
double sh_flow_measure (ShFlow *flow, void (*write) (ShFlow *flow));

/* Calls WRITE, on a new page if this one has no room for all of it. */
void sh_flow_keep_together (ShFlow *flow, void (*write) (ShFlow *flow));

/* These put an item on the current page, and do not move on. */
void sh_flow_put (ShFlow *flow, ShPageItem item);
ShRect sh_flow_put_text (ShFlow *flow, ShPixel at, const char *markup, ShTextStyle style);
void sh_flow_put_box (ShFlow *flow, ShRect rect, ShColour colour);
void sh_flow_put_frame (ShFlow *flow, ShRect rect, double line_width, ShColour colour);
void sh_flow_put_rule (ShFlow *flow, double line_width, ShColour colour);

void sh_flow_paragraph (ShFlow *flow, const char *markup, ShTextStyle style);
/* Each of the plain TEXTS after a bullet. */
void sh_flow_list (ShFlow *flow, const GPtrArray *texts);

typedef struct
{
  const ShView *view;
  int load_case; /* -1 if the view does not depend on one */
} ShFigure;

/* Side by side, each with a numbered caption, in a row of N_PLACES. */
void sh_flow_figures (ShFlow *flow, const ShFigure *figures, int n_figures, int n_places, double height);
