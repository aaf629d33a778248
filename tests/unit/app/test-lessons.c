#include "app/classroom/lessons.h"
#include "app/classroom/motions.h"
#include "app/session/document-files.h"
#include "render/view.h"
#include "support/isolated.h"

#include "sample.h"

static void
check_lesson (const char *name)
{
  g_autofree char *uri = g_strconcat ("resource:///app/sandhill/Sandhill/examples/", name, NULL);
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (ShDocument) document = sh_file_read_document (file, warnings, NULL, &error);
  g_autoptr (ShResult) result = NULL;
  ShViewOptions options = sh_view_options_default ();
  const ShLesson *lesson;

  g_test_message ("%s", name);
  g_assert_no_error (error);
  g_assert_cmpuint (warnings->len, ==, 0);
  lesson = &document->lesson;
  g_assert_nonnull (lesson->caption);
  g_assert_nonnull (lesson->try_this);
  g_assert_nonnull (sh_view_find (lesson->view));
  g_assert_true (lesson->options == NULL || sh_view_options_toggle (&options, lesson->options) != NULL);
  g_assert_true (lesson->animation == NULL || sh_motion_find (lesson->animation) != NULL);
  result = sh_analyse (document, NULL, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_nonnull (result->elastic);
}

static void
test_every_lesson_works (void)
{
  g_auto (GStrv) names = g_resources_enumerate_children ("/app/sandhill/Sandhill/examples", 0, NULL);

  g_assert_cmpuint (g_strv_length (names), >=, 15);
  for (int i = 0; names[i] != NULL; i++)
    check_lesson (names[i]);
  for (const ShMotion *motion = sh_motions; motion->id != NULL; motion++)
    g_assert_nonnull (sh_view_find (motion->view));
}

static void
test_neighbours (void)
{
  g_autoptr (GPtrArray) lessons = sh_lessons_built_in ();
  g_autoptr (ShDocument) second = sh_lessons_neighbour (lessons->pdata[0], 1);

  g_assert_true (sh_document_equal (second, lessons->pdata[1]));
  g_assert_null (sh_lessons_neighbour (lessons->pdata[0], -1));
  g_assert_null (sh_lessons_neighbour (lessons->pdata[lessons->len - 1], 1));
}

/* The kern of a rectangle is the rhombus |ey| / (b/6) + |ez| / (h/6) = 1. */
static void
test_force_walks_on_kern (void)
{
  g_autoptr (ShDocument) document = sample_document (30);
  g_autoptr (ShResult) outline =
      sh_analyse (document, &SH_ANALYSIS_OF (SH_STAGES_CLOSED_FORMS), NULL, NULL, NULL, NULL);

  for (int step = 0; step <= 20; step++)
    {
      ShLoadCase load = { .N = -500 };

      sh_motion_find ("kern")->move (&load, outline, step / 20.0);
      g_assert_cmpfloat (load.N, ==, -500);
      g_assert_cmpfloat_with_epsilon (fabs (load.Mz / load.N) * 6 / 30 + fabs (load.My / load.N) * 6 / 10, 1,
                                      1e-9);
    }
}

static void
test_moment_turns (void)
{
  g_autoptr (ShDocument) document = sample_document (30);
  g_autoptr (ShResult) outline =
      sh_analyse (document, &SH_ANALYSIS_OF (SH_STAGES_CLOSED_FORMS), NULL, NULL, NULL, NULL);
  ShLoadCase load = { .My = 4, .Mz = 3 };

  sh_motion_find ("moment")->move (&load, outline, 0.25);
  g_assert_cmpfloat_with_epsilon (load.My, -3, 1e-12);
  g_assert_cmpfloat_with_epsilon (load.Mz, 4, 1e-12);
}

int
main (int argc, char **argv)
{
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  sh_test_init_isolated (&argc, &argv);
  g_test_add_func ("/lessons/every-lesson-works", test_every_lesson_works);
  g_test_add_func ("/lessons/neighbours", test_neighbours);
  g_test_add_func ("/lessons/force-walks-on-kern", test_force_walks_on_kern);
  g_test_add_func ("/lessons/moment-turns", test_moment_turns);
  return g_test_run ();
}
