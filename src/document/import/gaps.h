/* Loose edges as a graph, with its small gaps closed. */
#pragma once

#include "geometry/overlay.h"

/* Shares of the drawing's size: ends this close are one point, and loose ends this close are joined. */
#define SH_SNAP_SHARE 1e-5
#define SH_GAP_SHARE 1e-3

/* EDGES holds ShEdge. Edges that run over each other become one link. */
ShOverlay *sh_gaps_close (const GArray *edges, double size, GPtrArray *notes, GError **error);

/* The half-edges that leave a vertex where no other does. */
typedef struct
{
  const ShOverlay *overlay;
  GArray *halves; /* of int */
  ShBoxTree *tree;
} ShLooseEnds;

ShLooseEnds sh_loose_ends_find (const ShOverlay *overlay);
void sh_loose_ends_clear (ShLooseEnds *ends);
/* The index of the other end nearest to END and closer than *DISTANCE, which is lowered; else -1. */
int sh_loose_ends_nearest (const ShLooseEnds *ends, int end, double *distance);
/* By vertex; to be freed. */
int *sh_overlay_degrees (const ShOverlay *overlay);

static inline ShEdge
sh_loose_end_edge (const ShLooseEnds *ends, int end)
{
  return sh_overlay_edge (ends->overlay, g_array_index (ends->halves, int, end));
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ShLooseEnds, sh_loose_ends_clear)
