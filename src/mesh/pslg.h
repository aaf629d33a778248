/* A planar straight-line graph: a section's edges as chords that meet and nest just as the edges do. */
#pragma once

#include "geometry/section.h"

typedef struct
{
  int from, to; /* indices of points */
  int edge;
  double bulge; /* of the arc that it stands for */
} ShChord;

typedef struct
{
  GArray *points; /* of ShPoint, measured from the origin */
  GArray *chords; /* of ShChord */
} ShPslg;

void sh_pslg_init (ShPslg *pslg, const ShSection *section, ShPoint origin);
void sh_pslg_clear (ShPslg *pslg);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ShPslg, sh_pslg_clear)
