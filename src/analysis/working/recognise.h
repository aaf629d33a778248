/* Tells whether a section, however it was made, is one of those with a closed form. */
#pragma once

#include "analysis/result.h"
#include "formulas/section/closed-form.h"

/* A closed form, turned by ANGLE and moved to CENTRE. */
typedef struct
{
  ShClosedForm form;
  ShPoint centre;
  double angle;
} ShPlacedForm;

gboolean sh_recognise_closed_form (const ShResult *result, ShPlacedForm *placed);
/* P and the stress are in the document's coordinates. */
ShClosedFormField sh_placed_form_field (const ShPlacedForm *placed, ShPoint p);
