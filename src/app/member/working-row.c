#include "app/member/working-row.h"

#include "app/widgets/basics.h"
#include "render/member/working.h"

#define LEAST_WIDTH 200
#define USUAL_HEIGHT 60

struct _ShWorkingRow
{
  GtkWidget parent_instance;

  ShWorking *working;
  const ShWorkingLine *line;
  char *text;
  ShViewOptions options;
  gboolean is_typeset;
  int blank_height;
};

G_DEFINE_FINAL_TYPE (ShWorkingRow, sh_working_row, GTK_TYPE_WIDGET)

static double
set_line (ShWorkingRow *self, cairo_t *cr, int width, gboolean drawing)
{
  const ShRect frame = { 0, 0, width, G_MAXINT16 };
  ShScene scene;
  double height;

  sh_scene_begin (&scene, cr, NULL, &self->options, &(ShViewport){ frame, frame, { 0, 0 }, 1 });
  height = drawing ? sh_working_line_draw (&scene, self->line, sh_pixel (0, 0), width)
                   : sh_working_line_height (&scene, self->line, width);
  sh_scene_end (&scene);
  return height;
}

static int
height_for_width (ShWorkingRow *self, int width)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 0, 0);
  cairo_t *cr = cairo_create (surface);
  const double height = set_line (self, cr, width, FALSE);

  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return (int) ceil (height);
}

static void
sh_working_row_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                        int *natural, int *minimum_baseline, int *natural_baseline)
{
  ShWorkingRow *self = SH_WORKING_ROW (widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = LEAST_WIDTH;
  else if (!self->is_typeset)
    *minimum = self->blank_height;
  else
    *minimum = for_size > 0 ? height_for_width (self, for_size) : 0;
  *natural = *minimum;
}

static GtkSizeRequestMode
sh_working_row_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
sh_working_row_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const int width = gtk_widget_get_width (widget);

  if (!SH_WORKING_ROW (widget)->is_typeset)
    return;

  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, width, gtk_widget_get_height (widget)));

  set_line (SH_WORKING_ROW (widget), cr, width, TRUE);
  cairo_destroy (cr);
}

static void
sh_working_row_finalize (GObject *object)
{
  ShWorkingRow *self = SH_WORKING_ROW (object);

  g_clear_pointer (&self->working, sh_working_unref);
  g_free (self->text);
  G_OBJECT_CLASS (sh_working_row_parent_class)->finalize (object);
}

static void
sh_working_row_class_init (ShWorkingRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sh_working_row_finalize;
  widget_class->measure = sh_working_row_measure;
  widget_class->get_request_mode = sh_working_row_get_request_mode;
  widget_class->snapshot = sh_working_row_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_MATH);
}

static void
sh_working_row_init (ShWorkingRow *self)
{
  self->blank_height = USUAL_HEIGHT;
}

GtkWidget *
sh_working_row_new (void)
{
  return g_object_new (SH_TYPE_WORKING_ROW, NULL);
}

void
sh_working_row_set (ShWorkingRow *self, ShWorking *working, guint index, const ShViewOptions *options)
{
  g_autoptr (ShWorking) old_working = self->working;
  g_autofree char *old_text = self->text;
  const gboolean same_look = options->theme == self->options.theme && options->scale == self->options.scale;

  self->working = g_ptr_array_ref (working);
  self->line = working->pdata[index];
  self->text = sh_working_line_to_text (self->line);
  self->options = *options;
  if (same_look && g_strcmp0 (self->text, old_text) == 0)
    return;
  sh_set_accessible_name (self, self->text);
  if (!self->is_typeset)
    return;
  self->is_typeset = FALSE;
  self->blank_height = gtk_widget_get_height (GTK_WIDGET (self));
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
sh_working_row_typeset (ShWorkingRow *self)
{
  if (!self->is_typeset)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->is_typeset = TRUE;
}
