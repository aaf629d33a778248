#include "document/import/svg-paper.h"

#include "document/import/text.h"

#include <glib/gi18n.h>

/* A background may fall short of the page by this share of its diagonal, and have corners that round this
 * share off its area. */
#define PAGE_SLACK 3e-3
#define CORNER_SHARE 0.02
#define MAX_BACKGROUNDS 4
#define BACKGROUND_LAYER "*Background"
/* Shares of the page's side: a margin above the first is no wall, and margins that differ by the second are
 * uneven. */
#define MOST_WALL 0.3
#define UNEVEN 0.2

static ShStroke *
stroke_at (const ShDrawing *drawing, guint index)
{
  return &g_array_index (drawing->strokes, ShStroke, index);
}

/* NULL if the shape was drawn as lines. */
static ShFill *
fill_of (const ShDrawing *drawing, const ShSvgShape *shape)
{
  const int fill = stroke_at (drawing, shape->first)->pen.fill;

  return fill == SH_NO_FILL ? NULL : &g_array_index (drawing->fills, ShFill, fill);
}

static ShBox
bounds_of (const ShDrawing *drawing, const ShSvgShape *shape)
{
  ShBox box = SH_BOX_EMPTY;

  for (guint i = shape->first; i < shape->end; i++)
    box = sh_box_union (box, sh_contour_bounds (stroke_at (drawing, i)->points));
  return box;
}

static gboolean
holds (ShBox outer, ShBox inner)
{
  return sh_box_distance (outer, inner.min) == 0 && sh_box_distance (outer, inner.max) == 0;
}

static gboolean
is_ink (ShSvgColour colour)
{
  return colour.alpha > 0 && !sh_svg_colour_is_white (colour);
}

static gboolean
is_outlined (const ShSvgShape *shape)
{
  return is_ink (shape->stroke) && !shape->has_no_width;
}

static gboolean
is_shown (const ShDrawing *drawing, const ShSvgShape *shape)
{
  const ShPen *pen = &stroke_at (drawing, shape->first)->pen;

  return !shape->is_dropped && !pen->is_dashed && !sh_drawing_layer (drawing, pen->layer)->is_hidden;
}

static gboolean
covers (const ShDrawing *drawing, const ShSvgShape *shape, ShBox page)
{
  const ShBox box = bounds_of (drawing, shape);
  const ShPoint size = sh_sub (box.max, box.min);

  return shape->end == shape->first + 1
         && holds (sh_box_grow (box, PAGE_SLACK * sh_box_diagonal (page)), page)
         && fabs (sh_contour_area (stroke_at (drawing, shape->first)->points))
                > (1 - CORNER_SHARE) * size.y * size.z;
}

/* What is painted over a shape that covers the page. */
typedef struct
{
  const ShSvgShape *first;
  gboolean has_other_ink; /* a fill that is neither white nor of that shape's colour */
  gboolean has_lines;
  gboolean has_own_ink, has_pale_lines;
  gboolean has_corners; /* some shape is not all arcs, as a bore is */
  gboolean is_nested;   /* one shape spans the others */
  ShBox bounds;
} Cover;

static gboolean
has_corners (const ShDrawing *drawing, const ShSvgShape *shape)
{
  for (guint i = shape->first; i < shape->end; i++)
    for (guint k = 0; k < sh_stroke_n_edges (stroke_at (drawing, i)); k++)
      {
        const ShEdge edge = sh_contour_edge (stroke_at (drawing, i)->points, k);

        if (edge.bulge == 0 && sh_edge_length (&edge) > 1e-9 * sh_norm (edge.a))
          return TRUE;
      }
  return FALSE;
}

