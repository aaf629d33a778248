/* Sparse symmetric positive definite systems that are sums of element matrices. */
#pragma once

#include "fem/sparsity.h"

#define SH_MAX_RIGHT_SIDES 4

typedef struct ShCholesky ShCholesky;

/* Fills MATRIX with the lower triangle of an element's matrix, row by row. */
typedef void (*ShElementMatrixFunc) (int element, double *matrix, gconstpointer data);

/* The unknowns are eliminated as numbered: see sh_sparsity_order(). SPARSITY must outlive the result. */
ShCholesky *sh_cholesky_new (const ShSparsity *sparsity);
void sh_cholesky_free (ShCholesky *cholesky);

/* May be called again with other matrices; FALSE if their sum is not positive definite. */
gboolean sh_cholesky_factor (ShCholesky *cholesky, ShElementMatrixFunc matrix_of, gconstpointer data);

/* Replaces N_COLUMNS right-hand sides, stored one after another, by the solutions. */
void sh_cholesky_solve (const ShCholesky *cholesky, double *columns, int n_columns);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShCholesky, sh_cholesky_free)
