/* Lines that were drawn twice, a little apart. */
#pragma once

#include <glib.h>

/* A copy of EDGES (ShEdge) without those that repeat another about as closely as they meet their
 * neighbours, and within REACH. The two faces of a thin wall are no twins, as they meet far more closely. */
GArray *sh_edges_without_twins (const GArray *edges, double reach);
