#include "document/export/export.h"
#include "imported.h"
#include "support/random-section.h"

static void
assert_same_section (const ShSection *section, const char *text, double share)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ShSection) copy = import_text (text, NULL, &error);

  g_assert_no_error (error);

  const ShMoments want = sh_section_moments (section, NULL, section->bounds.min);
  const ShMoments got = sh_section_moments (copy, NULL, section->bounds.min);

  sh_assert_close (got.area, want.area, share);
  sh_assert_close (got.yz, want.yz, share);
  sh_assert_close (got.yyz, want.yyz, share);
}

static void
round_trip (ShRandomFlags flags, double share)
{
  for (guint32 seed = 0; seed < (g_test_thorough () ? 4000 : 150); seed++)
    {
      g_autoptr (ShSection) section = sh_random_section (seed, flags);
      g_autofree char *dxf = sh_section_to_dxf (section);
      g_autofree char *svg = sh_section_to_svg (section, "<Bar> & \"\1\"");

      assert_same_section (section, dxf, share);
      assert_same_section (section, svg, share);
    }
}

static void
test_ordinary (void)
{
  round_trip (SH_RANDOM_MATERIALS | SH_RANDOM_ANY_SIZE, 1e-6);
}

/* An import drops specks of a few millionths of the size. */
static void
test_nasty (void)
{
  round_trip (SH_RANDOM_MATERIALS | SH_RANDOM_NASTY, 2e-5);
}

/* Whatever is cut from a file or changed in it, the reader answers with a section or a message. */
static void
test_damage (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (ShSection) section = sh_random_section (5, SH_RANDOM_MATERIALS);
  g_autofree char *dxf = sh_section_to_dxf (section);
  g_autofree char *svg = sh_section_to_svg (section, NULL);

  for (int i = 0; i < 600; i++)
    {
      g_autofree char *text = g_strdup (i % 2 ? dxf : svg);
      g_autoptr (GError) error = NULL;

      text[g_rand_int_range (rand, 0, strlen (text))] = "\0\n -.e9Z"[g_rand_int_range (rand, 0, 8)];

      g_autoptr (ShSection) read = import_text (text, NULL, &error);

      g_assert_true ((read != NULL) == (error == NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/round-trip/ordinary", test_ordinary);
  g_test_add_func ("/round-trip/nasty", test_nasty);
  g_test_add_func ("/round-trip/damage", test_damage);
  return g_test_run ();
}
