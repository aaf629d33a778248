/* The views, and their registry. The canvas, image files and the report all draw through here. */
#pragma once

#include "render/scene.h"

typedef enum
{
  SH_VIEW_PLAN,  /* the section's plane: it can be edited, and shares its pan and zoom */
  SH_VIEW_3D,    /* turned by the options' yaw and pitch */
  SH_VIEW_CHART, /* fills its frame */
} ShViewKind;

typedef struct
{
  const char *id;    /* as in "render --view" */
  const char *title; /* marked with N_() */
  ShViewKind kind;
  /* There is a result, but its solution may still be missing. */
  void (*draw) (ShScene *scene);

  /* The rest may be NULL. */

  /* Markup for the values at P, to be freed; NULL if there are none. */
  char *(*probe) (const ShResult *result, const ShViewOptions *options, ShPoint p);
  /* The range that the colours span, in internal units; FALSE if it is not known. */
  gboolean (*range) (const ShResult *result, const ShViewOptions *options, ShRange *range);
  /* Whether the view has anything to show for this result. The report leaves it out otherwise. */
  gboolean (*applies) (const ShResult *result);
  /* What a still picture should take in, if that is more than the section. */
  ShBox (*extent) (const ShResult *result, const ShViewOptions *options);
} ShView;

int sh_view_count (void);
const ShView *sh_view_at (int index);
/* NULL for an unknown ID. */
const ShView *sh_view_find (const char *id);

/* RESULT may be NULL. */
void sh_view_draw (const ShView *view, const ShResult *result, const ShViewOptions *options,
                   const ShViewport *viewport, cairo_t *cr);
/* Markup for the values under PIXEL, in whichever pane that is; NULL if there are none. */
char *sh_view_probe (const ShView *view, const ShResult *result, const ShViewOptions *options,
                     const ShViewport *viewport, ShPixel pixel);

/* The viewport that lays VIEW out in FRAME. All single plan views get the same one. */
ShViewport sh_view_viewport (const ShView *view, const ShViewOptions *options, ShRect frame, ShPoint centre,
                             double scale);
/* The same, with BOUNDS in full sight and room round them for labels. */
ShViewport sh_view_fit (const ShView *view, const ShViewOptions *options, ShRect frame, ShBox bounds);
/* The same for a still picture of RESULT. */
ShViewport sh_view_fit_result (const ShView *view, const ShResult *result, const ShViewOptions *options,
                               ShRect frame);

/* The view "all" has four panes with one centre and scale; any other view is its own only pane.
 * Pixels are mapped to points through the viewport of the pane that they are in. */
#define SH_MAX_PANES 4

typedef struct
{
  const ShView *view;
  ShViewport viewport;
} ShPane;

int sh_view_panes (const ShView *view, const ShViewOptions *options, const ShViewport *viewport,
                   ShPane panes[SH_MAX_PANES]);
