/* The peaks of stress, against the design strengths. */
#include "analysis/checks/rule.h"

#include <glib/gi18n.h>

/* Of two materials that meet at a peak, either may govern: no one stress and strength stand for it. */
static void
rate_stress (ShCheck *check, const ShResult *result, ShPeak ratio, double strength)
{
  check->dimension = result->is_composite ? SH_DIM_NONE : SH_DIM_STRESS;
  check->resistance = result->is_composite ? 1 : strength;
  check->demand = ratio.value * check->resistance;
  check->ratio = ratio.value;
  check->has_place = TRUE;
  check->place = ratio.at;
}

static void
rate_normal (ShCheck *check, const ShResult *result, const ShLoadResult *load)
{
  const double ft = result->bending.tension[result->reference],
               fc = result->bending.compression[result->reference];
  const gboolean is_tension = load->extremes.sigma_max / ft >= -load->extremes.sigma_min / fc;

  rate_stress (check, result, load->normal_utilisation, is_tension ? ft : fc);
}

static void
rate_von_mises (ShCheck *check, const ShResult *result, const ShLoadResult *load)
{
  const ShMaterial *material = sh_document_material (result->document, result->reference);

  rate_stress (check, result, load->utilisation, material->fy / material->gamma_M);
}

const ShCheckRule sh_normal_stress_rule = {
  { "normal_stress", N_ ("Normal stress"), "|<i>σ</i>| / <i>f</i><sub>d</sub>", .view = "normal-stress" },
  SH_STAGE_STRESSES,
  .rate = rate_normal,
};

const ShCheckRule sh_von_mises_rule = {
  { "von_mises", N_ ("Von Mises stress"), "<i>σ</i><sub>vM</sub> / <i>f</i><sub>yd</sub>",
    .view = "utilisation" },
  SH_STAGE_STRESSES,
  .rate = rate_von_mises,
};
