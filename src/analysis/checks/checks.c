/* Takes every load case through the table of checks, and gives the verdict. */
#include "analysis/checks/rule.h"
#include "analysis/member/members.h"

#include <glib/gi18n.h>

/* A ratio that is 1 but for round-off passes. */
#define PASS_LIMIT (1 + 1e-9)

#define ADDRESS(rule) &(rule),
static const ShCheckRule *const rules[] = { SH_CHECK_RULES (ADDRESS) NULL };

static gboolean
applies (const ShCheckRule *rule, const ShDocument *document, const ShLoadCase *load)
{
  return rule->applies == NULL || rule->applies (document, load);
}

ShStages
sh_checks_need (const ShDocument *document)
{
  ShStages stages = sh_document_has_members (document) ? SH_STAGE_MEMBERS : 0;

  for (const ShCheckRule *const *rule = rules; *rule != NULL; rule++)
    for (guint i = 0; i < document->loads->len && ((*rule)->stages & ~stages); i++)
      if (applies (*rule, document, sh_document_load (document, i)))
        stages |= (*rule)->stages;
  return stages;
}

/* The ratio is 0 where the rule does not apply. */
static ShCheck
rate (const ShCheckRule *rule, const ShResult *result, const ShLoadResult *load)
{
  ShCheck check = rule->check;

  if (applies (rule, result->document, load->load))
    rule->rate (&check, result, load);
  return check;
}

double
sh_load_factor (const ShResult *result, const ShLoadResult *load)
{
  double most = 0;

  for (const ShCheckRule *const *rule = rules; *rule != NULL; rule++)
    most = fmax (most, rate (*rule, result, load).ratio);
  return 1 / most;
}

GArray *
sh_checks_compute (const ShResult *result)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (ShCheck));

  for (const ShCheckRule *const *rule = rules; *rule != NULL; rule++)
    {
      ShCheck worst = { 0 };

      for (int load = 0; load < result->n_loads; load++)
        {
          const ShCheck check = rate (*rule, result, &result->loads[load]);

          if (check.ratio > worst.ratio)
            {
              worst = check;
              worst.load = load;
            }
        }
      if (worst.ratio > 0)
        g_array_append_val (list, worst);
    }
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
