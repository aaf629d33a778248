#include "app/exchange/picker.h"

#include "app/widgets/basics.h"
#include "app/widgets/figure.h"
#include "app/widgets/job.h"
#include "app/widgets/templates.h"
#include "render/draw.h"

#include <glib/gi18n.h>

/* In pixels. */
#define MARGIN 52
#define REACH 8
#define LEAST_DRAG 4
#define ZOOM_STEP 1.4
/* Beyond this, coordinates outgrow cairo's. */
#define MOST_ZOOM 2000
/* An item with more edges is marked by its box, which the main thread can afford. */
#define MOST_MARKED_EDGES 2000

/* Painted on a worker, since a large drawing takes many frames. */
typedef struct
{
  ShPreview *preview;
  ShViewport viewport;
  ShViewOptions options;
  int density;
  cairo_surface_t *surface;
} Painting;

struct _ShPicker
{
  GtkBox parent_instance;

  GtkWidget *picture, *bar, *check, *check_label, *reset_button;
  GtkEventController *focus;

  ShPreview *preview;
  ShUnits units;
  ShPick *picks;
  int current, hovered; /* items, or -1 */
  gboolean is_updating;

  ShBox shown, shown_before_drag; /* in mm */
  ShPixel pointer;
  gboolean is_dragging, is_painting;
  Painting painted;
};

G_DEFINE_FINAL_TYPE (ShPicker, sh_picker, GTK_TYPE_BOX)

/* The view */

static ShViewport
viewport_of (const ShPicker *self)
{
  const ShRect frame = { 0, 0, gtk_widget_get_width (self->picture), gtk_widget_get_height (self->picture) };
  const ShRect plot = sh_rect_inset (frame, MARGIN);
  const ShPoint size = sh_sub (self->shown.max, self->shown.min);
  const double scale = fmin (plot.width / size.y, plot.height / size.z);

  return scale > 0 && isfinite (scale) ? (ShViewport){ frame, plot, sh_box_centre (self->shown), scale }
                                       : (ShViewport){ frame, plot, .scale = 1 };
}

static void
show_box (ShPicker *self, ShBox box)
{
  self->shown = box;
  gtk_widget_queue_draw (self->picture);
}

static ShBox
shifted (ShBox box, ShPoint shift)
{
  return (ShBox){ sh_add (box.min, shift), sh_add (box.max, shift) };
}

static void
zoom (ShPicker *self, ShPoint about, double steps)
{
  const double share = pow (ZOOM_STEP, -steps), size = share * sh_box_diagonal (self->shown);

  if (steps > 0 ? size * MOST_ZOOM > sh_box_diagonal (self->preview->bounds)
                : size < 4 * sh_box_diagonal (sh_preview_box (self->preview, self->preview->items->bounds)))
    show_box (self,
              (ShBox){ sh_lerp (about, self->shown.min, share), sh_lerp (about, self->shown.max, share) });
}

static void
show_all (ShPicker *self)
{
  show_box (self, sh_preview_box (self->preview, self->preview->items->bounds));
}

/* Painting */

static void
painting_clear (Painting *painting)
{
  g_clear_pointer (&painting->preview, sh_preview_unref);
  g_clear_pointer (&painting->surface, cairo_surface_destroy);
}

static void
painting_free (gpointer painting)
{
  painting_clear (painting);
  g_free (painting);
}

static gpointer
paint_in_thread (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Painting *painting = input;
  const ShRect frame = painting->viewport.frame;

  painting->surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) frame.width * painting->density,
                                                  (int) frame.height * painting->density);
  cairo_surface_set_device_scale (painting->surface, painting->density, painting->density);

  cairo_t *cr = cairo_create (painting->surface);

  sh_preview_draw (painting->preview, cr, &painting->viewport, &painting->options);
  cairo_destroy (cr);
  return NULL;
}

static void
painted_cb (GtkWidget *owner, gpointer input, gpointer outcome, const GError *error)
{
  ShPicker *self = SH_PICKER (owner);

  self->is_painting = FALSE;
  if (error != NULL)
    return;
  painting_clear (&self->painted);
  self->painted = *(Painting *) input;
  *(Painting *) input = (Painting){ NULL };
  gtk_widget_queue_draw (self->picture);
}

