/* Polygons and lines in space, drawn from back to front in parallel projection. */
#pragma once

#include "render/colour-map.h"
#include "render/scene.h"

#define SH_STAGE_MAX_CORNERS 8

typedef struct
{
  ShPoint plan;
  double up;
} ShSpot;

/* What is to be shown, as an upright cylinder, and from where by default. */
typedef struct
{
  ShPoint centre;
  double radius, bottom, top;
  double yaw, pitch;
  double lowest_pitch;
} ShStaging;

typedef struct ShStage ShStage;

/* The options turn and zoom the camera. WITH_LEGEND makes room for one in the scene's viewport. */
ShStage *sh_stage_new (ShScene *scene, const ShStaging *staging, gboolean with_legend);
/* Draws all that was added, and frees STAGE. */
void sh_stage_finish (ShStage *stage);

/* Grows toward the viewer. */
double sh_stage_nearness (const ShStage *stage, ShSpot spot);

/* Layers are drawn in rising order, and faces within one by their nearness. */
void sh_stage_set_layer (ShStage *stage, int layer);
/* A convex face, lit according to its slant. It is seen from the side on which its corners run
 * counter-clockwise, and also from behind if TWO_SIDED. Side i is stroked if bit i of INKED_SIDES is set. */
void sh_stage_add_face (ShStage *stage, const ShSpot *corners, int n_corners, ShColour colour,
                        gboolean two_sided, guint inked_sides);
/* A level floor of any shape, beneath the rest of its layer. */
void sh_stage_add_floor (ShStage *stage, const ShPoint *corners, int n_corners, double up, ShColour colour);
/* Over the faces of its layer. */
void sh_stage_add_line (ShStage *stage, ShSpot from, ShSpot to, ShColour colour, double width);
