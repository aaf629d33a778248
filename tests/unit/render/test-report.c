/* The report, read back with poppler. */
#include "analysis/output/output.h"
#include "geometry/error.h"
#include "render/output.h"
#include "render/report/report.h"
#include "support/close.h"
#include "support/drawing.h"

#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <string.h>

#define BAR "'parts':[{'shape':'rectangle','b':60,'h':100}]"

/* What the poppler TOOL prints for the report; $f in it stands for the file. */
static char *
read_back (ShResult *result, const ShReportOptions *options, const char *tool)
{
  g_autofree char *folder = g_dir_make_tmp ("sandhill-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "report.pdf", NULL);
  g_autofree char *script = g_strdup_printf ("f=$1; %s", tool);
  const char *command[] = { "sh", "-ec", script, "sh", path, NULL };
  g_autofree char *complaints = NULL;
  g_autoptr (GError) error = NULL;
  char *output;
  int status;

  sh_report_write (result, options, path, NULL, &error);
  g_assert_no_error (error);
  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output,
                               &complaints, &status, NULL));
  g_assert_cmpstr (complaints, ==, "");
  g_assert_cmpint (status, ==, 0);
  g_remove (path);
  g_rmdir (folder);
  return output;
}

static char *
text_of (ShResult *result, const ShReportOptions *options)
{
  return read_back (result, options, "pdftotext -layout \"$f\" -");
}

static int
count (const char *text, const char *part)
{
  int n = 0;

  for (const char *at = text; (at = strstr (at, part)) != NULL; at++)
    n++;
  return n;
}

static double
json_number (JsonNode *node, const char *key)
{
  g_auto (GStrv) names = g_strsplit (key, ".", -1);

  for (char **name = names; *name != NULL && !JSON_NODE_HOLDS_NULL (node); name++)
    node = JSON_NODE_HOLDS_ARRAY (node)
               ? json_array_get_element (json_node_get_array (node), g_ascii_digit_value (**name))
               : json_object_get_member (json_node_get_object (node), *name);
  return JSON_NODE_HOLDS_NULL (node) ? NAN : json_node_get_double (node);
}

/* Reads "−1.25×10⁻⁷". */
static double
shown_number (const char *text)
{
  static const char *const marks[][2] = { { "−", "-" }, { "×10", "e" }, { "⁻", "-" }, { "⁰", "0" },
                                          { "¹", "1" }, { "²", "2" },   { "³", "3" }, { "⁴", "4" },
                                          { "⁵", "5" }, { "⁶", "6" },   { "⁷", "7" }, { "⁸", "8" },
                                          { "⁹", "9" } };
  g_autoptr (GString) ascii = g_string_new (text);

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    g_string_replace (ascii, marks[i][0], marks[i][1], 0);
  return g_ascii_strtod (ascii->str, NULL);
}

typedef struct
{
  const char *text;
  JsonNode *json;
  const ShUnits *units;
  int n_compared;
} Comparison;

/* Whether some row of QUANTITY in the text shows VALUE, which is in display units. */
static gboolean
shows (const Comparison *comparison, const ShQuantity *quantity, double value)
{
  g_autofree char *name = g_regex_escape_string (quantity->name, -1);
  g_autofree char *unit =
      g_regex_escape_string (sh_units_symbol (comparison->units, quantity->dimension), -1);
  g_autofree char *pattern = g_strdup_printf ("^[ \\f]*%s  .* (\\S+) *%s$", name, unit);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (regex, comparison->text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *number = g_match_info_fetch (match, 1);

      if (fabs (shown_number (number) - value) <= 6e-4 * fabs (value) + 1e-9)
        return TRUE;
    }
  return FALSE;
}

static void
compare_group (const ShQuantityGroup *group, const ShSubject *subject, gpointer data)
{
  Comparison *comparison = data;

  for (const ShQuantity *quantity = group->quantities; quantity < group->quantities + group->n_quantities;
       quantity++)
    {
      g_autofree char *key = sh_quantity_key (quantity, subject);

      if (isnan (sh_quantity_value (quantity, subject)))
        continue;

      const double value =
          json_number (comparison->json, key) / sh_units_factor (comparison->units, quantity->dimension);

      if (!shows (comparison, quantity, value))
        g_error ("The report lacks %s = %g", key, value);
      comparison->n_compared++;
    }
}

