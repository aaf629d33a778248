/* The medial axis, where the sand hill has its ridges: bisectors between two sites, each seen from both. */
#pragma once

#include "formulas/sand-hill/distance-field.h"

/* The rays of SITE from t0 to t1 all end against PARTNER, so their length is smooth in t. An arc whose
 * rays reach its centre is its own partner. */
typedef struct
{
  int site, partner;
  double t0, t1;
  double reach0, reach1;
} ShBisector;

/* An array of ShBisector, ordered by site and t; NULL if cancelled. */
GArray *sh_medial_axis_find (const ShDistanceField *field, GCancellable *cancellable);

/* The ray at T, and its length up to the ridge. */
double sh_bisector_ray (const ShDistanceField *field, const ShBisector *bisector, double t, ShRay *ray);
