#include "imported.h"

static const ImportCase cases[] = {
  { "commas", "0,0\n4.5,0\n0,2\n", 4.5, "no unit" },
  { "decimal-commas", "y;z\r\n0;0\r\n4,5;0\r\n0;2\r\n", 4.5 },
  { "spaces-and-decimal-commas", "0,0 0,0\n4,5 0,0\n0,0 2,0\n", 4.5 },
  { "commas-twice", "0, 0\n4,5, 0\n0, 2\n", 4.5 },
  { "quoted", "\"y\",\"z\"\n\"0\",\"0\"\n\"4,5\",\"0\"\n\"0\",\"2\"\n", 4.5 },
  { "old-mac", "0\t0\r4.5\t0\r0\t2", 4.5 },
  { "brackets", "[[0, 0],\n [4.5, 0],\n [0, 2]]\n", 4.5 },
  { "comments", "sep=;\n# by hand\n0;0\n% more\n4.5;0\n0;2\n", 4.5 },
  { "comments-after-points", "0, 0 # heel\n(4.5, 0) // point 2\n0, 2\t% toe\n", 4.5 },
  { "error-value-after-a-space", "0 0\n4 #REF!\n4 2\n0 2\n", 0, "#REF!" },
  { "grid-limits", "Foil\n-2.0 3.0 -2.5 3.5\n4 0\n0 2\n0 0\n", 4, "Line 2" },
  { "title-in-a-code-page", "Przekr\xf3j IPE 300 x 150\n0 0\n4.5 0\n0 2\n", 4.5 },
  { "true-minus-and-fortran", "0 0\n−0.45D+01 0\n0 2\n", 4.5 },
  { "digit-groups", "0;0\n1 200,5;0\n0;2\n", 1200.5 },
  { "grouping-point", "0;0\n1.200;0\n0;2,5\n", 1500 },
  { "grouping-comma", "0\t0\n1,200\t0\n0\t2.5\n", 1500 },
  { "unclear-comma", "0\t0\n1,200\t0\n0\t2\n", 0, "Line 2: the comma" },
  { "unclear-point", "0;0\n1.200;0\n0;2\n", 1.2, "1.200" },
  { "unit-in-headings", "x [cm];y [cm]\n0;0\n4;0\n0;2\n", 400 },
  { "unit-in-split-headings", "y (m) z (m)\n0 0\n4 0\n0 2\n", 4e6 },
  { "unit-in-own-row", "y,z\nin,in\n0,0\n1,0\n0,2\n", 25.4 * 25.4 },
  { "unit-in-cells", "0 cm,0 cm\n4 cm,0 cm\n0 cm,2 cm\n", 400 },
  { "unit-between-cells", "0 cm 0 cm\n4 cm 0 cm\n0 cm 2 cm\n", 400 },
  { "mixed-units", "y [mm];z [cm]\n0;0\n4;0\n0;2\n", 0, "mixes units" },
  { "row-numbers", "1 0 0\n2 4 0\n3 0 2\n", 4 },
  { "labels", "A,0,0\nB,4,0\nC,0,2\n", 4 },
  { "flat-in-x", "7 0 0\n7 4 0\n7 0 2\n", 4 },
  { "three-columns", "5 0 0\n1 4 0\n9 0 2\n", 0, "which two columns" },
  { "headed-columns", "weight,z,y\n5,0,0\n1,4,0\n9,0,2\n", 4, "Column 1 was left out" },
  { "bulges", "y,z,bulge\n1,0,1\n-1,0,\n", G_PI / 2 },
  { "hole", "0 0\n9 0\n0 8\n\nHole 1\n1 1\n3 1\n1 3\n", 34 },
  { "hole-by-column", "loop,y,z\n1,0,0\n1,9,0\n1,0,8\n2,1,1\n2,3,1\n2,1,3\n", 34 },
  { "hole-after-closing", "0 0\n9 0\n0 8\n0 0\n1 1\n3 1\n1 3\n1 1\n", 34 },
  { "double-spaced", "0 0\n\n4 0\n\n0 2\n\n", 4 },
  { "stray-blank-line", "0 0\n4 0\n4 2\n\n0 2\n", 8, "before line 5" },
  { "total-row", "A,0,0\nB,4,0\nC,0,2\nTotal,4,2\n", 4, "Line 4" },
  { "lednicer", "Foil\n5. 5.\n\n0 0\n1 1\n2 1\n3 1\n4 0\n\n0 0\n1 -1\n2 -1\n3 -1\n4 0\n", 6 },
  { "slip", "0 0\n4 0\n4 2O\n0 2\n", 0, "Line 3" },
  { "slip-at-first", "1O 0\n4 0\n4 2\n0 2\n", 0, "Line 1" },
  { "error-value", "0;0\n#REF!;0\n4;2\n0;2\n", 0, "Line 2" },
  { "missing-cell", "0,0\n4,\n4,2\n0,2\n", 0, "Line 2" },
  { "surplus-cell", "0,0\n4,5,0\n4,2\n0,2\n", 0, "Line 2" },
  { "out-of-order", "0 0\n4 2\n4 0\n0 2\n", 0, "crosses itself at y = 2 mm, z = 1 mm" },
  { "prose", "Dear colleague,\nplease find attached.\n", 0, "No points" },
  { "empty", "\n", 0, "empty" },
  { "dwg", "AC1032", 0, "DWG" },
  { "workbook", "PK\3\4", 0, "CSV" },
};

static void
test_case (gconstpointer data)
{
  check_import (data, ((const ImportCase *) data)->text);
}

static void
test_wide_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-32BE" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize length;
      char *data = g_convert ("Kątownik\n0\t0\n4\t0\n0\t2\n", -1, encodings[i], "UTF-8", NULL, &length, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (data, length);
      g_autoptr (ShDocument) document = sh_import_bytes (bytes, 10, NULL, NULL);

      g_assert_nonnull (document);
      sh_assert_close (sh_contour_area (sh_document_part (document, 0)->points), 400, 1e-15);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_import_cases ("/table/", cases, G_N_ELEMENTS (cases), test_case);
  g_test_add_func ("/table/wide-encodings", test_wide_encodings);
  return g_test_run ();
}
