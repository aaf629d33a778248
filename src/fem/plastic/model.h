/* Prandtl's function under the yield condition, by quadratic elements: the least of
 * U = integral (|grad Phi|^2 / 2G) - twist * torque, with the stress nowhere outside the yield surface. */
#pragma once

#include "formulas/sand-hill/limit-state.h"
#include "mesh/lattice.h"

#define SH_P2_NODES 6
#define SH_P2_POINTS 3
#define SH_P2_PAIRS 21

/* A point at which energy is summed and yield is checked. */
typedef struct
{
  ShPoint gradients[SH_P2_NODES]; /* of the shape functions */
  ShPoint p;
  double area;
  double k;
} ShGaussPoint;

/* Its nodes are the corners, and then the middles of the sides opposite them. Gauss point i lies toward
 * corner i. */
typedef struct
{
  int unknowns[SH_P2_NODES]; /* -1 on an outer surface */
  int entries[SH_P2_PAIRS];  /* of the matrix, for each pair of nodes a <= b; or -1 */
  ShGaussPoint gauss[SH_P2_POINTS];
  const ShYieldLaw *law;
  double G;
} ShTwistElement;

typedef struct
{
  int n_elements, n_unknowns;
  ShTwistElement *elements; /* in the order of the mesh's triangles */
  int *starts, *rows;       /* the matrix's pattern, numbered for little fill */
  double *torques;          /* the torque for a unit value of each unknown */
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
sh_gauss_gradient (const ShTwistElement *element, const ShGaussPoint *point, const double *values)
{
  ShPoint gradient = { 0, 0 };

  for (int a = 0; a < SH_P2_NODES; a++)
    if (element->unknowns[a] >= 0)
      gradient = sh_step (gradient, point->gradients[a], values[element->unknowns[a]]);
  return gradient;
}

/* An element's nodes in a lattice of even order. */
void sh_p2_nodes (const ShLattice *lattice, int triangle, int nodes[SH_P2_NODES]);
/* The shape functions at the barycentric coordinates L. */
void sh_p2_shapes (const double l[3], double shapes[SH_P2_NODES]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTwistModel, sh_twist_model_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTwistSolution, sh_twist_solution_free)
