/* Long work on a thread, with progress and a way to cancel. */
#pragma once

#include <gtk/gtk.h>

typedef struct ShJob ShJob;

typedef struct
{
  /* On a worker thread: touches no widget. Returns the outcome, which may be NULL, or sets ERROR. */
  gpointer (*run) (ShJob *job, gpointer input, GCancellable *cancellable, GError **error);
  /* On the main thread, unless the owner has left its window by then. ERROR is NULL on success and
   * G_IO_ERROR_CANCELLED after a cancel. OUTCOME and INPUT are freed afterwards. */
  void (*done) (GtkWidget *owner, gpointer input, gpointer outcome, const GError *error);
  GDestroyNotify free_input;   /* may be NULL; called on the main thread */
  GDestroyNotify free_outcome; /* may be NULL */
} ShJobFuncs;

/* A title, a progress bar and a Cancel button; hidden while idle. Put one in a dialog to show the
 * jobs whose owner is in that dialog. The main window has its own. */
#define SH_TYPE_JOB_BAR (sh_job_bar_get_type ())
G_DECLARE_FINAL_TYPE (ShJobBar, sh_job_bar, SH, JOB_BAR, GtkBox)
GtkWidget *sh_job_bar_new (void);

/* OWNER is a window or a widget in one; closing that window cancels the job. With a NULL TITLE no
 * progress is shown. FUNCS must be static. CANCELLABLE may be NULL. */
void sh_job_start (GtkWidget *owner, const char *title, const ShJobFuncs *funcs, gpointer input,
                   GCancellable *cancellable);
/* From the worker; FRACTION runs from 0 to 1. A job that never calls it pulses. */
void sh_job_progress (ShJob *job, double fraction);
/* Whether any job of the program has yet to end. */
gboolean sh_jobs_are_running (void);
/* The title of a job of OWNER itself that has neither ended nor been cancelled, or NULL. */
const char *sh_jobs_get_title (GtkWidget *owner);
/* Cancels those jobs of OWNER that have a title. */
void sh_jobs_cancel (GtkWidget *owner);
