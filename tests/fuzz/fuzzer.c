/* libFuzzer's entry points. SANDHILL_FUZZ_TARGET names the target. */
#include "targets.h"

#include <stdint.h>

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static ShFuzzFunc run;

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  for (guint i = 0; i < G_N_ELEMENTS (sh_fuzz_targets); i++)
    if (g_strcmp0 (sh_fuzz_targets[i].name, g_getenv ("SANDHILL_FUZZ_TARGET")) == 0)
      run = sh_fuzz_targets[i].run;
  if (run == NULL)
    g_error ("SANDHILL_FUZZ_TARGET names no target");
  return 0;
}

/* libFuzzer keeps the input of an abort, but not of the trap that GLib would raise. */
static void
abort_on_warning (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  if (level & (G_LOG_LEVEL_ERROR | G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING))
    {
      g_printerr ("%s\n", message);
      abort ();
    }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new_static (data, size);

  g_log_set_default_handler (abort_on_warning, NULL);
  run (input);
  return 0;
}
