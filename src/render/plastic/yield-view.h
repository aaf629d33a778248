/* The views of a bar twisted past first yield. */
#pragma once

#include "analysis/plastic/yielding.h"
#include "render/scene.h"

#define SH_ELASTIC_COLOUR ((ShColour){ 0.62, 0.78, 0.93, 1 })
#define SH_YIELDED_COLOUR ((ShColour){ 0.96, 0.62, 0.27, 1 })

/* Twist, torque and the yielded share, as markup to be freed. */
char *sh_yield_subtitle (const ShScene *scene, const ShYieldState *state);

static inline double
sh_degrees_per_metre (double twist)
{
  return 1000 * sh_degrees (twist);
}

/* The torque-twist curve in FRAME, as far as it is known, with RESULT's twist and its way of unloading. */
void sh_draw_torque_twist (ShScene *scene, ShRect frame, const ShResult *result);
