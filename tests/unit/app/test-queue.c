#include "app/session/analysis-queue.h"

#include "sample.h"

/* The stand-in analysis reports that it has begun, and then waits to be let through. */
static GAsyncQueue *begun, *gate;

typedef struct
{
  ShQueue *queue;
  GString *delivered;
} Fixture;

static ShResult *
gated_analyse (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
               ShFault *fault, GCancellable *cancellable, GError **error)
{
  g_async_queue_push (begun, GINT_TO_POINTER ((int) sample_width (document)));
  g_async_queue_pop (gate);
  return sh_analyse (document, options, previous, fault, NULL, error);
}

static void
note_outcome (const ShOutcome *outcome, gpointer delivered)
{
  g_string_append_printf (delivered, "%g%s ", sample_width (outcome->document),
                          outcome->options.draft ? "d" : "");
}

static void
set_up (Fixture *fixture, gconstpointer unused)
{
  fixture->delivered = g_string_new (NULL);
  fixture->queue = sh_queue_new (gated_analyse, note_outcome, fixture->delivered);
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  g_assert_cmpint (g_async_queue_length (begun), ==, 0);
  g_clear_pointer (&fixture->queue, sh_queue_free);
  g_string_free (fixture->delivered, TRUE);
}

static void
submit (Fixture *fixture, double width, gboolean draft)
{
  g_autoptr (ShDocument) document = sample_document (width);

  sh_queue_submit (fixture->queue, document,
                   &(ShAnalysisOptions){ .draft = draft, .stages = SH_STAGES_CLOSED_FORMS }, NULL);
}

/* Checks which analysis is running, and lets it end. */
static void
finish (int width)
{
  g_assert_cmpint (GPOINTER_TO_INT (g_async_queue_pop (begun)), ==, width);
  g_async_queue_push (gate, gate);
  while (!g_main_context_iteration (NULL, TRUE))
    continue;
}

static void
test_newest_wins (Fixture *fixture, gconstpointer unused)
{
  for (int width = 1; width <= 5; width++)
    submit (fixture, width, FALSE);
  finish (1);
  finish (5);
  g_assert_cmpstr (fixture->delivered->str, ==, "5 ");
  g_assert_false (sh_queue_is_busy (fixture->queue));
}

static void
test_drafts_keep_coming (Fixture *fixture, gconstpointer unused)
{
  for (int width = 1; width <= 3; width++)
    submit (fixture, width, TRUE);
  finish (1);
  submit (fixture, 4, FALSE);
  finish (3);
  finish (4);
  g_assert_cmpstr (fixture->delivered->str, ==, "1d 4 ");
}

static void
test_same_section_is_not_cancelled (Fixture *fixture, gconstpointer unused)
{
  submit (fixture, 7, FALSE);
  submit (fixture, 7, TRUE);
  finish (7);
  finish (7);
  g_assert_cmpstr (fixture->delivered->str, ==, "7 7d ");
}

static void
test_collect_delivers_once (Fixture *fixture, gconstpointer unused)
{
  submit (fixture, 1, TRUE);
  sh_queue_collect (fixture->queue, 1000);
  g_assert_true (sh_queue_is_busy (fixture->queue));
  g_async_queue_pop (begun);
  g_async_queue_push (gate, gate);
  sh_queue_collect (fixture->queue, 100 * G_USEC_PER_SEC);
  g_assert_cmpstr (fixture->delivered->str, ==, "1d ");
  while (!g_main_context_iteration (NULL, TRUE))
    continue;
  g_assert_cmpstr (fixture->delivered->str, ==, "1d ");
}

static void
test_free_while_running (Fixture *fixture, gconstpointer unused)
{
  submit (fixture, 1, TRUE);
  submit (fixture, 2, TRUE);
  g_clear_pointer (&fixture->queue, sh_queue_free);
  finish (1);
  g_assert_cmpstr (fixture->delivered->str, ==, "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  begun = g_async_queue_new ();
  gate = g_async_queue_new ();
  g_test_add ("/queue/newest-wins", Fixture, NULL, set_up, test_newest_wins, tear_down);
  g_test_add ("/queue/drafts-keep-coming", Fixture, NULL, set_up, test_drafts_keep_coming, tear_down);
  g_test_add ("/queue/same-section", Fixture, NULL, set_up, test_same_section_is_not_cancelled, tear_down);
  g_test_add ("/queue/free-while-running", Fixture, NULL, set_up, test_free_while_running, tear_down);
  g_test_add ("/queue/collect", Fixture, NULL, set_up, test_collect_delivers_once, tear_down);
  return g_test_run ();
}
