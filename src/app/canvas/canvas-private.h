/* What the canvas's own files share, and what only the window and the classroom ask of it. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/canvas/tiling.h"

#define SH_EMPTY_SIGHT ((ShBox){ { -150, -120 }, { 150, 120 } })

typedef struct
{
  const ShCanvasLayer *funcs;
  int priority;
  gpointer data;
  GDestroyNotify destroy;
  gboolean hovered;
} ShLayerEntry;

/* A pane's painted view, and what it was painted from. */
typedef struct
{
  GByteArray *pixels; /* NULL until it is painted */
  guint64 serial;
  guint generation;
  const ShView *view;
  ShViewport viewport;
  graphene_rect_t area; /* its frame, in whole pixels of the screen */
  double density;
  gint64 duration; /* of the painting */
} ShPicture;

typedef enum
{
  SH_DRAG_NONE,
  SH_DRAG_LAYER,
  SH_DRAG_PAN,
  SH_DRAG_TURN,
} ShDragKind;

struct _ShCanvas
{
  GtkWidget parent_instance;

  ShSession *session;
  ShSession *companion; /* pinned in the first pane, or NULL */
  ShPoint companion_shift;
  GPtrArray *layers; /* of ShLayerEntry, by rising priority */
  GtkWidget *popover;
  gboolean is_presenting, is_stale;
  int measured_part; /* as in ShViewOptions */

  /* Pan and zoom are one box that every pane fits, so they carry over between views and sizes. */
  ShBox sight;
  gboolean user_moved, awaits_outline, awaits_solution;

  int width, height;
  gboolean laid_out;
  int n_panes;
  ShCanvasPane panes[SH_MAX_PANES]; /* each holds a reference to its result */
  ShViewOptions options, pinned_options;
  ShPicture pictures[SH_MAX_PANES];
  ShTiling *tilings[SH_MAX_PANES]; /* the pictures with their overlays, as GTK has them */
  GByteArray *easel;               /* the pixels where each of those is put together */
  guint generation;
  gboolean is_drawn;
  gulong catch_up_handler;

  gboolean has_pointer;
  ShPixel pointer;
  int pointed; /* the index of a pane */
  const char *cursor;

  ShDragKind drag;
  ShLayerEntry *grab;
  ShPointer press;
  ShPixel last;
  guint32 press_time;
  double pinch;
};

/* Further signals, void (*) (ShCanvas *, gpointer): "pointer-moved" and "menu-requested". */

void sh_canvas_set_session (ShCanvas *self, ShSession *session);
/* Shows another session's section beside ours, at one scale and in one range of colours. */
void sh_canvas_set_companion (ShCanvas *self, ShSession *companion);
void sh_canvas_set_presenting (ShCanvas *self, gboolean presenting);
/* Pales the views, while they are not those of the document. */
void sh_canvas_set_stale (ShCanvas *self, gboolean stale);

/* Brings the panes up to date. */
void sh_canvas_lay_out (ShCanvas *self);
void sh_canvas_lay_out_later (ShCanvas *self);
void sh_canvas_release_panes (ShCanvas *self);
gboolean sh_canvas_pane_is_pinned (const ShCanvasPane *pane);
gboolean sh_canvas_pane_is_editable (const ShCanvasPane *pane);
/* Fits if the section has left the sight, once its outline has come. */
void sh_canvas_fit_to_outline (ShCanvas *self);
void sh_canvas_pan (ShCanvas *self, double dx, double dy);
/* About PIXEL of the pane last pointed at. */
void sh_canvas_zoom_at (ShCanvas *self, double factor, ShPixel pixel);
void sh_canvas_popup_at (ShCanvas *self, GtkPopover *popover, GdkRectangle place);
/* The contours of all parts that have any, whether or not they make a section. */
GPtrArray *sh_canvas_part_contours (const ShDocument *document);

void sh_canvas_add_controllers (ShCanvas *self);
/* Lets a quick draft, just started, make the frame that is being prepared. */
void sh_canvas_catch_up (ShCanvas *self);
void sh_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
