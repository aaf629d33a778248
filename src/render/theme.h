/* The colours of a picture, named by what they mean. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct
{
  double red, green, blue, alpha;
} ShColour;

typedef enum
{
  SH_THEME_LIGHT,
  SH_THEME_DARK,
  SH_THEME_HIGH_CONTRAST,
  SH_THEME_PRINT,
} ShThemeId;

#define SH_N_THEME_MATERIALS 6
#define SH_N_THEME_SERIES 6

typedef struct
{
  gboolean is_dark;
  ShColour background;
  ShColour ink;   /* text and outlines */
  ShColour muted; /* notes, axes, dimension lines */
  ShColour grid;
  ShColour accent; /* selection, handles, the main curve of a chart */
  ShColour load;   /* applied forces and moments */
  ShColour tension, compression;
  ShColour good, warning, fault;
  ShColour materials[SH_N_THEME_MATERIALS]; /* fills */
  ShColour series[SH_N_THEME_SERIES];       /* curves */
} ShTheme;

const ShTheme *sh_theme_get (ShThemeId id);

/* From 0xRRGGBB. */
#define SH_RGB(hex)                                                                                          \
  {                                                                                                          \
    ((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex) &255) / 255.0, 1                               \
  }

ShColour sh_colour_with_alpha (ShColour colour, double alpha);
ShColour sh_colour_mix (ShColour from, ShColour to, double share);
/* Near-black or white, whichever reads better on GROUND. */
ShColour sh_colour_contrasting (ShColour ground);
void sh_set_colour (cairo_t *cr, ShColour colour);
