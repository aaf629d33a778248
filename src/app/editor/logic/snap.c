#include "app/editor/logic/snap.h"

#include "app/editor/logic/grid.h"

#include <glib/gi18n.h>

/* How far things pull, in pixels. */
#define POINT_REACH 10.0
#define EDGE_REACH 6.0
#define GUIDE_REACH 4.0
/* A part with more points than this would line up with the pointer everywhere. */
#define MOST_GUIDES 80
#define MOST_NEAR_EDGES 32

/* What lies about the pointer. */
typedef struct
{
  const ShSnapRequest *request;
  ShPoint pointer;
  ShSnap key;
  double key_score;
  ShEdge edges[MOST_NEAR_EDGES];
  int n_edges;
  ShPoint above, beside; /* the points most nearly in the pointer's column and row */
} Search;

gboolean
sh_parts_include (const int *parts, int n_parts, int part)
{
  for (int i = 0; i < n_parts; i++)
    if (parts[i] == part)
      return TRUE;
  return FALSE;
}

const char *
sh_snap_kind_title (ShSnapKind kind)
{
  static const char *const titles[] = {
    [SH_SNAP_EDGE] = NC_ ("snap", "Edge"),         [SH_SNAP_QUADRANT] = NC_ ("snap", "Quadrant"),
    [SH_SNAP_MIDPOINT] = NC_ ("snap", "Midpoint"), [SH_SNAP_CENTRE] = NC_ ("snap", "Centre"),
    [SH_SNAP_ORIGIN] = NC_ ("snap", "Origin"),     [SH_SNAP_INTERSECTION] = NC_ ("snap", "Intersection"),
    [SH_SNAP_VERTEX] = NC_ ("snap", "Vertex"),
  };

  return titles[kind] != NULL ? g_dpgettext2 (NULL, "snap", titles[kind]) : NULL;
}

static void
offer_key (Search *search, ShPoint p, ShSnapKind kind)
{
  const double pixels = sh_distance (p, search->pointer) / search->request->pixel;
  /* Of two points in one place the stronger kind names it. */
  const double score = pixels - 0.2 * kind;

  if (pixels < POINT_REACH && score < search->key_score)
    {
      search->key = (ShSnap){ p, kind };
      search->key_score = score;
    }
}

/* Of several points in one line, the nearest is the one to show. */
static double
misalignment (double across, double along)
{
  return fabs (across) + 1e-6 * fabs (along);
}

static void
offer_guide (Search *search, ShPoint p)
{
  const ShPoint offset = sh_sub (p, search->pointer);
  const ShPoint above = sh_sub (search->above, search->pointer);
  const ShPoint beside = sh_sub (search->beside, search->pointer);

  if (misalignment (offset.y, offset.z) < misalignment (above.y, above.z))
    search->above = p;
  if (misalignment (offset.z, offset.y) < misalignment (beside.z, beside.y))
    search->beside = p;
}

static void
search_part (Search *search, const ShPartSketch *part)
{
  for (guint i = 0; i < part->keys->len; i++)
    {
      const ShKeyPoint *key = &g_array_index (part->keys, ShKeyPoint, i);

      offer_key (search, key->p, key->kind);
      if (part->keys->len <= MOST_GUIDES)
        offer_guide (search, key->p);
    }
  for (guint i = 0; i < part->edges->len && search->n_edges < MOST_NEAR_EDGES; i++)
    {
      const ShEdge *edge = &g_array_index (part->edges, ShEdge, i);

      if (sh_edge_distance (edge, search->pointer) < EDGE_REACH * search->request->pixel)
        search->edges[search->n_edges++] = *edge;
    }
}

static gboolean
is_an_end (const ShEdge *edge, ShPoint p, double tolerance)
{
  return sh_distance (edge->a, p) < tolerance || sh_distance (edge->b, p) < tolerance;
}

static void
search_intersections (Search *search)
{
  const double pixel = search->request->pixel;

  for (int i = 0; i < search->n_edges; i++)
    for (int j = 0; j < i; j++)
      {
        const ShEdge *first = &search->edges[i], *second = &search->edges[j];
        ShPoint points[2];
        const int n = sh_edge_intersect (first, second, 1e-9 * pixel, points);

        for (int k = 0; k < n; k++)
          if (!is_an_end (first, points[k], 0.1 * pixel) || !is_an_end (second, points[k], 0.1 * pixel))
            offer_key (search, points[k], SH_SNAP_INTERSECTION);
      }
}

static void
search_all (Search *search)
{
  const ShSnapRequest *request = search->request;

  if (request->sketch == NULL)
    return;
  offer_key (search, sh_point (0, 0), SH_SNAP_ORIGIN);
  for (int i = 0; i < sh_sketch_n_parts (request->sketch); i++)
    if (!sh_parts_include (request->moving, request->n_moving, i))
      search_part (search, sh_sketch_part (request->sketch, i));
  for (guint i = 0; request->guides != NULL && i < request->guides->len; i++)
    {
      offer_key (search, g_array_index (request->guides, ShPoint, i), SH_SNAP_VERTEX);
      offer_guide (search, g_array_index (request->guides, ShPoint, i));
    }
  search_intersections (search);
}

