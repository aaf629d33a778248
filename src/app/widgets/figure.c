#include "app/widgets/figure.h"

#include "app/widgets/basics.h"
#include "app/widgets/settings.h"

#define OPTIONS_KEY "figure-options"

typedef struct
{
  ShFigureFunc draw;
  gpointer data;
} Figure;

static void
draw_figure (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Figure *figure = data;
  const ShViewOptions *shown =
      g_object_get_data (G_OBJECT (gtk_widget_get_root (GTK_WIDGET (area))), OPTIONS_KEY);
  ShViewOptions options = sh_view_options_default ();

  sh_settings_apply (&options);
  if (shown != NULL)
    {
      options.scale = shown->scale;
      options.theme = shown->theme;
    }
  figure->draw (cr, width, height, &options, figure->data);
}

GtkWidget *
sh_figure_new (const char *name, int height, ShFigureFunc draw, gpointer data)
{
  GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                                  "content-height", height, "hexpand", TRUE, NULL);
  const Figure figure = { draw, data };

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_figure, g_memdup2 (&figure, sizeof figure),
                                  g_free);
  sh_set_accessible_name (area, name);
  sh_settings_watch (area, G_CALLBACK (gtk_widget_queue_draw));
  return area;
}

void
sh_figures_follow (GtkWindow *window, const ShViewOptions *options)
{
  g_object_set_data (G_OBJECT (window), OPTIONS_KEY, (gpointer) options);
}
