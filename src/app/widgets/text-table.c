#include "app/widgets/text-table.h"

#define DATA "sh-column"

typedef struct
{
  int index;
  gboolean numeric;
  ShCellFunc cell;
  gpointer data;
} Column;

static void
setup_cell_cb (GtkListItemFactory *factory, GtkListItem *item, const Column *column)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);

  if (column->numeric)
    gtk_widget_add_css_class (label, "numeric");
  gtk_list_item_set_child (item, label);
}

static void
bind_cell_cb (GtkListItemFactory *factory, GtkListItem *item, const Column *column)
{
  g_autofree char *text = column->cell (gtk_list_item_get_position (item), column->index, column->data);

  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)), text);
}

void
sh_text_table_add_column (GtkWidget *view, const char *title, gboolean numeric, ShCellFunc cell,
                          gpointer data)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) shown = NULL;
  Column *column = g_new (Column, 1);

  *column = (Column){ (int) g_list_model_get_n_items (gtk_column_view_get_columns (GTK_COLUMN_VIEW (view))),
                      numeric, cell, data };
  g_object_set_data_full (G_OBJECT (factory), DATA, column, g_free);
  g_signal_connect (factory, "setup", G_CALLBACK (setup_cell_cb), column);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cell_cb), column);
  shown = gtk_column_view_column_new (title, factory);
  gtk_column_view_column_set_expand (shown, TRUE);
  gtk_column_view_append_column (GTK_COLUMN_VIEW (view), shown);
}

void
sh_text_table_remove_columns (GtkWidget *view)
{
  GListModel *columns = gtk_column_view_get_columns (GTK_COLUMN_VIEW (view));

  sh_text_table_set_rows (view, 0);
  while (g_list_model_get_n_items (columns) > 0)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, 0);

      gtk_column_view_remove_column (GTK_COLUMN_VIEW (view), column);
    }
}

void
sh_text_table_set_rows (GtkWidget *view, guint n_rows)
{
  g_autoptr (GtkStringList) rows = gtk_string_list_new (NULL);
  GtkSingleSelection *selection;

  if (gtk_column_view_get_model (GTK_COLUMN_VIEW (view)) == NULL)
    {
      g_autoptr (GtkSingleSelection) first = gtk_single_selection_new (NULL);

      gtk_column_view_set_model (GTK_COLUMN_VIEW (view), GTK_SELECTION_MODEL (first));
    }
  selection = GTK_SINGLE_SELECTION (gtk_column_view_get_model (GTK_COLUMN_VIEW (view)));
  for (guint i = 0; i < n_rows; i++)
    gtk_string_list_append (rows, "");
  gtk_single_selection_set_model (selection, G_LIST_MODEL (rows));
  gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), 0);
}
