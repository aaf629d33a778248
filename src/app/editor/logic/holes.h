/* Which cuts belong to which solid parts. */
#pragma once

#include "app/editor/logic/sketch.h"

/* A new GArray of int: the ascending PARTS, with the cuts that take material from them and from no other
 * part. Those are their holes and notches. */
GArray *sh_sketch_with_holes (ShSketch *sketch, const int *parts, int n_parts);
