/* What follows from the schema: ids, sharing between snapshots, and slots. */
#include "document/shapes/shapes.h"
#include "document/slot.h"
#include "support/analysed.h"

#include <string.h>

#define THREE_PARTS                                                                                          \
  "'parts': [{'shape': 'circle', 'd': '2 in', 'id': 'part-1'}, {'shape': 'circle', 'd': 5}, "                \
  "{'shape': 'polygon', 'points': [[0, 0], [1, 0], [0, 1]]}], 'loads': [{'N': 1}]"

static int
find_part (const ShDocument *document, const char *id)
{
  for (guint i = 0; id != NULL && i < document->parts->len; i++)
    if (g_strcmp0 (sh_document_part (document, i)->id, id) == 0)
      return (int) i;
  return -1;
}

static void
test_ids_last_through_edits (void)
{
  g_autoptr (ShDocument) before = document_of (THREE_PARTS), edited = sh_document_copy (before), after = NULL;
  g_autofree char *saved = NULL;

  g_ptr_array_add (edited->parts, sh_part_copy (sh_document_part (edited, 0)));
  g_ptr_array_add (edited->parts, sh_part_new ("tube"));
  g_ptr_array_remove_index (edited->parts, 1);
  after = sh_document_snapshot (edited, before);
  g_assert_cmpint (find_part (after, "part-1"), ==, 0);
  g_assert_cmpint (find_part (after, sh_document_part (before, 2)->id), ==, 1);
  /* The id of a deleted part is not given to another. */
  g_assert_cmpint (find_part (after, sh_document_part (before, 1)->id), ==, -1);
  for (guint i = 0; i < after->parts->len; i++)
    g_assert_cmpint (find_part (after, sh_document_part (after, i)->id), ==, i);
  saved = sh_document_to_json (after);
  g_assert_nonnull (strstr (saved, "\"id\": \"part-1\""));
  g_assert_null (strstr (strstr (saved, "\"id\"") + 1, "\"id\""));
}

/* A file may hold "id" as an unknown key, with any value, and copied with its part. */
static void
test_foreign_ids_open (void)
{
  g_autoptr (ShDocument) document = document_of (
      "'parts': [{'shape': 'circle', 'd': 1, 'id': [7]}, {'shape': 'circle', 'd': 2, 'id': 'a'}, "
      "{'shape': 'circle', 'd': 3, 'id': 'a'}]");
  g_autofree char *saved = sh_document_to_json (document);

  g_assert_nonnull (strstr (saved, "\"id\": [7]"));
  g_assert_cmpstr (sh_document_part (document, 1)->id, ==, "a");
  g_assert_cmpstr (sh_document_part (document, 2)->id, !=, "a");
}

static void
test_snapshots_share (void)
{
  g_autoptr (ShDocument) before = document_of (THREE_PARTS), edited = sh_document_copy (before);
  g_autoptr (ShDocument) moved = NULL, shortened = NULL;

  sh_document_part (edited, 2)->at.y = 10;
  moved = sh_document_snapshot (edited, before);
  g_assert_true (sh_document_equal (moved, edited));
  g_assert_true (moved->loads == before->loads && moved->materials == before->materials);
  g_assert_true (sh_document_part (moved, 0) == sh_document_part (before, 0));
  g_assert_true (sh_document_part (moved, 2)->points == sh_document_part (before, 2)->points);
  g_assert_cmpfloat (sh_document_part (before, 2)->at.y, ==, 0);

  g_ptr_array_remove_index (edited->parts, 0);
  shortened = sh_document_snapshot (edited, moved);
  g_assert_true (sh_document_part (shortened, 0) == sh_document_part (before, 1));
  g_assert_true (sh_document_part (shortened, 1) == sh_document_part (moved, 2));
}

static ShSlot
find (const ShDocument *document, const char *path)
{
  return sh_slot_find (&sh_document_schema, document, path);
}

static void
test_slots (void)
{
  g_autoptr (ShDocument) document = document_of (THREE_PARTS);
  static const char *const missing[] = { "parts[3].d", "parts[0].h", "parts.d", "beam.length",
                                         "parts[0].d.y" };

  g_assert_cmpfloat (sh_slot_get (find (document, "parts[0].d")), ==, 50.8);
  g_assert_cmpfloat (sh_slot_get (find (document, "parts[2].points[2].z")), ==, 1);
  for (guint i = 0; i < G_N_ELEMENTS (missing); i++)
    g_assert_null (find (document, missing[i]).field);

  g_assert_true (isnan (sh_slot_get (find (document, "materials[0].G"))));
  g_assert_true (isnan (sh_slot_get (find (document, "loads[0].shear_at.z"))));
  sh_slot_set (find (document, "loads[0].shear_at.y"), 4);
  g_assert_cmpfloat (sh_slot_get (find (document, "loads[0].shear_at.z")), ==, 0);
  sh_slot_set (find (document, "loads[0].shear_at.z"), NAN);
  g_assert_false (sh_document_load (document, 0)->has_shear_at);
}

static void
test_parameters_are_in_order (void)
{
  for (guint i = 0; i < sh_shape_count (); i++)
    for (int j = 0; j < sh_shape_get (i)->n_parameters; j++)
      g_assert_cmpuint (sh_shape_get (i)->parameters[j].offset, ==,
                        offsetof (ShPart, values) + j * sizeof (double));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/records/ids-last-through-edits", test_ids_last_through_edits);
  g_test_add_func ("/records/foreign-ids-open", test_foreign_ids_open);
  g_test_add_func ("/records/snapshots-share", test_snapshots_share);
  g_test_add_func ("/records/slots", test_slots);
  g_test_add_func ("/records/parameters-are-in-order", test_parameters_are_in_order);
  return g_test_run ();
}
