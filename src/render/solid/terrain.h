/* A surface over the section, put on a space in bands of colour. */
#pragma once

#include "render/contours.h"
#include "render/solid/space.h"

/* A point of the section, with its height and the value that colours it. */
typedef struct
{
  ShPoint p;
  double height, value;
} ShTerrainPoint;

typedef struct ShTerrain ShTerrain;

struct ShTerrain
{
  ShSpace *space;
  /* Band i runs from levels[i] to levels[i + 1]; the first and the last take all that lies beyond. */
  const ShColourScale *bands;
  /* Where the value rises with the height, each band is a layer: from above, the higher hides the lower.
   * Otherwise all is put in the space's present layer. */
  gboolean is_layered;
  gboolean is_two_sided;
  /* NULL puts a point at its height above the section. */
  ShSpot (*place) (const ShTerrain *terrain, ShTerrainPoint point);
  gconstpointer data;
};

int sh_terrain_band (const ShTerrain *terrain, double value);
void sh_terrain_add_triangle (const ShTerrain *terrain, const ShTerrainPoint corners[3]);
void sh_terrain_add_line (const ShTerrain *terrain, ShTerrainPoint from, ShTerrainPoint to, ShColour colour,
                          double width);

/* The usual camera for a surface over SECTION whose heights span RANGE. */
ShCamera sh_terrain_staging (const ShSection *section, ShRange range);
/* A loop of SECTION as a polygon whose sides are at most LONGEST: a GArray of ShPoint. */
GArray *sh_terrain_rim (const ShSection *section, int loop, double longest);
