#include "document/document.h"
#include "document/shapes/catalogue.h"
#include "geometry/fit.h"
#include "geometry/integrals.h"
#include "support/close.h"

#include <string.h>

/* The first, middle and last size of each family, as the steel tables have them. The tables round their
 * figures, and the last column is the most, in per cent, by which a family's rows stray for that reason. */
static void
test_published_figures (void)
{
  /* clang-format off */
  static const struct { const char *name; double A, Iy, Iz, gap; } table[] = {
    { "IPE 80", 764, 801400, 84890, 0.1 },
    { "IPE 270", 4595, 5.79e+07, 4.199e+06, 0.1 },
    { "IPE 600", 15598, 9.208e+08, 3.387e+07, 0.1 },
    { "HEA 100", 2124, 3.492e+06, 1.338e+06, 0.1 },
    { "HEA 340", 13347, 2.769e+08, 7.436e+07, 0.1 },
    { "HEA 1000", 34685, 5.538e+09, 1.4e+08, 0.1 },
    { "HEB 100", 2604, 4.495e+06, 1.673e+06, 0.1 },
    { "HEB 340", 17090, 3.666e+08, 9.69e+07, 0.1 },
    { "HEB 1000", 40005, 6.447e+09, 1.628e+08, 0.1 },
    { "HEM 100", 5324, 1.143e+07, 3.992e+06, 0.1 },
    { "HEM 340", 31583, 7.637e+08, 1.971e+08, 0.1 },
    { "HEM 1000", 44421, 7.223e+09, 1.846e+08, 0.1 },
    { "IPN 80", 758, 778000, 62900, 0.5 },
    { "IPN 280", 6100, 7.59e+07, 3.64e+06, 0.5 },
    { "IPN 600", 25400, 1.388e+09, 4.674e+07, 0.5 },
    { "UPN 50", 710, 264000, 91200, 0.9 },
    { "UPN 220", 3740, 2.69e+07, 1.97e+06, 0.9 },
    { "UPN 400", 9150, 2.04e+08, 8.46e+06, 0.9 },
    { "UPE 80", 1010, 1.072e+06, 254100, 0.3 },
    { "UPE 220", 3390, 2.682e+07, 2.464e+06, 0.3 },
    { "UPE 400", 9190, 2.098e+08, 1.045e+07, 0.3 },
    { "CHS 26.9x3.2", 238, 17000, 17000, 0.5 },
    { "CHS 244.5x8", 5940, 4.16e+07, 4.16e+07, 0.5 },
    { "CHS 660x50", 95800, 4.487e+09, 4.487e+09, 0.5 },
    { "SHS 40x40x2.5", 368, 85400, 85400, 0.5 },
    { "SHS 150x150x10", 5490, 1.773e+07, 1.773e+07, 0.5 },
    { "SHS 400x400x20", 30000, 7.153e+08, 7.153e+08, 0.5 },
    { "RHS 50x30x2.5", 368, 118000, 52200, 0.5 },
    { "RHS 200x120x5", 3070, 1.68e+07, 7.62e+06, 0.5 },
    { "RHS 500x300x20", 30000, 9.878e+08, 4.408e+08, 0.5 },
    { "L 20x20x3", 112, 3920, 3920, 1.4 },
    { "L 120x120x10", 2320, 3.13e+06, 3.13e+06, 1.4 },
    { "L 250x250x35", 16300, 9.26e+07, 9.26e+07, 1.4 },
    { "L 30x20x3", 143, 12500, 4370, 0.6 },
    { "L 125x75x8", 1550, 2.47e+06, 676000, 0.6 },
    { "L 250x90x16", 5210, 3.33e+07, 2.39e+06, 0.6 },
    { "W4x13", 2471, 4.703e+06, 1.607e+06, 1.4 },
    { "W21x50", 9484, 4.096e+08, 1.036e+07, 1.4 },
    { "W44x408", 77420, 1.611e+10, 6.327e+08, 1.4 },
    { "C3x3.5", 703.2, 653500, 70340, 1.9 },
    { "C8x11.5", 2174, 1.353e+07, 545300, 1.9 },
    { "C15x50", 9484, 1.682e+08, 4.579e+06, 1.9 },
    { "L2x2x1/8", 316.8, 78670, 78670, 1.9 },
    { "L5x3-1/2x1/4", 1335, 2.231e+06, 915700, 1.9 },
    { "L12x12x1-3/8", 20060, 1.719e+08, 1.719e+08, 1.9 },
    { "HSS1-1/2x1-1/2x1/8", 392.3, 78250, 78250, 0.9 },
    { "HSS10x8x3/16", 3910, 3.804e+07, 2.71e+07, 0.9 },
    { "HSS34x10x1", 49160, 3.996e+09, 5.578e+08, 0.9 },
    { "HSS1.660x0.140", 403.2, 76590, 76590, 0.5 },
    { "HSS9.625x0.250", 4432, 3.159e+07, 3.159e+07, 0.5 },
    { "HSS28.000x1.000", 51030, 3.018e+09, 3.018e+09, 0.5 },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (table); i++)
    {
      const ShProfileProperties found = sh_profile_properties (sh_catalogue_find (table[i].name, NULL));
      const double share = (table[i].gap + 0.05) / 100; /* the gap is itself rounded */

      g_test_message ("%s", table[i].name);
      sh_assert_close (found.A, table[i].A, share);
      sh_assert_close (found.Iy, table[i].Iy, share);
      sh_assert_close (found.Iz, table[i].Iz, share);
    }
}

