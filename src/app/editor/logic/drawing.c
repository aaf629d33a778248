#include "app/editor/logic/drawing.h"

#include "app/editor/logic/figures.h"
#include "app/editor/logic/typed.h"
#include "app/editor/logic/vertices.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <string.h>

/* In pixels: how near a click must be to pick a corner or to close an outline, and how far a press must be
 * dragged to draw a whole figure. */
#define CORNER_REACH 24
#define CLOSING_REACH 8
#define LEAST_STROKE 12
/* A typed length goes at a round angle if the pointer is this near one. */
#define AIMING_SLACK sh_radians (4)

gboolean
sh_tool_makes_parts (ShTool tool)
{
  return tool >= SH_TOOL_POLYLINE && tool <= SH_TOOL_WALL;
}

gboolean
sh_tool_has_thickness (ShTool tool)
{
  return tool == SH_TOOL_PLATE || tool == SH_TOOL_WALL;
}

gboolean
sh_tool_blends_corners (ShTool tool)
{
  return tool == SH_TOOL_FILLET || tool == SH_TOOL_CHAMFER;
}

ShPoint
sh_key_direction (ShKey key)
{
  return sh_point ((key == SH_KEY_RIGHT) - (key == SH_KEY_LEFT), (key == SH_KEY_UP) - (key == SH_KEY_DOWN));
}

static ShVertex *
last_vertex (const ShEditor *self)
{
  return sh_contour_vertex (self->draft, self->draft->len - 1);
}

/* What a typed length or offset starts from. */
static ShPoint
anchor (const ShEditor *self)
{
  return self->has_via ? self->via : self->draft->len > 0 ? last_vertex (self)->p : sh_point (0, 0);
}

static gboolean
coincide (const ShEditor *self, ShPoint a, ShPoint b)
{
  return sh_distance (a, b) < 1e-6 * self->input.pixel;
}

gboolean
sh_drawing_has_cursor (const ShEditor *self)
{
  return self->has_pointer || self->typed->len > 0;
}

void
sh_drawing_reset (ShEditor *self)
{
  g_array_set_size (self->draft, 0);
  g_string_truncate (self->typed, 0);
  self->has_via = FALSE;
  sh_editor_cancel_preview (self);
}

static ShEdge
edge_to (const ShEditor *self, ShPoint p)
{
  const ShEdge straight = { last_vertex (self)->p, p, 0 };
  ShEdge arc = straight;

  if (self->tool != SH_TOOL_POLYLINE || coincide (self, straight.a, p))
    return straight;
  if (self->has_via && !coincide (self, self->via, p))
    arc = sh_edge_through (straight.a, self->via, p);
  else if (self->settings.edge_kind == SH_EDGE_TANGENT_ARC && self->draft->len > 1)
    {
      const ShEdge before = sh_contour_edge (self->draft, self->draft->len - 2);

      arc = sh_edge_leaving (straight.a, sh_edge_tangent (&before, 1), p);
    }
  arc.bulge = sh_tidy (arc.bulge);
  /* Straight behind its start, an arc would have to pass through infinity. */
  return fabs (arc.bulge) < 1e3 ? arc : straight;
}

ShEdge
sh_drawing_pending_edge (const ShEditor *self)
{
  return edge_to (self, self->cursor.p);
}

static ShCornerStyle
corner_style (const ShEditor *self)
{
  return self->tool == SH_TOOL_FILLET ? SH_CORNER_FILLET : SH_CORNER_CHAMFER;
}

static int
corner_near (ShEditor *self, ShPoint p)
{
  const ShSection *section = sh_sketch_section (sh_editor_sketch (self));

  return section != NULL ? sh_corner_at (section, p, CORNER_REACH * self->input.pixel) : -1;
}

gboolean
sh_drawing_pending_blend (ShEditor *self, ShEdge *blend)
{
  const int corner = corner_near (self, self->cursor.p);

  return corner >= 0
         && sh_corner_blend (sh_sketch_section (sh_editor_sketch (self)), corner, corner_style (self),
                             self->settings.corner_size, blend, NULL);
}

static ShSnap
snap_pointer (ShEditor *self)
{
  g_autoptr (GArray) guides = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  ShSnapRequest request = sh_editor_snap_request (self, FALSE);
  const ShPoint pointer = self->input.point;

  if (sh_tool_blends_corners (self->tool))
    {
      const int corner = corner_near (self, pointer);

      if (corner < 0)
        return (ShSnap){ pointer, SH_SNAP_NONE };
      return (ShSnap){ sh_sketch_section (sh_editor_sketch (self))->edges[corner].edge.a, SH_SNAP_VERTEX };
    }
  if (self->tool == SH_TOOL_POLYLINE && self->draft->len > 1
      && sh_distance (pointer, sh_contour_vertex (self->draft, 0)->p) < CLOSING_REACH * self->input.pixel)
    return (ShSnap){ sh_contour_vertex (self->draft, 0)->p, SH_SNAP_VERTEX };

  for (guint i = 0; i < self->draft->len && self->tool != SH_TOOL_RECTANGLE && self->tool != SH_TOOL_ELLIPSE;
       i++)
    g_array_append_val (guides, sh_contour_vertex (self->draft, i)->p);
  request.guides = guides;
  request.anchor = anchor (self);
  request.lock_angle = request.lock_angle && self->draft->len > 0;
  return sh_snap_point (&request, pointer);
}

/* The direction of a typed length, when no arrow key gives it. */
static ShPoint
aim (ShEditor *self)
{
  const ShSnap snap = snap_pointer (self);
  const ShPoint exact = sh_normalise (sh_sub (snap.p, anchor (self)));
  const ShPoint rough = sh_normalise (sh_sub (self->input.point, anchor (self)));
  const ShPoint locked = sh_locked_direction (rough);

  if (!self->has_pointer || coincide (self, snap.p, anchor (self)))
    return sh_point (1, 0);
  return snap.kind <= SH_SNAP_EDGE && sh_distance (locked, rough) < AIMING_SLACK ? locked : exact;
}

