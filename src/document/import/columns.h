/* Which rows and columns of a table hold its points. */
#pragma once

#include "document/import/table.h"

typedef struct
{
  int first_row; /* the first of the points' rows */
  int n_cells;   /* in most of those */
  int n_headings;
  int y, z;                   /* columns */
  int bulge, loop, thickness; /* columns, or -1 */
  double unit[2];             /* of y and z in mm, from the headings; 0 if they state none */
  double thickness_unit;
} ShColumns;

gboolean sh_columns_find (const ShTable *table, ShColumns *found, GPtrArray *notes, GError **error);
