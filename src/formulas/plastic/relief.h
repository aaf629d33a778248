/* A surface over the section, as counter-clockwise triangles, for pictures. */
#pragma once

#include "geometry/point.h"

typedef struct
{
  GArray *points;  /* of ShPoint */
  GArray *values;  /* of double, one for each point; linear on each triangle */
  GArray *slopes;  /* of ShPoint, one for each point: the gradient of the values */
  GArray *corners; /* of int, three for each triangle */
} ShRelief;

ShRelief *sh_relief_new (void);
void sh_relief_free (ShRelief *relief);
/* Returns the point's index. */
int sh_relief_add_point (ShRelief *relief, ShPoint p, double value, ShPoint slope);
/* A triangle with a corner twice is left out. */
void sh_relief_add_triangle (ShRelief *relief, int a, int b, int c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShRelief, sh_relief_free)
