/* The animations, and the loads that two of them move. */
#pragma once

#include "analysis/result.h"

/* The load at PHASE, from 0 to 1, of a motion that starts from LOAD. */
typedef void (*ShMoveFunc) (ShLoadCase *load, const ShResult *outline, double phase);

typedef struct
{
  const char *id;
  const char *title; /* marked with N_() */
  const char *view;
  const char *toggle; /* a view option that it needs, or NULL */
  double seconds;
  gboolean swings;    /* there and back, rather than round and round */
  ShMoveFunc move;    /* NULL if the view itself follows the phase */
  const char *action; /* if the view has controls of its own: the one that plays it */
} ShMotion;

/* The last has no id. */
extern const ShMotion sh_motions[];

/* NULL for an unknown or NULL ID. */
const ShMotion *sh_motion_find (const char *id);
