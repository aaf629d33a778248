#include "document/json/file.h"
#include "document/shapes/catalogue.h"
#include "document/shapes/shapes.h"
#include "geometry/error.h"
#include "geometry/fit.h"
#include "support/close.h"

#include <string.h>

#define HEAD "{'format': 'sandhill', 'version': 1, "
#define PART(keys) HEAD "'parts': [{" keys "}]}"
#define WITH(keys) HEAD "'parts': [], " keys "}"

/* TEXT has single quotation marks, to be easier on the eye. */
static ShDocument *
read_quoted (const char *text, GPtrArray *warnings, GError **error)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');

  return sh_document_from_json (json, -1, warnings, error);
}

static char *
sample_text (void)
{
  char *text;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "unit/document/version-1.sandhill", NULL), &text, NULL, NULL));
  return text;
}

static void
assert_contains (const char *text, const char *piece)
{
  if (strstr (text, piece) == NULL)
    g_error ("“%s” is not in: %s", piece, text);
}

static void
test_version_1 (void)
{
  g_autofree char *text = sample_text (), *saved = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ShDocument) document = sh_document_from_json (text, -1, warnings, NULL);
  g_autoptr (ShDocument) copy = sh_document_copy (document);
  const ShForce *line_load = document->beam->forces->pdata[1];

  g_assert_cmpuint (warnings->len, ==, 0);
  g_assert_cmpstr (document->title, ==, "Wał \"A\" – przekrój");
  g_assert_cmpfloat (sh_document_material (document, 0)->E, ==, 210000);
  g_assert_cmpfloat (sh_material_G (sh_document_material (document, 1)), ==, 690);
  g_assert_cmpint (sh_document_reference_material (document), ==, 1);
  g_assert_cmpstr (sh_document_part (document, 1)->profile->name, ==, "HEB 200");
  g_assert_cmpfloat (sh_part_get (sh_document_part (document, 2), "d"), ==, 50.8);
  g_assert_cmpfloat (sh_document_load (document, 0)->Mx, ==, 5e6);
  g_assert_true (sh_document_load (document, 0)->has_shear_at
                 && !sh_document_load (document, 1)->has_shear_at);
  g_assert_true (document->shaft->fixed == SH_SHAFT_FIXED_BOTH && document->shaft->warping_restrained);
  g_assert_true (line_load->distributed && line_load->to == 1500 && line_load->Fz == -2);
  g_assert_true (sh_document_equal (document, copy));
  saved = sh_document_to_json (copy);
  g_assert_cmpstr (saved, ==, text);
}

/* No number of the sample may be lost on the way, or be overlooked by the comparison. */
static void
test_every_digit_counts (void)
{
  g_autofree char *text = sample_text ();
  g_autoptr (ShDocument) document = sh_document_from_json (text, -1, NULL, NULL);
  const char *end = strstr (text, "\"logo\"");
  int n_read = 0;

  for (char *p = text; p < end; p++)
    if (*p >= '1' && *p <= '8')
      {
        g_autoptr (ShDocument) changed = NULL;

        (*p)++;
        changed = sh_document_from_json (text, -1, NULL, NULL);
        (*p)--;
        n_read += changed != NULL;
        if (changed != NULL && sh_document_equal (document, changed))
          g_error ("A change goes unnoticed at: %.30s", p);
      }
  g_assert_cmpint (n_read, >, 100);
}

static void
test_unknown_keys_survive_everywhere (void)
{
  g_autofree char *sample = sample_text (), *saved = NULL;
  g_autoptr (GString) text = g_string_new (sample);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ShDocument) plain = sh_document_from_json (sample, -1, NULL, NULL), document = NULL,
                         again = NULL;
  g_auto (GStrv) pieces = NULL;
  guint n_objects;

  g_string_replace (text, "{}", "{ \"N\": 0 }", 0);
  n_objects = g_string_replace (text, "{", "{\"later\": [1, 0.5, null, [true, \"\\n\"]],", 0) - 1;
  g_string_replace (text, "\"materials\": {\"later\": [1, 0.5, null, [true, \"\\n\"]],", "\"materials\": {",
                    1);
  document = sh_document_from_json (text->str, -1, warnings, NULL);
  saved = sh_document_to_json (document);
  pieces = g_strsplit (saved, "\"later\": [1, 0.5, null, [true, \"\\n\"]]", -1);
  again = sh_document_from_json (saved, -1, NULL, NULL);
  g_assert_cmpuint (g_strv_length (pieces) - 1, ==, n_objects);
  g_assert_cmpuint (warnings->len, >, 10);
  g_assert_true (sh_document_equal (document, again));
  g_assert_false (sh_document_equal (document, plain));
  g_assert_true (sh_document_same_section (document, plain));
}

