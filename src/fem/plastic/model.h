/* Prandtl's function under the yield condition, by quadratic elements: the least of
 * U = integral (|grad Phi|^2 / 2G) - twist * torque, with the stress nowhere outside the yield surface. */
#pragma once

#include "fem/sparse.h"
#include "formulas/sand-hill/limit-state.h"
#include "mesh/lattice.h"

#define SH_P2_POINTS 3
#define SH_P2_PAIRS 21

/* A point at which energy is summed and yield is checked. */
typedef struct
{
  ShPoint gradients[SH_P2_NODES]; /* of the shape functions */
  ShPoint p;
  double area, k, G;
  const ShYieldLaw *law;
  const int *unknowns; /* of its element */
} ShGaussPoint;

typedef struct
{
  int n_points;
  ShGaussPoint *points; /* by the mesh's triangles; point i of each lies toward its corner i */
  ShSparse pattern;     /* numbered for little fill; nodes on an outer surface are fixed */
  double *torques;      /* the torque for a unit value of each unknown */
} ShTwistModel;

typedef struct
{
  double torque;
  double *values; /* of the unknowns */
  /* At each Gauss point, the gradient that the total strain would give if it were all elastic. */
  ShPoint *strains;
} ShTwistSolution;

/* MODULI holds G for each material. LIMIT must outlive the model. */
ShTwistModel *sh_twist_model_new (const ShLimitState *limit, const ShMesh *mesh, const double *moduli);
void sh_twist_model_free (ShTwistModel *model);

/* The solution at unit twist as if nothing yielded. */
ShTwistSolution *sh_twist_solve_elastic (const ShTwistModel *model, GError **error);
/* TWIST is not negative. Any number of threads may solve one model. */
ShTwistSolution *sh_twist_solve (const ShTwistModel *model, const ShTwistSolution *elastic, double twist,
                                 GCancellable *cancellable, GError **error);
void sh_twist_solution_free (ShTwistSolution *solution);

static inline ShPoint
sh_gauss_gradient (const ShGaussPoint *point, const double *values)
{
  ShPoint gradient = { 0, 0 };

  for (int a = 0; a < SH_P2_NODES; a++)
    if (point->unknowns[a] >= 0)
      gradient = sh_step (gradient, point->gradients[a], values[point->unknowns[a]]);
  return gradient;
}

/* An element's nodes in a lattice of even order. */
void sh_p2_nodes (const ShLattice *lattice, int triangle, int nodes[SH_P2_NODES]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTwistModel, sh_twist_model_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTwistSolution, sh_twist_solution_free)