static void
bring_up_to_date (ShPicker *self, const ShViewport *viewport, const ShViewOptions *options)
{
  static const ShJobFuncs funcs = { paint_in_thread, painted_cb, painting_free };
  const Painting *old = &self->painted;
  const Painting wanted = { self->preview, *viewport, *options, gtk_widget_get_scale_factor (self->picture) };

  if (self->is_painting
      || (old->preview == self->preview && old->density == wanted.density
          && old->options.theme == options->theme && old->viewport.scale == viewport->scale
          && sh_distance (old->viewport.centre, viewport->centre) == 0
          && old->viewport.frame.width == viewport->frame.width
          && old->viewport.frame.height == viewport->frame.height))
    return;
  self->is_painting = TRUE;
  sh_preview_ref (self->preview);
  sh_job_start (GTK_WIDGET (self), NULL, &funcs, g_memdup2 (&wanted, sizeof wanted), NULL);
}

/* One that is out of date is moved and stretched to where it belongs. */
static void
paste_painting (const Painting *painting, cairo_t *cr, const ShViewport *viewport)
{
  const ShPixel from = sh_rect_centre (painting->viewport.plot),
                to = sh_viewport_to_pixel (viewport, painting->viewport.centre);
  const double stretch = viewport->scale / painting->viewport.scale;

  if (painting->surface == NULL || !(stretch > 0.02 && stretch < 50))
    return;
  cairo_save (cr);
  cairo_translate (cr, to.x, to.y);
  cairo_scale (cr, stretch, stretch);
  cairo_set_source_surface (cr, painting->surface, -from.x, -from.y);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_paint (cr);
  cairo_restore (cr);
}

static void
mark_item (const ShPicker *self, const ShScene *scene, int index)
{
  const ShItem *item = sh_items_get (self->preview->items, index);
  const ShBox box = sh_preview_box (self->preview, item->bounds);
  const ShPixel low = sh_scene_pixel (scene, box.min), high = sh_scene_pixel (scene, box.max);

  if (item->n_edges > MOST_MARKED_EDGES)
    cairo_rectangle (scene->cr, low.x, low.y, high.x - low.x, high.y - low.y);
  else
    for (guint i = 0; i < item->n_edges; i++)
      sh_preview_path_edge (self->preview, scene, item->first + i);
  sh_stroke (scene, sh_colour_with_alpha (scene->theme->accent, 0.4), 6, SH_LINE_SOLID);
}

static void
draw_picture (cairo_t *cr, double width, double height, const ShViewOptions *given, gpointer data)
{
  ShPicker *self = data;
  const ShViewport viewport = viewport_of (self);
  ShViewOptions options = *given;
  ShScene scene;

  options.units = self->units;
  sh_set_colour (cr, sh_theme_get (options.theme)->background);
  cairo_paint (cr);
  bring_up_to_date (self, &viewport, &options);
  paste_painting (&self->painted, cr, &viewport);
  sh_scene_begin (&scene, cr, NULL, &options, &viewport);
  if (self->hovered >= 0)
    mark_item (self, &scene, self->hovered);
  else if (self->current >= 0
           && gtk_event_controller_focus_contains_focus (GTK_EVENT_CONTROLLER_FOCUS (self->focus)))
    mark_item (self, &scene, self->current);
  sh_scene_end (&scene);
}

/* Picking */

static gboolean
takes_stroke (int stroke, gpointer data)
{
  const ShPicker *self = data;

  return sh_preview_takes (self->preview, stroke, self->picks[stroke]);
}

static gboolean
takes_item (ShPicker *self, int index)
{
  const ShItem *item = sh_items_get (self->preview->items, index);

  for (guint i = 0; i < item->n_edges; i++)
    if (takes_stroke (self->preview->items->stroke_of[item->first + i], self))
      return TRUE;
  return FALSE;
}

/* P and REACH are in mm. */
static int
item_near (ShPicker *self, ShPoint p, double reach)
{
  const double unit = sh_drawing_unit (self->preview->drawing, self->preview->choice.unit);

  return sh_items_find (self->preview->items, sh_scale (p, 1 / unit), reach / unit, takes_stroke, self);
}

static ShBox
current_box (const ShPicker *self)
{
  return sh_preview_box (self->preview, sh_items_get (self->preview->items, self->current)->bounds);
}

