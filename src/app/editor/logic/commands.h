/* The commands on the selection that need no numbers. Each is one step of undo. */
#pragma once

#include "app/editor/logic/state.h"

typedef enum
{
  SH_OPERATION_DUPLICATE,
  SH_OPERATION_TOGGLE_CUT,
  SH_OPERATION_TO_POLYGON,
  SH_OPERATION_EARLIER,
  SH_OPERATION_LATER,
  SH_OPERATION_TURN_LEFT,
  SH_OPERATION_TURN_RIGHT,
  SH_OPERATION_FLIP_Y,
  SH_OPERATION_FLIP_Z,
  SH_OPERATION_PLACE_RIGHT,
  SH_OPERATION_PLACE_ABOVE,
  SH_OPERATION_PLACE_LEFT,
  SH_OPERATION_PLACE_BELOW,
  SH_N_OPERATIONS,
} ShOperation;

void sh_editor_operate (ShEditor *self, ShOperation operation);
void sh_editor_select_all (ShEditor *self);
/* The selection as the text of a document. To be freed. */
char *sh_editor_copy (ShEditor *self);
/* TEXT is a document, whose parts are added, or a table of points for a new polygon. */
void sh_editor_paste (ShEditor *self, const char *text);

/* How many sharp re-entrant corners the latest analysis found. */
int sh_editor_count_sharp_corners (ShEditor *self);
/* Returns how many it could fillet, with at most RADIUS. */
int sh_editor_fillet_sharp_corners (ShEditor *self, double *radius);
