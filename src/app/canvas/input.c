/* Hands the pointer and the keys to the canvas's layers, and pans, zooms and turns with what is left. */
#include "app/canvas/canvas-private.h"

#define CLICK_STRAY 4.0 /* pixels */
#define WHEEL_ZOOM 1.2
#define TURN_PER_PIXEL 0.008
#define KEY_PAN 40.0

static ShLayerEntry *
layer_from_top (ShCanvas *self, guint i)
{
  return self->layers->pdata[self->layers->len - 1 - i];
}

static ShPointer
point_at (ShCanvas *self, gpointer controller, double x, double y)
{
  const ShCanvasPane *pane;

  self->has_pointer = TRUE;
  self->pointer = sh_pixel (x, y);
  sh_canvas_lay_out (self);
  for (int i = 0; i < self->n_panes && self->drag == SH_DRAG_NONE; i++)
    if (sh_rect_contains (self->panes[i].viewport.frame, self->pointer))
      self->pointed = i;
  pane = sh_canvas_get_pane (self);
  return (ShPointer){
    .pane = pane,
    .point = sh_viewport_to_point (&pane->viewport, self->pointer),
    .x = x,
    .y = y,
    .pixel = 1 / pane->viewport.scale,
    .modifiers =
        gtk_event_controller_get_current_event_state (controller) & gtk_accelerator_get_default_mod_mask (),
  };
}

void
sh_canvas_set_cursor (ShCanvas *self, const char *name)
{
  self->cursor = g_intern_string (name);
}

/* Only the last cursor asked for in a round is shown. */
static void
show_cursor (ShCanvas *self)
{
  GdkCursor *shown = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (g_strcmp0 (shown != NULL ? gdk_cursor_get_name (shown) : NULL, self->cursor) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->cursor);
}

/* A NULL POINTER has left the canvas. */
static void
hover (ShCanvas *self, const ShPointer *pointer)
{
  gboolean taken = pointer == NULL || !sh_canvas_pane_is_editable (pointer->pane);

  self->cursor = pointer != NULL && pointer->pane->view->kind == SH_VIEW_3D ? "grab" : NULL;
  for (guint i = 0; i < self->layers->len; i++)
    {
      ShLayerEntry *layer = layer_from_top (self, i);
      const gboolean was_hovered = layer->hovered;

      layer->hovered = !taken;
      if (!taken && layer->funcs->hover != NULL)
        taken = layer->funcs->hover (pointer, layer->data);
      else if (taken && was_hovered && layer->funcs->leave != NULL)
        layer->funcs->leave (layer->data);
    }
  show_cursor (self);
  if (self->is_presenting)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "pointer-moved");
}

static void
motion_cb (GtkEventController *controller, double x, double y, ShCanvas *self)
{
  /* GTK repeats the last position after a layout, which must not keep the canvas busy. */
  if (self->drag == SH_DRAG_NONE && !(self->has_pointer && x == self->pointer.x && y == self->pointer.y))
    {
      const ShPointer pointer = point_at (self, controller, x, y);

      hover (self, &pointer);
    }
}

static void
leave_cb (ShCanvas *self)
{
  if (self->drag != SH_DRAG_NONE)
    return;
  self->has_pointer = FALSE;
  hover (self, NULL);
}

static void
turn (ShCanvas *self, double dx, double dy)
{
  ShViewOptions options = *sh_session_get_options (self->session);

  options.yaw = remainder (options.yaw + dx * TURN_PER_PIXEL, 2 * G_PI);
  options.pitch = CLAMP (options.pitch + dy * TURN_PER_PIXEL, -G_PI_2, G_PI_2);
  sh_session_set_options (self->session, &options);
}

static int
count_presses (ShCanvas *self, const ShPointer *pointer, guint32 time)
{
  const ShPointer *last = &self->press;
  int interval;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &interval, NULL);
  if (pointer->button == last->button && time - self->press_time < (guint) interval && !last->has_moved
      && hypot (pointer->x - last->x, pointer->y - last->y) <= CLICK_STRAY)
    return last->n_press + 1;
  return 1;
}

static gboolean
offer_press (ShCanvas *self, const ShPointer *pointer)
{
  for (guint i = 0; i < self->layers->len && sh_canvas_pane_is_editable (pointer->pane); i++)
    {
      self->grab = layer_from_top (self, i);
      if (self->grab->funcs->press != NULL && self->grab->funcs->press (pointer, self->grab->data))
        return TRUE;
    }
  return FALSE;
}

static void
drag_begin_cb (GtkGesture *gesture, double x, double y, ShCanvas *self)
{
  const guint32 time = gtk_event_controller_get_current_event_time (GTK_EVENT_CONTROLLER (gesture));
  ShPointer pointer;

  /* First, since leaving a field may commit it. */
  gtk_widget_grab_focus (GTK_WIDGET (self));
  pointer = point_at (self, gesture, x, y);
  pointer.button = gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture));
  pointer.n_press = count_presses (self, &pointer, time);
  self->press = pointer;
  self->press_time = time;
  self->last = self->pointer;
  if (pointer.button != GDK_BUTTON_MIDDLE && offer_press (self, &pointer))
    self->drag = SH_DRAG_LAYER;
  else if (pointer.button == GDK_BUTTON_SECONDARY)
    g_signal_emit_by_name (self, "menu-requested");
  else if (pointer.pane->view->kind != SH_VIEW_CHART)
    {
      self->drag = pointer.pane->view->kind == SH_VIEW_3D ? SH_DRAG_TURN : SH_DRAG_PAN;
      self->cursor = "grabbing";
    }
  show_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static ShPointer
