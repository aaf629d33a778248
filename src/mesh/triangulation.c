/* Incremental insertion with Lawson's flips (docs/theory/elastic.md). A new vertex replaces the fewest cells
 * whose outline it can see whole, and flips then restore the Delaunay condition. Neither step needs that
 * condition to hold beforehand, which it does not quite where a split has moved the boundary from a chord to
 * its arc. */
#include "mesh/triangulation.h"

#include "mesh/predicates.h"

void
sh_triangulation_free (ShTriangulation *mesh)
{
  sh_section_unref (mesh->section);
  g_free (mesh->curvatures);
  g_free (mesh->segment_vertices);
  g_free (mesh->vertices);
  g_free (mesh->cells);
  g_free (mesh->changed.items);
  g_free (mesh->cavity.items);
  g_free (mesh->unchecked.items);
  g_array_unref (mesh->rim);
  g_free (mesh);
}

int
sh_triangulation_add_vertex (ShTriangulation *mesh, ShPoint p, gboolean on_edge)
{
  if (mesh->n_vertices == mesh->vertex_capacity)
    {
      mesh->vertex_capacity += mesh->vertex_capacity / 2 + 128;
      mesh->vertices = g_renew (ShMeshVertex, mesh->vertices, mesh->vertex_capacity);
    }
  mesh->vertices[mesh->n_vertices] = (ShMeshVertex){ .p = p, .on_edge = on_edge, .size = INFINITY };
  return mesh->n_vertices++;
}

int
sh_triangulation_add_cell (ShTriangulation *mesh)
{
  if (mesh->n_cells == mesh->cell_capacity)
    {
      mesh->cell_capacity += mesh->cell_capacity / 2 + 256;
      mesh->cells = g_renew (ShCell, mesh->cells, mesh->cell_capacity);
    }
  mesh->cells[mesh->n_cells] = (ShCell){ .neighbours = { SH_NONE, SH_NONE, SH_NONE },
                                         .segments = { SH_NONE, SH_NONE, SH_NONE },
                                         .material = SH_VOID,
                                         .size = INFINITY };
  return mesh->n_cells++;
}

void
sh_triangulation_mark_changed (ShTriangulation *mesh, int cell)
{
  if (!mesh->cells[cell].changed)
    sh_int_list_push (&mesh->changed, cell);
  mesh->cells[cell].changed = TRUE;
}

/* Gives SIDE the neighbour and segment of side FROM_SIDE of FROM, and tells that neighbour. */
static void
take_side (ShTriangulation *mesh, ShSide side, const ShCell *from, int from_side)
{
  ShCell *cell = &mesh->cells[side.cell];

  cell->neighbours[side.side] = from->neighbours[from_side];
  cell->segments[side.side] = from->segments[from_side];
  if (from->neighbours[from_side] != SH_NONE)
    {
      const ShSide twin = sh_side_twin (mesh, side);

      g_assert (mesh->cells[twin.cell].vertices[sh_after (twin.side)]
                == cell->vertices[sh_before (side.side)]);
      mesh->cells[twin.cell].neighbours[twin.side] = side.cell;
    }
}

static void
set_vertices (ShTriangulation *mesh, int cell, int a, int b, int c)
{
  const int vertices[] = { a, b, c };

  g_assert (sh_orient2d (mesh->vertices[a].p, mesh->vertices[b].p, mesh->vertices[c].p) > 0);
  for (int i = 0; i < 3; i++)
    {
      mesh->cells[cell].vertices[i] = vertices[i];
      mesh->cells[cell].neighbours[i] = mesh->cells[cell].segments[i] = SH_NONE;
      mesh->vertices[vertices[i]].cell = cell;
    }
  sh_triangulation_mark_changed (mesh, cell);
}

void
sh_triangulation_flip (ShTriangulation *mesh, ShSide side)
{
  const ShSide twin = sh_side_twin (mesh, side);
  const ShCell near = mesh->cells[side.cell], far = mesh->cells[twin.cell];
  const int apex = near.vertices[side.side], opposite = far.vertices[twin.side];

  g_assert (far.neighbours[twin.side] == side.cell && near.segments[side.side] == SH_NONE);
  set_vertices (mesh, side.cell, apex, near.vertices[sh_after (side.side)], opposite);
  set_vertices (mesh, twin.cell, apex, opposite, near.vertices[sh_before (side.side)]);
  take_side (mesh, (ShSide){ side.cell, 0 }, &far, sh_after (twin.side));
  take_side (mesh, (ShSide){ side.cell, 2 }, &near, sh_before (side.side));
  take_side (mesh, (ShSide){ twin.cell, 0 }, &far, sh_before (twin.side));
  take_side (mesh, (ShSide){ twin.cell, 1 }, &near, sh_after (side.side));
  mesh->cells[side.cell].neighbours[1] = twin.cell;
  mesh->cells[twin.cell].neighbours[2] = side.cell;
  mesh->cells[side.cell].size = far.size;
}

