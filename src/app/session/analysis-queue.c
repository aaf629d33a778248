#include "app/session/analysis-queue.h"

typedef struct
{
  ShQueue *queue; /* NULL once concluded, or once that is freed; for the main thread only */
  ShAnalyseFunc analyse;
  ShResult *previous;
  GCancellable *cancellable;
  ShOutcome outcome;
  gint64 duration;
  GAsyncQueue *ended; /* gets one item when the worker is through */
} Run;

struct ShQueue
{
  ShAnalyseFunc analyse;
  ShOutcomeFunc deliver;
  gpointer data;
  Run *running, *waiting;
  ShResult *latest;
  gint64 draft_duration;
};

static void start_waiting (ShQueue *queue);

static void
run_free (Run *run)
{
  sh_document_unref (run->outcome.document);
  g_clear_pointer (&run->outcome.result, sh_result_unref);
  g_clear_pointer (&run->previous, sh_result_unref);
  g_clear_error (&run->outcome.error);
  g_object_unref (run->cancellable);
  g_async_queue_unref (run->ended);
  g_free (run);
}

static void
analyse_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Run *run = data;
  const gint64 start = g_get_monotonic_time ();
  ShOutcome *outcome = &run->outcome;

  outcome->result = run->analyse (outcome->document, &outcome->options, run->previous, &outcome->fault,
                                  run->cancellable, &outcome->error);
  run->duration = g_get_monotonic_time () - start;
  g_async_queue_push (run->ended, run);
  g_task_return_boolean (task, TRUE);
}

static void
conclude (ShQueue *queue)
{
  Run *run = g_steal_pointer (&queue->running);
  const gboolean wanted = !g_cancellable_is_cancelled (run->cancellable);

  run->queue = NULL;
  if (wanted && run->outcome.options.draft)
    queue->draft_duration = run->duration;
  if (wanted && run->outcome.result != NULL)
    {
      g_clear_pointer (&queue->latest, sh_result_unref);
      queue->latest = sh_result_ref (run->outcome.result);
    }
  start_waiting (queue);
  if (wanted)
    queue->deliver (&run->outcome, queue->data);
}

static void
finished_cb (GObject *source, GAsyncResult *task, gpointer data)
{
  Run *run = data;

  if (run->queue != NULL)
    conclude (run->queue);
  run_free (run);
}

static void
start_waiting (ShQueue *queue)
{
  g_autoptr (GTask) task = NULL;
  Run *run;

  if (queue->running != NULL || queue->waiting == NULL)
    return;
  run = queue->running = g_steal_pointer (&queue->waiting);
  if (queue->latest != NULL
      && (run->previous == NULL || run->previous->solution_serial == queue->latest->solution_serial))
    {
      g_clear_pointer (&run->previous, sh_result_unref);
      run->previous = sh_result_ref (queue->latest);
    }
  task = g_task_new (NULL, NULL, finished_cb, run);
  g_task_set_task_data (task, run, NULL);
  g_task_run_in_thread (task, analyse_in_thread);
}

ShQueue *
sh_queue_new (ShAnalyseFunc analyse, ShOutcomeFunc deliver, gpointer data)
{
  const ShQueue queue = { analyse, deliver, data };

  return g_memdup2 (&queue, sizeof queue);
}

void
sh_queue_free (ShQueue *queue)
{
  sh_queue_cancel (queue);
  if (queue->running != NULL)
    queue->running->queue = NULL;
  g_clear_pointer (&queue->latest, sh_result_unref);
  g_free (queue);
}

void
sh_queue_submit (ShQueue *queue, ShDocument *document, const ShAnalysisOptions *options, const ShResult *base)
{
  const Run *running = queue->running;
  Run *run = g_new0 (Run, 1);

  if (running != NULL && !(running->outcome.options.draft && options->draft)
      && !sh_document_same_section (running->outcome.document, document))
    g_cancellable_cancel (running->cancellable);
  run->queue = queue;
  run->analyse = queue->analyse;
  run->previous = base != NULL ? sh_result_ref (base) : NULL;
  run->cancellable = g_cancellable_new ();
  run->ended = g_async_queue_new ();
  run->outcome = (ShOutcome){ sh_document_ref (document), *options, .fault.region = -1 };
  g_clear_pointer (&queue->waiting, run_free);
  queue->waiting = run;
  start_waiting (queue);
}

void
sh_queue_collect (ShQueue *queue, gint64 patience)
{
  const gint64 deadline = g_get_monotonic_time () + (queue->draft_duration < patience ? patience : 0);

  while (queue->running != NULL && queue->running->outcome.options.draft
         && g_async_queue_timeout_pop (queue->running->ended, MAX (deadline - g_get_monotonic_time (), 0))
                != NULL)
    conclude (queue);
}

void
sh_queue_cancel (ShQueue *queue)
{
  g_clear_pointer (&queue->waiting, run_free);
  if (queue->running != NULL)
    g_cancellable_cancel (queue->running->cancellable);
}

gboolean
sh_queue_is_busy (const ShQueue *queue)
{
  return queue->running != NULL;
}
