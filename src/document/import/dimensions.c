/* A dimension line meets two extension lines squarely, and at each joint one or both run on to a free
 * end. A careless outline may look the same, so the lines go only if the drawing closes without them: the
 * extension lines must then point at an outline, and the dimension line must lie outside the material.
 *
 * One that a CAD program has exploded has an arrowhead or a tick at the joint, or stops short of it, where a
 * solid one was. That is proof enough: it may be cut in two by its text, and may lie anywhere. */
#include "document/import/dimensions.h"

#include "document/import/gaps.h"
#include "document/import/outlines.h"
#include "document/import/text.h"

#include <glib/gi18n.h>

/* The cosine between two lines that are square. */
#define SQUARE 0.01
/* An extension line may stand off its outline by this many times the widest gap that is closed. */
#define STAND_OFF 50
/* An exploded arrowhead, and the overshoot beside it, may be this many times that gap. */
#define ARROW_REACH 120
/* An arrowhead is shorter than this share of its dimension line. */
#define ARROW_SHARE 0.35
/* Sines of the angle to the dimension line. */
#define LEAST_SLANT 0.1
#define MOST_BARB_SLANT 0.55
#define MOST_TICK_SLANT 0.9
/* Beyond these the search could be slow, and the drawing was not dimensioned by hand. */
#define MAX_LINES 10000
#define MAX_JOINTS 1000

typedef struct
{
  int line, extension;
  ShPoint place;
  gboolean has_arrow; /* or room for one */
} Joint;

typedef struct
{
  ShOutlines lines;
  const gboolean *is_wanted; /* by line: the user says that it is outline */
  gboolean *is_slack;        /* it has a free end */
  gboolean *is_sure;         /* it lies on a loop that closes with no slack line */
  GArray *joints;            /* those of one dimension line stand together */
  int current;
  double size, reach;
} Sketch;

static const Joint *
joint_at (const Sketch *sketch, guint index)
{
  return &g_array_index (sketch->joints, Joint, index);
}

static gboolean
ends_at (const ShEdge *edge, ShPoint p, double reach)
{
  return fmin (sh_distance (edge->a, p), sh_distance (edge->b, p)) <= reach;
}

/* Whether the present line ends an arrowhead's length before PLACE. An edge of a careless outline may too,
 * but is held at its other end. */
static gboolean
stops_short_of (const Sketch *sketch, ShPoint place)
{
  const ShEdge *line = sh_outlines_edge (&sketch->lines, sketch->current);
  const double distance = sh_edge_distance (line, place);

  return distance > sketch->reach && distance <= ARROW_REACH * sketch->reach
         && !sh_outlines_pass (&sketch->lines, line->a, sketch->reach, sketch->current)
         && !sh_outlines_pass (&sketch->lines, line->b, sketch->reach, sketch->current);
}

typedef struct
{
  const Sketch *sketch;
  int line;
  ShPoint place;
} Search;

static double
slant_of (const Sketch *sketch, const ShEdge *edge, int line)
{
  return fabs (
      sh_cross (sh_edge_tangent (sh_outlines_edge (&sketch->lines, line), 0), sh_edge_tangent (edge, 0)));
}

/* Whether EDGE is a short, slanting stroke that comes to PLACE on LINE. */
static gboolean
is_tick (const Sketch *sketch, const ShEdge *edge, int line, ShPoint place)
{
  const double slant = slant_of (sketch, edge, line);

  return edge->bulge == 0 && slant > LEAST_SLANT && slant < MOST_TICK_SLANT
         && sh_edge_length (edge) < ARROW_REACH * sketch->reach
         && sh_edge_distance (edge, place) <= sketch->reach;
}

static gboolean
is_no_tick (int index, gpointer data)
{
  const Search *search = data;

  return !search->sketch->is_slack[index]
         || !is_tick (search->sketch, sh_outlines_edge (&search->sketch->lines, index), search->line,
                      search->place);
}

static gboolean
search_round (const Sketch *sketch, int line, ShPoint place, ShItemVisitor passes)
{
  return sh_box_tree_query (sketch->lines.tree, sh_box_grow ((ShBox){ place, place }, sketch->reach), passes,
                            &(Search){ sketch, line, place });
}