static void
update_bar (ShPicker *self)
{
  gboolean has_picks = FALSE;

  gtk_widget_queue_draw (self->picture);
  gtk_widget_set_visible (self->bar, self->current >= 0);
  if (self->current < 0)
    return;

  const ShItems *items = self->preview->items;
  const ShBox box = current_box (self);
  g_autofree char *width = sh_units_format_number (&self->units, SH_DIM_LENGTH, box.max.y - box.min.y);
  g_autofree char *height = sh_units_format (&self->units, SH_DIM_LENGTH, box.max.z - box.min.z);
  g_autofree char *y = sh_units_format (&self->units, SH_DIM_LENGTH, sh_box_centre (box).y);
  g_autofree char *z = sh_units_format (&self->units, SH_DIM_LENGTH, sh_box_centre (box).z);
  g_autofree char *place = g_strdup_printf (_ ("Centred at y = %s, z = %s"), y, z);
  g_autofree char *name =
      g_strdup_printf (sh_items_get (items, self->current)->is_open ? _ ("Line %d of %u: %s × %s")
                                                                    : _ ("Loop %d of %u: %s × %s"),
                       self->current + 1, items->items->len, width, height);

  sh_label_update (self->check_label, name);
  sh_set_accessible_name (self->check, name);
  gtk_widget_set_tooltip_text (self->check, place);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->check), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, place,
                                  -1);
  self->is_updating = TRUE;
  gtk_check_button_set_active (GTK_CHECK_BUTTON (self->check), takes_item (self, self->current));
  self->is_updating = FALSE;
  for (guint i = 0; i < self->preview->drawing->strokes->len && !has_picks; i++)
    has_picks = self->picks[i] != SH_PICK_NONE;
  gtk_widget_set_sensitive (self->reset_button, has_picks);
}

static void
announce_picks (ShPicker *self)
{
  update_bar (self);
  g_signal_emit_by_name (self, "picked");
}

static void
toggle_current (ShPicker *self)
{
  if (self->is_updating)
    return;

  const ShItem *item = sh_items_get (self->preview->items, self->current);
  const ShPick pick = takes_item (self, self->current) ? SH_PICK_OUT : SH_PICK_IN;

  for (guint i = 0; i < item->n_edges; i++)
    self->picks[self->preview->items->stroke_of[item->first + i]] = pick;
  announce_picks (self);
}

static void
reset (ShPicker *self)
{
  memset (self->picks, 0, self->preview->drawing->strokes->len * sizeof (ShPick));
  gtk_widget_grab_focus (self->check);
  announce_picks (self);
}

static void
step (ShPicker *self, int by)
{
  const int n = (int) self->preview->items->items->len;
  const ShViewport viewport = viewport_of (self);

  self->current = (self->current + n + by) % n;
  self->hovered = -1;
  if (!sh_rect_contains (viewport.frame,
                         sh_viewport_to_pixel (&viewport, sh_box_centre (current_box (self)))))
    show_box (self, shifted (self->shown, sh_sub (sh_box_centre (current_box (self)), viewport.centre)));
  update_bar (self);
}

static void
previous (ShPicker *self)
{
  step (self, -1);
}

static void
next (ShPicker *self)
{
  step (self, 1);
}

/* Input */

static gboolean
key_cb (GtkEventControllerKey *keys, guint key, guint code, GdkModifierType state, ShPicker *self)
{
  if (self->current < 0 || (state & GDK_ALT_MASK))
    return FALSE;
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    step (self, key == GDK_KEY_Left ? -1 : 1);
  else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    zoom (self, sh_box_centre (current_box (self)), 1);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    zoom (self, sh_box_centre (current_box (self)), -1);
  else if (key == GDK_KEY_Home)
    show_all (self);
  else
    return FALSE;
  /* There Space acts on the item, and a screen reader tells of it. */
  gtk_widget_grab_focus (self->check);
  return TRUE;
}

static void
hover (ShPicker *self, int item)
{
  if (item == self->hovered)
    return;
  self->hovered = item;
  gtk_widget_set_cursor_from_name (self->picture, item >= 0 ? "pointer" : NULL);
  gtk_widget_queue_draw (self->picture);
}

static void
motion_cb (ShPicker *self, double x, double y)
{
  const ShViewport viewport = viewport_of (self);

  self->pointer = sh_pixel (x, y);
  hover (self, self->is_dragging ? -1
                                 : item_near (self, sh_viewport_to_point (&viewport, self->pointer),
                                              REACH / viewport.scale));
}

static void
leave_cb (ShPicker *self)
{
  hover (self, -1);
}

static gboolean
scroll_cb (ShPicker *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  const ShViewport viewport = viewport_of (self);
  /* A touchpad reports pixels. */
  const double steps = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL ? dy : dy / 20;

  zoom (self, sh_viewport_to_point (&viewport, self->pointer), -steps);
  return TRUE;
}

