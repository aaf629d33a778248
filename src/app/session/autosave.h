/* Unsaved work, kept on disk so that it outlives a crash. An autosave is locked while its program runs. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

typedef struct ShAutosave ShAutosave;

ShAutosave *sh_autosave_new (void);
/* Writes DOCUMENT soon, off the main thread. FILE is where it belongs, or NULL. */
void sh_autosave_update (ShAutosave *autosave, ShDocument *document, GFile *file);
/* The work is saved, or given up. */
void sh_autosave_discard (ShAutosave *autosave);
/* What has not been discarded stays on disk for the next start. */
void sh_autosave_free (ShAutosave *autosave);

/* Takes the autosave over; the rest is borrowed. */
typedef void (*ShRecoverFunc) (ShAutosave *autosave, ShDocument *document, GFile *file, gpointer data);
/* Takes over an autosave that is unread, because the program died when it was last recovered. */
typedef void (*ShSuspectFunc) (ShAutosave *autosave, gpointer data);
/* Calls one of the two for each autosave that no running program holds. */
void sh_autosaves_recover (ShRecoverFunc recover, ShSuspectFunc suspect, gpointer data);
/* Takes a suspect AUTOSAVE, and recovers it after all. */
void sh_autosave_recover (ShAutosave *autosave, ShRecoverFunc recover, gpointer data);
/* The recovered work has done no harm. Until this call, or sh_autosave_free, a crash makes it suspect. */
void sh_autosave_acquit (ShAutosave *autosave);
/* Of the document on disk. */
char *sh_autosave_dup_path (const ShAutosave *autosave);
/* Waits until all is written. */
void sh_autosaves_flush (void);
