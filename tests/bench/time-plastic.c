/* Times a step of the twist slider and a frame of each 3D view, for the files that are named. */
#include "analysis/plastic/yielding.h"
#include "document/import/import.h"
#include "render/view.h"
#include "timing.h"

#define N_RUNS 15
#define WIDTH 1280
#define HEIGHT 720
#define STEP_TARGET_MS 50
#define FRAME_TARGET_MS 16

static const char *const view_ids[] = { "heap-3d", "membrane-3d", "warping-3d", "bar-3d" };

static void
draw (const char *id, const ShResult *result, const ShViewOptions *options, cairo_t *cr)
{
  const ShViewport viewport =
      sh_view_fit_result (sh_view_find (id), result, options, (ShRect){ 0, 0, WIDTH, HEIGHT });

  sh_view_draw (sh_view_find (id), result, options, &viewport, cr);
}

static ShResult *
analyse_for (const char *id, const ShResult *previous, const ShViewOptions *options, GError **error)
{
  ShAnalysisOptions analysis = SH_ANALYSIS_OPTIONS_DEFAULT;

  sh_view_ask (sh_view_find (id), options, &analysis);
  return sh_analyse (previous->document, &analysis, previous, NULL, NULL, error);
}

/* A step is a solution and its picture. */
static double
time_steps (const ShResult *result, cairo_t *cr)
{
  const double first_yield = result->yielding->twist_el / result->yielding->twist_far;
  ShViewOptions options = sh_view_options_default ();
  double times[N_RUNS];

  for (int i = 0; i < N_RUNS; i++)
    {
      options.twist_share = first_yield + (1 - first_yield) * (i + 1) / N_RUNS;

      const double start = cpu_ms ();
      g_autoptr (ShResult) twisted = analyse_for ("yield", result, &options, NULL);

      draw ("yield", twisted, &options, cr);
      times[i] = cpu_ms () - start;
    }
  return median (times, N_RUNS);
}

static double
time_frames (const char *id, const ShResult *twisted, cairo_t *cr)
{
  ShViewOptions options = sh_view_options_default ();
  g_autoptr (ShResult) result = analyse_for (id, twisted, &options, NULL);
  double times[N_RUNS];

  for (int i = 0; i < N_RUNS; i++)
    {
      const double start = cpu_ms ();

      options.yaw = 2 * G_PI * i / N_RUNS;
      draw (id, result, &options, cr);
      times[i] = cpu_ms () - start;
    }
  return median (times, N_RUNS);
}

static void
print_time (double ms, double target)
{
  g_print (" %11.1f%s", ms, ms < target ? " " : "*");
}

static gboolean
time_file (const char *path, cairo_t *cr, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (path);
  g_autofree char *name = g_file_get_basename (file);
  g_autoptr (ShDocument) document = sh_import_file (file, 0, NULL, error);
  g_autoptr (ShResult) result =
      document != NULL ? sh_analyse (document, NULL, NULL, NULL, NULL, error) : NULL;
  const ShViewOptions options = sh_view_options_default ();
  g_autoptr (ShResult) twisted = result != NULL ? analyse_for ("yield", result, &options, error) : NULL;

  if (twisted == NULL)
    return FALSE;
  g_print ("%-22s", name);
  print_time (time_steps (twisted, cr), STEP_TARGET_MS);
  for (guint i = 0; i < G_N_ELEMENTS (view_ids); i++)
    print_time (time_frames (view_ids[i], twisted, cr), FRAME_TARGET_MS);
  g_print ("\n");
  return TRUE;
}

int
main (int argc, char **argv)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (GError) error = NULL;

  g_print ("Median CPU ms at %dx%d; * is past the target of %d for a step or %d for a frame\n%-22s %11s ",
           WIDTH, HEIGHT, STEP_TARGET_MS, FRAME_TARGET_MS, "", "slider step");
  for (guint i = 0; i < G_N_ELEMENTS (view_ids); i++)
    g_print (" %11s ", view_ids[i]);
  g_print ("\n");
  for (int i = 1; i < argc && error == NULL; i++)
    if (!time_file (argv[i], cr, &error))
      g_printerr ("%s: %s\n", argv[i], error->message);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return error != NULL;
}