static void
test_misspelt_keys (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ShDocument) document = read_quoted (
      HEAD "'parts': [{'shape': 'circle', 'd': 5, 'rotaet': 1}], 'loads': [{'my': 1}], 'colour': 1}",
      warnings, NULL);

  g_assert_nonnull (document);
  g_assert_cmpuint (warnings->len, ==, 3);
  g_assert_cmpstr (warnings->pdata[0], ==,
                   "parts[0]: The unknown key “rotaet” has no effect. Did you mean “rotate”?");
  assert_contains (warnings->pdata[1], "“My”?");
  g_assert_null (strchr (warnings->pdata[2], '?'));
}

static void
test_spelling_lasts_until_edited (void)
{
  g_autoptr (ShDocument) document =
      read_quoted (PART ("'shape': 'tube', 'd': '2 in', 't': '1/8 in', 'at': ['1 cm', '2 cm']"), NULL, NULL);
  g_autoptr (ShDocument) edited = sh_document_copy (document), again = NULL;
  g_autofree char *saved = NULL;

  sh_part_set (sh_document_part (edited, 0), "t", 0.1 + 0.2);
  sh_document_part (edited, 0)->at.z = 0.1;
  saved = sh_document_to_json (edited);
  assert_contains (
      saved, "{ \"shape\": \"tube\", \"d\": \"2 in\", \"t\": 0.30000000000000004, \"at\": [\"1 cm\", 0.1] }");
  again = sh_document_from_json (saved, -1, NULL, NULL);
  g_assert_true (sh_document_equal (edited, again));
  g_assert_false (sh_document_same_section (document, edited));
}

static void
test_numbers_round_trip (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (ShDocument) document = sh_document_new (), again = NULL;
  g_autofree char *saved = NULL;

  for (int i = 0; i < 2000; i++)
    {
      g_ptr_array_add (document->loads, sh_load_case_new (NULL));
      sh_document_load (document, i)->N = g_rand_double_range (random, -1, 1) * pow (10, i % 60 - 30);
      sh_document_load (document, i)->B = pow (10, i % 60 - 30);
    }
  saved = sh_document_to_json (document);
  again = sh_document_from_json (saved, -1, NULL, NULL);
  g_assert_true (sh_document_equal (document, again));
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE" };
  g_autofree char *text = sample_text (), *marked = g_strconcat ("\xef\xbb\xbf", text, NULL);
  g_autoptr (ShDocument) expected = sh_document_from_json (text, -1, NULL, NULL);

  for (guint i = 0; i < 2 * G_N_ELEMENTS (encodings); i++)
    {
      gsize length;
      g_autofree char *data =
          g_convert (i % 2 ? marked : text, -1, encodings[i / 2], "UTF-8", NULL, &length, NULL);
      g_autoptr (ShDocument) document = sh_document_from_json (data, (gssize) length, NULL, NULL);

      g_assert_true (sh_document_equal (document, expected));
    }
}

static void
test_every_truncation_is_refused (void)
{
  g_autofree char *text = sample_text ();

  for (gssize length = 0; length < strrchr (text, '}') - text; length++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (sh_document_from_json (text, length, NULL, &error));
      g_assert_error (error, SH_ERROR, SH_ERROR_INPUT);
    }
}

static void
test_refusals (void)
{
  g_autofree char *deep = g_strnfill (100000, '[');
  /* clang-format off */
  const char *const cases[][2] = {
    { "", "empty" }, { "[]", "object" }, { "{'a': 1}", "not a Sandhill" }, { "\xff\x80\x80", "UTF-8" }, { deep, "nested" },
    { "{'format': 'sandhill', 'version': 2}", "newer" }, { HEAD "'title': 'a'}", "“parts” is missing" },
    { HEAD "\n\n'parts': [] 'title': 'a'}", "line 3" }, { HEAD "'parts': [],\n}", "comma" },
    { WITH ("'title': 'a'") "{}", "more text" }, { WITH ("'title': '\\ud800'"), "escape" },
    { PART ("'shape': 'circle', 'd': 1, 'd': 2"), "“d” is given twice" },
    { PART ("'shape': 'circle', 'd': 010"), "number" }, { PART ("'shape': 'circle', 'd': 1e999"), "too large" },
    { PART ("'shape': 'circle', 'd': 18446744073709551617"), "at most" },
    { PART ("'shape': 'circle', 'd': NaN"), "Unexpected" }, { PART ("'shape': 'circle', 'd': true"), "must be a number" },
    { PART ("'shape': 'circle', 'd': -4"), "parts[0].d: “d” must be greater than zero" },
    { PART ("'shape': 'circle', 'd': '20 kN'"), "parts[0].d: The unit of “20 kN”" },
    { PART ("'shape': 'circle'"), "“d” is missing" }, { PART ("'shape': 'cirlce'"), "“circle”?" },
    { PART ("'shape': 'circle', 'd': 1, 'cut': 'no'"), "true or false" },
    { PART ("'shape': 'circle', 'd': 1, 'at': [1]"), "[y, z]" },
    { PART ("'shape': 'circle', 'd': 1, 'material': 'S253'"), "“S235”?" },
    { PART ("'shape': 'polygon', 'points': [[0, 0], [1, 'x']]"), "parts[0].points[1]" },
    { PART ("'shape': 'catalogue', 'name': 'IPE 310'"), "“IPE 300”?" },
    { PART ("'shape': 'thin-walled', 'nodes': [[0, 0], [1, 0]], 'walls': [[0, 2, 1]]"), "node 2" },
    { WITH ("'materials': {'m': {'nu': 0.7}}"), "materials.m.nu" },
    { WITH ("'materials': {'m': {'anisotropy': [1, 1, 2]}}"), "positive definite" },
    { WITH ("'materials': {'m': {'k_profile': [[2, 1], [1, 1]]}}"), "increasing" },
    { WITH ("'shaft': {'segments': [{'length': 1}], 'fixed': 'left'}"), "start, end, both" },
    { WITH ("'loads': {}"), "list" }, { WITH ("'title_block': {'logo': 'abcd'}"), "PNG" },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (read_quoted (cases[i][0], NULL, &error));
      assert_contains (error->message, cases[i][1]);
    }
}

