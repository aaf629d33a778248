#include "app/widgets/job.h"

#include <glib/gi18n.h>

/* Also how long a job runs before its bar appears, so that quick ones do not flash. */
#define TICK_MS 150
#define PROGRESS_STEPS 1000

struct _ShJobBar
{
  GtkBox parent_instance;

  GtkWidget *title, *progress;
  ShJob *job; /* the one shown */
};

struct ShJob
{
  const ShJobFuncs *funcs;
  gpointer input, outcome;
  GError *error;
  char *title;
  GtkWidget *owner, *window; /* weak */
  ShJobBar *bar;             /* weak */
  gboolean orphaned;
  GCancellable *cancellable;
  int progress; /* atomic; negative while unknown */
  guint tick;
};

G_DEFINE_FINAL_TYPE (ShJobBar, sh_job_bar, GTK_TYPE_BOX)

static GList *running;

static void
cancel_clicked_cb (ShJobBar *self)
{
  if (self->job != NULL)
    g_cancellable_cancel (self->job->cancellable);
}

static void
sh_job_bar_class_init (ShJobBarClass *klass)
{
}

static void
sh_job_bar_init (ShJobBar *self)
{
  GtkWidget *cancel = gtk_button_new_with_label (_ ("Cancel"));

  self->title = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->progress = g_object_new (GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_accessible_update_relation (GTK_ACCESSIBLE (self->progress), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  self->title, NULL, -1);
  g_signal_connect_swapped (cancel, "clicked", G_CALLBACK (cancel_clicked_cb), self);
  gtk_box_append (GTK_BOX (self), self->title);
  gtk_box_append (GTK_BOX (self), self->progress);
  gtk_box_append (GTK_BOX (self), cancel);
  gtk_widget_add_css_class (GTK_WIDGET (self), "job-bar");
  gtk_widget_hide (GTK_WIDGET (self));
}

GtkWidget *
sh_job_bar_new (void)
{
  return g_object_new (SH_TYPE_JOB_BAR, NULL);
}

static ShJobBar *
find_bar (GtkWidget *widget)
{
  ShJobBar *bar = SH_IS_JOB_BAR (widget) ? SH_JOB_BAR (widget) : NULL;

  for (GtkWidget *child = gtk_widget_get_last_child (widget); child != NULL && bar == NULL;
       child = gtk_widget_get_prev_sibling (child))
    bar = find_bar (child);
  return bar;
}

/* Jobs that share a bar take turns. */
static gboolean
tick_cb (gpointer data)
{
  ShJob *job = data;
  ShJobBar *bar = job->bar;
  const int progress = g_atomic_int_get (&job->progress);

  if (bar == NULL || job->orphaned || (bar->job != NULL && bar->job != job))
    return G_SOURCE_CONTINUE;
  bar->job = job;
  gtk_label_set_text (GTK_LABEL (bar->title), job->title);
  if (progress < 0)
    gtk_progress_bar_pulse (GTK_PROGRESS_BAR (bar->progress));
  else
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (bar->progress), (double) progress / PROGRESS_STEPS);
  gtk_widget_show (GTK_WIDGET (bar));
  return G_SOURCE_CONTINUE;
}

static void
window_closed_cb (ShJob *job)
{
  job->orphaned = TRUE;
  g_cancellable_cancel (job->cancellable);
}

static void
run_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ShJob *job = data;

  job->outcome = job->funcs->run (job, job->input, job->cancellable, &job->error);
  g_task_return_boolean (task, TRUE);
}

static void
leave_window (ShJob *job)
{
  g_clear_handle_id (&job->tick, g_source_remove);
  if (job->bar != NULL && job->bar->job == job)
    {
      job->bar->job = NULL;
      gtk_widget_hide (GTK_WIDGET (job->bar));
    }
  if (job->window != NULL)
    g_signal_handlers_disconnect_by_data (job->window, job);
  g_clear_weak_pointer (&job->bar);
  g_clear_weak_pointer (&job->window);
}

static void
finished_cb (GObject *source, GAsyncResult *result, gpointer data)
{
  ShJob *job = data;

  leave_window (job);
  if (job->error == NULL)
    g_cancellable_set_error_if_cancelled (job->cancellable, &job->error);
  if (!job->orphaned && job->owner != NULL && gtk_widget_get_root (job->owner) != NULL)
    job->funcs->done (job->owner, job->input, job->outcome, job->error);

  if (job->outcome != NULL && job->funcs->free_outcome != NULL)
    job->funcs->free_outcome (job->outcome);
  if (job->input != NULL && job->funcs->free_input != NULL)
    job->funcs->free_input (job->input);
  g_clear_weak_pointer (&job->owner);
  g_clear_error (&job->error);
  g_object_unref (job->cancellable);
  g_free (job->title);
  running = g_list_remove (running, job);
  g_free (job);
}

void
sh_job_start (GtkWidget *owner, const char *title, const ShJobFuncs *funcs, gpointer input,
              GCancellable *cancellable)
{
  ShJob *job = g_new0 (ShJob, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finished_cb, job);

  job->funcs = funcs;
  job->input = input;
  job->title = g_strdup (title);
  job->progress = -1;
  job->cancellable = cancellable != NULL ? g_object_ref (cancellable) : g_cancellable_new ();
  g_set_weak_pointer (&job->owner, owner);
  g_set_weak_pointer (&job->window, (GtkWidget *) gtk_widget_get_root (owner));
  if (job->window != NULL)
    g_signal_connect_swapped (job->window, "unrealize", G_CALLBACK (window_closed_cb), job);
  if (job->window != NULL && title != NULL)
    {
      g_set_weak_pointer (&job->bar, find_bar (job->window));
      job->tick = g_timeout_add (TICK_MS, tick_cb, job);
    }
  running = g_list_prepend (running, job);
  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, run_in_thread);
}

void
sh_job_progress (ShJob *job, double fraction)
{
  g_atomic_int_set (&job->progress, (int) (CLAMP (fraction, 0, 1) * PROGRESS_STEPS));
}

gboolean
sh_jobs_are_running (void)
{
  return running != NULL;
}

static gboolean
is_errand (const ShJob *job, GtkWidget *owner)
{
  return job->owner == owner && job->title != NULL && !g_cancellable_is_cancelled (job->cancellable);
}

const char *
sh_jobs_get_title (GtkWidget *owner)
{
  for (GList *link = running; link != NULL; link = link->next)
    if (is_errand (link->data, owner))
      return ((ShJob *) link->data)->title;
  return NULL;
}

void
sh_jobs_cancel (GtkWidget *owner)
{
  for (GList *link = running; link != NULL; link = link->next)
    if (is_errand (link->data, owner))
      g_cancellable_cancel (((ShJob *) link->data)->cancellable);
}
