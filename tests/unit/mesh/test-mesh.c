#include "geometry/integrals.h"
#include "mesh/mesh.h"
#include "mesh/predicates.h"
#include "mesh/transfinite.h"
#include "support/invariants.h"
#include "support/solve.h"

#include <float.h>

/* Points a few units in the last place off the line y = z, where plain arithmetic errs. */
static void
test_orient2d (void)
{
  for (int i = 0; i < 64; i++)
    for (int j = 0; j < 64; j++)
      {
        const ShPoint p = { 0.5 + i * DBL_EPSILON / 2, 0.5 + j * DBL_EPSILON / 2 };

        g_assert_cmpint (sh_orient2d (p, sh_point (12, 12), sh_point (24, 24)), ==, (j > i) - (j < i));
      }
}

static void
test_transfinite_map (void)
{
  const ShPoint corners[] = { sh_point (0.3, 0.1), sh_direction (0),
                              sh_direction (SH_TRANSFINITE_MAX_SWEEP) };
  const ShBarycentric inside = { { 0.2, 0.5, 0.3 } };
  ShTransfinite map;

  sh_transfinite_init (&map, corners, (double[]){ 1, 0, -0.2 });
  for (int i = 0; i <= 10; i++)
    {
      const ShMapped mapped = sh_transfinite_map (&map, sh_barycentric_on_side (0, i / 10.0));
      const ShPoint exact = sh_direction (SH_TRANSFINITE_MAX_SWEEP * i / 10);

      sh_assert_near (sh_distance (mapped.p, exact), 0, 1e-14);
      sh_assert_near (
          sh_distance (sh_sub (mapped.d2, mapped.d1), sh_scale (sh_left (exact), SH_TRANSFINITE_MAX_SWEEP)),
          0, 1e-13);
    }
  sh_assert_near (sh_transfinite_invert (&map, sh_transfinite_map (&map, inside).p).of[1], 0.5, 1e-12);
}

static ShEdge
side_of (const ShMesh *mesh, const ShTriangle *triangle, int side)
{
  return (ShEdge){ mesh->points[triangle->corners[sh_after (side)]],
                   mesh->points[triangle->corners[sh_before (side)]], triangle->bulges[side] };
}

static void
check_mesh (const ShSection *section, double max_size)
{
  const double weights[] = { 1, 2, 5 };
  g_autoptr (GError) error = NULL;
  g_autoptr (ShMesh) mesh = sh_mesh_new (section, max_size, NULL, &error);
  double area = 0;

  g_assert_no_error (error);
  for (int index = 0; index < mesh->n_triangles; index++)
    for (int side = 0; side < 3; side++)
      {
        const ShTriangle *triangle = &mesh->triangles[index];
        const ShEdge edge = side_of (mesh, triangle, side);

        if (triangle->edges[side] >= 0)
          sh_assert_near (
              sh_edge_distance (&section->edges[triangle->edges[side]].edge, sh_edge_point (&edge, 0.5)), 0,
              section->tolerance);
        g_assert_cmpfloat (sh_distance (edge.a, edge.b), <=, max_size * (1 + 1e-9));
        area += weights[triangle->material] * sh_edge_area (&edge, mesh->points[triangle->corners[0]]);
      }
  sh_assert_close (area, sh_section_moments (section, weights, section->bounds.min).area, 1e-9);
  sh_assert_section (section);
  sh_assert_mesh (section, mesh);
}

static void
test_random_sections (void)
{
  for (guint32 seed = 0; seed < 320; seed++)
    {
      g_autoptr (ShSection) section = sh_random_section (seed, seed % 16);

      g_test_message ("seed %u", seed);
      check_mesh (section, sh_box_diagonal (section->bounds) / 12);
    }
}

