/* A midline as a plane graph: its joints, and the cells that its walls enclose. */
#pragma once

#include "formulas/member/inputs.h"

/* In place of a cell's index: the space around the section. */
#define SH_OUTSIDE (-1)

/* A stretch of wall between two joints. It is open if the same space lies on both its sides. */
typedef struct
{
  int from, to; /* indices of joints */
  ShPoint a, b;
  double t, length;
  int left, right; /* cells */
} ShWallLink;

typedef struct
{
  int n_links, n_cells;
  ShWallLink *links;
  double *cell_areas;
} ShWallGraph;

/* Joins walls wherever they touch or cross. Where walls overlap, the thicker one stands. */
ShWallGraph *sh_wall_graph_new (const ShMidline *midline);
void sh_wall_graph_free (ShWallGraph *graph);

static inline gboolean
sh_wall_link_is_open (const ShWallLink *link)
{
  return link->left == link->right;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShWallGraph, sh_wall_graph_free)
