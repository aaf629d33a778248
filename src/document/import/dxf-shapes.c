#include "document/import/dxf-shapes.h"

#include "document/import/spline.h"
#include "geometry/error.h"
#include "geometry/transform.h"

#include <glib/gi18n.h>

enum
{
  POLYLINE_CLOSED = 1,
  POLYLINE_3D = 8,
  POLYLINE_MESH = 16 | 64,
  VERTEX_OF_FRAME = 16,
  SPLINE_CLOSED = 1 | 2,
  PATH_EXTERNAL = 1,
  PATH_POLYLINE = 2,
  PATH_TEXT_BOX = 8,
  PATH_OUTERMOST = 16,
};

enum
{
  EDGE_LINE = 1,
  EDGE_ARC,
  EDGE_ELLIPSE,
  EDGE_SPLINE,
};

static ShTransform
plane_of (ShTags entity, const ShSpace *space, double elevation)
{
  const ShSpace own = sh_space_of_entity (space, entity);

  sh_space_check_tilt (&own, (ShVector){ 1, 0, 0 }, entity.drawing);
  sh_space_check_tilt (&own, (ShVector){ 0, 1, 0 }, entity.drawing);
  return sh_space_plane (&own, elevation);
}

/* Counter-clockwise; equal angles make a full turn. */
static double
sweep_between (double from, double to)
{
  const double sweep = fmod (fmod (to - from, 2 * G_PI) + 2 * G_PI, 2 * G_PI);

  /* Files hold 2 pi to as few as six decimals. */
  return sweep < 1e-12 || sweep > 2 * G_PI - 1e-6 || fabs (to - from - 2 * G_PI) < 1e-5 ? 2 * G_PI : sweep;
}

static void
trace_ellipse (ShDrawing *drawing, const ShTransform *plane, ShPoint centre, ShPoint major, ShPoint minor,
               double from, double sweep)
{
  const ShTransform map =
      sh_transform_compose (plane, &(ShTransform){ major.y, minor.y, major.z, minor.z, centre });

  sh_drawing_ellipse (drawing, &map, from, from + sweep);
}

static void
draw_line (ShTags entity, const ShSpace *space)
{
  const ShVector a = sh_tags_vector (entity, 10), b = sh_tags_vector (entity, 11);

  sh_space_check_tilt (space, (ShVector){ b.x - a.x, b.y - a.y, b.z - a.z }, entity.drawing);
  sh_drawing_point (entity.drawing, sh_space_point (space, a));
  sh_drawing_point (entity.drawing, sh_space_point (space, b));
  sh_drawing_end_path (entity.drawing, FALSE);
}

/* A circle is an arc with no angles. */
static void
draw_arc (ShTags entity, const ShSpace *space)
{
  const ShTransform plane = plane_of (entity, space, sh_tags_number (entity, 30, 0));
  const ShPoint spoke = sh_point (fabs (sh_tags_number (entity, 40, 0)), 0);
  const double start = sh_tags_number (entity, 50, 0), end = sh_tags_number (entity, 51, 360);
  const double sweep = sweep_between (sh_radians (start), sh_radians (end));

  if (start == end && start != 0 && start != 360)
    return;
  trace_ellipse (entity.drawing, &plane, sh_tags_point (entity, 10), spoke, sh_left (spoke),
                 sh_radians (start), sweep);
  sh_drawing_end_path (entity.drawing, sweep == 2 * G_PI);
}

static void
draw_ellipse (ShTags entity, const ShSpace *space)
{
  const ShVector major = sh_tags_vector (entity, 11),
                 across = sh_vector_cross (sh_tags_normal (entity), major);
  const double from = sh_tags_number (entity, 41, 0),
               sweep = sweep_between (from, sh_tags_number (entity, 42, 0));

  sh_space_check_tilt (space, major, entity.drawing);
  sh_space_check_tilt (space, across, entity.drawing);
  trace_ellipse (entity.drawing, &SH_TRANSFORM_IDENTITY, sh_space_point (space, sh_tags_vector (entity, 10)),
                 sh_space_direction (space, major),
                 sh_scale (sh_space_direction (space, across), sh_tags_number (entity, 40, 1)), from, sweep);
  sh_drawing_end_path (entity.drawing, sweep == 2 * G_PI);
}

