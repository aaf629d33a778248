/* Distances to Voronoi sites, and where a ray meets a bisector, in closed form (docs/theory/plastic.md). */
#include "formulas/sand-hill/voronoi-site.h"

/* Rounding may put a point this far beyond an end, or behind a surface, that it lies on. */
#define END_SLACK 1e-13
#define SURFACE_SLACK 1e-7
/* Only a long edge can overshoot so far at a cusp. What lies just behind a corner is across a slit. */
#define SLACK_PER_LENGTH 1e-3
#define CORNER_SLACK 1e-12
#define ROUNDING 1e-15

ShVoronoiSite
sh_site_from_edge (const ShEdge *edge)
{
  return (ShVoronoiSite){
    .a = edge->a,
    .b = edge->b,
    .normal_a = sh_left (sh_edge_tangent (edge, 0)),
    .normal_b = sh_left (sh_edge_tangent (edge, 1)),
    .length = sh_edge_length (edge),
    .sweep = sh_edge_sweep (edge),
    .curvature = sh_edge_curvature (edge),
  };
}

ShRay
sh_site_ray (const ShVoronoiSite *site, double t)
{
  const double slack = CLAMP (SLACK_PER_LENGTH * site->length, CORNER_SLACK, SURFACE_SLACK);

  if (t == 0 || t == 1)
    return t == 0 ? (ShRay){ site->a, site->normal_a, site->base, slack }
                  : (ShRay){ site->b, site->normal_b, site->base, slack };
  if (site->sweep == 0)
    return (ShRay){ sh_lerp (site->a, site->b, t), site->normal_a, site->base, slack };

  const ShPoint half = sh_direction (site->sweep * t / 2);
  const ShPoint midway = sh_step (sh_scale (site->normal_a, half.y), sh_left (site->normal_a), half.z);
  const double chord = 2 * half.z * site->length / site->sweep;

  return (ShRay){ sh_step (site->a, sh_left (midway), -chord),
                  sh_step (sh_scale (midway, half.y), sh_left (midway), half.z), site->base, slack };
}

double
sh_site_parameter (const ShVoronoiSite *site, ShPoint p)
{
  const ShPoint offset = sh_sub (p, site->a);
  const double along = sh_cross (offset, site->normal_a);

  if (site->is_fan)
    {
      const ShPoint middle = sh_site_ray (site, 0.5).direction;

      return 0.5 + sh_angle_between (middle, offset) / site->sweep;
    }
  if (site->sweep == 0)
    return along / site->length;
  return atan2 (site->curvature * along, 1 - site->curvature * sh_dot (offset, site->normal_a)) / site->sweep;
}

static inline gboolean
is_abreast (const ShVoronoiSite *site, ShPoint p, double slack)
{
  return sh_cross (sh_sub (p, site->a), site->normal_a) >= -slack
         && sh_cross (sh_sub (p, site->b), site->normal_b) <= slack;
}

/* Positive on the material's side. This form needs no centre, so it holds for nearly flat arcs. */
static inline double
signed_distance (const ShVoronoiSite *site, ShPoint p)
{
  const ShPoint offset = sh_sub (p, site->a);
  const double across = sh_dot (offset, site->normal_a);

  if (site->curvature == 0)
    return across;
  return (2 * across - site->curvature * sh_dot (offset, offset))
         / (1 + sh_norm (sh_step (site->normal_a, offset, -site->curvature)));
}

static inline ShPoint
nearer_end (const ShVoronoiSite *site, ShPoint p)
{
  return sh_dot (sh_sub (p, sh_lerp (site->a, site->b, 0.5)), sh_sub (site->b, site->a)) < 0 ? site->a
                                                                                             : site->b;
}

double
sh_site_distance (const ShVoronoiSite *site, ShPoint p)
{
  if (!site->is_fan && is_abreast (site, p, 0))
    return fabs (signed_distance (site, p));
  return sh_distance (p, nearer_end (site, p));
}

ShPoint
sh_site_nearest (const ShVoronoiSite *site, ShPoint p)
{
  if (site->is_fan || !is_abreast (site, p, 0))
    return nearer_end (site, p);

  const double t = sh_site_parameter (site, p);

  return sh_site_ray (site, CLAMP (t, 0, 1)).origin;
}

