#include "app/editor/logic/drawing.h"

#include "app/editor/logic/cursor.h"
#include "app/editor/logic/figures.h"
#include "app/editor/logic/vertices.h"

#include <glib/gi18n.h>
#include <string.h>

/* In pixels: how far a press must be dragged to draw a whole figure. */
#define LEAST_STROKE 12

gboolean
sh_drawing_has_cursor (const ShEditor *self)
{
  return self->has_pointer || self->typed->len > 0;
}

static void
reset_drawing (ShEditor *self)
{
  if (self->tool == SH_TOOL_POLYLINE && self->draft->len > 2)
    {
      g_clear_pointer (&self->abandoned, sh_contour_unref);
      self->abandoned = sh_contour_copy (self->draft);
    }
  g_array_set_size (self->draft, 0);
  g_string_truncate (self->typed, 0);
  self->has_via = FALSE;
  sh_editor_cancel_preview (self);
}

ShEdge
sh_drawing_pending_edge (const ShEditor *self)
{
  return sh_cursor_edge_to (self, self->cursor.p);
}

static ShCornerStyle
corner_style (const ShEditor *self)
{
  return self->tool == SH_TOOL_FILLET ? SH_CORNER_FILLET : SH_CORNER_CHAMFER;
}

gboolean
sh_drawing_pending_blend (ShEditor *self, ShEdge *blend)
{
  const int corner = sh_cursor_corner_near (self, self->cursor.p);

  return corner >= 0
         && sh_corner_blend (sh_sketch_section (sh_editor_sketch (self)), corner, corner_style (self),
                             self->settings.corner_size, blend, NULL);
}

/* Takes PART. It is made of what the last part is made of. */
static void
add_part (const ShEditor *self, ShEdit *edit, ShPart *part)
{
  for (guint i = 0; i < edit->document->parts->len; i++)
    if (!sh_document_part (edit->document, i)->cut)
      part->material = sh_document_part (edit->document, i)->material;
  part->cut = self->settings.cut;
  sh_edit_add (edit, part);
}

/* Walls go on the selected thin-walled part, else on the last one, else on a new one. */
static ShPart *
wall_part (const ShEditor *self, ShEdit *edit)
{
  int index = edit->selection->len == 1 ? sh_edit_selected (edit, 0) : -1;

  if (index < 0 || sh_document_part (edit->document, index)->midline == NULL)
    for (index = edit->document->parts->len - 1; index >= 0; index--)
      if (sh_document_part (edit->document, index)->midline != NULL)
        break;
  if (index < 0 || sh_document_part (edit->document, index)->cut != self->settings.cut)
    add_part (self, edit, sh_part_new ("thin-walled"));
  else
    g_array_append_val (g_array_set_size (edit->selection, 0), index);
  return sh_document_part (edit->document, sh_edit_selected (edit, 0));
}

/* Adds the figure or wall from the last point to P, if there is one. */
static gboolean
add_stroke (const ShEditor *self, ShEdit *edit, ShPoint p)
{
  ShPart *figure;

  if (sh_cursor_coincides (self, sh_cursor_anchor (self), p))
    return FALSE;
  if (self->tool == SH_TOOL_WALL)
    {
      sh_edit_add_wall (wall_part (self, edit), sh_cursor_anchor (self), p, self->settings.thickness);
      return TRUE;
    }
  figure = sh_part_between (self->tool, &self->settings, sh_cursor_anchor (self), p);
  if (figure != NULL)
    add_part (self, edit, figure);
  return figure != NULL;
}

void
sh_drawing_update (ShEditor *self)
{
  g_auto (ShEdit) edit = { 0 };
  ShTyped typed;

  if (self->typed->len > 0 && sh_cursor_read_typed (self, FALSE, &typed, NULL) && typed.kind != SH_TYPED_SIZE)
    self->cursor = (ShSnap){ sh_cursor_typed_point (self, &typed, sh_point (0, 0)), SH_SNAP_NONE };
  else
    self->cursor = sh_cursor_snap (self);

  if (self->draft->len > 0 && self->tool != SH_TOOL_POLYLINE && sh_drawing_has_cursor (self))
    edit = sh_editor_begin (self);
  if (edit.document != NULL && add_stroke (self, &edit, self->cursor.p))
    sh_editor_preview (self, &edit);
  else
    sh_editor_cancel_preview (self);
}

