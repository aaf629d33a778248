#include "render/solid/terrain.h"

#define RIM_TURN 0.14

int
sh_terrain_band (const ShTerrain *terrain, double value)
{
  int band = 0;

  while (band + 1 < terrain->bands->n_bands && value > terrain->bands->levels[band + 1])
    band++;
  return band;
}

static inline ShSpot
place (const ShTerrain *terrain, ShTerrainPoint point)
{
  return terrain->place != NULL ? terrain->place (terrain, point) : (ShSpot){ point.p, point.height };
}

static inline ShTerrainPoint
crossing (ShTerrainPoint a, ShTerrainPoint b, double level)
{
  const double share = (level - a.value) / (b.value - a.value);

  return (ShTerrainPoint){ sh_lerp (a.p, b.p, share), a.height + share * (b.height - a.height), level };
}

static void
add_polygon (const ShTerrain *terrain, const ShTerrainPoint *points, int n_points, int band)
{
  ShSpot corners[SH_SPACE_MAX_CORNERS];

  for (int i = 0; i < n_points; i++)
    corners[i] = place (terrain, points[i]);
  if (terrain->is_layered)
    sh_space_set_layer (terrain->space, band);
  sh_space_add_face (terrain->space, corners, n_points, terrain->bands->colours[band], terrain->is_two_sided,
                     0);
}

/* Moves the part of a convex polygon that is at most LEVEL to LOW, and returns its number of corners. */
static int
cut_off (ShTerrainPoint *points, int *n_points, double level, ShTerrainPoint *low)
{
  ShTerrainPoint high[SH_SPACE_MAX_CORNERS];
  int n_low = 0, n_high = 0;

  for (int i = 0; i < *n_points; i++)
    {
      const ShTerrainPoint a = points[i], b = points[(i + 1) % *n_points];

      if (a.value > level)
        high[n_high++] = a;
      else
        low[n_low++] = a;
      if ((a.value > level) != (b.value > level))
        high[n_high++] = low[n_low++] = crossing (a, b, level);
    }
  memcpy (points, high, n_high * sizeof *high);
  *n_points = n_high;
  return n_low;
}

void
sh_terrain_add_triangle (const ShTerrain *terrain, const ShTerrainPoint corners[3])
{
  ShTerrainPoint rest[SH_SPACE_MAX_CORNERS] = { corners[0], corners[1], corners[2] },
                 low[SH_SPACE_MAX_CORNERS];
  const int last =
      sh_terrain_band (terrain, fmax (corners[0].value, fmax (corners[1].value, corners[2].value)));
  int n_rest = 3;

  for (int band =
           sh_terrain_band (terrain, fmin (corners[0].value, fmin (corners[1].value, corners[2].value)));
       band < last; band++)
    add_polygon (terrain, low, cut_off (rest, &n_rest, terrain->bands->levels[band + 1], low), band);
  add_polygon (terrain, rest, n_rest, last);
}

void
sh_terrain_add_line (const ShTerrain *terrain, ShTerrainPoint from, ShTerrainPoint to, ShColour colour,
                     double width)
{
  const int last = sh_terrain_band (terrain, to.value);

  for (int band = sh_terrain_band (terrain, from.value); terrain->is_layered; band += last > band ? 1 : -1)
    {
      sh_space_set_layer (terrain->space, band);
      if (band == last)
        break;

      const ShTerrainPoint between = crossing (from, to, terrain->bands->levels[band + (last > band)]);

      sh_space_add_line (terrain->space, place (terrain, from), place (terrain, between), colour, width);
      from = between;
    }
  sh_space_add_line (terrain->space, place (terrain, from), place (terrain, to), colour, width);
}

ShCamera
sh_terrain_staging (const ShSection *section, ShRange range)
{
  ShCamera camera = { sh_box_centre (section->bounds),
                      0,
                      range.min,
                      range.max,
                      sh_radians (-28),
                      sh_radians (42),
                      sh_radians (4) };

  for (const ShSectionEdge *e = section->edges; e < section->edges + section->n_edges; e++)
    camera.radius = fmax (camera.radius, fmax (sh_distance (e->edge.a, camera.centre),
                                               sh_distance (sh_edge_point (&e->edge, 0.5), camera.centre)));
  return camera;
}

/* Edges that are short and nearly in line are taken together. */
GArray *
sh_terrain_rim (const ShSection *section, int loop, double longest)
{
  const ShSectionEdge *edges = &section->edges[section->loops[loop].first];
  GArray *rim = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  ShPoint heading = { 0, 0 };
  double run = INFINITY;

  for (int i = 0; i < section->loops[loop].n_edges; i++)
    {
      const ShEdge *edge = &edges[i].edge;
      const double length = sh_edge_length (edge);
      const int n = (int) ceil (fmax (length / longest, fabs (sh_edge_sweep (edge)) / RIM_TURN));

      for (int step = 0; step < n; step++)
        {
          const ShPoint way = sh_edge_tangent (edge, (step + 0.5) / n),
                        p = sh_edge_point (edge, (double) step / n);

          if (n > 1 || run + length > longest || sh_distance (way, heading) > RIM_TURN)
            {
              g_array_append_val (rim, p);
              heading = way;
              run = n > 1 ? longest : 0;
            }
          run += length / n;
        }
    }
  return rim;
}
