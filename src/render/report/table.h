/* Tables that break across pages, with their headings repeated. */
#pragma once

#include "analysis/quantities.h"
#include "render/report/flow.h"

typedef struct ShReportTable ShReportTable;

ShReportTable *sh_report_table_new (ShFlow *flow);

/* HEADING is markup. A column's cells wrap when the table is too wide, the widest first; the room left
 * over goes to the first column of text. LEAST_WIDTH lets tables under one another line up. */
void sh_report_table_text_column (ShReportTable *table, const char *heading, double least_width);
/* With the unit of DIMENSION under the heading. */
void sh_report_table_number_column (ShReportTable *table, const char *heading, ShDimension dimension,
                                    double least_width);

/* These fill the next cell, row by row. An input is a number that the user gave: it is in base units,
 * and shown without its unit. */
void sh_report_table_markup (ShReportTable *table, const char *markup);
void sh_report_table_text (ShReportTable *table, const char *text);

void sh_report_table_input (ShReportTable *table, double value, ShDimension dimension);

/* Lays TABLE out, unless it has no rows, and frees it. */
void sh_report_table_finish (ShReportTable *table);

/* Columns for a name, a symbol, a value under each of the HEADINGS, and a unit; and a row for them,
 * which is left out if it is undefined for all SUBJECTS. */
ShReportTable *sh_report_table_new_for_quantities (ShFlow *flow, const char *const *headings, int n_headings);
void sh_report_table_quantity (ShReportTable *table, const ShQuantity *quantity, const ShSubject *subjects,
                               int n_subjects);
