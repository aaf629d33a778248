/* Users' text, for formats that cannot hold every character. */
#pragma once

#include <glib.h>

/* A copy that XML and cairo accept: bad UTF-8 and Unicode's noncharacters become U+FFFD, and control
 * characters spaces. With KEEP_LINES, line feeds and tabs stay. To be freed. */
char *sh_writable_text (const char *text, gboolean keep_lines);
