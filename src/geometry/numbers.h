/* Ordering and rounding of plain numbers. */
#pragma once

#include <glib.h>
#include <math.h>

/* For sorting doubles, or structs that begin with one: the least first. */
static inline int
sh_compare_doubles (const void *first, const void *second)
{
  const double *a = first, *b = second;

  return (*a > *b) - (*a < *b);
}

static inline int
sh_compare_doubles_falling (const void *a, const void *b)
{
  return -sh_compare_doubles (a, b);
}

/* Links the items that have the same key, in rising order, through NEXT. Returns the first item of each
 * key, to be freed. Lists end with -1, and items with a negative key are in none. */
static inline int *
sh_list_by_key (const int *keys, int n_items, int n_keys, int *next)
{
  int *first = g_new (int, n_keys);

  for (int key = 0; key < n_keys; key++)
    first[key] = -1;
  for (int item = n_items - 1; item >= 0; item--)
    if (keys[item] >= 0)
      {
        next[item] = first[keys[item]];
        first[keys[item]] = item;
      }
  return first;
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
