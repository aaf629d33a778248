/* The rows of the table. A key, once released, is never renamed or removed. */
#include "analysis/design/checks.h"
#include "analysis/plastic/yielding.h"
#include "analysis/quantities.h"
#include "analysis/stresses.h"

#include <glib/gi18n.h>

static const void *
result_of (const ShSubject *subject)
{
  return subject->result;
}

static const void *
elastic_of (const ShSubject *subject)
{
  return subject->result->elastic;
}

static const void *
plastic_of (const ShSubject *subject)
{
  return subject->result->plastic;
}

static const void *
yield_of (const ShSubject *subject)
{
  return subject->result->yield;
}

static const void *
load_of (const ShSubject *subject)
{
  return sh_result_load (subject->result, subject->load);
}

static const void *
bent_load_of (const ShSubject *subject)
{
  const ShLoadResult *load = load_of (subject);

  return load != NULL && load->neutral_axis.exists ? load : NULL;
}

static const void *
solved_load_of (const ShSubject *subject)
{
  return subject->result->elastic != NULL ? load_of (subject) : NULL;
}

static const void *
point_of (const ShSubject *subject)
{
  const GPtrArray *points = subject->result->document->stress_points;

  return subject->point >= 0 && (guint) subject->point < points->len ? points->pdata[subject->point] : NULL;
}

/* Valid until the next call on this thread. */
static const void *
stress_of (const ShSubject *subject)
{
  static _Thread_local ShStressState state;
  const ShLoadResult *load = load_of (subject);
  const ShStressPoint *point = point_of (subject);

  return load != NULL && point != NULL && sh_stress_state_at (subject->result, load, point->at, &state)
             ? &state
             : NULL;
}

static const ShMaterial *
reference_of (const ShSubject *subject)
{
  return sh_document_material (subject->result->document, subject->result->reference);
}

static ShPoint
shear_centre_of (const ShSubject *subject)
{
  return subject->result->elastic != NULL ? subject->result->elastic->shear_centre : sh_point (NAN, NAN);
}

static double
polar_moment (const ShSubject *subject)
{
  return subject->result->properties.Iy + subject->result->properties.Iz;
}

static double
polar_radius (const ShSubject *subject)
{
  const ShProperties *properties = &subject->result->properties;

  return hypot (sqrt (polar_moment (subject) / properties->A),
                sh_distance (shear_centre_of (subject), properties->centroid));
}

static double
monosymmetry (const ShSubject *subject, const ShAxisProperties *axis)
{
  return sh_properties_monosymmetry (&subject->result->properties, axis, shear_centre_of (subject));
}

static double
beta_y (const ShSubject *subject)
{
  return monosymmetry (subject, &subject->result->properties.y);
}

static double
beta_z (const ShSubject *subject)
{
  return monosymmetry (subject, &subject->result->properties.z);
}

static double
beta_1 (const ShSubject *subject)
{
  return monosymmetry (subject, &subject->result->properties.major);
}

static double
beta_2 (const ShSubject *subject)
{
  return monosymmetry (subject, &subject->result->properties.minor);
}

static double
axial_stiffness (const ShSubject *subject)
{
  return reference_of (subject)->E * subject->result->properties.A;
}

static double
stiffness_y (const ShSubject *subject)
{
  return reference_of (subject)->E * subject->result->properties.Iy;
}

static double
stiffness_z (const ShSubject *subject)
{
  return reference_of (subject)->E * subject->result->properties.Iz;
}

static double
torsional_stiffness (const ShSubject *subject)
{
  const ShElastic *elastic = subject->result->elastic;

  return elastic != NULL ? sh_material_G (reference_of (subject)) * elastic->It : NAN;
}

static double
twist_rate (const ShSubject *subject)
{
  const ShLoadResult *load = load_of (subject);

  return load != NULL ? load->torque / torsional_stiffness (subject) : NAN;
}

static double
load_factor (const ShSubject *subject)
{
  const ShLoadResult *load = solved_load_of (subject);

  return load != NULL ? sh_load_factor (subject->result, load) : NAN;
}

static double
governing_ratio (const ShSubject *subject)
{
  const ShCheck *check = sh_checks_governing (subject->result);

  return check != NULL ? check->ratio : NAN;
}

static gboolean
has_elastic (const ShResult *result)
{
  return result->elastic != NULL;
}

static gboolean
has_yield (const ShResult *result)
{
  return result->yield != NULL;
}

static gboolean
has_checks (const ShResult *result)
{
  return sh_checks_governing (result) != NULL;
}

