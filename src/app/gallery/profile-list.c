#include "app/gallery/profile-list.h"

#include "app/widgets/forms.h"
#include "app/widgets/settings.h"
#include "app/widgets/templates.h"
#include "app/widgets/text-table.h"

#include <glib/gi18n.h>

/* The columns after the name, by which the list can also be sorted. */
static const struct
{
  const char *heading, *order;
  ShDimension dimension;
  gsize offset;
} figures[] = {
  { N_ ("Mass"), N_ ("By mass"), SH_DIM_MASS_PER_LENGTH, offsetof (ShProfileProperties, mass) },
  { "A", NULL, SH_DIM_AREA, offsetof (ShProfileProperties, A) },
  { "Iy", N_ ("By stiffness Iy"), SH_DIM_LENGTH4, offsetof (ShProfileProperties, Iy) },
  { "Iz", N_ ("By stiffness Iz"), SH_DIM_LENGTH4, offsetof (ShProfileProperties, Iz) },
};

struct _ShProfileList
{
  GtkBox parent_instance;

  GtkWidget *family, *order, *table, *pages, *nothing;
  ShUnits units;
  char *text;
  GPtrArray *profiles;
};

G_DEFINE_FINAL_TYPE (ShProfileList, sh_profile_list, GTK_TYPE_BOX)

static double
figure_of (const ShProfile *profile, int figure)
{
  const ShProfileProperties properties = sh_profile_properties (profile);

  return G_STRUCT_MEMBER (double, &properties, figures[figure].offset);
}

static int
compare_figures (gconstpointer a, gconstpointer b, gpointer figure)
{
  const double first = figure_of (*(ShProfile *const *) a, GPOINTER_TO_INT (figure));
  const double second = figure_of (*(ShProfile *const *) b, GPOINTER_TO_INT (figure));

  return (first > second) - (first < second);
}

static char *
cell_text (guint row, int column, gpointer data)
{
  const ShProfileList *self = data;
  const ShProfile *profile = self->profiles->pdata[row];

  if (column == 0)
    return g_strdup (profile->name);
  return sh_units_format_number (&self->units, figures[column - 1].dimension,
                                 figure_of (profile, column - 1));
}

static void
explain_nothing (ShProfileList *self)
{
  g_autoptr (GError) error = NULL;

  sh_catalogue_find (self->text, &error);
  gtk_label_set_text (GTK_LABEL (self->nothing),
                      error != NULL ? error->message : _ ("That profile is in another family."));
}

static void
refill (ShProfileList *self)
{
  const guint family = sh_drop_down_selected (self->family);
  guint order = sh_drop_down_selected (self->order);
  g_autoptr (GPtrArray) found = NULL;

  if (self->text == NULL)
    return;
  found = sh_catalogue_search (self->text);
  sh_text_table_set_rows (self->table, 0);
  g_ptr_array_set_size (self->profiles, 0);
  for (guint i = 0; i < found->len; i++)
    if (family == 0 || ((const ShProfile *) found->pdata[i])->family == sh_catalogue_family (family - 1))
      g_ptr_array_add (self->profiles, found->pdata[i]);
  for (guint i = 0; i < G_N_ELEMENTS (figures) && order > 0; i++)
    if (figures[i].order != NULL && --order == 0)
      g_ptr_array_sort_with_data (self->profiles, compare_figures, GUINT_TO_POINTER (i));
  sh_text_table_set_rows (self->table, self->profiles->len);
  if (self->profiles->len == 0)
    explain_nothing (self);
  gtk_stack_set_visible_child_name (GTK_STACK (self->pages), self->profiles->len > 0 ? "table" : "nothing");
  g_signal_emit_by_name (self, "changed");
}

guint
sh_profile_list_search (ShProfileList *self, const char *text)
{
  g_free (self->text);
  self->text = g_strdup (text);
  refill (self);
  return self->profiles->len;
}

const ShProfile *
sh_profile_list_get_selected (ShProfileList *self)
{
  const guint row = gtk_single_selection_get_selected (
      GTK_SINGLE_SELECTION (gtk_column_view_get_model (GTK_COLUMN_VIEW (self->table))));

  return row < self->profiles->len ? self->profiles->pdata[row] : NULL;
}

void
sh_profile_list_focus (ShProfileList *self)
{
  gtk_widget_child_focus (self->table, GTK_DIR_TAB_FORWARD);
}

static void
selected_cb (ShProfileList *self)
{
  g_signal_emit_by_name (self, "changed");
}

static void
activated_cb (ShProfileList *self)
{
  g_signal_emit_by_name (self, "activated");
}

static void
sh_profile_list_finalize (GObject *object)
{
  g_free (SH_PROFILE_LIST (object)->text);
  g_ptr_array_unref (SH_PROFILE_LIST (object)->profiles);
  G_OBJECT_CLASS (sh_profile_list_parent_class)->finalize (object);
}

static void
sh_profile_list_class_init (ShProfileListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sh_profile_list_finalize;
  g_signal_new ("changed", SH_TYPE_PROFILE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("activated", SH_TYPE_PROFILE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  sh_class_set_template (klass, "gallery/profile-list.ui");
  SH_BIND_CHILDREN (klass, ShProfileList, family, order, table, pages, nothing);
  SH_BIND_CALLBACKS (klass, refill, activated_cb);
}

static void
sh_profile_list_init (ShProfileList *self)
{
  GPtrArray *families = g_ptr_array_new_with_free_func (g_free),
            *orders = g_ptr_array_new_with_free_func (g_free);

  gtk_widget_init_template (GTK_WIDGET (self));
  self->units = sh_settings_get_units ();
  self->profiles = g_ptr_array_new ();
  g_ptr_array_add (families, g_strdup (_ ("All families")));
  for (guint i = 0; i < sh_catalogue_n_families (); i++)
    g_ptr_array_add (families, sh_family_describe (sh_catalogue_family (i)));
  g_ptr_array_add (orders, g_strdup (_ ("By name")));
  sh_text_table_add_column (self->table, _ ("Name"), FALSE, cell_text, self);
  for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
    {
      g_autofree char *title = g_strdup_printf ("%s [%s]", _ (figures[i].heading),
                                                sh_units_symbol (&self->units, figures[i].dimension));

      sh_text_table_add_column (self->table, title, TRUE, cell_text, self);
      if (figures[i].order != NULL)
        g_ptr_array_add (orders, g_strdup (_ (figures[i].order)));
    }
  sh_drop_down_fill (self->family, families, 0);
  sh_drop_down_fill (self->order, orders, 0);
  sh_text_table_set_rows (self->table, 0);
  g_signal_connect_object (gtk_column_view_get_model (GTK_COLUMN_VIEW (self->table)), "selection-changed",
                           G_CALLBACK (selected_cb), self, G_CONNECT_SWAPPED);
}
