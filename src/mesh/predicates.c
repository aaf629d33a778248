/* Shewchuk's predicates: a floating-point filter and, for orient2d only, exact expansion arithmetic behind it
 * (docs/theory/elastic.md). */
#include "mesh/predicates.h"

#include <float.h>

/* Bounds on the rounding error of each determinant, as shares of the sum of its terms' sizes. */
#define ORIENT2D_ERROR (2 * DBL_EPSILON)
#define INCIRCLE_ERROR (6 * DBL_EPSILON)

/* An exact sum, held as parts that do not overlap, from the smallest up. */
typedef struct
{
  int n;
  double parts[12];
} Expansion;

static void
grow_expansion (Expansion *sum, double value)
{
  for (int i = 0; i < sum->n; i++)
    {
      const double total = value + sum->parts[i];
      const double taken = total - value;

      sum->parts[i] = (value - (total - taken)) + (sum->parts[i] - taken);
      value = total;
    }
  sum->parts[sum->n++] = value;
}

static void
add_product (Expansion *sum, double a, double b)
{
  const double product = a * b;

  grow_expansion (sum, fma (a, b, -product));
  grow_expansion (sum, product);
}

static int
orient2d_exact (ShPoint a, ShPoint b, ShPoint c)
{
  const ShPoint ring[] = { a, b, c, a };
  Expansion sum = { 0 };

  for (int i = 0; i < 3; i++)
    {
      add_product (&sum, ring[i].y, ring[i + 1].z);
      add_product (&sum, -ring[i].z, ring[i + 1].y);
    }
  for (int i = sum.n - 1; i >= 0; i--)
    if (sum.parts[i] != 0)
      return sum.parts[i] > 0 ? 1 : -1;
  return 0;
}

int
sh_orient2d (ShPoint a, ShPoint b, ShPoint c)
{
  const double left = (b.y - a.y) * (c.z - a.z), right = (b.z - a.z) * (c.y - a.y);

  if (fabs (left - right) > ORIENT2D_ERROR * (fabs (left) + fabs (right)))
    return left > right ? 1 : -1;
  return orient2d_exact (a, b, c);
}

gboolean
sh_incircle (ShPoint a, ShPoint b, ShPoint c, ShPoint d)
{
  const ShPoint arms[] = { sh_sub (a, d), sh_sub (b, d), sh_sub (c, d) };
  double determinant = 0, size = 0;

  for (int i = 0; i < 3; i++)
    {
      const ShPoint u = arms[(i + 1) % 3], v = arms[(i + 2) % 3];
      const double lift = sh_dot (arms[i], arms[i]);

      determinant += lift * sh_cross (u, v);
      size += lift * (fabs (u.y * v.z) + fabs (u.z * v.y));
    }
  return determinant > INCIRCLE_ERROR * size;
}