static gboolean
depends_on_sign (const ShResult *result)
{
  return result->resistance.depends_on_sign;
}

/* Angles are read in radians, and twists in radians per mm. */
#define RESULT(member) result_of, offsetof (ShResult, member)
#define PROPERTY(member) RESULT (properties.member)
#define ELASTIC(member) elastic_of, offsetof (ShElastic, member)
#define PLASTIC(member) plastic_of, offsetof (ShPlastic, member)
#define YIELD(member) yield_of, offsetof (ShYieldState, member)
#define LOAD(member) load_of, offsetof (ShLoadResult, member)
#define BENT_LOAD(member) bent_load_of, offsetof (ShLoadResult, member)
#define SOLVED_LOAD(member) solved_load_of, offsetof (ShLoadResult, member)
#define POINT(member) point_of, offsetof (ShStressPoint, member)
#define STRESS(member) stress_of, offsetof (ShStressState, member)
#define BY(function) NULL, 0, function

#define VAR(letter) "<i>" letter "</i>"
#define SUB(letter, index) VAR (letter) "<sub>" index "</sub>"

/* clang-format off */
static const ShQuantity geometry[] = {
  { "geometry.A", VAR ("A"), N_("Area"), SH_DIM_AREA, PROPERTY (A) },
  { "geometry.yc", SUB ("y", "c"), N_("Centroid, y"), SH_DIM_LENGTH, PROPERTY (centroid.y) },
  { "geometry.zc", SUB ("z", "c"), N_("Centroid, z"), SH_DIM_LENGTH, PROPERTY (centroid.z) },
  { "geometry.Iy", SUB ("I", "y"), N_("Second moment about y"), SH_DIM_LENGTH4, PROPERTY (Iy) },
  { "geometry.Iz", SUB ("I", "z"), N_("Second moment about z"), SH_DIM_LENGTH4, PROPERTY (Iz) },
  { "geometry.Iyz", SUB ("I", "yz"), N_("Product moment"), SH_DIM_LENGTH4, PROPERTY (Iyz) },
  { "geometry.Ip", SUB ("I", "p"), N_("Polar moment"), SH_DIM_LENGTH4, BY (polar_moment) },
  { "geometry.iy", SUB ("i", "y"), N_("Radius of gyration about y"), SH_DIM_LENGTH, PROPERTY (y.radius) },
  { "geometry.iz", SUB ("i", "z"), N_("Radius of gyration about z"), SH_DIM_LENGTH, PROPERTY (z.radius) },
};

static const ShQuantity moduli[] = {
  { "geometry.Wel_y", SUB ("W", "el,y"), N_("Elastic modulus about y"), SH_DIM_LENGTH3, PROPERTY (y.Wel) },
  { "geometry.Wel_y_plus", SUB ("W", "el,y+"), N_("Elastic modulus, top"), SH_DIM_LENGTH3, PROPERTY (y.Wel_positive) },
  { "geometry.Wel_y_minus", SUB ("W", "el,y−"), N_("Elastic modulus, bottom"), SH_DIM_LENGTH3, PROPERTY (y.Wel_negative) },
  { "geometry.Wel_z", SUB ("W", "el,z"), N_("Elastic modulus about z"), SH_DIM_LENGTH3, PROPERTY (z.Wel) },
  { "geometry.Wel_z_plus", SUB ("W", "el,z+"), N_("Elastic modulus, right"), SH_DIM_LENGTH3, PROPERTY (z.Wel_positive) },
  { "geometry.Wel_z_minus", SUB ("W", "el,z−"), N_("Elastic modulus, left"), SH_DIM_LENGTH3, PROPERTY (z.Wel_negative) },
  { "geometry.Wpl_y", SUB ("W", "pl,y"), N_("Plastic modulus about y"), SH_DIM_LENGTH3, PROPERTY (y.Wpl) },
  { "geometry.Wpl_z", SUB ("W", "pl,z"), N_("Plastic modulus about z"), SH_DIM_LENGTH3, PROPERTY (z.Wpl) },
};

