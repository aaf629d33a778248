#include "document/import/svg-transform.h"

#include "document/import/svg-path.h"
#include "geometry/transform.h"

#define SEPARATORS " \t\n\r,"

static gboolean
make_step (const char *name, const double *v, int n, ShTransform *map)
{
  const ShPoint axis = sh_direction (sh_radians (v[0])), pivot = { v[1], v[2] };
  const double slope = axis.z / axis.y;
  const struct
  {
    const char *name;
    gboolean fits;
    ShTransform map;
  } steps[] = {
    { "matrix", n == 6, { v[0], v[2], v[1], v[3], { v[4], v[5] } } },
    { "translate", n <= 2, { 1, 0, 0, 1, { v[0], v[1] } } },
    { "translate3d", n == 3, { 1, 0, 0, 1, { v[0], v[1] } } },
    { "translatex", n == 1, { 1, 0, 0, 1, { v[0], 0 } } },
    { "translatey", n == 1, { 1, 0, 0, 1, { 0, v[0] } } },
    { "translatez", n == 1, { 1, 0, 0, 1 } },
    { "scale", n <= 2, { v[0], 0, 0, v[n > 1] } },
    { "scalex", n == 1, { v[0], 0, 0, 1 } },
    { "scaley", n == 1, { 1, 0, 0, v[0] } },
    { "rotate",
      n == 1 || n == 3,
      { axis.y, -axis.z, axis.z, axis.y, sh_sub (pivot, sh_rotate (pivot, sh_radians (v[0]))) } },
    { "rotatez", n == 1, { axis.y, -axis.z, axis.z, axis.y } },
    { "skew", n <= 2, { 1, slope, tan (sh_radians (v[1])), 1 } },
    { "skewx", n == 1, { 1, slope, 0, 1 } },
    { "skewy", n == 1, { 1, 0, slope, 1 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    if (g_str_equal (name, steps[i].name))
      {
        *map = steps[i].map;
        return n > 0 && steps[i].fits;
      }
  return FALSE;
}

/* In a style, the numbers carry their units. */
static gboolean
read_argument (const ShUserSpace *space, const char **text, const char *name, int index, ShPoint size,
               double *value)
{
  if (*name == 't' || (*name == 'r' && index > 0))
    return sh_svg_measure (space, text, index == 1 || g_str_has_suffix (name, "y") ? size.z : size.y, value);
  if (*name == 'm' || g_str_has_prefix (name, "scale"))
    return sh_svg_measure (space, text, 1, value);
  if (sh_svg_numbers (text, value, 1) < 1)
    return FALSE;
  *value *= sh_svg_angle_unit (text);
  return TRUE;
}

/* One or two lengths or keywords, and perhaps a depth. A keyword may say which axis it is for. */
static gboolean
read_origin (const ShUserSpace *space, const char *text, ShPoint size, ShPoint *origin)
{
  static const char *const keywords[] = { "left", "right", "top", "bottom", "center" };
  const gboolean is_swapped = g_regex_match_simple ("^(top|bottom)|\\s(left|right)", text, 0, 0);

  *origin = sh_scale (size, 0.5);
  for (int i = 0; i < 2 && *(text += strspn (text, SEPARATORS)) != '\0'; i++)
    {
      double *value = i == is_swapped ? &origin->y : &origin->z;
      const double whole = i == is_swapped ? size.y : size.z;
      guint k = 0;

      while (k < G_N_ELEMENTS (keywords) && !g_str_has_prefix (text, keywords[k]))
        k++;
      if (k < G_N_ELEMENTS (keywords))
        {
          *value = k == 4 ? whole / 2 : k % 2 * whole;
          text += strlen (keywords[k]);
        }
      else if (!sh_svg_measure (space, &text, whole, value))
        return FALSE;
    }
  return TRUE;
}

gboolean
sh_svg_transform (const ShUserSpace *space, const char *text, const char *origin, ShBox box, ShTransform *map)
{
  g_autofree char *list = g_ascii_strdown (text, -1), *place = g_ascii_strdown (origin ? origin : "0 0", -1);
  const ShPoint size = sh_sub (box.max, box.min);
  ShPoint pivot;

  if (!read_origin (space, place, size, &pivot))
    return FALSE;
  pivot = sh_add (pivot, box.min);
  *map = (ShTransform){ 1, 0, 0, 1, pivot };
  for (text = list; *(text += strspn (text, SEPARATORS)) != '\0' && !g_str_equal (text, "none");)
    {
      g_autofree char *name = g_strchomp (g_strndup (text, strcspn (text, "(")));
      double values[6] = { 0 };
      ShTransform step;
      int n = 0;

      if ((text = strchr (text, '(')) == NULL)
        return FALSE;
      text++;
      while (n < 6 && read_argument (space, &text, name, n, size, &values[n]))
        n++;
      text += strspn (text, SEPARATORS);
      if (*text++ != ')' || !make_step (name, values, n, &step))
        return FALSE;
      *map = sh_transform_compose (map, &step);
    }
  map->shift = sh_transform_point (map, sh_scale (pivot, -1));
  return TRUE;
}
