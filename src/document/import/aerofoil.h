/* What files of aerofoils hold besides an outline, and the orders in which they give it. */
#pragma once

#include "geometry/contour.h"

/* TEXT with comments in place of what is no part of the outline: OpenFAST's settings and reference point,
 * camber and chord lines that are so headed, and the blanks of NACA's printed tables. */
char *sh_aerofoil_trim (const char *text, GPtrArray *notes, GError **error);
/* Whether N points within BOX span a chord from 0 to 1. */
gboolean sh_aerofoil_has_unit_chord (ShBox box, int n);
/* Makes an outline of LOOPS (ShContour) if they are the sides of an aerofoil, and drops a bare camber or
 * chord line. FIRST_LINES has an int for each loop. */
void sh_aerofoil_arrange (GPtrArray *loops, GArray *first_lines, GPtrArray *notes);
