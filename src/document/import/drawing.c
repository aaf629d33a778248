#include "document/import/drawing.h"

#include "geometry/error.h"
#include "geometry/transform.h"

#include <glib/gi18n.h>

/* Curves are fitted to this share of the drawing's size; files seldom hold them any closer. */
#define CURVE_TOLERANCE 1e-6
/* A sheet's border must not coarsen the curves on it: the size counts up to this many times a curve's own. */
#define MAX_SIZE_RATIO 30
#define MEASURING_STEPS 8

static void
clear_stroke (gpointer data)
{
  ShStroke *stroke = data;

  sh_contour_unref (stroke->points);
  g_clear_pointer (&stroke->widths, g_array_unref);
}

static void
clear_layer (gpointer data)
{
  g_free (((ShLayer *) data)->name);
}

static int
compare_names (gconstpointer a, gconstpointer b, gpointer data)
{
  return strcmp (a, b);
}

ShDrawing *
sh_drawing_new (double size)
{
  ShDrawing *drawing = g_atomic_rc_box_new (ShDrawing);

  *drawing = (ShDrawing){
    .strokes = g_array_new (FALSE, FALSE, sizeof (ShStroke)),
    .layers = g_array_new (FALSE, FALSE, sizeof (ShLayer)),
    .fills = g_array_new (FALSE, FALSE, sizeof (ShFill)),
    .notes = g_ptr_array_new_with_free_func (g_free),
    .pen = { .fill = SH_NO_FILL },
    .size = size,
    .path = sh_contour_new (),
    .path_widths = g_array_new (FALSE, TRUE, sizeof (double)),
    .layer_by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .left_out = g_tree_new_full (compare_names, NULL, g_free, NULL),
  };
  g_array_set_clear_func (drawing->strokes, clear_stroke);
  g_array_set_clear_func (drawing->layers, clear_layer);
  return drawing;
}

static void
clear_drawing (gpointer data)
{
  ShDrawing *drawing = data;

  g_array_unref (drawing->strokes);
  g_array_unref (drawing->layers);
  g_array_unref (drawing->fills);
  g_ptr_array_unref (drawing->notes);
  g_clear_error (&drawing->error);
  sh_contour_unref (drawing->path);
  g_array_unref (drawing->path_widths);
  g_hash_table_unref (drawing->layer_by_name);
  g_tree_unref (drawing->left_out);
}

ShDrawing *
sh_drawing_ref (ShDrawing *drawing)
{
  return g_atomic_rc_box_acquire (drawing);
}

void
sh_drawing_unref (ShDrawing *drawing)
{
  g_atomic_rc_box_release_full (drawing, clear_drawing);
}

double
sh_strokes_size (const GArray *strokes)
{
  ShBox box = SH_BOX_EMPTY;
  double length = 0;

  for (guint i = 0; i < strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (strokes, ShStroke, i);

      box = sh_box_union (box, sh_contour_bounds (stroke->points));
      for (guint k = 0; k < sh_stroke_n_edges (stroke); k++)
        {
          const ShEdge edge = sh_contour_edge (stroke->points, k);

          length += sh_edge_length (&edge);
        }
    }
  return fmin (sh_box_diagonal (box), length / 2);
}

void
sh_drawing_wipe (ShDrawing *drawing)
{
  g_array_set_size (drawing->strokes, 0);
  g_ptr_array_set_size (drawing->notes, 0);
  g_tree_remove_all (drawing->left_out);
  drawing->n_edges = drawing->n_items = 0;
  for (guint i = 0; i < drawing->layers->len; i++)
    sh_drawing_layer (drawing, i)->n_strokes = sh_drawing_layer (drawing, i)->n_dashed = 0;
}

static char *
layer_key (const char *name)
{
  return g_utf8_casefold (name, -1);
}

int
sh_drawing_layer_index (const ShDrawing *drawing, const char *name)
{
  g_autofree char *key = layer_key (name);

  return GPOINTER_TO_INT (g_hash_table_lookup (drawing->layer_by_name, key)) - 1;
}

