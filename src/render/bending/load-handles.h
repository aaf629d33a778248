/* Where the bending view draws the load, for those who drag it. */
#pragma once

#include "render/scene.h"

typedef struct
{
  ShPixel centroid;
  /* The vector (My, Mz) points along (y, z). It has one length whatever its size; without a load it is
   * that of the unit load which the view shows. */
  gboolean has_moment;
  ShPixel moment_tip;
  /* With an axial force: where it alone would cause the same moments, (-Mz / N, My / N) from the centroid. */
  gboolean has_force;
  ShPixel force;
} ShLoadHandles;

/* VIEWPORT is that of the bending view's pane. */
ShLoadHandles sh_load_handles (const ShResult *result, const ShViewOptions *options,
                               const ShViewport *viewport);
