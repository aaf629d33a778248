/* A beam of one section under forces in space. The forces at x are those on the face that looks
 * toward +x: the resultant of all that acts beyond x. */
#pragma once

#include "formulas/member/beam-chain.h"
#include "formulas/member/beam-line.h"
#include "formulas/member/diagram.h"
#include "formulas/section/bending.h"

typedef struct
{
  const ShBendingModel *bending;
  double E;
  ShPoint shear_centre; /* NAN if there is none: forces then cause no torque */
} ShBeamSection;

typedef enum
{
  SH_BEAM_N,
  SH_BEAM_VY,
  SH_BEAM_VZ,
  SH_BEAM_MX,
  SH_BEAM_MY,
  SH_BEAM_MZ,
  SH_BEAM_V,
  SH_BEAM_W,
  SH_BEAM_F,
  SH_BEAM_SIGMA_MAX,
  SH_BEAM_SIGMA_MIN,
  SH_BEAM_UTILISATION, /* of the normal stress */
  SH_N_BEAM_CURVES,
} ShBeamCurve;

/* What the supports at one place apply to the beam, indexed by SH_BEAM_N to SH_BEAM_MZ. */
typedef struct
{
  double x;
  double components[SH_BEAM_MZ + 1];
} ShReaction;

/* The largest transverse point force, acting alone and turned through a full circle, moves one point of
 * the beam round an ellipse: a free end if there is one, else the point under the force. */
typedef struct
{
  int force; /* -1 if no force moves that point */
  double x;
  ShPoint along_y, along_z; /* (v, w) with the force along +y, and along +z */
  double major, minor;      /* semi-axes */
} ShTipEllipse;

typedef struct
{
  ShDiagram diagrams[SH_N_BEAM_CURVES];
  ShExtreme critical; /* the normal stress that is largest in size */
  GArray *reactions;  /* of ShReaction, by x */
  double *torques;    /* of each force about the shear centre; per length for a line load */
  ShPoint shear_centre;
  ShTipEllipse tip;

  ShStations *stations;
  ShCompliance compliance;
  ShLineNode *line;
  ShChainNode *axial, *torsion;
  double force_size; /* the largest force in play, against which round-off is told */
} ShBeamSolution;

/* Fails, naming it, on a mechanism and on a support or load that is off the beam. */
ShBeamSolution *sh_beam_solve (const ShBeam *beam, const ShBeamSection *section, GError **error);
void sh_beam_solution_free (ShBeamSolution *solution);
/* X lies in SPAN, or at one of its ends. */
double sh_beam_value (const ShBeamSolution *solution, const ShBendingModel *bending, ShBeamCurve curve,
                      int span, double x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShBeamSolution, sh_beam_solution_free)
