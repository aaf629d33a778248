/* Text as files hold it, and the notes that readers leave. */
#pragma once

#include <glib.h>

/* Past this many notes, single lines get no more. */
#define SH_MAX_LINE_NOTES 20

/* UTF-8 with "\n" line ends, from UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else from
 * CODE_PAGE (Windows-1252 if NULL). NULL if DATA is not text. */
char *sh_text_decode (const char *data, gsize length, const char *code_page);
/* The start of TEXT, short enough for a message. */
char *sh_text_excerpt (const char *text);
/* Adds a sentence to NOTES, unless it is there already or NOTES is NULL. */
void sh_note (GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);
