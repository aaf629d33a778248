/* The members' share of a result's checks and warnings. */
#include "analysis/checks/checks.h"
#include "analysis/member/members.h"

#include <glib/gi18n.h>

gboolean
sh_document_has_members (const ShDocument *document)
{
  return document->shaft != NULL || document->beam != NULL || document->spring != NULL;
}

static void
add_check (GArray *checks, ShCheck check)
{
  check.load = -1;
  check.ratio = check.demand / check.resistance;
  if (check.demand > 0)
    g_array_append_val (checks, check);
}

static void
add_shaft_checks (const ShShaft *input, const ShShaftSolution *shaft, GArray *checks)
{
  const double utilisation = shaft->diagrams[SH_SHAFT_UTILISATION].max.value;
  const double resistance = shaft->steps[shaft->diagrams[SH_SHAFT_UTILISATION].max.span].torque_resistance;

  if (shaft->diagrams[SH_SHAFT_B].peak.value != 0)
    add_check (checks, (ShCheck){ .key = "shaft_strength",
                                  .name = N_ ("Shaft: torsion with warping"),
                                  .formula = "<i>σ</i><sub>vM</sub>/<i>f</i><sub>d</sub>",
                                  .dimension = SH_DIM_PERCENT,
                                  .demand = utilisation,
                                  .resistance = 1 });
  else
    add_check (checks, (ShCheck){ .key = "shaft_strength",
                                  .name = N_ ("Shaft: strength"),
                                  .formula = "<i>T</i><sub>Ed</sub>/<i>T</i><sub>Rd</sub>",
                                  .dimension = SH_DIM_MOMENT,
                                  .demand = utilisation * resistance,
                                  .resistance = resistance });
  if (input->twist_limit > 0)
    add_check (checks, (ShCheck){ .key = "shaft_twist",
                                  .name = N_ ("Shaft: twist"),
                                  .formula = "<i>ψ</i><sub>max</sub>/<i>ψ</i><sub>lim</sub>",
                                  .dimension = SH_DIM_ANGLE,
                                  .demand = fabs (shaft->diagrams[SH_SHAFT_TWIST].peak.value),
                                  .resistance = input->twist_limit });
}

void
sh_members_add_checks (const ShResult *result, GArray *checks)
{
  const ShMembers *members = result->members;

  if (members != NULL && members->shaft != NULL)
    add_shaft_checks (result->document->shaft, members->shaft, checks);
  if (members != NULL && members->beam != NULL)
    add_check (checks, (ShCheck){ .key = "beam_stress",
                                  .name = N_ ("Beam: normal stress"),
                                  .formula = "<i>σ</i>/<i>f</i><sub>d</sub>",
                                  .dimension = SH_DIM_PERCENT,
                                  .demand = members->beam->diagrams[SH_BEAM_UTILISATION].max.value,
                                  .resistance = 1 });
}

static void
add_segment_warnings (const GPtrArray *segments, GPtrArray *warnings)
{
  for (guint i = 0; i < segments->len; i++)
    {
      const ShResult *segment = segments->pdata[i];

      for (guint j = 0; segment != NULL && j < segment->warnings->len; j++)
        g_ptr_array_add (warnings, g_strdup_printf (_ ("Segment %u of the shaft: %s"), i + 1,
                                                    (const char *) segment->warnings->pdata[j]));
    }
}

void
sh_members_add_warnings (const ShResult *result, GPtrArray *warnings)
{
  const ShMembers *members = result->members;

  if (members == NULL)
    return;
  if (members->shaft != NULL)
    add_segment_warnings (members->segments, warnings);
  if (members->beam != NULL && members->beam->diagrams[SH_BEAM_MX].peak.value != 0)
    g_ptr_array_add (warnings,
                     g_strdup (_ ("A load on the beam misses the shear centre and twists it. The beam’s "
                                  "stresses and deflections leave that torque out.")));
}
