/* A section's edges as straight chords that meet and nest just as the edges do. */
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
} ShChords;

void sh_chords_init (ShChords *chords, const ShSection *section, ShPoint origin);
void sh_chords_clear (ShChords *chords);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ShChords, sh_chords_clear)