static const ShQuantity principal[] = {
  { "geometry.alpha", VAR ("α"), N_("Angle from y to axis 1"), SH_DIM_ANGLE, PROPERTY (alpha) },
  { "geometry.I1", SUB ("I", "1"), N_("Major second moment"), SH_DIM_LENGTH4, PROPERTY (I1) },
  { "geometry.I2", SUB ("I", "2"), N_("Minor second moment"), SH_DIM_LENGTH4, PROPERTY (I2) },
  { "geometry.i1", SUB ("i", "1"), N_("Major radius of gyration"), SH_DIM_LENGTH, PROPERTY (major.radius) },
  { "geometry.i2", SUB ("i", "2"), N_("Minor radius of gyration"), SH_DIM_LENGTH, PROPERTY (minor.radius) },
  { "geometry.Wel_1_plus", SUB ("W", "el,1+"), N_("Elastic modulus about 1, side +2"), SH_DIM_LENGTH3, PROPERTY (major.Wel_positive) },
  { "geometry.Wel_1_minus", SUB ("W", "el,1−"), N_("Elastic modulus about 1, side −2"), SH_DIM_LENGTH3, PROPERTY (major.Wel_negative) },
  { "geometry.Wel_2_plus", SUB ("W", "el,2+"), N_("Elastic modulus about 2, side +1"), SH_DIM_LENGTH3, PROPERTY (minor.Wel_positive) },
  { "geometry.Wel_2_minus", SUB ("W", "el,2−"), N_("Elastic modulus about 2, side −1"), SH_DIM_LENGTH3, PROPERTY (minor.Wel_negative) },
  { "geometry.Wpl_1", SUB ("W", "pl,1"), N_("Plastic modulus about 1"), SH_DIM_LENGTH3, PROPERTY (major.Wpl) },
  { "geometry.Wpl_2", SUB ("W", "pl,2"), N_("Plastic modulus about 2"), SH_DIM_LENGTH3, PROPERTY (minor.Wpl) },
};

static const ShQuantity torsion[] = {
  { "torsion.It", SUB ("I", "t"), N_("Torsion constant"), SH_DIM_LENGTH4, ELASTIC (It) },
  { "torsion.It_lower", SUB ("I", "t,min"), N_("Proven lower bound"), SH_DIM_LENGTH4, ELASTIC (It_lower) },
  { "torsion.It_upper", SUB ("I", "t,max"), N_("Proven upper bound"), SH_DIM_LENGTH4, ELASTIC (It_upper) },
  { "torsion.Wt", SUB ("W", "t"), N_("Torsion modulus"), SH_DIM_LENGTH3, ELASTIC (Wt) },
  { "torsion.tau_max_at.0", SUB ("y", "τ"), N_("Peak of torsion stress, y"), SH_DIM_LENGTH, ELASTIC (at_tau_max.p.y) },
  { "torsion.tau_max_at.1", SUB ("z", "τ"), N_("Peak of torsion stress, z"), SH_DIM_LENGTH, ELASTIC (at_tau_max.p.z) },
  { "torsion.Iw", SUB ("I", "w"), N_("Warping constant"), SH_DIM_LENGTH6, ELASTIC (Iw) },
  { "torsion.ys", SUB ("y", "s"), N_("Shear centre, y"), SH_DIM_LENGTH, ELASTIC (shear_centre.y) },
  { "torsion.zs", SUB ("z", "s"), N_("Shear centre, z"), SH_DIM_LENGTH, ELASTIC (shear_centre.z) },
};

static const ShQuantity plastic_torsion[] = {
  { "plastic_torsion.Mpl", SUB ("M", "pl"), N_("Limit torque"), SH_DIM_MOMENT, PLASTIC (Mpl) },
  { "plastic_torsion.Wpl", SUB ("W", "pl,t"), N_("Plastic torsion modulus"), SH_DIM_LENGTH3, PLASTIC (Wpl) },
  { "plastic_torsion.hardening_gain", SUB ("M", "pl") "/" SUB ("M", "pl,core"), N_("Gain from hardening"), SH_DIM_NONE, PLASTIC (hardening_gain) },
};

static const ShQuantity elastoplastic[] = {
  { "elastoplastic.twist", VAR ("θ"), N_("Twist per length"), SH_DIM_TWIST_RATE, YIELD (twist) },
  { "elastoplastic.Mx", SUB ("M", "x"), N_("Torque"), SH_DIM_MOMENT, YIELD (Mx) },
  { "elastoplastic.yielded_fraction", SUB ("A", "pl") "/" VAR ("A"), N_("Share of the area yielded"), SH_DIM_PERCENT, YIELD (yielded_fraction) },
  { "elastoplastic.spring_back", SUB ("θ", "el"), N_("Spring-back"), SH_DIM_TWIST_RATE, YIELD (spring_back) },
  { "elastoplastic.residual_twist", SUB ("θ", "res"), N_("Residual twist"), SH_DIM_TWIST_RATE, YIELD (residual_twist) },
  { "elastoplastic.residual_stress_max", SUB ("τ", "res"), N_("Largest residual stress"), SH_DIM_STRESS, YIELD (residual_stress_max) },
};

