/* A vector field over the section, as evenly spread arrows. */
#pragma once

#include "render/scene.h"

/* Gives the vector at P and the colour of the ground there; FALSE leaves the arrow out. */
typedef gboolean (*ShVectorFunc) (ShPoint p, gconstpointer data, ShPoint *vector, ShColour *ground);

/* Arrows stand in rows that follow the outline, so that a thin wall has its own. Vectors of size
 * LARGEST or more get the full length. */
void sh_draw_vectors (ShScene *scene, ShVectorFunc field, gconstpointer data, double largest);
