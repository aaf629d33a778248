/* Colours as CSS spells them. */
#pragma once

#include <glib.h>

typedef struct
{
  guint rgb;    /* 0xRRGGBB. Higher bits tell apart paints that have no such value, such as gradients. */
  double alpha; /* 0 for no paint */
} ShSvgColour;

/* FALSE, leaving *COLOUR alone, if TEXT is no colour. */
gboolean sh_svg_colour (const char *text, ShSvgColour *colour);
/* An opaque paint that is equal only to another of the same NAME. */
ShSvgColour sh_svg_colour_unknown (const char *name);
/* A number or a percentage, within [0, 1]; FALLBACK if TEXT is NULL or neither. */
double sh_svg_opacity (const char *text, double fallback);
/* White, or too near it to be seen on paper. */
gboolean sh_svg_colour_is_white (ShSvgColour colour);
gboolean sh_svg_colour_is_pale (ShSvgColour colour);
/* Black, or as near it as a dark theme's ground is. */
gboolean sh_svg_colour_is_black (ShSvgColour colour);
