/* The cheapest way up from the outer surface to each node of a lattice, where a step costs what the yield
 * law allows the stress function to rise, and holes are crossed for free. */
#pragma once

#include "formulas/plastic/footing.h"
#include "formulas/plastic/lattice.h"
#include "formulas/plastic/yield-law.h"

typedef struct
{
  double height;
  double depth;     /* 0 if no material hardens */
  ShPoint gradient; /* in the material by which the way arrives */
  int material;     /* that one; SH_VOID where the way starts */
} ShAscentNode;

typedef struct
{
  ShLattice *lattice;
  const GPtrArray *laws; /* by material */
  ShAscentNode *nodes;
  double *plateaus; /* by loop */
} ShAscent;

/* FOOTING gives the depths, and is NULL if no material hardens. Returns NULL if cancelled. */
ShAscent *sh_ascent_new (const ShSection *section, const ShMesh *mesh, int order, const GPtrArray *laws,
                         const ShFooting *footing, GCancellable *cancellable);
void sh_ascent_free (ShAscent *ascent);

/* Whether two gradients differ in direction by enough, some 20 degrees, to have a ridge between them. */
static inline gboolean
sh_ways_part (ShPoint a, ShPoint b)
{
  return sh_dot (a, b) < 0.94 * sqrt (sh_dot (a, a) * sh_dot (b, b));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShAscent, sh_ascent_free)
