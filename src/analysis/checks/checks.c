#include "analysis/checks/checks.h"

#include "analysis/member/members.h"

#include <glib/gi18n.h>

/* A ratio that is 1 but for round-off passes. */
#define PASS_LIMIT (1 + 1e-9)

enum
{
  CHECK_NORMAL,
  CHECK_VON_MISES,
  CHECK_TORSION_ELASTIC,
  CHECK_TORSION_PLASTIC,
  N_LOAD_CHECKS,
};

static double
design_shear_strength (const ShResult *result, int index)
{
  const ShMaterial *material = sh_document_material (result->document, index);

  return sh_material_k (material) / material->gamma_M;
}

static double
unit_torque_utilisation (const ShUnitFields *fields, gpointer result)
{
  return sh_norm (fields->tau_mx) / design_shear_strength (result, fields->material);
}

double
sh_elastic_torque_resistance (const ShResult *result)
{
  if (!result->is_composite)
    return result->elastic->Wt * design_shear_strength (result, result->reference);
  return 1 / sh_elastic_peak (result->elastic, unit_torque_utilisation, (gpointer) result, NULL);
}

double
sh_plastic_torque_resistance (const ShResult *result)
{
  const ShSection *section = result->section;
  double gamma_M = 0;

  /* One heap covers all the materials, so the safest of their factors applies. */
  for (const ShSectionEdge *edge = section->edges; edge < section->edges + section->n_edges; edge++)
    {
      gamma_M = fmax (gamma_M, sh_document_material (result->document, edge->left)->gamma_M);
      if (edge->right != SH_VOID)
        gamma_M = fmax (gamma_M, sh_document_material (result->document, edge->right)->gamma_M);
    }
  return result->plastic->Mpl / gamma_M;
}

/* Of two materials that meet at a peak, either may govern: no one stress and strength stand for it. */
static ShCheck
stress_check (ShCheck check, const ShResult *result, ShPeak ratio, double strength)
{
  check.dimension = result->is_composite ? SH_DIM_NONE : SH_DIM_STRESS;
  check.resistance = result->is_composite ? 1 : strength;
  check.demand = ratio.value * check.resistance;
  check.ratio = ratio.value;
  check.has_place = TRUE;
  check.place = ratio.at;
  return check;
}

static ShCheck
torque_check (ShCheck check, double torque, double resistance)
{
  check.dimension = SH_DIM_MOMENT;
  check.demand = fabs (torque);
  check.resistance = resistance;
  check.ratio = fabs (torque) / resistance;
  return check;
}

static void
check_load (const ShResult *result, const ShLoadResult *load, ShCheck checks[N_LOAD_CHECKS])
{
  const ShMaterial *material = sh_document_material (result->document, result->reference);
  const double ft = result->bending.tension[result->reference],
               fc = result->bending.compression[result->reference];
  const gboolean is_tension = load->extremes.sigma_max / ft >= -load->extremes.sigma_min / fc;

  checks[CHECK_NORMAL] =
      stress_check ((ShCheck){ "normal_stress", N_ ("Normal stress"), "|<i>σ</i>| / <i>f</i><sub>d</sub>" },
                    result, load->normal_utilisation, is_tension ? ft : fc);
  checks[CHECK_VON_MISES] = stress_check (
      (ShCheck){ "von_mises", N_ ("Von Mises stress"), "<i>σ</i><sub>vM</sub> / <i>f</i><sub>yd</sub>" },
      result, load->utilisation, material->fy / material->gamma_M);
  checks[CHECK_TORSION_ELASTIC] =
      torque_check ((ShCheck){ "torsion_elastic", N_ ("Torsion, elastic"),
                               "<i>T</i><sub>Ed</sub> / <i>T</i><sub>el,Rd</sub>" },
                    load->torque, result->T_el);
  checks[CHECK_TORSION_PLASTIC] =
      torque_check ((ShCheck){ "torsion_plastic", N_ ("Torsion, plastic"),
                               "<i>T</i><sub>Ed</sub> / <i>T</i><sub>pl,Rd</sub>" },
                    load->torque, result->T_pl);
}

double
sh_load_factor (const ShResult *result, const ShLoadResult *load)
{
  ShCheck checks[N_LOAD_CHECKS];
  double most = 0;

  check_load (result, load, checks);
  for (int i = 0; i < N_LOAD_CHECKS; i++)
    most = fmax (most, checks[i].ratio);
  return 1 / most;
}

GArray *
sh_checks_compute (const ShResult *result)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (ShCheck));
  ShCheck worst[N_LOAD_CHECKS] = { 0 }, checks[N_LOAD_CHECKS];

  for (int load = 0; load < result->n_loads; load++)
    {
      check_load (result, &result->loads[load], checks);
      for (int i = 0; i < N_LOAD_CHECKS; i++)
        if (checks[i].ratio > worst[i].ratio)
          {
            worst[i] = checks[i];
            worst[i].load = load;
          }
    }
  for (int i = 0; i < N_LOAD_CHECKS; i++)
    if (worst[i].ratio > 0)
      g_array_append_val (list, worst[i]);
  sh_members_add_checks (result, list);
  return list;
}

const ShCheck *
sh_checks_governing (const ShResult *result)
{
  const ShCheck *governing = NULL;

  for (guint i = 0; result->checks != NULL && i < result->checks->len; i++)
    {
      const ShCheck *check = &g_array_index (result->checks, ShCheck, i);

      if (governing == NULL || check->ratio > governing->ratio * PASS_LIMIT)
        governing = check;
    }
  return governing;
}

gboolean
sh_check_passes (const ShCheck *check)
{
  return check->ratio <= PASS_LIMIT;
}

char *
sh_checks_verdict (const ShResult *result)
{
  const ShCheck *check = sh_checks_governing (result);

  if (check == NULL)
    return g_strdup (_ ("No loads: nothing is checked."));

  /* A failure is never rounded down to 100 %. */
  const double shown = sh_check_passes (check) ? check->ratio : fmax (check->ratio, 1.001);
  g_autofree char *ratio = sh_units_format (&SH_UNITS_DEFAULT, SH_DIM_PERCENT, round (1000 * shown) / 1000);
  g_autofree char *load = check->load >= 0 ? sh_document_load_title (result->document, check->load) : NULL;
  g_autofree char *cause =
      load != NULL ? g_strdup_printf ("%s (%s)", _ (check->name), load) : g_strdup (_ (check->name));

  if (sh_check_passes (check))
    return g_strdup_printf (_ ("Passes at %s. Governing: %s."), ratio, cause);
  return g_strdup_printf (_ ("Fails at %s. Governing: %s."), ratio, cause);
}

const char *
sh_checks_scope (void)
{
  return _ ("These are checks of the cross-section. Buckling, local or overall, is not checked.");
}
