/* What the window tells the user: the hint, the values under the pointer, faults, toasts and errors. */
#include "app/window/window-private.h"

#include "app/canvas/canvas-private.h"
#include "app/widgets/basics.h"

#include <glib/gi18n.h>

#define TOAST_SLIDE (500 * G_TIME_SPAN_MILLISECOND)

/* How long a picture may lag behind the document before it is marked. */
#define STALE_MS 400

char *
sh_window_probe (ShWindow *self)
{
  const ShCanvasPane *pane = sh_canvas_get_pane (self->canvas);

  if (!pane->has_pointer || pane->result == NULL || self->canvas->is_stale)
    return NULL;
  return sh_view_probe (pane->view, pane->result, pane->options, &pane->viewport, self->canvas->pointer);
}

static void
show_probe (ShWindow *self)
{
  const ShCanvasPane *pane = sh_canvas_get_pane (self->canvas);
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autofree char *values = self->canvas->drag == SH_DRAG_NONE ? sh_window_probe (self) : NULL;

  if (values != NULL)
    g_string_append_printf (markup, "%s\u2003\u2003", g_strdelimit (values, "\n", ' '));
  if (pane->has_pointer && pane->view->kind == SH_VIEW_PLAN)
    {
      const ShPoint p = sh_viewport_to_point (&pane->viewport, self->canvas->pointer);
      g_autofree char *y = sh_units_format (&pane->options->units, SH_DIM_LENGTH, p.y);
      g_autofree char *z = sh_units_format (&pane->options->units, SH_DIM_LENGTH, p.z);

      g_string_append_printf (markup, "<span alpha='65%%'><i>y</i> = %s\u2003<i>z</i> = %s</span>", y, z);
    }
  sh_label_update (self->probe_label, markup->str);
}

/* A changed label lays the whole window out, so during an edit it keeps the pace of the other numbers. */
static void
follow_pointer (ShWindow *self)
{
  if (!sh_session_is_previewing (self->session))
    show_probe (self);
}

static void
show_notice (ShWindow *self, const char *text, gboolean is_fault)
{
  sh_label_update (self->notice, text);
  gtk_widget_set_visible (self->notice, text != NULL);
  sh_set_css_class (self->notice, "fault", is_fault);
  sh_set_css_class (self->places[SH_PLACE_RIGHT], "stale", text != NULL);
  sh_canvas_set_stale (self->canvas, text != NULL);
}

static void
lagged_cb (gpointer data)
{
  ShWindow *self = data;

  self->stale_timeout = 0;
  show_notice (self, _ ("Analysing…"), FALSE);
}

static void
result_changed_cb (ShWindow *self)
{
  const GError *fault = sh_session_get_fault (self->session, NULL);
  const ShResult *result = sh_session_get_result (self->session);
  const gboolean solved = result != NULL && result->elastic != NULL;
  const ShDocument *document = sh_session_get_document (self->session);
  const gboolean fresh = document->parts->len == 0 || (solved && result->document == document);

  /* Any new solution shows that pictures are coming. */
  if (fault != NULL || fresh || (solved && result->serial != self->shown_serial)
      || gtk_widget_has_css_class (self->notice, "fault"))
    {
      g_clear_handle_id (&self->stale_timeout, g_source_remove);
      show_notice (self, fault != NULL ? fault->message : NULL, fault != NULL);
    }
  if (fault == NULL && !fresh && self->stale_timeout == 0)
    self->stale_timeout = g_timeout_add_once (STALE_MS, lagged_cb, self);
  self->shown_serial = result != NULL ? result->serial : 0;
}

void
sh_window_init_status (ShWindow *self)
{
  g_signal_connect_swapped (self->session, "result-changed", G_CALLBACK (result_changed_cb), self);
  g_signal_connect_swapped (self->session, "numbers-changed", G_CALLBACK (show_probe), self);
  g_signal_connect_swapped (self->session, "options-changed", G_CALLBACK (show_probe), self);
  g_signal_connect_object (self->canvas, "pointer-moved", G_CALLBACK (follow_pointer), self,
                           G_CONNECT_SWAPPED);
}

void
sh_window_set_hint (ShWindow *self, const char *hint)
{
  sh_label_update (self->hint_label, hint);
}

static void
toast_dismissed_cb (ShWindow *self, AdwToast *toast)
{
  if (self->toast == toast)
    g_clear_weak_pointer (&self->toast);
}

static void
show_toast (ShWindow *self, const char *text, guint seconds)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast;

  /* libadwaita 1.2 crashes if a toast has faded out before it has finished sliding in. */
  if (self->toast != NULL && g_get_monotonic_time () - self->toast_time < TOAST_SLIDE)
    {
      adw_toast_set_title (self->toast, markup);
      return;
    }
  self->toast_time = g_get_monotonic_time ();
  toast = adw_toast_new (markup);
  adw_toast_set_timeout (toast, seconds);
  /* The newest news shows at once. */
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (toast_dismissed_cb), self, G_CONNECT_SWAPPED);
  g_set_weak_pointer (&self->toast, toast);
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (self->toasts), toast);
}

void
sh_window_toast (ShWindow *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  show_toast (self, text, 3 + g_utf8_strlen (text, -1) / 25);
}

void
sh_window_toast_briefly (ShWindow *self, const char *text)
{
  show_toast (self, text, 2);
}

void
sh_window_show_error (ShWindow *self, const char *heading, const GError *error)
{
  GtkWidget *dialog;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  dialog = adw_message_dialog_new (GTK_WINDOW (self), heading, error->message);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}
