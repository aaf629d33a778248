/* Saves what the window shows, with a caption, among the user's own lessons. */
#include "app/canvas/canvas-private.h"
#include "app/classroom/classroom-private.h"
#include "app/classroom/lessons.h"
#include "app/session/document-files.h"
#include "app/widgets/job.h"
#include "app/widgets/resources.h"

#include <glib/gi18n.h>

static GtkEditable *
field (GtkBuilder *form, const char *id)
{
  return GTK_EDITABLE (gtk_builder_get_object (form, id));
}

static GtkTextBuffer *
caption_buffer (GtkBuilder *form)
{
  return GTK_TEXT_BUFFER (gtk_builder_get_object (form, "caption"));
}

static char *
dup_text (gpointer source)
{
  char *text;

  g_object_get (source, "text", &text, NULL);
  return g_strstrip (text);
}

static void
take_string (char **place, char *text)
{
  g_free (*place);
  *place = text;
}

/* The pinned section may use materials that the document has since lost or changed. */
static int
adopt_material (ShDocument *document, const ShDocument *source, int index)
{
  const ShMaterial *material = sh_document_material (source, index);

  for (guint i = 0; i < document->materials->len; i++)
    if (sh_records_equal (&sh_material_schema, sh_document_material (document, i), material, SH_SAME_CONTENT))
      return i;
  return sh_document_add_material (document, sh_material_copy (material));
}

static void
record_comparison (ShDocument *document, ShSession *companion)
{
  const ShDocument *pinned = companion != NULL ? sh_session_get_committed (companion) : NULL;

  g_ptr_array_set_size (document->lesson.compare, 0);
  for (guint i = 0; pinned != NULL && i < pinned->parts->len; i++)
    {
      ShPart *part = sh_part_copy (sh_document_part (pinned, i));

      part->material = adopt_material (document, pinned, part->material);
      g_ptr_array_add (document->lesson.compare, part);
    }
}

static ShDocument *
make_lesson (ShWindow *window, GtkBuilder *form)
{
  ShDocument *document = sh_document_copy (sh_session_get_committed (window->session));
  ShLesson *lesson = &document->lesson;

  take_string (&document->title, dup_text (field (form, "title")));
  take_string (&lesson->caption, dup_text (caption_buffer (form)));
  take_string (&lesson->try_this, dup_text (field (form, "task")));
  take_string (&lesson->view, g_strdup (sh_session_get_view (window->session)));
  take_string (&lesson->options, sh_window_dup_toggles (window));
  take_string (&lesson->animation, g_strdup (sh_animation_get_offered (window)));
  record_comparison (document, window->canvas->companion);
  return document;
}

static gpointer
write_in_thread (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  const ShDocument *lesson = input;
  g_autoptr (GFile) folder = sh_lessons_folder ();
  g_autoptr (GFile) file = sh_lessons_file_for (lesson->title);

  /* If this fails, so does the writing, which says why. */
  g_file_make_directory_with_parents (folder, NULL, NULL);
  sh_file_write_document (file, lesson, error);
  return NULL;
}

static void
written_cb (GtkWidget *owner, gpointer lesson, gpointer unused, const GError *error)
{
  ShWindow *window = SH_WINDOW (owner);

  if (error != NULL)
    {
      sh_window_show_error (window, _ ("Could Not Save the Lesson"), error);
      return;
    }
  if (window->file == NULL)
    sh_window_mark_saved (window, lesson);
  sh_window_toast (window, _ ("Saved among your lessons"));
}

static void
save_cb (GtkBuilder *form)
{
  static const ShJobFuncs funcs = { write_in_thread, written_cb, (GDestroyNotify) sh_document_unref };
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (form, "dialog"));
  ShWindow *window = SH_WINDOW (gtk_window_get_transient_for (dialog));
  ShDocument *lesson = make_lesson (window, form);

  sh_session_commit (window->session, lesson);
  sh_job_start (GTK_WIDGET (window), NULL, &funcs, lesson, NULL);
  gtk_window_destroy (dialog);
}

static void
changed_cb (GtkBuilder *form)
{
  g_autofree char *title = dup_text (field (form, "title"));
  g_autofree char *caption = dup_text (caption_buffer (form));
  g_autoptr (GFile) file = sh_lessons_file_for (title);

  g_object_set (gtk_builder_get_object (form, "save"), "sensitive", *title != '\0' && *caption != '\0',
                "label", g_file_query_exists (file, NULL) ? _ ("_Replace") : _ ("_Save"), NULL);
}

void
sh_lesson_editor_show (ShWindow *window, gpointer unused)
{
  const ShDocument *document = sh_session_get_committed (window->session);
  GtkBuilder *form = gtk_builder_new_from_resource (SH_RESOURCES "classroom/lesson-editor.ui");
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (form, "dialog"));

  gtk_editable_set_text (field (form, "title"), sh_lesson_text (document->title));
  gtk_editable_set_text (field (form, "task"), sh_lesson_text (document->lesson.try_this));
  gtk_text_buffer_set_text (caption_buffer (form), sh_lesson_text (document->lesson.caption), -1);
  g_signal_connect_object (field (form, "title"), "changed", G_CALLBACK (changed_cb), form,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (caption_buffer (form), "changed", G_CALLBACK (changed_cb), form,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_builder_get_object (form, "save"), "clicked", G_CALLBACK (save_cb), form,
                           G_CONNECT_SWAPPED);
  /* The builder holds the dialog, so it must let go when that closes. */
  g_signal_connect_swapped (dialog, "unrealize", G_CALLBACK (g_object_unref), form);
  changed_cb (form);
  gtk_window_set_transient_for (dialog, GTK_WINDOW (window));
  gtk_window_present (dialog);
}
