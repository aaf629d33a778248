/* Where the arrows of a vector field stand. */
#pragma once

#include "geometry/section.h"

typedef struct
{
  ShPoint sample; /* where the field is read */
  ShPoint shown;  /* the same, or beside a wall too thin to hold the arrow */
  ShPoint along;  /* the direction of its row; zero off the rows */
  double across;  /* the room that it needs across its row */
  gboolean is_outside;
} ShArrowPlace;

/* A GArray of places within WINDOW, about SPACING apart. */
GArray *sh_arrow_places (const ShSection *section, ShBox window, double spacing);
