#include "app/plastic/twist-control.h"

#include "app/job.h"

#include <glib/gi18n.h>

/* The session's options borrow the state, so the session holds it. */
#define STATE_KEY "sh-yield-state"

struct _ShTwistControl
{
  GObject parent_instance;

  ShSession *session;
  GtkWidget *owner;
  gboolean is_active;
  double share;

  /* What was last asked for, whether or not it came. */
  guint64 asked_serial, curve_serial;
  double asked_share;
  GCancellable *solving, *tracing; /* NULL while idle */
  GError *error;
};

G_DEFINE_FINAL_TYPE (ShTwistControl, sh_twist_control, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  ShTwistControl *control;
  ShResult *result;
  ShYielding *bar; /* NULL if it has yet to be made */
  double share;
} Request;

static void refresh (ShTwistControl *self);

static void
request_free (gpointer data)
{
  Request *request = data;

  g_object_unref (request->control);
  sh_result_unref (request->result);
  g_clear_pointer (&request->bar, sh_yielding_unref);
  g_free (request);
}

const ShYieldState *
sh_twist_control_get_state (ShTwistControl *self)
{
  return g_object_get_data (G_OBJECT (self->session), STATE_KEY);
}

static void
publish (ShTwistControl *self, ShYieldState *state)
{
  g_autoptr (ShYieldState) old = g_object_steal_data (G_OBJECT (self->session), STATE_KEY);
  ShViewOptions options = *sh_session_get_options (self->session);

  if (state != NULL)
    g_object_set_data_full (G_OBJECT (self->session), STATE_KEY, sh_yield_state_ref (state),
                            (GDestroyNotify) sh_yield_state_unref);
  options.yield_state = state;
  options.twist = state != NULL ? state->twist : 0;
  sh_session_set_options (self->session, &options);
  g_signal_emit (self, changed_signal, 0);
}

static gpointer
solve (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Request *request = input;

  if (request->bar == NULL)
    request->bar = sh_yielding_new_for (request->result, cancellable, error);
  if (request->bar == NULL)
    return NULL;
  return sh_yielding_twist (request->bar, request->share * request->bar->twist_far, cancellable, error);
}

static void
solved (GtkWidget *owner, gpointer input, gpointer state, const GError *error)
{
  ShTwistControl *self = ((Request *) input)->control;

  g_clear_object (&self->solving);
  g_clear_error (&self->error);
  if (error != NULL && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    self->error = g_error_copy (error);
  if (error == NULL || self->error != NULL)
    publish (self, state);
  refresh (self);
}

static gpointer
trace (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  sh_yielding_find_curve (((Request *) input)->bar, cancellable, error);
  return NULL;
}

static void
traced (GtkWidget *owner, gpointer input, gpointer outcome, const GError *error)
{
  ShTwistControl *self = ((Request *) input)->control;

  g_clear_object (&self->tracing);
  /* Views are redrawn for a new state, so ask for one. */
  if (error == NULL)
    self->asked_serial = 0;
  refresh (self);
}

static GCancellable *
start (ShTwistControl *self, const char *title, const ShJobFuncs *funcs, ShResult *result, ShYielding *bar)
{
  Request *request = g_new (Request, 1);
  GCancellable *cancellable = g_cancellable_new ();

  *request = (Request){ g_object_ref (self), sh_result_ref (result),
                        bar != NULL ? sh_yielding_ref (bar) : NULL, self->share };
  sh_job_start (self->owner, title, funcs, request, cancellable);
  return cancellable;
}

static void
start_what_is_due (ShTwistControl *self, ShResult *result, ShYielding *bar)
{
  static const ShJobFuncs solve_funcs = { solve, solved, request_free,
                                          (GDestroyNotify) sh_yield_state_unref };
  static const ShJobFuncs trace_funcs = { trace, traced, request_free };
  /* Only a large mesh takes long enough to be worth a progress bar. */
  const char *title = result->section->n_edges > 1000 ? _ ("Twisting the bar…") : NULL;

  if (self->solving == NULL
      && (self->asked_serial != result->solution_serial || self->asked_share != self->share))
    {
      self->asked_serial = result->solution_serial;
      self->asked_share = self->share;
      self->solving = start (self, title, &solve_funcs, result, bar);
    }
  if (self->tracing == NULL && bar != NULL && !result->is_draft && self->curve_serial != bar->solution_serial)
    {
      self->curve_serial = bar->solution_serial;
      self->tracing = start (self, title, &trace_funcs, result, bar);
    }
}

static void
refresh (ShTwistControl *self)
{
  ShResult *result = sh_session_get_result (self->session);
  const ShYieldState *state = sh_twist_control_get_state (self);
  const gboolean is_solved = result != NULL && result->plastic != NULL;
  ShYielding *bar = is_solved && state != NULL && state->bar->solution_serial == result->solution_serial
                        ? state->bar
                        : NULL;

  if (bar == NULL)
    {
      g_cancellable_cancel (self->tracing);
      self->curve_serial = 0;
    }
  if (self->is_active && is_solved && gtk_widget_get_root (self->owner) != NULL)
    start_what_is_due (self, result, bar);
  else if (bar == NULL)
    {
      g_cancellable_cancel (self->solving);
      self->asked_serial = 0;
      if (state != NULL)
        publish (self, NULL);
    }
}

void
sh_twist_control_set_active (ShTwistControl *self, gboolean active)
{
  if (self->is_active == active)
    return;
  self->is_active = active;
  refresh (self);
}

void
sh_twist_control_set_share (ShTwistControl *self, double share)
{
  self->share = share;
  refresh (self);
}

double
sh_twist_control_get_share (ShTwistControl *self)
{
  return self->share;
}

const GError *
sh_twist_control_get_error (ShTwistControl *self)
{
  return self->error;
}

/* Jobs may keep the object, but not its tie to the window. */
static void
sh_twist_control_dispose (GObject *object)
{
  ShTwistControl *self = SH_TWIST_CONTROL (object);

  self->is_active = FALSE;
  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  G_OBJECT_CLASS (sh_twist_control_parent_class)->dispose (object);
}

static void
sh_twist_control_finalize (GObject *object)
{
  ShTwistControl *self = SH_TWIST_CONTROL (object);

  g_clear_object (&self->session);
  g_clear_object (&self->solving);
  g_clear_object (&self->tracing);
  g_clear_error (&self->error);
  G_OBJECT_CLASS (sh_twist_control_parent_class)->finalize (object);
}

static void
sh_twist_control_class_init (ShTwistControlClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sh_twist_control_dispose;
  G_OBJECT_CLASS (klass)->finalize = sh_twist_control_finalize;
  changed_signal =
      g_signal_new ("changed", SH_TYPE_TWIST_CONTROL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sh_twist_control_init (ShTwistControl *self)
{
  self->share = SH_TELLING_TWIST_SHARE;
}

ShTwistControl *
sh_twist_control_new (ShSession *session, GtkWidget *owner)
{
  ShTwistControl *self = g_object_new (SH_TYPE_TWIST_CONTROL, NULL);

  self->session = g_object_ref (session);
  self->owner = owner;
  g_signal_connect_swapped (session, "result-changed", G_CALLBACK (refresh), self);
  return self;
}
