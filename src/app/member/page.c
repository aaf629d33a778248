#include "app/member/page.h"

#include "analysis/member/editing.h"
#include "app/member/figure.h"
#include "app/member/form.h"
#include "app/member/results.h"
#include "app/widgets/basics.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/templates.h"

#include <adwaita.h>
#include <glib/gi18n.h>

struct _ShMemberPage
{
  GtkBox parent_instance;

  GtkWidget *types; /* a button for each */
  GtkWidget *form_scroller, *figure_scroller, *results_scroller;
  GtkWidget *centre, *welcome, *add_button;
  GtkWidget *station_bar, *station_holder, *station_label;

  GtkWidget *form, *figure, *station_entry; /* made when the page is first shown */
  ShSession *session;
  const ShMemberType *member;
  const char *section_view; /* the session's view before the page took it over; NULL while it is hidden */
};

G_DEFINE_FINAL_TYPE (ShMemberPage, sh_member_page, GTK_TYPE_BOX)

static gboolean
has_member (ShMemberPage *self, const ShMemberType *member)
{
  return sh_document_has_member (sh_session_get_document (self->session), member);
}

/* The latest result, if it has the solved member that the page shows, and that has stations. */
static const ShResult *
result_with_stations (ShMemberPage *self)
{
  const ShResult *result = sh_session_get_result (self->session);

  return result != NULL && self->member->stations != NULL && sh_member_is_solved (result, self->member)
             ? result
             : NULL;
}

static void
update (ShMemberPage *self)
{
  const gboolean present = has_member (self, self->member);

  gtk_stack_set_visible_child_name (GTK_STACK (self->centre), present ? "figure" : "welcome");
  gtk_widget_set_visible (self->results_scroller, present);
  gtk_widget_set_visible (self->station_bar, present && self->member->stations != NULL);
  gtk_widget_set_sensitive (self->station_bar, result_with_stations (self) != NULL);
}

static void
show_station (ShMemberPage *self, double x, const char *remark)
{
  sh_member_figure_set_station (SH_MEMBER_FIGURE (self->figure), x);
  sh_number_entry_set_value (SH_NUMBER_ENTRY (self->station_entry), x);
  sh_label_update (
      self->station_label,
      remark != NULL
          ? remark
          : _ ("Drag supports and loads. Click a diagram to send the forces there to the Section page."));
}

static void
pick_station (ShMemberPage *self, double x)
{
  const ShResult *result = result_with_stations (self);
  g_autoptr (ShDocument) document = sh_document_copy (sh_session_get_committed (self->session));
  g_autoptr (GError) error = NULL;
  g_autofree char *title = NULL;
  g_autofree char *remark = NULL;
  const int load =
      result != NULL && !isnan (x) ? sh_member_send_station (result, self->member, x, document, &error) : -1;

  if (load < 0)
    {
      show_station (self, x, error != NULL ? error->message : NULL);
      return;
    }
  title = sh_document_load_title (document, load);
  remark = g_strdup_printf (_ ("The forces there were copied to the load case “%s”."), title);
  sh_session_commit (self->session, document);
  sh_session_set_load (self->session, load);
  show_station (self, x, remark);
}

static void
figure_picked_cb (ShMemberPage *self)
{
  pick_station (self, sh_member_figure_get_station (SH_MEMBER_FIGURE (self->figure)));
}

static void
station_typed_cb (ShMemberPage *self)
{
  pick_station (self, sh_number_entry_get_value (SH_NUMBER_ENTRY (self->station_entry)));
}

static void
critical_cb (ShMemberPage *self)
{
  if (result_with_stations (self) != NULL)
    pick_station (self, self->member->stations->critical (result_with_stations (self)));
}

static void
add_cb (ShMemberPage *self)
{
  g_autoptr (ShDocument) document = sh_document_copy (sh_session_get_committed (self->session));

  if (has_member (self, self->member))
    return;
  sh_member_add (document, self->member, NULL, 0, sh_session_get_result (self->session));
  sh_session_commit (self->session, document);
}

static GtkToggleButton *
button_of (ShMemberPage *self, const ShMemberType *member)
{
  GtkWidget *button = gtk_widget_get_first_child (self->types);

  for (int i = 0; i < sh_member_type_index (member); i++)
    button = gtk_widget_get_next_sibling (button);
  return GTK_TOGGLE_BUTTON (button);
}

/* Exporting or copying the view then gives the picture that is in sight. */
static void
take_over_view (ShMemberPage *self)
{
  if (self->section_view != NULL)
    sh_session_set_view (self->session, self->member->id);
}

