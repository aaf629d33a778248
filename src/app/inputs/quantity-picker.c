#include "app/inputs/quantity-picker.h"

#include "analysis/quantities.h"
#include "app/widgets/basics.h"

#include <glib/gi18n.h>

#define KEY "sh-key"
#define WORDS "sh-words"

static GtkWidget *
check_new (const ShQuantity *quantity, const char *key, const char *group)
{
  g_autofree char *symbol = sh_quantity_plain_symbol (quantity);
  g_autofree char *title = g_strjoin (" ", _ (quantity->name), symbol, NULL);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", box, "tooltip-text", title, NULL);

  /* Two labels, for Pango cannot shorten text that has subscripts. */
  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "label", quantity->symbol, "use-markup", TRUE,
                                               "xalign", 0.0, "width-chars", 5, NULL));
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", _ (quantity->name), "ellipsize", PANGO_ELLIPSIZE_END,
                                "css-classes", (const char *[]){ "caption", NULL }, NULL));
  sh_set_accessible_name (check, title);
  g_object_set_data_full (G_OBJECT (check), KEY, g_strdup (key), g_free);
  g_object_set_data_full (G_OBJECT (check), WORDS, g_strjoin (" ", title, key, group, NULL), g_free);
  return check;
}

static gboolean
matches (GtkListBoxRow *row, gpointer search)
{
  return g_str_match_string (gtk_editable_get_text (search),
                             g_object_get_data (G_OBJECT (gtk_list_box_row_get_child (row)), WORDS), TRUE);
}

void
sh_quantity_picker_fill (GtkWidget *list, GtkWidget *search, ShSession *session, const char *const *ticked)
{
  const ShSubject subject = { sh_session_get_result (session), sh_session_get_load (session) };
  int n_ticked = 0;

  for (int i = 0; i < sh_quantity_n_groups (); i++)
    {
      const ShQuantityGroup *group = sh_quantity_group (i);
      const gboolean known = subject.result != NULL && subject.result->elastic != NULL;

      if (known && !sh_quantity_group_applies (group, subject.result))
        continue;
      for (const ShQuantity *quantity = group->quantities; quantity < group->quantities + group->n_quantities;
           quantity++)
        {
          g_autofree char *key = sh_quantity_key (quantity, &subject);
          const gboolean active = g_strv_contains (ticked, key);
          GtkWidget *check = check_new (quantity, key, _ (group->title));
          GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", check, "focusable", FALSE,
                                         "activatable", FALSE, NULL);

          gtk_check_button_set_active (GTK_CHECK_BUTTON (check), active);
          sh_set_accessible_name (row, _ (quantity->name));
          gtk_list_box_insert (GTK_LIST_BOX (list), row, active ? n_ticked++ : -1);
        }
    }
  gtk_list_box_set_filter_func (GTK_LIST_BOX (list), matches, g_object_ref (search), g_object_unref);
  g_signal_connect_object (search, "changed", G_CALLBACK (gtk_list_box_invalidate_filter), list,
                           G_CONNECT_SWAPPED);
}

GStrv
sh_quantity_picker_ticked (GtkWidget *list)
{
  g_autoptr (GStrvBuilder) keys = g_strv_builder_new ();
  GtkListBoxRow *row;

  for (int i = 0; (row = gtk_list_box_get_row_at_index (GTK_LIST_BOX (list), i)) != NULL; i++)
    if (gtk_check_button_get_active (GTK_CHECK_BUTTON (gtk_list_box_row_get_child (row))))
      g_strv_builder_add (keys, g_object_get_data (G_OBJECT (gtk_list_box_row_get_child (row)), KEY));
  return g_strv_builder_end (keys);
}