static void
trace_spline (ShTags tags, const ShSpace *space, int degree, gboolean is_closed, int weight_code)
{
  if (!sh_spline_trace (tags, space, degree, is_closed, weight_code))
    sh_drawing_fail (tags.drawing, SH_ERROR_INPUT,
                     _ ("Line %d: the degree, knots and points of a spline do not fit together."),
                     tags.first->line);
}

static void
draw_spline (ShTags entity, const ShSpace *space)
{
  sh_space_check_points (space, entity, 10, 10);
  sh_space_check_points (space, entity, 11, 11);
  trace_spline (entity, space, sh_tags_int (entity, 71), (sh_tags_int (entity, 70) & SPLINE_CLOSED) != 0, 41);
  sh_drawing_end_path (entity.drawing, FALSE);
}

/* The widths at the two ends of an edge. */
typedef struct
{
  double start, end;
} Widths;

/* A map that stretches unevenly leaves a strip's area in proportion to its determinant. */
static void
set_width (ShPen *pen, Widths widths, const ShEdge *edge, const ShTransform *plane)
{
  const double stretch =
      sh_distance (sh_transform_point (plane, edge->a), sh_transform_point (plane, edge->b))
      / sh_distance (edge->a, edge->b);

  pen->width =
      (widths.start + widths.end) / 2 * fabs (plane->yy * plane->zz - plane->yz * plane->zy) / stretch;
  pen->is_tapered = widths.start != widths.end;
}

/* Each vertex is a run of VERTICES that starts with CODE. With a SPACE, they are points in it. USUAL holds
 * for those that state no widths; it is NULL where there are none. */
static void
trace_vertices (ShTags vertices, int code, const ShTransform *plane, const ShSpace *space,
                const Widths *usual, gboolean is_closed)
{
  g_autoptr (ShContour) contour = sh_contour_new ();
  g_autoptr (GArray) widths = g_array_new (FALSE, FALSE, sizeof (Widths));
  ShTags vertex;

  while (sh_tags_next (&vertices, code, &vertex))
    if (code != 0 || !(sh_tags_int (vertex, 70) & VERTEX_OF_FRAME))
      {
        sh_contour_add (
            contour, space ? sh_space_point (space, sh_tags_vector (vertex, 10)) : sh_tags_point (vertex, 10),
            sh_tags_number (vertex, 42, 0));
        if (usual != NULL)
          {
            const Widths own = { sh_tags_number (vertex, 40, usual->start),
                                 sh_tags_number (vertex, 41, usual->end) };

            /* Some programs write zeros beside a constant width. */
            g_array_append_vals (widths, code != 0 && own.start == 0 && own.end == 0 ? usual : &own, 1);
          }
      }
  for (guint i = 0; i + !is_closed < contour->len; i++)
    {
      const ShEdge edge = sh_contour_edge (contour, i);

      if (usual != NULL)
        set_width (&vertices.drawing->pen, g_array_index (widths, Widths, i), &edge, plane);
      sh_drawing_edge (vertices.drawing, &edge, plane);
    }
  sh_drawing_end_path (vertices.drawing, is_closed);
}

static void
draw_polyline (ShTags entity, ShTags vertices, int code, const ShSpace *space)
{
  const int flags = sh_tags_int (entity, 70);
  const gboolean is_3d = code == 0 && (flags & POLYLINE_3D);
  const ShTransform plane = is_3d ? SH_TRANSFORM_IDENTITY
                                  : plane_of (entity, space, sh_tags_number (entity, code == 0 ? 30 : 38, 0));
  const Widths usual = { sh_tags_number (entity, code == 0 ? 40 : 43, 0),
                         sh_tags_number (entity, code == 0 ? 41 : 43, 0) };

  if (is_3d)
    sh_space_check_points (space, vertices, 0, 10);
  trace_vertices (vertices, code, &plane, is_3d ? space : NULL, is_3d ? NULL : &usual,
                  flags & POLYLINE_CLOSED);
}

