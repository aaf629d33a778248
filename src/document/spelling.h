/* Finding what a misspelt name was meant to be. */
#pragma once

#include <glib.h>

/* The fewest insertions, deletions, changes and swaps of letters between two names, whatever their case. */
int sh_spelling_distance (const char *a, const char *b);
/* The string in NAMES that is nearest to WORD, or NULL if none is near. */
const char *sh_spelling_nearest (const char *word, const GPtrArray *names);
/* Adds "Did you mean …?" to MESSAGE, which it takes, unless SUGGESTION is NULL. */
char *sh_spelling_suggest (char *message, const char *suggestion);
