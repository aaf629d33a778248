#include "app/report/preview.h"

#include "app/widgets/job.h"
#include "app/widgets/screen-pixels.h"
#include "app/widgets/templates.h"

#include <glib/gi18n.h>

#define PAGE_MARGIN 12

/* One page as pixels. A page may take long to draw, so that is done on a worker thread. */
typedef struct
{
  ShReport *report;
  int page, width, height;
  cairo_surface_t *pixels;
} Proof;

struct _ShReportPreview
{
  GtkBox parent_instance;

  GtkStack *stack;
  GtkWidget *sheet, *previous, *next;
  GtkLabel *position, *message;
  ShReport *report;
  int page;
  Proof *shown; /* may lag behind, or be NULL */
  gboolean is_drawing;
};

G_DEFINE_FINAL_TYPE (ShReportPreview, sh_report_preview, GTK_TYPE_BOX)

static void
proof_free (gpointer data)
{
  Proof *proof = data;

  sh_report_unref (proof->report);
  g_clear_pointer (&proof->pixels, cairo_surface_destroy);
  g_free (proof);
}

static gpointer
draw_proof (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Proof *proof = input;
  const ShRect frame = sh_report_page_frame (proof->report);

  proof->pixels = cairo_image_surface_create (CAIRO_FORMAT_RGB24, proof->width, proof->height);

  cairo_t *cr = cairo_create (proof->pixels);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, proof->width / frame.width, proof->height / frame.height);
  sh_report_draw_page (proof->report, proof->page, cr);
  cairo_destroy (cr);
  return NULL;
}

static void
proof_drawn (GtkWidget *owner, gpointer input, gpointer outcome, const GError *error)
{
  ShReportPreview *self = SH_REPORT_PREVIEW (owner);
  Proof *proof = input;

  g_clear_pointer (&self->shown, proof_free);
  self->shown = g_memdup2 (proof, sizeof *proof);
  sh_report_ref (proof->report);
  proof->pixels = NULL;
  self->is_drawing = FALSE;
  gtk_widget_queue_draw (self->sheet);
}

static void
ask_for_proof (ShReportPreview *self, int width, int height)
{
  static const ShJobFuncs funcs = { draw_proof, proof_drawn, proof_free };
  const Proof *shown = self->shown;

  if (self->is_drawing
      || (shown != NULL && shown->report == self->report && shown->page == self->page
          && shown->width == width))
    return;

  const Proof wanted = { sh_report_ref (self->report), self->page, width, height };

  self->is_drawing = TRUE;
  sh_job_start (GTK_WIDGET (self), NULL, &funcs, g_memdup2 (&wanted, sizeof wanted), NULL);
}

static void
draw_sheet (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ShReportPreview *self = data;

  if (self->report == NULL)
    return;

  const ShRect frame = sh_report_page_frame (self->report);
  const double density = sh_screen_density (self->sheet);
  const double factor =
      MAX (MIN ((width - 2 * PAGE_MARGIN) / frame.width, (height - 2 * PAGE_MARGIN) / frame.height), 0.1);
  const graphene_rect_t sheet = sh_screen_snap (
      self->sheet, (ShRect){ (width - factor * frame.width) / 2, (height - factor * frame.height) / 2,
                             factor * frame.width, factor * frame.height });

  ask_for_proof (self, (int) round (sheet.size.width * density), (int) round (sheet.size.height * density));
  cairo_translate (cr, sheet.origin.x, sheet.origin.y);
  cairo_rectangle (cr, -1, -1, sheet.size.width + 2, sheet.size.height + 3);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.22);
  cairo_fill (cr);
  if (self->shown == NULL)
    return;

  cairo_scale (cr, (double) sheet.size.width / self->shown->width,
               (double) sheet.size.height / self->shown->height);
  cairo_set_source_surface (cr, self->shown->pixels, 0, 0);
  cairo_paint (cr);
}

static void
go_to (ShReportPreview *self, int page)
{
  const int n_pages = self->report != NULL ? sh_report_count_pages (self->report) : 0;

  self->page = MAX (MIN (page, n_pages - 1), 0);

  g_autofree char *position = g_strdup_printf (_ ("Page %1$d of %2$d"), self->page + 1, n_pages);

  gtk_label_set_text (self->position, n_pages > 0 ? position : "");
  gtk_widget_set_sensitive (self->previous, self->page > 0);
  gtk_widget_set_sensitive (self->next, self->page + 1 < n_pages);
  gtk_widget_queue_draw (self->sheet);
}

static void
turn_page (GtkWidget *widget, const char *action, GVariant *step)
{
  ShReportPreview *self = SH_REPORT_PREVIEW (widget);

  go_to (self, self->page + g_variant_get_int32 (step));
}

static gboolean
scrolled_cb (ShReportPreview *self, double dx, double dy)
{
  go_to (self, self->page + (dy > 0) - (dy < 0));
  return GDK_EVENT_STOP;
}

void
sh_report_preview_show (ShReportPreview *self, ShReport *report, const GError *error)
{
  g_clear_pointer (&self->report, sh_report_unref);
  self->report = report;
  if (error != NULL)
    gtk_label_set_text (self->message, error->message);
  gtk_stack_set_visible_child (self->stack, report != NULL ? self->sheet : GTK_WIDGET (self->message));
  go_to (self, self->page);
}

static void
sh_report_preview_finalize (GObject *object)
{
  g_clear_pointer (&SH_REPORT_PREVIEW (object)->report, sh_report_unref);
  g_clear_pointer (&SH_REPORT_PREVIEW (object)->shown, proof_free);
  G_OBJECT_CLASS (sh_report_preview_parent_class)->finalize (object);
}

static void
sh_report_preview_class_init (ShReportPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sh_report_preview_finalize;
  gtk_widget_class_install_action (widget_class, "preview.turn", "i", turn_page);
  sh_class_set_template (klass, "report/preview.ui");
  SH_BIND_CHILDREN (klass, ShReportPreview, stack, sheet, previous, next, position, message);
  SH_BIND_CALLBACKS (klass, scrolled_cb);
}

static void
sh_report_preview_init (ShReportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sh_screen_follow_density (self->sheet);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->sheet), draw_sheet, self, NULL);
}
