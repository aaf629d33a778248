/* A surface over the section, as counter-clockwise triangles to draw. Neighbours that share their points
 * leave no seam. */
#pragma once

#include "geometry/box-tree.h"

typedef struct
{
  int n_points, n_triangles;
  ShPoint *points;
  int (*corners)[3];
  double *values;   /* by point; linear on each triangle */
  gpointer records; /* by point: whatever else the maker knows there */
  /* Private. */
  gsize record_size;
  int point_capacity, triangle_capacity;
  ShBoxTree *tree; /* built by the first search */
} ShTriangles;

ShTriangles *sh_triangles_new (gsize record_size);
void sh_triangles_free (ShTriangles *triangles);
/* Copies RECORD, and returns the point's index. */
int sh_triangles_add_point (ShTriangles *triangles, ShPoint p, double value, gconstpointer record);
/* A triangle with a corner twice is left out. */
void sh_triangles_add (ShTriangles *triangles, int a, int b, int c);
/* The corners of the triangle that holds P, or of the nearest. Any thread may search a complete surface. */
const int *sh_triangles_locate (const ShTriangles *triangles, ShPoint p);
/* The value and the gradient of that triangle's plane. */
double sh_triangles_at (const ShTriangles *triangles, ShPoint p, ShPoint *gradient);

/* The gradient of the plane through three values; 0 if the points are in line. */
ShPoint sh_plane_gradient (const ShPoint p[3], const double values[3]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTriangles, sh_triangles_free)