int
sh_drawing_find_layer (ShDrawing *drawing, const char *name)
{
  const int index = sh_drawing_layer_index (drawing, name);

  if (index >= 0)
    return index;

  const ShLayer layer = { g_strdup (name) };

  g_array_append_val (drawing->layers, layer);
  g_hash_table_insert (drawing->layer_by_name, layer_key (name), GINT_TO_POINTER (drawing->layers->len));
  return drawing->layers->len - 1;
}

void
sh_drawing_swap_layer_names (ShDrawing *drawing, int first, int second)
{
  ShLayer *a = sh_drawing_layer (drawing, first), *b = sh_drawing_layer (drawing, second);
  char *name = a->name;

  a->name = b->name;
  b->name = name;
  g_hash_table_insert (drawing->layer_by_name, layer_key (a->name), GINT_TO_POINTER (first + 1));
  g_hash_table_insert (drawing->layer_by_name, layer_key (b->name), GINT_TO_POINTER (second + 1));
}

void
sh_drawing_start_fill (ShDrawing *drawing, ShFill fill)
{
  drawing->pen.fill = drawing->fills->len;
  g_array_append_val (drawing->fills, fill);
}

void
sh_drawing_leave_out (ShDrawing *drawing, const char *kind)
{
  const int count = GPOINTER_TO_INT (g_tree_lookup (drawing->left_out, kind));

  g_tree_insert (drawing->left_out, g_strdup (kind), GINT_TO_POINTER (count + 1));
}

void
sh_drawing_fail (ShDrawing *drawing, int code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (drawing->error == NULL)
    drawing->error = g_error_new_valist (SH_ERROR, code, format, arguments);
  va_end (arguments);
}

gboolean
sh_drawing_admit (ShDrawing *drawing, int depth)
{
  if (depth > SH_IMPORT_MAX_DEPTH)
    sh_drawing_fail (drawing, SH_ERROR_LIMIT,
                     _ ("Blocks or groups are nested past the limit of %d levels, or one contains itself."),
                     SH_IMPORT_MAX_DEPTH);
  if (++drawing->n_items > SH_IMPORT_MAX_ITEMS)
    sh_drawing_fail (drawing, SH_ERROR_LIMIT,
                     _ ("With its blocks and copies expanded, the drawing passes the limit of %d items."),
                     SH_IMPORT_MAX_ITEMS);
  return drawing->error == NULL;
}

/* Gives the pen's width to the edge that leaves the path's last point. */
static void
record_width (ShDrawing *drawing)
{
  const double width = drawing->pen.width;

  if (!(width > 0 && width <= SH_MAX_COORDINATE) || drawing->path->len == 0)
    return;
  g_array_set_size (drawing->path_widths, drawing->path->len);
  g_array_index (drawing->path_widths, double, drawing->path->len - 1) = width;
  drawing->has_tapers |= drawing->pen.is_tapered;
}

static void
add_vertex (ShDrawing *drawing, ShVertex vertex)
{
  ShContour *path = drawing->path;
  ShVertex *last = path->len > 0 ? sh_contour_vertex (path, path->len - 1) : NULL;

  if (!(sh_norm (vertex.p) <= SH_MAX_COORDINATE && fabs (vertex.bulge) <= SH_MAX_COORDINATE))
    sh_drawing_fail (drawing, SH_ERROR_LIMIT,
                     _ ("The drawing has a coordinate that is not finite, or lies beyond %g."),
                     SH_MAX_COORDINATE);
  if (drawing->error != NULL)
    return;
  if (last != NULL && last->p.y == vertex.p.y && last->p.z == vertex.p.z)
    last->bulge = vertex.bulge;
  else if (last != NULL && ++drawing->n_edges > SH_IMPORT_MAX_EDGES)
    sh_drawing_fail (drawing, SH_ERROR_LIMIT, _ ("The drawing passes the limit of %d edges."),
                     SH_IMPORT_MAX_EDGES);
  else
    {
      record_width (drawing);
      g_array_append_val (path, vertex);
    }
}

static void
add_vertices (ShDrawing *drawing, const ShContour *vertices)
{
  for (guint i = 0; i < vertices->len; i++)
    add_vertex (drawing, *sh_contour_vertex (vertices, i));
}

void
sh_drawing_point (ShDrawing *drawing, ShPoint p)
{
  add_vertex (drawing, (ShVertex){ p, 0 });
}

