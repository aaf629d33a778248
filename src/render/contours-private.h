/* What the tracing of contours hands to their drawing. */
#pragma once

#include "render/contours.h"

typedef enum
{
  REACHED_BY_JUMP, /* the start of a loop */
  REACHED_ON_ISOLINE,
  REACHED_ON_BORDER,
} Reached;

typedef struct
{
  ShPoint p;
  Reached reached;
} Node;

struct ShContours
{
  int n_levels;
  double *levels;
  guint *starts; /* of each level's nodes, and the end of the last */
  GArray *nodes;
};
