#include "imported.h"

/* Two trapezia, 0.1 and 0.02 high, on a chord of 1. */
#define UPPER "1 0\n0.8 0.1\n0.6 0.1\n0.4 0.1\n0.2 0.1\n"
#define LOWER "0 0\n0.2 -0.02\n0.4 -0.02\n0.6 -0.02\n0.8 -0.02\n1 0\n"
#define UPPER_FROM_NOSE "0 0\n0.2 0.1\n0.4 0.1\n0.6 0.1\n0.8 0.1\n1 0\n"
#define CAMBER "0 0\n0.2 0.04\n0.4 0.04\n0.8 0.04\n1 0\n"
#define FOIL UPPER LOWER
#define FOIL_AREA 0.096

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
  { "holes-under-labels", "outer\n0 0\n9 0\n0 8\nhole\n1 1\n3 1\n1 3\nanother\n4 1\n5 1\n4 2\n", 33.5,
    "Line 9" },
  { "labelled-faces", "outside\n9 0\n0 0\n0 8\n9 8\ninside\n9 7\n1 7\n1 1\n9 1\n", 24,
    "blank line before it" },
  { "labelled-flap", FOIL "Flap\n1.1 0\n1.3 0\n1.1 0.1\n", FOIL_AREA + 0.01 },
  { "polar", FOIL "\nPolar\nCl Cd\n0.2 0.01\n0.4 0.3\n0.9 0.4\n", FOIL_AREA, "from line 13" },
  { "unnamed-polar", FOIL "\nLift\n0 0.2\n2 0.5\n6 0.8\n", FOIL_AREA, "from line 13" },
  { "title-with-a-fraction", "0012 0.12\n" FOIL, FOIL_AREA, "Line 1" },
  { "hole-by-column", "loop,y,z\n1,0,0\n1,9,0\n1,0,8\n2,1,1\n2,3,1\n2,1,3\n", 34 },
  { "hole-after-closing", "0 0\n9 0\n0 8\n0 0\n1 1\n3 1\n1 3\n1 1\n", 34 },
  { "double-spaced", "0 0\n\n4 0\n\n0 2\n\n", 4 },
  { "stray-blank-line", "0 0\n4 0\n4 2\n\n0 2\n", 8, "before line 5" },
  { "total-row", "A,0,0\nB,4,0\nC,0,2\nTotal,4,2\n", 4, "Line 4" },
  { "lednicer", "Foil\n5. 5.\n\n0 0\n1 1\n2 1\n3 1\n4 0\n\n0 0\n1 -1\n2 -1\n3 -1\n4 0\n", 6 },
  { "lednicer-miscounted", "Foil\n7. 6.\n\n" UPPER_FROM_NOSE "\n" LOWER, FOIL_AREA, "Line 2" },
  { "lednicer-labelled", "Upper\n" UPPER_FROM_NOSE "Lower\n" LOWER, FOIL_AREA },
  { "title-word-and-number", "AG 34\n" FOIL, FOIL_AREA },
  { "title-letter-and-number", "e 387\n" FOIL, FOIL_AREA },
  { "title-of-near-numbers", "2032c 8%\n" FOIL, FOIL_AREA, "Line 1" },
  { "title-number-first", "2412 mod\n" FOIL, FOIL_AREA, "Line 1" },
  { "title-with-a-dash", "20-32C\n" FOIL, FOIL_AREA },
  { "title-of-numbers", "64 212\n" FOIL, FOIL_AREA, "Line 1" },
  { "notes", FOIL "Thickness: 12,0 %\n26.10.2001\n12 percent\n", FOIL_AREA, "from line 12" },
  { "notes-with-a-date", FOIL "26.10.2001\n", FOIL_AREA, "from line 12" },
  { "notes-with-pairs", FOIL "Re Cl\n100000 1.2\n200000 1.3\n", FOIL_AREA, "from line 12" },
  { "notes-within-the-chord", FOIL "0.12 thick\n0.12 0.3\n", FOIL_AREA, "from line 12" },
  { "notes-of-two-years", FOIL "\n1990 1991\n", FOIL_AREA, "from line 13" },
  { "slip-at-the-tail", UPPER "0 0\n0.2 -0.02\n0.4 -0.02\n0.6 -0.02\n0.8 -0.02\n1 O\n", 0, "Line 11" },
  { "not-a-number-at-first", "NaN 0\n4 0\n4 2\n0 2\n", 0, "Line 1" },
  { "width-and-height", "width,height\n0,0\n4,0\n0,2\n", 4 },
  { "notes-with-a-unit", "0,0\n4,0\n0,2\n\nLength,3 m\n", 4, "no unit" },
  { "grid-limits-whole", "Foil\nby hand\n-2 3 -2 3\n" FOIL, FOIL_AREA, "Line 3" },
  { "two-elements", FOIL "999.0 999.0\n1.1 0\n1.3 0\n1.1 0.1\n", FOIL_AREA + 0.01 },
  { "no-element-mark", "0 0\n999 0\n999 999\n0 999\n", 999 * 999 },
  { "printed-table", "1.0 ......\n1.0 (0.1)\n0.2 0.1\n0.0 ......\n0 0\n1.0 (-0.1)\n", 0.14, "Line 4" },
  { "openfast", "12 NumCoords ! all\n! x/c y/c\n0.25 0\n\n! shape\n" FOIL, FOIL_AREA, "reference point" },
  { "openfast-with-polars",
    "! Foil 1 2\n1 NonDimArea\n12 NumCoords\n0.25 0 ! centre\n" FOIL "1 NumTabs\n-180 0 0.5\n180 0 0.5\n",
    FOIL_AREA, "from line 16" },
  { "openfast-cut-short", "13 NumCoords\n0.25 0\n" FOIL, 0, "fewer points" },
  { "openfast-elsewhere", "@\"a b.txt\" NumCoords\n1 NumTabs\n0 0\n4 0\n0 2\n", 0, "no outline" },
  { "plotter",
    "Name,A 1\nChord(mm),4\n,\nAirfoil surface,\nX(mm),Y(mm)\n4,0\n1,2\n0,0\n,\nCamber "
    "line,\nX(mm),Y(mm)\n0,0\n"
    "1,1\n4,0\n,\nChord line,\nX(mm),Y(mm)\n0,0\n4,0\n",
    4, "line 16" },
  { "camber-line-first", "# mean line\n" CAMBER "# surface\n" FOIL, FOIL_AREA, "camber" },
  { "camber-line-bare", FOIL "\n" CAMBER "\n0 0\n1 0\n", FOIL_AREA, "camber" },
  { "camber-line-alone", "Camber line\n" CAMBER, 0.032 },
  { "foil-with-a-hole", FOIL "\n0.3 0\n0.5 0\n0.5 0.05\n", FOIL_AREA - 0.005 },
  { "slip-in-a-foil", UPPER "0.1 O.05\n" LOWER, 0, "Line 6" },
  { "slips-in-a-foil", UPPER "O.1 O.05\n" LOWER, 0, "Line 6" },
  { "numbers-run-together", UPPER "0.1-0.05\n" LOWER, 0, "Line 6" },
  { "dots-in-a-foil", UPPER "0.1 ......\n" LOWER, 0, "Line 6" },
  { "note-in-a-foil", UPPER "Thickness: 9.0 %\n" LOWER, 0, "Line 6" },
  { "slip-at-last", "0 0\n4 0\n4 2\n0 2O\nThe end\n", 0, "Line 4" },
  { "cut-short", "0 0\n4 0\n4 2\n0", 0, "Line 4" },
  { "thickness-unheaded", "0 0 2\n40 0 2\n0 20 2\n", 400, "head it “t”" },
  { "thickness-negative", "y z t\n0 0 2\n40 0 -2\n0 20 2\n", 0, "Line 3" },
  { "curve-parameter", "t,x,y\n0,0,0\n0.5,4,0\n1,0,2\n", 4, "Column 1 was left out" },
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

