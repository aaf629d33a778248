/* A bounding volume hierarchy of Voronoi sites (docs/theory/plastic.md). An inscribed circle grazes the
 * contour, so boxes would prune little. A chain is bounded by a capsule round its chord, whose slack falls
 * with the square of its length, and, where it is nearly a circular arc, by a sector of a ring, which stays
 * tight even when seen from the centre. */
#include "formulas/sand-hill/site-tree.h"

#define LEAF_SITES 2
#define SECTOR_MIN_SITES 8
/* Beyond this a sector's radii lose the digits that a tie is judged by. */
#define SECTOR_MAX_RADIUS 8
#define CORNER_MARGIN 1e-6

typedef struct
{
  ShPoint centre, from, to; /* unit directions, counter-clockwise */
  double inner, outer;      /* outer is 0 when there is no sector */
} Sector;

typedef struct
{
  ShPoint start, axis;
  double length, radius;
  double base;
  int children[2];
  int first, count; /* count is 0 unless this is a leaf */
  Sector sector;
} Node;

struct ShSiteTree
{
  const ShVoronoiSite *sites;
  GArray *nodes; /* children before their parents */
};

static inline Node *
node_at (const ShSiteTree *tree, int index)
{
  return &g_array_index (tree->nodes, Node, index);
}

ShSiteTree *
sh_site_tree_new (const ShVoronoiSite *sites)
{
  ShSiteTree *tree = g_new (ShSiteTree, 1);

  *tree = (ShSiteTree){ sites, g_array_new (FALSE, FALSE, sizeof (Node)) };
  return tree;
}

void
sh_site_tree_free (ShSiteTree *tree)
{
  g_array_unref (tree->nodes);
  g_free (tree);
}

static inline double
segment_distance (ShPoint start, ShPoint axis, double from, double to, ShPoint p)
{
  const ShPoint offset = sh_sub (p, start);
  const double along = sh_dot (offset, axis);

  return sh_norm (sh_step (offset, axis, -CLAMP (along, from, to)));
}

static inline double
axis_distance (const Node *node, ShPoint p)
{
  return segment_distance (node->start, node->axis, 0, node->length, p);
}

static inline ShPoint
axis_end (const Node *node)
{
  return sh_step (node->start, node->axis, node->length);
}

static Node
node_along (ShPoint start, ShPoint end)
{
  return (
      Node){ .start = start, .axis = sh_normalise (sh_sub (end, start)), .length = sh_distance (start, end) };
}

static double
sector_distance (const Sector *sector, ShPoint p)
{
  const ShPoint offset = sh_sub (p, sector->centre);

  if (sh_cross (sector->from, offset) >= 0 && sh_cross (offset, sector->to) >= 0)
    return fmax (sector->inner - sh_norm (offset), sh_norm (offset) - sector->outer);

  const ShPoint side =
      sh_dot (offset, sector->from) > sh_dot (offset, sector->to) ? sector->from : sector->to;

  return segment_distance (sector->centre, side, sector->inner, sector->outer, p);
}

/* Takes in an edge that runs round the centre in the sense of SENSE; FALSE if it does not. */
static gboolean
sector_include (Sector *sector, const ShVoronoiSite *site, double sense)
{
  const ShPoint to_a = sh_sub (sector->centre, site->a), to_b = sh_sub (sector->centre, site->b);
  const double slant_a = sh_cross (to_a, site->normal_a), slant_b = sh_cross (to_b, site->normal_b);
  double far = fmax (sh_norm (to_a), sh_norm (to_b));

  if (sense * sh_dot (to_a, site->normal_a) <= 0 || sense * sh_dot (to_b, site->normal_b) <= 0
      || sh_cross (sector->from, to_a) > SH_SITE_TIE || sh_cross (to_a, sector->to) > SH_SITE_TIE)
    return FALSE;
  if (slant_a < 0 && slant_b > 0)
    far += site->length * fmax (-slant_a, slant_b) / far;
  sector->inner = fmin (sector->inner, sh_site_distance (site, sector->centre));
  sector->outer = fmax (sector->outer, far);
  return TRUE;
}

static Sector
fit_sector (const ShVoronoiSite *sites, int count, double capsule_radius)
{
  const ShPoint a = sites[0].a, b = sites[count - 1].b;
  const ShPoint u = sh_sub (sites[count / 2].a, a), v = sh_sub (b, a);
  const double turn = sh_cross (u, v);
  const ShPoint scaled = sh_left (sh_sub (sh_scale (u, sh_dot (v, v)), sh_scale (v, sh_dot (u, u))));

  if (sh_norm (scaled) >= 2 * SECTOR_MAX_RADIUS * fabs (turn))
    return (Sector){ 0 };

  const ShPoint centre = sh_step (a, scaled, 1 / (2 * turn));
  Sector sector = { centre, sh_normalise (sh_sub (turn > 0 ? a : b, centre)),
                    sh_normalise (sh_sub (turn > 0 ? b : a, centre)), INFINITY, 0 };

  if (sh_cross (sector.from, sector.to) <= 0)
    return (Sector){ 0 };
  for (int i = 0; i < count; i++)
    if (!sector_include (&sector, &sites[i], turn) || sector.outer - sector.inner > capsule_radius / 2)
      return (Sector){ 0 };
  return sector;
}

