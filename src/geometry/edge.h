/* One exact edge: a straight line or a circular arc. */
#pragma once

#include "geometry/point.h"

/* bulge = tan (sweep / 4), positive counter-clockwise; 0 is a line. The parameter t runs from 0 at
 * a to 1 at b in proportion to length. All of this stays accurate for nearly flat arcs. */
typedef struct
{
  ShPoint a, b;
  double bulge;
} ShEdge;

double sh_edge_sweep (const ShEdge *edge);
double sh_edge_length (const ShEdge *edge);
/* Positive when the edge turns left. */
double sh_edge_curvature (const ShEdge *edge);
/* Arcs only. */
ShPoint sh_edge_centre (const ShEdge *edge);
ShPoint sh_edge_point (const ShEdge *edge, double t);
/* Of unit length. */
ShPoint sh_edge_tangent (const ShEdge *edge, double t);
ShEdge sh_edge_piece (const ShEdge *edge, double t0, double t1);
ShEdge sh_edge_reversed (const ShEdge *edge);
ShBox sh_edge_bounds (const ShEdge *edge);
/* The parameter of the edge's point nearest to P. */
double sh_edge_nearest (const ShEdge *edge, ShPoint p);
double sh_edge_distance (const ShEdge *edge, ShPoint p);
/* The edge's point that lies farthest along DIRECTION. */
ShPoint sh_edge_extreme (const ShEdge *edge, ShPoint direction);
/* The arc from A through VIA to B, and the arc that leaves A along TANGENT. */
ShEdge sh_edge_through (ShPoint a, ShPoint via, ShPoint b);
ShEdge sh_edge_leaving (ShPoint a, ShPoint tangent, ShPoint b);
/* The points where two edges cross or touch, within TOLERANCE; returns how many. */
int sh_edge_intersect (const ShEdge *first, const ShEdge *second, double tolerance, ShPoint points[2]);
/* The parameters, ascending and inside (0, 1), at which the edge crosses the line through POINT
 * with the unit NORMAL; returns how many. */
int sh_edge_cross_line (const ShEdge *edge, ShPoint point, ShPoint normal, double t[2]);
/* The signed area swept by a ray from ORIGIN that follows the edge. */
double sh_edge_area (const ShEdge *edge, ShPoint origin);
/* The edge's share of a closed loop's winding number about P. It is 0 unless the edge's bounds meet
 * the ray from P toward +y. */
int sh_edge_winding (const ShEdge *edge, ShPoint p);
/* Into how many equal pieces the edge must be cut for none to sweep more than a quarter turn. */
int sh_edge_quarters (const ShEdge *edge);
int sh_sweep_quarters (double sweep);
