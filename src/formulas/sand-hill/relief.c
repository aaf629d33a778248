#include "formulas/sand-hill/relief.h"

#include "geometry/edge.h"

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
  g_clear_pointer (&relief->tree, sh_box_tree_free);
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

ShPoint
sh_plane_gradient (const ShPoint p[3], const double values[3])
{
  const ShPoint sum = sh_sub (sh_scale (sh_sub (p[1], p[0]), values[2] - values[0]),
                              sh_scale (sh_sub (p[2], p[0]), values[1] - values[0]));
  const double area = sh_orient (p[0], p[1], p[2]);

  return area != 0 ? sh_scale (sh_left (sum), 1 / area) : sh_point (0, 0);
}

static void
get_triangle (const ShRelief *relief, int triangle, ShPoint p[3], double values[3])
{
  for (int i = 0; i < 3; i++)
    {
      const int corner = g_array_index (relief->corners, int, 3 * triangle + i);

      p[i] = g_array_index (relief->points, ShPoint, corner);
      values[i] = g_array_index (relief->values, double, corner);
    }
}

static ShBoxTree *
index_triangles (const ShRelief *relief)
{
  const int n = (int) relief->corners->len / 3;
  g_autofree ShBox *boxes = g_new (ShBox, n);
  ShPoint p[3];
  double values[3];

  for (int i = 0; i < n; i++)
    {
      get_triangle (relief, i, p, values);
      boxes[i] = sh_box_include (sh_box_include ((ShBox){ p[0], p[0] }, p[1]), p[2]);
    }
  return sh_box_tree_new (boxes, n);
}

typedef struct
{
  const ShRelief *relief;
  ShPoint p;
} Query;

static double
triangle_distance (int triangle, gpointer data)
{
  const Query *query = data;
  ShPoint p[3];
  double values[3], distance = INFINITY;

  get_triangle (query->relief, triangle, p, values);
  for (int i = 0, j = 2; i < 3; j = i++)
    if (sh_orient (p[j], p[i], query->p) < 0)
      distance = fmin (distance, sh_edge_distance (&(ShEdge){ p[j], p[i] }, query->p));
  return distance < INFINITY ? distance : 0;
}

int
sh_relief_locate (const ShRelief *relief, ShPoint p)
{
  ShBoxTree **tree = (ShBoxTree **) &relief->tree;
  double least = INFINITY;

  if (g_once_init_enter (tree))
    g_once_init_leave (tree, index_triangles (relief));
  return sh_box_tree_nearest (*tree, p, triangle_distance, &(Query){ relief, p }, &least);
}

double
sh_relief_at (const ShRelief *relief, ShPoint p, ShPoint *gradient)
{
  ShPoint corners[3];
  double values[3];

  get_triangle (relief, sh_relief_locate (relief, p), corners, values);
  *gradient = sh_plane_gradient (corners, values);
  return values[0] + sh_dot (*gradient, sh_sub (p, corners[0]));
}