gboolean
sh_triangulation_wants_flip (const ShTriangulation *mesh, ShSide side)
{
  const ShCell *cell = &mesh->cells[side.cell];

  if (cell->segments[side.side] != SH_NONE || cell->neighbours[side.side] == SH_NONE)
    return FALSE;

  const ShSide twin = sh_side_twin (mesh, side);

  return sh_incircle (sh_cell_point (mesh, side.cell, 0), sh_cell_point (mesh, side.cell, 1),
                      sh_cell_point (mesh, side.cell, 2), sh_cell_point (mesh, twin.cell, twin.side));
}

static void
enter_cavity (ShTriangulation *mesh, int cell)
{
  mesh->cells[cell].stamp = mesh->stamp;
  sh_int_list_push (&mesh->cavity, cell);
}

static void
start_cavity (ShTriangulation *mesh, int cell)
{
  mesh->stamp++;
  mesh->cavity.n = 0;
  g_array_set_size (mesh->rim, 0);
  enter_cavity (mesh, cell);
}

/* Adds SIDE to the rim if P sees it from within, and else digs on behind it. The rim comes out in
 * counter-clockwise order, as copies of cells turned so that the side is their side 0. */
static gboolean
dig (ShTriangulation *mesh, ShSide side, ShPoint p, ShSide *blocker)
{
  const ShCell *cell = &mesh->cells[side.cell];
  const int a = cell->vertices[sh_after (side.side)], b = cell->vertices[sh_before (side.side)];

  if (sh_orient2d (mesh->vertices[a].p, mesh->vertices[b].p, p) > 0)
    {
      ShCell turned = *cell;

      turned.vertices[1] = a;
      turned.vertices[2] = b;
      turned.neighbours[0] = cell->neighbours[side.side];
      turned.segments[0] = cell->segments[side.side];
      g_array_append_val (mesh->rim, turned);
      return TRUE;
    }
  if (cell->segments[side.side] != SH_NONE)
    {
      *blocker = side;
      return FALSE;
    }
  if (cell->neighbours[side.side] == SH_NONE || mesh->cells[cell->neighbours[side.side]].stamp == mesh->stamp)
    return FALSE;

  const ShSide twin = sh_side_twin (mesh, side);

  enter_cavity (mesh, twin.cell);
  return dig (mesh, (ShSide){ twin.cell, sh_after (twin.side) }, p, blocker)
         && dig (mesh, (ShSide){ twin.cell, sh_before (twin.side) }, p, blocker);
}

static gboolean
dig_other_sides (ShTriangulation *mesh, ShSide side, ShPoint p, ShSide *blocker)
{
  return dig (mesh, (ShSide){ side.cell, sh_after (side.side) }, p, blocker)
         && dig (mesh, (ShSide){ side.cell, sh_before (side.side) }, p, blocker);
}

/* Joins VERTEX to each side of the rim; the cavity then lists the new cells in the rim's order. */
static void
fill_cavity (ShTriangulation *mesh, int vertex)
{
  const int n = mesh->rim->len;

  while (mesh->cavity.n < n)
    sh_int_list_push (&mesh->cavity, sh_triangulation_add_cell (mesh));
  for (int i = 0; i < n; i++)
    {
      const ShCell *old = &g_array_index (mesh->rim, ShCell, i);
      const int index = mesh->cavity.items[i];
      ShCell *cell = &mesh->cells[index];

      set_vertices (mesh, index, vertex, old->vertices[1], old->vertices[2]);
      take_side (mesh, (ShSide){ index, 0 }, old, 0);
      cell->neighbours[1] = mesh->cavity.items[(i + 1) % n];
      cell->neighbours[2] = mesh->cavity.items[(i + n - 1) % n];
      cell->material = old->material;
      cell->piece = old->piece;
      cell->size = old->size;
      sh_int_list_push (&mesh->unchecked, index);
    }
}

