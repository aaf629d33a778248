/* Documents and results from JSON in which ' stands for ". */
#pragma once

#include "analysis/quantities.h"
#include "document/json/file.h"
#include "support/close.h"

/* MEMBERS are those of a document after its version. */
static inline ShDocument *
document_of (const char *members)
{
  g_autofree char *text = g_strdup_printf ("{'format': 'sandhill', 'version': 1, %s}", members);
  g_autoptr (GError) error = NULL;
  ShDocument *document = sh_document_from_json (g_strdelimit (text, "'", '"'), -1, NULL, &error);

  g_assert_no_error (error);
  return document;
}

static inline ShResult *
result_of (const char *members)
{
  g_autoptr (ShDocument) document = document_of (members);
  g_autoptr (GError) error = NULL;
  ShResult *result = sh_analyse (document, NULL, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  return result;
}

static inline double
value_of (const ShResult *result, const char *key)
{
  ShSubject subject = { result };
  const ShQuantity *quantity = sh_quantity_find (key, &subject);

  g_assert_nonnull (quantity);
  return sh_quantity_value (quantity, &subject);
}
