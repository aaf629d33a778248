/* The eikonal equation, as the cheapest path up from the outer surface to each node of a lattice, where a
 * step costs what the yield law allows the stress function to rise, and holes are crossed for free. */
#pragma once

#include "formulas/sand-hill/distance-field.h"
#include "formulas/sand-hill/yield-law.h"
#include "mesh/lattice.h"

typedef struct
{
  double height;
  double depth;     /* 0 if no material hardens */
  ShPoint gradient; /* in the material by which the path arrives */
  int material;     /* that one; SH_VOID where the path starts */
} ShEikonalNode;

typedef struct
{
  ShLattice *lattice;
  const GPtrArray *laws; /* by material */
  ShEikonalNode *nodes;
  double *plateaus; /* by loop */
} ShEikonalGrid;

/* FIELD gives the depths, and is NULL if no material hardens. Returns NULL if cancelled. */
ShEikonalGrid *sh_hopf_lax_solve (const ShSection *section, const ShMesh *mesh, int order,
                                  const GPtrArray *laws, const ShDistanceField *field,
                                  GCancellable *cancellable);
void sh_eikonal_grid_free (ShEikonalGrid *grid);

/* Whether two gradients differ in direction by enough, some 20 degrees, to have a ridge between them. */
static inline gboolean
sh_is_shock (ShPoint a, ShPoint b)
{
  return sh_dot (a, b) < 0.94 * sqrt (sh_dot (a, a) * sh_dot (b, b));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShEikonalGrid, sh_eikonal_grid_free)
