/* The multifrontal method. A front sums its elements and what its children have left, eliminates its
 * pivots as a dense matrix, and leaves the rest to its parent. The whole matrix is never assembled. */
#include "fem/cholesky.h"

#include "fem/element.h"

#include <string.h>

#define BLOCK SH_MAX_RIGHT_SIDES

typedef double Vector __attribute__ ((vector_size (BLOCK * sizeof (double)), aligned (sizeof (double))));

struct ShCholesky
{
  const ShSparsity *sparsity;
  ShFronts plan;
  double *entries; /* of the factor, with the reciprocals of its diagonal */
};

/* The lower triangle of a square matrix, by columns. It is padded to whole blocks, and entries above the
 * diagonal mean nothing. */
typedef struct
{
  gsize size;
  double *at;
} Dense;

typedef struct
{
  ShCholesky *cholesky;
  ShElementMatrixFunc matrix_of;
  gconstpointer data;
  Dense *matrices; /* by front, until its parent has taken it in */
  int *places;     /* of each unknown in the front in hand */
  int *targets;    /* the places of a child's rows */
} Elimination;

ShCholesky *
sh_cholesky_new (const ShSparsity *sparsity)
{
  ShCholesky *cholesky = g_new (ShCholesky, 1);

  g_assert (sparsity->per_element <= SH_MAX_ELEMENT_UNKNOWNS);
  cholesky->sparsity = sparsity;
  sh_fronts_init (&cholesky->plan, sparsity);
  cholesky->entries = g_new (double, cholesky->plan.n_entries);
  return cholesky;
}

void
sh_cholesky_free (ShCholesky *cholesky)
{
  sh_fronts_clear (&cholesky->plan);
  g_free (cholesky->entries);
  g_free (cholesky);
}

static void
add_element (const Elimination *elimination, int element, Dense dense)
{
  const ShSparsity *sparsity = elimination->cholesky->sparsity;
  const int *unknowns = sparsity->unknowns + (gsize) element * sparsity->per_element;
  double matrix[SH_MAX_ELEMENT_UNKNOWNS * (SH_MAX_ELEMENT_UNKNOWNS + 1) / 2];
  int nodes[SH_MAX_ELEMENT_UNKNOWNS], places[SH_MAX_ELEMENT_UNKNOWNS], n_free = 0;

  elimination->matrix_of (element, matrix, elimination->data);
  for (int node = 0; node < sparsity->per_element; node++)
    if (unknowns[node] >= 0)
      {
        const double *row = matrix + sh_row_start (node);
        const int place = elimination->places[unknowns[node]];

        /* Where two nodes share an unknown, both their mirrored entries fall on its diagonal. */
        for (int i = 0; i < n_free; i++)
          dense.at[MIN (place, places[i]) * dense.size + MAX (place, places[i])] +=
              places[i] == place ? 2 * row[nodes[i]] : row[nodes[i]];
        dense.at[place * dense.size + place] += row[node];
        nodes[n_free] = node;
        places[n_free++] = place;
      }
}

static void
add_child (const Elimination *elimination, int index, Dense dense)
{
  const ShFronts *plan = &elimination->cholesky->plan;
  const ShFront *child = &plan->fronts[index];
  const Dense rest = elimination->matrices[index];
  int *targets = elimination->targets;

  for (int i = child->n_pivots; i < child->n_rows; i++)
    targets[i] = elimination->places[plan->rows[child->first_row + i]];
  for (int j = child->n_pivots; j < child->n_rows; j++)
    {
      const double *from = rest.at + j * rest.size;
      double *to = dense.at + targets[j] * dense.size;

      for (int i = j; i < child->n_rows; i++)
        to[targets[i]] += from[i];
    }
  g_clear_pointer (&elimination->matrices[index].at, g_free);
}

static Dense
sum_front (const Elimination *elimination, const ShFront *front)
{
  const ShFronts *plan = &elimination->cholesky->plan;
  const gsize size = (gsize) (front->n_rows + BLOCK - 1) / BLOCK * BLOCK;
  const Dense dense = { size, g_new0 (double, size *size) };

  for (int i = 0; i < front->n_rows; i++)
    elimination->places[plan->rows[front->first_row + i]] = i;
  for (int i = front->first_element; i >= 0; i = plan->next_element[i])
    add_element (elimination, i, dense);
  for (int i = front->first_child; i >= 0; i = plan->fronts[i].next_sibling)
    add_child (elimination, i, dense);
  return dense;
}

static inline Vector *
vector_at (Dense dense, gsize row, gsize column)
{
  return (Vector *) (dense.at + column * dense.size + row);
}

