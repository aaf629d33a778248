#include "app/member/page.h"

#include "analysis/member/station.h"
#include "app/member/figure.h"
#include "app/member/form.h"
#include "app/member/results.h"
#include "app/number-entry.h"
#include "app/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

struct _ShMemberPage
{
  GtkBox parent_instance;

  GtkWidget *shaft_button, *beam_button, *spring_button;
  GtkWidget *form_scroller, *figure_scroller, *results_scroller;
  GtkWidget *centre, *welcome, *add_button;
  GtkWidget *station_bar, *station_holder, *station_label;

  GtkWidget *form, *figure, *station_entry; /* made when the page is first shown */
  ShSession *session;
  ShMemberKind member;
  const char *section_view; /* the session's view before the page took it over; NULL while it is hidden */
};

G_DEFINE_FINAL_TYPE (ShMemberPage, sh_member_page, GTK_TYPE_BOX)

/* clang-format off */
static const struct
{
  const char *title, *description, *action;
} welcomes[] = {
  { N_("No Shaft"), N_("Twist a stepped bar that is fixed at one end or both."), N_("Add Shaft") },
  { N_("No Beam"), N_("Bend a bar of this section on any supports, in both planes at once."), N_("Add Beam") },
  { N_("No Spring"), N_("Find the stress and extension of a helical spring of the section’s material."), N_("Add Spring") },
};
/* clang-format on */

static gboolean
has_member (ShMemberPage *self, ShMemberKind member)
{
  return sh_item_find (sh_session_get_document (self->session), sh_item_of_member (member)) != NULL;
}

/* The latest result, if it has the solved shaft or beam that the page shows. */
static const ShResult *
result_with_stations (ShMemberPage *self)
{
  const ShResult *result = sh_session_get_result (self->session);

  if (result == NULL || result->members == NULL)
    return NULL;
  if (self->member == SH_MEMBER_SHAFT)
    return result->members->shaft != NULL ? result : NULL;
  return self->member == SH_MEMBER_BEAM && result->members->beam != NULL ? result : NULL;
}

static void
update (ShMemberPage *self)
{
  const gboolean present = has_member (self, self->member);

  gtk_stack_set_visible_child_name (GTK_STACK (self->centre), present ? "figure" : "welcome");
  gtk_widget_set_visible (self->results_scroller, present);
  gtk_widget_set_visible (self->station_bar, present && self->member != SH_MEMBER_SPRING);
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
      result != NULL && !isnan (x) ? sh_members_send_station (result, self->member, x, document, &error) : -1;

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
    pick_station (self, sh_members_critical_station (result_with_stations (self), self->member));
}

static void
add_cb (ShMemberPage *self)
{
  g_autoptr (ShDocument) document = sh_document_copy (sh_session_get_committed (self->session));

  if (has_member (self, self->member))
    return;
  sh_item_add (document, sh_item_of_member (self->member).kind, FALSE, sh_session_get_result (self->session));
  sh_session_commit (self->session, document);
}

static GtkToggleButton *
button_of (ShMemberPage *self, ShMemberKind member)
{
  GtkWidget *const buttons[] = { self->shaft_button, self->beam_button, self->spring_button };

  return GTK_TOGGLE_BUTTON (buttons[member]);
}

/* Exporting or copying the view then gives the picture that is in sight. */
static void
take_over_view (ShMemberPage *self)
{
  if (self->section_view != NULL)
    sh_session_set_view (self->session, sh_member_id (self->member));
}

static void
show_member (ShMemberPage *self, ShMemberKind member)
{
  self->member = member;
  adw_status_page_set_title (ADW_STATUS_PAGE (self->welcome), _ (welcomes[member].title));
  adw_status_page_set_description (ADW_STATUS_PAGE (self->welcome), _ (welcomes[member].description));
  gtk_button_set_label (GTK_BUTTON (self->add_button), _ (welcomes[member].action));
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
  for (ShMemberKind member = 0; self->form != NULL && member < SH_N_MEMBER_KINDS; member++)
    if (button == button_of (self, member) && gtk_toggle_button_get_active (button))
      show_member (self, member);
}

/* Another document opens on a member that it has. */
static void
replaced_cb (ShMemberPage *self)
{
  for (ShMemberKind member = 0; member < SH_N_MEMBER_KINDS && !has_member (self, self->member); member++)
    if (has_member (self, member))
      gtk_toggle_button_set_active (button_of (self, member), TRUE);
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
  g_signal_connect_object (self->session, "result-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->session, "replaced", G_CALLBACK (replaced_cb), self, G_CONNECT_SWAPPED);
  show_member (self, SH_MEMBER_SHAFT);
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
  if (g_str_equal (sh_session_get_view (self->session), sh_member_id (self->member)))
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
  gtk_widget_class_set_template_from_resource (widget_class, "/app/sandhill/Sandhill/member/page.ui");
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, shaft_button);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, beam_button);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, spring_button);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, form_scroller);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, figure_scroller);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, results_scroller);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, centre);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, welcome);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, add_button);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, station_bar);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, station_holder);
  gtk_widget_class_bind_template_child (widget_class, ShMemberPage, station_label);
  gtk_widget_class_bind_template_callback (widget_class, toggled_cb);
  gtk_widget_class_bind_template_callback (widget_class, add_cb);
  gtk_widget_class_bind_template_callback (widget_class, critical_cb);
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
  return GTK_WIDGET (self);
}