/* Every unchecked cell has the new vertex as its corner 0, and flips keep it so. */
static void
restore_delaunay (ShTriangulation *mesh)
{
  while (mesh->unchecked.n > 0)
    {
      const ShSide side = { mesh->unchecked.items[mesh->unchecked.n - 1], 0 };

      if (sh_triangulation_wants_flip (mesh, side))
        {
          sh_int_list_push (&mesh->unchecked, mesh->cells[side.cell].neighbours[0]);
          sh_triangulation_flip (mesh, side);
        }
      else
        mesh->unchecked.n--;
    }
}

gboolean
sh_triangulation_insert (ShTriangulation *mesh, int cell)
{
  const int vertex = mesh->n_vertices - 1;
  const ShSide first = { cell, 0 };
  ShSide blocker;

  start_cavity (mesh, cell);
  if (!dig (mesh, first, mesh->vertices[vertex].p, &blocker)
      || !dig_other_sides (mesh, first, mesh->vertices[vertex].p, &blocker))
    {
      mesh->n_vertices--;
      return FALSE;
    }
  fill_cavity (mesh, vertex);
  restore_delaunay (mesh);
  return TRUE;
}

/* Makes the two outer spokes of the fan cavity[FIRST .. LAST] the halves of SEGMENT. */
static void
close_fan (ShTriangulation *mesh, int first, int last, int segment, gboolean is_free)
{
  ShCell *opening = &mesh->cells[mesh->cavity.items[first]];
  ShCell *closing = &mesh->cells[mesh->cavity.items[last]];

  opening->segments[2] = closing->segments[1] = segment;
  if (is_free)
    opening->neighbours[2] = closing->neighbours[1] = SH_NONE;
}

gboolean
sh_triangulation_split (ShTriangulation *mesh, ShSide side, ShPoint p, ShSide *blocker)
{
  const int segment = mesh->cells[side.cell].segments[side.side];
  const gboolean is_free = mesh->cells[side.cell].neighbours[side.side] == SH_NONE;

  blocker->cell = SH_NONE;
  start_cavity (mesh, side.cell);
  if (!is_free)
    enter_cavity (mesh, sh_side_twin (mesh, side).cell);
  if (!dig_other_sides (mesh, side, p, blocker))
    return FALSE;

  const int n_near = mesh->rim->len;

  if (!is_free && !dig_other_sides (mesh, sh_side_twin (mesh, side), p, blocker))
    return FALSE;
  fill_cavity (mesh, sh_triangulation_add_vertex (mesh, p, TRUE));
  close_fan (mesh, 0, n_near - 1, segment, is_free);
  if (!is_free)
    close_fan (mesh, n_near, (int) mesh->rim->len - 1, segment ^ 1, FALSE);
  restore_delaunay (mesh);
  return TRUE;
}

static double
side_curvature (const ShTriangulation *mesh, ShSide side)
{
  const int segment = mesh->cells[side.cell].segments[side.side];

  return segment == SH_NONE ? 0 : mesh->curvatures[segment];
}

void
sh_triangulation_map (const ShTriangulation *mesh, int cell, ShTransfinite *map)
{
  ShPoint corners[3];
  double curvatures[3];

  for (int i = 0; i < 3; i++)
    {
      corners[i] = sh_cell_point (mesh, cell, i);
      curvatures[i] = side_curvature (mesh, (ShSide){ cell, i });
    }
  sh_transfinite_init (map, corners, curvatures);
}

ShEdge
sh_triangulation_side_edge (const ShTriangulation *mesh, ShSide side)
{
  const ShPoint a = sh_cell_point (mesh, side.cell, sh_after (side.side));
  const ShPoint b = sh_cell_point (mesh, side.cell, sh_before (side.side));
  const double sine = side_curvature (mesh, side) * sh_distance (a, b) / 2;

  return (ShEdge){ a, b, sine / (1 + sqrt (1 - sine * sine)) };
}

double
sh_triangulation_longest_side (const ShTriangulation *mesh, int cell)
{
  double longest = 0;

  for (int i = 0; i < 3; i++)
    {
      const ShPoint side = sh_sub (sh_cell_point (mesh, cell, i), sh_cell_point (mesh, cell, sh_after (i)));

      longest = MAX (longest, sh_dot (side, side));
    }
  return sqrt (longest);
}

double
sh_triangulation_height (const ShTriangulation *mesh, int cell)
{
  return sh_orient (sh_cell_point (mesh, cell, 0), sh_cell_point (mesh, cell, 1),
                    sh_cell_point (mesh, cell, 2))
         / sh_triangulation_longest_side (mesh, cell);
}
