#include "app/exchange/export.h"

#include "analysis/output/output.h"
#include "analysis/output/vtk.h"
#include "analysis/stresses.h"
#include "app/widgets/file-chooser.h"
#include "app/widgets/job.h"
#include "document/disk.h"
#include "document/export/export.h"
#include "geometry/fit.h"
#include "render/image.h"

#include <glib/gi18n.h>

/* Pixels of a PNG to each of the canvas's. */
#define DENSITY 2

/* All that the worker needs, taken from the window at one moment. */
typedef struct Export Export;
typedef GBytes *(*Producer) (const Export *export, GCancellable *cancellable, GError **error);

struct Export
{
  Producer produce;
  GFile *file;  /* NULL for the clipboard */
  char *ending; /* such as ".svg"; it picks the format */
  ShDocument *document;
  ShResult *previous;
  const ShView *view;
  ShViewOptions options;
  ShViewport viewport;
};

static GBytes *
bytes_of (char *text)
{
  return g_bytes_new_take (text, strlen (text));
}

static ShResult *
analyse (const Export *export, GCancellable *cancellable, GError **error)
{
  ShAnalysisOptions analysis = SH_ANALYSIS_OPTIONS_DEFAULT;

  if (export->view != NULL)
    sh_view_ask (export->view, &export->options, &analysis);
  return sh_analyse (export->document, &analysis, export->previous, NULL, cancellable, error);
}

static GBytes *
produce_section (const Export *export, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShSection) section = sh_document_section (export->document, SH_FIT_TOLERANCE, NULL, error);

  if (section == NULL)
    return NULL;
  return bytes_of (g_str_equal (export->ending, ".svg") ? sh_section_to_svg (section, export->document->title)
                                                        : sh_section_to_dxf (section));
}

static GBytes *
produce_picture (const Export *export, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShResult) result = analyse (export, cancellable, error);
  ShImageFormat format = SH_IMAGE_PNG;

  sh_image_format_from_name (export->ending, &format);
  return result ? sh_image_render (export->view, result, &export->options, &export->viewport, format, DENSITY,
                                   error)
                : NULL;
}

static GBytes *
produce_results (const Export *export, GCancellable *cancellable, GError **error)
{
  if (!sh_stress_pairs_fit (export->document, SH_MOST_LISTED_PAIRS, error))
    return NULL;

  g_autoptr (ShResult) result = analyse (export, cancellable, error);

  if (result == NULL)
    return NULL;

  const gboolean is_json = g_str_equal (export->ending, ".json");
  g_autofree char *text = is_json ? sh_result_to_json (result, NULL, NULL) : sh_result_to_csv (result);

  /* Spreadsheets read a CSV file as UTF-8 only if it has a byte-order mark. */
  return bytes_of (is_json ? g_strconcat (text, "\n", NULL) : g_strconcat ("\xef\xbb\xbf", text, NULL));
}

static GBytes *
produce_fields (const Export *export, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShResult) result = analyse (export, cancellable, error);
  char *vtk = result != NULL ? sh_result_to_vtk (result, error) : NULL;

  return vtk != NULL ? bytes_of (vtk) : NULL;
}

static void
export_free (gpointer data)
{
  Export *export = data;

  g_clear_object (&export->file);
  g_free (export->ending);
  sh_document_unref (export->document);
  g_clear_pointer (&export->previous, sh_result_unref);
  g_free (export);
}

