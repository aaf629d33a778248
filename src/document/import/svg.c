/* The tree of an SVG file: groups, layers, copies and their user spaces. */
#include "document/import/svg.h"

#include "document/import/svg-paint.h"
#include "document/import/svg-segments.h"
#include "document/import/svg-transform.h"
#include "document/import/svg-xml.h"
#include "document/import/text.h"
#include "geometry/error.h"
#include "geometry/transform.h"

#include <glib/gi18n.h>

/* In mm, before version 0.92. */
#define OLD_INKSCAPE_PIXEL (25.4 / 90)

/* What an element inherits. */
typedef struct
{
  ShUserSpace space;
  ShSvgPaint paint;
  int layer, depth;
  gboolean is_measured; /* drawn only for its bounding box, whatever its paint */
} State;

typedef struct
{
  ShDrawing *drawing;
  ShStyles *styles;
  GHashTable *ids;
  GArray *shapes;    /* ShSvgShape */
  GHashTable *boxes; /* of the elements in one that is being measured, lest each level double the work */
  GRegex *unread_properties;
} Reader;

static gboolean
is_element (const xmlNode *node)
{
  return node->type == XML_ELEMENT_NODE
         && (node->ns == NULL
             || g_strcmp0 ((const char *) node->ns->href, "http://www.w3.org/2000/svg") == 0);
}

static void
check_style (const Reader *reader, const char *style)
{
  if (style != NULL && g_regex_match (reader->unread_properties, style, 0, NULL))
    sh_note (reader->drawing->notes,
             _ ("Sizes, positions and rotations that only a style gives were ignored."));
}

static void
gather (Reader *reader, xmlNode *element)
{
  char *id = sh_xml_attribute (element, "id");

  if (id != NULL && !g_hash_table_contains (reader->ids, id))
    g_hash_table_insert (reader->ids, g_steal_pointer (&id), element);
  g_free (id);
  if (sh_svg_is_shape (element) || sh_svg_is (element, "g") || sh_svg_is (element, "use"))
    {
      g_autofree char *style = sh_xml_attribute (element, "style");

      check_style (reader, style);
    }
  for (xmlNode *child = element->children; child != NULL; child = child->next)
    if (child->type == XML_ELEMENT_NODE)
      gather (reader, child);
    else if (sh_svg_is (element, "style") && child->content != NULL && child->type != XML_ENTITY_REF_NODE)
      {
        check_style (reader, (const char *) child->content);
        if (!sh_styles_add_sheet (reader->styles, (const char *) child->content))
          sh_note (reader->drawing->notes, _ ("Some rules of the style sheet were too intricate to follow."));
      }
}

static void draw_content (Reader *reader, xmlNode *element, State state, xmlNode *use);
static void draw_element (Reader *reader, xmlNode *element, State state, xmlNode *use);

/* The box that a transform's origin and percentages refer to, in the element's own user space. */
static ShBox
reference_box (Reader *reader, xmlNode *element, State state, xmlNode *use)
{
  const gboolean has_stroke = sh_styles_say (reader->styles, element, "transform-box", "stroke-box")
                              || sh_styles_say (reader->styles, element, "transform-box", "border-box");
  ShDrawing *drawing = state.space.drawing;
  ShBox box = SH_BOX_EMPTY;

  if (!has_stroke && !sh_styles_say (reader->styles, element, "transform-box", "fill-box")
      && !sh_styles_say (reader->styles, element, "transform-box", "content-box"))
    return (ShBox){ { 0, 0 }, state.space.viewport };

  if (!state.is_measured)
    g_hash_table_remove_all (reader->boxes);
  else if (use == NULL && g_hash_table_contains (reader->boxes, element))
    return *(ShBox *) g_hash_table_lookup (reader->boxes, element);

  g_autoptr (ShDrawing) scratch = sh_drawing_new (drawing->size / sh_svg_scale (&state.space));

  scratch->n_items = drawing->n_items;
  state.space.drawing = scratch;
  state.space.map = SH_TRANSFORM_IDENTITY;
  state.layer = sh_drawing_find_layer (scratch, "");
  state.is_measured = TRUE;
  draw_content (reader, element, state, use);
  drawing->n_items = scratch->n_items;
  drawing->has_curves |= scratch->has_curves;
  if (scratch->error != NULL)
    sh_drawing_fail (drawing, scratch->error->code, "%s", scratch->error->message);
  for (guint i = 0; i < scratch->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (scratch->strokes, ShStroke, i);

      box = sh_box_union (
          box, sh_box_grow (sh_contour_bounds (stroke->points), has_stroke * stroke->pen.width / 2));
    }
  if (scratch->strokes->len == 0)
    box = (ShBox){ 0 };
  g_hash_table_insert (reader->boxes, element, g_memdup2 (&box, sizeof box));
  return box;
}

