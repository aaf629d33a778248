#include "geometry/triangles.h"

#include "geometry/edge.h"

ShTriangles *
sh_triangles_new (gsize record_size)
{
  return g_memdup2 (&(ShTriangles){ .record_size = record_size }, sizeof (ShTriangles));
}

void
sh_triangles_free (ShTriangles *triangles)
{
  g_free (triangles->points);
  g_free (triangles->corners);
  g_free (triangles->values);
  g_free (triangles->records);
  sh_box_tree_free (triangles->tree);
  g_free (triangles);
}

int
sh_triangles_add_point (ShTriangles *triangles, ShPoint p, double value, gconstpointer record)
{
  const int n = triangles->n_points;

  if (n == triangles->point_capacity)
    {
      triangles->point_capacity = 2 * n + 256;
      triangles->points = g_renew (ShPoint, triangles->points, triangles->point_capacity);
      triangles->values = g_renew (double, triangles->values, triangles->point_capacity);
      triangles->records =
          g_realloc_n (triangles->records, triangles->point_capacity, triangles->record_size);
    }
  triangles->points[n] = p;
  triangles->values[n] = value;
  memcpy ((char *) triangles->records + n * triangles->record_size, record, triangles->record_size);
  return triangles->n_points++;
}

void
sh_triangles_add (ShTriangles *triangles, int a, int b, int c)
{
  if (triangles->n_triangles == triangles->triangle_capacity)
    {
      triangles->triangle_capacity = 2 * triangles->n_triangles + 256;
      triangles->corners = g_realloc_n (triangles->corners, triangles->triangle_capacity, sizeof (int[3]));
    }
  if (a != b && b != c && c != a)
    memcpy (triangles->corners[triangles->n_triangles++], (int[]){ a, b, c }, sizeof (int[3]));
}

ShPoint
sh_plane_gradient (const ShPoint p[3], const double values[3])
{
  const ShPoint sum = sh_sub (sh_scale (sh_sub (p[1], p[0]), values[2] - values[0]),
                              sh_scale (sh_sub (p[2], p[0]), values[1] - values[0]));
  const double area = sh_orient (p[0], p[1], p[2]);

  return area != 0 ? sh_scale (sh_left (sum), 1 / area) : sh_point (0, 0);
}

static ShBoxTree *
index_triangles (const ShTriangles *triangles)
{
  g_autofree ShBox *boxes = g_new (ShBox, triangles->n_triangles);
  const ShPoint *p = triangles->points;

  for (int i = 0; i < triangles->n_triangles; i++)
    {
      const int *c = triangles->corners[i];

      boxes[i] = sh_box_include (sh_box_include ((ShBox){ p[c[0]], p[c[0]] }, p[c[1]]), p[c[2]]);
    }
  return sh_box_tree_new (boxes, triangles->n_triangles);
}

typedef struct
{
  const ShTriangles *triangles;
  ShPoint p;
} Query;

static double
triangle_distance (int triangle, gpointer data)
{
  const Query *query = data;
  const ShPoint *p = query->triangles->points;
  const int *c = query->triangles->corners[triangle];
  double distance = INFINITY;

  for (int i = 0, j = 2; i < 3; j = i++)
    if (sh_orient (p[c[j]], p[c[i]], query->p) < 0)
      distance = fmin (distance, sh_edge_distance (&(ShEdge){ p[c[j]], p[c[i]] }, query->p));
  return distance < INFINITY ? distance : 0;
}

const int *
sh_triangles_locate (const ShTriangles *triangles, ShPoint p)
{
  ShBoxTree **tree = (ShBoxTree **) &triangles->tree;
  double least = INFINITY;

  if (g_once_init_enter (tree))
    g_once_init_leave (tree, index_triangles (triangles));
  return triangles
      ->corners[sh_box_tree_nearest (*tree, p, triangle_distance, &(Query){ triangles, p }, &least)];
}

double
sh_triangles_at (const ShTriangles *triangles, ShPoint p, ShPoint *gradient)
{
  const int *c = sh_triangles_locate (triangles, p);
  const ShPoint *at = triangles->points;
  const double *values = triangles->values;

  *gradient = sh_plane_gradient ((ShPoint[]){ at[c[0]], at[c[1]], at[c[2]] },
                                 (double[]){ values[c[0]], values[c[1]], values[c[2]] });
  return values[c[0]] + sh_dot (*gradient, sh_sub (p, at[c[0]]));
}
