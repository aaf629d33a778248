/* The additively weighted distance to the contour; Dijkstra's algorithm finds the plateaus
 * (docs/theory/plastic.md). */
#include "formulas/sand-hill/distance-field.h"

#include "geometry/fit.h"

/* A joint that turns less than this is smooth. Ignoring it costs about its angle, and resolving it about
 * the rounding error over its angle. */
#define SMOOTH_TURN 2e-8
/* A joint this near to a half turn may be a cusp: the tightest arcs can overshoot so far within the
 * tolerance. */
#define CUSP_MARGIN 0.1

static void
set_frame (ShDistanceField *field, const ShSection *section, const ShTransform *stretch)
{
  const ShPoint centre = sh_box_centre (section->bounds), half = sh_sub (section->bounds.max, centre);
  const double size = 2
                      * fmax (sh_norm (sh_transform_point (stretch, half)),
                              sh_norm (sh_transform_point (stretch, sh_point (half.y, -half.z))));
  const double back = size / (stretch->yy * stretch->zz - stretch->yz * stretch->zy);

  field->size = size;
  field->to_unit =
      (ShTransform){ stretch->yy / size, stretch->yz / size, stretch->zy / size, stretch->zz / size };
  field->to_unit.shift = sh_transform_point (&field->to_unit, sh_scale (centre, -1));
  field->from_unit = (ShTransform){ stretch->zz * back, -stretch->yz * back, -stretch->zy * back,
                                    stretch->yy * back, centre };
}

static void
add_edges (ShDistanceField *field, GArray *sites, const ShSection *section, int index)
{
  g_autoptr (ShContour) contour = sh_section_loop_contour (section, index);
  g_autoptr (ShContour) mapped = sh_contour_transformed (contour, &field->to_unit, SH_FIT_TOLERANCE);
  ShSiteLoop *loop = &field->loops[index];

  loop->first = sites->len;
  loop->area = sh_contour_area (mapped);
  loop->outer = section->loops[index].is_hole ? loop[-1].outer : index;
  for (guint i = 0; i < mapped->len; i++)
    {
      const ShEdge edge = sh_contour_edge (mapped, i);

      if (sh_distance (edge.a, edge.b) > 0)
        {
          ShVoronoiSite site = sh_site_from_edge (&edge);

          site.loop = index;
          g_array_append_val (sites, site);
        }
    }
  loop->n_edges = (int) sites->len - loop->first;
}

typedef struct
{
  double turn;      /* positive at a convex corner */
  double clearance; /* at a cusp, the gap between its edges that its sign was read from */
} Joint;

/* At a cusp the tangents cannot tell a spike from a slit, but the chords to a little way along both edges
 * can. */
static Joint
joint_between (const ShVoronoiSite *before, const ShVoronoiSite *after)
{
  const double turn = sh_angle_between (before->normal_b, after->normal_a);

  if (fabs (turn) < G_PI - CUSP_MARGIN)
    return (Joint){ turn, INFINITY };

  const double way = fmin (before->length, after->length) / 2;
  const double beyond = fabs (turn + (before->curvature + after->curvature) * way / 2) - G_PI;

  return (Joint){ beyond > 0 ? turn - copysign (2 * G_PI, turn) : turn, fabs (beyond) * way };
}

/* A loop turns once in all. If it seems not to, its narrowest cusp was misread. */
static Joint *
find_joints (const ShVoronoiSite *sites, const ShSiteLoop *loop)
{
  Joint *joints = g_new (Joint, loop->n_edges), *narrowest = NULL;
  double excess = -copysign (2 * G_PI, loop->area);

  for (int i = 0; i < loop->n_edges; i++)
    {
      joints[i] = joint_between (&sites[i], &sites[(i + 1) % loop->n_edges]);
      excess += joints[i].turn + sites[i].sweep;
    }
  for (Joint *joint = joints; joint < joints + loop->n_edges && fabs (excess) > G_PI; joint++)
    if (joint->turn * excess > 0 && joint->clearance < (narrowest != NULL ? narrowest->clearance : INFINITY))
      narrowest = joint;
  if (narrowest != NULL)
    narrowest->turn -= copysign (2 * G_PI, excess);
  return joints;
}

static void
join (GArray *sites, int first, int second, double turn)
{
  ShVoronoiSite *before = &g_array_index (sites, ShVoronoiSite, first),
                *after = &g_array_index (sites, ShVoronoiSite, second);

  before->corner_b = after->corner_a = turn > SMOOTH_TURN;
  before->next = second;
  after->previous = first;
  if (turn < -SMOOTH_TURN)
    {
      const ShVoronoiSite fan = { .a = after->a,
                                  .b = after->a,
                                  .normal_a = before->normal_b,
                                  .normal_b = after->normal_a,
                                  .sweep = turn,
                                  .loop = after->loop,
                                  .previous = first,
                                  .next = second,
                                  .is_fan = TRUE };

      before->next = after->previous = sites->len;
      g_array_append_val (sites, fan);
    }
}

