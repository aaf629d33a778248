/* The limit state where the yield stress varies from place to place: |grad Phi| = k, on a mesh. */
#pragma once

#include "formulas/sand-hill/hopf-lax.h"
#include "geometry/triangles.h"

typedef struct ShEikonal
{
  double torque;
  double error; /* relative, estimated from two lattices */
  double *plateaus;
  GPtrArray *ridges;   /* polylines, each a GArray of ShPoint */
  ShTriangles *relief; /* of the stress function, with its gradients as records */
} ShEikonal;

/* LAWS is indexed by material. FIELD gives the depths, and is NULL if no material hardens.
 * A DRAFT stops at the second lattice. */
ShEikonal *sh_eikonal_solve (const ShSection *section, const GPtrArray *laws, const ShDistanceField *field,
                             gboolean draft, GCancellable *cancellable, GError **error);
void sh_eikonal_free (ShEikonal *eikonal);
