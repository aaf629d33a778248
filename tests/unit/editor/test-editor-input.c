#include "app/editor/logic/grid.h"
#include "app/editor/logic/sheets.h"
#include "app/editor/logic/snap.h"
#include "app/editor/logic/typed.h"
#include "documents.h"

/* A plate from (3, 2) to (103, 24), and a disc of radius 13 that crosses its top at y = 66 and 90. */
#define PARTS                                                                                                \
  "{'shape': 'rectangle', 'b': 100, 'h': 22, 'at': [53, 13]}, {'shape': 'circle', 'd': 26, 'at': [78, 29]}"

static void
test_grid (void)
{
  g_assert_cmpfloat (sh_grid_for (0.5, 1).step, ==, 10);
  g_assert_cmpfloat (sh_grid_for (0.3, 1).step, ==, 5);
  sh_assert_close (sh_grid_for (0.3, 25.4).step, 0.2 * 25.4, 1e-12);
  g_assert_cmpfloat (sh_tidy (0.1 + 0.2), ==, 0.3);
  g_assert_cmpfloat (sh_tidy (G_PI), ==, G_PI);
}

static void
test_snap_kinds (void)
{
  const struct
  {
    ShPoint pointer, snapped;
    ShSnapKind kind;
  } cases[] = {
    { { 104, 25 }, { 103, 24 }, SH_SNAP_VERTEX },
    { { 54, 1 }, { 53, 2 }, SH_SNAP_MIDPOINT },
    { { 77, 30 }, { 78, 29 }, SH_SNAP_CENTRE },
    { { 79, 43 }, { 78, 42 }, SH_SNAP_QUADRANT },
    { { 66.3, 24.3 }, { 66, 24 }, SH_SNAP_INTERSECTION },
    { { 29, 24.7 }, { 30, 24 }, SH_SNAP_EDGE },
    { { 103.5, 71 }, { 103, 70 }, SH_SNAP_ALIGNED },
    { { 141, 69 }, { 140, 70 }, SH_SNAP_GRID },
    { { -1, -1 }, { 0, 0 }, SH_SNAP_ORIGIN },
    { { 78.4, 2.5 }, { 78, 2 }, SH_SNAP_EDGE },
  };
  g_autoptr (ShDocument) document = document_of_parts (PARTS);
  g_autoptr (ShSketch) sketch = sh_sketch_new (document, SH_FIT_TOLERANCE);
  const ShSnapRequest request = { sketch, .pixel = 0.25, .grid = 5 };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const ShSnap snap = sh_snap_point (&request, cases[i].pointer);

      assert_point (snap.p, cases[i].snapped.y, cases[i].snapped.z);
      g_assert_cmpint (snap.kind, ==, cases[i].kind);
    }
}

static void
test_angle_lock (void)
{
  g_autoptr (ShDocument) document = document_of_parts (PARTS);
  g_autoptr (ShSketch) sketch = sh_sketch_new (document, SH_FIT_TOLERANCE);
  const ShSnapRequest request = { sketch, .pixel = 0.25, .grid = 5, .lock_angle = TRUE, .anchor = { 0, 50 } };

  assert_point (sh_snap_point (&request, sh_point (35, 71)).p, 20 * sqrt (3), 70);
  assert_point (sh_snap_point (&request, sh_point (27, 25)).p, 26, 24);
}

static void
test_snap_part_against_part (void)
{
  g_autoptr (ShDocument) document = document_of_parts (PARTS ", {'shape': 'rectangle', 'b': 8, 'h': 51}");
  g_autoptr (ShSketch) sketch = sh_sketch_new (document, SH_FIT_TOLERANCE);
  const int web = 2;
  const ShSnapRequest request = { sketch, .pixel = 0.25, .grid = 5, .moving = &web, .n_moving = 1 };
  ShSnap cue;

  assert_point (sh_snap_shift (&request, sh_point (54, -24.5), &cue), 53, -23.5);
  g_assert_cmpint (cue.kind, ==, SH_SNAP_MIDPOINT);
  assert_point (sh_snap_shift (&request, sh_point (26, 50.5), &cue), 25, 49.5);
  g_assert_cmpint (cue.kind, ==, SH_SNAP_EDGE);
}

