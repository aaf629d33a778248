#include "document/import/nest.h"

#include "document/import/gaps.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* Shares of the drawing's size: a shorter line is a slip of the pen, and probes stand this far inside a loop.
 */
#define SPECK_SHARE 5e-6
#define PROBE_SHARE (3 * SH_SNAP_SHARE)
/* A thinner loop has no area to speak of. */
#define HAIR_SHARE 1e-8

typedef struct
{
  ShContour *contour;
  ShSection *inside;
  double area;
  gboolean is_cut, is_copy;
} Loop;

typedef struct
{
  GArray *loops; /* the largest first */
  ShBoxTree *tree;
  double margin;
  int current, topmost;
  ShPoint probe;
} Nest;

static void
clear_loop (gpointer data)
{
  Loop *loop = data;

  sh_contour_unref (loop->contour);
  sh_section_unref (loop->inside);
}

static Loop *
loop_at (const Nest *nest, int index)
{
  return &g_array_index (nest->loops, Loop, index);
}

static ShContour *
without_specks (const ShContour *contour, double speck)
{
  ShContour *clean = sh_contour_new ();

  for (guint i = 0; i <= contour->len; i++)
    {
      const ShVertex *vertex = sh_contour_vertex (contour, i);
      ShVertex *last = clean->len > 0 ? sh_contour_vertex (clean, clean->len - 1) : NULL;
      const gboolean is_speck = last != NULL && last->bulge == 0 && sh_distance (last->p, vertex->p) <= speck;

      if (i == contour->len)
        g_array_set_size (clean, clean->len - is_speck);
      else if (is_speck)
        last->bulge = vertex->bulge;
      else
        sh_contour_add (clean, vertex->p, vertex->bulge);
    }
  return clean;
}

/* A loop with no area is passed over. */
static gboolean
add_loop (Nest *nest, const ShContour *given, double size, double speck, ShFault *fault, GError **error)
{
  g_autoptr (ShContour) contour = without_specks (given, speck);
  g_autoptr (GPtrArray) contours = g_ptr_array_new ();

  g_ptr_array_add (contours, contour);

  ShSection *inside = sh_section_arrange (&(ShRegion){ contours, SH_FILL_SIMPLE, 0 }, 1, fault, error);

  if (inside != NULL
      && fabs (sh_contour_area (contour)) < HAIR_SHARE * size * sh_box_diagonal (inside->bounds))
    {
      sh_section_unref (inside);
      return TRUE;
    }
  if (inside == NULL)
    {
      g_autoptr (ShSection) any =
          sh_section_arrange (&(ShRegion){ contours, SH_FILL_NONZERO, 0 }, 1, NULL, NULL);

      if (any != NULL || !g_error_matches (*error, SH_ERROR, SH_ERROR_GEOMETRY))
        return FALSE;
      g_clear_error (error);
      *fault = (ShFault){ .region = -1 };
      return TRUE;
    }

  const double area = fabs (sh_contour_area (contour));
  const Loop loop = { g_steal_pointer (&contour), inside, area };

  g_array_append_val (nest->loops, loop);
  return TRUE;
}

static int
compare_areas (gconstpointer first, gconstpointer second)
{
  const Loop *a = first, *b = second;

  return (a->area < b->area) - (a->area > b->area);
}

/* Whether the outline of LOOP passes the middle of EDGE. */
static gboolean
is_near_edge (const Loop *loop, const ShEdge *edge, double margin)
{
  const ShPoint p = sh_edge_point (edge, 0.5), normal = sh_left (sh_edge_tangent (edge, 0.5));

  return sh_section_material_at (loop->inside, p)
             != sh_section_material_at (loop->inside, sh_step (p, normal, margin))
         || sh_section_material_at (loop->inside, p)
                != sh_section_material_at (loop->inside, sh_step (p, normal, -margin));
}

static gboolean
differs (int index, gpointer data)
{
  const Nest *nest = data;
  const Loop *loop = loop_at (nest, nest->current), *other = loop_at (nest, index);
  const ShBox a = loop->inside->bounds, b = other->inside->bounds;
  int n_apart = 0;

  if (index >= nest->current || sh_distance (a.min, b.min) + sh_distance (a.max, b.max) > 2 * nest->margin)
    return TRUE;
  for (int i = 0; i < loop->inside->n_edges; i++)
    n_apart += sh_edge_length (&loop->inside->edges[i].edge) > 4 * nest->margin
               && !is_near_edge (other, &loop->inside->edges[i].edge, nest->margin);
  return n_apart > 0;
}

