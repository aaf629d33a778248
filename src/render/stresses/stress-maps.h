/* Maps of the stresses under all the forces of one load case. */
#pragma once

#include "render/view.h"

typedef enum
{
  SH_MAP_NORMAL,
  SH_MAP_VON_MISES,
  SH_MAP_MAJOR,
  SH_MAP_MINOR,
  SH_MAP_UTILISATION,
} ShStressMap;

void sh_stress_map_draw (ShScene *scene, ShStressMap map, const char *title);
gboolean sh_stress_map_range (const ShResult *result, const ShViewOptions *options, ShStressMap map,
                              ShRange *range);
char *sh_stress_map_probe (const ShResult *result, const ShViewOptions *options, ShPoint p);

/* The document's pinned points, by name. */
void sh_draw_stress_points (ShScene *scene);
