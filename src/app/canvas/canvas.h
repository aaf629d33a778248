/* The canvas: one view or several in panes, with linked pan and zoom. Views are cached, and features
 * draw over them and take input through layers.
 *
 * The wheel zooms and the middle button pans; so does a primary drag that no layer takes. A
 * secondary click that no layer takes opens the Edit menu.
 *
 * Signal "viewport-changed", void (*) (ShCanvas *, gpointer): after a pan, a zoom or a resize. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_CANVAS (sh_canvas_get_type ())
G_DECLARE_FINAL_TYPE (ShCanvas, sh_canvas, SH, CANVAS, GtkWidget)

/* Pixels are the canvas widget's, in drawing and in events; the pane covers viewport.frame. */
typedef struct
{
  ShCanvas *canvas;
  int index, n_panes;
  const ShView *view;
  const ShViewOptions *options;
  ShResult *result; /* the one that the view shows; NULL for an empty document */
  ShViewport viewport;
  gboolean has_pointer;
  gboolean is_presenting; /* rulers, grids and idle handles stay away */
} ShCanvasPane;

typedef struct
{
  const ShCanvasPane *pane; /* during a drag, the one where it began */
  ShPoint point;            /* in the section's coordinates */
  double x, y;
  double pixel; /* the length of one pixel in the section */
  GdkModifierType modifiers;
  guint button;
  int n_press;
  gboolean has_moved; /* in drag and release: farther than a click strays */
} ShPointer;

/* Any member may be NULL. Layers are drawn by rising priority and asked by falling priority; TRUE
 * stops an event. After press, drag, release, cancel and a taken key the overlays are redrawn. Layers
 * get only the panes that show the section's plane, not the 3D views or plots. */
typedef struct
{
  /* Beneath the view and cached with it: see sh_canvas_invalidate. */
  void (*draw_under) (const ShCanvasPane *pane, cairo_t *cr, gpointer data);
  /* Above the view, on every redraw: keep it light. */
  void (*draw) (const ShCanvasPane *pane, cairo_t *cr, gpointer data);
  /* The layer that takes a press gets the drags, then one release or, on Escape, one cancel. */
  gboolean (*press) (const ShPointer *pointer, gpointer data);
  void (*drag) (const ShPointer *pointer, gpointer data);
  void (*release) (const ShPointer *pointer, gpointer data);
  void (*cancel) (gpointer data);
  /* Motion with no button down. The cursor is reset before each round; layers below one that
   * returns TRUE get leave instead. Call gtk_widget_queue_draw on the canvas if the look changed. */
  gboolean (*hover) (const ShPointer *pointer, gpointer data);
  void (*leave) (gpointer data);
  /* While the canvas has the focus, ahead of the window's accelerators. */
  gboolean (*key) (guint keyval, GdkModifierType modifiers, gpointer data);
} ShCanvasLayer;

enum
{
  SH_LAYER_SELECT = 100,  /* picking and dragging parts */
  SH_LAYER_HANDLES = 200, /* the moment vector, the cut line */
  SH_LAYER_TOOL = 300,    /* a drawing tool that takes every click */
  SH_LAYER_TOP = 400,
};

/* LAYER must outlive the canvas. DESTROY, if any, is called on DATA when the canvas goes. */
void sh_canvas_add_layer (ShCanvas *self, const ShCanvasLayer *layer, int priority, gpointer data,
                          GDestroyNotify destroy);
/* Draws the views and draw_under anew. For the overlays alone, use gtk_widget_queue_draw. */
void sh_canvas_invalidate (ShCanvas *self);
/* A layer draws this part's dimensions: the views leave out their own, and make room. -1 for none. */
void sh_canvas_set_measured_part (ShCanvas *self, int part);
/* A CSS cursor name; call it from hover or press. */
void sh_canvas_set_cursor (ShCanvas *self, const char *name);

/* The pane last pointed at; valid until the main loop runs. */
const ShCanvasPane *sh_canvas_get_pane (ShCanvas *self);
/* Opens POPOVER pointing at P; the canvas is its parent until it closes, and then drops it. */
void sh_canvas_popup (ShCanvas *self, GtkPopover *popover, ShPoint p);

/* Until the user pans or zooms, the canvas also fits by itself when a commit leaves the section
 * partly out of sight or very small. */
void sh_canvas_fit (ShCanvas *self);
void sh_canvas_zoom (ShCanvas *self, double factor);
