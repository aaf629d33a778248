/* A surface over the section, as counter-clockwise triangles, for pictures. */
#pragma once

#include "geometry/box-tree.h"

typedef struct
{
  GArray *points;  /* of ShPoint */
  GArray *values;  /* of double, one for each point; linear on each triangle */
  GArray *slopes;  /* of ShPoint, one for each point: the gradient of the values */
  GArray *corners; /* of int, three for each triangle */
  ShBoxTree *tree; /* private: built by the first search */
} ShRelief;

ShRelief *sh_relief_new (void);
void sh_relief_free (ShRelief *relief);
/* Returns the point's index. */
int sh_relief_add_point (ShRelief *relief, ShPoint p, double value, ShPoint slope);
/* A triangle with a corner twice is left out. */
void sh_relief_add_triangle (ShRelief *relief, int a, int b, int c);

/* The triangle that holds P, or the nearest. Any thread may search a relief that is complete. */
int sh_relief_locate (const ShRelief *relief, ShPoint p);
/* The value and the gradient of that triangle's plane. */
double sh_relief_at (const ShRelief *relief, ShPoint p, ShPoint *gradient);

/* The gradient of the plane through three values; 0 if the points are in line. */
ShPoint sh_plane_gradient (const ShPoint p[3], const double values[3]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShRelief, sh_relief_free)