static gboolean
add_joint (int other, gpointer data)
{
  Sketch *sketch = data;
  const ShEdge *line = sh_outlines_edge (&sketch->lines, sketch->current),
               *extension = sh_outlines_edge (&sketch->lines, other);
  const ShPoint along = sh_sub (line->b, line->a), across = sh_sub (extension->b, extension->a);

  if (extension->bulge != 0 || sketch->is_sure[other]
      || !(fabs (sh_dot (along, across)) < SQUARE * sh_norm (along) * sh_norm (across)))
    return TRUE;

  const ShPoint place =
      sh_step (line->a, along, sh_cross (sh_sub (extension->a, line->a), across) / sh_cross (along, across));
  const gboolean line_ends = ends_at (line, place, sketch->reach),
                 extension_ends = ends_at (extension, place, sketch->reach);

  if (fmax (sh_edge_distance (line, place), sh_edge_distance (extension, place)) <= sketch->reach
      && !(line_ends && extension_ends) && (line_ends || sketch->is_slack[sketch->current])
      && (extension_ends || sketch->is_slack[other]))
    g_array_append_vals (
        sketch->joints,
        &(Joint){ sketch->current, other, place, !search_round (sketch, sketch->current, place, is_no_tick) },
        1);
  else if (sketch->is_slack[other] && !extension_ends && sh_edge_distance (extension, place) <= sketch->reach
           && ends_at (extension, place, ARROW_REACH * sketch->reach) && stops_short_of (sketch, place))
    g_array_append_vals (sketch->joints, &(Joint){ sketch->current, other, place, TRUE }, 1);
  return TRUE;
}

/* Extension lines from one corner lie over each other, and that ties no end down. */
static gboolean
leaves_end_free (int index, gpointer data)
{
  const Search *search = data;
  const double reach = search->sketch->reach;
  const ShEdge *line = sh_outlines_edge (&search->sketch->lines, search->line),
               *other = sh_outlines_edge (&search->sketch->lines, index);
  const double share = 10 * reach / sh_edge_length (line);

  return index == search->line || sh_edge_distance (other, search->place) >= reach
         || (line->bulge == 0 && other->bulge == 0 && share < 1
             && sh_edge_distance (other,
                                  sh_edge_point (line, fabs (sh_edge_nearest (line, search->place) - share)))
                    < reach / 10);
}

static void
find_slack_lines (Sketch *sketch)
{
  for (guint i = 0; i < sketch->lines.edges->len; i++)
    sketch->is_slack[i] =
        search_round (sketch, i, sh_outlines_edge (&sketch->lines, i)->a, leaves_end_free)
        || search_round (sketch, i, sh_outlines_edge (&sketch->lines, i)->b, leaves_end_free);
}

static gboolean
find_sure_lines (Sketch *sketch, GError **error)
{
  g_autoptr (GArray) taut = g_array_new (FALSE, FALSE, sizeof (ShEdge));
  g_autoptr (GPtrArray) loops = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);

  for (guint i = 0; i < sketch->lines.edges->len; i++)
    if (!sketch->is_slack[i])
      g_array_append_vals (taut, sh_outlines_edge (&sketch->lines, i), 1);
  if (taut->len > 0 && !sh_chain_edges (taut, sketch->size, loops, &(ShGap){ FALSE }, NULL, error))
    return FALSE;

  g_auto (ShOutlines) outlines = sh_outlines_of_loops (loops);

  for (guint i = 0; i < sketch->lines.edges->len; i++)
    sketch->is_sure[i] =
        sketch->is_wanted[i]
        || (!sketch->is_slack[i]
            && sh_outlines_pass (&outlines, sh_edge_point (sh_outlines_edge (&sketch->lines, i), 0.5),
                                 sketch->reach, -1));
  return TRUE;
}

static void
find_joints (Sketch *sketch)
{
  const int n = sketch->lines.edges->len;

  g_array_set_size (sketch->joints, 0);
  for (sketch->current = 0; sketch->current < n && sketch->joints->len <= MAX_JOINTS; sketch->current++)
    {
      const ShEdge *line = sh_outlines_edge (&sketch->lines, sketch->current);
      const guint first = sketch->joints->len;
      const double margin = (sketch->is_slack[sketch->current] ? ARROW_REACH : 1) * sketch->reach;
      ShBox span = SH_BOX_EMPTY;

      if (line->bulge == 0 && !sketch->is_sure[sketch->current])
        sh_box_tree_query (sketch->lines.tree, sh_box_grow (sh_edge_bounds (line), margin), add_joint,
                           sketch);
      for (guint k = first; k < sketch->joints->len; k++)
        span = sh_box_include (span, joint_at (sketch, k)->place);
      if (sketch->joints->len > first && !joint_at (sketch, first)->has_arrow
          && sh_box_diagonal (span) <= 2 * sketch->reach)
        g_array_set_size (sketch->joints, first);
    }
  if (sketch->joints->len > MAX_JOINTS)
    g_array_set_size (sketch->joints, 0);
}

/* Whether EDGE is a tick, a barb, or the rest of some dimension line. Extension lines may cross at a
 * corner of the outline, so an edge that IS_ON_LOOP must be as pointed as an arrow. */
