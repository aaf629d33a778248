/* Paints the canvas: each pane's view into a kept picture, then the overlays. */
#include "app/canvas/canvas-private.h"

#include "app/widgets/screen-pixels.h"
#include "render/draw.h"
#include "render/text.h"

#include <glib/gi18n.h>
#include <string.h>

#define STALE_VEIL 0.6
#define TILE_SIDE 128
#define LARGEST_SIDE 32767

typedef struct
{
  const ShCanvasPane *pane;
  ShPicture *picture;
  cairo_t *cr;
  GAsyncQueue *done;
} Painting;

static gboolean
is_current (const ShPicture *picture, const ShPicture *wanted)
{
  return picture->pixels != NULL && picture->serial == wanted->serial && picture->view == wanted->view
         && picture->generation == wanted->generation && picture->density == wanted->density
         && graphene_rect_equal (&picture->area, &wanted->area)
         /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): plain doubles, copied as they are. */
         && memcmp (&picture->viewport, &wanted->viewport, sizeof (ShViewport)) == 0;
}

static void
draw_layers (const ShCanvasPane *pane, cairo_t *cr, gboolean under)
{
  const GPtrArray *layers = pane->canvas->layers;

  for (guint i = 0; i < layers->len && sh_canvas_pane_is_editable (pane); i++)
    {
      const ShLayerEntry *layer = layers->pdata[i];
      void (*draw) (const ShCanvasPane *, cairo_t *, gpointer) =
          under ? layer->funcs->draw_under : layer->funcs->draw;

      if (draw == NULL)
        continue;
      cairo_save (cr);
      draw (pane, cr, layer->data);
      cairo_restore (cr);
      cairo_new_path (cr);
    }
}

/* For painting PICTURE in PIXELS, which are made to fit. They last from frame to frame. */
static cairo_t *
open_pixels (GByteArray *pixels, const ShPicture *picture)
{
  const graphene_rect_t area = picture->area;
  const double density = picture->density;
  const int width = (int) round (area.size.width * density),
            height = (int) round (area.size.height * density);
  const int stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, width);
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      g_byte_array_set_size (pixels, stride * height)->data, CAIRO_FORMAT_ARGB32, width, height, stride);
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, density, density);
  cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  cairo_translate (cr, -area.origin.x, -area.origin.y);
  return cr;
}

static cairo_t *
begin_picture (const ShCanvasPane *pane, ShPicture *picture)
{
  cairo_t *cr = open_pixels (picture->pixels, picture);

  sh_set_colour (cr, sh_theme_get (pane->options->theme)->background);
  cairo_paint (cr);
  draw_layers (pane, cr, TRUE);
  return cr;
}

static void
draw_pinned_tag (const ShCanvasPane *pane, cairo_t *cr)
{
  const ShRect frame = pane->viewport.frame;
  ShScene scene;

  sh_scene_begin (&scene, cr, pane->result, pane->options, &pane->viewport);
  sh_text_draw (&scene, sh_pixel (frame.x + frame.width - 10, frame.y + 6), _ ("Pinned"),
                (ShTextStyle){ .colour = scene.theme->accent, .align_x = 1, .bold = TRUE, .plate = TRUE });
  sh_scene_end (&scene);
}

static void
paint (const Painting *painting)
{
  const ShCanvasPane *pane = painting->pane;
  const gint64 start = g_get_monotonic_time ();
  ShViewOptions options = *pane->options;

  options.transparent = TRUE;
  sh_view_draw (pane->view, pane->result, &options, &pane->viewport, painting->cr);
  if (sh_canvas_pane_is_pinned (pane))
    draw_pinned_tag (pane, painting->cr);
  cairo_destroy (painting->cr);
  painting->picture->duration = g_get_monotonic_time () - start;
}

static gpointer
keep_painting (gpointer waiting)
{
  for (Painting *painting; (painting = g_async_queue_pop (waiting)) != NULL;)
    {
      paint (painting);
      g_async_queue_push (painting->done, painting);
    }
  return NULL;
}

/* What waits for a painter. The main thread is one; the others last, since each keeps its fonts. */
static GAsyncQueue *
get_waiting (void)
{
  static GAsyncQueue *waiting;

  if (waiting == NULL)
    {
      waiting = g_async_queue_new ();
      for (guint i = 1; i < MIN (g_get_num_processors (), SH_MAX_PANES); i++)
        g_thread_unref (g_thread_new ("painter", keep_painting, waiting));
    }
  return waiting;
}

