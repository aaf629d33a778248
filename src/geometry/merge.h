/* Joins neighbouring edges that lie on one line or circle. */
#pragma once

#include "geometry/section.h"
#include "geometry/weld.h"

/* Appends CHAIN to EDGES (both of ShSectionEdge) in as few edges as will do. A vertex stays where its
 * DEGREE is not 2. New vertices, which keep arcs within a quarter turn, are added to VERTICES. */
void sh_merge_chain (GArray *edges, const GArray *chain, const int *degree, ShWeld *vertices);
