#include "app/widgets/accessible-names.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static void
name_after (GtkWidget *widget, GtkWidget *other)
{
  gtk_accessible_update_relation (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY, other, NULL,
                                  -1);
}

static GtkWidget *
first_label (GtkWidget *widget)
{
  GtkWidget *label = GTK_IS_LABEL (widget) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && label == NULL;
       child = gtk_widget_get_next_sibling (child))
    label = first_label (child);
  return label;
}

static gboolean
is_plain_item (GtkWidget *widget, GtkWidget *parent)
{
  return GTK_IS_LIST_VIEW (parent)
         || (gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget)) == GTK_ACCESSIBLE_ROLE_GRID_CELL
             && !GTK_IS_FLOW_BOX_CHILD (widget))
         || (GTK_IS_COLUMN_VIEW (parent)
             && gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget)) == GTK_ACCESSIBLE_ROLE_ROW)
         || (GTK_IS_LIST_BOX_ROW (widget) && GTK_IS_LABEL (gtk_widget_get_first_child (widget)));
}

/* The heading of the innermost fold that holds WIDGET, or NULL. */
static GtkWidget *
fold_heading (GtkWidget *widget)
{
  while (widget != NULL && !gtk_widget_has_css_class (widget, "fold"))
    widget = gtk_widget_get_parent (widget);
  return widget != NULL ? first_label (widget) : NULL;
}

/* What names a list or a menu that has no name of its own, or NULL. */
static GtkWidget *
list_heading (GtkWidget *widget, GtkWidget *parent)
{
  if (GTK_IS_LIST_BOX (widget) && gtk_widget_has_css_class (widget, "quantities"))
    return fold_heading (widget);
  if (GTK_IS_LIST_BOX (widget) && gtk_widget_get_ancestor (widget, ADW_TYPE_PREFERENCES_GROUP) != NULL)
    return first_label (gtk_widget_get_ancestor (widget, ADW_TYPE_PREFERENCES_GROUP));
  if (GTK_IS_POPOVER_MENU (widget) && GTK_IS_MENU_BUTTON (parent))
    return parent;
  if (!GTK_IS_LIST_VIEW (widget))
    return NULL;
  if (GTK_IS_COLUMN_VIEW (parent))
    return parent;
  if (gtk_widget_get_ancestor (widget, ADW_TYPE_COMBO_ROW) != NULL)
    return first_label (gtk_widget_get_ancestor (widget, ADW_TYPE_COMBO_ROW));
  return gtk_widget_get_ancestor (widget, GTK_TYPE_DROP_DOWN);
}

static void
describe_choice (GtkWidget *drop_down)
{
  gpointer item = gtk_drop_down_get_selected_item (GTK_DROP_DOWN (drop_down));
  /* GTK 4.8 reads the button's own description, and 4.18 lends it the drop-down's. */
  GtkWidget *both[] = { drop_down, gtk_widget_get_first_child (drop_down) };

  for (guint i = 0; i < G_N_ELEMENTS (both) && both[i] != NULL; i++)
    gtk_accessible_update_property (GTK_ACCESSIBLE (both[i]), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                    GTK_IS_STRING_OBJECT (item) ? gtk_string_object_get_string (item) : "",
                                    -1);
}

/* The BUTTON that takes the focus would be "GtkToggleButton" in GTK 4.8. In 4.18 the choice would stand in
 * for the name that we gave, so it becomes the description. */
static void
mend_drop_down (GtkWidget *drop_down, GtkWidget *button)
{
  g_autoptr (GList) labels = gtk_widget_list_mnemonic_labels (drop_down);

  if (labels == NULL)
    gtk_accessible_reset_relation (GTK_ACCESSIBLE (drop_down), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  name_after (button, drop_down);
  g_signal_handlers_disconnect_by_func (drop_down, describe_choice, NULL);
  g_signal_connect (drop_down, "notify::selected-item", G_CALLBACK (describe_choice), NULL);
  describe_choice (drop_down);
}

static gboolean
is_menu_item (GtkWidget *widget)
{
  const GtkAccessibleRole role = gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget));

  return role == GTK_ACCESSIBLE_ROLE_MENU_ITEM || role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_CHECKBOX
         || role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_RADIO;
}

/* GTK 4.18 names it after a label that it hides from screen readers, which leaves no name at all. */
static void
mend_menu_item (GtkWidget *item)
{
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_label_get_text (GTK_LABEL (first_label (item))), -1);
}

static gboolean
mapped_cb (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkWidget *widget = g_value_get_object (values), *parent = gtk_widget_get_parent (widget);

  if (GTK_IS_TOGGLE_BUTTON (widget) && GTK_IS_DROP_DOWN (parent))
    mend_drop_down (parent, widget);
  else if (is_menu_item (widget) && first_label (widget) != NULL)
    mend_menu_item (widget);
  /* One with a mnemonic is named by its text and again by its label: "_Open Open". */
  else if (GTK_IS_BUTTON (widget) && gtk_button_get_use_underline (GTK_BUTTON (widget))
           && gtk_button_get_label (GTK_BUTTON (widget)) != NULL)
    gtk_accessible_reset_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
  /* A row or a cell would have no name. */
  else if (is_plain_item (widget, parent) && first_label (widget) != NULL)
    name_after (widget, first_label (widget));
  else if (list_heading (widget, parent) != NULL)
    name_after (widget, list_heading (widget, parent));
  else if (GTK_IS_STACK_SWITCHER (widget) || ADW_IS_VIEW_SWITCHER (widget))
    gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Pages"), -1);
  return TRUE;
}

void
sh_mend_accessible_names (void)
{
  gpointer widget_class = g_type_class_ref (GTK_TYPE_WIDGET);

  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, mapped_cb, widget_class,
                              g_type_class_unref);
}
