/* The sand hill from above, and what its other pictures share with that. */
#pragma once

#include "formulas/sand-hill/limit-state.h"
#include "render/contours.h"

/* Sand has the same colours in every theme, and so has what is drawn on it. */
#define SH_RIDGE_COLOUR ((ShColour){ 0.55, 0.07, 0.05, 1 })
#define SH_SAND_LINE_COLOUR ((ShColour){ 0.30, 0.19, 0.07, 0.5 })

/* A heap of uniform material is measured by its height, and any other, or one that shares its scale, by
 * the stress function. A view's range is always of the latter. */
typedef struct
{
  const char *symbol;
  ShDimension dimension;
  double per_unit; /* of the stress function */
} ShHeapMeasure;

ShHeapMeasure sh_heap_measure (const ShPlastic *plastic, const ShViewOptions *options);
/* The limit torque and what goes with it, as markup to be freed. */
char *sh_heap_subtitle (const ShScene *scene);

/* The largest value of the stress function, and of the stress. */
double sh_heap_top (const ShLimitState *limit);
double sh_heap_largest_stress (const ShLimitState *limit);

gboolean sh_sand_hill_view_range (const ShResult *result, const ShViewOptions *options, ShRange *range);

void sh_draw_ridges (const ShScene *scene, ShColour colour, double width, gboolean dashed);
/* The circle on the ridge uphill from P, with its points of contact; nothing on a numerical hill. */
void sh_draw_inscribed_circle (ShScene *scene, ShPoint p);
