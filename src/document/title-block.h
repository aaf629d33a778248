/* What heads the pages of a report. */
#pragma once

#include "document/record.h"

#define SH_MAX_LOGO_BYTES ((gsize) 8 * 1024 * 1024)

/* Any member may be NULL. */
typedef struct
{
  char *project, *author, *date, *revision;
  GBytes *logo; /* a PNG image */
  ShVerbatim *verbatim;
} ShTitleBlock;

extern const ShSchema sh_title_block_schema;
