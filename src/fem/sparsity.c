#include "fem/sparsity.h"

#include <string.h>

#if __has_include(<suitesparse/amd.h>)
#include <suitesparse/amd.h>
#else
#include <amd.h>
#endif

/* A front takes in the next unknown if that adds at most this many zeros to the factor. */
#define MOST_ZEROS 8

typedef struct
{
  const ShSparsity *sparsity;
  ShFronts *plan;
  int *elements_at, *children_at; /* by unknown: the heads of the lists that wait for it */
  int *seen_by;                   /* by unknown: the last front that has it as a row */
  int *rows, n_rows;              /* of the front in hand */
} Planner;

static int *
empty_lists_new (int n)
{
  return memset (g_new (int, n + 1), -1, (n + 1) * sizeof (int));
}

/* With ROWS NULL, only counts the couplings of each column j, in ENDS[j]. */
static void
list_couplings (const ShSparsity *sparsity, int *ends, int *rows)
{
  for (int element = 0; element < sparsity->n_elements; element++)
    {
      const int *unknowns = sparsity->unknowns + (gsize) element * sparsity->per_element;

      for (int i = 0; i < sparsity->per_element; i++)
        for (int j = 0; j < i; j++)
          if (unknowns[i] >= 0 && unknowns[j] >= 0)
            {
              const int place = ends[MAX (unknowns[i], unknowns[j])]++;

              if (rows != NULL)
                rows[place] = MIN (unknowns[i], unknowns[j]);
            }
    }
}

void
sh_sparsity_order (const ShSparsity *sparsity, int *order)
{
  const int n = sparsity->n_unknowns;
  g_autofree int *starts = g_new0 (int, n + 2);

  list_couplings (sparsity, starts + 2, NULL);
  for (int j = 0; j < n; j++)
    starts[j + 2] += starts[j + 1];

  g_autofree int *rows = g_new (int, starts[n + 1] + 1);

  list_couplings (sparsity, starts + 1, rows);
  if (amd_order (n, starts, rows, order, NULL, NULL) < AMD_OK)
    for (int i = 0; i < n; i++)
      order[i] = i;
}

static void
list_elements (Planner *planner)
{
  const ShSparsity *sparsity = planner->sparsity;

  for (int element = 0; element < sparsity->n_elements; element++)
    {
      const int *unknowns = sparsity->unknowns + (gsize) element * sparsity->per_element;
      guint earliest = sparsity->n_unknowns;

      for (int i = 0; i < sparsity->per_element; i++)
        earliest = MIN (earliest, (guint) unknowns[i]);
      planner->plan->next_element[element] = planner->elements_at[earliest];
      planner->elements_at[earliest] = element;
    }
}

static void
add_rows (Planner *planner, const int *rows, int n_rows)
{
  for (int i = 0; i < n_rows; i++)
    if (rows[i] >= 0 && planner->seen_by[rows[i]] != planner->plan->n_fronts)
      {
        planner->seen_by[rows[i]] = planner->plan->n_fronts;
        planner->rows[planner->n_rows++] = rows[i];
      }
}

/* Adds the rows of all that waits for PIVOT. */
static void
gather_rows (Planner *planner, int pivot)
{
  const ShFronts *plan = planner->plan;
  const int per_element = planner->sparsity->per_element;

  add_rows (planner, &pivot, 1);
  for (int i = planner->children_at[pivot]; i >= 0; i = plan->fronts[i].next_sibling)
    add_rows (planner, plan->rows + plan->fronts[i].first_row + plan->fronts[i].n_pivots,
              plan->fronts[i].n_rows - plan->fronts[i].n_pivots);
  for (int i = planner->elements_at[pivot]; i >= 0; i = plan->next_element[i])
    add_rows (planner, planner->sparsity->unknowns + (gsize) i * per_element, per_element);
}

static void
adopt (Planner *planner, ShFront *front, int pivot)
{
  ShFronts *plan = planner->plan;

  for (int i = planner->children_at[pivot], next; i >= 0; i = next)
    {
      next = plan->fronts[i].next_sibling;
      plan->fronts[i].next_sibling = front->first_child;
      front->first_child = i;
    }
  for (int i = planner->elements_at[pivot], next; i >= 0; i = next)
    {
      next = plan->next_element[i];
      plan->next_element[i] = front->first_element;
      front->first_element = i;
    }
  front->n_pivots++;
  front->n_rows = planner->n_rows;
}

/* The rows come as a few sorted runs, which suits insertion. */
static void
sort_rows (int *rows, int n_rows)
{
  for (int i = 1; i < n_rows; i++)
    {
      const int row = rows[i];
      int j = i;

      for (; j > 0 && rows[j - 1] > row; j--)
        rows[j] = rows[j - 1];
      rows[j] = row;
    }
}

static void
grow_front (Planner *planner, ShFront *front, int pivot)
{
  planner->n_rows = 0;
  do
    {
      gather_rows (planner, pivot);
      if ((gint64) front->n_pivots * (planner->n_rows - front->n_rows) > MOST_ZEROS)
        break;
      adopt (planner, front, pivot++);
    }
  while (planner->seen_by[pivot] == planner->plan->n_fronts);
  sort_rows (planner->rows, front->n_rows);
}

void
sh_fronts_init (ShFronts *fronts, const ShSparsity *sparsity)
{
  const int n = sparsity->n_unknowns;
  g_autofree int *elements_at = empty_lists_new (n);
  g_autofree int *children_at = empty_lists_new (n);
  g_autofree int *seen_by = empty_lists_new (n);
  g_autofree int *rows = g_new (int, n);
  GArray *all_rows = g_array_sized_new (FALSE, FALSE, sizeof (int), 4 * n);
  Planner planner = { sparsity, fronts, elements_at, children_at, seen_by, rows };

  *fronts = (ShFronts){ .fronts = g_new (ShFront, n), .next_element = g_new (int, sparsity->n_elements) };
  list_elements (&planner);
  for (int pivot = 0; pivot < n; fronts->n_fronts++)
    {
      ShFront *front = &fronts->fronts[fronts->n_fronts];

      *front = (ShFront){ 0, 0, all_rows->len, fronts->n_entries, -1, -1, -1 };
      grow_front (&planner, front, pivot);
      fronts->rows = (int *) g_array_append_vals (all_rows, rows, front->n_rows)->data;
      fronts->n_entries += (gsize) front->n_pivots * (2 * front->n_rows - front->n_pivots + 1) / 2;
      pivot += front->n_pivots;
      if (front->n_rows > front->n_pivots)
        {
          front->next_sibling = children_at[rows[front->n_pivots]];
          children_at[rows[front->n_pivots]] = fronts->n_fronts;
        }
    }
  fronts->rows = (int *) g_array_free (all_rows, FALSE);
}

void
sh_fronts_clear (ShFronts *fronts)
{
  g_free (fronts->fronts);
  g_free (fronts->rows);
  g_free (fronts->next_element);
}
