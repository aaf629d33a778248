#include "app/canvas-private.h"

#include "app/screen-pixels.h"
#include "geometry/fit.h"
#include "render/landmarks.h"

/* The sight's diagonal stays within these, in mm. */
#define LEAST_SIGHT 1e-5
#define GREATEST_SIGHT 1e8
/* A section that fills less of the sight than this share is fitted anew. */
#define LEAST_FILL 0.2
#define RULER_ROOM 18
/* A lone pane also keeps a part's handles clear of its left ruler. */
#define HANDLE_ROOM 30
#define EMPTY_SIGHT ((ShBox){ { -150, -120 }, { 150, 120 } })

G_DEFINE_FINAL_TYPE (ShCanvas, sh_canvas, GTK_TYPE_WIDGET)

static void
lay_out_later (ShCanvas *self)
{
  self->laid_out = self->is_drawn = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
set_sight (ShCanvas *self, ShBox sight, gboolean by_user)
{
  self->sight = sight;
  self->user_moved = by_user;
  lay_out_later (self);
  g_signal_emit_by_name (self, "viewport-changed");
}

GPtrArray *
sh_canvas_part_contours (const ShDocument *document)
{
  GPtrArray *all = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);

  for (guint i = 0; i < document->parts->len; i++)
    {
      GPtrArray *contours = sh_part_contours (sh_document_part (document, i), SH_FIT_TOLERANCE_DRAFT, NULL);

      if (contours != NULL)
        g_ptr_array_extend_and_steal (all, contours);
    }
  return all;
}

/* What a fit brings into sight; FALSE if there is nothing. */
static gboolean
get_bounds (ShCanvas *self, ShBox *bounds)
{
  const ShResult *outline = sh_session_get_outline (self->session);
  const ShResult *pinned = self->companion != NULL ? sh_session_get_outline (self->companion) : NULL;

  *bounds = SH_BOX_EMPTY;
  if (sh_session_get_fault (self->session, NULL) != NULL)
    {
      g_autoptr (GPtrArray) contours = sh_canvas_part_contours (sh_session_get_document (self->session));

      *bounds = sh_contour_list_bounds (contours);
    }
  else if (outline != NULL && pinned == NULL && sh_session_is_settled (self->session))
    *bounds = sh_extent_with_centres (sh_session_get_result (self->session),
                                      sh_session_get_options (self->session));
  else if (outline != NULL)
    *bounds = outline->section->bounds;
  if (!isfinite (sh_box_diagonal (*bounds)) || sh_box_diagonal (*bounds) == 0)
    return FALSE;
  if (pinned != NULL)
    {
      const ShBox other = pinned->section->bounds;
      const ShPoint shift = sh_sub (sh_box_centre (*bounds), sh_box_centre (other));

      *bounds = sh_box_union (*bounds, (ShBox){ sh_add (other.min, shift), sh_add (other.max, shift) });
    }
  return TRUE;
}

void
sh_canvas_fit (ShCanvas *self)
{
  ShViewOptions options = *sh_session_get_options (self->session);
  ShBox bounds;

  options.zoom = 1;
  sh_session_set_options (self->session, &options);
  self->awaits_solution = !sh_session_is_settled (self->session);
  set_sight (self, get_bounds (self, &bounds) ? bounds : EMPTY_SIGHT, FALSE);
}

static gboolean
needs_fitting (ShCanvas *self)
{
  const ShViewport *viewport = &sh_canvas_get_pane (self)->viewport;
  const ShRect plot = sh_rect_inset (viewport->plot, RULER_ROOM);
  ShBox bounds;
  ShPixel low, high;

  if (!get_bounds (self, &bounds))
    return FALSE;
  low = sh_viewport_to_pixel (viewport, bounds.min);
  high = sh_viewport_to_pixel (viewport, bounds.max);
  if (high.x < plot.x || low.x > plot.x + plot.width || low.y < plot.y || high.y > plot.y + plot.height)
    return TRUE;
  if (self->n_panes == 1 && !self->is_presenting)
    low.x -= HANDLE_ROOM;
  return !self->user_moved
         && (!sh_rect_contains (plot, low) || !sh_rect_contains (plot, high)
             || MAX ((high.x - low.x) / plot.width, (low.y - high.y) / plot.height) < LEAST_FILL);
}

