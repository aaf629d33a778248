/* How steep the stress function may be in one material. A step v of the section's plane may raise it by
 * k |stretch v|, where k depends on the depth below the outer surface. */
#pragma once

#include "geometry/point.h"

typedef struct
{
  double depth, k;
  double rise; /* the integral of k from the surface */
} ShYieldKnot;

typedef struct
{
  ShTransform stretch; /* upper triangular; the identity if isotropic */
  GArray *knots;       /* of ShYieldKnot, the first at depth 0 */
} ShYieldLaw;

ShYieldLaw *sh_yield_law_new (double k);
/* Yield when c[0] tau_xy^2 + c[1] tau_xz^2 + c[2] tau_xy tau_xz = 1; NULL unless that is an ellipse. */
ShYieldLaw *sh_yield_law_new_anisotropic (const double c[3]);
/* Depths must not fall. k is linear between them and constant past the last. */
void sh_yield_law_add (ShYieldLaw *law, double depth, double k);
void sh_yield_law_free (ShYieldLaw *law);

gboolean sh_yield_law_equal (const ShYieldLaw *a, const ShYieldLaw *b);
gboolean sh_yield_law_is_hardened (const ShYieldLaw *law);
gboolean sh_yield_law_is_isotropic (const ShYieldLaw *law);

double sh_yield_law_k (const ShYieldLaw *law, double depth);
/* The integral of k from the surface to DEPTH, and its inverse. */
double sh_yield_law_rise (const ShYieldLaw *law, double depth);
double sh_yield_law_depth (const ShYieldLaw *law, double rise);
/* The integral of rise (FROM + r) (WIDTH + SPREAD r) over r from 0 to LENGTH. */
double sh_yield_law_column (const ShYieldLaw *law, double from, double length, double width, double spread);

/* The GRADIENT of a stress function as seen in the stretched plane, where yield is at length k. */
ShPoint sh_yield_law_slope (const ShYieldLaw *law, ShPoint gradient);
/* The inverse of that. */
ShPoint sh_yield_law_gradient (const ShYieldLaw *law, ShPoint slope);

/* The gradient that a strain leaves, given as the gradient TRIAL that it would cause elastically. */
ShPoint sh_yield_law_return (const ShYieldLaw *law, double k, ShPoint trial);

/* (tau_xy, tau_xz) from the gradient of a stress function. */
static inline ShPoint
sh_stress_of_gradient (ShPoint gradient)
{
  return sh_point (gradient.z, -gradient.y);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShYieldLaw, sh_yield_law_free)
