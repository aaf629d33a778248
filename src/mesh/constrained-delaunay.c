/* The constrained Delaunay triangulation: the vertices are inserted into a super-triangle, the segments are
 * recovered by Sloan's flips, and the empty space is carved away (docs/theory/elastic.md). */
#include "geometry/error.h"
#include "mesh/predicates.h"
#include "mesh/pslg.h"
#include "mesh/triangulation.h"

#include <glib/gi18n.h>

#define SUPER_VERTICES 3

static void
add_super_triangle (ShTriangulation *mesh)
{
  const double reach = 8 * sh_box_diagonal (mesh->section->bounds);
  const ShPoint corners[] = { { -reach, -reach }, { reach, -reach }, { 0, reach } };
  const int cell = sh_triangulation_add_cell (mesh);

  for (int i = 0; i < SUPER_VERTICES; i++)
    mesh->cells[cell].vertices[i] = sh_triangulation_add_vertex (mesh, corners[i], FALSE);
}

/* The cell that holds P. Trying the sides in varying order keeps the walk from circling. */
static int
stochastic_walk (const ShTriangulation *mesh, int cell, ShPoint p)
{
  guint32 dice = 1;

  for (int tried = 0, side = 0; tried < 3; side = sh_after (side))
    if (sh_orient2d (sh_cell_point (mesh, cell, sh_after (side)),
                     sh_cell_point (mesh, cell, sh_before (side)), p)
        < 0)
      {
        cell = mesh->cells[cell].neighbours[side];
        dice = dice * 1664525U + 1013904223U;
        side = (int) (dice >> 16) % 3;
        tried = 0;
      }
    else
      tried++;
  return cell;
}

/* Inserts the points coarse to fine along the chords, which keeps both the walks and the flips few. */
static gboolean
insert_points (ShTriangulation *mesh, const ShPslg *pslg, int *vertices)
{
  const int n = pslg->chords->len;
  const ShChord *list = &g_array_index (pslg->chords, ShChord, 0);

  /* A last round takes the ends of open chains. */
  for (int stride = 1 << g_bit_storage (n); stride >= 0; stride = stride > 0 ? stride / 2 : -1)
    for (int i = 0, last = 0; i < n; i += MAX (stride, 1))
      {
        const int point = stride > 0 ? list[i].from : list[i].to;
        const ShPoint p = g_array_index (pslg->points, ShPoint, point);

        if (vertices[point] == 0)
          {
            const int cell = stochastic_walk (mesh, mesh->vertices[last].cell, p);

            vertices[point] = sh_triangulation_add_vertex (mesh, p, TRUE);
            if (!sh_triangulation_insert (mesh, cell))
              return FALSE;
          }
        last = vertices[point];
      }
  return TRUE;
}

static int
next_round_vertex (const ShTriangulation *mesh, int cell, int vertex)
{
  return mesh->cells[cell].neighbours[sh_after (sh_cell_corner_of (&mesh->cells[cell], vertex))];
}

/* The side that runs from A, no super-vertex, to B; its cell is SH_NONE if there is none. It is
 * sought round both, as either may have a great many cells. */
static ShSide
find_side (const ShTriangulation *mesh, int a, int b)
{
  int cells[] = { mesh->vertices[a].cell, mesh->vertices[b].cell };

  for (int i = 0;; i = b < SUPER_VERTICES ? 0 : !i)
    {
      const int *vertices = mesh->cells[cells[i]].vertices;
      const int centre = i == 0 ? a : b, corner = sh_cell_corner_of (&mesh->cells[cells[i]], a);

      if (vertices[corner] == a && vertices[sh_after (corner)] == b)
        return (ShSide){ cells[i], sh_before (corner) };
      cells[i] = next_round_vertex (mesh, cells[i], centre);
      if (cells[i] == mesh->vertices[centre].cell)
        break;
    }
  return (ShSide){ SH_NONE, 0 };
}

static int
turn (const ShTriangulation *mesh, int a, int b, int c)
{
  return sh_orient2d (mesh->vertices[a].p, mesh->vertices[b].p, mesh->vertices[c].p);
}

/* The first side that the line from A to B crosses. */
static ShSide
find_exit (const ShTriangulation *mesh, int a, int b)
{
  int cell = mesh->vertices[a].cell;

  do
    {
      const int *vertices = mesh->cells[cell].vertices;
      const int corner = sh_cell_corner_of (&mesh->cells[cell], a);

      if (turn (mesh, a, b, vertices[sh_after (corner)]) < 0
          && turn (mesh, a, b, vertices[sh_before (corner)]) > 0)
        return (ShSide){ cell, corner };
      cell = next_round_vertex (mesh, cell, a);
    }
  while (cell != mesh->vertices[a].cell);
  return (ShSide){ SH_NONE, 0 };
}

static void
push_pair (ShIntList *pairs, int a, int b)
{
  sh_int_list_push (pairs, MAX (a, b));
  sh_int_list_push (pairs, MIN (a, b));
}

