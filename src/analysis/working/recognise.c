#include "analysis/working/recognise.h"

/* As a share of the section's size: wide enough for fitted curves, and for a triangle typed to six digits. */
#define LIKENESS 2e-6

static gboolean
alike (double a, double b)
{
  return fabs (a - b) <= LIKENESS * MAX (a, b);
}

/* The diameter of a loop that is a circle round CENTRE; otherwise 0. */
static double
loop_diameter (const ShSection *section, const ShLoop *loop, ShPoint centre)
{
  const double radius = sqrt (loop->area / G_PI);

  for (int i = loop->first; i < loop->first + loop->n_edges; i++)
    if (!alike (sh_distance (section->edges[i].edge.a, centre), radius)
        || !alike (sh_distance (sh_edge_point (&section->edges[i].edge, 0.5), centre), radius))
      return 0;
  return 2 * radius;
}

static gboolean
recognise_round (const ShSection *section, ShPlacedForm *placed)
{
  const double outer = loop_diameter (section, &section->loops[0], placed->centre);
  const double inner =
      section->n_loops == 2 ? loop_diameter (section, &section->loops[1], placed->centre) : 0;

  placed->form = (ShClosedForm){ SH_CLOSED_FORM_TUBE, outer, inner };
  return outer > 0 && (section->n_loops == 1 || inner > 0);
}

/* The only ellipse that it can be has its second moments. */
static gboolean
recognise_ellipse (const ShSection *section, const ShProperties *properties, ShPlacedForm *placed)
{
  const double a = 2 * sqrt (properties->I1 / properties->A), b = 2 * sqrt (properties->I2 / properties->A);

  placed->form = (ShClosedForm){ SH_CLOSED_FORM_ELLIPSE, a, b };
  placed->angle = properties->alpha + G_PI / 2;
  for (int i = 0; i < section->n_edges; i++)
    for (int half = 0; half < 2; half++)
      {
        const ShPoint p = sh_rotate (
            sh_sub (sh_edge_point (&section->edges[i].edge, half / 2.0), placed->centre), -placed->angle);

        if (fabs (hypot (p.y / a, p.z / b) - 1) * b > 100 * LIKENESS * sqrt (a * b))
          return FALSE;
      }
  return TRUE;
}

/* How many corners a polygon has, with the first four in CORNERS; 0 if it has an arc. */
static int
find_corners (const ShSection *section, ShPoint corners[4])
{
  const int n = section->loops[0].n_edges;
  int n_corners = 0;

  for (int i = 0; i < n; i++)
    {
      const ShEdge *edge = &section->edges[i].edge, *next = &section->edges[(i + 1) % n].edge;

      if (edge->bulge != 0)
        return 0;
      if (sh_distance (sh_edge_tangent (edge, 1), sh_edge_tangent (next, 0)) > LIKENESS && n_corners++ < 4)
        corners[n_corners - 1] = edge->b;
    }
  return n_corners;
}

static gboolean
recognise_polygon (const ShSection *section, ShPlacedForm *placed)
{
  ShPoint corners[4] = { { 0, 0 } };
  const int n = find_corners (section, corners);

  if (n != 3 && n != 4)
    return FALSE;
  /* Corners all equally far from the centroid make an equilateral triangle, or a rectangle. */
  for (int i = 1; i < n; i++)
    if (!alike (sh_distance (corners[i], placed->centre), sh_distance (corners[0], placed->centre)))
      return FALSE;

  const double first = sh_distance (corners[0], corners[1]), second = sh_distance (corners[1], corners[2]);
  const ShPoint y_axis =
      sh_sub (n == 3 || first < second ? corners[0] : corners[2], n == 3 ? placed->centre : corners[1]);

  placed->form = (ShClosedForm){ n == 3 ? SH_CLOSED_FORM_TRIANGLE : SH_CLOSED_FORM_RECTANGLE,
                                 MAX (first, second), MIN (first, second) };
  placed->angle = atan2 (y_axis.z, y_axis.y);
  return n == 3 || alike (sh_distance (corners[2], corners[3]), first);
}

gboolean
sh_recognise_closed_form (const ShResult *result, ShPlacedForm *placed)
{
  const ShSection *section = result->section;

  *placed = (ShPlacedForm){ .centre = result->properties.centroid };
  if (result->is_composite || section->n_pieces != 1)
    return FALSE;
  if (recognise_round (section, placed))
    return TRUE;
  return section->n_loops == 1
         && (recognise_polygon (section, placed) || recognise_ellipse (section, &result->properties, placed));
}

ShClosedFormField
sh_placed_form_field (const ShPlacedForm *placed, ShPoint p)
{
  ShClosedFormField field =
      sh_closed_form_field (&placed->form, sh_rotate (sh_sub (p, placed->centre), -placed->angle));

  field.tau = sh_rotate (field.tau, placed->angle);
  return field;
}
