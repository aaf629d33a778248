/* The two ways to oblique bending by hand. Both end in the stress plane of formulas/section/bending.h. */
#pragma once

#include "formulas/section/bending.h"

/* In the principal axes 1 and 2, which are y and z turned by alpha: sigma = N/A + M1 v/I1 − M2 u/I2. */
typedef struct
{
  double M1, M2;
  double neutral_angle; /* from axis 1, in [-pi/2, pi/2] */
} ShPrincipalRoute;

/* In any centroidal axes: sigma = N/A + My* z/Iy − Mz* y/Iz. */
typedef struct
{
  double kappa;
  double My, Mz;
} ShSubstituteRoute;

ShPrincipalRoute sh_principal_route (const ShProperties *properties, ShNormalForces forces);
/* P, given in the section's coordinates, as (u, v). */
ShPoint sh_principal_coordinates (const ShProperties *properties, ShPoint p);
double sh_principal_route_stress (const ShProperties *properties, ShNormalForces forces, ShPoint p);

ShSubstituteRoute sh_substitute_route (const ShProperties *properties, ShNormalForces forces);
double sh_substitute_route_stress (const ShProperties *properties, ShNormalForces forces, ShPoint p);

/* Where N alone would give the same moments, as (eu, ev), and where the neutral axis then cuts the
 * principal axes; an axis that it does not cut gives infinity. N is not zero. */
ShPoint sh_eccentricity (const ShProperties *properties, ShNormalForces forces);
ShPoint sh_neutral_axis_intercepts (const ShProperties *properties, ShPoint eccentricity);
