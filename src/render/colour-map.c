#include "render/colour-map.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_ANCHORS 9
/* Rounding the step up leaves between 8 and 20 bands. */
#define MOST_BANDS 20
/* A peak that passes a level by less than this share of a step is not worth a band of its own. */
#define LEVEL_SLACK 1e-3

/* The first three are samples of the public-domain maps viridis and inferno, and of cividis. The
 * others take equal steps of lightness in Oklab. */
static const struct
{
  const char *title;
  guint32 anchors[N_ANCHORS];
} maps[] = {
  [SH_COLOUR_MAP_VIRIDIS] = { N_ ("Viridis"),
                              { 0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962,
                                0xaddc30, 0xfde725 } },
  [SH_COLOUR_MAP_HEAT] = { N_ ("Heat"),
                           { 0x160b39, 0x420a68, 0x6a176e, 0x932667, 0xbc3754, 0xdd513a, 0xf37819, 0xfca50a,
                             0xf6d746 } },
  [SH_COLOUR_MAP_CIVIDIS] = { N_ ("Cividis"),
                              { 0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c,
                                0xdec958, 0xfee838 } },
  [SH_COLOUR_MAP_GREY] = { N_ ("Grey"),
                           { 0x333333, 0x484848, 0x5d5d5d, 0x747474, 0x8c8c8c, 0xa4a4a4, 0xbebebe, 0xd7d7d7,
                             0xf2f2f2 } },
  [SH_COLOUR_MAP_SAND] = { N_ ("Sand"),
                           { 0xf7eed5, 0xefdeb6, 0xe9cd98, 0xe3bc7c, 0xddaa63, 0xd5984f, 0xcb8840, 0xbe7837,
                             0xaf6a34 } },
  [SH_COLOUR_MAP_DIVERGING] = { N_ ("Blue and red"),
                                { 0x2457aa, 0x3a81cc, 0x69abe2, 0xabd2ef, 0xf6f5f3, 0xf1c0a7, 0xe68867,
                                  0xcc5141, 0xa3212d } },
  [SH_COLOUR_MAP_DIVERGING_DARK] = { N_ ("Blue and red"),
                                     { 0x6dc1f9, 0x4799e2, 0x3873b8, 0x32527d, 0x323335, 0x7b3b38, 0xb74941,
                                       0xe26b50, 0xfc9b6f } },
};

const char *
sh_colour_map_title (ShColourMap map)
{
  return _ (maps[map].title);
}

ShColour
sh_colour_map_at (ShColourMap map, double t)
{
  const double position = (t > 0 ? MIN (t, 1) : 0) * (N_ANCHORS - 1);
  const int i = MIN ((int) position, N_ANCHORS - 2);
  const guint32 *anchors = maps[map].anchors;

  return sh_colour_mix ((ShColour) SH_RGB (anchors[i]), (ShColour) SH_RGB (anchors[i + 1]), position - i);
}

double
sh_round_step (double at_least)
{
  if (!(at_least > 0) || !isfinite (at_least))
    return 1;

  const double power = pow (10, floor (log10 (at_least)));
  const double leading = at_least / power * (1 - 1e-9);

  return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

static double
band_position (const ShColourScale *scale, ShColourMap map, int band)
{
  const double low = scale->levels[0], high = scale->levels[scale->n_bands];
  const double middle = (scale->levels[band] + scale->levels[band + 1]) / 2;

  if (map == SH_COLOUR_MAP_DIVERGING || map == SH_COLOUR_MAP_DIVERGING_DARK)
    return 0.5 + 0.5 * middle / MAX (fabs (low), fabs (high));
  return scale->n_bands > 1 ? band / (scale->n_bands - 1.0) : 0.5;
}

ShColourScale
sh_colour_scale (ShColourMap map, ShRange range, double unit)
{
  if (!isfinite (range.min) || !isfinite (range.max))
    range = (ShRange){ 0, 0 };

  ShColourScale scale = { .range = range };
  const double size = MAX (fabs (range.min), fabs (range.max));
  /* A field that is all but constant is shown against zero. */
  const gboolean flat = range.max - range.min <= 1e-6 * size;
  const double low = flat ? MIN (range.min, 0) : range.min, high = flat ? MAX (range.max, 0) : range.max;
  const double step = unit * sh_round_step ((high - low) / unit / MOST_BANDS);
  const double first = floor (low / step + LEVEL_SLACK), last = ceil (high / step - LEVEL_SLACK);

  scale.n_bands = CLAMP ((int) (last - first), 1, SH_MAX_BANDS);
  for (int i = 0; i <= scale.n_bands; i++)
    scale.levels[i] = (first + i) * step;
  for (int i = 0; i < scale.n_bands; i++)
    scale.colours[i] = sh_colour_map_at (map, band_position (&scale, map, i));
  return scale;
}

ShColour
sh_colour_scale_at (const ShColourScale *scale, double value)
{
  int band = 0;

  while (band + 1 < scale->n_bands && value >= scale->levels[band + 1])
    band++;
  return scale->colours[band];
}