static void
show_member (ShMemberPage *self, const ShMemberType *member)
{
  self->member = member;
  adw_status_page_set_title (ADW_STATUS_PAGE (self->welcome), _ (member->absence));
  adw_status_page_set_description (ADW_STATUS_PAGE (self->welcome), _ (member->purpose));
  gtk_button_set_label (GTK_BUTTON (self->add_button), _ (member->addition));
  sh_member_form_set_member (SH_MEMBER_FORM (self->form), member);
  sh_member_figure_set_member (SH_MEMBER_FIGURE (self->figure), member);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->results_scroller),
                                 sh_member_results_new (self->session, member));
  show_station (self, NAN, NULL);
  take_over_view (self);
  update (self);
}

static void
toggled_cb (ShMemberPage *self, GtkToggleButton *button)
{
  for (const ShMemberType *const *type = sh_member_types; self->form != NULL && *type != NULL; type++)
    if (button == button_of (self, *type) && gtk_toggle_button_get_active (button))
      show_member (self, *type);
}

/* Another document opens on a member that it has. */
static void
replaced_cb (ShMemberPage *self)
{
  for (const ShMemberType *const *type = sh_member_types; *type != NULL && !has_member (self, self->member);
       type++)
    if (has_member (self, *type))
      gtk_toggle_button_set_active (button_of (self, *type), TRUE);
  show_station (self, NAN, NULL);
}

static void
build (ShMemberPage *self)
{
  self->form = sh_member_form_new (self->session);
  self->figure = sh_member_figure_new (self->session);
  self->station_entry = sh_number_entry_new (SH_DIM_LENGTH, _ ("Station"));
  sh_number_entry_set_optional (SH_NUMBER_ENTRY (self->station_entry), TRUE);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->form_scroller), self->form);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->figure_scroller), self->figure);
  adw_bin_set_child (ADW_BIN (self->station_holder), self->station_entry);
  g_signal_connect_swapped (self->figure, "picked", G_CALLBACK (figure_picked_cb), self);
  g_signal_connect_swapped (self->station_entry, "committed", G_CALLBACK (station_typed_cb), self);
  sh_session_watch (self->session, "result-changed", G_CALLBACK (update), self);
  sh_session_watch (self->session, "replaced", G_CALLBACK (replaced_cb), self);
  show_member (self, sh_member_types[0]);
  replaced_cb (self);
}

static void
sh_member_page_map (GtkWidget *widget)
{
  ShMemberPage *self = SH_MEMBER_PAGE (widget);

  if (self->form == NULL)
    build (self);
  self->section_view = sh_session_get_view (self->session);
  take_over_view (self);
  GTK_WIDGET_CLASS (sh_member_page_parent_class)->map (widget);
}

static void
sh_member_page_unmap (GtkWidget *widget)
{
  ShMemberPage *self = SH_MEMBER_PAGE (widget);
  const char *view = g_steal_pointer (&self->section_view);

  GTK_WIDGET_CLASS (sh_member_page_parent_class)->unmap (widget);
  if (sh_session_find_view (self->session) == sh_view_find (self->member->id))
    sh_session_set_view (self->session, view);
}

static void
sh_member_page_finalize (GObject *object)
{
  g_object_unref (SH_MEMBER_PAGE (object)->session);
  G_OBJECT_CLASS (sh_member_page_parent_class)->finalize (object);
}

static void
sh_member_page_class_init (ShMemberPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sh_member_page_finalize;
  widget_class->map = sh_member_page_map;
  widget_class->unmap = sh_member_page_unmap;
  sh_class_set_template (klass, "member/page.ui");
  SH_BIND_CHILDREN (klass, ShMemberPage, types, form_scroller, figure_scroller, results_scroller, centre);
  SH_BIND_CHILDREN (klass, ShMemberPage, welcome, add_button, station_bar, station_holder, station_label);
  SH_BIND_CALLBACKS (klass, add_cb, critical_cb);
}

static void
sh_member_page_init (ShMemberPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
sh_member_page_new (ShSession *session)
{
  ShMemberPage *self = g_object_new (SH_TYPE_MEMBER_PAGE, NULL);

  self->session = g_object_ref (session);
  self->member = sh_member_types[0];
  for (const ShMemberType *const *type = sh_member_types; *type != NULL; type++)
    {
      GtkWidget *button =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label",
                        _ (sh_member_slot (sh_session_get_document (session), *type).field->title), "group",
                        gtk_widget_get_first_child (self->types), "active", *type == self->member, NULL);

      gtk_box_append (GTK_BOX (self->types), button);
      g_signal_connect_swapped (button, "toggled", G_CALLBACK (toggled_cb), self);
    }
  return GTK_WIDGET (self);
}
