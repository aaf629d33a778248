/* A DXF file as the list of tags that it is: a group code and a value each. */
#pragma once

#include "document/import/drawing.h"

typedef struct
{
  int code;
  int line; /* of the value; in a binary file, its byte offset */
  union
  {
    double number;    /* NAN if it cannot be read */
    const char *text; /* UTF-8 */
  };
} ShTag;

/* A run of tags, such as one entity. */
typedef struct
{
  const ShTag *first, *end;
  ShDrawing *drawing; /* which hears of bad numbers */
} ShTags;

/* Of ShTag, with the texts kept in STRINGS. Stops at the drawing's first error. */
GArray *sh_dxf_tags_read (ShDrawing *drawing, GBytes *bytes, GStringChunk *strings);

/* The first tag with CODE, or the end. */
const ShTag *sh_tags_find (ShTags tags, int code);
/* Takes from *REST the run from its first tag with CODE up to the next; FALSE if there is none. */
gboolean sh_tags_next (ShTags *rest, int code, ShTags *run);
double sh_tag_number (ShTags tags, const ShTag *tag);
double sh_tags_number (ShTags tags, int code, double fallback);
int sh_tags_int (ShTags tags, int code);
/* From CODE and CODE + 10. */
ShPoint sh_tags_point (ShTags tags, int code);
/* "" if there is none. CODE must be one that holds text. */
const char *sh_tags_text (ShTags tags, int code);
/* Whether the run's first tag is this text, in any letter case. */
gboolean sh_tags_is (ShTags tags, const char *text);