static int
append (ShSiteTree *tree, const Node *node)
{
  g_array_append_vals (tree->nodes, node, 1);
  return (int) tree->nodes->len - 1;
}

int
sh_site_tree_add_chain (ShSiteTree *tree, int first, int count)
{
  const ShVoronoiSite *sites = tree->sites + first;
  Node node = node_along (sites[0].a, sites[count - 1].b);
  double at_a = 0;

  if (node.length == 0)
    node = node_along (sites[0].a, sites[count / 2].a);
  for (int i = 0; i < count; i++)
    {
      const double at_b = axis_distance (&node, sites[i].b);

      node.radius = fmax (node.radius, MAX (at_a, at_b) + sites[i].length * fabs (sites[i].sweep) / 8);
      at_a = at_b;
    }
  if (count >= SECTOR_MIN_SITES)
    node.sector = fit_sector (sites, count, node.radius);
  if (count <= LEAF_SITES)
    {
      node.first = first;
      node.count = count;
    }
  else
    {
      node.children[0] = sh_site_tree_add_chain (tree, first, count / 2);
      node.children[1] = sh_site_tree_add_chain (tree, first + count / 2, count - count / 2);
    }
  return append (tree, &node);
}

typedef struct
{
  const ShSiteTree *tree;
  ShPoint direction;
} Order;

static int
compare_along (gconstpointer a, gconstpointer b, gpointer data)
{
  const Order *order = data;
  const double lead = sh_dot (
      sh_sub (node_at (order->tree, *(const int *) a)->start, node_at (order->tree, *(const int *) b)->start),
      order->direction);

  return (lead > 0) - (lead < 0);
}

int
sh_site_tree_add_group (ShSiteTree *tree, int *nodes, int count)
{
  ShBox box = SH_BOX_EMPTY;

  if (count == 1)
    return nodes[0];
  for (int i = 0; i < count; i++)
    box = sh_box_include (sh_box_include (box, node_at (tree, nodes[i])->start),
                          axis_end (node_at (tree, nodes[i])));

  const ShPoint size = sh_sub (box.max, box.min), centre = sh_box_centre (box);
  const ShPoint half = size.y > size.z ? sh_point (size.y / 2, 0) : sh_point (0, size.z / 2);
  Node group = node_along (sh_sub (centre, half), sh_add (centre, half));

  for (int i = 0; i < count; i++)
    {
      const Node *node = node_at (tree, nodes[i]);
      const double farther =
          fmax (axis_distance (&group, node->start), axis_distance (&group, axis_end (node)));

      group.radius = fmax (group.radius, farther + node->radius);
    }
  g_qsort_with_data (nodes, count, sizeof *nodes, compare_along, &(Order){ tree, half });
  group.children[0] = sh_site_tree_add_group (tree, nodes, count / 2);
  group.children[1] = sh_site_tree_add_group (tree, nodes + count / 2, count - count / 2);
  return append (tree, &group);
}

void
sh_site_tree_update_bases (ShSiteTree *tree)
{
  for (guint i = 0; i < tree->nodes->len; i++)
    {
      Node *node = node_at (tree, i);

      node->base = node->count > 0 ? tree->sites[node->first].base
                                   : fmin (node_at (tree, node->children[0])->base,
                                           node_at (tree, node->children[1])->base);
    }
}

static inline double
capsule_distance (const Node *node, ShPoint p)
{
  return axis_distance (node, p) - node->radius;
}

static inline gboolean
comes_within (const Node *node, ShPoint p, double distance)
{
  return distance > 0 && capsule_distance (node, p) < distance
         && (node->sector.outer == 0 || sector_distance (&node->sector, p) < distance);
}

static inline int
nearer_child (const ShSiteTree *tree, const Node *node, ShPoint p)
{
  const Node *first = node_at (tree, node->children[0]), *second = node_at (tree, node->children[1]);

  return axis_distance (second, p) < axis_distance (first, p);
}

static void
find_nearest (const ShSiteTree *tree, const Node *node, ShPoint p, double base_weight, ShHit *best)
{
  if (!comes_within (node, p, best->reach - base_weight * node->base - SH_SITE_TIE))
    return;
  for (int i = node->first; i < node->first + node->count; i++)
    {
      const double reach = base_weight * node->base + sh_site_distance (&tree->sites[i], p);

      if (reach < best->reach)
        *best = (ShHit){ reach, i };
    }
  if (node->count == 0)
    {
      const int nearer = nearer_child (tree, node, p);

      find_nearest (tree, node_at (tree, node->children[nearer]), p, base_weight, best);
      find_nearest (tree, node_at (tree, node->children[!nearer]), p, base_weight, best);
    }
}

