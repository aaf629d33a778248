#include "formulas/section/bending-routes.h"

/* A turned vector keeps round-off where it should have a zero. */
static ShPoint
in_principal_axes (const ShProperties *properties, ShPoint vector)
{
  const ShPoint turned = sh_rotate (vector, -properties->alpha);
  const double noise = 1e-12 * sh_norm (vector);

  return sh_point (fabs (turned.y) > noise ? turned.y : 0, fabs (turned.z) > noise ? turned.z : 0);
}

ShPrincipalRoute
sh_principal_route (const ShProperties *properties, ShNormalForces forces)
{
  const ShPoint M = in_principal_axes (properties, sh_point (forces.My, forces.Mz));

  return (ShPrincipalRoute){ M.y, M.z,
                             M.y == 0 ? G_PI / 2 : atan (properties->I1 * M.z / (properties->I2 * M.y)) };
}

ShPoint
sh_principal_coordinates (const ShProperties *properties, ShPoint p)
{
  return in_principal_axes (properties, sh_sub (p, properties->centroid));
}

double
sh_principal_route_stress (const ShProperties *properties, ShNormalForces forces, ShPoint p)
{
  const ShPrincipalRoute route = sh_principal_route (properties, forces);
  const ShPoint uv = sh_principal_coordinates (properties, p);

  return forces.N / properties->A + route.M1 * uv.z / properties->I1 - route.M2 * uv.y / properties->I2;
}

ShSubstituteRoute
sh_substitute_route (const ShProperties *properties, ShNormalForces forces)
{
  const double Iy = properties->Iy, Iz = properties->Iz, Iyz = properties->Iyz;
  const double kappa = 1 / (1 - Iyz * Iyz / (Iy * Iz));

  return (ShSubstituteRoute){ kappa, kappa * (forces.My + forces.Mz * Iyz / Iz),
                              kappa * (forces.Mz + forces.My * Iyz / Iy) };
}

double
sh_substitute_route_stress (const ShProperties *properties, ShNormalForces forces, ShPoint p)
{
  const ShSubstituteRoute route = sh_substitute_route (properties, forces);
  const ShPoint yz = sh_sub (p, properties->centroid);

  return forces.N / properties->A + route.My * yz.z / properties->Iy - route.Mz * yz.y / properties->Iz;
}

ShPoint
sh_eccentricity (const ShProperties *properties, ShNormalForces forces)
{
  const ShPrincipalRoute route = sh_principal_route (properties, forces);

  return sh_point (-route.M2 / forces.N, route.M1 / forces.N);
}

ShPoint
sh_neutral_axis_intercepts (const ShProperties *properties, ShPoint eccentricity)
{
  return sh_point (-properties->I2 / (properties->A * eccentricity.y),
                   -properties->I1 / (properties->A * eccentricity.z));
}
