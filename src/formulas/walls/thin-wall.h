/* Torsion of thin walls by hand: open plates, Bredt's cells, and both together. */
#pragma once

#include "formulas/walls/wall-graph.h"

/* Links of one thickness that run on without a corner, between the same two spaces: what a person
 * would call one wall. */
typedef struct
{
  double t, h;
  int left, right; /* cells, looking along its middle link; equal for an open plate */
  int middle_link;
  double tau;         /* under a unit torque; in a cell's wall, positive along the middle link */
  double share;       /* of the torque; open plates only, like the rest */
  double alpha, beta; /* the rectangle's factors, for the finer form */
  double fine_share;
} ShPlate;

typedef struct
{
  double area;        /* inside the midline */
  double flexibility; /* the integral of ds/t round it */
  double flow;        /* counter-clockwise, at G theta = 1 */
} ShWallCell;

typedef struct
{
  ShWallGraph *graph;
  int n_plates, n_cells, n_open;
  ShPlate *plates;
  ShWallCell *cells;
  int *plate_of_link;
  double eta;
  double It, Wt;
  double It_cells, It_open; /* It is their sum */
  double It_fine, Wt_fine;  /* the finer form, of the open plates alone */
  double It_slit, Wt_slit;  /* with every cell cut open */
  int critical_plate, critical_fine_plate;
} ShThinWall;

/* NULL if the midline has no wall of any length, or more cells than SH_THIN_WALL_MAX_CELLS. */
#define SH_THIN_WALL_MAX_CELLS 1000
ShThinWall *sh_thin_wall_solve (const ShMidline *midline);
void sh_thin_wall_free (ShThinWall *walls);

/* The shear flow along a link under a unit torque; 0 in an open wall. */
double sh_thin_wall_flow (const ShThinWall *walls, int link);

static inline gboolean
sh_plate_is_open (const ShPlate *plate)
{
  return plate->left == plate->right;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShThinWall, sh_thin_wall_free)
