#include "app/member/form.h"

#include "app/controls.h"
#include "app/member/cards.h"
#include "app/number-entry.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _ShMemberForm
{
  GtkBox parent_instance;

  ShSession *session;
  ShMemberKind member;
  GPtrArray *cards;    /* those that the controls were built for */
  GPtrArray *controls; /* each with its "name", and with the "field", "card" or "addition" that it serves */
  gboolean is_updating;
  guint rebuild_source;
};

G_DEFINE_FINAL_TYPE (ShMemberForm, sh_member_form, GTK_TYPE_BOX)

static double
value_of (GtkWidget *control, const ShFormField *field)
{
  if (field->kind == SH_FIELD_CHOICE)
    return gtk_drop_down_get_selected (GTK_DROP_DOWN (control));
  if (field->kind == SH_FIELD_SWITCH)
    return gtk_check_button_get_active (GTK_CHECK_BUTTON (control));
  return sh_number_entry_get_value (SH_NUMBER_ENTRY (control));
}

static void
show_value (GtkWidget *control, const ShFormField *field, double value)
{
  if (field->kind == SH_FIELD_CHOICE)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (control), isnan (value) ? 0 : (guint) value);
  else if (field->kind == SH_FIELD_SWITCH)
    gtk_check_button_set_active (GTK_CHECK_BUTTON (control), value > 0);
  else
    sh_number_entry_set_value (SH_NUMBER_ENTRY (control), value);
}

/* Serves every control's signal, whatever its other arguments. */
static void
control_used_cb (GtkWidget *control)
{
  ShMemberForm *self = SH_MEMBER_FORM (gtk_widget_get_ancestor (control, SH_TYPE_MEMBER_FORM));
  const ShFormField *field = g_object_get_data (G_OBJECT (control), "field");
  const ShAddition *addition = g_object_get_data (G_OBJECT (control), "addition");
  g_autoptr (ShDocument) document = NULL;

  if (self == NULL || self->session == NULL || self->is_updating)
    return;
  document = sh_document_copy (sh_session_get_committed (self->session));
  if (field != NULL)
    sh_form_field_set (field, document, value_of (control, field));
  else if (addition == NULL)
    sh_item_remove (document, ((const ShCard *) g_object_get_data (G_OBJECT (control), "card"))->item);
  else if (sh_item_find (document, sh_item_of_member (self->member)) != NULL)
    sh_item_add (document, addition->kind, addition->distributed, sh_session_get_result (self->session));
  sh_session_commit (self->session, document);
}

/* Takes NAME. */
static GtkWidget *
adopt (ShMemberForm *self, GtkWidget *control, char *name, const char *signal, const char *key,
       gconstpointer served)
{
  g_object_set_data (G_OBJECT (control), key, (gpointer) served);
  g_object_set_data_full (G_OBJECT (control), "name", name, g_free);
  g_signal_connect (control, signal, G_CALLBACK (control_used_cb), NULL);
  sh_set_accessible_name (control, name);
  g_ptr_array_add (self->controls, control);
  return control;
}

static GtkWidget *
choice_new (const ShFormField *field)
{
  GtkWidget *drop_down = gtk_drop_down_new (NULL, NULL);
  GPtrArray *choices = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; field->choice (i) != NULL; i++)
    g_ptr_array_add (choices, g_strdup (field->choice (i)));
  sh_drop_down_fill (drop_down, choices, 0);
  return drop_down;
}

static GtkWidget *
control_new (ShMemberForm *self, const ShCard *card, const ShFormField *field)
{
  /* Translators: an item and one of its fields, as in "Torque 1: Position". */
  char *name = g_strdup_printf (C_ ("item and field", "%s: %s"), card->title, _ (field->name));
  GtkWidget *entry;

  if (field->kind == SH_FIELD_CHOICE)
    return adopt (self, choice_new (field), name, "notify::selected", "field", field);
  if (field->kind == SH_FIELD_SWITCH)
    return adopt (self, gtk_check_button_new_with_label (_ (field->name)), name, "toggled", "field", field);
  entry = sh_number_entry_new (field->dimension, name);
  gtk_editable_set_width_chars (GTK_EDITABLE (entry), 3);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (entry), 3);
  sh_number_entry_set_optional (SH_NUMBER_ENTRY (entry), field->kind == SH_FIELD_OPTIONAL);
  if (field->kind == SH_FIELD_POSITIVE)
    sh_number_entry_set_range (SH_NUMBER_ENTRY (entry), G_MINDOUBLE, G_MAXDOUBLE);
  return adopt (self, entry, name, "committed", "field", field);
}

/* A field with a symbol takes half a row; one that shows its name takes the whole. */
static GtkWidget *
field_new (ShMemberForm *self, const ShCard *card, const ShFormField *field)
{
  GtkWidget *control = control_new (self, card, field), *box, *label;

  gtk_widget_set_hexpand (control, field->symbol != NULL);
  if (field->kind == SH_FIELD_SWITCH)
    return control;
  box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "use-markup", field->symbol != NULL, "label",
                        field->symbol != NULL ? field->symbol : _ (field->name), "wrap",
                        field->symbol == NULL, "hexpand", field->symbol == NULL, "width-request", 19, NULL);
  if (field->symbol == NULL)
    g_object_set (control, "width-request", 160, "hexpand", FALSE, NULL);
  else
    gtk_widget_set_tooltip_text (box, _ (field->name));
  gtk_box_append (GTK_BOX (box), label);
  gtk_box_append (GTK_BOX (box), control);
  return box;
}

