#include "app/exchange/preview.h"

#include "document/import/layers.h"
#include "render/draw.h"

#include <glib/gi18n.h>

/* In pixels. */
#define DIMENSION_OFFSET 22
#define GAP_RING 9
/* Cairo slows down more than in proportion on a long path. */
#define EDGES_PER_PATH 500

typedef enum
{
  LOOK_OUT,
  LOOK_OPEN,
  LOOK_IN,
} Look;

static ShPreview *
preview_new (ShDrawing *drawing, ShItems *items, const ShChoice *choice)
{
  ShPreview *preview = g_atomic_rc_box_new (ShPreview);
  const guint n_strokes = drawing->strokes->len;

  *preview =
      (ShPreview){ sh_drawing_ref (drawing), items, *choice, .notes = g_ptr_array_new_with_free_func (g_free),
                   .findings = { g_new0 (ShUse, n_strokes) } };
  preview->choice.layers = g_memdup2 (choice->layers, drawing->layers->len * sizeof (gboolean));
  preview->choice.picks =
      choice->picks ? g_memdup2 (choice->picks, n_strokes * sizeof (ShPick)) : g_new0 (ShPick, n_strokes);
  return preview;
}

ShPreview *
sh_preview_new (const ShPreview *other, const ShChoice *choice)
{
  return preview_new (other->drawing, sh_items_ref (other->items), choice);
}

ShPreview *
sh_preview_new_usual (ShDrawing *drawing)
{
  g_autofree gboolean *layers = sh_drawing_usual_layers (drawing);
  g_autoptr (ShPreview) outline = preview_new (drawing, sh_items_new (drawing), &(ShChoice){ layers });

  sh_preview_build (outline);
  if (!outline->findings.has_open_walls && (outline->error == NULL || !outline->findings.has_walls))
    return g_steal_pointer (&outline);

  g_autoptr (ShPreview) walls = sh_preview_new (outline, &(ShChoice){ layers, .as_walls = TRUE });

  sh_preview_build (walls);
  return sh_preview_ref (walls->error == NULL ? walls : outline);
}

static void
clear_preview (gpointer data)
{
  ShPreview *preview = data;

  sh_drawing_unref (preview->drawing);
  sh_items_unref (preview->items);
  g_free ((gpointer) preview->choice.layers);
  g_free ((gpointer) preview->choice.picks);
  g_free (preview->findings.uses);
  g_clear_pointer (&preview->document, sh_document_unref);
  g_clear_pointer (&preview->section, sh_section_unref);
  g_ptr_array_unref (preview->notes);
  g_clear_error (&preview->error);
}

ShPreview *
sh_preview_ref (ShPreview *preview)
{
  return g_atomic_rc_box_acquire (preview);
}

void
sh_preview_unref (ShPreview *preview)
{
  g_atomic_rc_box_release_full (preview, clear_preview);
}

ShBox
sh_preview_box (const ShPreview *preview, ShBox box)
{
  const double unit = sh_drawing_unit (preview->drawing, preview->choice.unit);

  return (ShBox){ sh_scale (box.min, unit), sh_scale (box.max, unit) };
}

static ShBox
chosen_bounds (const ShPreview *preview)
{
  const GArray *strokes = preview->drawing->strokes;
  ShBox box = SH_BOX_EMPTY;

  for (guint i = 0; i < strokes->len; i++)
    if (preview->findings.uses[i] != SH_USE_NONE)
      box = sh_box_union (box, sh_contour_bounds (g_array_index (strokes, ShStroke, i).points));
  return sh_preview_box (preview, box.min.y <= box.max.y ? box : preview->items->bounds);
}

void
sh_preview_build (ShPreview *preview)
{
  g_autoptr (ShDocument) document = sh_drawing_to_document (
      preview->drawing, &preview->choice, preview->notes, &preview->findings, &preview->error);

  if (document != NULL)
    preview->section =
        sh_document_section (document, SH_FIT_TOLERANCE, &preview->findings.fault, &preview->error);
  if (preview->section != NULL)
    preview->document = g_steal_pointer (&document);
  preview->bounds = preview->section ? preview->section->bounds : chosen_bounds (preview);
}

gboolean
sh_preview_takes (const ShPreview *preview, int stroke, ShPick pick)
{
  const ShUse use = preview->findings.uses[stroke];

  return pick != SH_PICK_NONE ? pick == SH_PICK_IN
                              : use == SH_USE_OUTLINE || (use == SH_USE_STRAY && preview->error != NULL);
}

