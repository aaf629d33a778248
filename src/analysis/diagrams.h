/* What the diagrams of one load case show. */
#pragma once

#include "analysis/result.h"

/* Two slices through the limits of N, My and Mz together. */
typedef struct ShInteraction
{
  double N;
  ShPoint axis; /* of the moment, in the plane of (My, Mz) */
  /* Closed curves of ShPoint, the elastic and then the plastic: of (M, N) along AXIS, and of (My, Mz) at N.
   */
  GArray *axial[2], *moments[2];
} ShInteraction;

/* LOAD may be NULL. */
ShInteraction *sh_interaction_new (const ShResult *result, const ShLoadResult *load);
void sh_interaction_free (ShInteraction *interaction);

#define SH_ROSE_DIRECTIONS 360

/* The utilisation by normal stress as the load's moment turns from y through a full circle. */
typedef struct ShMomentRose
{
  double toward[SH_ROSE_DIRECTIONS];
  double angle, utilisation; /* of the moment as it is */
} ShMomentRose;

ShMomentRose *sh_moment_rose_new (const ShResult *result, const ShLoadResult *load);
