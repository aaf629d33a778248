/* Edits of one part's grips and sides (see ShPartSketch), with points in the document's coordinates. */
#pragma once

#include "document/part.h"

/* A rectangle keeps its opposite corner. */
void sh_edit_move_grip (ShPart *part, int grip, ShPoint to);
/* Moves a side parallel to itself by the share of SHIFT that lies across it. A polygon's neighbouring edges
 * keep their directions, and fillets go along. */
void sh_edit_move_side (ShPart *part, int side, ShPoint shift);

/* These are for polygons and thin-walled parts. */

/* Splits SIDE at its point nearest to P, and returns the new grip. */
int sh_edit_insert_grip (ShPart *part, int side, ShPoint p);
/* Fails if too little would be left. Two walls that met at the node become one. */
gboolean sh_edit_delete_grip (ShPart *part, int grip, GError **error);
gboolean sh_edit_delete_wall (ShPart *part, int wall, GError **error);
/* Joins nodes and splits walls at the two ends. A wall that is there already just gets the thickness. */
void sh_edit_add_wall (ShPart *part, ShPoint from, ShPoint to, double thickness);
/* Makes one of the nodes, or neighbouring vertices, that have come to lie in one place. */
void sh_edit_weld_grips (ShPart *part);

/* A polygon's bulges as they are seen in the document: mirroring the part changes their sign. */
double sh_edit_get_bulge (const ShPart *part, int side);
void sh_edit_set_bulge (ShPart *part, int side, double bulge);
