/* Between JSON text and json-glib's trees. */
#pragma once

#include <json-glib/json-glib.h>

/* Takes UTF-8 or UTF-16, with or without a byte-order mark. Errors name the line. */
JsonNode *sh_json_parse (const char *data, gsize length, GError **error);
/* Laid out for people and for diffs, with the shortest numbers that read back exactly. */
char *sh_json_print (JsonObject *object);