static void
test_typed (void)
{
  const struct
  {
    const char *text;
    ShExpected expected;
    ShTypedKind kind;
    double first, second;
  } cases[] = {
    { "2*12,5", SH_EXPECT_LENGTH, SH_TYPED_LENGTH, 25 },
    { "3/8 in", SH_EXPECT_EITHER, SH_TYPED_LENGTH, 9.525 },
    { "1 1/2 in", SH_EXPECT_EITHER, SH_TYPED_LENGTH, 38.1 },
    { "100 - 8", SH_EXPECT_EITHER, SH_TYPED_LENGTH, 92 },
    { "20,5", SH_EXPECT_LENGTH, SH_TYPED_LENGTH, 20.5 },
    { "20,5", SH_EXPECT_PAIR, SH_TYPED_PAIR, 20, 5 },
    { "1,5; 2 cm", SH_EXPECT_EITHER, SH_TYPED_PAIR, 1.5, 20 },
    { "20 -5", SH_EXPECT_EITHER, SH_TYPED_PAIR, 20, -5 },
    { "20 30", SH_EXPECT_EITHER, SH_TYPED_PAIR, 20, 30 },
    { "100 200", SH_EXPECT_EITHER, SH_TYPED_PAIR, 100, 200 },
    { "100x50", SH_EXPECT_EITHER, SH_TYPED_PAIR, 100, 50 },
    { "0,0", SH_EXPECT_EITHER, SH_TYPED_PAIR, 0, 0 },
    { "@10,20", SH_EXPECT_EITHER, SH_TYPED_OFFSET, 10, 20 },
    { "40<90", SH_EXPECT_EITHER, SH_TYPED_OFFSET, 0, 40 },
    { "65.5,80", SH_EXPECT_EITHER, SH_TYPED_PAIR, 65.5, 80 },
    { "t6,5", SH_EXPECT_EITHER, SH_TYPED_SIZE, 6.5 },
    { "t=6", SH_EXPECT_EITHER, SH_TYPED_SIZE, 6 },
  };
  const char *const refused[] = { "20", "20;", "@", "1/0; 3", "5 kN; 1", "<", "1,5,2", "@1,5,2" };
  ShTyped typed;

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_assert_true (sh_typed_parse (cases[i].text, NULL, cases[i].expected, &typed, NULL));
      g_assert_cmpint (typed.kind, ==, cases[i].kind);
      assert_point (typed.kind <= SH_TYPED_SIZE ? sh_point (typed.length, 0) : typed.pair, cases[i].first,
                    cases[i].second);
    }
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (sh_typed_parse (refused[i], NULL, SH_EXPECT_PAIR, &typed, &error));
      g_assert_nonnull (error);
    }
}

static void
test_paste_vertices (void)
{
  const char *const tables[] = {
    "0\t0\n40,5\t0\n0\t30\n", "y;z\r\n0;0\r\n40,5;0\r\n0;30\r\n0;0\r\n\r\n", "0,0\n40.5,0\n0,30",
    "0 0\n40.5 0\n0 30",      "y (cm)\tz (cm)\n0\t0\n4.05\t0\n0\t3",         "0\t0\n81/2\t0\n0\t3 cm",
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      g_autoptr (ShPart) part = sh_part_new ("polygon");
      g_autoptr (GError) error = NULL;

      sh_sheet_paste (SH_SHEET_VERTICES, part, tables[i], NULL, -1, 0, &error);
      g_assert_no_error (error);
      g_assert_cmpuint (part->points->len, ==, 3);
      sh_assert_close (sh_contour_area (part->points), 607.5, 1e-12);
    }
}

static void
test_paste_names_the_line (void)
{
  g_autoptr (ShPart) part = sh_part_new ("polygon");
  g_autoptr (GError) error = NULL;

  g_assert_false (sh_sheet_paste (SH_SHEET_VERTICES, part, "0\t0\n5\t0\n5\tfive\n", NULL, -1, 0, &error));
  g_assert_true (g_str_has_prefix (error->message, "Line 3: "));
}

static void
test_table_of_a_placed_polygon (void)
{
  g_autoptr (ShDocument) document = document_of_parts (
      "{'shape': 'polygon', 'points': [[0,0], [20,0,1], [20,10]], 'mirror': true, 'at': [5, 0]}");
  ShPart *part = sh_document_part (document, 0);
  g_autoptr (ShPart) copy = sh_part_new ("polygon");
  g_autofree char *text = sh_sheet_to_text (SH_SHEET_VERTICES, part, NULL);

  g_assert_cmpstr (text, ==, "5\t0\t0\n-15\t0\t-180\n-15\t10\t0\n");
  g_assert_true (sh_sheet_paste (SH_SHEET_VERTICES, copy, text, NULL, -1, 0, NULL));
  sh_assert_close (sh_contour_area (copy->points), -100 - 12.5 * G_PI, 1e-12);

  g_assert_true (sh_sheet_paste (SH_SHEET_VERTICES, part, "1,5\n2,5", NULL, 0, 1, NULL));
  assert_point (sh_contour_vertex (part->points, 1)->p, 20, 2.5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/input/grid", test_grid);
  g_test_add_func ("/input/snap-kinds", test_snap_kinds);
  g_test_add_func ("/input/angle-lock", test_angle_lock);
  g_test_add_func ("/input/snap-part-against-part", test_snap_part_against_part);
  g_test_add_func ("/input/typed", test_typed);
  g_test_add_func ("/input/paste-vertices", test_paste_vertices);
  g_test_add_func ("/input/paste-names-the-line", test_paste_names_the_line);
  g_test_add_func ("/input/table-of-a-placed-polygon", test_table_of_a_placed_polygon);
  return g_test_run ();
}