static void
read_font (const Reader *reader, xmlNode *element, ShUserSpace *space)
{
  g_autofree char *size = sh_styles_get (reader->styles, element, "font-size");
  g_autofree char *font = size ? NULL : sh_styles_get (reader->styles, element, "font");

  if (size != NULL || font != NULL)
    sh_svg_set_font (space, size ? size : font, size == NULL);
}

static void
read_state (Reader *reader, xmlNode *element, State *state, xmlNode *use)
{
  g_autofree char *transform = sh_styles_get (reader->styles, element, "transform");
  g_autofree char *origin = transform ? sh_styles_get (reader->styles, element, "transform-origin") : NULL;
  ShUserSpace *space = &state->space;
  ShTransform own = SH_TRANSFORM_IDENTITY;

  sh_svg_paint_read (&state->paint, space, reader->styles, reader->ids, element);
  if (transform != NULL
      && !sh_svg_transform (space, transform, origin, reference_box (reader, element, *state, use), &own))
    {
      const gboolean is_origin = sh_svg_transform (space, transform, NULL, (ShBox){ 0 }, &own);

      sh_svg_refuse (space->drawing, element, is_origin ? "transform-origin" : "transform",
                     is_origin ? origin : transform);
    }
  space->map = sh_transform_compose (&space->map, &own);
  if (sh_styles_say (reader->styles, element, "clip-path", ")")
      || sh_styles_say (reader->styles, element, "mask", ")"))
    sh_note (space->drawing->notes, _ ("Clipping and masks were ignored."));
}

static void
draw_shape (Reader *reader, xmlNode *element, const State *state)
{
  state->space.drawing->pen.layer = state->layer;

  const ShSvgShape shape =
      sh_svg_paint_shape (&state->paint, &state->space, reader->styles, element, state->is_measured);

  if (shape.end > shape.first && !state->is_measured)
    g_array_append_val (reader->shapes, shape);
}

/* No extension is known. The language is always English, so that a file gives everyone the same section. */
static gboolean
meets_conditions (const Reader *reader, xmlNode *element)
{
  g_autofree char *extensions = sh_xml_attribute (element, "requiredExtensions");
  g_autofree char *features = sh_xml_attribute (element, "requiredFeatures");
  g_autofree char *languages = sh_xml_attribute (element, "systemLanguage");

  if (languages != NULL && !g_regex_match_simple ("(^|,)\\s*en\\b", languages, G_REGEX_CASELESS, 0))
    {
      sh_note (reader->drawing->notes, _ ("Items meant for a language other than English were left out."));
      return FALSE;
    }
  return extensions == NULL
         && (features == NULL
             || g_regex_match_simple ("^((http://www\\.w3\\.org/TR/SVG|org\\.w3c\\.)\\S*+\\s*)++$", features,
                                      0, 0));
}

/* Of a switch, only the first that can be drawn, even if that is hidden or empty. */
static void
draw_children (Reader *reader, xmlNode *element, const State *state)
{
  static const char *const choices[] = { "g", "a", "switch", "svg", "use", "text", "image", NULL };

  for (xmlNode *child = element->children; child != NULL; child = child->next)
    if (is_element (child) && state->space.drawing->error == NULL && meets_conditions (reader, child))
      {
        draw_element (reader, child, *state, NULL);
        if (sh_svg_is (element, "switch")
            && (sh_svg_is_shape (child) || g_strv_contains (choices, (const char *) child->name)))
          return;
      }
}

static void
shift_origin (State *state, xmlNode *element)
{
  ShUserSpace *space = &state->space;
  const ShPoint shift = { sh_svg_length (space, element, "x", space->viewport.y, 0),
                          sh_svg_length (space, element, "y", space->viewport.z, 0) };

  space->map.shift = sh_transform_point (&space->map, shift);
}

