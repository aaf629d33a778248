/* A constrained Delaunay triangulation of a section's material, and the steps that change it.
 * Its coordinates are measured from ORIGIN, so that a far-off section loses no digits. */
#pragma once

#include "geometry/section.h"
#include "mesh/transfinite.h"

#include <gio/gio.h>

#define SH_NONE (-1)

/* A vertex. A point of contact is one vertex for each side. */
typedef struct
{
  ShPoint p;
  int cell;                    /* one that it is a corner of; kept up only while the triangulation is built */
  gboolean on_edge;            /* of the section */
  double size;                 /* the longest side that refinement allows in a cell that touches it */
  double kink, curvature_jump; /* how far the section's edges are from running smoothly through it */
} ShMeshVertex;

/* A triangle, counter-clockwise. Side i lies opposite corner i. A side on edge e of the section has
 * the segment 2 e if it runs the same way, and 2 e + 1 if not. */
typedef struct
{
  int vertices[3];
  int neighbours[3];
  int segments[3];
  int material, piece;
  double size; /* the longest side that refinement allows; passed on to the cells that replace it */
  int stamp;   /* of the last search that came here */
  guint8 changed, waiting;
} ShCell;

typedef struct
{
  int cell, side;
} ShSide;

typedef struct
{
  int *items;
  int n, capacity;
} ShIntList;

typedef struct
{
  ShSection *section;
  ShPoint origin;
  double *curvatures;    /* by segment */
  int *segment_vertices; /* by segment: the vertex at which it starts, if there is material on its left */
  int n_vertices, n_cells, vertex_capacity, cell_capacity;
  ShMeshVertex *vertices;
  ShCell *cells;
  ShIntList changed; /* cells made or altered since the list was last emptied */
  int stamp;
  ShIntList cavity, unchecked;
  GArray *rim;
} ShTriangulation;

/* The coarsest triangulation, with no vertices but those on the section's edges. */
ShTriangulation *sh_triangulation_new (const ShSection *section, GCancellable *cancellable, GError **error);
void sh_triangulation_free (ShTriangulation *mesh);

int sh_triangulation_add_vertex (ShTriangulation *mesh, ShPoint p, gboolean on_edge);
int sh_triangulation_add_cell (ShTriangulation *mesh);
void sh_triangulation_mark_changed (ShTriangulation *mesh, int cell);

/* Inserts the last vertex, which lies in CELL or on its border. If it cannot, it drops the vertex. */
gboolean sh_triangulation_insert (ShTriangulation *mesh, int cell);
/* Splits a segment at P, which for an arc is off the chord. On failure nothing has changed, and
 * BLOCKER is the segment that lay in the way, if one did. */
gboolean sh_triangulation_split (ShTriangulation *mesh, ShSide side, ShPoint p, ShSide *blocker);
/* Replaces a side by the other diagonal of its two cells. Both then have SIDE's opposite corner as
 * their corner 0, and the new diagonal is side 1 of SIDE's cell. */
void sh_triangulation_flip (ShTriangulation *mesh, ShSide side);
/* Whether the Delaunay condition asks for that flip. */
gboolean sh_triangulation_wants_flip (const ShTriangulation *mesh, ShSide side);

void sh_triangulation_map (const ShTriangulation *mesh, int cell, ShTransfinite *map);
ShEdge sh_triangulation_side_edge (const ShTriangulation *mesh, ShSide side);
double sh_triangulation_longest_side (const ShTriangulation *mesh, int cell);

/* Over the longest side. */
double sh_triangulation_height (const ShTriangulation *mesh, int cell);

static inline void
sh_int_list_push (ShIntList *list, int item)
{
  if (list->n == list->capacity)
    {
      list->capacity = 2 * list->capacity + 64;
      list->items = g_renew (int, list->items, list->capacity);
    }
  list->items[list->n++] = item;
}

static inline ShPoint
sh_cell_point (const ShTriangulation *mesh, int cell, int corner)
{
  return mesh->vertices[mesh->cells[cell].vertices[corner]].p;
}

static inline int
sh_cell_corner_of (const ShCell *cell, int vertex)
{
  return cell->vertices[0] == vertex ? 0 : cell->vertices[1] == vertex ? 1 : 2;
}

/* The same side, seen from the neighbour, which must exist. */
static inline ShSide
sh_side_twin (const ShTriangulation *mesh, ShSide side)
{
  const ShCell *cell = &mesh->cells[side.cell];
  const int other = cell->neighbours[side.side];

  return (ShSide){ other,
                   sh_after (sh_cell_corner_of (&mesh->cells[other], cell->vertices[sh_after (side.side)])) };
}

/* The material on the left of a segment. */
static inline int
sh_segment_material (const ShSection *section, int segment)
{
  return segment % 2 ? section->edges[segment / 2].right : section->edges[segment / 2].left;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShTriangulation, sh_triangulation_free)