static Cover
survey (const ShDrawing *drawing, const ShSvgShape *ground, const ShSvgShape *start, const ShSvgShape *end)
{
  Cover cover = { .bounds = SH_BOX_EMPTY };
  double largest = 0;
  guint n_strokes = 0;

  for (const ShSvgShape *shape = start; shape < end; shape++)
    if (shape != ground && is_shown (drawing, shape))
      {
        const gboolean is_own =
            shape->fill.rgb == ground->fill.rgb && shape->fill.alpha <= ground->fill.alpha;

        cover.first = cover.first ? cover.first : shape;
        cover.has_other_ink |= is_ink (shape->fill) && !is_own;
        cover.has_own_ink |= is_ink (shape->fill) && is_own;
        cover.has_lines |= fill_of (drawing, shape) == NULL
                           && (shape->fill.alpha == 0 || sh_svg_colour_is_pale (ground->fill));
        cover.has_pale_lines |= shape->stroke.alpha > 0 && sh_svg_colour_is_pale (shape->stroke);
        cover.has_corners = cover.has_corners || has_corners (drawing, shape);
        for (guint i = shape->first; i < shape->end; i++, n_strokes++)
          {
            const ShBox box = sh_contour_bounds (stroke_at (drawing, i)->points);

            cover.bounds = sh_box_union (cover.bounds, box);
            largest = fmax (largest, sh_box_diagonal (box));
          }
      }
  cover.is_nested = n_strokes > 1 && largest >= sh_box_diagonal (cover.bounds);
  return cover;
}

/* Whether the cover stands towards a corner of the page, as a drawing does and a cavity seldom. */
static gboolean
is_in_a_corner (const Cover *cover, ShBox page)
{
  const ShPoint size = sh_sub (page.max, page.min);
  const ShPoint shift = sh_sub (sh_box_centre (cover->bounds), sh_box_centre (page));

  return 2 * fabs (shift.y) > UNEVEN * size.y && 2 * fabs (shift.z) > UNEVEN * size.z;
}

/* On a page that is fitted to the section, holes are rubbed out first, and ribs have its own colour. */
static gboolean
is_background (const ShDrawing *drawing, const ShSvgShape *ground, const Cover *cover, ShBox page)
{
  const gboolean is_pale = sh_svg_colour_is_pale (ground->fill),
                 is_black = sh_svg_colour_is_black (ground->fill);
  const gboolean is_fitted =
      holds (sh_box_grow (page, PAGE_SLACK * sh_box_diagonal (page)), bounds_of (drawing, ground));

  if (ground->is_relative)
    return TRUE;
  if (is_outlined (ground))
    return is_pale && cover->has_other_ink;
  if (is_fitted && !is_pale && !is_black && !cover->is_nested && !cover->has_pale_lines
      && !(cover->has_corners && cover->has_other_ink))
    return FALSE;
  if (is_black && !cover->has_other_ink && !cover->has_lines)
    return fill_of (drawing, ground) != NULL && !fill_of (drawing, ground)->is_unstated && cover->has_corners
           && is_in_a_corner (cover, page);
  return (cover->has_other_ink || cover->has_lines)
         && (is_pale || cover->first->fill.alpha == 0 || is_ink (cover->first->fill));
}

static void
note_material (ShDrawing *drawing)
{
  sh_note (drawing->notes, _ ("A rectangle as large as the page was read as material. If it is the "
                              "background or a border, click it out in the import preview."));
}

static void
set_aside (ShDrawing *drawing, ShSvgShape *shape)
{
  shape->is_dropped = shape->is_set_aside = TRUE;
  sh_note (drawing->notes,
           _ ("A rectangle as large as the page was taken for its background or border. If it is material, "
              "take it in with a click in the import preview, or add its layer with --layer."));
}

/* White is the section's own colour if there is no other. With nothing to rub it out, it is left white, so
 * that it is a hole again if the ground is clicked in. */
static void
repaint (ShDrawing *drawing, const ShSvgShape *ground, const ShSvgShape *end, const Cover *cover)
{
  for (const ShSvgShape *shape = ground + 1; shape < end; shape++)
    {
      ShFill *fill = fill_of (drawing, shape);

      if (fill != NULL && shape->fill.rgb == ground->fill.rgb)
        fill->is_faint = FALSE;
      if (fill == NULL || !is_ink (ground->fill))
        continue;
      if (shape->fill.rgb == ground->fill.rgb && shape->fill.alpha <= ground->fill.alpha)
        fill->erases = !is_outlined (shape);
      else if (cover->has_own_ink && !cover->has_other_ink && !cover->has_lines)
        fill->erases = FALSE;
    }
}