static void
check_profile (const ShProfile *profile)
{
  g_autoptr (ShDocument) document = sh_document_new ();
  g_autoptr (ShSection) section = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *lower = g_ascii_strdown (profile->name, -1);

  g_assert_true (sh_catalogue_find (lower, NULL) == profile);
  g_ptr_array_add (document->parts, sh_part_new_profile (profile));
  section = sh_document_section (document, SH_FIT_TOLERANCE, NULL, &error);
  g_assert_no_error (error);
  sh_assert_near (sh_distance (section->bounds.max, sh_point (profile->b / 2, profile->h / 2)), 0, 1e-9);
  sh_assert_near (sh_norm (sh_box_centre (section->bounds)), 0, 1e-9);
  sh_assert_close (sh_section_moments (section, NULL, sh_point (0, 0)).area,
                   sh_profile_properties (profile).A, 1e-10);
}

static void
test_every_profile (void)
{
  for (guint i = 0; i < sh_catalogue_n_families (); i++)
    {
      const ShFamily *family = sh_catalogue_family (i);
      g_autoptr (GPtrArray) profiles = sh_catalogue_list (family);

      g_assert_true (sh_catalogue_find_family (family->name, NULL) == family);
      g_assert_cmpuint (profiles->len, >=, 14);
      for (guint j = 0; j < profiles->len; j++)
        check_profile (profiles->pdata[j]);
      for (guint j = 1; j < profiles->len; j++)
        g_assert_cmpfloat (sh_profile_properties (profiles->pdata[j - 1]).mass, <=,
                           sh_profile_properties (profiles->pdata[j]).mass);
    }
}

static void
test_names (void)
{
  /* clang-format off */
  static const char *const same[][2] = {
    { "heb200", "HEB 200" }, { "HE 200 B", "HEB 200" }, { "he200b", "HEB 200" }, { "HE-A 300", "HEA 300" },
    { " ipe-300 ", "IPE 300" }, { "UNP 160", "UPN 160" }, { "L 100 × 50 × 8", "L 100x50x8" }, { "L50x5", "L 50x50x5" },
    { "chs 114,3 x 5.0", "CHS 114.3x5" }, { "RHS 100x100x5", "SHS 100x100x5" }, { "w 12 X 26", "W12x26" },
    { "HSS 6x4x.25", "HSS6x4x1/4" }, { "L3 1/2x3x5/16", "L3-1/2x3x5/16" }, { "HEB 1 000", "HEB 1000" },
  };
  static const char *const near[][2] = {
    { "IPE 310", "“IPE 300”?" }, { "IEP 300", "“IPE 300”?" }, { "RHS 100x200x8", "“RHS 200x100x8”?" },
    { "T 50", "“tee”" }, { "", "no profile" }, { "1/0x2x3x4x5", "no profile" },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (same); i++)
    g_assert_cmpstr (sh_catalogue_find (same[i][0], NULL)->name, ==, same[i][1]);
  for (guint i = 0; i < G_N_ELEMENTS (near); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (sh_catalogue_find (near[i][0], &error));
      g_assert_nonnull (strstr (error->message, near[i][1]));
    }
}

static void
test_search (void)
{
  /* clang-format off */
  static const struct { const char *text, *first; guint count; } cases[] = {
    { "ipe", "IPE 80", 18 }, { "heb2", "HEB 200", 5 }, { "HE 200", "HEA 200", 3 }, { "hea 100", "HEA 100", 2 },
    { "HE 200 B", "HEB 200", 1 }, { "tapered channel", "UPN 50", 18 },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) found = sh_catalogue_search (cases[i].text);

      g_assert_cmpuint (found->len, ==, cases[i].count);
      g_assert_cmpstr (((const ShProfile *) found->pdata[0])->name, ==, cases[i].first);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/catalogue/published", test_published_figures);
  g_test_add_func ("/catalogue/every-profile", test_every_profile);
  g_test_add_func ("/catalogue/names", test_names);
  g_test_add_func ("/catalogue/search", test_search);
  return g_test_run ();
}
