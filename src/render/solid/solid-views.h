/* The views in three dimensions. */
#pragma once

#include "render/scene.h"

/* The options' phase piles the sand up. */
void sh_heap_view_draw (ShScene *scene);
/* Prandtl's membrane at the options' twist, under the roof of the sand hill. */
void sh_membrane_view_draw (ShScene *scene);
/* In these two the phase lets the deformation grow. */
void sh_warped_view_draw (ShScene *scene);
void sh_bar_view_draw (ShScene *scene);
