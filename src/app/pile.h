/* A stack of documents with no limit, for undo and redo. The top few are kept as they are, and each
 * of the rest as the stretch of its text that differs from the next one's. */
#pragma once

#include "document/document.h"

typedef struct ShPile ShPile;

ShPile *sh_pile_new (void);
void sh_pile_free (ShPile *pile);
gboolean sh_pile_is_empty (const ShPile *pile);
/* Both pass a reference on. */
void sh_pile_push (ShPile *pile, ShDocument *document);
ShDocument *sh_pile_pop (ShPile *pile);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShPile, sh_pile_free)
