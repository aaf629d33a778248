/* The stresses along a straight cut through the section, with Zhuravsky's hand value beside them. */
#pragma once

#include "analysis/stresses.h"

typedef struct
{
  double s;                /* from the start of the cut */
  gboolean starts_stretch; /* the first sample after a gap or a change of material */
  ShStressState state;
  double tau_across, tau_along; /* across is toward the left of the cut */
} ShCutSample;

typedef struct ShCut
{
  ShEdge line;
  GArray *samples; /* of ShCutSample, by s */
  double width;    /* of the material that is cut: b */
  double flow;     /* the integral of tau_across */
  /* V S / I of the part on the left. NAN unless the cut sets that part free: not so one wall of a cell. */
  double hand_flow;
} ShCut;

/* RESULT is solved. */
ShCut *sh_cut_new (const ShResult *result, const ShLoadResult *load, ShPoint from, ShPoint to);
void sh_cut_free (ShCut *cut);

/* A cut right through the centroid, square to the load's shear force. LOAD may be NULL. */
ShEdge sh_cut_default (const ShResult *result, const ShLoadResult *load);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShCut, sh_cut_free)