static void
fit_to_outline (ShCanvas *self)
{
  const ShResult *outline = sh_session_get_outline (self->session);

  self->awaits_outline = (outline == NULL || outline->document != sh_session_get_document (self->session))
                         && sh_session_get_fault (self->session, NULL) == NULL;
  if (!self->awaits_outline && !sh_session_is_previewing (self->session) && needs_fitting (self))
    sh_canvas_fit (self);
}

static void
document_changed_cb (ShCanvas *self)
{
  lay_out_later (self);
  self->awaits_solution = FALSE;
  fit_to_outline (self);
}

static void
result_changed_cb (ShCanvas *self)
{
  /* Either result may move the range of colours that both panes share. */
  if (self->companion != NULL)
    self->generation++;
  lay_out_later (self);
  if (self->awaits_outline)
    fit_to_outline (self);
  /* Only the solution tells where the shear centre is, which a fit takes in. */
  if (self->awaits_solution && !self->user_moved && sh_session_is_settled (self->session))
    sh_canvas_fit (self);
}

void
sh_canvas_invalidate (ShCanvas *self)
{
  self->generation++;
  lay_out_later (self);
}

void
sh_canvas_pan (ShCanvas *self, double dx, double dy)
{
  const ShPoint shift = sh_scale (sh_point (-dx, dy), 1 / sh_canvas_get_pane (self)->viewport.scale);

  set_sight (self, (ShBox){ sh_add (self->sight.min, shift), sh_add (self->sight.max, shift) }, TRUE);
}

void
sh_canvas_zoom_at (ShCanvas *self, double factor, ShPixel pixel)
{
  const ShCanvasPane *pane = sh_canvas_get_pane (self);
  const double diagonal = sh_box_diagonal (self->sight);
  const double shrink = CLAMP (diagonal / factor, LEAST_SIGHT, GREATEST_SIGHT) / diagonal;
  ShPoint fixed = sh_viewport_to_point (&pane->viewport, pixel);
  ShViewOptions options = *sh_session_get_options (self->session);

  if (pane->view->kind == SH_VIEW_3D)
    {
      options.zoom = CLAMP (options.zoom * factor, 0.3, 8);
      sh_session_set_options (self->session, &options);
    }
  if (pane->view->kind != SH_VIEW_PLAN)
    return;
  if (!sh_canvas_pane_is_editable (pane))
    fixed = sh_sub (fixed, self->companion_shift);
  set_sight (self,
             (ShBox){ sh_lerp (fixed, self->sight.min, shrink), sh_lerp (fixed, self->sight.max, shrink) },
             TRUE);
}

void
sh_canvas_zoom (ShCanvas *self, double factor)
{
  sh_canvas_zoom_at (self, factor, sh_rect_centre (sh_canvas_get_pane (self)->viewport.plot));
}

const ShCanvasPane *
sh_canvas_get_pane (ShCanvas *self)
{
  sh_canvas_lay_out (self);
  return &self->panes[self->pointed];
}

GdkRectangle
sh_canvas_locate (ShCanvas *self, ShPoint p)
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
  sh_canvas_popup_at (self, popover, sh_canvas_locate (self, p));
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
  g_signal_connect_object (session, "document-changed", G_CALLBACK (document_changed_cb), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "replaced", G_CALLBACK (sh_canvas_fit), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "result-changed", G_CALLBACK (result_changed_cb), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "options-changed", G_CALLBACK (sh_canvas_invalidate), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "selection-changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  sh_canvas_fit (self);
  fit_to_outline (self);
}

void
sh_canvas_set_companion (ShCanvas *self, ShSession *companion)
{
  if (self->companion != NULL)
    g_signal_handlers_disconnect_by_data (self->companion, self);
  g_set_object (&self->companion, companion);
  if (companion != NULL)
    g_signal_connect_object (companion, "result-changed", G_CALLBACK (result_changed_cb), self,
                             G_CONNECT_SWAPPED);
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
      g_clear_pointer (&self->mosaics[i], sh_mosaic_free);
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
  self->sight = EMPTY_SIGHT;
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  sh_canvas_add_controllers (self);
  sh_screen_follow_density (GTK_WIDGET (self));
}
