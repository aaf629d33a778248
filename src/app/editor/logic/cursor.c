#include "app/editor/logic/cursor.h"

#include "app/editor/logic/corners.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* In pixels: how near a click must be to pick a corner, and to close an outline. */
#define CORNER_REACH 24
#define CLOSING_REACH 8
/* A typed length goes at a round angle if the pointer is this near one. */
#define AIMING_SLACK sh_radians (4)

ShVertex *
sh_cursor_last_vertex (const ShEditor *self)
{
  return sh_contour_vertex (self->draft, self->draft->len - 1);
}

ShPoint
sh_cursor_anchor (const ShEditor *self)
{
  return self->has_via ? self->via : self->draft->len > 0 ? sh_cursor_last_vertex (self)->p : sh_point (0, 0);
}

gboolean
sh_cursor_coincides (const ShEditor *self, ShPoint a, ShPoint b)
{
  return sh_distance (a, b) < 1e-6 * self->input.pixel;
}

ShEdge
sh_cursor_edge_to (const ShEditor *self, ShPoint p)
{
  const ShEdge straight = { sh_cursor_last_vertex (self)->p, p, 0 };
  ShEdge arc = straight;

  if (self->tool != SH_TOOL_POLYLINE || sh_cursor_coincides (self, straight.a, p))
    return straight;
  if (self->has_via && !sh_cursor_coincides (self, self->via, p))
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

int
sh_cursor_corner_near (ShEditor *self, ShPoint p)
{
  const ShSection *section = sh_sketch_section (sh_editor_sketch (self));

  return section != NULL ? sh_corner_at (section, p, CORNER_REACH * self->input.pixel) : -1;
}

ShSnap
sh_cursor_snap (ShEditor *self)
{
  g_autoptr (GArray) guides = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  ShSnapRequest request = sh_editor_snap_request (self, FALSE);
  const ShPoint pointer = self->input.point;

  if (sh_tool_blends_corners (self->tool))
    {
      const int corner = sh_cursor_corner_near (self, pointer);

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
  request.anchor = sh_cursor_anchor (self);
  request.lock_angle = request.lock_angle && self->draft->len > 0;
  return sh_snap_point (&request, pointer);
}

/* The direction of a typed length, when no arrow key gives it. */
static ShPoint
aim (ShEditor *self)
{
  const ShSnap snap = sh_cursor_snap (self);
  const ShPoint exact = sh_normalise (sh_sub (snap.p, sh_cursor_anchor (self)));
  const ShPoint rough = sh_normalise (sh_sub (self->input.point, sh_cursor_anchor (self)));
  const ShPoint locked = sh_locked_direction (rough);

  if (!self->has_pointer || sh_cursor_coincides (self, snap.p, sh_cursor_anchor (self)))
    return sh_point (1, 0);
  return snap.kind <= SH_SNAP_EDGE && sh_distance (locked, rough) < AIMING_SLACK ? locked : exact;
}

static ShExpected
expectation (ShEditor *self, gboolean has_direction)
{
  ShTyped point;

  if (self->draft->len > 0)
    return has_direction ? SH_EXPECT_LENGTH : SH_EXPECT_EITHER;
  /* No size is negative. */
  if (self->typed->str[0] == '-')
    return SH_EXPECT_PAIR;
  if (!sh_tool_blends_corners (self->tool))
    return sh_tool_has_thickness (self->tool) ? SH_EXPECT_EITHER : SH_EXPECT_PAIR;
  /* A point is of use only at a corner. */
  return sh_typed_parse (self->typed->str, sh_session_get_units (self->session), SH_EXPECT_PAIR, &point, NULL)
                 && sh_cursor_corner_near (self, point.pair) >= 0
             ? SH_EXPECT_EITHER
             : SH_EXPECT_LENGTH;
}

gboolean
sh_cursor_read_typed (ShEditor *self, gboolean has_direction, ShTyped *typed, GError **error)
{
  const gboolean has_size = sh_tool_has_thickness (self->tool) || sh_tool_blends_corners (self->tool);

  if (!sh_typed_parse (self->typed->str, sh_session_get_units (self->session),
                       expectation (self, has_direction), typed, error))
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

ShPoint
sh_cursor_typed_point (ShEditor *self, const ShTyped *typed, ShPoint direction)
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
  return sh_tidy_point (sh_add (sh_cursor_anchor (self), offset));
}
