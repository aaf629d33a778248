/* A lesson's caption and its thing to try, across the top of the window. */
#include "app/classroom/classroom-private.h"
#include "app/classroom/lessons.h"
#include "app/widgets/basics.h"

#include <glib/gi18n.h>

typedef struct
{
  ShSession *session;
  GtkWidget *bar, *title, *caption, *task;
} Bar;

static void
update (Bar *self)
{
  const ShDocument *document = sh_session_get_committed (self->session);
  const char *task = sh_lesson_text (document->lesson.try_this);
  g_autofree char *markup = NULL;

  gtk_widget_set_visible (self->bar, document->lesson.caption != NULL);
  if (document->lesson.caption == NULL)
    return;
  markup = g_markup_printf_escaped ("<b>%s</b> %s", _ ("Try:"), task);
  sh_label_update (self->title, sh_lesson_text (document->title));
  sh_label_update (self->caption, sh_lesson_text (document->lesson.caption));
  sh_label_update (self->task, markup);
  gtk_widget_set_visible (self->task, *task != '\0');
}

static GtkWidget *
add_line (GtkWidget *box, const char *style, int lines)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                    "ellipsize", PANGO_ELLIPSIZE_END, "lines", lines, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (box), label);
  return label;
}

static void
add_button (Bar *self, const char *icon, const char *label, const char *action)
{
  GtkWidget *button = sh_icon_button_new (icon, label, action);

  g_object_set (button, "valign", GTK_ALIGN_CENTER, "focus-on-click", FALSE, NULL);
  gtk_box_append (GTK_BOX (self->bar), button);
}

void
sh_lesson_bar_attach (ShWindow *window)
{
  Bar *self = g_new0 (Bar, 1);
  GtkWidget *text =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

  self->session = window->session;
  self->bar = g_object_new (GTK_TYPE_BOX, "visible", FALSE, NULL);
  self->title = add_line (text, "lesson-title", 1);
  self->caption = add_line (text, "lesson-caption", 4);
  self->task = add_line (text, "lesson-task", 2);
  gtk_label_set_use_markup (GTK_LABEL (self->task), TRUE);
  gtk_box_append (GTK_BOX (self->bar), text);
  add_button (self, "go-previous-symbolic", _ ("Previous lesson"), "win.previous-lesson");
  add_button (self, "go-next-symbolic", _ ("Next lesson"), "win.next-lesson");
  gtk_widget_add_css_class (self->bar, "lesson-bar");
  gtk_widget_insert_after (self->bar, gtk_widget_get_parent (window->header), window->header);
  g_object_bind_property (window->header, "visible", self->title, "visible",
                          G_BINDING_SYNC_CREATE | G_BINDING_INVERT_BOOLEAN);
  g_object_set_data_full (G_OBJECT (window), "lesson-bar", self, g_free);
  g_signal_connect_swapped (window->session, "document-changed", G_CALLBACK (update), self);
}
