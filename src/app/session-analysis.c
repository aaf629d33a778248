/* Keeps a session's results in step with its document. */
#include "app/session-private.h"

#include "document/shapes/shapes.h"

/* How long the pointer rests before a draft is refined. */
#define REST_MS 150
/* Nobody reads numbers at the rate of a drag, and each change lays a panel out anew. */
#define NUMBERS_MS 200
#define CATCH_UP_US 8000
/* In edges: an outline of this weight takes a few milliseconds. */
#define HEAVY 1500
#define WEIGHT_OF_A_SHAPE 12
#define LOADS_PER_WEIGHT 20

static void
announce_numbers (gpointer data)
{
  ShSession *self = data;

  self->numbers_timeout = 0;
  sh_session_emit (self, "numbers-changed");
}

void
sh_session_announce_result (ShSession *self)
{
  sh_session_emit (self, "result-changed");
  if (self->preview == NULL)
    {
      g_clear_handle_id (&self->numbers_timeout, g_source_remove);
      announce_numbers (self);
    }
  else if (self->numbers_timeout == 0)
    self->numbers_timeout = g_timeout_add_once (NUMBERS_MS, announce_numbers, self);
}

static void
take_result (ShResult **place, ShResult *result)
{
  g_clear_pointer (place, sh_result_unref);
  *place = result;
}

static void
take_fault (ShSession *self, const ShOutcome *outcome)
{
  if (outcome->document != sh_session_get_document (self) || self->error != NULL)
    return;
  self->error = g_error_copy (outcome->error);
  self->fault = outcome->fault;
}

static void
outcome_cb (const ShOutcome *outcome, gpointer data)
{
  ShSession *self = data;

  if (outcome->result != NULL)
    take_result (&self->solved, sh_result_ref (outcome->result));
  else if (!outcome->draft)
    take_fault (self, outcome);
  sh_session_announce_result (self);
}

static void
outline_cb (const ShOutcome *outcome, gpointer data)
{
  ShSession *self = data;

  if (outcome->result != NULL)
    take_result (&self->outline, sh_result_ref (outcome->result));
  else
    take_fault (self, outcome);
  sh_session_announce_result (self);
}

static ShResult *
analyse_outline (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
                 ShFault *fault, GCancellable *cancellable, GError **error)
{
  return sh_analyse_outline (document, options, previous, fault, error);
}

void
sh_session_init_analysis (ShSession *self)
{
  self->queue = sh_queue_new (sh_analyse, outcome_cb, self);
  self->outline_queue = sh_queue_new (analyse_outline, outline_cb, self);
}

void
sh_session_forget_results (ShSession *self)
{
  sh_queue_cancel (self->queue);
  sh_queue_cancel (self->outline_queue);
  take_result (&self->outline, NULL);
  take_result (&self->solved, NULL);
}

static gboolean
rested_cb (gpointer data)
{
  ShSession *self = data;

  /* A slow draft still comes sooner than its refinement. */
  if (sh_queue_is_busy (self->queue))
    return G_SOURCE_CONTINUE;
  self->rest_timeout = 0;
  if (!sh_session_is_settled (self) && self->error == NULL)
    sh_queue_submit (self->queue, sh_session_get_document (self), FALSE);
  return G_SOURCE_REMOVE;
}

/* How many arcs a formula takes is not known until it has been fitted. */
static gboolean
is_heavy (const ShDocument *document)
{
  double weight = 0;

  for (guint i = 0; i < document->parts->len; i++)
    {
      const ShPart *part = sh_document_part (document, i);

      weight += part->shape->kind == SH_SHAPE_FORMULA ? HEAVY : WEIGHT_OF_A_SHAPE;
      weight += part->points != NULL ? part->points->len : 0;
      weight += part->midline != NULL ? WEIGHT_OF_A_SHAPE * part->midline->walls->len : 0;
    }
  return weight * (1 + (double) document->loads->len / LOADS_PER_WEIGHT) >= HEAVY;
}

/* FALSE if the document is known at once to be at fault. */
static gboolean
find_outline (ShSession *self, ShDocument *document, gboolean draft)
{
  ShAnalysisOptions options = SH_ANALYSIS_OPTIONS_DEFAULT;
  ShResult *outline;

  if (is_heavy (document))
    {
      sh_queue_submit (self->outline_queue, document, draft);
      return TRUE;
    }
  sh_queue_cancel (self->outline_queue);
  options.draft = draft;
  outline = sh_analyse_outline (document, &options, self->outline, &self->fault, &self->error);
  if (outline != NULL)
    take_result (&self->outline, outline);
  return outline != NULL;
}

void
sh_session_analyse (ShSession *self)
{
  ShDocument *document = sh_session_get_document (self);
  const gboolean draft = self->preview != NULL;

  g_clear_handle_id (&self->rest_timeout, g_source_remove);
  g_clear_error (&self->error);
  self->fault = (ShFault){ .region = -1 };
  if (document->parts->len == 0)
    {
      sh_session_forget_results (self);
      return;
    }
  if (!find_outline (self, document, draft))
    return;
  sh_queue_submit (self->queue, document, draft);
  if (draft)
    self->rest_timeout = g_timeout_add (REST_MS, rested_cb, self);
}

void
sh_session_close (ShSession *self)
{
  self->is_closed = TRUE;
  g_clear_handle_id (&self->numbers_timeout, g_source_remove);
  g_clear_handle_id (&self->rest_timeout, g_source_remove);
  sh_queue_cancel (self->queue);
  sh_queue_cancel (self->outline_queue);
}

void
sh_session_catch_up (ShSession *self)
{
  sh_queue_collect (self->queue, CATCH_UP_US);
}

ShResult *
sh_session_get_outline (ShSession *self)
{
  return self->outline;
}

ShResult *
sh_session_get_result (ShSession *self)
{
  return self->solved != NULL ? self->solved : self->outline;
}

gboolean
sh_session_is_settled (ShSession *self)
{
  const ShDocument *document = sh_session_get_document (self);

  if (self->solved == NULL)
    return document->parts->len == 0;
  return self->error == NULL && self->solved->document == document && !self->solved->is_draft
         && !sh_queue_is_busy (self->outline_queue);
}

const GError *
sh_session_get_fault (ShSession *self, ShFault *fault)
{
  if (fault != NULL)
    *fault = self->fault;
  return self->error;
}