dragged_to (ShCanvas *self, GtkGesture *gesture, double dx, double dy)
{
  ShPointer pointer = point_at (self, gesture, self->press.x + dx, self->press.y + dy);

  self->press.has_moved |= hypot (dx, dy) > CLICK_STRAY;
  pointer.button = self->press.button;
  pointer.n_press = self->press.n_press;
  pointer.has_moved = self->press.has_moved;
  return pointer;
}

static void
drag_update_cb (GtkGesture *gesture, double dx, double dy, ShCanvas *self)
{
  const ShPointer pointer = dragged_to (self, gesture, dx, dy);

  if (self->drag == SH_DRAG_NONE || (pointer.x == self->last.x && pointer.y == self->last.y))
    return;
  if (self->drag == SH_DRAG_PAN)
    sh_canvas_pan (self, pointer.x - self->last.x, pointer.y - self->last.y);
  else if (self->drag == SH_DRAG_TURN)
    turn (self, pointer.x - self->last.x, pointer.y - self->last.y);
  else if (self->grab->funcs->drag != NULL)
    self->grab->funcs->drag (&pointer, self->grab->data);
  sh_canvas_catch_up (self);
  self->last = self->pointer;
  g_signal_emit_by_name (self, "pointer-moved");
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
drag_end_cb (GtkGesture *gesture, double dx, double dy, ShCanvas *self)
{
  const ShDragKind kind = self->drag;
  ShPointer pointer;

  if (kind == SH_DRAG_NONE)
    return;
  pointer = dragged_to (self, gesture, dx, dy);
  self->drag = SH_DRAG_NONE;
  if (kind == SH_DRAG_LAYER && self->grab->funcs->release != NULL)
    self->grab->funcs->release (&pointer, self->grab->data);
  pointer = point_at (self, gesture, pointer.x, pointer.y);
  hover (self, &pointer);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
cancel_drag (ShCanvas *self)
{
  const ShDragKind kind = self->drag;

  self->drag = SH_DRAG_NONE;
  if (kind == SH_DRAG_LAYER && self->grab->funcs->cancel != NULL)
    self->grab->funcs->cancel (self->grab->data);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
scroll_cb (GtkEventControllerScroll *controller, double dx, double dy, ShCanvas *self)
{
  const ShPointer pointer = point_at (self, controller, self->pointer.x, self->pointer.y);

  if (gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL)
    sh_canvas_zoom_at (self, pow (WHEEL_ZOOM, -dy), self->pointer);
  else if (pointer.modifiers & GDK_CONTROL_MASK || pointer.pane->view->kind != SH_VIEW_PLAN)
    sh_canvas_zoom_at (self, pow (WHEEL_ZOOM, -dy / 20), self->pointer);
  else
    sh_canvas_pan (self, -dx, -dy);
  return TRUE;
}

static void
pinch_begin_cb (ShCanvas *self)
{
  cancel_drag (self);
  self->pinch = 1;
}

static void
pinch_cb (GtkGesture *gesture, double scale, ShCanvas *self)
{
  ShPixel centre = self->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  sh_canvas_zoom_at (self, scale / self->pinch, centre);
  self->pinch = scale;
}

static gboolean
move_by_key (ShCanvas *self, guint keyval)
{
  const double dx = KEY_PAN * ((keyval == GDK_KEY_Left) - (keyval == GDK_KEY_Right));
  const double dy = KEY_PAN * ((keyval == GDK_KEY_Up) - (keyval == GDK_KEY_Down));
  const ShViewKind kind = sh_canvas_get_pane (self)->view->kind;

  if ((dx == 0 && dy == 0) || kind == SH_VIEW_CHART)
    return FALSE;
  if (kind == SH_VIEW_3D)
    turn (self, -dx / 2, -dy / 2);
  else
    sh_canvas_pan (self, dx, dy);
  return TRUE;
}

static gboolean
offer_key (ShCanvas *self, guint keyval, GdkModifierType modifiers)
{
  for (guint i = 0; i < self->layers->len && sh_canvas_get_pane (self)->view->kind == SH_VIEW_PLAN; i++)
    {
      const ShLayerEntry *layer = layer_from_top (self, i);

      if (layer->funcs->key != NULL && layer->funcs->key (keyval, modifiers, layer->data))
        {
          gtk_widget_queue_draw (GTK_WIDGET (self));
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
key_pressed_cb (ShCanvas *self, guint keyval, guint keycode, GdkModifierType state)
{
  const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();

  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    return FALSE;
  if (self->drag != SH_DRAG_NONE)
    {
      /* No command may change the document under a drag. */
      if (keyval == GDK_KEY_Escape)
        cancel_drag (self);
      else
        offer_key (self, keyval, modifiers);
      return TRUE;
    }
  if (keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    {
      g_signal_emit_by_name (self, "menu-requested");
      return TRUE;
    }
  return offer_key (self, keyval, modifiers) || (modifiers == 0 && move_by_key (self, keyval));
}

void
sh_canvas_add_controllers (ShCanvas *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();
  const gpointer controllers[] = { motion, scroll, keys, drag, pinch };

  g_signal_connect (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect (drag, "drag-begin", G_CALLBACK (drag_begin_cb), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (drag_update_cb), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (drag_end_cb), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (cancel_drag), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (pinch_begin_cb), self);
  g_signal_connect (pinch, "scale-changed", G_CALLBACK (pinch_cb), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}