static void
test_numbers_match_the_json (gconstpointer units)
{
  g_autoptr (ShResult) result = result_of ("'parts':[{'shape':'angle','h':100,'b':65,'t':9,'r':8,'at':[7,-3]}"
                                           "],'loads':[{'N':-2e4,'Vz':5e3,'Mx':2e5,'My':2e6,'Mz':3e5}],"
                                           "'shaft':{'segments':[{'length':1000}],'fixed':'both','torques':[{"
                                           "'x':400,'Mx':1e5}]},'spring':{'D':50,'d':5,'coils':10,'P':200}");
  ShReportOptions options = sh_report_options_default ();

  options.view.units = *(const ShUnits *) units;
  options.chapters = SH_CHAPTER_PROPERTIES | SH_CHAPTER_LOADS | SH_CHAPTER_MEMBERS;

  g_autofree char *text = text_of (result, &options);
  g_autofree char *line = sh_result_to_json (result, NULL, NULL);
  g_autoptr (JsonNode) json = json_from_string (line, NULL);
  Comparison comparison = { text, json, units };

  for (int i = 0; i < sh_quantity_n_groups (); i++)
    sh_quantity_group_foreach (sh_quantity_group (i), result, compare_group, &comparison);
  g_assert_cmpint (comparison.n_compared, >, 80);
}

static void
test_long_table_repeats_its_heading (void)
{
  g_autoptr (GString) keys = g_string_new (BAR ",'loads':[");
  ShReportOptions options = sh_report_options_default ();
  int n_pages_of_table = 0, n_rows = 0;

  for (int i = 1; i <= 60; i++)
    g_string_append_printf (keys, "{'name':'K%d','N':77777}%s", i, i < 60 ? "," : "]");
  options.chapters = SH_CHAPTER_LOADS;

  g_autoptr (ShResult) result = result_of (keys->str);
  g_autofree char *text = text_of (result, &options);
  g_auto (GStrv) pages = g_strsplit (text, "\f", -1);
  const guint n_pages = g_strv_length (pages) - 1;

  for (guint i = 0; i < n_pages; i++)
    {
      g_autofree char *number = g_strdup_printf ("Page %u of %u", i + 1, n_pages);
      const int n = count (pages[i], " 77.777 ");

      g_assert_cmpint (count (pages[i], number), ==, 1);
      g_assert_cmpint (count (pages[i], "[kN]"), ==, n > 0 ? 3 : 0);
      n_pages_of_table += n > 0;
      n_rows += n;
    }
  g_assert_cmpint (n_pages_of_table, ==, 2);
  g_assert_cmpint (n_rows, ==, 60);
}

static void
test_users_text_stays_text (void)
{
  g_autoptr (GString) title = g_string_new ("Dźwigar (B1 \\ <b>&amp; %s Балка Δοκός");
  g_autoptr (ShResult) result = result_of ("'materials':{'<i>steel':{}}," BAR
                                           ",'loads':[{'name':'a<b & c','Mx':1e6},{'name':'\\u0001\\n'}]");
  const ShTitleBlock block = {
    .project = "Most (Žižkov", .author = "A\\B) <span>", .date = "2030-01-02", .revision = "'C'"
  };
  ShReportOptions options = sh_report_options_default ();

  for (int i = 0; i < 60; i++)
    g_string_append (title, " příliš");
  options.title = g_string_append (title, " KONIEC")->str;
  options.title_block = &block;
  options.chapters = SH_CHAPTER_MATERIALS | SH_CHAPTER_LOADS;

  g_autofree char *text = text_of (result, &options);
  g_autofree char *info = read_back (result, &options, "pdfinfo \"$f\"");
  const char *const parts[] = { "Dźwigar (B1 \\ <b>&amp; %s Балка Δοκός",
                                "KONIEC",
                                block.project,
                                block.author,
                                block.date,
                                block.revision,
                                "<i>steel",
                                "a<b & c" };

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    g_assert_cmpint (count (text, parts[i]), >, 0);
  g_assert_cmpint (count (info, title->str), ==, 1);
  g_assert_cmpint (count (info, block.author), ==, 1);
}

