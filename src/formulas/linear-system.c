#include "formulas/linear-system.h"

#include <math.h>

/* A row keeps BAND entries left of the diagonal and twice as many right of it, for pivoting fills in. */
struct ShLinearSystem
{
  int size, band;
  double entries[];
};

static double *
entry (ShLinearSystem *system, int row, int column)
{
  return &system->entries[(gsize) row * (3 * system->band + 1) + (column - row + system->band)];
}

ShLinearSystem *
sh_linear_system_new (int size, int band)
{
  ShLinearSystem *system = g_malloc0 (sizeof *system + sizeof (double) * size * (3 * band + 1));

  *system = (ShLinearSystem){ size, band };
  return system;
}

void
sh_linear_system_add (ShLinearSystem *system, int row, int column, double value)
{
  g_assert (ABS (row - column) <= system->band);
  *entry (system, row, column) += value;
}

static void
exchange (double *a, double *b)
{
  const double kept = *a;

  *a = *b;
  *b = kept;
}

static void
eliminate_column (ShLinearSystem *system, double *x, int k)
{
  const int last_row = MIN (k + system->band, system->size - 1);
  const int last_column = MIN (k + 2 * system->band, system->size - 1);
  int pivot = k;

  for (int row = k + 1; row <= last_row; row++)
    if (fabs (*entry (system, row, k)) > fabs (*entry (system, pivot, k)))
      pivot = row;
  for (int column = k; column <= last_column; column++)
    exchange (entry (system, k, column), entry (system, pivot, column));
  exchange (&x[k], &x[pivot]);

  for (int row = k + 1; row <= last_row; row++)
    if (*entry (system, row, k) != 0)
      {
        const double factor = *entry (system, row, k) / *entry (system, k, k);

        for (int column = k; column <= last_column; column++)
          *entry (system, row, column) -= factor * *entry (system, k, column);
        x[row] -= factor * x[k];
      }
}

gboolean
sh_linear_system_solve (ShLinearSystem *system, double *x)
{
  for (int k = 0; k < system->size; k++)
    eliminate_column (system, x, k);
  for (int k = system->size - 1; k >= 0; k--)
    {
      for (int column = k + 1; column <= MIN (k + 2 * system->band, system->size - 1); column++)
        x[k] -= *entry (system, k, column) * x[column];
      x[k] /= *entry (system, k, k);
      if (!isfinite (x[k]))
        return FALSE;
    }
  return TRUE;
}