static gboolean
read_typed (ShEditor *self, ShTyped *typed, GError **error)
{
  const gboolean has_size = sh_tool_has_thickness (self->tool) || sh_tool_blends_corners (self->tool);

  if (!sh_typed_parse (self->typed->str, sh_session_get_units (self->session),
                       has_size || self->draft->len > 0, typed, error))
    return FALSE;
  if (typed->kind == SH_TYPED_LENGTH && self->draft->len == 0)
    typed->kind = SH_TYPED_SIZE;
  if (typed->kind == SH_TYPED_SIZE && (!has_size || typed->length <= 0))
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT,
                           has_size ? _ ("The size must be greater than zero.")
                                    : _ ("This tool has no thickness."));
      return FALSE;
    }
  return TRUE;
}

static ShPoint
typed_point (ShEditor *self, const ShTyped *typed, ShPoint direction)
{
  const gboolean takes_sizes =
      self->draft->len > 0 && (self->tool == SH_TOOL_RECTANGLE || self->tool == SH_TOOL_ELLIPSE);
  ShPoint offset = typed->pair;

  if (typed->kind == SH_TYPED_PAIR && !takes_sizes)
    return typed->pair;
  if (typed->kind == SH_TYPED_LENGTH && takes_sizes)
    offset = sh_point (typed->length, typed->length);
  else if (typed->kind == SH_TYPED_LENGTH && self->tool == SH_TOOL_CIRCLE)
    offset = sh_point (typed->length / 2, 0);
  else if (typed->kind == SH_TYPED_LENGTH)
    offset = sh_scale (sh_norm (direction) > 0 ? direction : aim (self), typed->length);
  return sh_tidy_point (sh_add (anchor (self), offset));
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

  if (coincide (self, anchor (self), p))
    return FALSE;
  if (self->tool == SH_TOOL_WALL)
    {
      sh_edit_add_wall (wall_part (self, edit), anchor (self), p, self->settings.thickness);
      return TRUE;
    }
  figure = sh_part_between (self->tool, &self->settings, anchor (self), p);
  if (figure != NULL)
    add_part (self, edit, figure);
  return figure != NULL;
}

void
sh_drawing_update (ShEditor *self)
{
  g_auto (ShEdit) edit = { 0 };
  ShTyped typed;

  if (self->typed->len > 0 && read_typed (self, &typed, NULL) && typed.kind != SH_TYPED_SIZE)
    self->cursor = (ShSnap){ typed_point (self, &typed, sh_point (0, 0)), SH_SNAP_NONE };
  else
    self->cursor = snap_pointer (self);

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
  self->settings.edge_kind = SH_EDGE_STRAIGHT;
  sh_editor_set_tool (self, SH_TOOL_SELECT);
  sh_editor_commit (self, &edit);
}

static void
extend_polyline (ShEditor *self, ShPoint p)
{
  if (coincide (self, p, anchor (self)))
    {
      if (self->draft->len > 2 && !self->has_via)
        close_polyline (self);
    }
  else if (self->settings.edge_kind == SH_EDGE_THREE_POINT_ARC && !self->has_via)
    {
      self->via = p;
      self->has_via = TRUE;
    }
  else if (!coincide (self, p, last_vertex (self)->p))
    {
      last_vertex (self)->bulge = edge_to (self, p).bulge;
      self->has_via = FALSE;
      if (coincide (self, p, sh_contour_vertex (self->draft, 0)->p))
        close_polyline (self);
      else
        sh_contour_add (self->draft, p, 0);
    }
}

static void
finish_stroke (ShEditor *self, ShPoint p)
{
  g_auto (ShEdit) edit = sh_editor_begin (self);
  const gboolean is_repeat = coincide (self, p, anchor (self));

  if (add_stroke (self, &edit, p))
    {
      if (self->tool == SH_TOOL_WALL && !coincide (self, p, sh_contour_vertex (self->draft, 0)->p))
        sh_contour_add (self->draft, p, 0);
      else
        g_array_set_size (self->draft, 0);
      sh_editor_commit (self, &edit);
    }
  else if (is_repeat && self->draft->len > 1)
    sh_drawing_reset (self);
  else if (!is_repeat)
    sh_editor_refuse (self, _ ("That point gives a shape with no area, or one that is out of range."));
}

static void
blend_corner (ShEditor *self, ShPoint p)
{
  const int corner = corner_near (self, p);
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
      self->measurement = edge_to (self, p);
      self->has_measurement = !coincide (self, p, anchor (self));
      sh_drawing_reset (self);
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

  if (!read_typed (self, &typed, &error))
    sh_editor_refuse (self, error->message);
  else if (typed.kind != SH_TYPED_SIZE)
    place (self, typed_point (self, &typed, direction));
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
      const gboolean is_size = read_typed (self, &typed, NULL) && typed.kind == SH_TYPED_SIZE;

      enter_typed (self, sh_point (0, 0));
      if (!is_size)
        return;
    }
  place (self, snap_pointer (self).p);
}

void
sh_drawing_release (ShEditor *self)
{
  if (self->input.has_moved && self->draft->len == 1
      && sh_distance (self->input.point, self->press.point) > LEAST_STROKE * self->input.pixel)
    place (self, snap_pointer (self).p);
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
  last_vertex (self)->bulge = 0;
  if (self->tool == SH_TOOL_WALL)
    {
      sh_editor_cancel_preview (self);
      sh_session_undo (self->session);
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
    sh_drawing_reset (self);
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
