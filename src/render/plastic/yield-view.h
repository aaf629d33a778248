/* The views of a bar twisted past first yield. */
#pragma once

#include "analysis/plastic/yielding.h"
#include "render/scene.h"

#define SH_ELASTIC_COLOUR ((ShColour){ 0.62, 0.78, 0.93, 1 })
#define SH_YIELDED_COLOUR ((ShColour){ 0.96, 0.62, 0.27, 1 })

/* The state to show, or NULL. Outside the window it is solved if need be. In the window it may still be
 * that of the section's previous shape: draw it with its own section. */
const ShYieldState *sh_scene_yield_state (ShScene *scene);
/* Twist, torque and the yielded share, as markup to be freed. */
char *sh_yield_subtitle (const ShScene *scene, const ShYieldState *state);

static inline double
sh_degrees_per_metre (double twist)
{
  return 1000 * sh_degrees (twist);
}

void sh_yield_view_draw (ShScene *scene);
char *sh_yield_view_probe (const ShResult *result, const ShViewOptions *options, ShPoint p);
void sh_residual_view_draw (ShScene *scene);
char *sh_residual_view_probe (const ShResult *result, const ShViewOptions *options, ShPoint p);
void sh_torque_twist_view_draw (ShScene *scene);

/* The torque-twist curve in FRAME, as far as it is known, with STATE and its way of unloading. */
void sh_draw_torque_twist (ShScene *scene, ShRect frame, const ShYieldState *state);
