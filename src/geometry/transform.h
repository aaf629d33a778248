/* Working with affine maps. */
#pragma once

#include "geometry/contour.h"

/* INNER first, then OUTER. */
ShTransform sh_transform_compose (const ShTransform *outer, const ShTransform *inner);
/* Whether it takes circles to circles. */
gboolean sh_transform_is_similarity (const ShTransform *map);
gboolean sh_transform_mirrors (const ShTransform *map);

typedef struct
{
  ShEdge edge;
  const ShTransform *map;
} ShMappedEdge;

/* An ShCurveFunc over [0, 1] for an ShMappedEdge. */
ShPoint sh_mapped_edge_point (double t, gpointer mapped_edge);