/* From the ends of FIRST, and from its points on the line through both centres. */
static double
gap_from (const ShVoronoiSite *first, const ShVoronoiSite *second)
{
  double gap = fmin (sh_site_distance (second, first->a), sh_site_distance (second, first->b));

  if (first->sweep == 0)
    return gap;

  const ShPoint towards = sh_step (second->normal_a, sh_sub (second->a, first->a), second->curvature);
  const ShPoint axis = sh_step (sh_scale (towards, first->curvature), first->normal_a, -second->curvature);
  const double angle = sh_angle_between (first->normal_a, axis);

  for (int turn = -1; turn <= 1; turn++)
    {
      const double t = (angle + turn * G_PI) / first->sweep;

      if (t > 0 && t < 1)
        gap = fmin (gap, sh_site_distance (second, sh_site_ray (first, t).origin));
    }
  return gap;
}

double
sh_site_gap (const ShVoronoiSite *first, const ShVoronoiSite *second)
{
  return fmin (gap_from (first, second), gap_from (second, first));
}

double
sh_ray_reach_point (const ShRay *ray, ShPoint point, double base)
{
  const ShPoint offset = sh_sub (ray->origin, point);
  const double lead = ray->base - base, squared = sh_dot (offset, offset);
  const double closing = lead - sh_dot (offset, ray->direction);

  /* The ray that has raised a plateau by its corner is level with it all the way. */
  if (lead < 0 && fabs (closing) < SH_SITE_TIE && fabs (squared - lead * lead) < SH_SITE_TIE)
    return -lead;
  /* A point that is level with the ray's origin to within rounding, such as a joint just beside it, stops
   * nothing. */
  if (closing < ROUNDING)
    return INFINITY;

  const double reach = (squared - lead * lead) / (2 * closing);

  return MAX (reach, MAX (0, -lead));
}

/* A point at D from a lies s inside the circle where k (D.D - s s) / 2 - D.N + s = 0. Along the ray
 * both D and s grow at unit rate, so the squares cancel and the equation is linear. */
double
sh_site_reach (const ShVoronoiSite *site, const ShRay *ray)
{
  if (site->is_fan)
    return sh_ray_reach_point (ray, site->a, site->base);

  const ShPoint offset = sh_sub (ray->origin, site->a);
  const ShPoint turn = sh_sub (ray->direction, site->normal_a);
  const double lead = ray->base - site->base;
  const double closing = sh_dot (turn, turn) / 2 + site->curvature * (sh_dot (offset, ray->direction) - lead);
  const double apart =
      sh_dot (offset, site->normal_a) - lead - site->curvature * (sh_dot (offset, offset) - lead * lead) / 2;

  return closing > 0 ? apart / closing : INFINITY;
}

double
sh_site_reach_within (const ShVoronoiSite *site, const ShRay *ray)
{
  if (sh_ray_starts_at (ray, site->a) || sh_ray_starts_at (ray, site->b))
    return INFINITY;

  const double reach = sh_site_reach (site, ray);
  const double distance = reach + ray->base - site->base;

  if (reach == INFINITY || MIN (reach, distance) < -ray->slack
      || site->curvature * distance > 1 + SURFACE_SLACK
      || !is_abreast (site, sh_ray_point (ray, reach), END_SLACK))
    return INFINITY;
  return MAX (reach, 0);
}

ShHit
sh_site_hit (const ShVoronoiSite *sites, int index, const ShRay *ray)
{
  const ShVoronoiSite *site = &sites[index];
  const double within = site->is_fan ? sh_site_reach (site, ray) : sh_site_reach_within (site, ray);

  if (site->is_fan || within < INFINITY)
    return (ShHit){ within, index };

  const double to_a = site->corner_a ? INFINITY : sh_ray_reach_point (ray, site->a, site->base);
  const double to_b = site->corner_b ? INFINITY : sh_ray_reach_point (ray, site->b, site->base);
  const int beyond = to_a < to_b ? site->previous : site->next;
  const double reach = MIN (to_a, to_b);

  return (ShHit){ reach, reach < INFINITY && sites[beyond].is_fan ? beyond : index };
}