static void
test_whole_report_is_small_and_vector (void)
{
  g_autoptr (ShResult) result =
      result_of ("'parts':[{'shape':'catalogue','name':'IPE 300'}],'loads':[{'Mx':1e6,'My':5e7,'Vz':4e4}]");
  ShReportOptions options = sh_report_options_default ();

  options.paper = SH_PAPER_LETTER;

  g_autofree char *facts = read_back (result, &options,
                                      "wc -c <\"$f\"; pdfinfo \"$f\"; pdfimages -list \"$f\"; pdftohtml -xml "
                                      "-i -stdout \"$f\" | grep '<item'");

  g_assert_cmpfloat (g_ascii_strtod (facts, NULL), <, 1e6);
  g_assert_cmpint (count (facts, "612 x 792"), ==, 1);
  g_assert_cmpint (count (facts, " image "), ==, 0);
  g_assert_cmpint (count (facts, "<item page=\"1\">Summary<"), ==, 1);
  g_assert_cmpint (count (facts, "Method and accuracy</item>"), ==, 1);
}

static void
test_first_page_gives_the_verdict (void)
{
  /* 2.5 times the elastic moment, 100 cm³ times 235 MPa. */
  g_autoptr (ShResult) result =
      result_of (BAR ",'loads':[{'name':'Light','My':1e6},{'name':'Heavy','My':58.75e6}]");
  ShReportOptions options = sh_report_options_default ();

  options.chapters = 0;

  g_autofree char *text = text_of (result, &options);

  g_assert_cmpint (count (text, "Page 1 of 1"), ==, 1);
  g_assert_true (
      g_regex_match_simple ("Normal stress +Heavy .* 587\\.5 / 235 MPa +250 % +✗ fails", text, 0, 0));
}

static void
test_warning_stands_once (void)
{
  g_autoptr (ShResult) result =
      result_of ("'parts':[{'shape':'rectangle','b':200,'h':20},{'shape':'rectangle','b':10,'h':300}]");
  ShReportOptions options = sh_report_options_default ();

  options.chapters = SH_CHAPTER_METHOD;

  g_autofree char *text = text_of (result, &options);

  g_assert_cmpint (count (text, "Elastic shear stress is unbounded at 4"), ==, 1);
}

static void
test_logo (void)
{
  g_autoptr (ShResult) result = result_of (BAR);
  g_autoptr (cairo_t) cr = canvas_new ((ShRect){ 0, 0, 1920, 480 });
  GByteArray *png = g_byte_array_new ();
  ShReportOptions options = sh_report_options_default ();
  g_autoptr (GError) error = NULL;

  cairo_set_source_rgb (cr, 1, 0.5, 0);
  cairo_paint (cr);
  cairo_surface_write_to_png_stream (cairo_get_target (cr), sh_output_append, png);

  g_autoptr (GBytes) whole = g_byte_array_free_to_bytes (png);
  g_autoptr (GBytes) cut_short = g_bytes_new_from_bytes (whole, 0, 100);
  ShTitleBlock block = { .logo = whole };

  options.chapters = 0;
  options.title_block = &block;

  g_autofree char *images = read_back (result, &options, "pdfimages -list \"$f\"");

  g_assert_true (g_regex_match_simple ("image +480 +120 ", images, 0, 0));
  block.logo = cut_short;
  g_assert_null (sh_report_new (result, &options, NULL, &error));
  g_assert_error (error, SH_ERROR, SH_ERROR_INPUT);
}

static void
test_cancelling_writes_nothing (void)
{
  g_autoptr (ShResult) result = result_of (BAR);
  const ShReportOptions options = sh_report_options_default ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (ShReport) report = sh_report_new (result, &options, cancellable, NULL);
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (sh_report_to_pdf (report, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  static const ShUnits metric = { SH_LENGTH_MM_CM, SH_FORCE_KN, SH_STRESS_MPA, 4 };
  static const ShUnits imperial = { SH_LENGTH_INCH, SH_FORCE_KIP, SH_STRESS_KSI, 4 };

  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/report/numbers/metric", &metric, test_numbers_match_the_json);
  g_test_add_data_func ("/report/numbers/imperial", &imperial, test_numbers_match_the_json);
  g_test_add_func ("/report/long-table", test_long_table_repeats_its_heading);
  g_test_add_func ("/report/users-text", test_users_text_stays_text);
  g_test_add_func ("/report/small-and-vector", test_whole_report_is_small_and_vector);
  g_test_add_func ("/report/verdict", test_first_page_gives_the_verdict);
  g_test_add_func ("/report/warning", test_warning_stands_once);
  g_test_add_func ("/report/logo", test_logo);
  g_test_add_func ("/report/cancel", test_cancelling_writes_nothing);
  return g_test_run ();
}