static void
draw_use (Reader *reader, xmlNode *use, State state)
{
  g_autofree char *link = sh_xml_attribute (use, "href");
  xmlNode *target = link && *link == '#' ? g_hash_table_lookup (reader->ids, link + 1) : NULL;

  shift_origin (&state, use);
  if (target != NULL)
    draw_element (reader, target, state, use);
  else
    sh_note (reader->drawing->notes,
             _ ("A copy of something that is missing or kept in another file was left out."));
}

static double
viewport_length (const ShUserSpace *space, xmlNode *element, xmlNode *use, const char *name, double whole)
{
  const double own = sh_svg_length (space, element, name, whole, whole);

  return use ? sh_svg_length (space, use, name, whole, own) : own;
}

/* Inkscape labels its layers; other programs name their top groups. */
static char *
layer_name (xmlNode *element, int depth)
{
  g_autofree char *mode = sh_xml_attribute (element, "groupmode");
  char *label = g_strcmp0 (mode, "layer") == 0 ? sh_xml_attribute (element, "label") : NULL;

  if (!sh_svg_is (element, "g"))
    g_clear_pointer (&label, g_free);
  else if (label == NULL && depth == 1)
    label = sh_xml_attribute (element, "id");
  return label;
}

/* Layers may share a name, but not if only one of them is hidden: that one gets a number. */
static int
find_layer (ShDrawing *drawing, const char *name, gboolean is_hidden)
{
  for (int n = 1;; n++)
    {
      g_autofree char *numbered = n > 1 ? g_strdup_printf ("%s (%d)", name, n) : g_strdup (name);
      const gboolean is_new = sh_drawing_layer_index (drawing, numbered) < 0;
      const int index = sh_drawing_find_layer (drawing, numbered);

      if (is_new)
        sh_drawing_layer (drawing, index)->is_hidden = is_hidden;
      if (is_new && n > 1 && !is_hidden)
        sh_drawing_swap_layer_names (drawing, index, sh_drawing_layer_index (drawing, name));
      if (sh_drawing_layer (drawing, index)->is_hidden == is_hidden || !sh_drawing_admit (drawing, 0))
        return index;
    }
}

static void
draw_content (Reader *reader, xmlNode *element, State state, xmlNode *use)
{
  static const char *const groups[] = { "g", "a", "switch", NULL };
  static const char *const clutter[] = { "text", "image", "foreignObject", "flowRoot", NULL };

  if (sh_svg_is_shape (element))
    draw_shape (reader, element, &state);
  else if (sh_svg_is (element, "use"))
    draw_use (reader, element, state);
  else if (g_strv_contains (groups, (const char *) element->name) || state.depth == 0)
    draw_children (reader, element, &state);
  else if (sh_svg_is (element, "svg") || (use != NULL && sh_svg_is (element, "symbol")))
    {
      const ShPoint size = { viewport_length (&state.space, element, use, "width", state.space.viewport.y),
                             viewport_length (&state.space, element, use, "height", state.space.viewport.z) };

      shift_origin (&state, element);
      sh_svg_enter_viewport (&state.space, element, size);
      draw_children (reader, element, &state);
    }
  else if (g_strv_contains (clutter, (const char *) element->name))
    sh_drawing_leave_out (state.space.drawing, (const char *) element->name);
}

/* USE is the element that asks for this copy, or NULL. */
static void
draw_element (Reader *reader, xmlNode *element, State state, xmlNode *use)
{
  ShDrawing *drawing = state.space.drawing;

  if (!sh_drawing_admit (drawing, ++state.depth))
    return;

  g_autofree char *layer = state.is_measured ? NULL : layer_name (element, state.depth);
  g_autofree char *stated_opacity = sh_styles_get (reader->styles, element, "opacity");
  const double opacity = sh_svg_opacity (stated_opacity, 1);
  const gboolean is_hidden =
      sh_styles_say (reader->styles, element, "display", "none") || (opacity == 0 && !state.is_measured);

  if (layer != NULL)
    state.layer =
        find_layer (drawing, layer, is_hidden || sh_drawing_layer (drawing, state.layer)->is_hidden);
  else if (is_hidden)
    {
      sh_note (drawing->notes, _ ("Invisible items were left out."));
      return;
    }
  state.paint.opacity *= is_hidden ? 1 : opacity;
  read_font (reader, element, &state.space);
  read_state (reader, element, &state, use);
  draw_content (reader, element, state, use);
}