static void
drag_begin_cb (ShPicker *self, double x, double y)
{
  self->shown_before_drag = self->shown;
  motion_cb (self, x, y);
}

static void
drag_update_cb (ShPicker *self, double dx, double dy)
{
  self->is_dragging |= hypot (dx, dy) > LEAST_DRAG;
  if (self->is_dragging)
    show_box (self,
              shifted (self->shown_before_drag, sh_scale (sh_point (-dx, dy), 1 / viewport_of (self).scale)));
}

static void
drag_end_cb (ShPicker *self, double dx, double dy, GtkGestureSingle *drag)
{
  if (!self->is_dragging && self->hovered >= 0
      && gtk_gesture_single_get_current_button (drag) == GDK_BUTTON_PRIMARY)
    {
      self->current = self->hovered;
      gtk_widget_grab_focus (self->check);
      toggle_current (self);
    }
  self->is_dragging = FALSE;
}

/* The interface */

/* A click must not move the picture under the pointer; other choices may. */
static gboolean
differs_only_in_picks (const ShPreview *a, const ShPreview *b)
{
  return a->choice.unit == b->choice.unit && a->choice.as_walls == b->choice.as_walls
         && (a->drawing->layers->len == 0
             || memcmp (a->choice.layers, b->choice.layers, a->drawing->layers->len * sizeof (gboolean))
                    == 0);
}

void
sh_picker_show (ShPicker *self, ShPreview *preview, const ShUnits *units)
{
  g_autoptr (ShPreview) old = self->preview;

  self->preview = sh_preview_ref (preview);
  self->units = *units;
  if (old == NULL || !differs_only_in_picks (old, preview))
    self->shown = preview->bounds;
  if (old == NULL)
    {
      self->picks = g_new0 (ShPick, preview->drawing->strokes->len);
      if (preview->items->items->len > 0)
        self->current = preview->findings.fault.has_place
                            ? MAX (0, item_near (self, preview->findings.fault.place,
                                                 sh_box_diagonal (preview->bounds) / 100))
                            : 0;
    }
  update_bar (self);
}

void
sh_picker_focus (ShPicker *self)
{
  gtk_widget_grab_focus (self->check);
}

const ShPick *
sh_picker_get_picks (ShPicker *self)
{
  return self->picks;
}

void
sh_picker_forget_layer (ShPicker *self, int layer)
{
  const GArray *strokes = self->preview->drawing->strokes;

  for (guint i = 0; i < strokes->len; i++)
    if (g_array_index (strokes, ShStroke, i).pen.layer == layer)
      self->picks[i] = SH_PICK_NONE;
}

void
sh_picker_drop_strays (ShPicker *self)
{
  for (guint i = 0; i < self->preview->drawing->strokes->len; i++)
    if (self->preview->findings.uses[i] == SH_USE_STRAY)
      self->picks[i] = SH_PICK_OUT;
  gtk_widget_grab_focus (self->check);
  announce_picks (self);
}

static void
sh_picker_finalize (GObject *object)
{
  ShPicker *self = SH_PICKER (object);

  painting_clear (&self->painted);
  g_clear_pointer (&self->preview, sh_preview_unref);
  g_free (self->picks);
  G_OBJECT_CLASS (sh_picker_parent_class)->finalize (object);
}

static void
sh_picker_class_init (ShPickerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sh_picker_finalize;
  g_signal_new ("picked", SH_TYPE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  sh_class_set_template (klass, "exchange/picker.ui");
  SH_BIND_CHILDREN (klass, ShPicker, bar, check, check_label, reset_button, focus);
  SH_BIND_CALLBACKS (klass, previous, next, toggle_current, reset, show_all, key_cb);
}

static void
sh_picker_init (ShPicker *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  GtkGesture *drag = g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  self->current = self->hovered = -1;
  self->picture = sh_figure_new (_ ("Preview of the section"), 300, draw_picture, self);
  gtk_widget_set_vexpand (self->picture, TRUE);
  gtk_box_prepend (GTK_BOX (self), self->picture);
  g_signal_connect_object (self->focus, "notify::contains-focus", G_CALLBACK (gtk_widget_queue_draw),
                           self->picture, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (drag_begin_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_update_cb), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_end_cb), self);
  gtk_widget_add_controller (self->picture, motion);
  gtk_widget_add_controller (self->picture, scroll);
  gtk_widget_add_controller (self->picture, GTK_EVENT_CONTROLLER (drag));
}