static gpointer
export_in_thread (ShJob *job, gpointer input, GCancellable *cancellable, GError **error)
{
  const Export *export = input;
  g_autoptr (GBytes) bytes = export->produce (export, cancellable, error);

  if (bytes == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  if (export->file == NULL)
    return gdk_texture_new_from_bytes (bytes, error);
  sh_file_write_bytes (export->file, bytes, error);
  return NULL;
}

static void
exported_cb (GtkWidget *owner, gpointer input, gpointer texture, const GError *error)
{
  const Export *export = input;

  if (error != NULL)
    sh_window_show_error (SH_WINDOW (owner), _ ("Could Not Export"), error);
  else if (texture != NULL)
    {
      gdk_clipboard_set_texture (gtk_widget_get_clipboard (owner), texture);
      sh_window_toast (SH_WINDOW (owner), "%s", _ ("Picture copied"));
    }
  else
    {
      g_autofree char *path = g_file_get_parse_name (export->file);
      g_autofree char *name = g_path_get_basename (path);

      sh_window_toast (SH_WINDOW (owner), _ ("Exported “%s”"), name);
    }
}

/* The picture is framed as on the canvas, but always on white: it is bound for a page or a slide. */
static void
capture_view (Export *export, ShWindow *window)
{
  ShSession *session = sh_window_get_session (window);
  ShCanvas *canvas = sh_window_get_canvas (window);
  const ShViewport *shown = &sh_canvas_get_pane (canvas)->viewport;
  const ShRect frame = { 0, 0, MAX (gtk_widget_get_width (GTK_WIDGET (canvas)), 320),
                         MAX (gtk_widget_get_height (GTK_WIDGET (canvas)), 240) };

  export->view = sh_session_find_view (session);
  export->options = *sh_session_get_options (session);
  export->options.live = FALSE;
  if (export->options.theme == SH_THEME_DARK)
    export->options.theme = SH_THEME_LIGHT;
  export->viewport = sh_view_viewport (export->view, &export->options, frame, shown->centre, shown->scale);
}

static void
start (ShWindow *window, Producer produce, GFile *file, const char *extension)
{
  static const ShJobFuncs funcs = { export_in_thread, exported_cb, export_free, g_object_unref };
  ShSession *session = sh_window_get_session (window);
  ShResult *result = sh_session_get_result_for (session, sh_session_find_view (session));
  Export *export = g_new (Export, 1);

  *export = (Export){ produce, file ? g_object_ref (file) : NULL, g_strconcat (".", extension, NULL),
                      sh_document_ref (sh_session_get_committed (session)),
                      result ? sh_result_ref (result) : NULL };
  if (produce == produce_picture)
    capture_view (export, window);
  sh_job_start (GTK_WIDGET (window), _ ("Exporting…"), &funcs, export, NULL);
}

static void
section_chosen_cb (GFile *file, const char *extension, gpointer window)
{
  if (file != NULL)
    start (window, produce_section, file, extension);
}

static void
picture_chosen_cb (GFile *file, const char *extension, gpointer window)
{
  if (file != NULL)
    start (window, produce_picture, file, extension);
}

static void
results_chosen_cb (GFile *file, const char *extension, gpointer window)
{
  if (file != NULL)
    start (window, produce_results, file, extension);
}

static void
fields_chosen_cb (GFile *file, const char *extension, gpointer window)
{
  if (file != NULL)
    start (window, produce_fields, file, extension);
}

static void
choose (ShWindow *window, const char *title, const ShFileKind *kinds, int n_kinds, ShChosenFunc chosen)
{
  g_autofree char *name = sh_window_dup_name (window);

  sh_choose_save (GTK_WIDGET (window), title, name, kinds, n_kinds, chosen, window);
}

static void
export_section (ShWindow *window, gpointer data)
{
  static const ShFileKind kinds[] = { { N_ ("DXF drawing"), "dxf" }, { N_ ("SVG drawing"), "svg" } };

  choose (window, _ ("Export the Section"), kinds, G_N_ELEMENTS (kinds), section_chosen_cb);
}

static void
export_picture (ShWindow *window, gpointer data)
{
  static const ShFileKind kinds[] = { { N_ ("PNG image"), "png" },
                                      { N_ ("SVG drawing"), "svg" },
                                      { N_ ("PDF document"), "pdf" } };

  choose (window, _ ("Export the Picture"), kinds, G_N_ELEMENTS (kinds), picture_chosen_cb);
}

static void
export_results (ShWindow *window, gpointer data)
{
  static const ShFileKind kinds[] = { { N_ ("CSV table"), "csv" }, { N_ ("JSON data"), "json" } };

  choose (window, _ ("Export the Results"), kinds, G_N_ELEMENTS (kinds), results_chosen_cb);
}

static void
export_fields (ShWindow *window, gpointer data)
{
  static const ShFileKind kind = { N_ ("VTK file for ParaView"), "vtk" };

  choose (window, _ ("Export the Fields"), &kind, 1, fields_chosen_cb);
}

static void
copy_picture (ShWindow *window, gpointer data)
{
  start (window, produce_picture, NULL, "png");
}

static const ShCommand commands[] = {
  { "export-picture", N_ ("Export the picture"), "<Control><Shift>e", export_picture, .needs_parts = TRUE },
  { "copy-picture", N_ ("Copy the picture"), "<Control><Shift>c", copy_picture, .needs_parts = TRUE },
  { "export-section", N_ ("Export the section"), NULL, export_section, .needs_parts = TRUE },
  { "export-results", N_ ("Export the results"), NULL, export_results, .needs_parts = TRUE },
  { "export-fields", N_ ("Export the fields"), NULL, export_fields, .needs_parts = TRUE },
};

void
sh_export_attach (ShWindow *window)
{
  sh_window_add_commands (window, N_ ("Import and Export"), commands, G_N_ELEMENTS (commands), NULL);
  sh_window_add_menu_item (window, SH_MENU_EXPORT, 110, _ ("P_icture (PNG, SVG, PDF)…"),
                           "win.export-picture");
  sh_window_add_menu_item (window, SH_MENU_EXPORT, 120, _ ("_Copy Picture"), "win.copy-picture");
  sh_window_add_menu_item (window, SH_MENU_EXPORT, 210, _ ("_Section (DXF, SVG)…"), "win.export-section");
  sh_window_add_menu_item (window, SH_MENU_EXPORT, 220, _ ("R_esults (CSV, JSON)…"), "win.export-results");
  sh_window_add_menu_item (window, SH_MENU_EXPORT, 230, _ ("_Fields (VTK)…"), "win.export-fields");
}
