/* Analyses documents on a worker: one running and one waiting, the newest winning. */
#pragma once

#include "analysis/result.h"

typedef struct ShQueue ShQueue;

/* sh_analyse, or a stand-in under test. */
typedef ShResult *(*ShAnalyseFunc) (const ShDocument *document, const ShAnalysisOptions *options,
                                    const ShResult *previous, ShFault *fault, GCancellable *cancellable,
                                    GError **error);

/* Borrowed. Either the result or the error is set. */
typedef struct
{
  ShDocument *document;
  ShAnalysisOptions options;
  ShResult *result;
  GError *error;
  ShFault fault;
} ShOutcome;

/* Called in the main context for every analysis that was not cancelled. */
typedef void (*ShOutcomeFunc) (const ShOutcome *outcome, gpointer data);

ShQueue *sh_queue_new (ShAnalyseFunc analyse, ShOutcomeFunc deliver, gpointer data);
/* Does not wait for the worker. */
void sh_queue_free (ShQueue *queue);
/* A running analysis is cancelled, unless its solution will serve DOCUMENT too, or both are drafts:
 * then it finishes, so that pictures keep coming during a drag. The analysis builds on the queue's latest
 * result, unless BASE, which may be NULL, has another solution. */
void sh_queue_submit (ShQueue *queue, ShDocument *document, const ShAnalysisOptions *options,
                      const ShResult *base);
/* Delivers now what ends within PATIENCE microseconds. Does not wait at all unless the last draft took
 * less than that. */
void sh_queue_collect (ShQueue *queue, gint64 patience);
/* Nothing submitted so far will be delivered. */
void sh_queue_cancel (ShQueue *queue);
gboolean sh_queue_is_busy (const ShQueue *queue);
