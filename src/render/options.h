/* Everything but the result and the viewport that decides what a view shows. A plain value: copy it freely.
 */
#pragma once

#include "document/units.h"
#include "geometry/section.h"
#include "render/colour-map.h"
#include "render/viewport.h"

typedef struct ShYieldState ShYieldState;

typedef struct
{
  ShUnits units;
  ShThemeId theme;
  double scale; /* of type, lines and marks: 1 on a desk, about 1.8 for a projector */
  ShColourMap colour_map;
  gboolean transparent; /* leave the background unpainted */
  gboolean untitled;    /* leave out the title, where a caption names the view */
  int load_case;

  gboolean show_dimensions;
  gboolean show_trajectories;
  gboolean show_kern;
  gboolean show_inertia_ellipse;
  gboolean show_plastic_vectors;
  gboolean show_hill_shading;
  gboolean warping_about_centroid; /* otherwise about the shear centre */

  gboolean has_range; /* colour by RANGE, so that two sections share one scale */
  ShRange range;

  double yaw, pitch; /* of 3D views, in radians */
  double zoom;       /* of 3D views: 1 fits */
  double phase;      /* of an animation, from 0 to 1; 1 is the finished picture */

  gboolean has_pointer;
  ShPoint pointer; /* in the section's plane */

  gboolean has_cut; /* the line along which stresses are plotted */
  ShPoint cut_from, cut_to;
  gboolean has_picked_point; /* the point of Mohr's circle */
  ShPoint picked_point;

  ShFault fault; /* marked in plan views if it has a place */

  /* Borrowed, and NULL unless a twist is chosen: whoever draws on another thread holds a reference. */
  ShYieldState *yield_state;
} ShViewOptions;

ShViewOptions sh_view_options_default (void);
