/* Delaunay refinement, with long cells allowed where they span a thin wall. */
#pragma once

#include "mesh/triangulation.h"

/* Adds vertices until the cells meet their own sizes and those of their vertices, map soundly onto their
 * arcs, and have no angle under MIN_ANGLE outside thin walls. Past MAX_CELLS only the soundness of
 * the maps is pursued. FALSE when cancelled. */
gboolean sh_ruppert_refine (ShTriangulation *mesh, double min_angle, int max_cells, GCancellable *cancellable,
                            GError **error);
