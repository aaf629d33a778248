/* Text. All of it is Pango markup, such as "<i>τ</i><sub>max</sub>": escape what users typed. */
#pragma once

#include "render/scene.h"

#include <pango/pangocairo.h>

/* Nominal sizes of type, in surface units. */
#define SH_TEXT_SMALL 10.5
#define SH_TEXT_NORMAL 12.0
#define SH_TEXT_TITLE 13.5

/* All zero is normal type in the theme's ink, with its top left corner at the position. */
typedef struct
{
  double size;
  ShColour colour;
  double align_x, align_y; /* the share of the text's box that lies left of, and above, the position */
  double angle;            /* counter-clockwise */
  double wrap_width;       /* in surface units; 0 never wraps */
  int max_lines;           /* with a wrap width: end in an ellipsis past this many */
  gboolean bold;
  gboolean plate; /* on a patch of background, to be read over a field */
} ShTextStyle;

/* Both return the text's box, before it is turned; measuring puts it at the origin. */
ShRect sh_text_draw (const ShScene *scene, ShPixel at, const char *markup, ShTextStyle style);
ShRect sh_text_measure (const ShScene *scene, const char *markup, ShTextStyle style);

/* What a user typed, as markup for a single paragraph. To be freed. */
char *sh_text_escape (const char *text);
/* "SYMBOL = 12.3 MPa" in the display units, for VALUE in internal units. To be freed. */
char *sh_text_equation (const ShViewOptions *options, const char *symbol, double value,
                        ShDimension dimension);
/* Adds such an equation to a list of them in LIST. */
void sh_text_append_equation (GString *list, const ShViewOptions *options, const char *symbol, double value,
                              ShDimension dimension);
/* VALUE, or 0 if it is mere round-off beside SIZE. */
double sh_text_without_noise (double value, double size);
/* "LABEL [MPa]", or LABEL alone where there is no unit. To be freed. */
char *sh_text_with_unit (const ShViewOptions *options, const char *label, ShDimension dimension);
/* VALUE with just the decimals that tell ticks STEP apart. To be freed. */
char *sh_text_tick (double value, double step);

/* The power of ten to take out of ticks that go up to LARGEST, so that they stay short. */
int sh_text_common_exponent (double largest);