/* Where the line through P along DIRECTION meets EDGE near P. */
static gboolean
meet_edge (const ShEdge *edge, ShPoint p, ShPoint direction, double pixel, ShPoint *meeting)
{
  const double reach = 3 * POINT_REACH * pixel;
  const ShEdge line = { sh_step (p, direction, -reach), sh_step (p, direction, reach), 0 };
  ShPoint points[2];
  const int n = sh_edge_intersect (&line, edge, 1e-9 * pixel, points);

  if (n > 0)
    *meeting = points[n == 2 && sh_distance (points[1], p) < sh_distance (points[0], p)];
  return n > 0;
}

static const ShEdge *
nearest_edge (const Search *search)
{
  const ShEdge *nearest = NULL;

  for (int i = 0; i < search->n_edges; i++)
    if (nearest == NULL
        || sh_edge_distance (&search->edges[i], search->pointer)
               < sh_edge_distance (nearest, search->pointer))
      nearest = &search->edges[i];
  return nearest;
}

static gboolean
is_in_line (const Search *search, double guide, double pointer)
{
  return fabs (guide - pointer) < GUIDE_REACH * search->request->pixel;
}

/* Settles one coordinate of SNAP: in line with GUIDE if that is near, else on the grid. */
static double
settle (const Search *search, ShSnap *snap, ShPoint guide, gboolean is_y)
{
  const double wanted = is_y ? search->pointer.y : search->pointer.z;
  const double offered = is_y ? guide.y : guide.z;

  if (!is_in_line (search, offered, wanted))
    return sh_round_to (wanted, search->request->grid);
  snap->guides[snap->n_guides++] = guide;
  snap->kind = MAX (snap->kind, SH_SNAP_ALIGNED);
  return offered;
}

static ShSnap
snap_to_edge (const Search *search, const ShEdge *edge)
{
  const double t = sh_edge_nearest (edge, search->pointer);
  const ShPoint tangent = sh_edge_tangent (edge, t);
  const gboolean is_level = fabs (tangent.y) > fabs (tangent.z);
  ShSnap snap = { sh_edge_point (edge, t), SH_SNAP_EDGE };
  ShPoint through = snap.p;

  if (is_level)
    through.y = settle (search, &snap, search->above, TRUE);
  else
    through.z = settle (search, &snap, search->beside, FALSE);
  if (!meet_edge (edge, through, is_level ? sh_point (0, 1) : sh_point (1, 0), search->request->pixel,
                  &snap.p))
    snap.n_guides = 0;
  return snap;
}

static ShSnap
snap_on_ray (const Search *search, ShPoint direction)
{
  const ShSnapRequest *request = search->request;
  const ShEdge *edge = nearest_edge (search);
  const gboolean is_level = fabs (direction.y) > fabs (direction.z);
  const ShPoint guide = is_level ? search->above : search->beside;
  const ShPoint offset = sh_sub (guide, request->anchor);
  ShSnap snap = { .kind = SH_SNAP_ALIGNED, .n_guides = 1, .guides = { request->anchor } };
  double length = sh_round_to (sh_distance (search->pointer, request->anchor), request->grid);

  if (search->key.kind != SH_SNAP_NONE
      && fabs (sh_cross (direction, sh_sub (search->key.p, request->anchor))) < 1e-6 * request->pixel)
    return search->key;
  if (edge != NULL && fabs (sh_cross (direction, sh_edge_tangent (edge, 0.5))) > 0.1
      && meet_edge (edge, search->pointer, direction, request->pixel, &snap.p))
    {
      snap.kind = SH_SNAP_EDGE;
      return snap;
    }
  if (is_level ? is_in_line (search, guide.y, search->pointer.y)
               : is_in_line (search, guide.z, search->pointer.z))
    {
      length = is_level ? offset.y / direction.y : offset.z / direction.z;
      snap.guides[snap.n_guides++] = guide;
    }
  snap.p = sh_step (request->anchor, direction, length);
  return snap;
}

ShSnap
sh_snap_point (const ShSnapRequest *request, ShPoint pointer)
{
  const ShPoint nowhere = { INFINITY, INFINITY };
  const ShPoint offset = sh_sub (pointer, request->anchor);
  const ShPoint direction = sh_locked_direction (offset);
  Search search = { request, pointer, .key_score = INFINITY, .above = nowhere, .beside = nowhere };
  ShSnap snap = { .kind = request->grid > 0 ? SH_SNAP_GRID : SH_SNAP_NONE };

  if (request->lock_angle)
    search.pointer = sh_step (request->anchor, direction, sh_dot (offset, direction));
  search_all (&search);

  if (request->lock_angle)
    snap = snap_on_ray (&search, direction);
  else if (search.key.kind != SH_SNAP_NONE)
    snap = search.key;
  else if (search.n_edges > 0)
    snap = snap_to_edge (&search, nearest_edge (&search));
  else
    {
      snap.p.y = settle (&search, &snap, search.above, TRUE);
      snap.p.z = settle (&search, &snap, search.beside, FALSE);
    }
  snap.p = sh_tidy_point (snap.p);
  return snap;
}
