/* What a section carries in normal stress, at first yield and when fully plastic. */
#pragma once

#include "formulas/section/bending.h"

/* Bending in one sense, with the neutral axis held parallel to the axis. Moments are magnitudes. */
typedef struct
{
  double Mel, Mpl;
  double shape_factor;
  ShPoint plastic_axis; /* a point of the plastic neutral axis */
} ShMomentResistance;

typedef struct
{
  double Npl_tension, Npl_compression;
  ShMomentResistance y, z;                   /* under positive My and Mz */
  ShMomentResistance y_reversed, z_reversed; /* the same, unless tension and compression differ */
  gboolean depends_on_sign;
} ShResistance;

ShResistance sh_resistance_compute (const ShBendingModel *model);
