/* Which cuts belong to which solid parts. */
#pragma once

#include "app/editor/logic/sketch.h"

/* A new GArray of int: the ascending PARTS, with their holes and notches. A cut belongs to the smallest
 * solid that it lies wholly in; failing that, to all that it takes material from. */
GArray *sh_sketch_with_holes (ShSketch *sketch, const int *parts, int n_parts);
