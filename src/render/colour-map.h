/* Perceptually uniform colour maps, and the banded scale that ties one to a field's values. */
#pragma once

#include "render/theme.h"

typedef enum
{
  /* Sequential, with steadily changing lightness: the user's choice for magnitudes. */
  SH_COLOUR_MAP_VIRIDIS,
  SH_COLOUR_MAP_HEAT,
  SH_COLOUR_MAP_CIVIDIS,
  SH_COLOUR_MAP_GREY,
  /* For particular fields. */
  SH_COLOUR_MAP_SAND,
  SH_COLOUR_MAP_DIVERGING,      /* blue below zero, red above */
  SH_COLOUR_MAP_DIVERGING_DARK, /* the same from a dark middle; legends take it in the dark theme */
} ShColourMap;

#define SH_N_CHOSEN_COLOUR_MAPS (SH_COLOUR_MAP_GREY + 1)
#define SH_MAX_BANDS 32

typedef struct
{
  double min, max;
} ShRange;

/* Band i runs from levels[i] to levels[i + 1]. Levels are in internal units, and round in display units. */
typedef struct
{
  ShRange range; /* of the field itself */
  int n_bands;
  double levels[SH_MAX_BANDS + 1];
  ShColour colours[SH_MAX_BANDS];
} ShColourScale;

/* Translated. */
const char *sh_colour_map_title (ShColourMap map);
/* T runs from 0 to 1. */
ShColour sh_colour_map_at (ShColourMap map, double t);

/* UNIT is the size of the display unit in internal units. The diverging map is centred on zero. */
ShColourScale sh_colour_scale (ShColourMap map, ShRange range, double unit);
ShColour sh_colour_scale_at (const ShColourScale *scale, double value);

/* The least of 1, 2, 5 times a power of ten that is no less than AT_LEAST. */
double sh_round_step (double at_least);
