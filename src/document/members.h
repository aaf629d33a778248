/* The members that a document may describe: a shaft, a beam and a spring. */
#pragma once

#include "geometry/point.h"

/* For "kept", see ShDocument; in a new item it is NULL. */

typedef struct
{
  double length;
  GPtrArray *parts; /* of ShPart; empty for the document's section */
  const char *kept;
} ShSegment;

typedef struct
{
  gboolean distributed;
  double x, Mx;        /* at a point */
  double from, to, mx; /* distributed */
  const char *kept;
} ShTorque;

typedef enum
{
  SH_FIXED_START,
  SH_FIXED_END,
  SH_FIXED_BOTH,
} ShFixedEnds;

typedef struct
{
  GPtrArray *segments; /* of ShSegment */
  ShFixedEnds fixed;
  GArray *torques;    /* of ShTorque */
  double twist_limit; /* degrees; 0 for none */
  gboolean warping_restrained;
  const char *kept;
} ShShaft;

typedef enum
{
  SH_RESTRAINT_FREE,
  SH_RESTRAINT_PINNED,
  SH_RESTRAINT_FIXED,
} ShRestraint;

typedef struct
{
  double x;
  ShRestraint xy, xz;
  gboolean axial;
  const char *kept;
} ShSupport;

typedef struct
{
  gboolean distributed;
  double x, Fx, Fy, Fz, My, Mz; /* at a point */
  double from, to, qy, qz;      /* distributed */
  gboolean has_at;
  ShPoint at; /* where in the section it acts */
  const char *kept;
} ShForce;

typedef struct
{
  double length;
  GArray *supports; /* of ShSupport */
  GArray *forces;   /* of ShForce */
  const char *kept;
} ShBeam;

typedef struct
{
  double D, d, coils, P;
  double helix_angle; /* degrees; 0 for a close-coiled spring */
  const char *kept;
} ShSpring;

/* These start with empty arrays, which free their items; the document frees the members. */
ShSegment *sh_segment_new (double length);
ShShaft *sh_shaft_new (void);
ShBeam *sh_beam_new (double length);
ShSpring *sh_spring_new (void);
void sh_shaft_free (ShShaft *shaft);
void sh_beam_free (ShBeam *beam);
void sh_spring_free (ShSpring *spring);
