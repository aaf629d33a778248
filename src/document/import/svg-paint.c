#include "document/import/svg-paint.h"

#include "document/import/svg-segments.h"
#include "document/import/text.h"
#include "geometry/transform.h"

#include <glib/gi18n.h>

/* Design programs give a frame this much opacity so that it is kept, though not seen. */
#define MOST_UNSEEN 0.0101
/* Of a gradient's stops and the gradients that it borrows them from. */
#define MAX_GRADIENT_NODES 64

typedef struct
{
  const ShUserSpace *space;
  const ShStyles *styles;
  GHashTable *ids;
  xmlNode *element;
} Source;

static gboolean
is_word (const char *value, const char *word)
{
  return value != NULL && g_ascii_strcasecmp (value, word) == 0;
}

static ShSvgColour
stop_colour (const Source *source, xmlNode *stop)
{
  g_autofree char *text = sh_styles_get (source->styles, stop, "stop-color");
  g_autofree char *opacity = sh_styles_get (source->styles, stop, "stop-opacity");
  ShSvgColour colour = { 0, 1 };

  sh_svg_colour (text ? text : "", &colour);
  colour.alpha *= sh_svg_opacity (opacity, 1);
  return colour;
}

/* A gradient of one colour, such as Inkscape's swatch, is that colour. */
static ShSvgColour
server_colour (const Source *source, xmlNode *server, const char *id)
{
  ShSvgColour colour = sh_svg_colour_unknown (id);
  int n_stops = 0;

  for (int n = 0; server != NULL && n_stops == 0 && n < MAX_GRADIENT_NODES; n++)
    {
      g_autofree char *link = sh_xml_attribute (server, "href");

      for (xmlNode *child = server->children; child != NULL && n++ < MAX_GRADIENT_NODES; child = child->next)
        if (child->type == XML_ELEMENT_NODE && sh_svg_is (child, "stop"))
          {
            const ShSvgColour stop = stop_colour (source, child);

            if (n_stops++ == 0)
              colour = stop;
            colour = (ShSvgColour){ stop.rgb == colour.rgb ? stop.rgb : sh_svg_colour_unknown (id).rgb,
                                    fmax (stop.alpha, colour.alpha) };
          }
      server = link && *link == '#' ? g_hash_table_lookup (source->ids, link + 1) : NULL;
    }
  return colour;
}

static void
read_ink (const Source *source, const char *property, const char *opacity_property, ShSvgColour initial,
          ShSvgInk *ink)
{
  g_autofree char *opacity = sh_styles_get (source->styles, source->element, opacity_property);
  g_autofree char *text = sh_styles_get (source->styles, source->element, property);
  char *value = text;

  ink->opacity = sh_svg_opacity (opacity, ink->opacity);
  if (value == NULL)
    return;
  *ink = (ShSvgInk){ initial, ink->opacity, TRUE };
  if (g_ascii_strncasecmp (value, "url(", 4) == 0 && strchr (value, ')') != NULL)
    {
      const char *start = value + 4 + strspn (value + 4, " \"'#");
      g_autofree char *id = g_strndup (start, strcspn (start, " \"')"));
      xmlNode *server = g_hash_table_lookup (source->ids, id);

      value = g_strchug (strchr (value, ')') + 1);
      if (server != NULL)
        {
          ink->colour = server_colour (source, server, id);
          return;
        }
    }
  if (*value == '\0' || is_word (value, "none"))
    ink->colour.alpha = 0;
  else if (is_word (value, "currentColor"))
    ink->is_current_colour = TRUE;
  else if (!is_word (value, "initial") && !sh_svg_colour (value, &ink->colour))
    {
      ink->colour = sh_svg_colour_unknown (value);
      sh_note (source->space->drawing->notes,
               _ ("A colour that could not be read was taken for a dark one."));
    }
}

/* A list of odd length is gone through twice, so that each of its lengths is also a gap. */
static void
read_dashes (const Source *source, const char *text, ShSvgPaint *paint)
{
  double sums[2] = { 0 }, length, first = 0;
  int n = 0;

  for (; sh_svg_measure (source->space, &text, sh_svg_diagonal (source->space), &length); n++)
    {
      if (length < 0)
        return;
      first = n == 0 ? length : first;
      sums[n % 2] += length;
    }
  paint->first_dash = first;
  paint->has_gaps = sums[1] + n % 2 * sums[0] > 0;
  paint->has_only_gaps = paint->has_gaps && n % 2 == 0 && sums[0] == 0;
}

void
sh_svg_paint_read (ShSvgPaint *paint, const ShUserSpace *space, const ShStyles *styles, GHashTable *ids,
                   xmlNode *element)
{
  const Source source = { space, styles, ids, element };
  g_autofree char *colour = sh_styles_get (styles, element, "color");
  g_autofree char *rule = sh_styles_get (styles, element, "fill-rule");
  g_autofree char *width = sh_styles_get (styles, element, "stroke-width");
  g_autofree char *dashes = sh_styles_get (styles, element, "stroke-dasharray");
  g_autofree char *offset = sh_styles_get (styles, element, "stroke-dashoffset");
  g_autofree char *caps = sh_styles_get (styles, element, "stroke-linecap");
  g_autofree char *visibility = sh_styles_get (styles, element, "visibility");
  double length;

  if (colour != NULL)
    sh_svg_colour (colour, &paint->current_colour);
  read_ink (&source, "fill", "fill-opacity", SH_SVG_PAINT_INITIAL.fill.colour, &paint->fill);
  read_ink (&source, "stroke", "stroke-opacity", SH_SVG_PAINT_INITIAL.stroke.colour, &paint->stroke);
  if (rule != NULL)
    paint->is_even_odd = is_word (rule, "evenodd");
  if (width != NULL && sh_svg_measure (space, &(const char *){ width }, sh_svg_diagonal (space), &length)
      && length >= 0)
    paint->width = length;
  if (dashes != NULL)
    read_dashes (&source, dashes, paint);
  if (offset != NULL)
    paint->has_dash_offset = g_ascii_strtod (offset, NULL) != 0;
  if (caps != NULL)
    paint->has_caps = !is_word (caps, "butt");
  if (visibility != NULL)
    paint->is_invisible = is_word (visibility, "hidden") || is_word (visibility, "collapse");
}

