/* Ruppert's Delaunay refinement with Üngör's off-centres (docs/theory/elastic.md), and one departure from it.
 * A cell that spans a wall, from a segment to a vertex on the far side, may be as long as it likes: the
 * fields in a thin wall are close to polynomials along it. Only its large angles do harm, and those are
 * removed by facing each vertex with another across the wall. The same rule ends refinement in sharp wedges
 * and cusps. */
#include "mesh/ruppert.h"

#include "mesh/predicates.h"

/* Cosines of the largest angle that a vertex may see a segment under, that a new vertex may, and that a
 * cell spanning a wall may have. */
#define COS_FACING (-0.5)
#define COS_ENCROACHING (-0.2)
#define COS_WALL (-0.77)
/* A vertex disturbs a wall when its edges turn by more than this, in radians, within a thickness. */
#define DISTURBANCE 0.02
/* The range of a curved cell's Jacobian, over that of the straight cell. */
#define LEAST_JACOBIAN 0.45
#define MOST_JACOBIAN 2.0
/* Nothing shorter than this share of the section is split. */
#define SHORTEST 1e-11
#define MAX_BLOCKERS 32

typedef struct
{
  ShTriangulation *mesh;
  ShIntList waiting; /* cells with sound segments, whose shape is yet to be judged */
  ShIntList search;
  double shortest, min_sine, off_centre;
} Refiner;

typedef struct
{
  ShPoint corners[3];
  double lengths[3];
  int shortest, longest;
} Shape;

static Shape
shape_of (const ShTriangulation *mesh, int cell)
{
  Shape shape = { 0 };

  for (int i = 0; i < 3; i++)
    shape.corners[i] = sh_cell_point (mesh, cell, i);
  for (int i = 0; i < 3; i++)
    {
      shape.lengths[i] = sh_distance (shape.corners[sh_after (i)], shape.corners[sh_before (i)]);
      if (shape.lengths[i] < shape.lengths[shape.shortest])
        shape.shortest = i;
      if (shape.lengths[i] > shape.lengths[shape.longest])
        shape.longest = i;
    }
  return shape;
}

/* Whether P sees the line from A to B under an angle with a cosine below the negative COSINE. */
static gboolean
sees_wider (ShPoint p, ShPoint a, ShPoint b, double cosine)
{
  const ShPoint u = sh_sub (a, p), v = sh_sub (b, p);
  const double dot = sh_dot (u, v);

  return dot < 0 && dot * dot > cosine * cosine * sh_dot (u, u) * sh_dot (v, v);
}

static gboolean
angle_exceeds (const Shape *shape, int corner, double cosine)
{
  return sees_wider (shape->corners[corner], shape->corners[sh_after (corner)],
                     shape->corners[sh_before (corner)], cosine);
}

/* Splits a segment at the share T. An arc's point may lie behind the chord of a nearby arc: that one is
 * then split in its place, and the cell is judged again. */
static gboolean
split_segment (Refiner *refiner, ShSide side, double t)
{
  const int cell = side.cell;

  for (int i = 0; i < MAX_BLOCKERS && side.cell != SH_NONE; i++)
    {
      const ShEdge edge = sh_triangulation_side_edge (refiner->mesh, side);

      if (MIN (t, 1 - t) * sh_distance (edge.a, edge.b) < refiner->shortest || (i > 0 && edge.bulge == 0))
        return FALSE;

      const ShPoint p = sh_edge_point (&edge, t);

      if (sh_triangulation_split (refiner->mesh, side, p, &side))
        {
          sh_triangulation_mark_changed (refiner->mesh, cell);
          return TRUE;
        }
      if (side.cell != SH_NONE)
        {
          const ShEdge blocker = sh_triangulation_side_edge (refiner->mesh, side);

          t = CLAMP (sh_edge_nearest (&blocker, p), 0.25, 0.75);
        }
    }
  return FALSE;
}

static gboolean
face_far_vertex (Refiner *refiner, int cell)
{
  const Shape shape = shape_of (refiner->mesh, cell);
  const ShSide side = { cell, shape.longest };

  if (refiner->mesh->cells[cell].segments[side.side] == SH_NONE
      || !angle_exceeds (&shape, side.side, COS_FACING))
    return FALSE;

  const ShEdge edge = sh_triangulation_side_edge (refiner->mesh, side);

  return split_segment (refiner, side, sh_edge_nearest (&edge, shape.corners[side.side]));
}