static void
close_polyline (ShEditor *self)
{
  g_auto (ShEdit) edit = { 0 };

  if (self->draft->len < 3 && (self->draft->len < 2 || sh_contour_area (self->draft) == 0))
    {
      sh_editor_refuse (self, _ ("An outline needs three points, or two and an arc."));
      return;
    }
  edit = sh_editor_begin (self);
  add_part (self, &edit, sh_part_new_polygon (self->draft));
  g_array_set_size (self->draft, 0);
  g_clear_pointer (&self->abandoned, sh_contour_unref);
  self->settings.edge_kind = SH_EDGE_STRAIGHT;
  sh_editor_set_tool (self, SH_TOOL_SELECT);
  sh_editor_commit (self, &edit);
}

static void
extend_polyline (ShEditor *self, ShPoint p)
{
  if (sh_cursor_coincides (self, p, sh_cursor_anchor (self)))
    {
      if (self->draft->len > 2 && !self->has_via)
        close_polyline (self);
    }
  else if (self->settings.edge_kind == SH_EDGE_THREE_POINT_ARC && !self->has_via)
    {
      self->via = p;
      self->has_via = TRUE;
    }
  else if (!sh_cursor_coincides (self, p, sh_cursor_last_vertex (self)->p))
    {
      sh_cursor_last_vertex (self)->bulge = sh_cursor_edge_to (self, p).bulge;
      self->has_via = FALSE;
      if (sh_cursor_coincides (self, p, sh_contour_vertex (self->draft, 0)->p))
        close_polyline (self);
      else
        sh_contour_add (self->draft, p, 0);
    }
}

static void
finish_stroke (ShEditor *self, ShPoint p)
{
  g_auto (ShEdit) edit = sh_editor_begin (self);
  const gboolean is_repeat = sh_cursor_coincides (self, p, sh_cursor_anchor (self));

  if (add_stroke (self, &edit, p))
    {
      const gboolean goes_on =
          self->tool == SH_TOOL_WALL && !sh_cursor_coincides (self, p, sh_contour_vertex (self->draft, 0)->p);

      if (!goes_on || sh_document_equal (edit.document, sh_session_get_committed (self->session)))
        g_array_set_size (self->draft, 0);
      if (goes_on)
        sh_contour_add (self->draft, p, 0);
      self->is_own_step = TRUE;
      sh_editor_commit (self, &edit);
      self->is_own_step = FALSE;
    }
  else if (is_repeat && self->draft->len > 1)
    reset_drawing (self);
  else if (!is_repeat)
    sh_editor_refuse (self, _ ("That point gives a shape with no area, or one that is out of range."));
}

static void
blend_corner (ShEditor *self, ShPoint p)
{
  const int corner = sh_cursor_corner_near (self, p);
  g_auto (ShEdit) edit = sh_editor_begin (self);
  g_autoptr (GError) error = NULL;

  if (corner < 0)
    {
      sh_editor_refuse (self, _ ("The outline has no sharp corner there."));
      return;
    }
  sh_edit_blend_corner (&edit, sh_sketch_section (sh_editor_sketch (self)), corner, corner_style (self),
                        self->settings.corner_size, &error);
  sh_editor_conclude (self, &edit, error);
}

static void
place (ShEditor *self, ShPoint p)
{
  g_string_truncate (self->typed, 0);
  self->has_measurement = FALSE;
  if (sh_tool_blends_corners (self->tool))
    blend_corner (self, p);
  else if (self->draft->len == 0)
    sh_contour_add (self->draft, p, 0);
  else if (self->tool == SH_TOOL_POLYLINE)
    extend_polyline (self, p);
  else if (self->tool == SH_TOOL_MEASURE)
    {
      self->measurement = sh_cursor_edge_to (self, p);
      self->has_measurement = !sh_cursor_coincides (self, p, sh_cursor_anchor (self));
      reset_drawing (self);
    }
  else
    finish_stroke (self, p);
  if (self->tool != SH_TOOL_SELECT)
    sh_drawing_update (self);
}

static void
enter_typed (ShEditor *self, ShPoint direction)
{
  g_autoptr (GError) error = NULL;
  ShTyped typed;

  if (!sh_cursor_read_typed (self, sh_norm (direction) > 0, &typed, &error))
    sh_editor_refuse (self, error->message);
  else if (typed.kind != SH_TYPED_SIZE)
    place (self, sh_cursor_typed_point (self, &typed, direction));
  else
    {
      *(sh_tool_has_thickness (self->tool) ? &self->settings.thickness : &self->settings.corner_size) =
          typed.length;
      g_string_truncate (self->typed, 0);
    }
}

