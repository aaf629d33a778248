/* File choosers that remember their folder. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *name;       /* marked with N_() */
  const char *extensions; /* without dots, parted by spaces; the first is the default */
} ShFileKind;

/* FILE is NULL if the user cancelled. When saving, EXTENSION is that of the chosen kind, and the file's name
 * need not end in it. Not called once the parent is gone. */
typedef void (*ShChosenFunc) (GFile *file, const char *extension, gpointer data);

/* PARENT is any widget in the window that the chooser belongs to. */
void sh_choose_open (GtkWidget *parent, const char *title, const ShFileKind *kinds, int n_kinds,
                     ShChosenFunc chosen, gpointer data);
/* NAME has no extension. A chosen name that lacks one gets it, unless a portal has granted that name. */
void sh_choose_save (GtkWidget *parent, const char *title, const char *name, const ShFileKind *kinds,
                     int n_kinds, ShChosenFunc chosen, gpointer data);
gboolean sh_chooser_is_open (void);
