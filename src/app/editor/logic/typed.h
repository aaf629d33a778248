/* What is typed while drawing. */
#pragma once

#include "document/units/units.h"
#include "geometry/point.h"

typedef enum
{
  SH_TYPED_LENGTH, /* "100" */
  SH_TYPED_SIZE,   /* "t 8": a thickness */
  SH_TYPED_PAIR,   /* "20; 30", "20 30", "20, 30" or "100x50" */
  SH_TYPED_OFFSET, /* "@20; 30", or "100<45" */
} ShTypedKind;

typedef struct
{
  ShTypedKind kind;
  double length; /* of the first two kinds */
  ShPoint pair;  /* of the others */
} ShTyped;

/* "20,5" is one number if a length WOULD_DO, and else a pair. */
gboolean sh_typed_parse (const char *text, const ShUnits *units, gboolean length_would_do, ShTyped *typed,
                         GError **error);