/* A hatch gives true angles, not an ellipse's parameter, and mirrors them on a clockwise edge. */
static void
trace_hatch_arc (ShTags edge, const ShTransform *plane, ShPoint major, double ratio)
{
  const double turn = sh_tags_number (edge, 73, 1) != 0 ? 1 : -1;
  const ShPoint start = sh_direction (sh_radians (sh_tags_number (edge, 50, 0))),
                end = sh_direction (sh_radians (sh_tags_number (edge, 51, 0)));
  const double from = atan2 (start.z, start.y * ratio), to = atan2 (end.z, end.y * ratio);

  trace_ellipse (edge.drawing, plane, sh_tags_point (edge, 10), major,
                 sh_scale (sh_left (major), ratio * turn), from, sweep_between (from, to));
}

static void
trace_hatch_edge (ShTags edge, const ShSpace *flat, const ShTransform *plane)
{
  switch (sh_tags_int (edge, 72))
    {
    case EDGE_LINE:
      sh_drawing_edge (edge.drawing, &(ShEdge){ sh_tags_point (edge, 10), sh_tags_point (edge, 11), 0 },
                       plane);
      break;
    case EDGE_ARC:
      trace_hatch_arc (edge, plane, sh_point (sh_tags_number (edge, 40, 0), 0), 1);
      break;
    case EDGE_ELLIPSE:
      trace_hatch_arc (edge, plane, sh_tags_point (edge, 11), sh_tags_number (edge, 40, 1));
      break;
    case EDGE_SPLINE:
      trace_spline (edge, flat, sh_tags_int (edge, 94), sh_tags_int (edge, 74) != 0, 42);
      break;
    default:
      sh_drawing_fail (edge.drawing, SH_ERROR_INPUT, _ ("Line %d: a hatch has an edge of an unknown kind."),
                       edge.first->line);
    }
}

static double
distance_to_ends (ShPoint p, const ShContour *piece)
{
  return fmin (sh_distance (p, sh_contour_vertex (piece, 0)->p),
               sh_distance (p, sh_contour_vertex (piece, piece->len - 1)->p));
}

/* The edges of a boundary come in order, but not all programs turn them the same way. */
static void
trace_hatch_edges (ShTags path, const ShTransform *plane)
{
  const ShSpace flat = { { { plane->yy, plane->zy }, { plane->yz, plane->zz } },
                         { plane->shift.y, plane->shift.z } };
  ShDrawing *drawing = path.drawing;
  g_autoptr (ShContour) whole = sh_contour_new ();
  ShTags edge;

  for (int n = 0; sh_tags_next (&path, 72, &edge); n++)
    {
      ShContour *piece = drawing->path;

      trace_hatch_edge (edge, &flat, plane);
      if (whole->len > 0 && piece->len > 0)
        {
          const ShEdge ends = sh_contour_edge (whole, whole->len - 1);

          if (n == 1 && distance_to_ends (ends.b, piece) < distance_to_ends (ends.a, piece) / 2
              && distance_to_ends (ends.a, piece) > 1e-3 * sh_edge_length (&ends))
            sh_contour_reverse (whole);

          const ShPoint last = sh_contour_vertex (whole, whole->len - 1)->p;

          if (distance_to_ends (last, piece) < sh_distance (last, sh_contour_vertex (piece, 0)->p) / 2)
            sh_contour_reverse (piece);
          g_array_set_size (whole, whole->len - 1);
        }
      g_array_append_vals (whole, piece->data, piece->len);
      g_array_set_size (piece, 0);
    }
  g_array_append_vals (drawing->path, whole->data, whole->len);
  sh_drawing_end_path (drawing, TRUE);
}

