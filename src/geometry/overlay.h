/* The arrangement's first step: edges laid over each other, and split until they meet only at their ends. */
#pragma once

#include "geometry/box-tree.h"
#include "geometry/edge.h"
#include "geometry/weld.h"

/* A stretch of one owner's outline. */
typedef struct
{
  int from, to; /* from < to */
  double bulge;
  int owner;
  int count; /* how often the owner runs along it, less how often against it */
  gboolean is_new;
} ShStrand;

/* An edge of the plane graph: the strands [first, first + n_strands), which coincide. */
typedef struct
{
  int first, n_strands;
  gboolean is_new;
} ShLink;

/* Half-edge 2i runs along link i, and 2i + 1 against it. */
typedef struct
{
  ShWeld *vertices;
  GArray *strands, *links;
  ShBoxTree *tree;            /* of the links, once settled */
  gint64 work;                /* done so far; see sh_overlay_is_exhausted */
  gboolean ignores_crossings; /* split edges only where another ends on them */
} ShOverlay;

ShOverlay *sh_overlay_new (double tolerance);
void sh_overlay_free (ShOverlay *overlay);
void sh_overlay_add (ShOverlay *overlay, const ShEdge *edge, int owner);
/* FALSE if the splitting does not come to an end at this tolerance, or is exhausted. */
gboolean sh_overlay_settle (ShOverlay *overlay);
/* Whether splitting was given up. Real sections stay far below the limit; scribbles do not. */
gboolean sh_overlay_is_exhausted (const ShOverlay *overlay);

/* The strands of a link, and through N how many there are, unless N is NULL. */
static inline const ShStrand *
sh_overlay_strands (const ShOverlay *overlay, int link, int *n)
{
  const ShLink *found = &g_array_index (overlay->links, ShLink, link);

  if (n != NULL)
    *n = found->n_strands;
  return &g_array_index (overlay->strands, ShStrand, found->first);
}

/* The vertex that a half-edge leaves. */
static inline int
sh_overlay_tail (const ShOverlay *overlay, int half)
{
  const ShStrand *strand = sh_overlay_strands (overlay, half / 2, NULL);

  return half % 2 ? strand->to : strand->from;
}

static inline ShEdge
sh_overlay_edge (const ShOverlay *overlay, int half)
{
  const double bulge = sh_overlay_strands (overlay, half / 2, NULL)->bulge;

  return (ShEdge){ sh_weld_point (overlay->vertices, sh_overlay_tail (overlay, half)),
                   sh_weld_point (overlay->vertices, sh_overlay_tail (overlay, half ^ 1)),
                   half % 2 ? 0 - bulge : bulge };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShOverlay, sh_overlay_free)