static gboolean
is_trimming (const Sketch *sketch, const ShEdge *edge, gboolean is_on_loop)
{
  for (guint i = 0; i < sketch->joints->len; i++)
    {
      const Joint *joint = joint_at (sketch, i);
      const ShEdge *line = sh_outlines_edge (&sketch->lines, joint->line);
      const double slant = slant_of (sketch, edge, joint->line);

      /* The line at the joint may be just the arrow's stem. */
      if (!is_on_loop && joint->has_arrow && slant < SQUARE && edge->bulge == 0
          && (ends_at (line, edge->a, sketch->reach) || ends_at (line, edge->b, sketch->reach)))
        return TRUE;
      if (is_on_loop && (slant < LEAST_SLANT || slant > MOST_BARB_SLANT))
        continue;
      if (joint->has_arrow && is_tick (sketch, edge, joint->line, joint->place))
        return TRUE;
      if (ends_at (edge, joint->place, sketch->reach)
          && sh_edge_length (edge) < ARROW_SHARE * sh_edge_length (line))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_arrowhead (const Sketch *sketch, const ShContour *loop)
{
  int n_barbs = 0;

  for (guint i = 0; loop->len <= 4 && i < loop->len; i++)
    {
      const ShEdge edge = sh_contour_edge (loop, i);

      n_barbs += is_trimming (sketch, &edge, TRUE);
    }
  return n_barbs >= 2;
}

/* Chains all that belongs to no dimension, and adds it to LOOPS with those that were drawn CLOSED. */
static gboolean
chain_rest (const Sketch *sketch, const GPtrArray *closed, GPtrArray *loops, ShGap *gap, GPtrArray *notes,
            GError **error)
{
  g_autofree gboolean *is_dropped = g_new0 (gboolean, sketch->lines.edges->len);
  g_autoptr (GArray) rest = g_array_new (FALSE, FALSE, sizeof (ShEdge));

  for (guint i = 0; i < sketch->joints->len; i++)
    is_dropped[joint_at (sketch, i)->line] = is_dropped[joint_at (sketch, i)->extension] = TRUE;
  for (guint i = 0; i < sketch->lines.edges->len; i++)
    if (sketch->is_wanted[i]
        || (!is_dropped[i]
            && !is_trimming (sketch, sh_outlines_edge (&sketch->lines, i), sketch->is_sure[i])))
      g_array_append_vals (rest, sh_outlines_edge (&sketch->lines, i), 1);
  for (guint i = 0; i < closed->len; i++)
    if (!is_arrowhead (sketch, closed->pdata[i]))
      g_ptr_array_add (loops, sh_contour_copy (closed->pdata[i]));
  return rest->len == 0 || sh_chain_edges (rest, sketch->size, loops, gap, notes, error);
}

static gboolean
points_at_outline (const Sketch *sketch, const ShOutlines *outlines, const Joint *joint)
{
  const ShEdge *extension = sh_outlines_edge (&sketch->lines, joint->extension);
  const ShPoint way = sh_normalise (sh_sub (extension->b, extension->a));

  for (int i = 0; i <= STAND_OFF; i++)
    if (sh_outlines_pass (outlines, sh_step (extension->b, way, i * sketch->reach), sketch->reach, -1)
        || sh_outlines_pass (outlines, sh_step (extension->a, way, -i * sketch->reach), sketch->reach, -1))
      return TRUE;
  /* From the centre of a hole, it crosses the outline instead. */
  for (int i = 0; joint->has_arrow && i * sketch->reach < sh_edge_length (extension); i++)
    if (sh_outlines_pass (outlines, sh_step (extension->a, way, i * sketch->reach), sketch->reach, -1))
      return TRUE;
  return FALSE;
}

static gboolean
is_in_material (const GPtrArray *loops, ShPoint p)
{
  gboolean is_inside = FALSE;

  for (guint i = 0; i < loops->len; i++)
    is_inside ^= sh_contour_winding (loops->pdata[i], p) != 0;
  return is_inside;
}

/* Forgets the dimensions that measure nothing in LOOPS. */
static void
confirm (Sketch *sketch, const GPtrArray *loops)
{
  g_auto (ShOutlines) outlines = sh_outlines_of_loops (loops);

  for (guint i = sketch->joints->len; i-- > 0;)
    if (joint_at (sketch, i)->has_arrow && !points_at_outline (sketch, &outlines, joint_at (sketch, i)))
      g_array_remove_index (sketch->joints, i);
  for (guint first = 0, end = 0; first < sketch->joints->len; first = end)
    {
      const int line = joint_at (sketch, first)->line;
      gboolean is_sound =
          joint_at (sketch, first)->has_arrow
          || !is_in_material (loops, sh_edge_point (sh_outlines_edge (&sketch->lines, line), 0.5));

      for (; end < sketch->joints->len && joint_at (sketch, end)->line == line; end++)
        is_sound = is_sound && points_at_outline (sketch, &outlines, joint_at (sketch, end));
      if (!is_sound)
        {
          g_array_remove_range (sketch->joints, first, end - first);
          end = first;
        }
    }
}

/* Dots and the like, which stand at a joint outside the material. */
static void
drop_dots (const Sketch *sketch, GPtrArray *loops, GPtrArray *notes)
{
  g_autoptr (GPtrArray) dots = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  const guint n_given = loops->len;

  for (guint i = loops->len; i-- > 0 && sketch->joints->len > 0;)
    {
      const ShBox box = sh_box_grow (sh_contour_bounds (loops->pdata[i]), sketch->reach);
      gboolean is_dot = FALSE;

      for (guint k = 0; k < sketch->joints->len && sh_box_diagonal (box) < ARROW_REACH * sketch->reach; k++)
        is_dot |= joint_at (sketch, k)->has_arrow && sh_box_distance (box, joint_at (sketch, k)->place) == 0;
      if (is_dot)
        g_ptr_array_add (dots, g_ptr_array_steal_index (loops, i));
    }
  for (guint i = dots->len; i-- > 0;)
    if (is_in_material (loops, sh_box_centre (sh_contour_bounds (dots->pdata[i]))))
      g_ptr_array_add (loops, g_ptr_array_steal_index (dots, i));
  if (loops->len < n_given)
    sh_note (notes, _ ("Small loops at the ends of dimensions were taken for arrowheads, and left out."));
}

/* Tells of the first line that bounds an area and runs on to a free end. */
static void
note_overshoot (const Sketch *sketch, const GPtrArray *loops, const GPtrArray *closed, GPtrArray *notes)
{
  g_auto (ShOutlines) all = sh_outlines_of_loops (loops);
  g_auto (ShOutlines) drawn = sh_outlines_of_loops (closed);

  for (guint i = 0; i < sketch->lines.edges->len; i++)
    {
      const ShEdge *edge = sh_outlines_edge (&sketch->lines, i);
      int n_on_outline = 0;

      if (!sketch->is_slack[i]
          || (sh_outlines_pass (&all, edge->a, 2 * sketch->reach, -1)
              && sh_outlines_pass (&all, edge->b, 2 * sketch->reach, -1)))
        continue;
      for (int k = 1; k < 12; k++)
        {
          const ShPoint p = sh_edge_point (edge, k / 12.0);
          const gboolean bounds = sh_outlines_pass (&all, p, SH_SNAP_SHARE * sketch->size, -1)
                                  && !sh_outlines_pass (&drawn, p, sketch->reach, -1);

          n_on_outline = bounds ? n_on_outline + 1 : 0;
          if (n_on_outline == 3)
            {
              sh_note (
                  notes,
                  _ ("An area at y = %.6g mm, z = %.6g mm is bounded by a line that runs past its corner. "
                     "If that is a dimension, click it out in the import preview."),
                  p.y, p.z);
              return;
            }
        }
    }
}

gboolean
sh_chain_without_dimensions (GArray *edges, const gboolean *is_wanted, double size, GPtrArray *loops,
                             ShGap *gap, GPtrArray *notes, GError **error)
{
  if (edges->len > MAX_LINES)
    return sh_chain_edges (edges, size, loops, gap, notes, error);

  g_auto (ShOutlines) lines = sh_outlines_of_edges (edges);
  g_autofree gboolean *is_slack = g_new0 (gboolean, edges->len);
  g_autofree gboolean *is_sure = g_new0 (gboolean, edges->len);
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (Joint));
  g_autoptr (GPtrArray) closed = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  Sketch sketch = { lines, is_wanted, is_slack, is_sure, joints, .size = size, .reach = SH_GAP_SHARE * size };

  for (guint i = 0; i < loops->len; i++)
    g_ptr_array_add (closed, sh_contour_copy (loops->pdata[i]));
  g_ptr_array_set_size (loops, 0);
  find_slack_lines (&sketch);
  find_joints (&sketch);
  /* Most drawings have no joints, and are chained only once. */
  if (joints->len > 0)
    {
      if (!find_sure_lines (&sketch, error))
        return FALSE;
      find_joints (&sketch);
    }
  if (joints->len > 0)
    {
      if (!chain_rest (&sketch, closed, loops, &(ShGap){ FALSE }, NULL, error))
        return FALSE;
      confirm (&sketch, loops);
      g_ptr_array_set_size (loops, 0);
    }
  if (!chain_rest (&sketch, closed, loops, gap, notes, error))
    return FALSE;
  drop_dots (&sketch, loops, notes);
  if (joints->len > 0)
    sh_note (notes, _ ("Dimensions drawn as plain lines were left out."));
  note_overshoot (&sketch, loops, closed, notes);
  return TRUE;
}
