/* Lagrange triangles: of SH_DEGREE for the elastic solution, and quadratic (P2) for the plastic one. Their
 * nodes are the corners, then those along each side, then those inside. */
#pragma once

#include "mesh/transfinite.h"

/* Marks a hot loop that gains from wider vectors. The results are the same to the last bit. Clang cannot
 * link a cloned function to callers in other files. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define SH_VECTORISED __attribute__ ((target_clones ("avx2", "default")))
#else
#define SH_VECTORISED
#endif

#define SH_P2_NODES 6
#define SH_DEGREE 4
#define SH_SIDE_NODES (SH_DEGREE - 1)
#define SH_RIM_NODES (3 * SH_DEGREE)
#define SH_NODES ((SH_DEGREE + 1) * (SH_DEGREE + 2) / 2)
/* The rule is exact up to twice the degree. */
#define SH_QUADRATURE_POINTS ((SH_DEGREE + 1) * (SH_DEGREE + 1))

/* The shape functions at one place, and their derivatives by the weights of corners 1 and 2. */
typedef struct
{
  ShBarycentric at;
  double value[SH_NODES], d1[SH_NODES], d2[SH_NODES];
} ShBasis;

/* The lower triangle of a symmetric matrix, row by row. */
typedef struct
{
  double entries[SH_NODES * (SH_NODES + 1) / 2];
} ShElementMatrix;

typedef struct
{
  ShBasis nodes[SH_NODES];
  ShBasis points[SH_QUADRATURE_POINTS];
  double weights[SH_QUADRATURE_POINTS]; /* times the Jacobian, an area */
  ShElementMatrix parts[3];             /* a straight cell's stiffness is a sum of multiples of these */
} ShElement;

/* A constant. */
const ShElement *sh_element (void);
void sh_basis_init (ShBasis *basis, ShBarycentric at);
void sh_basis_values (ShBarycentric at, double values[SH_NODES]);

/* The integrals of grad Ni . grad Nj, from the map at the quadrature points. */
void sh_element_stiffness (const ShMapped *mapped, gboolean curved, ShElementMatrix *matrix);

/* The shape functions of the quadratic triangle at the barycentric coordinates L. */
static inline void
sh_p2_shapes (const double l[3], double shapes[SH_P2_NODES])
{
  for (int i = 0; i < 3; i++)
    {
      shapes[i] = l[i] * (2 * l[i] - 1);
      shapes[3 + i] = 4 * l[sh_after (i)] * l[sh_before (i)];
    }
}

static inline int
sh_row_start (int row)
{
  return row * (row + 1) / 2;
}

static inline int
sh_side_node (int side, int i)
{
  return 3 + side * SH_SIDE_NODES + i;
}
