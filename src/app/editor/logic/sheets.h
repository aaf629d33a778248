/* A polygon's vertices, and a thin-walled part's nodes and walls, as tables of numbers. Coordinates are the
 * document's, and nodes are counted from 1. */
#pragma once

#include "document/part.h"
#include "document/units/units.h"

#define SH_SHEET_MAX_COLUMNS 3

typedef enum
{
  SH_SHEET_VERTICES,
  SH_SHEET_NODES,
  SH_SHEET_WALLS,
} ShSheet;

typedef struct
{
  const char *heading; /* these two are marked with N_() */
  const char *name;    /* of a cell, with %d for its row */
  ShDimension dimension;
} ShSheetColumn;

int sh_sheet_n_columns (ShSheet kind);
const ShSheetColumn *sh_sheet_column (ShSheet kind, int column);
/* 0 if the part has no such table. */
int sh_sheet_n_rows (ShSheet kind, const ShPart *part);
double sh_sheet_get (ShSheet kind, const ShPart *part, int row, int column);
gboolean sh_sheet_set (ShSheet kind, ShPart *part, int row, int column, double value, GError **error);

/* Cells parted by tabs, in the display units, for a spreadsheet. To be freed. */
char *sh_sheet_to_text (ShSheet kind, const ShPart *part, const ShUnits *units);
/* Writes TEXT over the cells from ROW and COLUMN on, adding rows as needed. With a ROW of -1 it becomes the
 * whole table. A heading row is skipped. After a failure the part is of no use. */
gboolean sh_sheet_paste (ShSheet kind, ShPart *part, const char *text, const ShUnits *units, int row,
                         int column, GError **error);
