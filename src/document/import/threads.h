/* The thin arc, three quarters of a turn long, that stands for a screw thread seen from its end. */
#pragma once

#include "geometry/contour.h"
#include "geometry/overlay.h"

/* Flags in IS_THREAD the links of OVERLAY that are such arcs beside a circle of LOOPS (ShContour, in mm).
 * Only those flagged IS_STRAY are looked at. SIZE is the drawing's. */
void sh_find_threads (const ShOverlay *overlay, const gboolean *is_stray, const GPtrArray *loops, double size,
                      gboolean *is_thread, GPtrArray *notes);
