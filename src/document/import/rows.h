/* Which rows of a table are points, which are titles, labels and notes, and which are points with a slip. */
#pragma once

#include "document/import/columns.h"
#include "geometry/contour.h"

typedef enum
{
  SH_ROW_POINT, /* or meant for one */
  SH_ROW_TEXT,
  SH_ROW_LABEL, /* text straight after a point, with more points under it */
  SH_ROW_BREAK, /* between loops */
} ShRowKind;

/* A kind for each row, with a note on the text that could have been meant otherwise. The caller frees them.
 */
ShRowKind *sh_rows_classify (const ShTable *table, const ShColumns *columns, GPtrArray *notes);
