#include "document/import/svg-colour.h"

#include "document/import/svg-path.h"

#define LEAST_WHITE 250
#define LEAST_PALE 200
#define MOST_BLACK 70

static const char names[] =
    " aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc "
    "bisque#ffe4c4 black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a "
    "burlywood#deb887 cadetblue#5f9ea0 chartreuse#7fff00 chocolate#d2691e coral#ff7f50 "
    "cornflowerblue#6495ed cornsilk#fff8dc crimson#dc143c cyan#00ffff darkblue#00008b darkcyan#008b8b "
    "darkgoldenrod#b8860b darkgray#a9a9a9 darkgreen#006400 darkgrey#a9a9a9 darkkhaki#bdb76b "
    "darkmagenta#8b008b darkolivegreen#556b2f darkorange#ff8c00 darkorchid#9932cc darkred#8b0000 "
    "darksalmon#e9967a darkseagreen#8fbc8f darkslateblue#483d8b darkslategray#2f4f4f darkslategrey#2f4f4f "
    "darkturquoise#00ced1 darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 "
    "dimgrey#696969 dodgerblue#1e90ff firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 "
    "fuchsia#ff00ff gainsboro#dcdcdc ghostwhite#f8f8ff gold#ffd700 goldenrod#daa520 gray#808080 "
    "green#008000 greenyellow#adff2f grey#808080 honeydew#f0fff0 hotpink#ff69b4 indianred#cd5c5c "
    "indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa lavenderblush#fff0f5 lawngreen#7cfc00 "
    "lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080 lightcyan#e0ffff lightgoldenrodyellow#fafad2 "
    "lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 lightpink#ffb6c1 lightsalmon#ffa07a "
    "lightseagreen#20b2aa lightskyblue#87cefa lightslategray#778899 lightslategrey#778899 "
    "lightsteelblue#b0c4de lightyellow#ffffe0 lime#00ff00 limegreen#32cd32 linen#faf0e6 magenta#ff00ff "
    "maroon#800000 mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 mediumpurple#9370db "
    "mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a mediumturquoise#48d1cc "
    "mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1 moccasin#ffe4b5 "
    "navajowhite#ffdead navy#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23 orange#ffa500 "
    "orangered#ff4500 orchid#da70d6 palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee "
    "palevioletred#db7093 papayawhip#ffefd5 peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd "
    "powderblue#b0e0e6 purple#800080 rebeccapurple#663399 red#ff0000 rosybrown#bc8f8f royalblue#4169e1 "
    "saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 seashell#fff5ee sienna#a0522d "
    "silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 slategrey#708090 snow#fffafa "
    "springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 "
    "turquoise#40e0d0 violet#ee82ee wheat#f5deb3 white#ffffff whitesmoke#f5f5f5 yellow#ffff00 "
    "yellowgreen#9acd32 "
    "transparent#0000 ";

static gboolean
read_hex (const char *digits, ShSvgColour *colour)
{
  const gsize n = strspn (digits, "0123456789abcdef"), step = n > 4 ? 2 : 1;
  guint rgba = 0;

  /* SVG 1.1 lets an ICC colour follow. */
  if ((n != 3 && n != 4 && n != 6 && n != 8) || (digits[n] != '\0' && digits[n] != ' '))
    return FALSE;
  for (gsize i = 0; i < 4 * step; i += step)
    rgba =
        rgba << 8
        | (i < n ? 16 * g_ascii_xdigit_value (digits[i]) + g_ascii_xdigit_value (digits[i + step - 1]) : 255);
  *colour = (ShSvgColour){ rgba >> 8, (rgba & 255) / 255.0 };
  return TRUE;
}

/* Three components, each as a share of its WHOLE, and alpha. An angle is a share of a turn. */
static gboolean
read_components (const char *text, const double whole[3], double shares[4])
{
  int n = 0;

  for (shares[3] = 1; n < 4 && *(text += strspn (text, " \t\n,/")) != ')'; n++)
    {
      if (g_str_has_prefix (text, "none"))
        {
          shares[n] = 0;
          text += 4;
          continue;
        }
      if (sh_svg_numbers (&text, &shares[n], 1) < 1 || !isfinite (shares[n]))
        return FALSE;
      if (g_ascii_isalpha (*text))
        shares[n] *= sh_svg_angle_unit (&text) / 360;
      else
        shares[n] /= *text == '%' ? 100 : n < 3 ? whole[n] : 1;
      text += *text == '%';
    }
  return n >= 3;
}

