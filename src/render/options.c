#include "render/options.h"

#include <glib/gi18n.h>

#define FLAG(member) G_STRUCT_OFFSET (ShViewOptions, member)

const ShViewToggle sh_view_toggles[] = {
  { "dimensions", N_ ("Dimensions"), "outline", FLAG (show_dimensions) },
  { "inertia-ellipse", N_ ("Inertia ellipse"), "outline bending all", FLAG (show_inertia_ellipse) },
  { "kern", N_ ("Kern"), "outline bending all", FLAG (show_kern) },
  { "trajectories", N_ ("Stress trajectories"), "stress all", FLAG (show_trajectories) },
  { "warping-about-centroid", N_ ("Warping about the centroid"), "warping warping-3d all",
    FLAG (warping_about_centroid) },
  { "plastic-vectors", N_ ("Plastic stress vectors"), "sandhill yield all", FLAG (show_plastic_vectors) },
  { "hill-shading", N_ ("Hill shading"), "sandhill all", FLAG (show_hill_shading) },
  { NULL },
};

ShViewOptions
sh_view_options_default (void)
{
  return (ShViewOptions){
    .units = SH_UNITS_DEFAULT,
    .scale = 1,
    .show_dimensions = TRUE,
    .show_hill_shading = TRUE,
    .zoom = 1,
    .phase = 1,

  };
}

gboolean *
sh_view_options_toggle (ShViewOptions *options, const char *key)
{
  for (const ShViewToggle *toggle = sh_view_toggles; toggle->key != NULL; toggle++)
    if (g_str_equal (toggle->key, key))
      return G_STRUCT_MEMBER_P (options, toggle->offset);
  return NULL;
}

double
sh_view_options_unit_moment (const ShViewOptions *options, double modulus)
{
  const double unit = sh_units_factor (&options->units, SH_DIM_MOMENT);
  const double everyday_stress = 20;

  return unit * pow (1000, round (log10 (everyday_stress * modulus / unit) / 3));
}

ShUnits
sh_view_options_input_units (const ShViewOptions *options)
{
  ShUnits units = options->units;

  units.digits = MAX (units.digits, 5);
  return units;
}
