/* Lessons are ordinary documents with a caption: those that come with the program, and the user's own. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

/* Arrays of ShDocument, in the order of their files' names. */
GPtrArray *sh_lessons_built_in (void);
GPtrArray *sh_lessons_own (void);
GFile *sh_lessons_folder (void);
/* Where the user's lesson with that TITLE is kept. */
GFile *sh_lessons_file_for (const char *title);
/* The lesson STEP places on from the one with CURRENT's title; NULL past either end. */
ShDocument *sh_lessons_neighbour (const ShDocument *current, int step);
/* In the user's language, if it is the text of one of ours; "" for NULL. */
const char *sh_lesson_text (const char *text);
