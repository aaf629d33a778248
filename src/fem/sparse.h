/* A sparse symmetric matrix, assembled from the unknowns of each cell. */
#pragma once

#include "fem/lagrange.h"

/* In place of an unknown: a node that is held at nil. */
#define SH_FIXED (-1)

/* It owns all but MATRICES. */
typedef struct
{
  int n, n_cells, per_cell;
  int *unknowns;                   /* per_cell for each cell; may be SH_FIXED, and may repeat */
  const ShElementMatrix *matrices; /* by cell, like WEIGHTS; without them there are no entries */
  double *weights;
  int *slots;         /* if given, told where each cell's lower triangle goes among the entries */
  int *starts, *rows; /* as for sh_cholesky_new() */
  double *entries;
} ShSparse;

/* Fills in the starts, rows and entries. A pattern alone may be assembled again. */
void sh_sparse_assemble (ShSparse *system);
void sh_sparse_clear (ShSparse *system);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ShSparse, sh_sparse_clear)
