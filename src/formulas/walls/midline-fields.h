/* Thin-wall theory along the midlines of a wall model: first moments, shear flows and the sectorial
 * coordinate, for open walls and cells alike (docs/theory/walls.md). */
#pragma once

#include "formulas/walls/wall-model.h"

/* The joints' equations are solved as a full system. */
#define SH_MIDLINE_MAX_JOINTS 400

/* All but omega count along the midline, and change sign with its direction. */
typedef enum
{
  SH_ALONG_FLOW_MX, /* shear flows, for a unit torque or force */
  SH_ALONG_FLOW_VY,
  SH_ALONG_FLOW_VZ,
  SH_ALONG_FLOW_WARPING, /* for a unit warping torque; 0 if the section does not warp */
  SH_ALONG_SY,           /* the integrals of z and of y over the area behind, with the cells' constants */
  SH_ALONG_SZ,
  SH_ALONG_OMEGA, /* about the shear centre, with zero mean */
  SH_N_ALONG,
} ShAlongWall;

typedef struct
{
  ShPoint p, direction;
  double t;
  double E, G; /* over those of the reference material */
  double theory[SH_N_ALONG];
  double solved[SH_N_ALONG]; /* the caller's */
} ShMidlineStation;

/* STATIONS has a GArray of ShMidlineStation for each wall, at even steps from its start to its end; this
 * fills in their theory. FALSE if the walls have too many joints, or lie in one line. */
gboolean sh_midline_fields_solve (const ShWallModel *model, GPtrArray *stations);