static const ShQuantity shear[] = {
  { "shear.Ay", SUB ("A", "y"), N_("Shear area along y"), SH_DIM_AREA, ELASTIC (Ay) },
  { "shear.Az", SUB ("A", "z"), N_("Shear area along z"), SH_DIM_AREA, ELASTIC (Az) },
  { "shear.ys", SUB ("y", "s,ν"), N_("Shear centre by elasticity, y"), SH_DIM_LENGTH, ELASTIC (elastic_shear_centre.y) },
  { "shear.zs", SUB ("z", "s,ν"), N_("Shear centre by elasticity, z"), SH_DIM_LENGTH, ELASTIC (elastic_shear_centre.z) },
};

static const ShQuantity stability[] = {
  { "stability.i0", SUB ("i", "0"), N_("Polar radius about the shear centre"), SH_DIM_LENGTH, BY (polar_radius) },
  { "stability.beta_y", SUB ("β", "y"), N_("Monosymmetry constant about y"), SH_DIM_LENGTH, BY (beta_y) },
  { "stability.beta_z", SUB ("β", "z"), N_("Monosymmetry constant about z"), SH_DIM_LENGTH, BY (beta_z) },
  { "stability.beta_1", SUB ("β", "1"), N_("Monosymmetry constant about 1"), SH_DIM_LENGTH, BY (beta_1) },
  { "stability.beta_2", SUB ("β", "2"), N_("Monosymmetry constant about 2"), SH_DIM_LENGTH, BY (beta_2) },
};

static const ShQuantity stiffness[] = {
  { "stiffness.EA", VAR ("EA"), N_("Axial stiffness"), SH_DIM_FORCE, BY (axial_stiffness) },
  { "stiffness.EIy", SUB ("EI", "y"), N_("Bending stiffness about y"), SH_DIM_RIGIDITY, BY (stiffness_y) },
  { "stiffness.EIz", SUB ("EI", "z"), N_("Bending stiffness about z"), SH_DIM_RIGIDITY, BY (stiffness_z) },
  { "stiffness.GIt", SUB ("GI", "t"), N_("Torsional stiffness"), SH_DIM_RIGIDITY, BY (torsional_stiffness) },
};

static const ShQuantity resistance[] = {
  { "resistance.Npl", SUB ("N", "pl,Rd"), N_("Plastic force in tension"), SH_DIM_FORCE, RESULT (resistance.Npl_tension) },
  { "resistance.Mel_y", SUB ("M", "el,y,Rd"), N_("Elastic moment about y"), SH_DIM_MOMENT, RESULT (resistance.y.Mel) },
  { "resistance.Mpl_y", SUB ("M", "pl,y,Rd"), N_("Plastic moment about y"), SH_DIM_MOMENT, RESULT (resistance.y.Mpl) },
  { "resistance.shape_factor_y", SUB ("f", "y,pl"), N_("Shape factor about y"), SH_DIM_NONE, RESULT (resistance.y.shape_factor) },
  { "resistance.z_pl", SUB ("z", "pl"), N_("Plastic neutral axis, z"), SH_DIM_LENGTH, RESULT (resistance.y.plastic_axis.z) },
  { "resistance.Mel_z", SUB ("M", "el,z,Rd"), N_("Elastic moment about z"), SH_DIM_MOMENT, RESULT (resistance.z.Mel) },
  { "resistance.Mpl_z", SUB ("M", "pl,z,Rd"), N_("Plastic moment about z"), SH_DIM_MOMENT, RESULT (resistance.z.Mpl) },
  { "resistance.shape_factor_z", SUB ("f", "z,pl"), N_("Shape factor about z"), SH_DIM_NONE, RESULT (resistance.z.shape_factor) },
  { "resistance.y_pl", SUB ("y", "pl"), N_("Plastic neutral axis, y"), SH_DIM_LENGTH, RESULT (resistance.z.plastic_axis.y) },
  { "resistance.Tel", SUB ("T", "el,Rd"), N_("Elastic torque"), SH_DIM_MOMENT, RESULT (T_el) },
  { "resistance.Tpl", SUB ("T", "pl,Rd"), N_("Plastic torque"), SH_DIM_MOMENT, RESULT (T_pl) },
};