static void
draw_hatch (ShTags entity, const ShSpace *space)
{
  /* By the hatch's style: all islands count, the outermost ones, or none. */
  static const int wanted_by_style[] = { 0, PATH_EXTERNAL | PATH_OUTERMOST, PATH_EXTERNAL };
  const ShTransform plane = plane_of (entity, space, sh_tags_number (entity, 30, 0));
  const int style = sh_tags_int (entity, 75);
  ShTags paths = { entity.first, sh_tags_find (entity, 75), entity.drawing }, path;
  int all_flags = 0;

  for (ShTags rest = paths; sh_tags_next (&rest, 92, &path);)
    all_flags |= sh_tags_int (path, 92);

  const int wanted = all_flags & PATH_EXTERNAL ? wanted_by_style[CLAMP (style, 0, 2)] : 0;

  sh_drawing_start_fill (entity.drawing, (ShFill){ SH_FILL_EVEN_ODD });
  while (sh_tags_next (&paths, 92, &path))
    {
      const int flags = sh_tags_int (path, 92);

      if ((flags & PATH_TEXT_BOX) || (wanted != 0 && !(flags & wanted)))
        continue;
      if (flags & PATH_POLYLINE)
        trace_vertices (path, 10, &plane, NULL, NULL, TRUE);
      else
        trace_hatch_edges (path, &plane);
    }
}

/* Its boundaries are polylines, measured from an offset that follows them. */
static void
draw_mpolygon (ShTags entity, const ShSpace *space)
{
  ShTransform plane = plane_of (entity, space, sh_tags_number (entity, 30, 0));
  ShTags paths = { entity.first, sh_tags_find (entity, 76), entity.drawing }, path;

  plane.shift =
      sh_transform_point (&plane, sh_tags_point ((ShTags){ paths.end, entity.end, entity.drawing }, 11));
  while (sh_tags_next (&paths, 92, &path))
    trace_vertices (path, 10, &plane, NULL, NULL, TRUE);
}

/* A face's corners run round it; those of a solid or a trace zigzag, in its own plane. */
static void
draw_corners (ShTags entity, const ShSpace *space, gboolean is_face)
{
  const ShSpace own = is_face ? *space : sh_space_of_entity (space, entity);
  const ShVector first = sh_tags_vector (entity, 10);
  const int codes[] = { 10, 11, is_face ? 12 : 13, is_face ? 13 : 12 };

  for (guint i = 0; i < G_N_ELEMENTS (codes); i++)
    if (sh_tags_find (entity, codes[i]) != entity.end)
      {
        const ShVector p = sh_tags_vector (entity, codes[i]);

        sh_space_check_tilt (&own, (ShVector){ p.x - first.x, p.y - first.y, p.z - first.z }, entity.drawing);
        sh_drawing_point (entity.drawing, sh_space_point (&own, p));
      }
  sh_drawing_end_path (entity.drawing, TRUE);
}

static gboolean
draw_face (ShTags entity, const ShSpace *space)
{
  entity.drawing->has_faces = TRUE;
  if (!entity.drawing->wants_faces)
    return FALSE;
  sh_drawing_start_fill (entity.drawing, (ShFill){ SH_FILL_EVEN_ODD });
  if (sh_tags_is (entity, "MPOLYGON"))
    draw_mpolygon (entity, space);
  else
    draw_corners (entity, space, sh_tags_is (entity, "3DFACE"));
  return TRUE;
}

gboolean
sh_dxf_draw (ShTags entity, ShTags vertices, const ShSpace *space)
{
  if (sh_tags_is (entity, "LINE"))
    draw_line (entity, space);
  else if (sh_tags_is (entity, "ARC") || sh_tags_is (entity, "CIRCLE"))
    draw_arc (entity, space);
  else if (sh_tags_is (entity, "LWPOLYLINE"))
    draw_polyline (entity, entity, 10, space);
  else if (sh_tags_is (entity, "POLYLINE") && !(sh_tags_int (entity, 70) & POLYLINE_MESH))
    draw_polyline (entity, vertices, 0, space);
  else if (sh_tags_is (entity, "ELLIPSE"))
    draw_ellipse (entity, space);
  else if (sh_tags_is (entity, "SPLINE"))
    draw_spline (entity, space);
  else if (sh_tags_is (entity, "HATCH"))
    draw_hatch (entity, space);
  else if (sh_tags_is (entity, "SOLID") || sh_tags_is (entity, "TRACE") || sh_tags_is (entity, "3DFACE")
           || sh_tags_is (entity, "MPOLYGON"))
    return draw_face (entity, space);
  else
    return FALSE;
  return TRUE;
}
