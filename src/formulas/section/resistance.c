#include "formulas/section/resistance.h"

#include "formulas/section/stress-block.h"

/* With the tension on the side toward NORMAL. */
static ShMomentResistance
moment_resistance (const ShBendingModel *model, ShPoint normal, double inertia)
{
  const ShPoint centroid = model->properties->centroid;
  const ShStressPlane unit = { centroid, 0, sh_scale (normal, 1 / inertia) };
  double offset;
  const ShNormalForces block = sh_stress_block_at_force (model, normal, 0, &offset);
  const double Mel = 1 / sh_bending_utilisation (model, &unit);
  const double Mpl = sh_dot (sh_point (-block.Mz, block.My), normal);

  return (ShMomentResistance){ Mel, Mpl, Mpl / Mel, sh_step (centroid, normal, offset) };
}

ShResistance
sh_resistance_compute (const ShBendingModel *model)
{
  const ShProperties *properties = model->properties;
  ShResistance self = {
    .Npl_tension = sh_section_moments (model->section, model->tension, properties->centroid).area,
    .y = moment_resistance (model, sh_point (0, 1), properties->Iy),
    .z = moment_resistance (model, sh_point (-1, 0), properties->Iz),
  };

  for (int i = 0; i < model->n_materials; i++)
    self.depends_on_sign |= model->tension[i] != model->compression[i];
  self.Npl_compression = self.Npl_tension;
  self.y_reversed = self.y;
  self.z_reversed = self.z;
  if (self.depends_on_sign)
    {
      self.Npl_compression =
          sh_section_moments (model->section, model->compression, properties->centroid).area;
      self.y_reversed = moment_resistance (model, sh_point (0, -1), properties->Iy);
      self.z_reversed = moment_resistance (model, sh_point (1, 0), properties->Iz);
    }
  return self;
}
