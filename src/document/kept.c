#include "document/kept.h"

#include "document/json/text.h"

#include <string.h>

/* Stands between the two JSON texts, in which control characters are escaped. */
#define DIVIDER "\x1f"
#define NOTHING "{}\n" DIVIDER "{}\n"

const char *
sh_kept_pack (JsonObject *unknown, JsonObject *spelt)
{
  g_autofree char *first = NULL, *second = NULL, *both = NULL;

  if (json_object_get_size (unknown) + json_object_get_size (spelt) == 0)
    return NULL;
  first = sh_json_print (unknown);
  second = sh_json_print (spelt);
  both = g_strconcat (first, DIVIDER, second, NULL);
  return g_intern_string (both);
}

static JsonObject *
unpack (const char *text)
{
  g_autofree char *piece = g_strndup (text, strcspn (text, DIVIDER));
  g_autoptr (JsonNode) node = json_from_string (piece, NULL);

  return node != NULL ? json_node_dup_object (node) : json_object_new ();
}

JsonObject *
sh_kept_unknown (const char *kept)
{
  return kept != NULL ? unpack (kept) : json_object_new ();
}

JsonObject *
sh_kept_spelt (const char *kept)
{
  return kept != NULL ? unpack (strstr (kept, DIVIDER) + 1) : json_object_new ();
}

gboolean
sh_kept_equal (const char *a, const char *b)
{
  if (a == b)
    return TRUE;
  a = a != NULL ? a : NOTHING;
  b = b != NULL ? b : NOTHING;
  return strncmp (a, b, strcspn (a, DIVIDER) + 1) == 0;
}
