/* The map from barycentric coordinates onto a triangle whose sides may be circular arcs. It follows
 * the arcs exactly, in proportion to length, and is smooth throughout. */
#pragma once

#include "geometry/point.h"

/* No side may turn through more than this; the series below is then exact to rounding. */
#define SH_TRANSFINITE_MAX_SWEEP (G_PI / 6)
#define SH_TRANSFINITE_TERMS 5

/* Weights of a triangle's three corners, which sum to 1. */
typedef struct
{
  double of[3];
} ShBarycentric;

/* A side adds 4 la lb (s P half_chord + Q left (half_chord)), with s = lb - la and P, Q series in s^2. */
typedef struct
{
  int side;
  ShPoint half_chord;
  double along[SH_TRANSFINITE_TERMS], across[SH_TRANSFINITE_TERMS];
} ShTransfiniteArc;

typedef struct
{
  ShPoint corners[3];
  int n_arcs;
  ShTransfiniteArc arcs[3];
} ShTransfinite;

/* A point, and its derivatives by the weights of corners 1 and 2. */
typedef struct
{
  ShPoint p, d1, d2;
} ShMapped;

/* Side i lies opposite corner i; its curvature is positive when it bulges out of the triangle. */
void sh_transfinite_init (ShTransfinite *map, const ShPoint corners[3], const double curvatures[3]);
void sh_transfinite_add_arcs (const ShTransfinite *map, ShBarycentric at, ShMapped *mapped);
/* The coordinates that map to P; some are negative if it is outside. */
ShBarycentric sh_transfinite_invert (const ShTransfinite *map, ShPoint p);

static inline ShMapped
sh_transfinite_map (const ShTransfinite *map, ShBarycentric at)
{
  const ShPoint d1 = sh_sub (map->corners[1], map->corners[0]);
  const ShPoint d2 = sh_sub (map->corners[2], map->corners[0]);
  ShMapped mapped = { sh_step (sh_step (map->corners[0], d1, at.of[1]), d2, at.of[2]), d1, d2 };

  if (map->n_arcs > 0)
    sh_transfinite_add_arcs (map, at, &mapped);
  return mapped;
}

/* The corners at which side I starts and ends, and likewise the sides after and before it. */
static inline int
sh_after (int i)
{
  return i == 2 ? 0 : i + 1;
}

static inline int
sh_before (int i)
{
  return i == 0 ? 2 : i - 1;
}

/* The point at the share T of the way along SIDE. */
static inline ShBarycentric
sh_barycentric_on_side (int side, double t)
{
  ShBarycentric at = { { 0, 0, 0 } };

  at.of[sh_after (side)] = 1 - t;
  at.of[sh_before (side)] = t;
  return at;
}

/* The nearest thing to AT that is inside the triangle. */
static inline ShBarycentric
sh_barycentric_clamp (ShBarycentric at)
{
  const double a = MAX (at.of[0], 0), b = MAX (at.of[1], 0), c = MAX (at.of[2], 0);
  const double share = 1 / (a + b + c);

  return (ShBarycentric){ { a * share, b * share, c * share } };
}
