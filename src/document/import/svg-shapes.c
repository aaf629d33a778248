#include "document/import/svg-shapes.h"

#include "document/import/import.h"
#include "document/import/svg-path.h"
#include "document/import/svg-style.h"
#include "document/import/text.h"
#include "geometry/error.h"
#include "geometry/transform.h"

#include <glib/gi18n.h>

gboolean
sh_svg_is (const xmlNode *element, const char *name)
{
  return g_str_equal ((const char *) element->name, name);
}

void
sh_svg_refuse (ShDrawing *drawing, xmlNode *element, const char *attribute, const char *text)
{
  g_autofree char *excerpt = sh_text_excerpt (text);

  sh_drawing_fail (drawing, SH_ERROR_INPUT, _ ("Line %ld: the attribute “%s” cannot be read at “%s”."),
                   xmlGetLineNo (element), attribute, excerpt);
}

/* In mm; 0 for what is no unit of real length. */
static double
physical_unit (const char *name)
{
  return g_str_equal (name, "q") ? 0.25 : g_str_equal (name, "px") ? 0 : sh_import_unit_from_name (name);
}

/* As sh_svg_measure. A font's "ex" and "ch" are half its size, as CSS says where the font is not known. */
static gboolean
measure (const ShUserSpace *space, const char **text, double whole, double *length, gboolean *is_physical)
{
  const char *start = *text;
  double number;

  if (sh_svg_numbers (&start, &number, 1) < 1)
    return FALSE;

  const char *name = start + strspn (start, " "), *end = name + (*name == '%');

  while (*name != '%' && (g_ascii_isalpha (*end) || (guchar) *end > 127))
    end++;

  g_autofree char *unit = g_ascii_strdown (name, end - name);

  *is_physical = physical_unit (unit) > 0;
  if (*is_physical)
    *length = number * physical_unit (unit) / space->pixel;
  else if (*unit == '%')
    *length = number * whole / 100;
  else if (g_str_equal (unit, "em") || g_str_equal (unit, "rem"))
    *length = number * (*unit == 'r' ? space->root_em : space->em);
  else if (g_str_equal (unit, "ex") || g_str_equal (unit, "ch"))
    *length = number * space->em / 2;
  else if (g_str_equal (unit, "px"))
    *length = number;
  else if (name > start || end == name)
    {
      *length = number;
      end = start;
    }
  else
    return FALSE;
  *text = end;
  return TRUE;
}

gboolean
sh_svg_measure (const ShUserSpace *space, const char **text, double whole, double *length)
{
  return measure (space, text, whole, length, &(gboolean){ FALSE });
}

double
sh_svg_diagonal (const ShUserSpace *space)
{
  return sh_norm (space->viewport) / G_SQRT2;
}

double
sh_svg_scale (const ShUserSpace *space)
{
  return sqrt (fabs (space->map.yy * space->map.zz - space->map.yz * space->map.zy));
}

void
sh_svg_set_font (ShUserSpace *space, const char *text, gboolean is_shorthand)
{
  static const char *const names[] = { "xx-small", "x-small",  "small",     "medium",  "large",
                                       "x-large",  "xx-large", "xxx-large", "smaller", "larger" };
  static const double ratios[] = { 0.6, 0.75, 8.0 / 9, 1, 1.2, 1.5, 2, 3, 1 / 1.2, 1.2 };
  g_auto (GStrv) words = g_strsplit_set (text, " /", 8);

  for (char **word = words; *word != NULL; word++)
    {
      /* Among the other values of a font, a bare number is its weight. */
      const gboolean is_weight = is_shorthand && (*word)[strspn (*word, "0123456789")] == '\0';
      double size = -1;

      for (guint i = 0; i < G_N_ELEMENTS (names); i++)
        if (g_ascii_strcasecmp (*word, names[i]) == 0)
          size = ratios[i] * (g_str_has_suffix (names[i], "er") ? space->em : SH_SVG_MEDIUM_FONT);
      if (!is_weight)
        sh_svg_measure (space, &(const char *){ *word }, space->em, &size);
      if (size >= 0)
        {
          space->em = size;
          return;
        }
    }
}

double
sh_svg_length (const ShUserSpace *space, xmlNode *element, const char *name, double whole, double fallback)
{
  g_autofree char *text = sh_xml_attribute (element, name);
  const char *rest = text;
  gboolean is_physical;
  double length;

  if (text == NULL || *text == '\0' || g_str_equal (text, "auto"))
    return fallback;
  if (measure (space, &rest, whole, &length, &is_physical) && *rest == '\0')
    {
      *space->met_unit |= is_physical;
      return length;
    }
  sh_svg_refuse (space->drawing, element, name, text);
  return fallback;
}

static double
alignment (const char *aspect, const char *least, const char *most)
{
  return aspect && strstr (aspect, least) ? 0 : aspect && strstr (aspect, most) ? 1 : 0.5;
}

