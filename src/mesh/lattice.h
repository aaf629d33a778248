/* A mesh whose triangles are divided evenly into smaller ones, with the nodes that neighbours share. */
#pragma once

#include "mesh/mesh.h"

#define SH_LATTICE_MAX_ORDER 16

/* Node (i, j) of a triangle lies i steps toward its corner 1 and j toward its corner 2. */
typedef struct
{
  const ShMesh *mesh;
  int order;
  int per_triangle, n_nodes;
  int *nodes; /* per_triangle for each triangle */
  ShPoint *points;
  int *loops; /* the section's loop that each node lies on, or -1 */
} ShLattice;

/* MESH must outlive the lattice. With PART_MATERIALS, no node is shared between two materials. */
ShLattice *sh_lattice_new (const ShSection *section, const ShMesh *mesh, int order, gboolean part_materials);
void sh_lattice_free (ShLattice *lattice);

/* The corners of the (order / STRIDE)^2 small triangles of each triangle in turn, as a GArray of int. */
GArray *sh_lattice_cells (const ShLattice *lattice, int stride);

static inline int *
sh_lattice_slot (const ShLattice *lattice, int triangle, int i, int j)
{
  return &lattice->nodes[triangle * lattice->per_triangle + j * (2 * lattice->order + 3 - j) / 2 + i];
}

/* The node STEP steps along a triangle's SIDE. */
static inline int *
sh_lattice_side_slot (const ShLattice *lattice, int triangle, int side, int step)
{
  const int back = lattice->order - step;

  return sh_lattice_slot (lattice, triangle,
                          side == 0   ? back
                          : side == 1 ? 0
                                      : step,
                          side == 0   ? step
                          : side == 1 ? back
                                      : 0);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShLattice, sh_lattice_free)
