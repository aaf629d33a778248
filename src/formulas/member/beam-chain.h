/* The axial force, or the torque, along a uniform bar that is held at some of its stations. */
#pragma once

#include "formulas/member/stations.h"

/* A station, with the span that follows it. */
typedef struct
{
  gboolean held;
  double load, load_per_length;
  double after, reaction; /* found by sh_chain_solve; `after` is the force just past the station */
} ShChainNode;

/* NODES has an entry for each station. FALSE if nothing holds the bar and its loads do not balance. */
gboolean sh_chain_solve (ShChainNode *nodes, const ShStations *stations);
/* The force at the distance S past NODE, within its span. */
double sh_chain_at (const ShChainNode *node, double s);
