/* Opens a lesson, and sets the window as the lesson asks. */
#include "app/classroom/classroom-private.h"

static void
pin_comparison (ShWindow *window, const ShDocument *document)
{
  const GPtrArray *parts = document->lesson.compare;
  g_autoptr (ShDocument) other = NULL;

  if (parts != NULL && parts->len > 0)
    {
      other = sh_document_copy (document);
      g_ptr_array_set_size (other->parts, 0);
      for (guint i = 0; i < parts->len; i++)
        g_ptr_array_add (other->parts, sh_part_copy (parts->pdata[i]));
    }
  sh_compare_pin (window, other);
}

static void
set_the_stage (ShWindow *window)
{
  const ShDocument *document = sh_session_get_committed (window->session);
  const ShLesson *lesson = &document->lesson;
  ShViewOptions options;

  g_object_set_data_full (G_OBJECT (window), "caption", g_strdup (lesson->caption), g_free);
  sh_animation_offer (window, lesson->animation);
  pin_comparison (window, document);
  if (lesson->caption == NULL)
    return;
  options = *sh_session_get_options (window->session);
  options.yaw = options.pitch = 0;
  sh_session_set_options (window->session, &options);
  sh_window_set_toggles (window, lesson->options != NULL ? lesson->options : "");
  if (lesson->view != NULL)
    sh_session_set_view (window->session, lesson->view);
  sh_window_show_page (window, SH_PAGE_SECTION);
  sh_session_set_selection (window->session, NULL, 0);
  sh_canvas_fit (window->canvas);
}

/* Undo can lead back into an earlier lesson. */
static void
document_changed_cb (ShWindow *window)
{
  const char *caption = sh_session_get_committed (window->session)->lesson.caption;

  if (g_strcmp0 (caption, g_object_get_data (G_OBJECT (window), "caption")) != 0)
    set_the_stage (window);
}

void
sh_classroom_open (ShWindow *window, ShDocument *lesson)
{
  const gboolean in_lesson = sh_session_get_committed (window->session)->lesson.caption != NULL;
  ShWindow *target;

  /* A class is not held up by a question; what was tried in the last lesson is one undo away. */
  if (in_lesson && window->file == NULL && (window->is_presenting || !window->is_modified))
    {
      sh_session_commit (window->session, lesson);
      sh_window_mark_saved (window, lesson);
      set_the_stage (window);
      return;
    }
  target = in_lesson && !window->is_modified ? window : sh_window_get_vacant (window);
  sh_window_load (target, lesson, NULL);
  if (target != window && window->is_presenting)
    {
      sh_presentation_set (window, FALSE);
      sh_presentation_set (target, TRUE);
    }
}

void
sh_lesson_stage_attach (ShWindow *window)
{
  g_signal_connect_swapped (window->session, "document-changed", G_CALLBACK (document_changed_cb), window);
  g_signal_connect_swapped (window->session, "replaced", G_CALLBACK (set_the_stage), window);
}
