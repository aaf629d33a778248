#include "app/editor/logic/drawing.h"
#include "app/editor/logic/hints.h"
#include "app/editor/logic/selecting.h"
#include "app/editor/painting.h"
#include "render/draw.h"
#include "render/text.h"

#define CUE_RADIUS 6.0
#define READOUT_GAP 18.0

static void
paint_band (ShScene *scene, ShBox band, gboolean is_touching)
{
  const ShPixel low = sh_scene_pixel (scene, band.min), high = sh_scene_pixel (scene, band.max);

  cairo_rectangle (scene->cr, low.x, high.y, high.x - low.x, low.y - high.y);
  sh_set_colour (scene->cr, sh_colour_with_alpha (scene->theme->accent, 0.12));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, scene->theme->accent, 1, is_touching ? SH_LINE_DASHED : SH_LINE_SOLID);
}

static void
path_cross (cairo_t *cr, ShPixel at, double angle, double radius)
{
  for (int i = 0; i < 2; i++)
    {
      const ShPoint arm = sh_direction (angle + i * G_PI_2);
      const ShPixel from = sh_pixel_step (at, arm, -radius), to = sh_pixel_step (at, arm, radius);

      cairo_move_to (cr, from.x, from.y);
      cairo_line_to (cr, to.x, to.y);
    }
}

/* The marks that CAD programs have made familiar. */
static void
paint_cue (ShScene *scene, const ShSnap *snap)
{
  const ShPixel at = sh_scene_pixel (scene, snap->p);

  for (int i = 0; i < snap->n_guides; i++)
    sh_draw_line (scene, sh_scene_pixel (scene, snap->guides[i]), at, scene->theme->good, 1, SH_LINE_DASHED);
  if (!sh_rect_contains (scene->viewport.frame, at))
    return;
  cairo_new_path (scene->cr);
  if (snap->kind == SH_SNAP_VERTEX)
    sh_path_polygon (scene->cr, at, 1.3 * CUE_RADIUS, 4, G_PI_4);
  else if (snap->kind == SH_SNAP_QUADRANT)
    sh_path_polygon (scene->cr, at, 1.3 * CUE_RADIUS, 4, 0);
  else if (snap->kind == SH_SNAP_MIDPOINT)
    sh_path_polygon (scene->cr, at, 1.3 * CUE_RADIUS, 3, G_PI_2);
  else if (snap->kind == SH_SNAP_CENTRE || snap->kind == SH_SNAP_ORIGIN)
    cairo_arc (scene->cr, at.x, at.y, CUE_RADIUS, 0, 2 * G_PI);
  else
    path_cross (scene->cr, at, snap->kind >= SH_SNAP_EDGE ? G_PI_4 : 0,
                snap->kind == SH_SNAP_INTERSECTION ? 1.4 * CUE_RADIUS : CUE_RADIUS);
  sh_stroke_cased (scene, snap->kind > SH_SNAP_GRID ? scene->theme->good : scene->theme->accent, 1.6,
                   SH_LINE_SOLID);
}

static void
paint_draft (ShScene *scene, ShEditor *editor)
{
  const ShContour *draft = editor->draft;
  const ShColour colour = editor->settings.cut ? scene->theme->fault : scene->theme->accent;
  const gboolean is_polyline = editor->tool == SH_TOOL_POLYLINE;
  ShEdge pending = sh_drawing_pending_edge (editor);

  if (!sh_drawing_has_cursor (editor))
    pending = (ShEdge){ pending.a, pending.a, 0 };
  for (guint i = 0; is_polyline && i + 1 < draft->len; i++)
    {
      const ShEdge edge = sh_contour_edge (draft, i);

      sh_path_edge (scene->cr, &scene->viewport, &edge);
    }
  sh_path_edge (scene->cr, &scene->viewport, &pending);
  if (is_polyline)
    {
      sh_set_colour (scene->cr, sh_colour_with_alpha (colour, 0.12));
      cairo_fill_preserve (scene->cr);
    }
  sh_stroke_cased (scene, colour, is_polyline ? 1.8 : 1, is_polyline ? SH_LINE_SOLID : SH_LINE_DASHED);
  for (guint i = is_polyline ? 0 : draft->len - 1; i < draft->len; i++)
    sh_paint_handle (scene, sh_scene_pixel (scene, sh_contour_vertex (draft, i)->p), SH_HANDLE_SQUARE, FALSE);
  if (editor->has_via)
    sh_paint_handle (scene, sh_scene_pixel (scene, editor->via), SH_HANDLE_DIAMOND, FALSE);
}