static int
compare_slowest_first (const void *first, const void *second)
{
  const Painting *a = first, *b = second;

  return (a->picture->duration < b->picture->duration) - (a->picture->duration > b->picture->duration);
}

/* FALSE if the picture is up to date. */
static gboolean
begin_painting (Painting *painting)
{
  const ShCanvasPane *pane = painting->pane;
  const ShPicture wanted = {
    painting->picture->pixels,
    pane->result != NULL ? pane->result->serial : 0,
    pane->canvas->generation,
    pane->view,
    pane->viewport,
    sh_screen_snap (GTK_WIDGET (pane->canvas), pane->viewport.frame),
    sh_screen_density (GTK_WIDGET (pane->canvas)),
  };

  if (is_current (painting->picture, &wanted))
    return FALSE;
  *painting->picture = wanted;
  if (wanted.pixels == NULL)
    painting->picture->pixels = g_byte_array_new ();
  painting->cr = begin_picture (pane, painting->picture);
  return TRUE;
}

/* Panes that are out of date are painted side by side. What the main thread does not paint comes to DONE. */
static void
start_paintings (ShCanvas *self, Painting *paintings, GAsyncQueue *done)
{
  for (int i = 0; i < self->n_panes; i++)
    paintings[i] = (Painting){ &self->panes[i], &self->pictures[i], NULL, done };
  qsort (paintings, self->n_panes, sizeof *paintings, compare_slowest_first);
  for (Painting *painting = paintings; painting < paintings + self->n_panes; painting++)
    if (begin_painting (painting))
      g_async_queue_push (get_waiting (), painting);
    else
      g_async_queue_push (done, painting);
}

/* Views of closed forms are painted while the draft is being solved. */
static void
catch_up_cb (GdkFrameClock *clock, ShCanvas *self)
{
  g_clear_signal_handler (&self->catch_up_handler, clock);
  sh_canvas_lay_out (self);
  for (int i = 0; i < self->n_panes; i++)
    {
      Painting painting = { &self->panes[i], &self->pictures[i] };

      if (self->panes[i].result == sh_session_get_outline (self->session) && begin_painting (&painting))
        paint (&painting);
    }
  sh_session_catch_up (self->session);
}

/* Not while the event is handled: GTK would date the frame later, and hold the next motion back for longer.
 * A tick callback would restart the clock's beat at every frame, to the same effect. */
void
sh_canvas_catch_up (ShCanvas *self)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (self));

  if (self->catch_up_handler == 0)
    self->catch_up_handler = g_signal_connect_object (clock, "update", G_CALLBACK (catch_up_cb), self, 0);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
}

static void
draw_fault (ShScene *scene, const GPtrArray *contours, const ShFault *fault)
{
  const ShColour colour = scene->theme->fault;
  const ShPixel place = sh_scene_pixel (scene, fault->place);

  for (guint i = 0; i < contours->len; i++)
    sh_path_contour (scene->cr, &scene->viewport, contours->pdata[i]);
  sh_stroke (scene, colour, 1.5, SH_LINE_SOLID);
  if (!fault->has_place)
    return;
  cairo_new_path (scene->cr);
  cairo_arc (scene->cr, place.x, place.y, 14 * scene->scale, 0, 2 * G_PI);
  sh_set_colour (scene->cr, sh_colour_with_alpha (colour, 0.25));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, colour, 2, SH_LINE_SOLID);
  sh_draw_mark (scene, place, SH_MARK_CROSS, colour);
}

/* Over a picture that lags, the document's outline as it is now, or its fault. */
static void
draw_present_outline (ShCanvas *self, const ShCanvasPane *pane, cairo_t *cr)
{
  const ShResult *outline = sh_session_get_outline (self->session);
  ShScene scene;
  ShFault fault;

  sh_scene_begin (&scene, cr, outline, pane->options, &pane->viewport);
  if (sh_session_get_fault (self->session, &fault) != NULL)
    {
      g_autoptr (GPtrArray) contours = sh_canvas_part_contours (sh_session_get_document (self->session));

      draw_fault (&scene, contours, &fault);
    }
  else if (outline != NULL && !sh_document_same_section (outline->document, pane->result->document))
    sh_draw_outline (&scene);
  sh_scene_end (&scene);
}

