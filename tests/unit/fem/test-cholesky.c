#include "fem/cholesky.h"
#include "support/close.h"

/* A chain of three springs, held at one end, with the rows of a column in either order. */
static const int starts[] = { 0, 1, 3, 5 }, rows[] = { 0, 1, 0, 1, 2 };

static void
test_solve (void)
{
  for (int reorder = 0; reorder < 2; reorder++)
    {
      g_autoptr (ShCholesky) cholesky = sh_cholesky_new (3, starts, rows, reorder);
      const double expected[] = { 1, 2, 3, 1, 1, 1 };
      double loads[] = { 0, 0, 1, 1, 0, 0 };

      g_assert_false (sh_cholesky_factor (cholesky, (double[]){ 2, 2, -1, -1, 0.5 }));
      g_assert_true (sh_cholesky_factor (cholesky, (double[]){ 2, 2, -1, -1, 1 }));
      sh_cholesky_solve (cholesky, loads, 2);
      for (int i = 0; i < 6; i++)
        sh_assert_close (loads[i], expected[i], 1e-14);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cholesky/solve", test_solve);
  return g_test_run ();
}
