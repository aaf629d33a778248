#include "app/canvas/canvas-private.h"

#include "app/widgets/screen-pixels.h"

G_DEFINE_FINAL_TYPE (ShCanvas, sh_canvas, GTK_TYPE_WIDGET)

static void
document_changed_cb (ShCanvas *self)
{
  sh_canvas_lay_out_later (self);
  self->awaits_solution = FALSE;
  sh_canvas_fit_to_outline (self);
}

static void
result_changed_cb (ShCanvas *self)
{
  /* Either result may move the range of colours that both panes share. */
  if (self->companion != NULL)
    self->generation++;
  sh_canvas_lay_out_later (self);
  if (self->awaits_outline)
    sh_canvas_fit_to_outline (self);
  /* Only the solution tells where the shear centre is, which a fit takes in. */
  if (self->awaits_solution && !self->user_moved && sh_session_is_settled (self->session))
    sh_canvas_fit (self);
}

void
sh_canvas_invalidate (ShCanvas *self)
{
  self->generation++;
  sh_canvas_lay_out_later (self);
}

/* Where P stands in the pane last pointed at, in the widget's coordinates. */
static GdkRectangle
locate (ShCanvas *self, ShPoint p)
{
  const ShPixel pixel = sh_viewport_to_pixel (&sh_canvas_get_pane (self)->viewport, p);

  return (GdkRectangle){ (int) CLAMP (pixel.x, 0, gtk_widget_get_width (GTK_WIDGET (self)) - 1),
                         (int) CLAMP (pixel.y, 0, gtk_widget_get_height (GTK_WIDGET (self)) - 1), 1, 1 };
}

static void
drop_closed_popover (gpointer data)
{
  g_autoptr (ShCanvas) self = data;

  if (self->popover != NULL && !gtk_widget_get_visible (self->popover))
    g_clear_pointer (&self->popover, gtk_widget_unparent);
}

/* A menu closes before it activates its item, and must still have its parent then. */
static void
popover_closed_cb (ShCanvas *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  g_idle_add_once (drop_closed_popover, g_object_ref (self));
}

void
sh_canvas_popup_at (ShCanvas *self, GtkPopover *popover, GdkRectangle place)
{
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = GTK_WIDGET (popover);
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  gtk_popover_set_pointing_to (popover, &place);
  g_signal_connect_object (popover, "closed", G_CALLBACK (popover_closed_cb), self, G_CONNECT_SWAPPED);
  gtk_popover_popup (popover);
}

void
sh_canvas_popup (ShCanvas *self, GtkPopover *popover, ShPoint p)
{
  sh_canvas_popup_at (self, popover, locate (self, p));
}

void
sh_canvas_add_layer (ShCanvas *self, const ShCanvasLayer *layer, int priority, gpointer data,
                     GDestroyNotify destroy)
{
  const ShLayerEntry entry = { layer, priority, data, destroy };
  guint place = 0;

  while (place < self->layers->len && ((ShLayerEntry *) self->layers->pdata[place])->priority <= priority)
    place++;
  g_ptr_array_insert (self->layers, place, g_memdup2 (&entry, sizeof entry));
}

void
sh_canvas_set_session (ShCanvas *self, ShSession *session)
{
  self->session = g_object_ref (session);
  sh_session_watch (session, "document-changed", G_CALLBACK (document_changed_cb), self);
  sh_session_watch (session, "replaced", G_CALLBACK (sh_canvas_fit), self);
  sh_session_watch (session, "result-changed", G_CALLBACK (result_changed_cb), self);
  sh_session_watch (session, "options-changed", G_CALLBACK (sh_canvas_invalidate), self);
  sh_session_watch (session, "selection-changed", G_CALLBACK (gtk_widget_queue_draw), self);
  sh_canvas_fit (self);
  sh_canvas_fit_to_outline (self);
}

void
sh_canvas_set_companion (ShCanvas *self, ShSession *companion)
{
  if (self->companion != NULL)
    g_signal_handlers_disconnect_by_data (self->companion, self);
  g_set_object (&self->companion, companion);
  if (companion != NULL)
    sh_session_watch (companion, "result-changed", G_CALLBACK (result_changed_cb), self);
  self->pointed = companion != NULL ? 1 : 0;
  self->generation++;
  sh_canvas_fit (self);
}

void
sh_canvas_set_presenting (ShCanvas *self, gboolean presenting)
{
  self->is_presenting = presenting;
  sh_canvas_invalidate (self);
}

void
sh_canvas_set_measured_part (ShCanvas *self, int part)
{
  if (self->measured_part != part + 1)
    sh_canvas_invalidate (self);
  self->measured_part = part + 1;
}

void
sh_canvas_set_stale (ShCanvas *self, gboolean stale)
{
  if (self->is_stale != stale)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->is_stale = stale;
}

static void
sh_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  ShCanvas *self = SH_CANVAS (widget);

  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
  if (width == self->width && height == self->height)
    return;
  self->width = width;
  self->height = height;
  self->laid_out = self->is_drawn = FALSE;
  g_signal_emit_by_name (self, "viewport-changed");
}

static void
layer_free (gpointer data)
{
  g_autofree ShLayerEntry *entry = data;

  if (entry->destroy != NULL)
    entry->destroy (entry->data);
}

static void
sh_canvas_dispose (GObject *object)
{
  ShCanvas *self = SH_CANVAS (object);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->drag = SH_DRAG_NONE;
  g_ptr_array_set_size (self->layers, 0);
  G_OBJECT_CLASS (sh_canvas_parent_class)->dispose (object);
}

static void
sh_canvas_finalize (GObject *object)
{
  ShCanvas *self = SH_CANVAS (object);

  sh_canvas_release_panes (self);
  for (int i = 0; i < SH_MAX_PANES; i++)
    {
      g_clear_pointer (&self->pictures[i].pixels, g_byte_array_unref);
      g_clear_pointer (&self->tilings[i], sh_tiling_free);
    }
  g_byte_array_unref (self->easel);
  g_ptr_array_unref (self->layers);
  g_clear_object (&self->companion);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (sh_canvas_parent_class)->finalize (object);
}

static void
sh_canvas_class_init (ShCanvasClass *klass)
{
  const char *const signals[] = { "viewport-changed", "pointer-moved", "menu-requested" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sh_canvas_dispose;
  G_OBJECT_CLASS (klass)->finalize = sh_canvas_finalize;
  widget_class->size_allocate = sh_canvas_size_allocate;
  widget_class->snapshot = sh_canvas_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], SH_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sh_canvas_init (ShCanvas *self)
{
  self->layers = g_ptr_array_new_with_free_func (layer_free);
  self->easel = g_byte_array_new ();
  self->sight = SH_EMPTY_SIGHT;
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  sh_canvas_add_controllers (self);
  sh_screen_follow_density (GTK_WIDGET (self));
}