static void
draw_overlays (ShCanvas *self, const ShCanvasPane *pane, cairo_t *cr)
{
  const gboolean at_fault = sh_session_get_fault (self->session, NULL) != NULL;

  /* Handles stand on an outline, but must not cover a fault. */
  if (!at_fault)
    draw_present_outline (self, pane, cr);
  draw_layers (pane, cr, FALSE);
  if (at_fault)
    draw_present_outline (self, pane, cr);
}

/* A halo that the back row can follow. */
static void
highlight_pointer (ShCanvas *self, GtkSnapshot *snapshot)
{
  const double radius = 16 * self->options.scale, reach = radius + 3;
  const ShPixel at = self->pointer;
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (at.x - reach, at.y - reach, 2 * reach, 2 * reach));

  cairo_arc (cr, at.x, at.y, radius, 0, 2 * G_PI);
  cairo_set_source_rgba (cr, 1, 0.85, 0, 0.3);
  cairo_fill_preserve (cr);
  cairo_set_source_rgb (cr, 0.9, 0.35, 0);
  cairo_set_line_width (cr, 3);
  cairo_stroke (cr);
  cairo_destroy (cr);
}

/* A graphics card gains nothing from tiles, and would show their seams if the canvas moved by part of a
 * pixel. */
static ShTiling *
tiling_for (ShCanvas *self)
{
  GtkNative *native = gtk_widget_get_native (GTK_WIDGET (self));
  const gboolean is_cairo = GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (native));

  return sh_tiling_new (is_cairo, is_cairo ? TILE_SIDE : LARGEST_SIDE);
}

static void
finish_pane (ShCanvas *self, const ShCanvasPane *pane, const ShPicture *picture)
{
  const ShTheme *theme = sh_theme_get (self->options.theme);
  const graphene_rect_t area = picture->area;
  const ShRect frame = pane->viewport.frame;
  const double x = area.origin.x, y = area.origin.y, rule = round (picture->density) / picture->density;
  cairo_t *cr;

  g_byte_array_set_size (self->easel, 0);
  cr = open_pixels (g_byte_array_append (self->easel, picture->pixels->data, picture->pixels->len), picture);
  if (self->is_stale)
    {
      sh_set_colour (cr, theme->background);
      cairo_paint_with_alpha (cr, STALE_VEIL);
    }
  if (sh_canvas_pane_is_editable (pane))
    draw_overlays (self, pane, cr);
  cairo_rectangle (cr, x, y, frame.x > 0 ? rule : 0, area.size.height);
  cairo_rectangle (cr, x, y, area.size.width, frame.y > 0 ? rule : 0);
  sh_set_colour (cr, theme->grid);
  cairo_fill (cr);
  if (self->tilings[pane->index] == NULL)
    self->tilings[pane->index] = tiling_for (self);
  sh_tiling_update (self->tilings[pane->index], cairo_get_target (cr), area.origin);
  cairo_destroy (cr);
}

static const Painting *
paint_or_wait (GAsyncQueue *done)
{
  const Painting *painting = g_async_queue_try_pop (get_waiting ());

  if (painting == NULL)
    return g_async_queue_pop (done);
  paint (painting);
  return painting;
}

static void
update_tilings (ShCanvas *self)
{
  g_autoptr (GAsyncQueue) done = g_async_queue_new ();
  Painting paintings[SH_MAX_PANES];

  for (int i = self->n_panes; i < SH_MAX_PANES; i++)
    {
      g_clear_pointer (&self->pictures[i].pixels, g_byte_array_unref);
      g_clear_pointer (&self->tilings[i], sh_tiling_free);
    }
  start_paintings (self, paintings, done);
  for (int i = 0; i < self->n_panes; i++)
    {
      const Painting *painting = g_async_queue_try_pop (done) ?: paint_or_wait (done);

      finish_pane (self, painting->pane, painting->picture);
    }
}

void
sh_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ShCanvas *self = SH_CANVAS (widget);

  sh_canvas_lay_out (self);
  update_tilings (self);
  for (int i = 0; i < self->n_panes; i++)
    {
      g_autoptr (GskRenderNode) node = sh_tiling_to_node (self->tilings[i]);

      gtk_snapshot_append_node (snapshot, node);
    }
  if (self->is_presenting && self->has_pointer)
    highlight_pointer (self, snapshot);
  self->is_drawn = TRUE;
}
