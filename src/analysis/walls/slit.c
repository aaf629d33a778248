#include "analysis/walls/slit.h"

#include "geometry/numbers.h"

#include <glib/gi18n.h>

/* As shares of the section's size: a slit just wide enough to be seen. */
#define SLIT_WIDTH 0.01
/* Of a loop with more edges than this, only some are tried. */
#define MOST_TRIALS_PER_LOOP 64

/* A way straight through a wall, from the middle of a hole's edge. */
typedef struct
{
  int hole, reached; /* loops */
  ShPoint from, direction;
  double depth;
  double room; /* the length of the edge */
} Crossing;

gboolean
sh_section_is_closed (const ShSection *section)
{
  return section->n_loops > section->n_pieces;
}

static Crossing
cross_wall (const ShSection *section, int start)
{
  const ShEdge *edge = &section->edges[start].edge;
  Crossing crossing = { section->edges[start].loop,        -1,
                        sh_edge_point (edge, 0.5),         sh_left (sh_edge_tangent (edge, 0.5)),
                        sh_box_diagonal (section->bounds), sh_edge_length (edge) };
  const ShEdge ray = { crossing.from, sh_step (crossing.from, crossing.direction, crossing.depth), 0 };

  for (int i = 0; i < section->n_edges && section->edges[i].loop >= 0; i++)
    {
      ShPoint hits[2];

      for (int k = i == start ? 0
                              : sh_edge_intersect (&ray, &section->edges[i].edge, section->tolerance, hits);
           k > 0; k--)
        if (sh_distance (hits[k - 1], crossing.from) < crossing.depth)
          {
            crossing.depth = sh_distance (hits[k - 1], crossing.from);
            crossing.reached = section->edges[i].loop;
          }
    }
  return crossing;
}

static GArray *
find_crossings (const ShSection *section)
{
  GArray *crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));

  for (const ShLoop *loop = section->loops; loop < section->loops + section->n_loops; loop++)
    for (int i = 0; loop->is_hole && i < loop->n_edges; i += 1 + loop->n_edges / MOST_TRIALS_PER_LOOP)
      {
        const Crossing crossing = cross_wall (section, loop->first + i);

        if (crossing.reached >= 0)
          g_array_append_val (crossings, crossing);
      }
  return crossings;
}

/* The thinnest wall from a closed hole to an open loop; of walls nearly as thin, the longest. */
static const Crossing *
best_crossing (const GArray *crossings, const gboolean *open)
{
  const Crossing *best = NULL;

  for (guint i = 0; i < crossings->len; i++)
    {
      const Crossing *crossing = &g_array_index (crossings, Crossing, i);

      if (open[crossing->hole] || !open[crossing->reached])
        continue;
      if (best == NULL || crossing->depth < 0.9 * best->depth
          || (crossing->depth < 1.1 * best->depth && crossing->room > 1.001 * best->room))
        best = crossing;
    }
  return best;
}

static ShPart *
cut_along (const Crossing *crossing, const ShSection *section)
{
  const double wanted =
      MIN (SLIT_WIDTH * sh_box_diagonal (section->bounds), sqrt (section->loops[crossing->hole].area) / 8);
  const double width = sh_round_down (wanted);
  ShPart *cut = sh_part_new ("rectangle");

  /* It reaches past both faces, which may be curved or slanted. */
  sh_part_set (cut, "b", crossing->depth + 2 * width);
  sh_part_set (cut, "h", width);
  cut->name = g_strdup (NC_ ("part", "Slit"));
  cut->cut = TRUE;
  cut->at = sh_step (crossing->from, crossing->direction, crossing->depth / 2);
  cut->rotate = sh_degrees (atan2 (crossing->direction.z, crossing->direction.y));
  return cut;
}

ShDocument *
sh_document_slit (const ShDocument *document, const ShSection *section)
{
  g_autoptr (ShDocument) slit = sh_document_copy (document);
  g_autoptr (GArray) crossings = find_crossings (section);
  g_autofree gboolean *open = g_new (gboolean, section->n_loops);
  const Crossing *crossing;

  for (int i = 0; i < section->n_loops; i++)
    open[i] = !section->loops[i].is_hole;
  while ((crossing = best_crossing (crossings, open)) != NULL)
    {
      g_ptr_array_add (slit->parts, cut_along (crossing, section));
      open[crossing->hole] = TRUE;
    }
  return slit->parts->len > document->parts->len ? g_steal_pointer (&slit) : NULL;
}
