/* Where the pointer is taken to be, and where dragged parts come to rest. */
#pragma once

#include "app/editor/logic/sketch.h"

typedef struct
{
  ShSketch *sketch; /* NULL snaps to no part */
  double pixel;
  double grid; /* the step, or 0 */

  const int *moving; /* parts that are being changed, and attract nothing */
  int n_moving;
  const GArray *guides; /* of ShPoint: further points to snap to and line up with; may be NULL */

  gboolean lock_angle; /* keep to multiples of 15° from ANCHOR */
  ShPoint anchor;
} ShSnapRequest;

typedef struct
{
  ShPoint p;
  ShSnapKind kind;
  int n_guides;
  ShPoint guides[2]; /* the points that P lines up with */
} ShSnap;

ShSnap sh_snap_point (const ShSnapRequest *request, ShPoint pointer);
/* The shift near SHIFT that sets the moving parts against the others. CUE tells where they meet. */
ShPoint sh_snap_shift (const ShSnapRequest *request, ShPoint shift, ShSnap *cue);

gboolean sh_parts_include (const int *parts, int n_parts, int part);
/* Translated; NULL for the kinds that need no word. */
const char *sh_snap_kind_title (ShSnapKind kind);
