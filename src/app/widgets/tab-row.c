#include "app/widgets/tab-row.h"

#define GAP 2

static int
width_of (GtkWidget *tab)
{
  int width;

  gtk_widget_measure (tab, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  return width + GAP;
}

static gboolean
is_active (GtkWidget *tab)
{
  return gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (tab));
}

static void
measure (GtkWidget *row, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = 0;
  for (GtkWidget *tab = gtk_widget_get_first_child (row); tab != NULL;
       tab = gtk_widget_get_next_sibling (tab))
    {
      int size = width_of (tab);

      if (orientation == GTK_ORIENTATION_VERTICAL)
        gtk_widget_measure (tab, orientation, -1, NULL, &size, NULL, NULL);
      *minimum = MAX (*minimum, size);
      *natural = orientation == GTK_ORIENTATION_VERTICAL ? *minimum : *natural + size;
    }
}

/* From the right, so that the tabs stay next to the menu that has the rest. */
static void
allocate (GtkWidget *row, int width, int height, int baseline)
{
  int excess = -width, x = width;

  for (GtkWidget *tab = gtk_widget_get_first_child (row); tab != NULL;
       tab = gtk_widget_get_next_sibling (tab))
    excess += width_of (tab);
  for (GtkWidget *tab = gtk_widget_get_last_child (row); tab != NULL; tab = gtk_widget_get_prev_sibling (tab))
    {
      const int size = width_of (tab);

      gtk_widget_set_child_visible (tab, excess <= 0 || is_active (tab));
      if (!gtk_widget_get_child_visible (tab))
        {
          excess -= size;
          continue;
        }
      x -= size;
      gtk_widget_size_allocate (tab, &(GtkAllocation){ x, 0, size - GAP, height }, -1);
    }
}

void
sh_tab_row_append (GtkWidget *row, GtkWidget *button)
{
  if (gtk_widget_get_first_child (row) == NULL)
    gtk_widget_set_layout_manager (row, gtk_custom_layout_new (NULL, measure, allocate));
  gtk_box_append (GTK_BOX (row), button);
  g_signal_connect_object (button, "toggled", G_CALLBACK (gtk_widget_queue_allocate), row, G_CONNECT_SWAPPED);
}