static const ShQuantity reversed[] = {
  { "resistance.reversed.Npl", SUB ("N", "pl,Rd−"), N_("Plastic force in compression"), SH_DIM_FORCE, RESULT (resistance.Npl_compression) },
  { "resistance.reversed.Mel_y", SUB ("M", "el,y,Rd−"), N_("Elastic moment about y"), SH_DIM_MOMENT, RESULT (resistance.y_reversed.Mel) },
  { "resistance.reversed.Mpl_y", SUB ("M", "pl,y,Rd−"), N_("Plastic moment about y"), SH_DIM_MOMENT, RESULT (resistance.y_reversed.Mpl) },
  { "resistance.reversed.z_pl", SUB ("z", "pl−"), N_("Plastic neutral axis, z"), SH_DIM_LENGTH, RESULT (resistance.y_reversed.plastic_axis.z) },
  { "resistance.reversed.Mel_z", SUB ("M", "el,z,Rd−"), N_("Elastic moment about z"), SH_DIM_MOMENT, RESULT (resistance.z_reversed.Mel) },
  { "resistance.reversed.Mpl_z", SUB ("M", "pl,z,Rd−"), N_("Plastic moment about z"), SH_DIM_MOMENT, RESULT (resistance.z_reversed.Mpl) },
  { "resistance.reversed.y_pl", SUB ("y", "pl−"), N_("Plastic neutral axis, y"), SH_DIM_LENGTH, RESULT (resistance.z_reversed.plastic_axis.y) },
};

static const ShQuantity surface[] = {
  { "geometry.mass", VAR ("m"), N_("Mass per length"), SH_DIM_MASS_PER_LENGTH, RESULT (mass) },
  { "geometry.perimeter", VAR ("U"), N_("Perimeter, with holes"), SH_DIM_LENGTH, PROPERTY (perimeter) },
  { "geometry.painted_area", SUB ("A", "L"), N_("Painted area per length"), SH_DIM_AREA_PER_LENGTH, PROPERTY (outer_perimeter) },
  { "geometry.enclosed_area", SUB ("A", "o"), N_("Enclosed area"), SH_DIM_AREA, PROPERTY (enclosed_area) },
};

static const ShQuantity loads[] = {
  { "loads.*.sigma_max", SUB ("σ", "max"), N_("Largest normal stress"), SH_DIM_STRESS, LOAD (extremes.sigma_max) },
  { "loads.*.sigma_min", SUB ("σ", "min"), N_("Least normal stress"), SH_DIM_STRESS, LOAD (extremes.sigma_min) },
  { "loads.*.tau_max", SUB ("τ", "max"), N_("Largest shear stress"), SH_DIM_STRESS, LOAD (tau_max.value) },
  { "loads.*.von_mises_max", SUB ("σ", "vM"), N_("Largest von Mises stress"), SH_DIM_STRESS, LOAD (von_mises_max.value) },
  { "loads.*.utilisation", VAR ("η"), N_("Utilisation"), SH_DIM_PERCENT, LOAD (utilisation.value) },
  { "loads.*.utilisation_at.0", SUB ("y", "η"), N_("Governing point, y"), SH_DIM_LENGTH, SOLVED_LOAD (utilisation.at.y) },
  { "loads.*.utilisation_at.1", SUB ("z", "η"), N_("Governing point, z"), SH_DIM_LENGTH, SOLVED_LOAD (utilisation.at.z) },
  { "loads.*.load_factor", VAR ("λ"), N_("Factor by which the load may grow"), SH_DIM_NONE, BY (load_factor) },
  { "loads.*.torque", SUB ("T", "Ed"), N_("Torque about the shear centre"), SH_DIM_MOMENT, SOLVED_LOAD (torque) },
  { "loads.*.twist", VAR ("θ"), N_("Twist per length"), SH_DIM_TWIST_RATE, BY (twist_rate) },
  { "loads.*.neutral_axis.angle", VAR ("β"), N_("Angle from y to the neutral axis"), SH_DIM_ANGLE, BENT_LOAD (neutral_axis.angle) },
  { "loads.*.neutral_axis.point.0", SUB ("y", "n"), N_("Point of the neutral axis, y"), SH_DIM_LENGTH, BENT_LOAD (neutral_axis.point.y) },
  { "loads.*.neutral_axis.point.1", SUB ("z", "n"), N_("Point of the neutral axis, z"), SH_DIM_LENGTH, BENT_LOAD (neutral_axis.point.z) },
  { "loads.*.worst_moment.angle", SUB ("φ", "w"), N_("Worst direction of the moment"), SH_DIM_ANGLE, BENT_LOAD (worst_moment.angle) },
  { "loads.*.worst_moment.utilisation", SUB ("η", "w"), N_("Utilisation in that direction"), SH_DIM_PERCENT, BENT_LOAD (worst_moment.utilisation) },
};

