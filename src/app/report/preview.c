#include "app/report/preview.h"

#include <glib/gi18n.h>

#define PAGE_MARGIN 12

struct _ShReportPreview
{
  GtkBox parent_instance;

  GtkStack *stack;
  GtkWidget *sheet, *previous, *next;
  GtkLabel *position, *message;
  ShReport *report;
  int page;
};

G_DEFINE_FINAL_TYPE (ShReportPreview, sh_report_preview, GTK_TYPE_BOX)

static void
draw_sheet (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const ShReportPreview *self = data;

  if (self->report == NULL)
    return;

  const ShRect frame = sh_report_page_frame (self->report);
  const double factor =
      MIN ((width - 2 * PAGE_MARGIN) / frame.width, (height - 2 * PAGE_MARGIN) / frame.height);
  const ShRect sheet = { round ((width - factor * frame.width) / 2),
                         round ((height - factor * frame.height) / 2), round (factor * frame.width),
                         round (factor * frame.height) };

  if (factor <= 0)
    return;

  cairo_rectangle (cr, sheet.x - 1, sheet.y - 1, sheet.width + 2, sheet.height + 3);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.22);
  cairo_fill (cr);
  cairo_rectangle (cr, sheet.x, sheet.y, sheet.width, sheet.height);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_fill (cr);
  cairo_translate (cr, sheet.x, sheet.y);
  cairo_scale (cr, factor, factor);
  sh_report_draw_page (self->report, self->page, cr);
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
  g_clear_pointer (&self->report, sh_report_free);
  self->report = report;
  if (error != NULL)
    gtk_label_set_text (self->message, error->message);
  gtk_stack_set_visible_child (self->stack, report != NULL ? self->sheet : GTK_WIDGET (self->message));
  go_to (self, self->page);
}

static void
sh_report_preview_finalize (GObject *object)
{
  g_clear_pointer (&SH_REPORT_PREVIEW (object)->report, sh_report_free);
  G_OBJECT_CLASS (sh_report_preview_parent_class)->finalize (object);
}

static void
sh_report_preview_class_init (ShReportPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sh_report_preview_finalize;
  gtk_widget_class_install_action (widget_class, "preview.turn", "i", turn_page);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/sandhill/Sandhill/report/preview.ui");
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, sheet);
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, previous);
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, next);
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, position);
  gtk_widget_class_bind_template_child (widget_class, ShReportPreview, message);
  gtk_widget_class_bind_template_callback (widget_class, scrolled_cb);
}

static void
sh_report_preview_init (ShReportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->sheet), draw_sheet, self, NULL);
}