static void
test_default_materials (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ShDocument) one = read_quoted (
      HEAD "'materials': {'a': {'E': 26, 'G': 10}}, 'parts': [{'shape': 'circle', 'd': 1}]}", NULL, NULL);
  g_autoptr (ShDocument) two = read_quoted (
      HEAD "'materials': {'a': {'E': 1}, 'b': {'E': 2}}, 'parts': [{'shape': 'circle', 'd': 1}]}", warnings,
      NULL);

  sh_assert_close (sh_document_material (one, sh_document_part (one, 0)->material)->nu, 0.3, 1e-12);
  g_assert_cmpfloat (sh_document_material (two, sh_document_part (two, 0)->material)->E, ==, 210000);
  g_assert_cmpuint (warnings->len, ==, 1);
  sh_document_remove_material (two, 0);
  g_assert_cmpstr (sh_document_material (two, sh_document_part (two, 0)->material)->name, ==, "S235");
  for (guint i = 0; i < sh_material_n_presets (); i++)
    g_assert_true (sh_record_validate (
        &sh_material_schema,
        sh_document_material (two, sh_document_add_material (two, sh_material_new_preset (i))), NULL));
  g_assert_cmpint (sh_document_find_material (two, "S235 (2)"), ==, 2);
}

static void
test_fault_names_the_part (void)
{
  g_autoptr (ShDocument) document = read_quoted (
      HEAD "'parts': [{'shape': 'circle', 'd': 9}, {'shape': 'tube', 'label': 'Sleeve', 'd': 4, 't': 2}]}",
      NULL, NULL);
  g_autoptr (GError) error = NULL;
  ShFault fault;

  g_assert_null (sh_document_section (document, SH_FIT_TOLERANCE, &fault, &error));
  g_assert_cmpint (fault.region, ==, 1);
  assert_contains (error->message, "Part 2 (Sleeve): ");
  assert_contains (error->message, "2·t must be less than d");
}

/* json-glib 1.6 takes these as they are, and 1.10 refuses them. */
static void
test_raw_control_codes (void)
{
  g_autoptr (ShDocument) document = read_quoted (WITH ("'title': 'a\tb\x01\x7f'"), NULL, NULL), again = NULL;
  g_autofree char *saved = sh_document_to_json (document);

  g_assert_cmpstr (document->title, ==, "a\tb\x01\x7f");
  g_assert_null (strchr (saved, '\t'));
  again = sh_document_from_json (saved, -1, NULL, NULL);
  g_assert_cmpstr (again->title, ==, document->title);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/version-1", test_version_1);
  g_test_add_func ("/document/every-digit", test_every_digit_counts);
  g_test_add_func ("/document/unknown-keys", test_unknown_keys_survive_everywhere);
  g_test_add_func ("/document/misspelt-keys", test_misspelt_keys);
  g_test_add_func ("/document/spelling", test_spelling_lasts_until_edited);
  g_test_add_func ("/document/numbers", test_numbers_round_trip);
  g_test_add_func ("/document/encodings", test_encodings);
  g_test_add_func ("/document/truncation", test_every_truncation_is_refused);
  g_test_add_func ("/document/refusals", test_refusals);
  g_test_add_func ("/document/default-materials", test_default_materials);
  g_test_add_func ("/document/fault", test_fault_names_the_part);
  g_test_add_func ("/document/raw-control-codes", test_raw_control_codes);
  return g_test_run ();
}
