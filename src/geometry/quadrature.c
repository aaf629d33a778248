#include "geometry/quadrature.h"

#include <math.h>

/* Newton's method doubles the digits of a guess that starts with two. */
#define NEWTON_STEPS 6

static double
legendre (int n, double x, double *slope)
{
  double value = x, previous = 1;

  for (int k = 2; k <= n; k++)
    {
      const double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;

      previous = value;
      value = next;
    }
  *slope = n * (x * value - previous) / (x * x - 1);
  return value;
}

static void
compute_rule (ShGaussRule *rule, int n)
{
  rule->n = n;
  for (int i = 0; 2 * i < n; i++)
    {
      double x = cos (G_PI * (i + 0.75) / (n + 0.5)), slope = 1;

      for (int step = 0; step < NEWTON_STEPS; step++)
        {
          const double value = legendre (n, x, &slope);

          x -= value / slope;
        }
      rule->t[i] = (1 - x) / 2;
      rule->t[n - 1 - i] = (1 + x) / 2;
      rule->weight[i] = rule->weight[n - 1 - i] = 1 / ((1 - x * x) * slope * slope);
    }
}

const ShGaussRule *
sh_gauss_rule (int n)
{
  static ShGaussRule rules[SH_GAUSS_MAX_POINTS];
  static gsize ready[SH_GAUSS_MAX_POINTS];

  g_assert (n >= 1 && n <= SH_GAUSS_MAX_POINTS);
  if (g_once_init_enter (&ready[n - 1]))
    {
      compute_rule (&rules[n - 1], n);
      g_once_init_leave (&ready[n - 1], 1);
    }
  return &rules[n - 1];
}
