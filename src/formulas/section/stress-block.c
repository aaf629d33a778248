/* The plastic neutral axis, by a safeguarded Newton's method (docs/theory/section.md). */
#include "formulas/section/stress-block.h"

#define MAX_STEPS 100
#define AREA_TOLERANCE 1e-13

ShSlice
sh_section_slice_of_area (const ShSection *section, const double *weights, ShPoint origin, ShPoint normal,
                          double area, double *offset)
{
  const ShExtent extent = sh_section_extent (section, SH_ANY_MATERIAL, normal);
  double low = sh_dot (sh_sub (extent.low, origin), normal),
         high = sh_dot (sh_sub (extent.high, origin), normal);
  const double resolution = 1e-14 * (high - low);
  ShSlice slice = { 0 };

  /* Newton's method, falling back on bisection where the width jumps or vanishes. */
  *offset = CLAMP (0, low, high);
  for (int i = 0; i < MAX_STEPS; i++)
    {
      slice = sh_section_slice (section, weights, origin, normal, *offset);

      const double excess = slice.area - area;

      if (fabs (excess) <= AREA_TOLERANCE * area || high - low <= resolution)
        break;
      *(excess > 0 ? &low : &high) = *offset;

      const double next = *offset + excess / slice.width;

      *offset = next > low && next < high ? next : (low + high) / 2;
    }
  return slice;
}

/* The block is the whole section in compression, plus the tension side at the sum of the strengths.
 * OFFSET is found if N is given. */
static ShNormalForces
block (const ShBendingModel *model, ShPoint normal, const double *N, double *offset)
{
  const ShPoint centroid = model->properties->centroid;
  g_autofree double *ranges = g_new (double, model->n_materials);

  for (int i = 0; i < model->n_materials; i++)
    ranges[i] = model->tension[i] + model->compression[i];

  const ShMoments squash = sh_section_moments (model->section, model->compression, centroid);
  const ShSlice slice = N == NULL ? sh_section_slice (model->section, ranges, centroid, normal, *offset)
                                  : sh_section_slice_of_area (model->section, ranges, centroid, normal,
                                                              *N + squash.area, offset);

  return (ShNormalForces){ slice.area - squash.area, slice.first_moment.z - squash.z,
                           squash.y - slice.first_moment.y };
}

ShNormalForces
sh_stress_block (const ShBendingModel *model, ShPoint normal, double offset)
{
  return block (model, normal, NULL, &offset);
}

ShNormalForces
sh_stress_block_at_force (const ShBendingModel *model, ShPoint normal, double N, double *offset)
{
  return block (model, normal, &N, offset);
}
