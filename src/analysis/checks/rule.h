/* A row of the table of checks. */
#pragma once

#include "analysis/checks/checks.h"

typedef struct
{
  ShCheck check;   /* its key, name, formula, dimension and view */
  ShStages stages; /* that RATE reads; they are computed only if the rule applies to some load case */
  /* The rule's conditions; NULL if it has none. */
  gboolean (*applies) (const ShDocument *document, const ShLoadCase *load);
  /* Gives CHECK its demand, resistance and ratio, and its place if it has one. */
  void (*rate) (ShCheck *check, const ShResult *result, const ShLoadResult *load);
} ShCheckRule;

/* In the order in which they are listed; of equal ratios, the first governs. */
#define SH_CHECK_RULES(RULE)                                                                                 \
  RULE (sh_normal_stress_rule)                                                                               \
  RULE (sh_von_mises_rule)                                                                                   \
  RULE (sh_elastic_torsion_rule)                                                                             \
  RULE (sh_plastic_torsion_rule)

#define SH_DECLARE_RULE(rule) extern const ShCheckRule rule;
SH_CHECK_RULES (SH_DECLARE_RULE)
