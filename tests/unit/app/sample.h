#pragma once

#include "document/document.h"

/* A rectangle B wide and 10 high. */
static inline ShDocument *
sample_document (double b)
{
  ShDocument *document = sh_document_new ();
  ShPart *part = sh_part_new ("rectangle");

  sh_part_set (part, "b", b);
  sh_part_set (part, "h", 10);
  g_ptr_array_add (document->parts, part);
  return document;
}

static inline double
sample_width (const ShDocument *document)
{
  return sh_part_get (sh_document_part (document, 0), "b");
}
