/* The sections whose torsion is known in closed form, centred on their centroid. */
#pragma once

#include "geometry/point.h"

typedef enum
{
  SH_CLOSED_FORM_TUBE,      /* diameters: a outside, b inside (0 for a full circle) */
  SH_CLOSED_FORM_ELLIPSE,   /* semi-axes a >= b, with a along y */
  SH_CLOSED_FORM_TRIANGLE,  /* equilateral, of side a, with a vertex on +y */
  SH_CLOSED_FORM_RECTANGLE, /* sides a >= b, with b along y */
} ShClosedFormKind;

typedef struct
{
  ShClosedFormKind kind;
  double a, b;
} ShClosedForm;

/* It = beta b³h and Wt = alpha b²h; the stress is gamma Mx b/It in the middle of a long side and
 * delta Mx b/It in the middle of a short one. */
typedef struct
{
  double alpha, beta, gamma, delta;
} ShRectangleFactors;

typedef struct
{
  double It, Wt;
  double Wpl; /* the limit torque over k */
} ShClosedFormConstants;

typedef struct
{
  double omega;
  ShPoint tau; /* under a unit torque */
} ShClosedFormField;

/* RATIO is h/b >= 1, and may be infinite. */
ShRectangleFactors sh_rectangle_factors (double ratio);
/* The complete elliptic integrals of the first and second kind, for a parameter in [0, 1). */
void sh_elliptic_integrals (double parameter, double *K, double *E);

ShClosedFormConstants sh_closed_form_constants (const ShClosedForm *form);
ShClosedFormField sh_closed_form_field (const ShClosedForm *form, ShPoint p);
