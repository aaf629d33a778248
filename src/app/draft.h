/* Unsaved work, kept on disk so that it outlives a crash. A draft is locked while its program runs. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

typedef struct ShDraft ShDraft;

ShDraft *sh_draft_new (void);
/* Writes DOCUMENT soon, off the main thread. FILE is where it belongs, or NULL. */
void sh_draft_update (ShDraft *draft, ShDocument *document, GFile *file);
/* The work is saved, or given up. */
void sh_draft_discard (ShDraft *draft);
/* What has not been discarded stays on disk for the next start. */
void sh_draft_free (ShDraft *draft);

/* Takes the draft over; the rest is borrowed. */
typedef void (*ShRecoverFunc) (ShDraft *draft, ShDocument *document, GFile *file, gpointer data);
/* Calls RECOVER for each draft that no running program holds. */
void sh_drafts_recover (ShRecoverFunc recover, gpointer data);
/* Waits until all is written. */
void sh_drafts_flush (void);
