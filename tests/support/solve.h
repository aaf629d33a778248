/* Short ways to an elastic solution, for this folder's tests. */
#pragma once

#include "fem/elastic/elastic.h"
#include "support/close.h"
#include "support/random-section.h"

#define MATERIAL(E, nu) ((ShElasticMaterial){ (E), (E) / (2 * (1.0 + (nu))), (nu) })
#define STEEL MATERIAL (210000, 0.3)

static inline ShElastic *
solve_with (const ShRegions *regions, const ShElasticMaterial *materials, int n_materials,
            ShElasticOptions options)
{
  g_autoptr (ShSection) section = sh_regions_arrange (regions);
  g_autoptr (GError) error = NULL;
  ShElastic *elastic = sh_elastic_solve (section, materials, n_materials, &options, NULL, &error);

  g_assert_no_error (error);
  return elastic;
}

/* Materials 0 to 2 are steel, concrete and aluminium. */
static inline ShElastic *
solve_to (const ShRegions *regions, double tolerance)
{
  const ShElasticMaterial materials[] = { STEEL, MATERIAL (33000, 0.2), MATERIAL (70000, 0.33) };

  return solve_with (regions, materials, 3, (ShElasticOptions){ .tolerance = tolerance });
}

static inline ShElastic *
solve (const ShRegions *regions)
{
  return solve_to (regions, SH_ELASTIC_TOLERANCE);
}

/* Takes both contours; the second is optional. */
static inline ShRegions *
regions_of (ShContour *first, ShContour *second, int second_material)
{
  ShRegions *regions = sh_regions_new ();

  sh_regions_add (regions, first, 0);
  if (second != NULL)
    sh_regions_add (regions, second, second_material);
  return regions;
}

/* Takes the outline and the optional cut. */
static inline ShElastic *
solve_outline (ShContour *outline, ShContour *cut)
{
  g_autoptr (ShRegions) regions = regions_of (outline, cut, SH_VOID);

  return solve (regions);
}

static inline ShUnitFields
fields_at (const ShElastic *elastic, double y, double z)
{
  ShUnitFields fields;

  g_assert_true (sh_elastic_at (elastic, sh_point (y, z), &fields));
  return fields;
}

/* FORCES are Mx, Vy and Vz. */
static inline double
shear_stress (const ShUnitFields *fields, gpointer forces)
{
  const double *of = forces;

  return sh_norm (sh_unit_fields_tau (fields, of[0], of[1], of[2]));
}

#define assert_brackets(elastic, exact)                                                                      \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    g_assert_cmpfloat ((elastic)->It_lower, <=, exact);                                                      \
    g_assert_cmpfloat ((elastic)->It_upper, >=, exact);                                                      \
    g_assert_true ((elastic)->converged);                                                                    \
    sh_assert_close ((elastic)->It, exact, SH_ELASTIC_TOLERANCE);                                            \
  }                                                                                                          \
  G_STMT_END
