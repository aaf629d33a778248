/* An elastic-plastic solution as smooth fields on small triangles. */
#pragma once

#include "fem/plastic/model.h"

/* What all twists of one bar share. Nodes are not shared between materials or layers. */
typedef struct
{
  ShLattice *lattice;
  ShTriangles
      *cells; /* over the lattice's nodes; the values are k, the records the slopes at unit elastic twist */
  const ShYieldLaw **laws; /* by node */
  const ShTwistModel *model;
  double elastic_torque; /* at unit twist */
  const ShSection *section;
} ShTwistGrid;

/* By the grid's nodes, for a positive twist. */
typedef struct ShYieldField
{
  const ShTwistGrid *grid;
  double *heights; /* Prandtl's function */
  double *strains; /* over the yield strain; past 1 they tell only that the point has yielded */
  ShPoint *stresses, *residuals;
  double yielded_fraction;
} ShYieldField;

/* LIMIT, MESH and MODEL must outlive the grid. */
ShTwistGrid *sh_twist_grid_new (const ShLimitState *limit, const ShMesh *mesh, const ShTwistModel *model,
                                const ShTwistSolution *elastic);
void sh_twist_grid_free (ShTwistGrid *grid);

ShYieldField *sh_yield_field_new (const ShTwistGrid *grid, const ShTwistSolution *solution);
void sh_yield_field_free (ShYieldField *field);

typedef struct
{
  double strain;
  ShPoint stress, residual;
} ShYieldSample;

/* P is in the material. */
ShYieldSample sh_yield_field_at (const ShYieldField *field, ShPoint p);
