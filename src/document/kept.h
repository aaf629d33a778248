/* What an object of a file held beyond its values: unknown keys, and values written with units.
 * It is packed into an interned string, so that it is copied, compared and shared for free. */
#pragma once

#include <json-glib/json-glib.h>

/* NULL if both objects are empty. */
const char *sh_kept_pack (JsonObject *unknown, JsonObject *spelt);
/* New references; empty objects for a NULL KEPT. */
JsonObject *sh_kept_unknown (const char *kept);
JsonObject *sh_kept_spelt (const char *kept);
/* Only the unknown keys count: how a value is spelt is no part of it. */
gboolean sh_kept_equal (const char *a, const char *b);