static gboolean
maps_soundly (const ShCell *cell, const ShTransfinite *map)
{
  const double straight = sh_orient (map->corners[0], map->corners[1], map->corners[2]);

  for (int side = 0; side < 3; side++)
    for (int half = 0; half < 2; half++)
      {
        /* Between two segments the angle is the section's own, and in a cusp it is nil. */
        if (half == 0 && cell->segments[side] != SH_NONE && cell->segments[sh_before (side)] != SH_NONE)
          continue;

        const ShMapped mapped = sh_transfinite_map (map, sh_barycentric_on_side (side, 0.5 * half));
        const double ratio = sh_cross (mapped.d1, mapped.d2) / straight;

        if (ratio < LEAST_JACOBIAN || ratio > MOST_JACOBIAN)
          return FALSE;
      }
  return TRUE;
}

static gboolean
flatten_arcs (Refiner *refiner, int cell)
{
  ShTransfinite map;
  double deepest = 0;
  int side = 0;

  sh_triangulation_map (refiner->mesh, cell, &map);
  if (map.n_arcs == 0 || maps_soundly (&refiner->mesh->cells[cell], &map))
    return FALSE;
  for (const ShTransfiniteArc *arc = map.arcs; arc < map.arcs + map.n_arcs; arc++)
    {
      const double depth = fabs (arc->across[0]) * sh_norm (arc->half_chord);

      if (depth > deepest)
        {
          deepest = depth;
          side = arc->side;
        }
    }
  return split_segment (refiner, (ShSide){ cell, side }, 0.5);
}

static gboolean
holds (const ShTriangulation *mesh, int cell, ShPoint p)
{
  for (int i = 0; i < 3; i++)
    if (sh_orient2d (sh_cell_point (mesh, cell, i), sh_cell_point (mesh, cell, sh_after (i)), p) < 0)
      return FALSE;
  return TRUE;
}

/* Searches the cells that a vertex at P would replace. Returns a segment that P is behind or too near;
 * or else the cell that holds P, if any, with the side SH_NONE. */
static ShSide
find_encroached (Refiner *refiner, int start, ShPoint p)
{
  ShTriangulation *mesh = refiner->mesh;
  int holder = SH_NONE;

  refiner->search.n = 0;
  sh_int_list_push (&refiner->search, start);
  mesh->cells[start].stamp = ++mesh->stamp;
  for (int i = 0; i < refiner->search.n; i++)
    {
      const int cell = refiner->search.items[i];

      if (holder == SH_NONE && holds (mesh, cell, p))
        holder = cell;
      for (int side = 0; side < 3; side++)
        {
          const ShPoint a = sh_cell_point (mesh, cell, sh_after (side));
          const ShPoint b = sh_cell_point (mesh, cell, sh_before (side));
          const int next = mesh->cells[cell].neighbours[side];

          if (mesh->cells[cell].segments[side] != SH_NONE)
            {
              if (sees_wider (p, a, b, COS_ENCROACHING) || sh_orient2d (a, b, p) <= 0)
                return (ShSide){ cell, side };
            }
          else if (mesh->cells[next].stamp != mesh->stamp
                   && sh_incircle (sh_cell_point (mesh, next, 0), sh_cell_point (mesh, next, 1),
                                   sh_cell_point (mesh, next, 2), p))
            {
              mesh->cells[next].stamp = mesh->stamp;
              sh_int_list_push (&refiner->search, next);
            }
        }
    }
  return (ShSide){ holder, SH_NONE };
}

/* The circumcentre, or the nearer point that makes a just acceptable cell on the shortest side. Very
 * thin cells take the centre: that divides a fan of them in two, where the other would nibble at it. */
static ShPoint
steiner_point (const Refiner *refiner, const Shape *shape)
{
  const ShPoint apex = shape->corners[shape->shortest];
  const ShPoint a = shape->corners[sh_after (shape->shortest)];
  const ShPoint b = shape->corners[sh_before (shape->shortest)];
  const double rise = sh_dot (sh_sub (a, apex), sh_sub (b, apex)) / (2 * sh_orient (a, b, apex));
  const gboolean centred = !(rise > refiner->off_centre) || rise > 30 * refiner->off_centre;

  return sh_step (sh_lerp (a, b, 0.5), sh_left (sh_sub (b, a)), centred ? rise : refiner->off_centre);
}

static void
split_cell (Refiner *refiner, int cell, const Shape *shape)
{
  const ShPoint p = steiner_point (refiner, shape);

  if (!isfinite (p.y + p.z))
    return;

  const ShSide found = find_encroached (refiner, cell, p);

  if (found.side != SH_NONE)
    {
      if (split_segment (refiner, found, 0.5))
        sh_triangulation_mark_changed (refiner->mesh, cell);
    }
  else if (found.cell != SH_NONE)
    {
      sh_triangulation_add_vertex (refiner->mesh, p, FALSE);
      if (sh_triangulation_insert (refiner->mesh, found.cell))
        sh_triangulation_mark_changed (refiner->mesh, cell);
    }
}