/* A click also enters what has been typed: a size first, or a length toward the pointer. */
void
sh_drawing_press (ShEditor *self)
{
  ShTyped typed;

  if (self->typed->len > 0)
    {
      const gboolean is_size =
          sh_cursor_read_typed (self, FALSE, &typed, NULL) && typed.kind == SH_TYPED_SIZE;

      enter_typed (self, sh_point (0, 0));
      if (!is_size)
        return;
    }
  place (self, sh_cursor_snap (self).p);
}

void
sh_drawing_release (ShEditor *self)
{
  if (self->input.has_moved && self->draft->len == 1
      && sh_distance (self->input.point, self->press.point) > LEAST_STROKE * self->input.pixel)
    place (self, sh_cursor_snap (self).p);
}

/* A wall is in the document as soon as it is drawn, so taking its point back is an undo. */
static void
take_back_point (ShEditor *self)
{
  if (self->has_via)
    {
      self->has_via = FALSE;
      return;
    }
  g_array_set_size (self->draft, self->draft->len - 1);
  if (self->draft->len == 0)
    return;
  sh_cursor_last_vertex (self)->bulge = 0;
  if (self->tool == SH_TOOL_WALL)
    {
      sh_editor_cancel_preview (self);
      self->is_own_step = TRUE;
      sh_session_undo (self->session);
      self->is_own_step = FALSE;
    }
}

static gboolean
key_while_typing (ShEditor *self, ShKey key)
{
  GString *typed = self->typed;

  if (key == SH_KEY_ESCAPE)
    g_string_truncate (typed, 0);
  else if (key == SH_KEY_BACKSPACE)
    g_string_truncate (typed, g_utf8_prev_char (typed->str + typed->len) - typed->str);
  else if (key == SH_KEY_TAB)
    g_string_append (typed, "; ");
  else
    enter_typed (self, sh_key_direction (key));
  return TRUE;
}

static gboolean
key_while_drawing (ShEditor *self, ShKey key)
{
  if (key == SH_KEY_BACKSPACE)
    take_back_point (self);
  else if (key == SH_KEY_ENTER && self->tool == SH_TOOL_POLYLINE)
    close_polyline (self);
  else if (key == SH_KEY_ENTER || key == SH_KEY_ESCAPE)
    reset_drawing (self);
  return key != SH_KEY_TAB;
}

gboolean
sh_drawing_key (ShEditor *self, ShKey key)
{
  gboolean is_used = key == SH_KEY_ESCAPE;

  if (self->typed->len > 0)
    is_used = key_while_typing (self, key);
  else if (self->draft->len > 0)
    is_used = key_while_drawing (self, key);
  else if (is_used)
    sh_editor_set_tool (self, SH_TOOL_SELECT);
  else if (key == SH_KEY_BACKSPACE && self->tool == SH_TOOL_POLYLINE && self->abandoned != NULL)
    {
      sh_contour_unref (self->draft);
      self->draft = g_steal_pointer (&self->abandoned);
      is_used = TRUE;
    }
  if (self->tool != SH_TOOL_SELECT)
    sh_drawing_update (self);
  return is_used;
}

gboolean
sh_drawing_type (ShEditor *self, gunichar character)
{
  const char *openers = sh_tool_has_thickness (self->tool) ? "0123456789-.,(@t" : "0123456789-.,(@";

  if (!g_unichar_isprint (character)
      || (self->typed->len == 0 && (character > 127 || strchr (openers, character) == NULL)))
    return FALSE;
  g_string_append_unichar (self->typed, character);
  sh_drawing_update (self);
  return TRUE;
}

void
sh_editor_set_tool (ShEditor *self, ShTool tool)
{
  reset_drawing (self);
  self->is_pressed = self->is_dragging = self->has_measurement = FALSE;
  self->hovered.kind = self->active.kind = SH_TARGET_NONE;
  self->cursor.kind = SH_SNAP_NONE;
  self->tool = tool;
  /* Cutting never lingers to surprise the next drawing. */
  if (tool == SH_TOOL_SELECT)
    self->settings.cut = FALSE;
  else
    sh_drawing_update (self);
  sh_editor_changed (self);
}

void
sh_editor_set_settings (ShEditor *self, const ShEditorSettings *settings)
{
  self->has_via = self->has_via && settings->edge_kind == SH_EDGE_THREE_POINT_ARC;
  self->settings = *settings;
  if (self->tool != SH_TOOL_SELECT)
    sh_drawing_update (self);
  sh_editor_changed (self);
}
