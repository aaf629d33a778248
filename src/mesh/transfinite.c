/* Transfinite interpolation onto a curved triangle: the blending function method (docs/theory/elastic.md). */
#include "mesh/transfinite.h"

#define NEWTON_STEPS 12

/* The series come from those of sin (half s) and cos (half s), less their values on the chord,
 * divided by 1 - s^2. */
static void
init_arc (ShTransfiniteArc *arc, int side, ShPoint chord, double curvature)
{
  const double sine = curvature * sh_norm (chord) / 2;
  const double half = asin (sine);
  double odd[SH_TRANSFINITE_TERMS], even[SH_TRANSFINITE_TERMS];
  double term = half / sine, odd_tail = 0, even_tail = 0;

  for (int k = 0; k < SH_TRANSFINITE_TERMS; k++)
    {
      even[k] = term *= -half / (2 * k + 2);
      odd[k] = term *= half / (2 * k + 3);
    }
  arc->side = side;
  arc->half_chord = sh_scale (chord, 0.5);
  for (int k = SH_TRANSFINITE_TERMS - 1; k >= 0; k--)
    {
      arc->along[k] = odd_tail -= odd[k];
      arc->across[k] = even_tail += even[k];
    }
}

void
sh_transfinite_init (ShTransfinite *map, const ShPoint corners[3], const double curvatures[3])
{
  map->n_arcs = 0;
  for (int i = 0; i < 3; i++)
    {
      map->corners[i] = corners[i];
      if (curvatures[i] != 0)
        init_arc (&map->arcs[map->n_arcs++], i, sh_sub (corners[sh_before (i)], corners[sh_after (i)]),
                  curvatures[i]);
    }
}

static ShPoint
in_chord_frame (const ShTransfiniteArc *arc, double along, double across)
{
  return sh_step (sh_scale (arc->half_chord, along), sh_left (arc->half_chord), across);
}

void
sh_transfinite_add_arcs (const ShTransfinite *map, ShBarycentric at, ShMapped *mapped)
{
  for (const ShTransfiniteArc *arc = map->arcs; arc < map->arcs + map->n_arcs; arc++)
    {
      const int a = sh_after (arc->side), b = sh_before (arc->side);
      const double s = at.of[b] - at.of[a], bubble = 4 * at.of[a] * at.of[b];
      double P = 0, Q = 0, dP = 0, dQ = 0;
      ShPoint by_weight[3] = { 0 };

      for (int k = SH_TRANSFINITE_TERMS - 1; k >= 0; k--)
        {
          dP = dP * (s * s) + P;
          dQ = dQ * (s * s) + Q;
          P = P * (s * s) + arc->along[k];
          Q = Q * (s * s) + arc->across[k];
        }

      const ShPoint shift = in_chord_frame (arc, s * P, Q);
      const ShPoint slope = in_chord_frame (arc, P + 2 * s * s * dP, 2 * s * dQ);

      by_weight[a] = sh_step (sh_scale (shift, 4 * at.of[b]), slope, -bubble);
      by_weight[b] = sh_step (sh_scale (shift, 4 * at.of[a]), slope, bubble);
      mapped->p = sh_step (mapped->p, shift, bubble);
      mapped->d1 = sh_add (mapped->d1, sh_sub (by_weight[1], by_weight[0]));
      mapped->d2 = sh_add (mapped->d2, sh_sub (by_weight[2], by_weight[0]));
    }
}

ShBarycentric
sh_transfinite_invert (const ShTransfinite *map, ShPoint p)
{
  ShBarycentric at = { { 1. / 3, 1. / 3, 1. / 3 } };

  for (int step = 0; step < NEWTON_STEPS; step++)
    {
      const ShMapped mapped = sh_transfinite_map (map, at);
      const ShPoint miss = sh_sub (p, mapped.p);
      const double jacobian = sh_cross (mapped.d1, mapped.d2);

      /* The map may fold outside the triangle. */
      if (!(jacobian > 0))
        break;

      const double move1 = sh_cross (miss, mapped.d2) / jacobian;
      const double move2 = sh_cross (mapped.d1, miss) / jacobian;

      at.of[0] -= move1 + move2;
      at.of[1] += move1;
      at.of[2] += move2;
      if (map->n_arcs == 0 || fabs (move1) + fabs (move2) < 1e-9 || fabs (move1) + fabs (move2) > 10)
        break;
    }
  return at;
}