ShHit
sh_site_tree_nearest (const ShSiteTree *tree, int node, ShPoint p, gboolean with_bases)
{
  ShHit best = { INFINITY, 0 };

  find_nearest (tree, node_at (tree, node), p, with_bases ? 1 : 0, &best);
  return best;
}

typedef struct
{
  const ShRay *ray;
  ShHit best;
  /* The soonest that the ray meets a convex corner. Some edge stops it before that, so the search may
   * narrow to just past there long before it finds which. */
  ShHit corner;
  double reach; /* of the circle searched */
  ShPoint centre;
} Cast;

static void
narrow (Cast *cast)
{
  cast->reach = MIN (cast->best.reach, cast->corner.reach + CORNER_MARGIN);
  cast->centre = sh_ray_point (cast->ray, cast->reach);
}

static void
try_site (const ShVoronoiSite *sites, int index, gboolean is_higher, Cast *cast)
{
  const ShHit hit = sh_site_hit (sites, index, cast->ray);
  const double to_corner =
      sites[index].corner_a ? sh_ray_reach_point (cast->ray, sites[index].a, sites[index].base) : INFINITY;

  if (hit.reach < cast->best.reach - (is_higher ? SH_SITE_TIE : 0))
    cast->best = hit;
  if (to_corner < cast->corner.reach)
    cast->corner = (ShHit){ to_corner, index };
  narrow (cast);
}

/* The circles that touch the contour at the ray's origin are nested, so a site that the best circle so
 * far does not hold cannot stop the ray sooner. But a ray that runs straight onto the plateau that it has
 * raised stays level with the rim behind it, so with higher sites a tie counts too. */
static void
cast_below (const ShSiteTree *tree, const Node *node, Cast *cast)
{
  const gboolean is_higher = node->base > cast->ray->base;
  const double lead = cast->ray->base - node->base + (is_higher ? SH_SITE_TIE : -SH_SITE_TIE);

  if (cast->reach <= 0 || !comes_within (node, cast->centre, cast->reach + lead))
    return;
  for (int i = node->first; i < node->first + node->count; i++)
    if (sh_site_distance (&tree->sites[i], cast->centre) < cast->reach + lead)
      try_site (tree->sites, i, is_higher, cast);
  if (node->count == 0)
    {
      const int nearer = nearer_child (tree, node, cast->centre);

      cast_below (tree, node_at (tree, node->children[nearer]), cast);
      cast_below (tree, node_at (tree, node->children[!nearer]), cast);
    }
}

ShHit
sh_site_tree_cast (const ShSiteTree *tree, int node, const ShRay *ray, ShHit best)
{
  Cast cast = { ray, best, { INFINITY, SH_NO_SITE } };

  narrow (&cast);
  cast_below (tree, node_at (tree, node), &cast);
  return cast.best.reach <= cast.reach ? cast.best : cast.corner;
}

static gboolean
straddles (const Node *node, const Node *line)
{
  return sh_cross (line->axis, sh_sub (node->start, line->start))
             * sh_cross (line->axis, sh_sub (axis_end (node), line->start))
         < 0;
}

static double
capsule_gap (const Node *a, const Node *b)
{
  if (straddles (a, b) && straddles (b, a))
    return -a->radius - b->radius;
  return fmin (fmin (axis_distance (a, b->start), axis_distance (a, axis_end (b))),
               fmin (axis_distance (b, a->start), axis_distance (b, axis_end (a))))
         - a->radius - b->radius;
}

double
sh_site_tree_gap (const ShSiteTree *tree, int first, int second, double limit)
{
  const Node *a = node_at (tree, first), *b = node_at (tree, second);

  if (limit <= 0 || capsule_gap (a, b) >= limit)
    return limit;
  if (a->count > 0 && b->count > 0)
    {
      for (int i = a->first; i < a->first + a->count; i++)
        for (int j = b->first; j < b->first + b->count; j++)
          limit = fmin (limit, sh_site_gap (&tree->sites[i], &tree->sites[j]));
      return limit;
    }
  if (a->count > 0 || (b->count == 0 && b->length + b->radius > a->length + a->radius))
    return sh_site_tree_gap (tree, second, first, limit);

  const int nearer =
      capsule_gap (node_at (tree, a->children[1]), b) < capsule_gap (node_at (tree, a->children[0]), b);

  limit = sh_site_tree_gap (tree, a->children[nearer], second, limit);
  return sh_site_tree_gap (tree, a->children[!nearer], second, limit);
}
