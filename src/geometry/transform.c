#include "geometry/transform.h"

/* The share by which a similarity's axes may differ. */
#define SIMILARITY_TOLERANCE 1e-12

ShTransform
sh_transform_compose (const ShTransform *outer, const ShTransform *inner)
{
  return (ShTransform){ outer->yy * inner->yy + outer->yz * inner->zy,
                        outer->yy * inner->yz + outer->yz * inner->zz,
                        outer->zy * inner->yy + outer->zz * inner->zy,
                        outer->zy * inner->yz + outer->zz * inner->zz,
                        sh_transform_point (outer, inner->shift) };
}

gboolean
sh_transform_is_similarity (const ShTransform *map)
{
  const double turning = hypot (map->yy + map->zz, map->zy - map->yz);
  const double mirroring = hypot (map->yy - map->zz, map->zy + map->yz);

  return MIN (turning, mirroring) <= SIMILARITY_TOLERANCE * MAX (turning, mirroring);
}

gboolean
sh_transform_mirrors (const ShTransform *map)
{
  return map->yy * map->zz < map->yz * map->zy;
}

ShPoint
sh_mapped_edge_point (double t, gpointer mapped_edge)
{
  const ShMappedEdge *mapped = mapped_edge;

  return sh_transform_point (mapped->map, sh_edge_point (&mapped->edge, t));
}
