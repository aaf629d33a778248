/* Loose lines and arcs, chained into loops. */
#pragma once

#include "geometry/contour.h"

typedef struct
{
  gboolean found;
  ShPoint place; /* a loose end */
  double width;  /* from there to the end that it should meet; 0 if it is not clear which that is */
  ShPoint other; /* that end, or PLACE */
} ShGap;

/* Adds the loops that EDGES (ShEdge, in mm) form to LOOPS, which already holds those drawn closed. SIZE
 * is the drawing's. GAP tells of the worst outline that stays open; stray marks do not count. */
gboolean sh_chain_edges (GArray *edges, double size, GPtrArray *loops, ShGap *gap, GPtrArray *notes,
                         GError **error);
