/* Which unknowns the elements couple, and what follows from that alone. */
#pragma once

#include <glib.h>

#define SH_MAX_ELEMENT_UNKNOWNS 12

typedef struct
{
  int n_unknowns, n_elements, per_element;
  int *unknowns; /* per_element for each element; negative at a fixed node, and they may repeat */
} ShSparsity;

/* Consecutive unknowns that are eliminated together, in one dense matrix. Lists end in -1. */
typedef struct
{
  int n_pivots, n_rows;
  gsize first_row;   /* in ShFronts.rows: the pivots, then the later unknowns that they touch, rising */
  gsize first_entry; /* of its columns in the factor, each from the diagonal down */
  int first_element; /* of those whose earliest unknown is a pivot here */
  int first_child;   /* of the fronts whose earliest remaining row is a pivot here */
  int next_sibling;
} ShFront;

typedef struct
{
  int n_fronts;
  ShFront *fronts; /* children before their parents */
  int *rows;
  int *next_element;
  gsize n_entries;
} ShFronts;

/* Fills ORDER with the unknowns in an order of elimination that makes little fill. */
void sh_sparsity_order (const ShSparsity *sparsity, int *order);

/* Plans the elimination of the unknowns as they are numbered. */
void sh_fronts_init (ShFronts *fronts, const ShSparsity *sparsity);
void sh_fronts_clear (ShFronts *fronts);
