/* From a drawing's strokes to a document's parts. */
#pragma once

#include "document/import/chain.h"
#include "document/import/drawing.h"

/* The user's word on one stroke, which goes before its layer and the rules. */
typedef enum
{
  SH_PICK_NONE,
  SH_PICK_IN,
  SH_PICK_OUT,
} ShPick;

typedef struct
{
  const gboolean *layers; /* a flag for each */
  double unit;            /* in mm; 0 for the file's own */
  gboolean as_walls;      /* lines are the centre lines of thin walls */
  const ShPick *picks;    /* by stroke; may be NULL */
} ShChoice;

typedef enum
{
  SH_USE_NONE,
  SH_USE_STRAY, /* it was chosen, but is part of no loop or wall */
  SH_USE_OUTLINE,
} ShUse;

/* What became of a drawing, even of one that is refused. Places are in mm. */
typedef struct
{
  ShUse *uses; /* by stroke; the caller's array, or NULL */
  ShFault fault;
  ShGap gap;
  gboolean has_widths;     /* some chosen line has one, */
  gboolean has_walls;      /* and it is no hairline */
  gboolean has_open_walls; /* stated as such, which an outline would close by guesswork */
} ShFindings;

/* NOTES is as in sh_import_file. */
ShDocument *sh_drawing_to_document (const ShDrawing *drawing, const ShChoice *choice, GPtrArray *notes,
                                    ShFindings *findings, GError **error);
/* What to try after a refusal; it may be empty. The caller frees it. */
char *sh_drawing_advice (const ShDrawing *drawing, const ShChoice *choice, const ShFindings *findings);
