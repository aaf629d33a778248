/* The kern, as the antipoles of the convex hull's tangents (docs/theory/section.md). */
#include "formulas/section/kern.h"

#include <stdlib.h>

#define ARC_STEP sh_radians (3)

/* A point of the outline, measured from the centroid. */
typedef struct
{
  ShPoint p;
  const ShEdge *edge;
} Sample;

static GArray *
sample_outline (const ShSection *section, ShPoint centroid)
{
  GArray *samples = g_array_new (FALSE, FALSE, sizeof (Sample));

  for (const ShLoop *loop = section->loops; loop < section->loops + section->n_loops; loop++)
    for (int i = 0; !loop->is_hole && i < loop->n_edges; i++)
      {
        const ShEdge *edge = &section->edges[loop->first + i].edge;
        /* Two steps at least, so that every chord of a convex arc has an end that names it. */
        const int steps = edge->bulge > 0 ? MAX (2, (int) ceil (sh_edge_sweep (edge) / ARC_STEP - 1e-9)) : 1;

        for (int j = 0; j < steps; j++)
          {
            const Sample sample = { sh_sub (sh_edge_point (edge, (double) j / steps), centroid), edge };

            g_array_append_val (samples, sample);
          }
      }
  return samples;
}

static int
compare_samples (const void *first, const void *second)
{
  const ShPoint a = ((const Sample *) first)->p, b = ((const Sample *) second)->p;

  return a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (a.z > b.z) - (a.z < b.z);
}

/* Andrew's monotone chain. HULL has room for 2 N; returns the number of corners. */
static int
convex_hull (Sample *samples, int n, Sample *hull)
{
  int size = 0;

  qsort (samples, n, sizeof *samples, compare_samples);
  for (int pass = 0; pass < 2; pass++)
    {
      const int start = size;

      for (int i = 0; i < n; i++)
        {
          const Sample next = samples[pass == 0 ? i : n - 1 - i];

          while (size >= start + 2 && sh_orient (hull[size - 2].p, hull[size - 1].p, next.p) <= 0)
            size--;
          hull[size++] = next;
        }
      size--;
    }
  return size;
}

static double
reach (const Sample *sample, ShPoint centroid, ShPoint normal)
{
  return sh_dot (sh_sub (sh_edge_extreme (sample->edge, normal), centroid), normal);
}

GArray *
sh_kern_compute (const ShSection *section, const ShProperties *properties)
{
  const ShPoint centroid = properties->centroid;
  g_autoptr (GArray) samples = sample_outline (section, centroid);
  g_autofree Sample *hull = g_new0 (Sample, 2 * samples->len);
  const int n = convex_hull (&g_array_index (samples, Sample, 0), (int) samples->len, hull);
  GArray *kern = g_array_new (FALSE, FALSE, sizeof (ShPoint));

  /* Each line that touches the hull is the neutral axis of one point of the kern. */
  for (int i = 0; i < n; i++)
    {
      const Sample *from = &hull[i], *to = &hull[(i + 1) % n];

      if (sh_distance (from->p, to->p) <= section->tolerance)
        continue;

      const ShPoint normal = sh_normalise (sh_left (sh_sub (from->p, to->p)));
      const double distance = fmax (reach (from, centroid, normal), reach (to, centroid, normal));
      const ShPoint arm = { properties->Iz * normal.y + properties->Iyz * normal.z,
                            properties->Iyz * normal.y + properties->Iy * normal.z };
      const ShPoint point = sh_step (centroid, arm, -1 / (properties->A * distance));

      /* Corners of the hull that are in line but for round-off give one point twice. */
      if (kern->len == 0
          || fmin (sh_distance (point, g_array_index (kern, ShPoint, kern->len - 1)),
                   sh_distance (point, g_array_index (kern, ShPoint, 0)))
                 > 1e-9 * sh_distance (point, centroid))
        g_array_append_val (kern, point);
    }
  return kern;
}
