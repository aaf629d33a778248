/* The force method between held stations (docs/theory/members.md). */
#include "formulas/member/beam-chain.h"

#include <math.h>

double
sh_chain_at (const ShChainNode *node, double s)
{
  return node->after - node->load_per_length * s;
}

/* The bar keeps its length between two held stations, so the force there has a mean of zero. */
static double
mean_force (const ShChainNode *nodes, const ShStations *stations, int from, int to)
{
  double integral = 0;

  for (int i = from; i < to; i++)
    integral += sh_chain_at (&nodes[i], sh_span_length (stations, i) / 2) * sh_span_length (stations, i);
  return integral / (sh_station (stations, to) - sh_station (stations, from));
}

gboolean
sh_chain_solve (ShChainNode *nodes, const ShStations *stations)
{
  const int last = sh_stations_n_spans (stations);
  double arriving = 0, size = 0;
  gboolean held = FALSE;

  for (int i = 0; i <= last; i++)
    {
      nodes[i].after = arriving - nodes[i].load;
      arriving = sh_chain_at (&nodes[i], i < last ? sh_span_length (stations, i) : 0);
      size = MAX (size, fabs (arriving));
    }
  for (int i = 0; i <= last; i++)
    if (nodes[i].held)
      {
        int next = i + 1;

        while (next <= last && !nodes[next].held)
          next++;
        nodes[i].reaction = next <= last ? mean_force (nodes, stations, i, next) : nodes[last].after;
        for (int j = i; j <= last; j++)
          nodes[j].after -= nodes[i].reaction;
        held = TRUE;
      }
  return held || fabs (arriving) <= 1e-12 * size;
}
