/* A section: the immutable plane graph that the arrangement makes of the parts. */
#pragma once

#include "geometry/box-tree.h"
#include "geometry/contour.h"

/* In place of a material's index: no material. */
#define SH_VOID (-1)
/* The most edges that the regions of one section may have between them. */
#define SH_MAX_EDGES 200000
/* The largest coordinate, in mm. */
#define SH_MAX_COORDINATE 1e12

/* An edge of the graph. Edges meet only at their ends, and no arc sweeps more than a quarter turn. */
typedef struct
{
  ShEdge edge;
  int from, to;    /* indices of points */
  int left, right; /* materials; left is never SH_VOID, right is SH_VOID on a free surface */
  int loop;        /* -1 between two materials */
  int piece;
} ShSectionEdge;

/* A closed free surface: edges [first, first + n_edges), in order, with the material on their left.
 * Where the surface touches itself the empty spaces are joined and the material is not, for a
 * point of contact carries no shear: a hole tangent to the outline is part of the outer loop. */
typedef struct
{
  int first, n_edges;
  int piece;
  gboolean is_hole;
  double area; /* all that it encloses; positive */
} ShLoop;

typedef struct
{
  int n_points, n_edges, n_loops, n_pieces;
  ShPoint *points;      /* a point of contact stands here once */
  ShSectionEdge *edges; /* the loops' edges, then those between materials */
  ShLoop *loops;        /* piece by piece, the outer loop first */
  ShBox bounds;
  double tolerance; /* points closer than this are one */
} ShSection;

typedef enum
{
  SH_FILL_SIMPLE, /* even-odd, and a contour that crosses itself or has no area is refused */
  SH_FILL_EVEN_ODD,
  SH_FILL_NONZERO,
} ShFillRule;

/* What one part lays down or, with the material SH_VOID, cuts away. */
typedef struct
{
  GPtrArray *contours; /* of ShContour, either winding */
  ShFillRule fill;
  int material;
} ShRegion;

/* Where an outline is at fault. */
typedef struct
{
  int region; /* -1 if no one region is */
  gboolean has_place;
  ShPoint place;
} ShFault;

/* Lays the regions down in order, each replacing what is under it. FAULT may be NULL. */
ShSection *sh_section_arrange (const ShRegion *regions, int n_regions, ShFault *fault, GError **error);
ShSection *sh_section_ref (ShSection *section);
void sh_section_unref (ShSection *section);

/* A point on an edge has the material on its left. */
int sh_section_material_at (const ShSection *section, ShPoint p);
/* A GArray of double: the parameters of LINE's ends and of its crossings with edges, in order. */
GArray *sh_section_crossings (const ShSection *section, const ShEdge *line);
ShContour *sh_section_loop_contour (const ShSection *section, int loop);
/* A new index of the edges' bounds. */
ShBoxTree *sh_section_edge_tree (const ShSection *section);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShSection, sh_section_unref)
