#include "fem/cholesky.h"
#include "support/close.h"

#define N_UNKNOWNS 90
#define N_ELEMENTS 70
#define PER_ELEMENT 5

static void
spring_matrix (int element, double *matrix, gconstpointer data)
{
  const double *stiffnesses = data;

  matrix[0] = matrix[2] = stiffnesses[element];
  matrix[1] = -stiffnesses[element];
}

/* A chain of three springs, held at one end. */
static void
test_chain (void)
{
  const ShSparsity chain = { 3, 3, 2, (int[]){ -1, 0, 1, 0, 1, 2 } };
  g_autoptr (ShCholesky) cholesky = sh_cholesky_new (&chain);
  const double expected[] = { 1, 2, 3, 1, 1, 1 };
  double loads[] = { 0, 0, 1, 1, 0, 0 };

  g_assert_false (sh_cholesky_factor (cholesky, spring_matrix, (double[]){ 1, 1, -0.5 }));
  g_assert_true (sh_cholesky_factor (cholesky, spring_matrix, (double[]){ 1, 1, 1 }));
  sh_cholesky_solve (cholesky, loads, 2);
  for (int i = 0; i < 6; i++)
    sh_assert_close (loads[i], expected[i], 1e-14);
}

static void
test_no_unknowns (void)
{
  const ShSparsity fixed = { 0, 1, 2, (int[]){ -1, -1 } };
  g_autoptr (ShCholesky) cholesky = sh_cholesky_new (&fixed);

  g_assert_true (sh_cholesky_factor (cholesky, spring_matrix, (double[]){ 1 }));
  sh_cholesky_solve (cholesky, NULL, 1);
}

/* Its diagonal dominates, so it is positive definite. */
static double
entry (int element, int i, int j)
{
  return i == j ? PER_ELEMENT : sin (element + 3 * (i + j) + i * j);
}

static void
dominant_matrix (int element, double *matrix, gconstpointer data)
{
  for (int i = 0; i < PER_ELEMENT; i++)
    for (int j = 0; j <= i; j++)
      *matrix++ = entry (element, i, j);
}

/* Solves for the loads that the values 1, 2, 3... need. */
static void
assert_solves (const ShSparsity *sparsity)
{
  g_autoptr (ShCholesky) cholesky = sh_cholesky_new (sparsity);
  double loads[N_UNKNOWNS] = { 0 };

  for (int element = 0; element < N_ELEMENTS; element++)
    for (int i = 0; i < PER_ELEMENT; i++)
      for (int j = 0; j < PER_ELEMENT; j++)
        {
          const int row = sparsity->unknowns[element * PER_ELEMENT + i];

          if (row >= 0)
            loads[row] += entry (element, i, j) * (sparsity->unknowns[element * PER_ELEMENT + j] + 1);
        }
  g_assert_true (sh_cholesky_factor (cholesky, dominant_matrix, NULL));
  sh_cholesky_solve (cholesky, loads, 1);
  for (int i = 0; i < N_UNKNOWNS; i++)
    sh_assert_close (loads[i], i + 1, 1e-12);
}

static gsize
count_entries (const ShSparsity *sparsity)
{
  ShFronts fronts;

  sh_fronts_init (&fronts, sparsity);
  sh_fronts_clear (&fronts);
  return fronts.n_entries;
}

static void
renumber (ShSparsity *sparsity)
{
  int order[N_UNKNOWNS], places[N_UNKNOWNS];

  sh_sparsity_order (sparsity, order);
  for (int i = 0; i < N_UNKNOWNS; i++)
    places[order[i]] = i;
  for (int i = 0; i < N_ELEMENTS * PER_ELEMENT; i++)
    if (sparsity->unknowns[i] >= 0)
      sparsity->unknowns[i] = places[sparsity->unknowns[i]];
}

/* With fixed nodes, and nodes of one element that share an unknown. */
static void
test_random (void)
{
  for (int seed = 0; seed < 50; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      int unknowns[N_ELEMENTS * PER_ELEMENT];
      ShSparsity sparsity = { N_UNKNOWNS, N_ELEMENTS, PER_ELEMENT, unknowns };

      for (int i = 0; i < N_ELEMENTS * PER_ELEMENT; i++)
        unknowns[i] = i < N_UNKNOWNS ? i : g_rand_int_range (random, -40, N_UNKNOWNS);
      for (int i = 0; i < N_ELEMENTS * PER_ELEMENT; i++)
        unknowns[i] = MAX (unknowns[i], -1);

      const gsize unordered = count_entries (&sparsity);

      assert_solves (&sparsity);
      renumber (&sparsity);
      assert_solves (&sparsity);
      g_assert_cmpuint (count_entries (&sparsity), <, unordered);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cholesky/chain", test_chain);
  g_test_add_func ("/cholesky/no-unknowns", test_no_unknowns);
  g_test_add_func ("/cholesky/random", test_random);
  return g_test_run ();
}
