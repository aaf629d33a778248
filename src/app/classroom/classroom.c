/* Opens lessons, and steps through views and lessons. */
#include "app/classroom/classroom.h"

#include "app/classroom/classroom-private.h"
#include "app/classroom/lessons.h"

#include <glib/gi18n.h>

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

/* Through the views of the bar; from any other, to the first or the last of those. */
static void
step_view (ShWindow *window, int step)
{
  const ShView *view = sh_session_find_view (window->session);
  const int n = sh_view_count ();
  int index = 0;

  while (sh_view_at (index) != view)
    index++;
  do
    index = (index + step + n) % n;
  while (sh_view_at (index)->button == NULL);
  sh_session_set_view (window->session, sh_view_at (index)->id);
}

static void
step_lesson (ShWindow *window, int step)
{
  g_autoptr (ShDocument) next = sh_lessons_neighbour (sh_session_get_committed (window->session), step);

  if (next != NULL)
    sh_classroom_open (window, next);
  else
    sh_window_toast (window,
                     step > 0 ? _ ("No lesson follows this one") : _ ("No lesson comes before this one"));
}

static void
step_clicker (ShWindow *window, int step)
{
  const ShLesson *lesson = &sh_session_get_committed (window->session)->lesson;
  const ShView *own = sh_view_find (lesson->view);
  const gboolean at_start = own == NULL || own == sh_session_find_view (window->session);

  if (lesson->caption == NULL)
    step_view (window, step);
  else if (step > 0 && at_start && own != NULL && own->sequel != NULL)
    sh_session_set_view (window->session, own->sequel);
  else if (step < 0 && !at_start)
    sh_session_set_view (window->session, lesson->view);
  else
    step_lesson (window, step);
}

typedef struct
{
  ShCommand forward, back;
  void (*step) (ShWindow *window, int step);
} Stepper;

static void
forward (ShWindow *window, gpointer stepper)
{
  ((const Stepper *) stepper)->step (window, 1);
}

static void
back (ShWindow *window, gpointer stepper)
{
  ((const Stepper *) stepper)->step (window, -1);
}

static void
add_commands (ShWindow *window)
{
  static const Stepper steppers[] = {
    { { "go-on", N_ ("Next view or lesson"), "Page_Down", forward },
      { "go-back", N_ ("Previous view or lesson"), "Page_Up", back },
      step_clicker },
    { { "next-lesson", N_ ("Next lesson"), "<Control>Page_Down", forward },
      { "previous-lesson", N_ ("Previous lesson"), "<Control>Page_Up", back },
      step_lesson },
    { { "next-view", NULL, NULL, forward }, { "previous-view", NULL, NULL, back }, step_view },
  };
  static const ShCommand commands[] = {
    { "lessons", N_ ("Lessons"), "<Control>l", sh_lesson_gallery_show },
    { "save-lesson", NULL, NULL, sh_lesson_editor_show },
  };

  sh_window_add_commands (window, N_ ("Classroom"), commands, G_N_ELEMENTS (commands), NULL);
  for (guint i = 0; i < G_N_ELEMENTS (steppers); i++)
    {
      sh_window_add_commands (window, N_ ("Classroom"), &steppers[i].forward, 1, (gpointer) &steppers[i]);
      sh_window_add_commands (window, N_ ("Classroom"), &steppers[i].back, 1, (gpointer) &steppers[i]);
    }
  sh_window_add_menu_item (window, SH_MENU_FILE, 90, _ ("Save as _Lesson…"), "win.save-lesson");
}

void
sh_classroom_attach (ShWindow *window)
{
  sh_presentation_attach (window);
  add_commands (window);
  sh_compare_attach (window);
  sh_animation_attach (window);
  sh_figures_attach (window);
  sh_lesson_bar_attach (window);
  g_signal_connect_swapped (window->session, "document-changed", G_CALLBACK (document_changed_cb), window);
  g_signal_connect_swapped (window->session, "replaced", G_CALLBACK (set_the_stage), window);
}