static const ShQuantity points[] = {
  { "loads.*.points.*.at.0", VAR ("y"), N_("Position, y"), SH_DIM_LENGTH, POINT (at.y) },
  { "loads.*.points.*.at.1", VAR ("z"), N_("Position, z"), SH_DIM_LENGTH, POINT (at.z) },
  { "loads.*.points.*.sigma", VAR ("σ"), N_("Normal stress"), SH_DIM_STRESS, STRESS (sigma) },
  { "loads.*.points.*.tau_xy", SUB ("τ", "xy"), N_("Shear stress along y"), SH_DIM_STRESS, STRESS (tau.y) },
  { "loads.*.points.*.tau_xz", SUB ("τ", "xz"), N_("Shear stress along z"), SH_DIM_STRESS, STRESS (tau.z) },
  { "loads.*.points.*.sigma_1", SUB ("σ", "1"), N_("Major principal stress"), SH_DIM_STRESS, STRESS (sigma_1) },
  { "loads.*.points.*.sigma_2", SUB ("σ", "2"), N_("Minor principal stress"), SH_DIM_STRESS, STRESS (sigma_2) },
  { "loads.*.points.*.von_mises", SUB ("σ", "vM"), N_("Von Mises stress"), SH_DIM_STRESS, STRESS (von_mises) },
  { "loads.*.points.*.utilisation", VAR ("η"), N_("Utilisation"), SH_DIM_PERCENT, STRESS (utilisation) },
};

static const ShQuantity verdict[] = {
  { "verdict.utilisation", SUB ("η", "max"), N_("Largest ratio of all checks"), SH_DIM_PERCENT, BY (governing_ratio) },
};

#define ROWS(rows) rows, G_N_ELEMENTS (rows)

static const ShQuantityGroup groups[] = {
  { "geometry", N_("Geometry"), SH_SCOPE_SECTION, NULL, ROWS (geometry), .transformed = TRUE },
  { "moduli", N_("Section moduli"), SH_SCOPE_SECTION, NULL, ROWS (moduli), .transformed = TRUE },
  { "principal", N_("Principal axes"), SH_SCOPE_SECTION, NULL, ROWS (principal), .transformed = TRUE },
  { "torsion", N_("Torsion"), SH_SCOPE_SECTION, has_elastic, ROWS (torsion), .transformed = TRUE },
  { "plastic_torsion", N_("Plastic torsion"), SH_SCOPE_SECTION, has_elastic, ROWS (plastic_torsion) },
  { "elastoplastic", N_("Beyond first yield"), SH_SCOPE_SECTION, has_yield, ROWS (elastoplastic) },
  { "shear", N_("Transverse shear"), SH_SCOPE_SECTION, has_elastic, ROWS (shear), .transformed = TRUE },
  { "stability", N_("Constants for buckling"), SH_SCOPE_SECTION, has_elastic, ROWS (stability) },
  { "stiffness", N_("Stiffness"), SH_SCOPE_SECTION, NULL, ROWS (stiffness) },
  { "resistance", N_("Design resistance"), SH_SCOPE_SECTION, NULL, ROWS (resistance) },
  { "reversed", N_("Resistance to reversed load"), SH_SCOPE_SECTION, depends_on_sign, ROWS (reversed) },
  { "surface", N_("Mass and surface"), SH_SCOPE_SECTION, NULL, ROWS (surface) },
  { "loads", N_("Stresses"), SH_SCOPE_LOAD, NULL, ROWS (loads) },
  { "points", N_("Stress points"), SH_SCOPE_POINT, NULL, ROWS (points) },
  { "verdict", N_("Verdict"), SH_SCOPE_SECTION, has_checks, ROWS (verdict) },
};
/* clang-format on */

const char *const sh_key_quantities[] = {
  "torsion.It",  "torsion.Wt",      "plastic_torsion.Mpl", "geometry.A",        "geometry.Iy",
  "geometry.Iz", "loads.*.tau_max", "loads.*.sigma_max",   "loads.*.sigma_min", NULL,
};

int
sh_quantity_n_groups (void)
{
  return G_N_ELEMENTS (groups);
}

const ShQuantityGroup *
sh_quantity_group (int index)
{
  return &groups[index];
}