/* Channel K of the pure colour whose hue is TURNS. */
static double
hue_channel (double turns, int k)
{
  const double off = fabs (remainder (turns - k / 3.0, 1));

  return CLAMP (2 - 6 * off, 0, 1);
}

static gboolean
read_function (const char *text, ShSvgColour *colour)
{
  const gboolean is_hsl = g_str_has_prefix (text, "hsl"), is_hwb = g_str_has_prefix (text, "hwb(");
  const gboolean is_rgb = g_str_has_prefix (text, "rgb"), is_profiled = g_str_has_prefix (text, "color(");
  const gboolean is_ok = g_str_has_prefix (text, "ok");
  const char *stem = text + 2 * is_ok, *arguments = strchr (text, '(') + 1;
  const gboolean is_lch = g_str_has_prefix (stem, "lch("), is_lab = is_lch || g_str_has_prefix (stem, "lab(");
  const double whole = is_rgb ? 255 : is_profiled || is_ok ? 1 : 100;
  double v[4];

  if (is_profiled)
    arguments += strcspn (arguments, " ");
  if (!(is_hsl || is_hwb || is_rgb || is_profiled || is_lab)
      || !read_components (arguments, (double[]){ is_hsl || is_hwb ? 360 : whole, whole, whole }, v))
    return FALSE;

  const double first = CLAMP (v[1], 0, 1), second = CLAMP (v[2], 0, 1);

  *colour = (ShSvgColour){ 0, CLAMP (v[3], 0, 1) };
  for (int k = 0; k < 3; k++)
    {
      const double hue = hue_channel (v[0], k);
      const double channel = is_hsl ? second + first * fmin (second, 1 - second) * (2 * hue - 1)
                             : is_hwb
                                 ? (first + hue * fmax (1 - first - second, 0)) / fmax (first + second, 1)
                                 : v[is_lab ? 0 : k];

      colour->rgb = colour->rgb << 8 | (guint) lround (255 * fmin (fmax (channel, 0), 1));
    }
  /* Of CIE's and Ottosson's colours, only the greys need a value. */
  if (is_lab && fabs (v[1]) + (is_lch ? 0 : fabs (v[2])) > 1e-3)
    colour->rgb = sh_svg_colour_unknown (text).rgb;
  return TRUE;
}

gboolean
sh_svg_colour (const char *text, ShSvgColour *colour)
{
  g_autofree char *lower = g_ascii_strdown (text, -1);
  const char *start = g_str_has_prefix (lower, "light-dark(") ? g_strchug (strchr (lower, '(') + 1) : lower;
  const int length = strcspn (start, " ,(");
  g_autofree char *word = g_strdup_printf (*start == '#' ? "%.*s" : " %.*s#", length, start);
  const char *named = *start == '#' ? NULL : strstr (names, word);

  if (start[length] == '(')
    return read_function (start, colour);
  return *start == '#' ? read_hex (word + 1, colour) : named && read_hex (named + strlen (word), colour);
}

ShSvgColour
sh_svg_colour_unknown (const char *name)
{
  return (ShSvgColour){ g_str_hash (name) | 1U << 24, 1 };
}

double
sh_svg_opacity (const char *text, double fallback)
{
  double number;

  if (text == NULL || sh_svg_numbers (&text, &number, 1) < 1)
    return fallback;
  return fmin (fmax (*text == '%' ? number / 100 : number, 0), 1);
}

static guint
least_channel (ShSvgColour colour)
{
  return colour.rgb >> 24 ? 0 : MIN (colour.rgb >> 16, MIN (colour.rgb >> 8 & 255, colour.rgb & 255));
}

gboolean
sh_svg_colour_is_white (ShSvgColour colour)
{
  return least_channel (colour) >= LEAST_WHITE;
}

gboolean
sh_svg_colour_is_pale (ShSvgColour colour)
{
  return 255 - colour.alpha * (255 - least_channel (colour)) >= LEAST_PALE;
}

gboolean
sh_svg_colour_is_black (ShSvgColour colour)
{
  return MAX (colour.rgb >> 16, MAX (colour.rgb >> 8 & 255, colour.rgb & 255)) <= MOST_BLACK;
}
