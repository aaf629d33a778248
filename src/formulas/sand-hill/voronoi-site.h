/* The Voronoi sites that the sand hill rises from: edges, and fans at re-entrant corners. At unit scale. */
#pragma once

#include "geometry/edge.h"

#define SH_NO_SITE (-1)

/* Heights closer than this are equal: a few hundred roundings. */
#define SH_SITE_TIE 2e-13

/* The parameter t runs from 0 at a to 1 at b. A fan has no length, and only turns. */
typedef struct
{
  ShPoint a, b;
  ShPoint normal_a, normal_b; /* into the material */
  double length, sweep, curvature;
  double base; /* the height of the hill on this loop */
  int loop;
  int previous, next;
  gboolean corner_a, corner_b; /* a convex corner, where a ridge starts */
  gboolean is_fan;
} ShVoronoiSite;

/* A line of steepest ascent. */
typedef struct
{
  ShPoint origin, direction;
  double base;
  double slack; /* how far its origin may lie behind a surface that it starts from */
} ShRay;

/* Where a ray meets the slope that rises from another site. */
typedef struct
{
  double reach;
  int site;
} ShHit;

ShVoronoiSite sh_site_from_edge (const ShEdge *edge);
ShRay sh_site_ray (const ShVoronoiSite *site, double t);
/* The t of the ray that passes through P; it may lie outside [0, 1]. */
double sh_site_parameter (const ShVoronoiSite *site, ShPoint p);
double sh_site_distance (const ShVoronoiSite *site, ShPoint p);
ShPoint sh_site_nearest (const ShVoronoiSite *site, ShPoint p);
/* The least distance between two edges that do not cross. */
double sh_site_gap (const ShVoronoiSite *first, const ShVoronoiSite *second);

/* How far RAY runs to the cone that rises from POINT at the height BASE. */
double sh_ray_reach_point (const ShRay *ray, ShPoint point, double base);
/* How far RAY runs to the slope of SITE's whole line or circle; INFINITY if it never gets there. */
double sh_site_reach (const ShVoronoiSite *site, const ShRay *ray);
/* The same for SITE between its ends only. */
double sh_site_reach_within (const ShVoronoiSite *site, const ShRay *ray);
/* The same with its ends, which count as the fans that stand there. No slope rises from a convex corner. */
ShHit sh_site_hit (const ShVoronoiSite *sites, int index, const ShRay *ray);

static inline gboolean
sh_ray_starts_at (const ShRay *ray, ShPoint p)
{
  return fabs (ray->origin.y - p.y) + fabs (ray->origin.z - p.z) < SH_SITE_TIE;
}

static inline ShPoint
sh_ray_point (const ShRay *ray, double reach)
{
  return sh_step (ray->origin, ray->direction, reach);
}
