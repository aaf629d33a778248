#include "app/widgets/screen-pixels.h"

double
sh_screen_density (GtkWidget *widget)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
  double density = gtk_widget_get_scale_factor (widget);

  /* By name, so that a program built on an older GTK finds it too. */
  if (surface != NULL && g_object_class_find_property (G_OBJECT_GET_CLASS (surface), "scale") != NULL)
    g_object_get (surface, "scale", &density, NULL);
  return density;
}

static double
snap (double place, double origin, double density)
{
  return round ((origin + place) * density) / density - origin;
}

graphene_rect_t
sh_screen_snap (GtkWidget *widget, ShRect rect)
{
  GtkNative *native = gtk_widget_get_native (widget);
  const double density = sh_screen_density (widget);
  ShPixel frame, origin = { 0 };

  gtk_native_get_surface_transform (native, &frame.x, &frame.y);
  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), 0, 0, &origin.x, &origin.y);
  origin = sh_pixel (origin.x + frame.x, origin.y + frame.y);

  const double x = snap (rect.x, origin.x, density), y = snap (rect.y, origin.y, density);

  return GRAPHENE_RECT_INIT (x, y, snap (rect.x + rect.width, origin.x, density) - x,
                             snap (rect.y + rect.height, origin.y, density) - y);
}

static void
realize_cb (GtkWidget *widget)
{
  g_signal_connect_object (gtk_native_get_surface (gtk_widget_get_native (widget)), "notify::scale",
                           G_CALLBACK (gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
}

void
sh_screen_follow_density (GtkWidget *widget)
{
  g_signal_connect (widget, "realize", G_CALLBACK (realize_cb), NULL);
}
