/* For test programs in which every test gets empty home folders. Include it once in a program. */
#pragma once

#include <glib.h>

/* GLib never frees the folders' names. LeakSanitizer needs whole stacks to know that leak by its
 * entry in leaks.supp. */
const char *__asan_default_options (void);

const char *
__asan_default_options (void)
{
  return "fast_unwind_on_malloc=0";
}

static inline void
sh_test_init_isolated (int *argc, char ***argv)
{
  g_test_init (argc, argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
}
