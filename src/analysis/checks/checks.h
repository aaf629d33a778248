/* Checks of the section's strength. None of them covers buckling. */
#pragma once

#include "analysis/result.h"
#include "document/units/units.h"

/* One check, in the load case that governs it. */
typedef struct
{
  const char *key;
  const char *name;    /* pass it through gettext */
  const char *formula; /* Pango markup: the demand over the resistance */
  ShDimension dimension;
  double demand, resistance;
  double ratio; /* passes up to 1 */
  int load;     /* -1 for a member's own loads */
  gboolean has_place;
  ShPoint place;
  const char *view; /* the id of the one that shows it best */
} ShCheck;

/* An array of ShCheck, for the result's "checks". A check that nothing loads is left out. */
GArray *sh_checks_compute (const ShResult *result);
/* The stages that the checks of this document read. */
ShStages sh_checks_need (const ShDocument *document);

/* The check with the largest ratio; NULL if there is none. */
const ShCheck *sh_checks_governing (const ShResult *result);
gboolean sh_check_passes (const ShCheck *check);
/* Translated sentences: the verdict, to be freed, and what the checks do not cover. */
char *sh_checks_verdict (const ShResult *result);
const char *sh_checks_scope (void);

/* The design torques at first yield and at the limit. */
double sh_elastic_torque_resistance (const ShResult *result);
double sh_plastic_torque_resistance (const ShResult *result);
/* The factor by which a load case may grow until the first of its checks is reached. RESULT has its checks.
 */
double sh_load_factor (const ShResult *result, const ShLoadResult *load);
