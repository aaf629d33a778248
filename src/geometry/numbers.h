/* Ordering and rounding of plain numbers. */
#pragma once

#include <math.h>

/* For sorting an array of doubles, the least first. */
static inline int
sh_compare_doubles (const void *first, const void *second)
{
  const double *a = first, *b = second;

  return (*a > *b) - (*a < *b);
}

/* The greatest of 1, 2 and 5 times a power of ten that does not exceed the positive VALUE by more than
 * round-off. */
static inline double
sh_round_down (double value)
{
  const double allowed = value * (1 + 1e-9);
  const double decade = pow (10, floor (log10 (allowed)));
  const double leading = allowed / decade;

  return (leading >= 5 ? 5 : leading >= 2 ? 2 : 1) * decade;
}
