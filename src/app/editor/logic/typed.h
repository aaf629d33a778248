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

/* What would make sense at the moment. */
typedef enum
{
  SH_EXPECT_PAIR,
  SH_EXPECT_LENGTH, /* though a pair that can be nothing else is taken */
  SH_EXPECT_EITHER,
} ShExpected;

/* "20,5" is what is EXPECTED; text that still has two readings is refused with them. */
gboolean sh_typed_parse (const char *text, const ShUnits *units, ShExpected expected, ShTyped *typed,
                         GError **error);
