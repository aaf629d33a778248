/* The points where stress is unbounded, and the rule that stands in for it there: near such a corner
 * the stress is its mean over a stretch of the contour. The section alone fixes the stretches. */
#pragma once

#include "fem/elastic.h"

#include "geometry/box-tree.h"
#include "mesh/triangulation.h"

/* One mean. A free corner has one for both its sides; where materials meet, each wedge has two. */
typedef struct
{
  int site;
  ShPoint tangent; /* the direction given to the mean stress along the contour */
  gboolean sharp;
} ShMean;

/* The part of a segment's edge, at one end, that belongs to a mean. */
typedef struct
{
  ShPoint end;
  double chord; /* from that end; 0 if there is no such part */
  int mean;
} ShStretch;

typedef struct
{
  GArray *list;              /* of ShCorner, in the mesh's coordinates */
  GArray *means;             /* of ShMean */
  ShStretch (*stretches)[2]; /* by segment: at its start, at its end */
  ShBoxTree *discs;
  int n_sites;
  double *exponents; /* by site of the first triangulation; infinite where the edges run on */
} ShCorners;

/* MESH is the first triangulation; its sites are told how disturbed they are, and their sizes times
 * COARSENESS. G holds the shear moduli. */
ShCorners *sh_corners_new (ShTriangulation *mesh, const double *G, double coarseness);
void sh_corners_free (ShCorners *corners);

/* The share of the stress at P, the place AT of CELL, that counts toward a peak: 1 away from corners. */
double sh_corners_exposure (const ShCorners *corners, const ShCell *cell, ShBarycentric at, ShPoint p);
