#include "app/session/autosave.h"
#include "app/session/document-files.h"
#include "support/isolated.h"

#include "sample.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static GFile *
scratch_file (const char *name)
{
  g_mkdir_with_parents (g_get_user_data_dir (), 0700);
  return g_file_new_build_filename (g_get_user_data_dir (), name, NULL);
}

static gboolean
write_sample (GFile *file, double width, GError **error)
{
  g_autoptr (ShDocument) document = sample_document (width);

  return sh_file_write_document (file, document, error);
}

static double
read_width (GFile *file)
{
  g_autoptr (ShDocument) document = sh_file_read_document (file, NULL, NULL, NULL);

  return sample_width (document);
}

static void
test_keeps_link_and_mode (void)
{
  g_autoptr (GFile) file = scratch_file ("real.sandhill");
  g_autoptr (GFile) link = scratch_file ("link.sandhill");
  GStatBuf status;

  g_assert_true (write_sample (file, 1, NULL));
  g_chmod (g_file_peek_path (file), 0660);
  g_assert_true (g_file_make_symbolic_link (link, "real.sandhill", NULL, NULL));
  g_assert_true (write_sample (link, 2, NULL));
  g_assert_cmpfloat (read_width (file), ==, 2);
  g_assert_cmpint (g_stat (g_file_peek_path (file), &status), ==, 0);
  g_assert_cmpint (status.st_mode & 0777, ==, 0660);
}

/* A limit on the size of files stands in for a full disk. */
static void
test_failed_save_leaves_old_file (void)
{
  g_autoptr (GFile) file = scratch_file ("full.sandhill");
  g_autoptr (GError) error = NULL;
  struct rlimit usual;
  gboolean written;

  g_assert_true (write_sample (file, 1, NULL));
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 20, usual.rlim_max });
  written = write_sample (file, 2, &error);
  setrlimit (RLIMIT_FSIZE, &usual);
  g_assert_false (written);
  g_assert_nonnull (error);
  g_assert_cmpfloat (read_width (file), ==, 1);
}

static void
note_and_discard (ShAutosave *autosave, ShDocument *document, GFile *file, gpointer found)
{
  g_string_append_printf (found, "%g %s", sample_width (document), g_file_peek_path (file));
  sh_autosave_discard (autosave);
  sh_autosave_free (autosave);
}

static void
note_suspect (ShAutosave *autosave, gpointer found)
{
  g_string_append (found, "suspect");
  sh_autosave_free (autosave);
}

static void
assert_recovers (const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  sh_autosaves_flush ();
  sh_autosaves_recover (note_and_discard, note_suspect, found);
  sh_autosaves_flush ();
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_autosave_is_recovered_once (void)
{
  g_autoptr (ShDocument) document = sample_document (42);
  g_autoptr (GFile) file = g_file_new_for_path ("/projects/beam.sandhill");
  ShAutosave *autosave = sh_autosave_new ();

  sh_autosave_update (autosave, document, file);
  g_main_context_iteration (NULL, TRUE);
  /* Written, but its owner is still running. */
  assert_recovers ("");
  sh_autosave_free (autosave);
  assert_recovers ("42 /projects/beam.sandhill");
  assert_recovers ("");
}

int
main (int argc, char **argv)
{
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  sh_test_init_isolated (&argc, &argv);
  g_test_add_func ("/files/keeps-link-and-mode", test_keeps_link_and_mode);
  g_test_add_func ("/files/failed-save-leaves-old-file", test_failed_save_leaves_old_file);
  g_test_add_func ("/files/draft-is-recovered-once", test_autosave_is_recovered_once);
  return g_test_run ();
}
