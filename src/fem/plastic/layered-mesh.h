/* Prandtl's function has a kink where k steps, which elements can only show along their sides. */
#pragma once

#include "formulas/sand-hill/limit-state.h"
#include "mesh/mesh.h"

/* A mesh for about N_TRIANGLES, as from sh_mesh_new_for_count, with sides along the greatest steps in k.
 * Each layer between steps counts as a material of its own. */
ShMesh *sh_layered_mesh (const ShLimitState *limit, int n_triangles, int n_most, GCancellable *cancellable,
                         GError **error);

/* The section's material in a triangle of such a mesh. */
static inline int
sh_layered_material (const ShLimitState *limit, const ShTriangle *triangle)
{
  return triangle->material % (int) limit->laws->len;
}
