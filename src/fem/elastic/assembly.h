/* From the cells' matrices to nodal values. Nodes inside a cell are eliminated there, so only those on
 * the cells' rims are unknowns of the sparse systems. */
#pragma once

#include "fem/lagrange.h"
#include "mesh/triangulation.h"

/* The fields that are solved for. All but the last share one matrix. */
typedef enum
{
  SH_WARPING,
  SH_SHEAR_Y,
  SH_SHEAR_Z,
  SH_PRANDTL,
  SH_N_FIELDS
} ShSolvedField;

/* One number for each field, worked on all at once. It needs no more alignment than a double. */
typedef double ShFieldVector
    __attribute__ ((vector_size (SH_N_FIELDS * sizeof (double)), aligned (sizeof (double))));

typedef struct
{
  ShFieldVector at[SH_NODES];
} ShNodalValues;

/* The rim nodes: first one for each vertex, then SH_SIDE_NODES for each side. */
typedef struct
{
  int n_nodes;
  int of_cell[][SH_RIM_NODES];
} ShNumbering;

/* To be freed with g_free(). */
ShNumbering *sh_numbering_new (const ShTriangulation *mesh);

/* Eliminates a cell's inner nodes, in place. */
void sh_condense (ShElementMatrix *matrix, ShNodalValues *loads);

/* Turns VALUES from the cells' condensed loads into the solution. A cell's equations are weighted by
 * its material's G, or for Prandtl's function by 1 / G. That function is nil on outer loops and level on
 * each hole; the others are nil at one vertex of each piece. Returns the number of unknowns, or -1. */
int sh_assemble_and_solve (const ShTriangulation *mesh, const ShNumbering *numbering, const double *G,
                           const ShElementMatrix *matrices, ShNodalValues *values, GCancellable *cancellable);
