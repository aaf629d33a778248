/* Regions and sections for tests: built by hand, or at random from a seed. */
#pragma once

#include "geometry/section.h"

typedef enum
{
  SH_RANDOM_PLAIN = 0,          /* one piece about 100 mm across: lines, arcs and up to three holes */
  SH_RANDOM_PARTS = 1 << 0,     /* more parts and cuts laid over it, so perhaps several pieces */
  SH_RANDOM_MATERIALS = 1 << 1, /* those parts, in materials 0 to 2 */
  SH_RANDOM_NASTY = 1 << 2,     /* slivers, cusps, tangencies, shared edges and near-duplicate points */
  SH_RANDOM_ANY_SIZE = 1 << 3,  /* from 1e-3 to 1e6 mm, turned, and up to 100 sizes from the origin */
} ShRandomFlags;

/* A GArray of ShRegion, which owns the contours. */
typedef GArray ShRegions;

ShRegions *sh_regions_new (void);
void sh_regions_unref (ShRegions *regions);
/* Takes CONTOUR, as a simple region of its own. */
void sh_regions_add (ShRegions *regions, ShContour *contour, int material);
ShRegions *sh_regions_transformed (const ShRegions *regions, const ShTransform *map);
/* Fails the test if the regions are refused. */
ShSection *sh_regions_arrange (const ShRegions *regions);

ShContour *sh_test_polygon (const ShVertex *vertices, int n);
ShContour *sh_test_rectangle (double y0, double z0, double y1, double z1);
ShContour *sh_test_circle (ShPoint centre, double radius);
/* Takes the contours: an outline, and then cuts up to a NULL. */
ShSection *sh_test_section (ShContour *outline, ...) G_GNUC_NULL_TERMINATED;

/* The same seed and flags give the same regions. They are valid, and never empty. */
ShRegions *sh_random_regions (guint32 seed, ShRandomFlags flags);
ShSection *sh_random_section (guint32 seed, ShRandomFlags flags);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShRegions, sh_regions_unref)