/* All on one circle, the worst case for the predicates. */
static void
test_many_edges (void)
{
  ShContour *contour = sh_contour_new ();

  for (int i = 0; i < 20000; i++)
    sh_contour_add (contour, sh_direction (2 * G_PI * i / 20000), 0);

  g_autoptr (ShRegions) regions = regions_of (contour, NULL, 0);
  g_autoptr (ShSection) section = sh_regions_arrange (regions);

  check_mesh (section, 1);
}

/* Ever finer cusps, between a circle and one that touches it from within. */
static void
test_cusps (void)
{
  for (int digits = 0; digits < 5; digits++)
    for (int material = SH_VOID; material <= 1; material += 2)
      {
        const double offset = 0.5 * pow (10, -digits);
        g_autoptr (ShRegions) regions =
            regions_of (sh_test_circle (sh_point (0, 0), 1),
                        sh_test_circle (sh_scale (sh_direction (1), offset), 1 - offset), material);
        g_autoptr (ShSection) section = sh_regions_arrange (regions);

        check_mesh (section, 0.5);
      }
}

/* Two parts whose arcs leave one point, cross again at CROSSING along them, and part by a few tolerances. */
static void
check_hairline (double flatter_by, double crossing, int material)
{
  const ShEdge arc = { { 0, 0 }, { 1, 0 }, 0.3 };
  const double k = sh_edge_curvature (&arc) - flatter_by, sweep = 0.7 * k * sh_edge_length (&arc);
  const double heading = (sweep - sh_edge_sweep (&arc) + flatter_by * crossing) / 2;
  ShContour *above = sh_contour_new (), *below = sh_contour_new ();

  sh_contour_add (above, arc.a, arc.bulge);
  sh_contour_add (above, arc.b, 0);
  sh_contour_add (above, sh_point (0.5, 0.5), 0);
  sh_contour_add (below, arc.a, tan (sweep / 4));
  sh_contour_add (below, sh_scale (sh_direction (heading), 2 * sin (sweep / 2) / k), 0);
  sh_contour_add (below, sh_point (0, -0.6), 0);

  g_autoptr (ShRegions) regions = regions_of (above, below, material);
  g_autoptr (ShSection) section = sh_regions_arrange (regions);

  check_mesh (section, 0.5);
}

static void
test_hairlines (void)
{
  for (int digits = 1; digits < 5; digits++)
    for (int material = 0; material <= 1; material++)
      check_hairline (3e-8, 2 * pow (10, -digits), material);
}

/* With a fault of each kind, the check of a triangulation must abort. */
static void
test_faults_are_caught (gconstpointer fault)
{
  if (!g_test_subprocess ())
    {
      g_test_trap_subprocess (NULL, 0, 0);
      g_test_trap_assert_failed ();
      g_test_trap_assert_stderr ("*invariants.c*");
      return;
    }

  g_autoptr (ShSection) section = sh_test_section (sh_test_rectangle (0, 0, 2, 1), NULL);
  g_autoptr (ShTriangulation) mesh = sh_triangulation_new (section, NULL, NULL);

  for (int i = 0; i < 3; i++)
    if (g_str_equal (fault, "neighbour"))
      mesh->cells[1].neighbours[i] = SH_NONE;
    else if (g_str_equal (fault, "segment"))
      mesh->cells[1].segments[i] = SH_NONE;
    else
      mesh->vertices[i].p = sh_point (i, 0);
  sh_assert_triangulation (mesh);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mesh/orient2d", test_orient2d);
  g_test_add_func ("/mesh/transfinite-map", test_transfinite_map);
  g_test_add_func ("/mesh/random-sections", test_random_sections);
  g_test_add_func ("/mesh/many-edges", test_many_edges);
  g_test_add_func ("/mesh/cusps", test_cusps);
  g_test_add_func ("/mesh/hairlines", test_hairlines);
  g_test_add_data_func ("/mesh/faults/neighbour", "neighbour", test_faults_are_caught);
  g_test_add_data_func ("/mesh/faults/segment", "segment", test_faults_are_caught);
  g_test_add_data_func ("/mesh/faults/orientation", "orientation", test_faults_are_caught);
  return g_test_run ();
}
