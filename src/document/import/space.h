/* The three-dimensional placements of DXF, of which only the view from above is kept. */
#pragma once

#include "document/import/dxf-tags.h"

typedef struct
{
  double x, y, z;
} ShVector;

/* The images of the three axes and of the origin. */
typedef struct
{
  ShVector axes[3], origin;
} ShSpace;

/* From CODE, CODE + 10 and CODE + 20. */
ShVector sh_tags_vector (ShTags tags, int code);
/* The entity's extrusion direction, of unit length. */
ShVector sh_tags_normal (ShTags entity);
ShVector sh_vector_cross (ShVector a, ShVector b);

ShPoint sh_space_point (const ShSpace *space, ShVector p);
ShPoint sh_space_direction (const ShSpace *space, ShVector v);
/* INNER first, then OUTER. */
ShSpace sh_space_compose (const ShSpace *outer, const ShSpace *inner);
/* The entity's own coordinate system, placed in SPACE. */
ShSpace sh_space_of_entity (const ShSpace *space, ShTags entity);
/* The view of the plane at ELEVATION. */
ShTransform sh_space_plane (const ShSpace *space, double elevation);
/* Warns if V, placed in SPACE, leaves the plane of view. */
void sh_space_check_tilt (const ShSpace *space, ShVector v, ShDrawing *drawing);
/* The same for the way from the first of some points to each other. Each point is a run of TAGS that starts
 * with START, and has its x under CODE. */
void sh_space_check_points (const ShSpace *space, ShTags tags, int start, int code);