/* The segment along which a thin cell spans a wall, or SH_NONE. Its shortest side is the rung. */
static int
wall_side (const ShTriangulation *mesh, const ShCell *cell, const Shape *shape)
{
  const int rung = shape->shortest, after = sh_after (rung), before = sh_before (rung);

  if (cell->segments[rung] != SH_NONE || !mesh->vertices[cell->vertices[after]].on_edge
      || !mesh->vertices[cell->vertices[before]].on_edge || angle_exceeds (shape, shape->longest, COS_WALL))
    return SH_NONE;
  if (cell->segments[shape->longest] != SH_NONE)
    return shape->longest;
  return cell->segments[after] != SH_NONE ? after : cell->segments[before] != SH_NONE ? before : SH_NONE;
}

static gboolean
rung_is_disturbed (const ShTriangulation *mesh, const ShCell *cell, const Shape *shape)
{
  for (int i = 0; i < 3; i++)
    {
      const ShMeshVertex *vertex = &mesh->vertices[cell->vertices[i]];

      if (i != shape->shortest
          && vertex->kink + vertex->curvature_jump * shape->lengths[shape->shortest] > DISTURBANCE)
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_too_large (const ShTriangulation *mesh, const ShCell *cell, const Shape *shape)
{
  double size = cell->size;

  for (int i = 0; i < 3; i++)
    size = MIN (size, mesh->vertices[cell->vertices[i]].size);
  return shape->lengths[shape->longest] > size;
}

static gboolean
is_thin (const Refiner *refiner, const Shape *shape)
{
  const double product =
      shape->lengths[sh_after (shape->shortest)] * shape->lengths[sh_before (shape->shortest)];

  return sh_orient (shape->corners[0], shape->corners[1], shape->corners[2]) < refiner->min_sine * product;
}

static void
improve_shape (Refiner *refiner, int index)
{
  const ShTriangulation *mesh = refiner->mesh;
  const ShCell *cell = &mesh->cells[index];
  const Shape shape = shape_of (mesh, index);
  const gboolean thin = is_thin (refiner, &shape);
  const int wall = thin ? wall_side (mesh, cell, &shape) : SH_NONE;

  if (wall == SH_NONE)
    {
      if ((thin || is_too_large (mesh, cell, &shape)) && shape.lengths[shape.shortest] > refiner->shortest)
        split_cell (refiner, index, &shape);
    }
  else if (rung_is_disturbed (mesh, cell, &shape))
    {
      /* A disturbance dies away within a few thicknesses, so the cells may grow quickly. */
      const double near = shape.lengths[wall] > 6 * shape.lengths[shape.shortest] ? 0.25 : 0.4;

      split_segment (refiner, (ShSide){ index, wall }, wall == sh_after (shape.shortest) ? near : 1 - near);
    }
  else if (is_too_large (mesh, cell, &shape))
    split_segment (refiner, (ShSide){ index, wall }, 0.5);
}

static void
settle_segments (Refiner *refiner, int max_cells)
{
  ShTriangulation *mesh = refiner->mesh;

  while (mesh->changed.n > 0)
    {
      const int index = mesh->changed.items[--mesh->changed.n];
      const int *segments = mesh->cells[index].segments;
      const gboolean has_segment = segments[0] != SH_NONE || segments[1] != SH_NONE || segments[2] != SH_NONE;

      mesh->cells[index].changed = FALSE;
      if (has_segment && mesh->n_cells < max_cells && face_far_vertex (refiner, index))
        continue;
      if (!mesh->cells[index].waiting)
        sh_int_list_push (&refiner->waiting, index);
      mesh->cells[index].waiting = TRUE;
    }
}

gboolean
sh_ruppert_refine (ShTriangulation *mesh, double min_angle, int max_cells, GCancellable *cancellable,
                   GError **error)
{
  Refiner refiner = { .mesh = mesh,
                      .shortest = SHORTEST * sh_box_diagonal (mesh->section->bounds),
                      .min_sine = sin (min_angle),
                      .off_centre = 0.47 / tan (min_angle / 2) };

  for (int cell = 0; cell < mesh->n_cells; cell++)
    sh_triangulation_mark_changed (mesh, cell);
  settle_segments (&refiner, 2 * max_cells);
  for (int i = 0; i < refiner.waiting.n; i++)
    {
      const int cell = refiner.waiting.items[i];

      mesh->cells[cell].waiting = FALSE;
      if (g_cancellable_is_cancelled (cancellable))
        continue;
      if (mesh->n_cells < max_cells)
        improve_shape (&refiner, cell);
      /* Arcs come last: halving those of a flat cell between two chords only makes a smaller such cell. */
      if (!mesh->cells[cell].changed && mesh->n_cells < 2 * max_cells)
        flatten_arcs (&refiner, cell);
      settle_segments (&refiner, 2 * max_cells);
    }
  g_free (refiner.waiting.items);
  g_free (refiner.search.items);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
