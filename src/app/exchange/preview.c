#include "app/exchange/preview.h"

#include "document/import/assemble.h"
#include "render/draw.h"

/* In pixels. */
#define MARGIN 52
#define DIMENSION_OFFSET 22

ShPreview *
sh_preview_new (ShDrawing *drawing, gboolean *layers, double unit)
{
  ShPreview *preview = g_atomic_rc_box_new (ShPreview);

  *preview =
      (ShPreview){ sh_drawing_ref (drawing), layers, unit, .notes = g_ptr_array_new_with_free_func (g_free) };
  return preview;
}

static void
clear_preview (gpointer data)
{
  ShPreview *preview = data;

  sh_drawing_unref (preview->drawing);
  g_free (preview->layers);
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

void
sh_preview_build (ShPreview *preview)
{
  ShFindings findings = { NULL };
  g_autoptr (ShDocument) document =
      sh_drawing_to_document (preview->drawing, &(ShChoice){ preview->layers, preview->unit }, preview->notes,
                              &findings, &preview->error);

  preview->fault = findings.fault;
  if (document != NULL)
    preview->section = sh_document_section (document, SH_FIT_TOLERANCE, &preview->fault, &preview->error);
  if (preview->section != NULL)
    preview->document = g_steal_pointer (&document);
}

/* The section, or else all that is ticked, or else everything. */
static ShBox
shown_bounds (const ShPreview *preview, double unit)
{
  const GArray *strokes = preview->drawing->strokes;
  ShBox boxes[2] = { SH_BOX_EMPTY, SH_BOX_EMPTY };

  if (preview->section != NULL)
    return preview->section->bounds;
  for (guint i = 0; i < strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (strokes, ShStroke, i);
      ShBox *box = &boxes[preview->layers[stroke->pen.layer] != 0];

      *box = sh_box_union (*box, sh_contour_bounds (stroke->points));
    }

  const ShBox box = boxes[boxes[1].min.y <= boxes[1].max.y];

  return (ShBox){ sh_scale (box.min, unit), sh_scale (box.max, unit) };
}

static void
path_strokes (const ShPreview *preview, const ShScene *scene, double unit, gboolean ticked)
{
  ShViewport viewport = scene->viewport;

  viewport.centre = sh_scale (viewport.centre, 1 / unit);
  viewport.scale *= unit;
  for (guint i = 0; i < preview->drawing->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (preview->drawing->strokes, ShStroke, i);

      cairo_new_sub_path (scene->cr);
      for (guint k = 0; k < sh_stroke_n_edges (stroke) && !preview->layers[stroke->pen.layer] == !ticked; k++)
        {
          const ShEdge edge = sh_contour_edge (stroke->points, k);

          sh_path_edge (scene->cr, &viewport, &edge);
        }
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

void
sh_preview_draw (const ShPreview *preview, cairo_t *cr, ShRect frame, const ShViewOptions *options)
{
  const double unit = sh_drawing_unit (preview->drawing, preview->unit);
  const ShBox bounds = shown_bounds (preview, unit);
  const ShRect plot = sh_rect_inset (frame, MARGIN);
  const double scale =
      fmin (plot.width / (bounds.max.y - bounds.min.y), plot.height / (bounds.max.z - bounds.min.z));
  ShScene scene;

  sh_set_colour (cr, sh_theme_get (options->theme)->background);
  cairo_paint (cr);
  if (!(scale > 0 && isfinite (scale)))
    return;
  sh_scene_begin (&scene, cr, NULL, options, &(ShViewport){ frame, plot, sh_box_centre (bounds), scale });
  if (preview->section != NULL)
    draw_section (&scene, preview->section);
  path_strokes (preview, &scene, unit, FALSE);
  sh_stroke (&scene, sh_colour_with_alpha (scene.theme->muted, 0.6), 1, SH_LINE_DOTTED);
  path_strokes (preview, &scene, unit, TRUE);
  sh_stroke (&scene, scene.theme->ink, preview->section ? 0.5 : 1.4, SH_LINE_SOLID);
  if (preview->error != NULL && preview->fault.has_place)
    sh_draw_mark (&scene, sh_scene_pixel (&scene, preview->fault.place), SH_MARK_WARNING, scene.theme->fault);
  sh_scene_end (&scene);
}
