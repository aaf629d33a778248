#include "document/import/svg-paper.h"

#include "document/import/text.h"

#include <glib/gi18n.h>

/* A background may fall short of the page by this share of its diagonal, and have corners that round this
 * share off its area. */
#define PAGE_SLACK 3e-3
#define CORNER_SHARE 0.02
#define MAX_BACKGROUNDS 4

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

  return shape->end == shape->first + 1 && (shape->fill.alpha > 0 || shape->is_relative)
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
} Cover;

static Cover
survey (const ShDrawing *drawing, const ShSvgShape *ground, const ShSvgShape *end)
{
  Cover cover = { NULL };

  for (const ShSvgShape *shape = ground + 1; shape < end; shape++)
    if (is_shown (drawing, shape))
      {
        cover.first = cover.first ? cover.first : shape;
        cover.has_other_ink |=
            is_ink (shape->fill)
            && (shape->fill.rgb != ground->fill.rgb || ground->fill.alpha < shape->fill.alpha);
        cover.has_lines |= fill_of (drawing, shape) == NULL
                           && (shape->fill.alpha == 0 || sh_svg_colour_is_pale (ground->fill));
      }
  return cover;
}

/* On a page that is fitted to the section, holes are rubbed out first, and ribs have its own colour. */
static gboolean
is_background (const ShSvgShape *ground, const Cover *cover)
{
  const gboolean is_pale = sh_svg_colour_is_pale (ground->fill);

  if (ground->is_relative)
    return TRUE;
  if (is_outlined (ground))
    return is_pale && cover->has_other_ink;
  return (cover->has_other_ink || cover->has_lines)
         && (is_pale || cover->first->fill.alpha == 0 || is_ink (cover->first->fill));
}

/* White is the section's own colour if there is no other. */
static void
repaint (ShDrawing *drawing, const ShSvgShape *ground, const ShSvgShape *end, const Cover *cover)
{
  for (const ShSvgShape *shape = ground + 1; shape < end && is_ink (ground->fill); shape++)
    {
      ShFill *fill = fill_of (drawing, shape);

      if (fill != NULL && shape->fill.rgb == ground->fill.rgb && shape->fill.alpha <= ground->fill.alpha)
        fill->erases = !is_outlined (shape);
      else if (fill != NULL && !cover->has_other_ink && !cover->has_lines)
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

      const Cover cover = covers (drawing, ground, page) ? survey (drawing, ground, end) : (Cover){ NULL };

      if (cover.first == NULL)
        break;
      if (!is_background (ground, &cover))
        {
          if (is_ink (ground->fill))
            sh_note (drawing->notes, _ ("A rectangle as large as the page was read as material. If it is the "
                                        "background, delete it from the file."));
          break;
        }
      if (is_ink (ground->fill) || is_outlined (ground))
        sh_note (drawing->notes,
                 _ ("A rectangle as large as the page was taken for its background, and left out."));
      is_tinted = is_ink (ground->fill);
      repaint (drawing, ground, end, &cover);
      ground->is_dropped = TRUE;
      n_dropped++;
    }
  return is_tinted;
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
  for (const ShSvgShape *shape = all; shape < end; shape++)
    for (guint i = shape->first; i < shape->end; i++)
      {
        const ShStroke stroke = *stroke_at (drawing, i);
        ShLayer *layer = sh_drawing_layer (drawing, stroke.pen.layer);

        if (shape->is_dropped)
          {
            layer->n_strokes--;
            layer->n_dashed -= stroke.pen.is_dashed;
            continue;
          }
        *stroke_at (drawing, i) = *stroke_at (drawing, n_kept);
        *stroke_at (drawing, n_kept++) = stroke;
      }
  g_array_set_size (drawing->strokes, n_kept);
}
