#include "document/shapes/outline.h"

#include "geometry/error.h"

/* Lengths that differ by this share are equal but for round-off, as when a rounding takes a whole edge. */
#define ROUND_OFF 1e-12

static ShPoint
corner_point (const ShOutlineCorner *corner)
{
  return sh_point (corner->y, corner->z);
}

static void
drop_repeated_vertices (ShContour *contour)
{
  const double tolerance = ROUND_OFF * sh_box_diagonal (sh_contour_bounds (contour));

  for (guint i = contour->len; i-- > 0 && contour->len > 2;)
    if (sh_distance (sh_contour_vertex (contour, i)->p,
                     sh_contour_vertex (contour, (i + 1) % contour->len)->p)
        <= tolerance)
      g_array_remove_index (contour, i);
}

/* Adds corner I, and returns how much of each of its edges the rounding takes. */
static double
add_corner (ShContour *contour, const ShOutlineCorner *corners, int n, int i)
{
  const ShPoint p = corner_point (&corners[i]);
  const ShPoint in = sh_normalise (sh_sub (p, corner_point (&corners[(i + n - 1) % n])));
  const ShPoint out = sh_normalise (sh_sub (corner_point (&corners[(i + 1) % n]), p));
  const double turn = sh_angle_between (in, out);
  const double reach = corners[i].radius * fabs (sh_cross (in, out)) / (1 + sh_dot (in, out));

  if (corners[i].radius == 0 || turn == 0)
    {
      sh_contour_add (contour, p, corners[i].bulge);
      return 0;
    }
  sh_contour_add (contour, sh_step (p, in, -reach), tan (turn / 4));
  sh_contour_add (contour, sh_step (p, out, reach), 0);
  return reach;
}

gboolean
sh_outline_corners (GPtrArray *contours, const ShOutlineCorner *corners, int n_corners, GError **error)
{
  ShContour *contour = sh_contour_new ();
  g_autofree double *reach = g_new (double, n_corners);

  g_ptr_array_add (contours, contour);
  for (int i = 0; i < n_corners; i++)
    reach[i] = add_corner (contour, corners, n_corners, i);
  for (int i = 0; i < n_corners; i++)
    {
      const int next = (i + 1) % n_corners;
      const double length = sh_distance (corner_point (&corners[i]), corner_point (&corners[next]));

      if (!(reach[i] + reach[next] <= length * (1 + ROUND_OFF)))
        {
          g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                               _ ("The radius is too large for the edges beside it"));
          return FALSE;
        }
    }
  drop_repeated_vertices (contour);
  return TRUE;
}

gboolean
sh_outline_halves (GPtrArray *contours, const ShOutlineCorner *corners, int n_corners, GError **error)
{
  g_autofree ShOutlineCorner *whole = g_new (ShOutlineCorner, 2 * (gsize) n_corners);

  for (int i = 0; i < n_corners; i++)
    {
      whole[i] = corners[i];
      whole[2 * n_corners - 1 - i] = (ShOutlineCorner){ -corners[i].y, corners[i].z, corners[i].radius };
    }
  return sh_outline_corners (contours, whole, 2 * n_corners, error);
}

gboolean
sh_outline_rectangle (GPtrArray *contours, double b, double h, double radius, GError **error)
{
  return sh_outline_halves (
      contours, (ShOutlineCorner[]){ { b / 2, -h / 2, radius }, { b / 2, h / 2, radius } }, 2, error);
}

void
sh_outline_circle (GPtrArray *contours, ShPoint centre, double radius)
{
  ShContour *contour = sh_contour_new ();
  ShPoint spoke = { radius, 0 };

  for (int i = 0; i < 4; i++, spoke = sh_left (spoke))
    sh_contour_add (contour, sh_add (centre, spoke), G_SQRT2 - 1);
  g_ptr_array_add (contours, contour);
}

double
sh_outline_bulge (ShPoint centre, ShPoint a, ShPoint b)
{
  const ShPoint from = sh_sub (a, centre), to = sh_sub (b, centre);
  const double sweep = sh_angle_between (from, to);

  return tan ((sweep < 0 ? sweep + 2 * G_PI : sweep) / 4);
}

void
sh_outline_mirror (ShContour *contour, ShPoint flip)
{
  const guint n = contour->len;

  /* The curve ends on the mirror line, and the image starts there. */
  sh_contour_vertex (contour, n - 1)->bulge = sh_contour_vertex (contour, n - 2)->bulge;
  for (guint i = n - 1; i-- > 0;)
    {
      const ShPoint p = sh_contour_vertex (contour, i)->p;

      sh_contour_add (contour, sh_point (flip.y * p.y, flip.z * p.z),
                      i > 0 ? sh_contour_vertex (contour, i - 1)->bulge : 0);
    }
  drop_repeated_vertices (contour);
}

gboolean
sh_require_less (double a, const char *a_text, double b, const char *b_text, GError **error)
{
  if (!(a < b))
    g_set_error (error, SH_ERROR, SH_ERROR_GEOMETRY,
                 _ ("The dimensions do not fit together: %s must be less than %s"), a_text, b_text);
  return a < b;
}

gboolean
sh_require_at_most (double a, const char *a_text, double b, const char *b_text, GError **error)
{
  if (a <= b + fabs (b) * ROUND_OFF / 2)
    return TRUE;
  g_set_error (error, SH_ERROR, SH_ERROR_GEOMETRY,
               _ ("The dimensions do not fit together: %s must not exceed %s"), a_text, b_text);
  return FALSE;
}

void
sh_measure_linear (GArray *measures, int parameter, ShPoint from, ShPoint to, ShPoint side, int tier)
{
  const ShMeasure measure = { parameter, SH_MEASURE_LINEAR, from, to, side, tier };

  g_array_append_val (measures, measure);
}

void
sh_measure_extent (GArray *measures, int height, double h, int width, double b)
{
  const ShPoint corner = { -b / 2, -h / 2 };

  sh_measure_linear (measures, height, corner, sh_point (-b / 2, h / 2), SH_LEFT, 1);
  sh_measure_linear (measures, width, corner, sh_point (b / 2, -h / 2), SH_DOWN, 1);
}

void
sh_measure_diameter (GArray *measures, int parameter, double d)
{
  sh_measure_linear (measures, parameter, sh_point (-d / 2, -d / 2), sh_point (d / 2, -d / 2), SH_DOWN, 1);
}

void
sh_measure_radius (GArray *measures, int parameter, ShPoint centre, double radius, ShPoint direction)
{
  const ShPoint side = sh_normalise (direction);
  const ShMeasure measure = { parameter, SH_MEASURE_RADIUS, centre, sh_step (centre, side, radius), side };

  g_array_append_val (measures, measure);
}

void
sh_measure_fillet (GArray *measures, int parameter, ShPoint corner, double radius, ShPoint into)
{
  sh_measure_radius (measures, parameter, sh_step (corner, into, radius), radius, sh_scale (into, -1));
}
