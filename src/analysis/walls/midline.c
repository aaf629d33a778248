#include "analysis/walls/midline.h"

#include "geometry/fit.h"

static ShEdge
edge_of_wall (const ShMidline *midline, const ShWall *wall)
{
  return (ShEdge){ g_array_index (midline->nodes, ShPoint, wall->from),
                   g_array_index (midline->nodes, ShPoint, wall->to), 0 };
}

static void
add_wall (ShMidline *midline, ShEdge edge, double t)
{
  const int from = sh_midline_add_node (midline, edge.a);

  sh_midline_add_wall (midline, from, sh_midline_add_node (midline, edge.b), t);
}

static gboolean
is_inside (const GPtrArray *contours, ShPoint p)
{
  int crossings = 0;

  for (guint i = 0; i < contours->len; i++)
    crossings += sh_contour_winding (contours->pdata[i], p);
  return crossings % 2 != 0;
}

/* The parameter of EDGE's first crossing with CONTOURS past AFTER; 1 if there is none. */
static double
next_crossing (const ShEdge *edge, const GPtrArray *contours, double after)
{
  const double margin = 1e-9;
  double next = 1;

  for (guint i = 0; i < contours->len; i++)
    for (guint j = 0; j < ((const ShContour *) contours->pdata[i])->len; j++)
      {
        const ShEdge side = sh_contour_edge (contours->pdata[i], j);
        ShPoint points[2];

        for (int k = sh_edge_intersect (edge, &side, margin * sh_edge_length (edge), points) - 1; k >= 0; k--)
          if (sh_edge_nearest (edge, points[k]) > after + margin)
            next = MIN (next, sh_edge_nearest (edge, points[k]));
      }
  return next;
}

static ShMidline *
cut_away (const ShMidline *midline, const ShPart *cut)
{
  g_autoptr (GPtrArray) contours = sh_part_contours (cut, SH_FIT_TOLERANCE_DRAFT, NULL);
  ShMidline *rest = sh_midline_new ();

  rest->eta = midline->eta;
  for (guint i = 0; contours != NULL && i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);
      const ShEdge edge = edge_of_wall (midline, wall);
      double from = 0;

      while (from < 1)
        {
          const double to = next_crossing (&edge, contours, from);

          if (!is_inside (contours, sh_edge_point (&edge, (from + to) / 2)))
            add_wall (rest, sh_edge_piece (&edge, from, to), wall->t);
          from = to;
        }
    }
  return rest;
}

static gboolean
add_part (ShMidline *whole, const ShPart *part)
{
  g_autoptr (ShMidline) midline = sh_part_midline (part);

  if (midline == NULL)
    return FALSE;
  if (whole->walls->len == 0)
    whole->eta = midline->eta;
  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);

      add_wall (whole, edge_of_wall (midline, wall), wall->t);
    }
  return TRUE;
}

ShMidline *
sh_document_midline (const ShDocument *document, gboolean with_cuts)
{
  g_autoptr (ShMidline) whole = sh_midline_new ();

  for (guint i = 0; i < document->parts->len; i++)
    {
      const ShPart *part = sh_document_part (document, i);

      if (!part->cut && !add_part (whole, part))
        return NULL;
      if (part->cut && with_cuts)
        {
          g_autoptr (ShMidline) uncut = whole;

          whole = cut_away (uncut, part);
        }
    }
  return g_steal_pointer (&whole);
}
