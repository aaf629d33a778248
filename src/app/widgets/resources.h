/* What comes with the program: its resources, and the files installed beside it. */
#pragma once

#include <gtk/gtk.h>

#define SH_RESOURCES "/app/sandhill/Sandhill/"

/* PATH is relative to the folder that the running program is in. */
GFile *sh_file_near_program (const char *path);