double
sh_svg_enter_viewport (ShUserSpace *space, xmlNode *element, ShPoint size)
{
  g_autofree char *view_box = sh_xml_attribute (element, "viewBox");
  g_autofree char *aspect = sh_xml_attribute (element, "preserveAspectRatio");
  const char *text = view_box;
  double box[4];

  space->viewport = size;
  if (view_box == NULL || *view_box == '\0')
    return 1;
  if (sh_svg_numbers (&text, box, 4) < 4 || !(box[2] > 0 && box[3] > 0) || *text != '\0')
    {
      sh_svg_refuse (space->drawing, element, "viewBox", view_box);
      return 1;
    }

  ShPoint scale = { size.y / box[2], size.z / box[3] };

  if (g_strcmp0 (aspect, "none") != 0 || isnan (scale.y + scale.z))
    scale.y = scale.z =
        aspect && strstr (aspect, "slice") ? fmax (scale.y, scale.z) : fmin (scale.y, scale.z);
  if (isnan (scale.y))
    scale = sh_point (1, 1);

  const ShPoint spare = { isnan (size.y) ? 0 : size.y - scale.y * box[2],
                          isnan (size.z) ? 0 : size.z - scale.z * box[3] };
  const ShPoint shift = { spare.y * alignment (aspect, "xMin", "xMax") - scale.y * box[0],
                          spare.z * alignment (aspect, "YMin", "YMax") - scale.z * box[1] };

  space->map = sh_transform_compose (&space->map, &(ShTransform){ scale.y, 0, 0, scale.z, shift });
  space->corner = sh_point (box[0], box[1]);
  space->viewport = sh_point (box[2], box[3]);
  return scale.y;
}

static ShPoint
read_point (const ShUserSpace *space, xmlNode *element, const char *across, const char *down, double fallback)
{
  return sh_point (sh_svg_length (space, element, across, space->viewport.y, fallback),
                   sh_svg_length (space, element, down, space->viewport.z, fallback));
}

/* Either radius stands in for the other. */
static ShPoint
read_radii (const ShUserSpace *space, xmlNode *element)
{
  const ShPoint radii = read_point (space, element, "rx", "ry", -1);

  return sh_point (fmax (radii.y < 0 ? radii.z : radii.y, 0), fmax (radii.z < 0 ? radii.y : radii.z, 0));
}

static void
trace_ellipse (const ShUserSpace *space, ShPoint centre, ShPoint radii, double from, double to)
{
  const ShTransform map =
      sh_transform_compose (&space->map, &(ShTransform){ radii.y, 0, 0, radii.z, centre });

  sh_drawing_ellipse (space->drawing, &map, from, to);
}

static void
trace_rectangle (const ShUserSpace *space, xmlNode *element)
{
  const ShPoint corner = read_point (space, element, "x", "y", 0),
                size = read_point (space, element, "width", "height", 0);
  const ShPoint given = read_radii (space, element);
  const gboolean is_round = given.y > 0 && given.z > 0;
  const ShPoint radii =
      is_round ? sh_point (fmin (given.y, size.y / 2), fmin (given.z, size.z / 2)) : sh_point (0, 0);

  for (int i = 0; i < 4 && size.y > 0 && size.z > 0; i++)
    {
      const ShPoint centre = sh_add (corner, sh_point (i == 0 || i == 3 ? size.y - radii.y : radii.y,
                                                       i < 2 ? size.z - radii.z : radii.z));

      if (is_round)
        trace_ellipse (space, centre, radii, i * G_PI_2, (i + 1) * G_PI_2);
      else
        sh_drawing_point (space->drawing, sh_transform_point (&space->map, centre));
    }
}

static void
trace_round (const ShUserSpace *space, xmlNode *element)
{
  const double radius = sh_svg_length (space, element, "r", sh_svg_diagonal (space), 0);
  const ShPoint radii =
      sh_svg_is (element, "circle") ? sh_point (radius, radius) : read_radii (space, element);

  if (radii.y > 0 && radii.z > 0)
    trace_ellipse (space, read_point (space, element, "cx", "cy", 0), radii, 0, 2 * G_PI);
}

/* A list of points is a path without its first command. */
static void
draw_path (const ShUserSpace *space, xmlNode *element)
{
  const gboolean is_path = sh_svg_is (element, "path");
  const char *name = is_path ? "d" : "points";
  g_autofree char *text = sh_xml_attribute (element, name);

  if (text == NULL || *text == '\0')
    return;

  g_autofree char *data =
      g_strconcat (is_path ? "" : "M", text, sh_svg_is (element, "polygon") ? " Z" : "", NULL);
  const char *unread = sh_svg_path (space->drawing, data, &space->map);

  if (unread != NULL)
    sh_svg_refuse (space->drawing, element, name, unread);
}

gboolean
sh_svg_is_shape (const xmlNode *element)
{
  static const char *const shapes[] = { "path",   "polygon", "polyline", "rect",
                                        "circle", "ellipse", "line",     NULL };

  return g_strv_contains (shapes, (const char *) element->name);
}

void
sh_svg_draw_shape (const ShUserSpace *space, xmlNode *element)
{
  const gboolean is_line = sh_svg_is (element, "line");

  if (is_line)
    sh_drawing_edge (space->drawing,
                     &(ShEdge){ read_point (space, element, "x1", "y1", 0),
                                read_point (space, element, "x2", "y2", 0), 0 },
                     &space->map);
  else if (sh_svg_is (element, "rect"))
    trace_rectangle (space, element);
  else if (sh_svg_is (element, "circle") || sh_svg_is (element, "ellipse"))
    trace_round (space, element);
  else
    draw_path (space, element);
  sh_drawing_end_path (space->drawing, !is_line);
}