void
sh_drawing_edge (ShDrawing *drawing, const ShEdge *edge, const ShTransform *map)
{
  if (edge->bulge != 0 && !sh_transform_is_similarity (map))
    {
      sh_drawing_curve (drawing, sh_mapped_edge_point, &(ShMappedEdge){ *edge, map }, 0, 1, FALSE);
      return;
    }
  add_vertex (drawing, (ShVertex){ sh_transform_point (map, edge->a),
                                   sh_transform_mirrors (map) ? 0 - edge->bulge : edge->bulge });
  sh_drawing_point (drawing, sh_transform_point (map, edge->b));
}

/* Exact at whole quarter turns, where drawings expect round figures. */
static ShPoint
unit_circle_point (double angle)
{
  const double quarters = angle / G_PI_2;
  const ShPoint p = sh_direction (angle);

  return fabs (quarters - round (quarters)) < 1e-14 ? sh_point (round (p.y), round (p.z)) : p;
}

static ShPoint
ellipse_point (double t, gpointer map)
{
  return sh_transform_point (map, unit_circle_point (t));
}

void
sh_drawing_ellipse (ShDrawing *drawing, const ShTransform *map, double from, double to)
{
  const int n = fabs (to - from) > 1.5 * G_PI ? 2 : 1;
  const double step = (to - from) / n;

  if (!sh_transform_is_similarity (map))
    sh_drawing_curve (drawing, ellipse_point, (gpointer) map, from, to, FALSE);
  else
    for (int i = 0; i < n; i++)
      {
        const ShEdge arc = { unit_circle_point (from + i * step), unit_circle_point (from + (i + 1) * step),
                             tan (step / 4) };

        sh_drawing_edge (drawing, &arc, map);
      }
}

void
sh_drawing_curve (ShDrawing *drawing, ShCurveFunc curve, gpointer data, double from, double to,
                  gboolean may_ripple)
{
  g_autoptr (ShContour) points = sh_contour_new ();

  if (drawing->error != NULL)
    return;
  drawing->has_curves = TRUE;
  for (int i = 0; i <= MEASURING_STEPS; i++)
    sh_contour_add (points, curve (from + (to - from) * i / MEASURING_STEPS, data), 0);

  const double extent = sh_box_diagonal (sh_contour_bounds (points));
  const double deviation = CURVE_TOLERANCE * fmin (drawing->size, MAX_SIZE_RATIO * extent);

  if (deviation > 0)
    {
      g_array_set_size (points, 0);
      if (may_ripple)
        sh_fit_curve (points, curve, data, from, to, deviation / extent, &drawing->error);
      else
        sh_fit_smooth (points, curve, data, from, to, deviation, &drawing->error);
    }
  add_vertices (drawing, points);
}

static ShPoint
cubic_point (double t, gpointer data)
{
  const ShPoint *controls = data;
  const double s = 1 - t;

  return sh_add (sh_step (sh_scale (controls[0], s * s * s), controls[1], 3 * s * s * t),
                 sh_step (sh_scale (controls[3], t * t * t), controls[2], 3 * s * t * t));
}

void
sh_drawing_cubic (ShDrawing *drawing, const ShPoint controls[4])
{
  sh_drawing_curve (drawing, cubic_point, (gpointer) controls, 0, 1, FALSE);
}

void
sh_drawing_end_path (ShDrawing *drawing, gboolean is_closed)
{
  if (drawing->path->len < 2)
    {
      g_array_set_size (drawing->path, 0);
      return;
    }

  ShStroke stroke = { drawing->path, is_closed || drawing->pen.fill != SH_NO_FILL || drawing->pen.is_wall,
                      drawing->pen, !is_closed };
  ShLayer *layer = sh_drawing_layer (drawing, drawing->pen.layer);

  if (is_closed)
    record_width (drawing);
  if (drawing->path_widths->len > 0)
    {
      stroke.widths = g_array_set_size (drawing->path_widths, drawing->path->len);
      drawing->path_widths = g_array_new (FALSE, TRUE, sizeof (double));
    }
  layer->n_strokes++;
  layer->n_dashed += drawing->pen.is_dashed;
  g_array_append_val (drawing->strokes, stroke);
  drawing->path = sh_contour_new ();
}
