/* Replays the seed inputs of every fuzz target, and the inputs that once showed a fault. */
#include "targets.h"

static void
replay (gconstpointer data)
{
  const ShFuzzTarget *target = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "fuzz", "inputs", target->name, NULL);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, &error);
  int n_inputs = 0;

  g_assert_no_error (error);
  for (const char *name; (name = g_dir_read_name (listing)) != NULL; n_inputs++)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      char *contents;
      gsize length;

      g_test_message ("%s", name);
      g_file_get_contents (path, &contents, &length, &error);
      g_assert_no_error (error);

      g_autoptr (GBytes) input = g_bytes_new_take (contents, length);

      target->run (input);
    }
  g_assert_cmpint (n_inputs, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (sh_fuzz_targets); i++)
    {
      g_autofree char *path = g_strconcat ("/fuzz-inputs/", sh_fuzz_targets[i].name, NULL);

      g_test_add_data_func (path, &sh_fuzz_targets[i], replay);
    }
  return g_test_run ();
}