/* Lists the ends of the sides that cross the line from A to B; FALSE if it meets a vertex or a segment. */
static gboolean
list_crossings (const ShTriangulation *mesh, int a, int b, ShIntList *pairs)
{
  for (ShSide side = find_exit (mesh, a, b); side.cell != SH_NONE;)
    {
      const ShCell *cell = &mesh->cells[side.cell];
      const ShSide twin = sh_side_twin (mesh, side);
      const int beyond = mesh->cells[twin.cell].vertices[twin.side];

      if (cell->segments[side.side] != SH_NONE)
        return FALSE;
      push_pair (pairs, cell->vertices[sh_after (side.side)], cell->vertices[sh_before (side.side)]);
      if (beyond == b)
        return TRUE;

      const int sign = turn (mesh, a, b, beyond);

      side = (ShSide){ sign == 0 ? SH_NONE : twin.cell,
                       sign > 0 ? sh_after (twin.side) : sh_before (twin.side) };
    }
  return FALSE;
}

/* Flips the crossing sides away. One of them always lies in a convex pair of cells (Sloan). */
static void
remove_crossings (ShTriangulation *mesh, int a, int b, ShIntList *pairs)
{
  while (pairs->n > 0)
    {
      const int n = pairs->n;

      pairs->n = 0;
      for (int i = 0; i < n; i += 2)
        {
          const int u = pairs->items[i], v = pairs->items[i + 1];
          const ShSide side = find_side (mesh, u, v), twin = sh_side_twin (mesh, side);
          const int near = mesh->cells[side.cell].vertices[side.side];
          const int far = mesh->cells[twin.cell].vertices[twin.side];

          if (turn (mesh, near, far, u) * turn (mesh, near, far, v) >= 0)
            {
              push_pair (pairs, u, v);
              continue;
            }
          sh_triangulation_flip (mesh, side);
          if (turn (mesh, a, b, near) * turn (mesh, a, b, far) < 0)
            push_pair (pairs, near, far);
        }
    }
}

static gboolean
insert_segment (ShTriangulation *mesh, int a, int b, int segment)
{
  ShSide side = find_side (mesh, a, b);

  if (side.cell == SH_NONE)
    {
      if (!list_crossings (mesh, a, b, &mesh->unchecked))
        return FALSE;
      remove_crossings (mesh, a, b, &mesh->unchecked);
      side = find_side (mesh, a, b);
      g_assert (side.cell != SH_NONE);
    }
  if (mesh->cells[side.cell].segments[side.side] != SH_NONE)
    return FALSE;

  const ShSide twin = sh_side_twin (mesh, side);

  mesh->cells[side.cell].segments[side.side] = segment;
  mesh->cells[twin.cell].segments[twin.side] = segment ^ 1;
  return TRUE;
}

static void
forget_changes (ShTriangulation *mesh)
{
  while (mesh->changed.n > 0)
    mesh->cells[mesh->changed.items[--mesh->changed.n]].changed = FALSE;
}

static void
lawson_flips (ShTriangulation *mesh)
{
  while (mesh->changed.n > 0)
    {
      const int cell = mesh->changed.items[--mesh->changed.n];

      mesh->cells[cell].changed = FALSE;
      for (int side = 0; side < 3; side++)
        if (sh_triangulation_wants_flip (mesh, (ShSide){ cell, side }))
          sh_triangulation_flip (mesh, (ShSide){ cell, side });
    }
}

static void
flood (ShTriangulation *mesh, int start, int material, int piece)
{
  ShIntList *stack = &mesh->unchecked;

  for (sh_int_list_push (stack, start); stack->n > 0;)
    {
      ShCell *cell = &mesh->cells[stack->items[--stack->n]];

      if (cell->material != SH_VOID)
        continue;
      cell->material = material;
      cell->piece = piece;
      for (int side = 0; side < 3; side++)
        if (cell->segments[side] == SH_NONE && cell->neighbours[side] != SH_NONE)
          sh_int_list_push (stack, cell->neighbours[side]);
    }
}

/* FALSE if the segments disagree about a cell's material. */
static gboolean
assign_materials (ShTriangulation *mesh)
{
  const ShSection *section = mesh->section;
  gboolean agreed = TRUE;

  for (int pass = 0; pass < 2; pass++)
    for (int cell = 0; cell < mesh->n_cells; cell++)
      for (int side = 0; side < 3; side++)
        {
          const int segment = mesh->cells[cell].segments[side];

          if (segment == SH_NONE)
            continue;

          const int material = sh_segment_material (section, segment);

          if (pass == 1)
            agreed &= material == mesh->cells[cell].material;
          else if (material != SH_VOID)
            flood (mesh, cell, material, section->edges[segment / 2].piece);
        }
  return agreed;
}