static gboolean
is_from_old_inkscape (const xmlNode *root)
{
  gboolean is_old = FALSE;

  for (const xmlAttr *attribute = root->properties; attribute != NULL; attribute = attribute->next)
    if (attribute->ns != NULL && attribute->ns->href != NULL && attribute->children != NULL
        && g_str_equal (attribute->name, "version")
        && strstr ((const char *) attribute->ns->href, "inkscape.org"))
      is_old = g_regex_match_simple ("^0\\.([0-8]\\d|9[01])\\b", (const char *) attribute->children->content,
                                     0, 0);
  return is_old;
}

/* Old Inkscape gives most pages in pixels, whatever unit its rulers show. */
static gboolean
has_rulers_in_lengths (xmlNode *root)
{
  static const char *const lengths[] = { "mm", "cm", "m", "in", "ft", "pt", "pc", NULL };

  for (xmlNode *child = root->children; child != NULL; child = child->next)
    if (child->type == XML_ELEMENT_NODE && g_str_equal (child->name, "namedview"))
      {
        g_autofree char *unit = sh_xml_attribute (child, "document-units");

        return unit != NULL && g_strv_contains (lengths, unit);
      }
  return FALSE;
}

/* The drawing keeps the root's user coordinates, with y turned upward; the viewBox only sets their unit. */
static void
draw_root (Reader *reader, xmlNode *root)
{
  ShDrawing *drawing = reader->drawing;
  gboolean met_unit = is_from_old_inkscape (root) && has_rulers_in_lengths (root);
  State state = { { drawing, SH_TRANSFORM_IDENTITY,
                    .pixel = is_from_old_inkscape (root) ? OLD_INKSCAPE_PIXEL : SH_SVG_PIXEL,
                    .em = SH_SVG_MEDIUM_FONT, .root_em = SH_SVG_MEDIUM_FONT, .met_unit = &met_unit },
                  SH_SVG_PAINT_INITIAL };
  ShUserSpace *space = &state.space;

  read_font (reader, root, space);
  space->root_em = space->em;

  const ShPoint size = { sh_svg_length (space, root, "width", NAN, NAN),
                         sh_svg_length (space, root, "height", NAN, NAN) };
  const double scale = sh_svg_enter_viewport (space, root, size);

  if (!(scale > 0))
    sh_svg_refuse (drawing, root, "width", "0");
  space->map = (ShTransform){ 1, 0, 0, -space->map.zz / scale };
  space->viewport = isnan (sh_norm (space->viewport)) ? sh_point (300, 150) : space->viewport;

  const ShBox page =
      sh_box_include (sh_box_include (SH_BOX_EMPTY, sh_transform_point (&space->map, space->corner)),
                      sh_transform_point (&space->map, sh_add (space->corner, space->viewport)));

  state.layer = sh_drawing_find_layer (drawing, "");
  read_state (reader, root, &state, NULL);
  draw_children (reader, root, &state);
  sh_svg_drop_paper (drawing, reader->shapes, page);
  sh_svg_unfill_chains (drawing);
  /* Rounded, so that a millimetre by way of pixels is a millimetre again. */
  if (met_unit)
    drawing->unit = fabs (scale * space->pixel - 1) < 1e-14 ? 1 : scale * space->pixel;
  if (drawing->unit == OLD_INKSCAPE_PIXEL)
    sh_note (drawing->notes,
             _ ("The file is from an Inkscape before 0.92, so it was read at 90 pixels to the inch."));
}

void
sh_svg_read (ShDrawing *drawing, GBytes *bytes)
{
  g_autoptr (xmlDoc) document = sh_svg_parse (drawing, bytes);
  xmlNode *root = document ? xmlDocGetRootElement (document) : NULL;
  g_autoptr (ShStyles) styles = sh_styles_new ();
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) shapes = g_array_new (FALSE, FALSE, sizeof (ShSvgShape));
  g_autoptr (GHashTable) boxes = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GRegex) unread =
      g_regex_new ("(?<![-\\w.#])(rotate|scale|translate|width|height|[cr]?[xy]|r|d)\\s*:", 0, 0, NULL);
  Reader reader = { drawing, styles, ids, shapes, boxes, unread };

  if (root == NULL)
    return;
  if (!sh_svg_is (root, "svg"))
    {
      sh_drawing_fail (drawing, SH_ERROR_INPUT, _ ("The file is XML or HTML, but not an SVG drawing."));
      return;
    }
  gather (&reader, root);
  draw_root (&reader, root);
}