/* Beside AT, and wholly inside the pane. */
static void
paint_note (ShScene *scene, ShPixel at, const char *markup, gboolean is_typing)
{
  const ShRect frame = sh_rect_inset (scene->viewport.frame, 8);
  const ShTextStyle style = { .size = SH_TEXT_SMALL + 0.5, .wrap_width = frame.width };
  ShRect box = sh_text_measure (scene, markup, style);

  box.x = at.x + READOUT_GAP + box.width > frame.x + frame.width ? at.x - READOUT_GAP - box.width
                                                                 : at.x + READOUT_GAP;
  box.y = at.y + READOUT_GAP + box.height > frame.y + frame.height ? at.y - READOUT_GAP - box.height
                                                                   : at.y + READOUT_GAP;
  box.x = round (MAX (MIN (box.x, frame.x + frame.width - box.width), frame.x));
  box.y = round (MAX (MIN (box.y, frame.y + frame.height - box.height), frame.y));

  cairo_rectangle (scene->cr, box.x - 5.5, box.y - 3.5, ceil (box.width) + 11, ceil (box.height) + 7);
  sh_set_colour (scene->cr, sh_colour_with_alpha (scene->theme->background, 0.94));
  cairo_fill_preserve (scene->cr);
  sh_stroke (scene, is_typing ? scene->theme->accent : scene->theme->grid, 1, SH_LINE_SOLID);
  sh_text_draw (scene, sh_pixel (box.x, box.y), markup, style);
}

static void
paint_readout (ShScene *scene, ShEditor *editor)
{
  g_autofree char *readout = sh_editor_readout (editor);
  g_autoptr (GString) markup = g_string_new (NULL);
  const char *snap = sh_snap_kind_title (editor->cursor.kind);
  const gboolean is_typing = editor->typed->len > 0;

  if (readout == NULL)
    return;
  if (is_typing)
    {
      g_autofree char *typed = g_markup_escape_text (editor->typed->str, -1);

      g_string_append_printf (markup, "<big><b>%s</b>│</big>\n", typed);
    }
  g_string_append (markup, readout);
  if (snap != NULL)
    g_string_append_printf (markup, "\n<b>%s</b>", snap);
  paint_note (scene, sh_scene_pixel (scene, editor->has_pointer ? editor->input.point : editor->cursor.p),
              markup->str, is_typing);
}

static void
paint_measurement (ShScene *scene, const ShEdge *span)
{
  g_autofree char *text = sh_describe_span (&scene->options->units, span->a, span->b);
  const ShPixel middle = sh_scene_pixel (scene, sh_edge_point (span, 0.5));

  sh_draw_arrow (scene, middle, sh_scene_pixel (scene, span->a), scene->theme->accent, 1.3);
  sh_draw_arrow (scene, middle, sh_scene_pixel (scene, span->b), scene->theme->accent, 1.3);
  paint_note (scene, middle, text, TRUE);
}

void
sh_paint_gesture (ShScene *scene, ShEditor *editor, gboolean is_pointed)
{
  const gboolean is_selecting = editor->tool == SH_TOOL_SELECT;
  gboolean is_touching;
  ShEdge blend;
  ShBox band;

  if (sh_selecting_get_band (editor, &band, &is_touching))
    {
      paint_band (scene, band, is_touching);
      return;
    }
  if (editor->draft->len > 0)
    paint_draft (scene, editor);
  if (editor->has_measurement && is_pointed)
    paint_measurement (scene, &editor->measurement);
  if (!is_pointed || !(is_selecting ? editor->is_dragging : sh_drawing_has_cursor (editor)))
    return;
  if (sh_tool_blends_corners (editor->tool) && sh_drawing_pending_blend (editor, &blend))
    {
      sh_path_edge (scene->cr, &scene->viewport, &blend);
      sh_stroke_cased (scene, scene->theme->accent, 2.5, SH_LINE_SOLID);
    }
  else if (!is_selecting || editor->cursor.kind > SH_SNAP_GRID)
    paint_cue (scene, &editor->cursor);
  if (!editor->has_measurement)
    paint_readout (scene, editor);
}