static void
drop_empty_cells (ShTriangulation *mesh)
{
  g_autofree int *places = g_new (int, mesh->n_cells);
  const int n = mesh->n_cells;

  mesh->n_cells = 0;
  for (int cell = 0; cell < n; cell++)
    places[cell] = mesh->cells[cell].material == SH_VOID ? SH_NONE : mesh->n_cells++;
  for (int cell = 0; cell < n; cell++)
    if (places[cell] != SH_NONE)
      {
        mesh->cells[places[cell]] = mesh->cells[cell];
        for (int side = 0; side < 3; side++)
          mesh->cells[places[cell]].neighbours[side] = places[mesh->cells[cell].neighbours[side]];
      }
}

/* Puts NEW for OLD in the cells reached from START by turning round OLD, either way. */
static void
rename_fan (ShTriangulation *mesh, int start, int old, int new)
{
  ShIntList *stack = &mesh->unchecked;

  for (sh_int_list_push (stack, start); stack->n > 0;)
    {
      ShCell *cell = &mesh->cells[stack->items[--stack->n]];
      const int corner = sh_cell_corner_of (cell, old);

      if (cell->vertices[corner] != old)
        continue;
      cell->vertices[corner] = new;
      for (int side = 0; side < 3; side++)
        if (side != corner && cell->neighbours[side] != SH_NONE)
          sh_int_list_push (stack, cell->neighbours[side]);
    }
}

/* Gives each fan of cells a vertex of its own, which parts the material at points of contact. */
static void
separate_fans (ShTriangulation *mesh)
{
  const int n_old = mesh->n_vertices;

  for (int cell = 0; cell < mesh->n_cells; cell++)
    for (int corner = 0; corner < 3; corner++)
      {
        const int old = mesh->cells[cell].vertices[corner];

        if (old < n_old)
          rename_fan (mesh, cell, old, sh_triangulation_add_vertex (mesh, mesh->vertices[old].p, TRUE));
      }
  mesh->n_vertices -= n_old;
  memmove (mesh->vertices, mesh->vertices + n_old, mesh->n_vertices * sizeof (ShMeshVertex));
  for (int cell = 0; cell < mesh->n_cells; cell++)
    for (int corner = 0; corner < 3; corner++)
      mesh->cells[cell].vertices[corner] -= n_old;
}

static void
find_segment_vertices (ShTriangulation *mesh)
{
  for (int cell = 0; cell < mesh->n_cells; cell++)
    for (int side = 0; side < 3; side++)
      {
        const int segment = mesh->cells[cell].segments[side];
        const int vertex = mesh->cells[cell].vertices[sh_after (side)];

        g_assert (segment != SH_NONE || mesh->cells[cell].neighbours[side] != SH_NONE);
        if (segment == SH_NONE)
          continue;

        const ShSectionEdge *edge = &mesh->section->edges[segment / 2];
        const ShPoint start =
            sh_sub (mesh->section->points[segment % 2 ? edge->to : edge->from], mesh->origin);

        if (mesh->vertices[vertex].p.y == start.y && mesh->vertices[vertex].p.z == start.z)
          mesh->segment_vertices[segment] = vertex;
      }
}

static gboolean
triangulate (ShTriangulation *mesh, GCancellable *cancellable)
{
  g_auto (ShPslg) pslg;

  sh_pslg_init (&pslg, mesh->section, mesh->origin);

  g_autofree int *vertices = g_new0 (int, pslg.points->len);

  add_super_triangle (mesh);
  if (!insert_points (mesh, &pslg, vertices))
    return FALSE;
  forget_changes (mesh);
  for (guint i = 0; i < pslg.chords->len; i++)
    {
      const ShChord *chord = &g_array_index (pslg.chords, ShChord, i);

      if (g_cancellable_is_cancelled (cancellable)
          || !insert_segment (mesh, vertices[chord->from], vertices[chord->to], 2 * chord->edge))
        return FALSE;
    }
  lawson_flips (mesh);
  return assign_materials (mesh);
}

ShTriangulation *
sh_triangulation_new (const ShSection *section, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShTriangulation) mesh = g_new0 (ShTriangulation, 1);

  mesh->section = sh_section_ref ((ShSection *) section);
  mesh->origin = sh_box_centre (section->bounds);
  mesh->rim = g_array_new (FALSE, FALSE, sizeof (ShCell));
  mesh->curvatures = g_new (double, 2 * section->n_edges);
  mesh->segment_vertices = g_new0 (int, 2 * section->n_edges);
  for (int i = 0; i < section->n_edges; i++)
    {
      mesh->curvatures[2 * i] = sh_edge_curvature (&section->edges[i].edge);
      mesh->curvatures[2 * i + 1] = -mesh->curvatures[2 * i];
    }
  if (!triangulate (mesh, cancellable))
    {
      if (!g_cancellable_set_error_if_cancelled (cancellable, error))
        g_set_error_literal (error, SH_ERROR, SH_ERROR_SOLVER,
                             _ ("The section cannot be meshed: two of its edges all but coincide."));
      return NULL;
    }
  drop_empty_cells (mesh);
  separate_fans (mesh);
  find_segment_vertices (mesh);
  return g_steal_pointer (&mesh);
}