void
sh_preview_path_edge (const ShPreview *preview, const ShScene *scene, guint index)
{
  const double unit = sh_drawing_unit (preview->drawing, preview->choice.unit);
  const ShEdge *given = sh_outlines_edge (&preview->items->edges, (int) index);
  const ShEdge edge = { sh_scale (given->a, unit), sh_scale (given->b, unit), given->bulge };

  if (!sh_box_meets (sh_edge_bounds (&edge), sh_viewport_to_box (&scene->viewport, scene->viewport.frame)))
    return;

  const ShPixel start = sh_scene_pixel (scene, edge.a);
  ShPixel pen;

  cairo_get_current_point (scene->cr, &pen.x, &pen.y);
  if (sh_norm (sh_pixel_offset (pen, start)) > 0.01)
    cairo_new_sub_path (scene->cr);
  sh_path_edge (scene->cr, &scene->viewport, &edge);
}

static Look
look_of (const ShPreview *preview, int stroke)
{
  if (!sh_preview_takes (preview, stroke, preview->choice.picks[stroke]))
    return LOOK_OUT;
  return preview->findings.uses[stroke] == SH_USE_OUTLINE ? LOOK_IN : LOOK_OPEN;
}

static void
draw_lines (const ShPreview *preview, const ShScene *scene, Look look, ShColour colour, double width,
            ShLineStyle style)
{
  const guint n_edges = preview->items->edges.edges->len;

  for (guint i = 0; i < n_edges; i++)
    {
      if (look_of (preview, preview->items->stroke_of[i]) == look)
        sh_preview_path_edge (preview, scene, i);
      if ((i + 1) % EDGES_PER_PATH == 0 || i + 1 == n_edges)
        sh_stroke (scene, colour, width, style);
    }
}

static void
draw_dimension (ShScene *scene, ShPoint from, ShPoint to)
{
  g_autofree char *text = sh_units_format (&scene->options->units, SH_DIM_LENGTH, sh_distance (from, to));

  sh_draw_dimension (scene, sh_scene_pixel (scene, from), sh_scene_pixel (scene, to), DIMENSION_OFFSET, text,
                     scene->theme->muted);
}

static void
draw_section (ShScene *scene, const ShSection *section)
{
  const ShPoint corner = { section->bounds.min.y, section->bounds.max.z };

  sh_path_section (scene->cr, &scene->viewport, section);
  sh_fill (scene, scene->theme->materials[0]);
  sh_path_section (scene->cr, &scene->viewport, section);
  sh_stroke (scene, scene->theme->ink, 1.4, SH_LINE_SOLID);
  draw_dimension (scene, section->bounds.min, corner);
  draw_dimension (scene, corner, section->bounds.max);
}

static void
draw_gap (ShScene *scene, const ShGap *gap)
{
  const ShPixel ends[] = { sh_scene_pixel (scene, gap->place), sh_scene_pixel (scene, gap->other) };

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    {
      cairo_new_sub_path (scene->cr);
      cairo_arc (scene->cr, ends[i].x, ends[i].y, GAP_RING, 0, 2 * G_PI);
    }
  sh_stroke_cased (scene, scene->theme->fault, 2, SH_LINE_SOLID);
  sh_draw_line (scene, ends[0], ends[1], scene->theme->fault, 1.4, SH_LINE_DASHED);
}

void
sh_preview_draw (const ShPreview *preview, cairo_t *cr, const ShViewport *viewport,
                 const ShViewOptions *options)
{
  const ShFindings *findings = &preview->findings;
  ShScene scene;

  sh_scene_begin (&scene, cr, NULL, options, viewport);
  if (preview->items->items->len == 0)
    sh_scene_message (&scene, _ ("The drawing has no lines."));
  if (preview->section != NULL)
    draw_section (&scene, preview->section);
  draw_lines (preview, &scene, LOOK_OUT, scene.theme->muted, 1, SH_LINE_DOTTED);
  draw_lines (preview, &scene, LOOK_IN, scene.theme->ink, preview->section ? 0.5 : 1.4, SH_LINE_SOLID);
  draw_lines (preview, &scene, LOOK_OPEN, scene.theme->warning, 1.4, SH_LINE_SOLID);
  if (findings->gap.found)
    draw_gap (&scene, &findings->gap);
  else if (preview->error != NULL && findings->fault.has_place)
    sh_draw_mark (&scene, sh_scene_pixel (&scene, findings->fault.place), SH_MARK_WARNING,
                  scene.theme->fault);
  sh_scene_end (&scene);
}