static const ImportCase wall_cases[] = {
  { "channel", "y,z,t\n60,0,2\n0,0,3\n0,100,2\n60,100,\n", 540 },
  { "thickness-of-the-wall-before", "y,z,t\n60,0,\n0,0,2\n0,100,3\n60,100,2\n", 540 },
  { "thickness-once", "y,z,Wall thickness\n60,0,2\n0,0\n0,100\n60,100\n", 440 },
  { "own-unit", "y [cm];z [cm];t [mm]\n6;0;0,1\n0;0;0,1\n0;10;0,1\n", 16 },
  { "unit-of-thickness-alone", "y,z,t (in)\n0,0,.1\n100,0,.1\n100,50,.1\n", 381 },
  { "unit-in-thickness-cells", "y,z,t\n0,0,1 cm\n100,0,1 cm\n100,50,1 cm\n", 1500 },
  { "tee", "y z t\n-30 0 2\n30 0 2\n\n0 0 1\n0 -50 1\n", 170 },
  { "cell-with-a-lip", "y z t\n0 0 1\n40 0 1\n0 30 1\n0 0 2\n-10 0 2\n", 140 },
  { "two-cells", "y z t\n0 0 1\n40 0 1\n0 30 1\n0 0 1\n50 0 2\n90 0 2\n50 30 2\n50 0 2\n", 360 },
  { "no-thickness", "y z\n0 0\n40 0\n0 30\n", 0 },
};

static void
test_walls (gconstpointer data)
{
  check_walls (data, ((const ImportCase *) data)->text);
}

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

static void
test_chosen_unit_leaves_thickness (void)
{
  static const char text[] = "y,z,t [mm]\n0,0,2\n.1,0,2\n";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (ShDocument) document =
      sh_import_with_options (bytes, &(ShImportOptions){ 1000, .as_walls = TRUE }, NULL, NULL);
  g_autoptr (ShSection) section = sh_document_section (document, SH_FIT_TOLERANCE, NULL, NULL);

  sh_assert_close (sh_section_moments (section, NULL, section->bounds.min).area, 200, 1e-12);
}

static void
test_title_needs_no_remark (void)
{
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ShSection) section = import_text ("AG 34\n" FOIL, notes, NULL);

  g_assert_nonnull (section);
  for (guint i = 0; i < notes->len; i++)
    g_assert_null (strstr (notes->pdata[i], "Line 1"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_import_cases ("/table/", cases, G_N_ELEMENTS (cases), test_case);
  add_import_cases ("/table/walls/", wall_cases, G_N_ELEMENTS (wall_cases), test_walls);
  g_test_add_func ("/table/wide-encodings", test_wide_encodings);
  g_test_add_func ("/table/walls/chosen-unit", test_chosen_unit_leaves_thickness);
  g_test_add_func ("/table/title-needs-no-remark", test_title_needs_no_remark);
  return g_test_run ();
}