/* The colour that INK, one of PAINT's two, leaves; its alpha is 0 if it cannot be seen. */
static ShSvgColour
colour_of (const ShSvgPaint *paint, const ShSvgInk *ink)
{
  ShSvgColour colour = ink->is_current_colour ? paint->current_colour : ink->colour;

  colour.alpha *= ink->opacity * paint->opacity;
  if (paint->is_invisible || colour.alpha <= MOST_UNSEEN
      || (ink == &paint->stroke && paint->has_only_gaps && !paint->has_caps))
    colour.alpha = 0;
  return colour;
}

/* A line that ends within its first dash is solid. */
static void
undash_short_lines (ShDrawing *drawing, guint first, double dash)
{
  for (guint i = first; i < drawing->strokes->len; i++)
    {
      ShStroke *stroke = &g_array_index (drawing->strokes, ShStroke, i);
      double length = 0;

      for (guint k = 0; k < sh_stroke_n_edges (stroke); k++)
        {
          const ShEdge edge = sh_contour_edge (stroke->points, k);

          length += sh_edge_length (&edge);
        }
      if (stroke->pen.is_dashed && length <= 1.001 * dash)
        {
          stroke->pen.is_dashed = FALSE;
          sh_drawing_layer (drawing, stroke->pen.layer)->n_dashed--;
        }
    }
}

static ShSvgShape
colour_shape (const ShSvgPaint *paint, const ShStyles *styles, xmlNode *element, GPtrArray *notes)
{
  ShSvgShape shape = { .fill = colour_of (paint, &paint->fill),
                       .stroke = colour_of (paint, &paint->stroke),
                       .has_no_width = paint->width == 0,
                       .is_relative =
                           sh_svg_is (element, "rect") && sh_styles_say (styles, element, "width", "%") };

  /* Many files never give their lines a stroke. */
  if (sh_svg_is (element, "line"))
    {
      if (!paint->stroke.is_stated && !paint->is_invisible)
        shape.stroke.alpha = 1;
      shape.fill.alpha = 0;
    }
  if (shape.fill.alpha > 0 && shape.fill.alpha < 0.99 && sh_svg_colour_is_white (shape.fill))
    {
      sh_note (notes, _ ("White that shows through rubs out only where it is at least half opaque."));
      shape.fill.alpha *= shape.fill.alpha >= 0.5;
    }
  if (shape.has_no_width && shape.fill.alpha > 0)
    shape.stroke.alpha = 0;
  return shape;
}

/* White with a stroke round it is an outline; white alone rubs out what is under it. */
ShSvgShape
sh_svg_paint_shape (const ShSvgPaint *paint, const ShUserSpace *space, const ShStyles *styles,
                    xmlNode *element, gboolean is_measured)
{
  ShDrawing *drawing = space->drawing;
  ShSvgShape shape = colour_shape (paint, styles, element, drawing->notes);
  const gboolean is_white = sh_svg_colour_is_white (shape.fill), has_stroke = shape.stroke.alpha > 0;
  const gboolean is_filled =
      shape.fill.alpha > 0 && (!is_white || !has_stroke || sh_svg_colour_is_white (shape.stroke));
  const double scale = sh_svg_scale (space);

  if (shape.fill.alpha == 0 && !has_stroke && !is_measured)
    {
      sh_note (drawing->notes, _ ("Invisible items were left out."));
      return shape;
    }
  shape.first = drawing->strokes->len;
  drawing->pen =
      (ShPen){ .layer = drawing->pen.layer, .fill = SH_NO_FILL, .is_dashed = paint->has_gaps && !is_filled };
  if (has_stroke && paint->width > 0
      && !sh_styles_say (styles, element, "vector-effect", "non-scaling-stroke"))
    drawing->pen.width = paint->width * scale;
  drawing->pen.is_tapered = !sh_transform_is_similarity (&space->map);
  if (is_filled)
    sh_drawing_start_fill (drawing, (ShFill){ paint->is_even_odd ? SH_FILL_EVEN_ODD : SH_FILL_NONZERO,
                                              .erases = is_white, .colour = shape.fill.rgb,
                                              .is_faint = is_white && shape.fill.rgb != 0xffffff,
                                              .is_unstated = !paint->fill.is_stated,
                                              .is_outlined = has_stroke, .is_dashed = paint->has_gaps });
  sh_svg_draw_shape (space, element);
  if (is_filled)
    sh_svg_unfill_flat (drawing, shape.first);
  if (paint->has_gaps && !paint->has_dash_offset
      && xmlHasProp (element, (const xmlChar *) "pathLength") == NULL)
    undash_short_lines (drawing, shape.first, paint->first_dash * scale);
  shape.end = drawing->strokes->len;
  return shape;
}
