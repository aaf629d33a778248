/* Many corners filleted at once. */
#include "app/editor/logic/corners.h"
#include "app/editor/logic/grid.h"
#include "app/editor/logic/sketch.h"
#include "document/shapes/shapes.h"
#include "geometry/fit.h"
#include "geometry/integrals.h"

static int
count_corners (const ShDocument *document, const ShPoint *points, int n_points)
{
  g_autoptr (ShSection) section = sh_document_section (document, SH_FIT_TOLERANCE, NULL, NULL);
  int count = 0;

  for (int i = 0; i < n_points; i++)
    count += section == NULL || sh_corner_at (section, points[i], 10 * section->tolerance) >= 0;
  return count;
}

/* A shape with a root radius of its own stays parametric if that radius does the job. */
static void
set_root_radii (ShDocument *document, const ShPoint *points, int n_points, double radius)
{
  int left = count_corners (document, points, n_points);

  for (guint i = 0; i < document->parts->len && left > 0; i++)
    {
      ShPart *part = sh_document_part (document, i);
      const int r = sh_shape_find_parameter (part->shape, "r");
      int now;

      if (r < 0 || part->values[r] != 0 || sh_part_has_shape (part, "box")
          || (sh_part_has_shape (part, "rectangle") && !part->cut))
        continue;
      part->values[r] = radius;
      now = count_corners (document, points, n_points);
      if (now < left)
        left = now;
      else
        part->values[r] = 0;
    }
}

int
sh_edit_fillet_corners (ShEdit *edit, const ShPoint *points, int n_points, double radius, double unit)
{
  const int before = count_corners (edit->document, points, n_points);
  g_autoptr (ShSection) section = NULL;

  set_root_radii (edit->document, points, n_points, radius);
  section = sh_document_section (edit->document, SH_FIT_TOLERANCE, NULL, NULL);
  for (int i = 0; section != NULL && i < n_points; i++)
    {
      const int corner = sh_corner_at (section, points[i], 10 * section->tolerance);
      const double size = corner >= 0 ? sh_corner_fitting_radius (section, corner, radius, unit) : 0;

      if (size > 0)
        sh_edit_blend_corner (edit, section, corner, SH_CORNER_FILLET, size, NULL);
    }
  return before - count_corners (edit->document, points, n_points);
}

double
sh_corner_suggest_radius (const ShSection *section, double unit)
{
  const double area = sh_section_moments (section, NULL, sh_box_centre (section->bounds)).area;
  double perimeter = 0;

  for (int i = 0; i < section->n_edges; i++)
    if (section->edges[i].loop >= 0)
      perimeter += sh_edge_length (&section->edges[i].edge);
  /* Twice the area over the perimeter is the mean wall thickness. */
  return sh_round_length_below (MIN (2 * area / perimeter, sh_box_diagonal (section->bounds) / 16), unit);
}
