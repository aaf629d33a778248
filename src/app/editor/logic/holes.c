#include "app/editor/logic/holes.h"

#include "app/editor/logic/snap.h"

/* What a cut takes is tried at about this many points round it, */
#define N_PROBES 64
/* which lie inside it by this share of its diagonal. */
#define PROBE_DEPTH 1e-4

static gboolean
is_cut (const ShSketch *sketch, int index)
{
  return sh_document_part (sh_sketch_document (sketch), index)->cut;
}

static GArray *
probes_of (const ShPartSketch *cut)
{
  GArray *probes = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  const double depth = PROBE_DEPTH * sh_box_diagonal (cut->bounds);

  for (guint c = 0; c < cut->contours->len; c++)
    for (int i = 0; i < N_PROBES; i++)
      {
        const ShContour *contour = cut->contours->pdata[c];
        const double place = (i + 0.382) * contour->len / N_PROBES, t = place - floor (place);
        const ShEdge edge = sh_contour_edge (contour, (guint) place);
        const ShPoint on = sh_edge_point (&edge, t), normal = sh_left (sh_edge_tangent (&edge, t));
        const ShPoint probe =
            sh_step (on, normal, sh_part_sketch_contains (cut, sh_step (on, normal, depth)) ? depth : -depth);

        g_array_append_val (probes, probe);
      }
  return probes;
}

/* The smallest of the solids under the cut that hold all its probes, or -1. */
static int
find_holder (ShSketch *sketch, int index, const GArray *probes)
{
  double least = INFINITY;
  int holder = -1;

  for (int i = 0; i < index; i++)
    {
      const ShPartSketch *part = sh_sketch_part (sketch, i);
      guint n_held = 0;

      if (is_cut (sketch, i) || !sh_box_meets (part->bounds, sh_sketch_part (sketch, index)->bounds))
        continue;
      while (n_held < probes->len && sh_part_sketch_contains (part, g_array_index (probes, ShPoint, n_held)))
        n_held++;
      if (n_held == probes->len && sh_box_diagonal (part->bounds) < least)
        {
          least = sh_box_diagonal (part->bounds);
          holder = i;
        }
    }
  return holder;
}

/* Without a holder, it goes up the list, each part claiming the probes that it covers. */
static gboolean
is_hole_of (ShSketch *sketch, int index, const int *parts, int n_parts)
{
  const ShPartSketch *cut = sh_sketch_part (sketch, index);
  g_autoptr (GArray) probes = probes_of (cut);
  const int holder = find_holder (sketch, index, probes);
  gboolean takes_material = FALSE;

  if (holder >= 0)
    return sh_parts_include (parts, n_parts, holder);
  for (int i = index - 1; i >= 0 && probes->len > 0; i--)
    {
      const ShPartSketch *part = sh_sketch_part (sketch, i);
      const guint n_before = probes->len;

      for (int k = sh_box_meets (part->bounds, cut->bounds) ? (int) n_before - 1 : -1; k >= 0; k--)
        if (sh_part_sketch_contains (part, g_array_index (probes, ShPoint, k)))
          g_array_remove_index_fast (probes, k);
      if (probes->len == n_before || is_cut (sketch, i))
        continue;
      if (!sh_parts_include (parts, n_parts, i))
        return FALSE;
      takes_material = TRUE;
    }
  return takes_material;
}

GArray *
sh_sketch_with_holes (ShSketch *sketch, const int *parts, int n_parts)
{
  GArray *all = g_array_new (FALSE, FALSE, sizeof (int));
  ShBox solids = SH_BOX_EMPTY;

  for (int i = 0; i < sh_sketch_n_parts (sketch); i++)
    if (sh_parts_include (parts, n_parts, i))
      {
        g_array_append_val (all, i);
        if (!is_cut (sketch, i))
          solids = sh_box_union (solids, sh_sketch_part (sketch, i)->bounds);
      }
    else if (is_cut (sketch, i) && sh_box_meets (solids, sh_sketch_part (sketch, i)->bounds)
             && is_hole_of (sketch, i, parts, n_parts))
      g_array_append_val (all, i);
  return all;
}
