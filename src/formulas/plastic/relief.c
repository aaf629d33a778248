#include "formulas/plastic/relief.h"

ShRelief *
sh_relief_new (void)
{
  ShRelief *relief = g_new (ShRelief, 1);

  *relief =
      (ShRelief){ g_array_new (FALSE, FALSE, sizeof (ShPoint)), g_array_new (FALSE, FALSE, sizeof (double)),
                  g_array_new (FALSE, FALSE, sizeof (ShPoint)), g_array_new (FALSE, FALSE, sizeof (int)) };
  return relief;
}

void
sh_relief_free (ShRelief *relief)
{
  g_array_unref (relief->points);
  g_array_unref (relief->values);
  g_array_unref (relief->slopes);
  g_array_unref (relief->corners);
  g_free (relief);
}

int
sh_relief_add_point (ShRelief *relief, ShPoint p, double value, ShPoint slope)
{
  g_array_append_val (relief->points, p);
  g_array_append_val (relief->values, value);
  g_array_append_val (relief->slopes, slope);
  return (int) relief->points->len - 1;
}

void
sh_relief_add_triangle (ShRelief *relief, int a, int b, int c)
{
  if (a != b && b != c && c != a)
    g_array_append_vals (relief->corners, (int[]){ a, b, c }, 3);
}
