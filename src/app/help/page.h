/* A page of the guide as widgets. It knows as much Markdown as the guide uses: headings, paragraphs,
 * lists, tables, pictures, code, emphasis and links. */
#pragma once

#include <gtk/gtk.h>

/* The first heading; NULL if there is no such page. */
char *sh_help_page_dup_title (GFile *file);
/* To be put in a GtkStack whose pages are named by their files' paths, so that links lead to them. */
GtkWidget *sh_help_page_new (GFile *file);
