#include "app/report/tasks.h"

#include "app/widgets/job.h"
#include "document/disk.h"

#include <glib/gi18n.h>

typedef struct
{
  ShDocument *document;
  ShResult *previous; /* may be NULL */
  ShReportOptions options;
  ShReportReadyFunc ready;
  GFile *file;
  ShReport *report;
} Task;

static Task *
task_new (ShWindow *window, const ShReportOptions *choices)
{
  ShSession *session = sh_window_get_session (window);
  const ShResult *previous = sh_session_get_result (session);
  Task *task = g_new0 (Task, 1);

  task->document = sh_document_ref (sh_session_get_committed (session));
  task->previous = previous != NULL ? sh_result_ref (previous) : NULL;
  task->options = (ShReportOptions){ .chapters = choices->chapters,
                                     .paper = choices->paper,
                                     .view = *sh_session_get_options (session) };
  return task;
}

static void
task_free (gpointer data)
{
  Task *task = data;

  sh_document_unref (task->document);
  g_clear_pointer (&task->previous, sh_result_unref);
  g_clear_pointer (&task->report, sh_report_unref);
  g_clear_object (&task->file);
  g_free (task);
}

/* The window's own result may be a draft, or lag behind; what is good of it is reused. */
static gpointer
lay_out (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Task *task = input;
  g_autoptr (ShResult) result = sh_analyse (task->document, NULL, task->previous, NULL, cancellable, error);

  if (result != NULL)
    task->report = sh_report_new (result, &task->options, cancellable, error);
  return NULL;
}

static void
laid_out (GtkWidget *owner, gpointer input, gpointer outcome, const GError *error)
{
  Task *task = input;

  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    task->ready (owner, g_steal_pointer (&task->report), error);
}

static const ShJobFuncs lay_out_funcs = { lay_out, laid_out, task_free };

void
sh_report_lay_out (ShWindow *window, const ShReportOptions *choices, GtkWidget *owner,
                   GCancellable *cancellable, ShReportReadyFunc ready)
{
  Task *task = task_new (window, choices);

  task->ready = ready;
  sh_job_start (owner, NULL, &lay_out_funcs, task, cancellable);
}

static gpointer
write_pdf (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  Task *task = input;

  lay_out (job, task, cancellable, error);

  g_autoptr (GBytes) pdf = task->report != NULL ? sh_report_to_pdf (task->report, cancellable, error) : NULL;

  if (pdf != NULL)
    sh_file_write_bytes (task->file, pdf, error);
  return NULL;
}

static void
written (GtkWidget *window, gpointer input, gpointer outcome, const GError *error)
{
  g_autofree char *name = g_file_get_basename (((Task *) input)->file);
  g_autofree char *shown = g_filename_display_name (name);

  if (error != NULL)
    sh_window_show_error (SH_WINDOW (window), _ ("Could Not Export the Report"), error);
  else
    sh_window_toast (SH_WINDOW (window), _ ("Exported “%s”"), shown);
}

void
sh_report_export (ShWindow *window, const ShReportOptions *choices, GFile *file)
{
  static const ShJobFuncs funcs = { write_pdf, written, task_free };
  Task *task = task_new (window, choices);

  task->file = g_object_ref (file);
  sh_job_start (GTK_WIDGET (window), _ ("Exporting the report"), &funcs, task, NULL);
}

static void
print_page_cb (GtkPrintOperation *operation, GtkPrintContext *context, int page, const ShReport *report)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  const ShRect frame = sh_report_page_frame (report);
  const double width = gtk_print_context_get_width (context), height = gtk_print_context_get_height (context);
  const double factor = MIN (width / frame.width, height / frame.height);

  cairo_translate (cr, (width - factor * frame.width) / 2, (height - factor * frame.height) / 2);
  cairo_scale (cr, factor, factor);
  sh_report_draw_page (report, page, cr);
}

static void
printed_cb (GtkPrintOperation *operation, GtkPrintOperationResult outcome, ShWindow *window)
{
  g_autoptr (GError) error = NULL;

  if (outcome != GTK_PRINT_OPERATION_RESULT_ERROR)
    return;
  gtk_print_operation_get_error (operation, &error);
  if (error != NULL)
    sh_window_show_error (window, _ ("Could Not Print the Report"), error);
}

static void
offer_printers (GtkWidget *window, ShReport *report, const GError *error)
{
  if (report == NULL)
    {
      sh_window_show_error (SH_WINDOW (window), _ ("Could Not Print the Report"), error);
      return;
    }

  const ShRect frame = sh_report_page_frame (report);
  g_autofree char *name = sh_window_dup_name (SH_WINDOW (window));
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) paper =
      gtk_paper_size_new (frame.width > 600 ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);

  gtk_page_setup_set_paper_size (setup, paper);

  g_autoptr (GtkPrintOperation) operation =
      g_object_new (GTK_TYPE_PRINT_OPERATION, "job-name", name, "n-pages", sh_report_count_pages (report),
                    "default-page-setup", setup, "unit", GTK_UNIT_POINTS, "use-full-page", TRUE,
                    "allow-async", TRUE, "show-progress", TRUE, NULL);

  g_object_set_data_full (G_OBJECT (operation), "report", report, (GDestroyNotify) sh_report_unref);
  g_signal_connect (operation, "draw-page", G_CALLBACK (print_page_cb), report);
  g_signal_connect_object (operation, "done", G_CALLBACK (printed_cb), window, 0);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW (window), NULL);
}

void
sh_report_print (ShWindow *window, const ShReportOptions *choices)
{
  Task *task = task_new (window, choices);

  task->ready = offer_printers;
  sh_job_start (GTK_WIDGET (window), _ ("Preparing the report"), &lay_out_funcs, task, NULL);
}