static gboolean
look_under_probe (int index, gpointer data)
{
  Nest *nest = data;
  const Loop *loop = loop_at (nest, index);

  if (index < nest->current && index > nest->topmost && !loop->is_copy
      && sh_section_material_at (loop->inside, nest->probe) != SH_VOID)
    nest->topmost = index;
  return TRUE;
}

/* A loop is a hole if it lies on material and nowhere outside the larger loops. Probing just inside
 * its edges lets it touch them. */
static void
classify (Nest *nest, Loop *loop, GPtrArray *notes)
{
  gboolean on_material = FALSE, on_nothing = FALSE, in_hole = FALSE;

  for (int i = 0; i < 3 * loop->inside->n_edges; i++)
    {
      const ShEdge *edge = &loop->inside->edges[i / 3].edge;
      const double t = 0.02 + 0.48 * (i % 3);

      nest->probe = sh_step (sh_edge_point (edge, t), sh_left (sh_edge_tangent (edge, t)),
                             fmin (nest->margin, 0.1 * loop->area / sh_box_diagonal (loop->inside->bounds)));
      nest->topmost = -1;
      if (sh_section_material_at (loop->inside, nest->probe) == SH_VOID)
        continue;
      sh_box_tree_query (nest->tree, (ShBox){ nest->probe, nest->probe }, look_under_probe, nest);
      if (nest->topmost < 0)
        on_nothing = TRUE;
      else
        *(loop_at (nest, nest->topmost)->is_cut ? &in_hole : &on_material) = TRUE;
    }
  loop->is_cut = on_material && !on_nothing;
  if (on_material && on_nothing)
    sh_note (notes, _ ("Some outlines overlap, and were joined. If one of them is a notch, make it a cut."));
  else if (on_material && in_hole)
    sh_note (notes, _ ("Some holes overlap, and were joined."));
}

gboolean
sh_nest_loops (const GPtrArray *contours, double size, ShDocument *document, GPtrArray *notes, ShFault *fault,
               GError **error)
{
  g_autoptr (GArray) loops = g_array_new (FALSE, FALSE, sizeof (Loop));
  g_autofree ShBox *boxes = g_new (ShBox, contours->len);
  Nest nest = { loops, .margin = PROBE_SHARE * size };
  int n_copies = 0;

  g_array_set_clear_func (loops, clear_loop);
  for (guint i = 0; i < contours->len; i++)
    {
      g_autoptr (GError) with_specks_dropped = NULL;
      g_autoptr (GError) refusal = NULL;

      /* Dropping a speck can push an edge through one that it touched. */
      if (!add_loop (&nest, contours->pdata[i], size, SPECK_SHARE * size, fault, &with_specks_dropped)
          && !add_loop (&nest, contours->pdata[i], size, 0, fault, &refusal))
        {
          g_propagate_error (error, g_steal_pointer (&refusal));
          return FALSE;
        }
    }
  g_array_sort (loops, compare_areas);
  for (guint i = 0; i < loops->len; i++)
    boxes[i] = loop_at (&nest, i)->inside->bounds;

  g_autoptr (ShBoxTree) tree = nest.tree = sh_box_tree_new (boxes, loops->len);

  for (nest.current = 0; nest.current < (int) loops->len; nest.current++)
    {
      Loop *loop = loop_at (&nest, nest.current);

      loop->is_copy = !sh_box_tree_query (tree, boxes[nest.current], differs, &nest);
      n_copies += loop->is_copy;
      if (loop->is_copy)
        continue;
      if (nest.current > 0)
        classify (&nest, loop, notes);

      ShPart *part = sh_part_new_polygon (loop->contour);

      part->cut = loop->is_cut;
      g_ptr_array_add (document->parts, part);
    }
  if (n_copies > 0)
    sh_note (notes,
             ngettext ("%d outline repeated another, and was dropped.",
                       "%d outlines repeated others, and were dropped.", n_copies),
             n_copies);
  if (loops->len < contours->len)
    sh_note (notes, _ ("Loops that enclose no area were left out."));
  return TRUE;
}
