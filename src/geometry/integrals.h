/* Area integrals of a section, exact to rounding, from its edges. */
#pragma once

#include "geometry/section.h"

/* Each member is the integral of the product that it names, with y and z measured from an origin. */
typedef struct
{
  double area;
  double y, z;
  double yy, yz, zz;
  double yyy, yyz, yzz, zzz;
} ShMoments;

/* WEIGHTS holds a factor for each material; NULL weighs all by 1. */
ShMoments sh_section_moments (const ShSection *section, const double *weights, ShPoint origin);
/* The weight on its left less that on its right. */
double sh_edge_weight (const ShSectionEdge *edge, const double *weights);

/* The part of a section on one side of a line. */
typedef struct
{
  double area;
  ShPoint first_moment; /* about the origin */
  double width;         /* the weighted length of the line inside the section: -d area / d offset */
} ShSlice;

/* The part where (p - ORIGIN) . NORMAL >= OFFSET, for a unit NORMAL. */
ShSlice sh_section_slice (const ShSection *section, const double *weights, ShPoint origin, ShPoint normal,
                          double offset);
