#include "render/theme.h"

static const ShTheme themes[] = {
  [SH_THEME_LIGHT] = {
    .background = SH_RGB (0xffffff),
    .ink = SH_RGB (0x1d2027),
    .muted = SH_RGB (0x5c6370),
    .grid = SH_RGB (0xe4e6ea),
    .accent = SH_RGB (0x1c6fd6),
    .load = SH_RGB (0x0b7040),
    .tension = SH_RGB (0xb3261e),
    .compression = SH_RGB (0x1d55a8),
    .good = SH_RGB (0x1d7f4e),
    .warning = SH_RGB (0xa85f00),
    .fault = SH_RGB (0xd01c28),
    .materials = { SH_RGB (0xcdd9e8), SH_RGB (0xecd9b8), SH_RGB (0xcfe3c8), SH_RGB (0xe6cfdf), SH_RGB (0xd9d9d4), SH_RGB (0xc4e3e3) },
    .series = { SH_RGB (0x1c62b9), SH_RGB (0xc8500a), SH_RGB (0x1d7f4e), SH_RGB (0x8e3fa8), SH_RGB (0x7a6400), SH_RGB (0x00798a) },
  },
  [SH_THEME_DARK] = {
    .is_dark = TRUE,
    .background = SH_RGB (0x1e1f23),
    .ink = SH_RGB (0xf0f1f3),
    .muted = SH_RGB (0xa9afba),
    .grid = SH_RGB (0x34363c),
    .accent = SH_RGB (0x78aeed),
    .load = SH_RGB (0x5fdc9a),
    .tension = SH_RGB (0xff8f80),
    .compression = SH_RGB (0x8ab8ff),
    .good = SH_RGB (0x6fd99a),
    .warning = SH_RGB (0xf5bd4f),
    .fault = SH_RGB (0xff6b6b),
    .materials = { SH_RGB (0x3c4b61), SH_RGB (0x5f5036), SH_RGB (0x3d563d), SH_RGB (0x5a4257), SH_RGB (0x4c4d50), SH_RGB (0x335558) },
    .series = { SH_RGB (0x78aeed), SH_RGB (0xffa35c), SH_RGB (0x6fd99a), SH_RGB (0xd79bf0), SH_RGB (0xe3d05a), SH_RGB (0x5fd3e0) },
  },
  [SH_THEME_HIGH_CONTRAST] = {
    .background = SH_RGB (0xffffff),
    .ink = SH_RGB (0x000000),
    .muted = SH_RGB (0x262626),
    .grid = SH_RGB (0xcfcfcf),
    .accent = SH_RGB (0x0040c0),
    .load = SH_RGB (0x005a28),
    .tension = SH_RGB (0xa80000),
    .compression = SH_RGB (0x003399),
    .good = SH_RGB (0x005a28),
    .warning = SH_RGB (0x8a4500),
    .fault = SH_RGB (0xd00000),
    .materials = { SH_RGB (0xb9cdea), SH_RGB (0xf0d29b), SH_RGB (0xb7dfae), SH_RGB (0xe6b8d9), SH_RGB (0xcccccc), SH_RGB (0xa5dede) },
    .series = { SH_RGB (0x0040c0), SH_RGB (0xb83c00), SH_RGB (0x006030), SH_RGB (0x7a1fa0), SH_RGB (0x5c4b00), SH_RGB (0x005f70) },
  },
  [SH_THEME_PRINT] = {
    .background = SH_RGB (0xffffff),
    .ink = SH_RGB (0x000000),
    .muted = SH_RGB (0x4d4d4d),
    .grid = SH_RGB (0xdedede),
    .accent = SH_RGB (0x17539e),
    .load = SH_RGB (0x0a5c35),
    .tension = SH_RGB (0x9c1f18),
    .compression = SH_RGB (0x17468c),
    .good = SH_RGB (0x17663f),
    .warning = SH_RGB (0x8a4e00),
    .fault = SH_RGB (0xb81822),
    .materials = { SH_RGB (0xdbe3ee), SH_RGB (0xc9b48c), SH_RGB (0xeef5ea), SH_RGB (0xa995a4), SH_RGB (0xcfcfca), SH_RGB (0x86abab) },
    .series = { SH_RGB (0x17539e), SH_RGB (0xc8500a), SH_RGB (0x1d7f4e), SH_RGB (0x8e3fa8), SH_RGB (0x7a6400), SH_RGB (0x00798a) },
  },
};

const ShTheme *
sh_theme_get (ShThemeId id)
{
  return &themes[id < G_N_ELEMENTS (themes) ? id : SH_THEME_LIGHT];
}

ShColour
sh_colour_with_alpha (ShColour colour, double alpha)
{
  colour.alpha = alpha;
  return colour;
}

ShColour
sh_colour_mix (ShColour from, ShColour to, double share)
{
  return (ShColour){ from.red + (to.red - from.red) * share, from.green + (to.green - from.green) * share,
                     from.blue + (to.blue - from.blue) * share,
                     from.alpha + (to.alpha - from.alpha) * share };
}

ShColour
sh_colour_contrasting (ShColour ground)
{
  const double luma = 0.2126 * ground.red + 0.7152 * ground.green + 0.0722 * ground.blue;

  return luma > 0.52 ? (ShColour) SH_RGB (0x14161a) : (ShColour) SH_RGB (0xffffff);
}

void
sh_set_colour (cairo_t *cr, ShColour colour)
{
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, colour.alpha);
}