/* Takes the first N_PIVOTS from the block of columns that starts at COLUMN. */
G_ALWAYS_INLINE static inline void
update_block (Dense dense, gsize column, gsize n_pivots)
{
  for (gsize row = column; row < dense.size; row += BLOCK)
    {
      Vector sums[BLOCK] = { 0 };

      for (gsize pivot = 0; pivot < n_pivots; pivot++)
#pragma GCC unroll 4
        for (int k = 0; k < BLOCK; k++)
          sums[k] += *vector_at (dense, row, pivot) * dense.at[pivot * dense.size + column + k];
#pragma GCC unroll 4
      for (int k = 0; k < BLOCK; k++)
        *vector_at (dense, row, column + k) -= sums[k];
    }
}

/* Finishes the column PIVOT, and takes it from the later columns of its block. */
G_ALWAYS_INLINE static inline gboolean
eliminate_in_block (Dense dense, gsize block, gsize pivot)
{
  double *column = dense.at + pivot * dense.size;

  if (!(column[pivot] > 0))
    return FALSE;

  const double inverse = 1 / sqrt (column[pivot]);

  for (gsize row = block; row < dense.size; row += BLOCK)
    {
      *vector_at (dense, row, pivot) *= inverse;
      for (gsize later = pivot + 1; later < block + BLOCK; later++)
        *vector_at (dense, row, later) -= *vector_at (dense, row, pivot) * column[later];
    }
  column[pivot] = inverse;
  return TRUE;
}

SH_VECTORISED static gboolean
eliminate (Dense dense, gsize n_pivots)
{
  for (gsize block = 0; block < dense.size; block += BLOCK)
    {
      if (block > 0)
        update_block (dense, block, MIN (block, n_pivots));
      for (gsize pivot = block; pivot < MIN (block + BLOCK, n_pivots); pivot++)
        if (!eliminate_in_block (dense, block, pivot))
          return FALSE;
    }
  return TRUE;
}

static void
keep_columns (ShCholesky *cholesky, const ShFront *front, Dense dense)
{
  double *entries = cholesky->entries + front->first_entry;

  for (int j = 0; j < front->n_pivots; j++)
    {
      memcpy (entries, dense.at + j * dense.size + j, (front->n_rows - j) * sizeof (double));
      entries += front->n_rows - j;
    }
}

gboolean
sh_cholesky_factor (ShCholesky *cholesky, ShElementMatrixFunc matrix_of, gconstpointer data)
{
  const ShFronts *plan = &cholesky->plan;
  g_autofree Dense *matrices = g_new0 (Dense, plan->n_fronts);
  g_autofree int *places = g_new (int, cholesky->sparsity->n_unknowns);
  g_autofree int *targets = g_new (int, cholesky->sparsity->n_unknowns);
  const Elimination elimination = { cholesky, matrix_of, data, matrices, places, targets };
  gboolean is_definite = TRUE;

  for (int i = 0; i < plan->n_fronts && is_definite; i++)
    {
      matrices[i] = sum_front (&elimination, &plan->fronts[i]);
      is_definite = eliminate (matrices[i], plan->fronts[i].n_pivots);
      keep_columns (cholesky, &plan->fronts[i], matrices[i]);
    }
  for (int i = 0; i < plan->n_fronts; i++)
    g_free (matrices[i].at);
  return is_definite;
}

SH_VECTORISED static void
substitute (const ShCholesky *cholesky, Vector *values)
{
  const ShFronts *plan = &cholesky->plan;
  const double *column = cholesky->entries;

  for (const ShFront *front = plan->fronts; front < plan->fronts + plan->n_fronts; front++)
    for (int j = 0; j < front->n_pivots; column += front->n_rows - j++)
      {
        const int *rows = plan->rows + front->first_row + j;
        const Vector value = values[rows[0]] *= column[0];

        for (int i = 1; i < front->n_rows - j; i++)
          values[rows[i]] -= column[i] * value;
      }
  for (int k = plan->n_fronts - 1; k >= 0; k--)
    for (int j = plan->fronts[k].n_pivots - 1; j >= 0; j--)
      {
        const ShFront *front = &plan->fronts[k];
        const int *rows = plan->rows + front->first_row + j;
        Vector value = values[rows[0]];

        column -= front->n_rows - j;
        for (int i = front->n_rows - j - 1; i > 0; i--)
          value -= column[i] * values[rows[i]];
        values[rows[0]] = value * column[0];
      }
}

void
sh_cholesky_solve (const ShCholesky *cholesky, double *columns, int n_columns)
{
  const gsize n = cholesky->sparsity->n_unknowns;
  g_autofree Vector *values = g_new0 (Vector, n);

  g_assert (n_columns <= SH_MAX_RIGHT_SIDES);
  if (n == 0)
    return;
  for (int k = 0; k < n_columns; k++)
    for (gsize i = 0; i < n; i++)
      values[i][k] = columns[k * n + i];
  substitute (cholesky, values);
  for (int k = 0; k < n_columns; k++)
    for (gsize i = 0; i < n; i++)
      columns[k * n + i] = values[i][k];
}
