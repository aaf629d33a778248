#include "app/widgets/forms.h"

#define LIST_CHARS 60

/* Only for a text that is cut short: a tooltip lies over the next field, and takes a quick click on it. */
static gboolean
query_tooltip_cb (GtkLabel *label, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  gtk_tooltip_set_text (tooltip, gtk_label_get_text (label));
  return pango_layout_is_ellipsized (gtk_label_get_layout (label));
}

static void
setup_label_cb (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "max-width-chars", 8, "hexpand", TRUE,
                                   "has-tooltip", TRUE, NULL);

  g_signal_connect (label, "query-tooltip", G_CALLBACK (query_tooltip_cb), NULL);
  gtk_list_item_set_child (item, label);
}

/* A list is only as wide as its labels insist on, so there they are shortened only when very long. */
static void
bind_string_cb (GtkListItemFactory *factory, GtkListItem *item, gpointer shorten)
{
  GtkLabel *label = GTK_LABEL (gtk_list_item_get_child (item));
  const char *text = gtk_string_object_get_string (gtk_list_item_get_item (item));

  gtk_label_set_text (label, text);
  gtk_label_set_ellipsize (label, shorten != NULL || g_utf8_strlen (text, -1) > LIST_CHARS
                                      ? PANGO_ELLIPSIZE_MIDDLE
                                      : PANGO_ELLIPSIZE_NONE);
}

static GtkListItemFactory *
string_factory_new (gboolean shorten)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (setup_label_cb), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_string_cb), GINT_TO_POINTER (shorten));
  return factory;
}

static gboolean
lists_same (GtkStringList *list, const GPtrArray *items)
{
  for (guint i = 0; i < items->len; i++)
    if (g_strcmp0 (gtk_string_list_get_string (list, i), items->pdata[i]) != 0)
      return FALSE;
  return gtk_string_list_get_string (list, items->len) == NULL;
}

void
sh_drop_down_fill (GtkWidget *drop_down, GPtrArray *items, guint selected)
{
  GtkDropDown *self = GTK_DROP_DOWN (drop_down);
  GListModel *model = gtk_drop_down_get_model (self);

  if (model == NULL)
    {
      g_autoptr (GtkListItemFactory) in_button = string_factory_new (TRUE),
                                     in_list = string_factory_new (FALSE);

      gtk_drop_down_set_factory (self, in_button);
      gtk_drop_down_set_list_factory (self, in_list);
    }
  if (model == NULL || !lists_same (GTK_STRING_LIST (model), items))
    {
      g_autoptr (GtkStringList) list = NULL;

      g_ptr_array_add (items, NULL);
      list = gtk_string_list_new ((const char *const *) items->pdata);
      gtk_drop_down_set_model (self, G_LIST_MODEL (list));
    }
  gtk_drop_down_set_selected (self, selected);
  g_ptr_array_unref (items);
}

guint
sh_drop_down_selected (GtkWidget *drop_down)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (drop_down));
}

GtkWidget *
sh_form_attach (GtkWidget *grid, int column, int row, const char *markup, GtkWidget *field)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign", 0.0, NULL);

  gtk_widget_set_hexpand (field, TRUE);
  gtk_widget_set_valign (field, GTK_ALIGN_FILL);
  gtk_grid_attach (GTK_GRID (grid), label, 2 * column, row, 1, 1);
  gtk_grid_attach (GTK_GRID (grid), field, 2 * column + 1, row, 1, 1);
  return field;
}

GtkWidget *
sh_form_new (void)
{
  return g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
}

void
sh_form_add_row (GtkWidget *grid, const char *title, GtkWidget *field)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", title, "use-markup", TRUE, "xalign", 0.0, "hexpand", TRUE,
                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 12, NULL);

  gtk_grid_attach_next_to (GTK_GRID (grid), label, NULL, GTK_POS_BOTTOM, 1, 1);
  gtk_grid_attach_next_to (GTK_GRID (grid), field, label, GTK_POS_RIGHT, 1, 1);
  g_object_bind_property (field, "visible", label, "visible", G_BINDING_SYNC_CREATE);
}
