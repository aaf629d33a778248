#include "app/widgets/resources.h"

GFile *
sh_file_near_program (const char *path)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  return g_file_new_build_filename (program != NULL ? program : "/", "..", path, NULL);
}
