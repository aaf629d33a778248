/* The shaft that a document may describe. Beam and spring are the formulas' own types. */
#pragma once

#include "formulas/member/inputs.h"

typedef struct
{
  double length;
  GPtrArray *parts; /* of ShPart; empty for the document's section */
  const char *kept; /* see ShDocument */
} ShSegment;

typedef struct
{
  GPtrArray *segments; /* of ShSegment */
  ShShaftFixing fixed;
  GArray *torques;    /* of ShTorque */
  double twist_limit; /* degrees; 0 for none */
  gboolean warping_restrained;
  const char *kept;
} ShShaft;

/* These start with empty arrays, which free their items. */
ShSegment *sh_segment_new (double length);
ShShaft *sh_shaft_new (void);
void sh_shaft_free (ShShaft *shaft);
