#include "document/verbatim.h"

struct ShVerbatim
{
  char *unknown;
  GHashTable *expressions;
};

ShVerbatim *
sh_verbatim_new (char *unknown, GHashTable *expressions)
{
  return g_atomic_rc_box_dup (sizeof (ShVerbatim), (&(ShVerbatim){ unknown, expressions }));
}

ShVerbatim *
sh_verbatim_ref (ShVerbatim *self)
{
  return self != NULL ? g_atomic_rc_box_acquire (self) : NULL;
}

static void
clear (gpointer data)
{
  ShVerbatim *self = data;

  g_free (self->unknown);
  g_hash_table_unref (self->expressions);
}

void
sh_verbatim_unref (ShVerbatim *self)
{
  if (self != NULL)
    g_atomic_rc_box_release_full (self, clear);
}

const char *
sh_verbatim_unknown (const ShVerbatim *self)
{
  return self != NULL ? self->unknown : NULL;
}

const char *
sh_verbatim_expression (const ShVerbatim *self, const char *path, ShDimension dimension, double value)
{
  const char *text = self != NULL ? g_hash_table_lookup (self->expressions, path) : NULL;
  double meaning;

  return text != NULL && sh_units_parse (NULL, dimension, text, &meaning, NULL) && meaning == value ? text
                                                                                                    : NULL;
}
