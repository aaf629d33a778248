/* A stepped shaft in torsion. Mx at x is the sum of the torques beyond x. */
#pragma once

#include "formulas/member/diagram.h"
#include "formulas/member/inputs.h"
#include "formulas/member/stations.h"
#include "formulas/member/vlasov.h"

typedef struct
{
  double length;
  double GIt, Wt;
  double torque_resistance;
  /* All 0 where warping is free, or the section does not warp. */
  double EIw;
  double stress_per_bimoment; /* the largest |omega|/Iw */
  double bimoment_resistance;
} ShShaftStep;

typedef enum
{
  SH_SHAFT_MX,
  SH_SHAFT_MT,    /* Saint-Venant's part of Mx */
  SH_SHAFT_TAU,   /* the largest shear stress of that part */
  SH_SHAFT_TWIST, /* degrees */
  SH_SHAFT_B,
  SH_SHAFT_SIGMA, /* the largest warping stress, in size */
  SH_SHAFT_UTILISATION,
  SH_N_SHAFT_CURVES,
} ShShaftCurve;

typedef struct
{
  double reactions[2]; /* the torques that the supports apply at the start and the end */
  ShDiagram diagrams[SH_N_SHAFT_CURVES];
  /* Fixed at both ends: the end's twist in radians were it let go, and that under a unit torque there. */
  double released_twist, flexibility;

  ShStations *stations;
  ShTwistSpan *spans;
  ShShaftStep *steps; /* these three, for each span */
  int *step_of_span;
  double *twist_at_start; /* radians */
} ShShaftSolution;

/* TORQUES holds ShTorque. Fails, naming it, on a torque that is off the shaft. */
ShShaftSolution *sh_shaft_solve (const ShShaftStep *steps, int n_steps, ShShaftFixing fixed,
                                 const GPtrArray *torques, GError **error);
void sh_shaft_solution_free (ShShaftSolution *shaft);
/* X lies in SPAN, or at one of its ends. */
double sh_shaft_value (const ShShaftSolution *shaft, ShShaftCurve curve, int span, double x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShShaftSolution, sh_shaft_solution_free)
