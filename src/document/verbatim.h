/* What a file said of a record beyond its values: the expressions behind its numbers, and keys that mean
 * nothing here. A save brings both back. Once read it is immutable, and goes with every copy of the record.
 * Wherever one is taken, NULL stands for an empty one. */
#pragma once

#include "document/schema.h"

/* Takes both. UNKNOWN is the JSON text of an object, or NULL. EXPRESSIONS maps paths within the record, such
 * as "d" or "points[2].y", to their texts. */
ShVerbatim *sh_verbatim_new (char *unknown, GHashTable *expressions);
ShVerbatim *sh_verbatim_ref (ShVerbatim *self);
void sh_verbatim_unref (ShVerbatim *self);

const char *sh_verbatim_unknown (const ShVerbatim *self);
/* The expression at PATH, for as long as it still means VALUE; otherwise NULL. */
const char *sh_verbatim_expression (const ShVerbatim *self, const char *path, ShDimension dimension,
                                    double value);