static int
end_of_piece (const ShDistanceField *field, int outer)
{
  int end = outer + 1;

  while (end < field->n_loops && field->loops[end].outer == outer)
    end++;
  return end;
}

static void
build_tree (ShDistanceField *field)
{
  g_autofree int *nodes = g_new (int, field->n_loops);
  g_autofree int *pieces = g_new (int, field->n_loops);
  ShSiteLoop *loops = field->loops;
  int n_pieces = 0;

  field->tree = sh_site_tree_new (field->sites);
  for (int i = 0; i < field->n_loops; i++)
    nodes[i] = loops[i].node = sh_site_tree_add_chain (field->tree, loops[i].first, loops[i].n_edges);
  for (int outer = 0, end; outer < field->n_loops; outer = end)
    {
      end = end_of_piece (field, outer);
      if (end > outer + 1)
        nodes[outer + 1] = sh_site_tree_add_group (field->tree, nodes + outer + 1, end - outer - 1);
      pieces[n_pieces] = sh_site_tree_add_group (field->tree, nodes + outer, MIN (2, end - outer));
      for (int i = outer; i < end; i++)
        loops[i].piece_node = pieces[n_pieces];
      n_pieces++;
    }
  field->root = sh_site_tree_add_group (field->tree, pieces, n_pieces);
}

ShDistanceField *
sh_distance_field_new (const ShSection *section, const ShTransform *stretch)
{
  ShDistanceField *field = g_new0 (ShDistanceField, 1);
  GArray *sites = g_array_sized_new (FALSE, FALSE, sizeof (ShVoronoiSite), section->n_edges);

  set_frame (field, section, stretch);
  field->n_loops = section->n_loops;
  field->loops = g_new0 (ShSiteLoop, section->n_loops);
  for (int i = 0; i < section->n_loops; i++)
    add_edges (field, sites, section, i);
  for (const ShSiteLoop *loop = field->loops; loop < field->loops + field->n_loops; loop++)
    {
      g_autofree Joint *joints = find_joints (&g_array_index (sites, ShVoronoiSite, loop->first), loop);

      for (int i = 0; i < loop->n_edges; i++)
        join (sites, loop->first + i, loop->first + (i + 1) % loop->n_edges, joints[i].turn);
    }
  field->n_sites = sites->len;
  field->sites = (ShVoronoiSite *) g_array_free (sites, FALSE);
  build_tree (field);
  return field;
}

void
sh_distance_field_free (ShDistanceField *field)
{
  sh_site_tree_free (field->tree);
  g_free (field->sites);
  g_free (field->loops);
  g_free (field);
}

/* Dijkstra's algorithm over the loops of one piece. WAITING has room for its holes. */
static void
raise_piece (ShDistanceField *field, int outer, int *waiting, GCancellable *cancellable)
{
  ShSiteLoop *loops = field->loops;
  const ShSiteLoop *settled = &loops[outer];
  int n_waiting = end_of_piece (field, outer) - outer - 1;

  for (int i = 0; i < n_waiting; i++)
    {
      waiting[i] = outer + 1 + i;
      loops[waiting[i]].base = INFINITY;
    }
  while (n_waiting > 0 && !g_cancellable_is_cancelled (cancellable))
    {
      int lowest = 0;

      for (int i = 0; i < n_waiting; i++)
        {
          ShSiteLoop *hole = &loops[waiting[i]];

          hole->base =
              settled->base
              + sh_site_tree_gap (field->tree, settled->node, hole->node, hole->base - settled->base);
          if (hole->base < loops[waiting[lowest]].base)
            lowest = i;
        }
      settled = &loops[waiting[lowest]];
      waiting[lowest] = waiting[--n_waiting];
    }
}

gboolean
sh_distance_field_raise_plateaus (ShDistanceField *field, GCancellable *cancellable)
{
  g_autofree int *waiting = g_new (int, field->n_loops);

  for (int outer = 0; outer < field->n_loops; outer = end_of_piece (field, outer))
    raise_piece (field, outer, waiting, cancellable);
  for (int i = 0; i < field->n_sites; i++)
    field->sites[i].base = field->loops[field->sites[i].loop].base;
  sh_site_tree_update_bases (field->tree);
  return !g_cancellable_is_cancelled (cancellable);
}

const ShSiteLoop *
sh_distance_field_piece_at (const ShDistanceField *field, ShPoint p)
{
  if (field->root == field->loops[0].piece_node)
    return field->loops;
  return &field->loops[field->sites[sh_site_tree_nearest (field->tree, field->root, p, FALSE).site].loop];
}

double
sh_distance_field_depth (const ShDistanceField *field, ShPoint p)
{
  const ShPoint unit = sh_transform_point (&field->to_unit, p);
  const ShSiteLoop *outer = &field->loops[sh_distance_field_piece_at (field, unit)->outer];

  return field->size * sh_site_tree_nearest (field->tree, outer->node, unit, FALSE).reach;
}