static GtkWidget *
heading_new (ShMemberForm *self, const ShCard *card)
{
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *title =
      g_object_new (GTK_TYPE_LABEL, "label", card->title, "xalign", 0.0, "hexpand", TRUE, NULL);

  gtk_widget_add_css_class (title, "heading");
  gtk_box_append (GTK_BOX (heading), title);
  if (card->removable)
    {
      /* Translators: as in "Remove Torque 1". */
      char *name = g_strdup_printf (_ ("Remove %s"), card->title);

      gtk_box_append (GTK_BOX (heading), adopt (self, sh_icon_button_new ("user-trash-symbolic", name, NULL),
                                                name, "clicked", "card", card));
    }
  return heading;
}

static GtkWidget *
card_new (ShMemberForm *self, const ShCard *card)
{
  GtkWidget *grid =
      g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 8, "row-spacing", 3, NULL);
  int cell = 2;

  gtk_widget_add_css_class (grid, "card");
  gtk_grid_attach (GTK_GRID (grid), heading_new (self, card), 0, 0, 2, 1);
  for (guint i = 0; i < card->fields->len; i++)
    {
      const ShFormField *field = &g_array_index (card->fields, ShFormField, i);
      const int width = field->symbol != NULL ? 1 : 2;

      gtk_grid_attach (GTK_GRID (grid), field_new (self, card, field), cell % 2, cell / 2, width, 1);
      cell += width;
    }
  return grid;
}

static GtkWidget *
buttons_new (ShMemberForm *self, const ShCard *card)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, "homogeneous", TRUE, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (card->additions) && card->additions[i].label != NULL; i++)
    {
      const char *label = _ (card->additions[i].label);
      GtkWidget *button = gtk_button_new_with_label (label);

      g_object_set (gtk_button_get_child (GTK_BUTTON (button)), "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER,
                    NULL);
      gtk_box_append (GTK_BOX (box),
                      adopt (self, button, g_strdup (label), "clicked", "addition", &card->additions[i]));
    }
  return box;
}

static void
show_values (ShMemberForm *self)
{
  self->is_updating = TRUE;
  for (guint i = 0; i < self->controls->len; i++)
    {
      const ShFormField *field = g_object_get_data (self->controls->pdata[i], "field");

      if (field != NULL)
        show_value (self->controls->pdata[i], field,
                    sh_form_field_get (field, sh_session_get_document (self->session)));
    }
  self->is_updating = FALSE;
}

static char *
dup_focused_name (ShMemberForm *self)
{
  for (guint i = 0; i < self->controls->len; i++)
    if (gtk_widget_get_state_flags (self->controls->pdata[i]) & GTK_STATE_FLAG_FOCUS_WITHIN)
      return g_strdup (g_object_get_data (self->controls->pdata[i], "name"));
  return NULL;
}

static void
rebuild (gpointer data)
{
  ShMemberForm *self = data;
  g_autofree char *focused = dup_focused_name (self);

  self->rebuild_source = 0;
  self->is_updating = TRUE;
  if (focused != NULL)
    gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
  g_ptr_array_set_size (self->controls, 0);
  sh_box_clear (GTK_WIDGET (self));
  g_ptr_array_unref (self->cards);
  self->cards = sh_member_cards (sh_session_get_document (self->session), self->member);
  for (guint i = 0; i < self->cards->len; i++)
    {
      const ShCard *card = self->cards->pdata[i];

      gtk_box_append (GTK_BOX (self), card->title != NULL ? card_new (self, card) : buttons_new (self, card));
    }
  show_values (self);
  for (guint i = 0; focused != NULL && i < self->controls->len; i++)
    if (g_str_equal (focused, g_object_get_data (self->controls->pdata[i], "name")))
      gtk_widget_grab_focus (self->controls->pdata[i]);
}

/* A control may be what changed the document, so it is not destroyed until its signal is over. */
static void
follow_document (ShMemberForm *self)
{
  g_autoptr (GPtrArray) cards = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || self->rebuild_source != 0)
    return;
  cards = sh_member_cards (sh_session_get_document (self->session), self->member);
  if (sh_cards_alike (cards, self->cards))
    show_values (self);
  else
    self->rebuild_source = g_idle_add_once (rebuild, self);
}

static void
sh_member_form_dispose (GObject *object)
{
  ShMemberForm *self = SH_MEMBER_FORM (object);

  g_clear_handle_id (&self->rebuild_source, g_source_remove);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (sh_member_form_parent_class)->dispose (object);
  g_clear_pointer (&self->controls, g_ptr_array_unref);
  g_clear_pointer (&self->cards, g_ptr_array_unref);
}

static void
sh_member_form_class_init (ShMemberFormClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sh_member_form_dispose;
}

static void
sh_member_form_init (ShMemberForm *self)
{
  self->cards = g_ptr_array_new ();
  self->controls = g_ptr_array_new ();
  gtk_widget_add_css_class (GTK_WIDGET (self), "member-form");
  g_signal_connect (self, "map", G_CALLBACK (follow_document), NULL);
}

GtkWidget *
sh_member_form_new (ShSession *session)
{
  ShMemberForm *self =
      g_object_new (SH_TYPE_MEMBER_FORM, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);

  self->session = g_object_ref (session);
  g_signal_connect_object (session, "document-changed", G_CALLBACK (follow_document), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

void
sh_member_form_set_member (ShMemberForm *self, ShMemberKind member)
{
  self->member = member;
  follow_document (self);
}