/* Returns whether the paper is tinted. */
static gboolean
drop_backgrounds (ShDrawing *drawing, ShSvgShape *shapes, const ShSvgShape *end, ShBox page)
{
  gboolean is_tinted = FALSE;
  int n_dropped = 0;

  for (ShSvgShape *ground = shapes; ground < end && n_dropped < MAX_BACKGROUNDS; ground++)
    {
      if (!is_shown (drawing, ground))
        continue;

      const Cover cover = (ground->fill.alpha > 0 || ground->is_relative) && covers (drawing, ground, page)
                              ? survey (drawing, ground, ground, end)
                              : (Cover){ NULL };

      if (cover.first == NULL)
        break;
      if (!is_background (drawing, ground, &cover, page))
        {
          if (is_ink (ground->fill))
            note_material (drawing);
          break;
        }
      if (is_ink (ground->fill) || is_outlined (ground))
        set_aside (drawing, ground);
      is_tinted = is_ink (ground->fill);
      repaint (drawing, ground, end, &cover);
      ground->is_dropped = TRUE;
      n_dropped++;
    }
  return is_tinted;
}

/* An unfilled rectangle along the page's edge is a border if the section on it is filled. */
static void
drop_border (ShDrawing *drawing, ShSvgShape *shapes, const ShSvgShape *end, ShBox page)
{
  ShSvgShape *border = shapes;

  while (border < end
         && !(border->fill.alpha == 0 && is_outlined (border) && is_shown (drawing, border)
              && covers (drawing, border, page)))
    border++;
  if (border == end)
    return;

  const Cover cover = survey (drawing, border, shapes, end);
  const ShPoint size = sh_sub (page.max, page.min);

  if (!cover.has_corners || holds (sh_box_grow (cover.bounds, MOST_WALL * fmin (size.y, size.z)), page))
    return;
  if (cover.has_other_ink && !cover.has_lines)
    set_aside (drawing, border);
  else
    note_material (drawing);
}

/* A file that has only white lines is meant for a dark ground, and one with no widths for a cutter. */
static void
drop_unseen_lines (ShDrawing *drawing, ShSvgShape *shapes, const ShSvgShape *end, gboolean is_tinted)
{
  ShBox inked = SH_BOX_EMPTY;
  gboolean has_ink = FALSE;

  for (const ShSvgShape *shape = shapes; shape < end; shape++)
    if (is_shown (drawing, shape))
      {
        has_ink |= is_ink (shape->fill) || is_outlined (shape);
        if (is_ink (shape->fill))
          inked = sh_box_union (inked, bounds_of (drawing, shape));
      }
  for (ShSvgShape *shape = shapes; shape < end && has_ink; shape++)
    if (shape->fill.alpha == 0 && shape->stroke.alpha > 0
        && (shape->has_no_width
            || (!is_ink (shape->stroke) && !is_tinted && !holds (inked, bounds_of (drawing, shape)))))
      {
        shape->is_dropped = TRUE;
        sh_note (drawing->notes, _ ("Invisible items were left out."));
      }
}

void
sh_svg_drop_paper (ShDrawing *drawing, GArray *shapes, ShBox page)
{
  if (shapes->len == 0)
    return;

  ShSvgShape *all = (ShSvgShape *) shapes->data, *end = all + shapes->len;
  guint n_kept = 0;

  drop_unseen_lines (drawing, all, end, drop_backgrounds (drawing, all, end, page));
  drop_border (drawing, all, end, page);
  for (const ShSvgShape *shape = all; shape < end; shape++)
    for (guint i = shape->first; i < shape->end; i++)
      {
        ShStroke stroke = *stroke_at (drawing, i);
        ShLayer *layer = sh_drawing_layer (drawing, stroke.pen.layer);

        if (shape->is_dropped)
          {
            layer->n_strokes--;
            layer->n_dashed -= stroke.pen.is_dashed;
          }
        if (shape->is_set_aside)
          {
            stroke.pen.layer = sh_drawing_find_layer (drawing, BACKGROUND_LAYER);
            sh_drawing_layer (drawing, stroke.pen.layer)->role = SH_LAYER_SHEET;
            sh_drawing_layer (drawing, stroke.pen.layer)->n_strokes++;
          }
        else if (shape->is_dropped)
          continue;
        *stroke_at (drawing, i) = *stroke_at (drawing, n_kept);
        *stroke_at (drawing, n_kept++) = stroke;
      }
  g_array_set_size (drawing->strokes, n_kept);
}
