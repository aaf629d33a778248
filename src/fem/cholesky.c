#include "fem/cholesky.h"

#include <string.h>

#if __has_include(<suitesparse/cholmod.h>)
#include <suitesparse/cholmod.h>
#else
#include <cholmod.h>
#endif

struct ShCholesky
{
  cholmod_common common;
  cholmod_sparse matrix;
  cholmod_factor *factor;
};

static void
start (ShCholesky *cholesky, int n, const int *starts, const int *rows)
{
  cholmod_start (&cholesky->common);
  cholesky->common.print = 0;
  /* Plane problems have small supernodes: BLAS, and the threads that it may start, gain nothing. */
  cholesky->common.supernodal = CHOLMOD_SIMPLICIAL;
  cholesky->common.grow2 = 0;
  cholesky->common.final_ll = TRUE;
  cholesky->common.nmethods = 1;
  cholesky->matrix = (cholmod_sparse){ .nrow = n,
                                       .ncol = n,
                                       .nzmax = starts[n],
                                       .p = (void *) starts,
                                       .i = (void *) rows,
                                       .stype = 1,
                                       .itype = CHOLMOD_INT,
                                       .xtype = CHOLMOD_PATTERN,
                                       .dtype = CHOLMOD_DOUBLE,
                                       .packed = TRUE };
}

ShCholesky *
sh_cholesky_new (int n, const int *starts, const int *rows, gboolean reorder)
{
  ShCholesky *cholesky = g_new0 (ShCholesky, 1);

  start (cholesky, n, starts, rows);
  cholesky->common.method[0].ordering = reorder ? CHOLMOD_AMD : CHOLMOD_NATURAL;
  cholesky->common.postorder = reorder;
  if (n > 0)
    cholesky->factor = cholmod_analyze (&cholesky->matrix, &cholesky->common);
  return cholesky;
}

void
sh_cholesky_free (ShCholesky *cholesky)
{
  cholmod_free_factor (&cholesky->factor, &cholesky->common);
  cholmod_finish (&cholesky->common);
  g_free (cholesky);
}

gboolean
sh_cholesky_factor (ShCholesky *cholesky, const double *values)
{
  if (cholesky->factor == NULL)
    return cholesky->matrix.ncol == 0;
  cholesky->matrix.x = (void *) values;
  cholesky->matrix.xtype = CHOLMOD_REAL;
  return cholmod_factorize (&cholesky->matrix, cholesky->factor, &cholesky->common)
         && cholesky->common.status == CHOLMOD_OK;
}

void
sh_cholesky_solve (ShCholesky *cholesky, double *columns, int n_columns)
{
  const size_t n = cholesky->matrix.ncol;
  cholmod_dense loads = { .nrow = n,
                          .ncol = n_columns,
                          .nzmax = n * n_columns,
                          .d = n,
                          .x = columns,
                          .xtype = CHOLMOD_REAL,
                          .dtype = CHOLMOD_DOUBLE };

  if (n == 0)
    return;

  cholmod_dense *solutions = cholmod_solve (CHOLMOD_A, cholesky->factor, &loads, &cholesky->common);

  /* As GLib's allocator does. */
  if (solutions == NULL)
    g_error ("Out of memory in the sparse solver");
  memcpy (columns, solutions->x, loads.nzmax * sizeof (double));
  cholmod_free_dense (&solutions, &cholesky->common);
}

void
sh_cholesky_order (int n, const int *starts, const int *rows, int *order)
{
  ShCholesky cholesky;

  start (&cholesky, n, starts, rows);
  if (!cholmod_amd (&cholesky.matrix, NULL, 0, order, &cholesky.common))
    for (int i = 0; i < n; i++)
      order[i] = i;
  cholmod_finish (&cholesky.common);
}
