#include "analysis/member/station.h"

#include "geometry/error.h"

#include <glib/gi18n.h>

static const ShStations *
stations_of (const ShResult *result, ShMemberKind member)
{
  return member == SH_MEMBER_SHAFT ? result->members->shaft->stations : result->members->beam->stations;
}

static double
beam_value (const ShResult *result, ShBeamCurve curve, int span, double x)
{
  return sh_beam_value (result->members->beam, &result->bending, curve, span, x);
}

/* Where the normal stress is the same on both sides, the shear force decides. */
static double
severity (const ShResult *result, ShMemberKind member, int span, double x)
{
  if (member == SH_MEMBER_SHAFT)
    return sh_shaft_value (result->members->shaft, SH_SHAFT_UTILISATION, span, x);

  const double shear =
      hypot (beam_value (result, SH_BEAM_VY, span, x), beam_value (result, SH_BEAM_VZ, span, x));

  return MAX (beam_value (result, SH_BEAM_SIGMA_MAX, span, x),
              -beam_value (result, SH_BEAM_SIGMA_MIN, span, x))
         + 1e-6 * shear / result->properties.A;
}

int
sh_members_station_span (const ShResult *result, ShMemberKind member, double x)
{
  const int before = sh_stations_span (stations_of (result, member), x, TRUE);
  const int after = sh_stations_span (stations_of (result, member), x, FALSE);

  return severity (result, member, before, x) >= severity (result, member, after, x) ? before : after;
}

double
sh_members_critical_station (const ShResult *result, ShMemberKind member)
{
  return member == SH_MEMBER_SHAFT ? result->members->shaft->diagrams[SH_SHAFT_UTILISATION].max.x
                                   : result->members->beam->critical.x;
}

static ShLoadCase *
forces_at (const ShResult *result, ShMemberKind member, int span, double x)
{
  ShLoadCase *load = sh_load_case_new (member == SH_MEMBER_SHAFT ? NC_ ("load case", "Shaft station")
                                                                 : NC_ ("load case", "Beam station"));

  if (member == SH_MEMBER_SHAFT)
    {
      load->Mx = sh_shaft_value (result->members->shaft, SH_SHAFT_MT, span, x);
      load->B = sh_shaft_value (result->members->shaft, SH_SHAFT_B, span, x);
      return load;
    }
  load->N = beam_value (result, SH_BEAM_N, span, x);
  load->Vy = beam_value (result, SH_BEAM_VY, span, x);
  load->Vz = beam_value (result, SH_BEAM_VZ, span, x);
  load->Mx = beam_value (result, SH_BEAM_MX, span, x);
  load->My = beam_value (result, SH_BEAM_MY, span, x);
  load->Mz = beam_value (result, SH_BEAM_MZ, span, x);
  return load;
}

/* Takes LOAD. */
static int
put_load (ShDocument *document, ShLoadCase *load)
{
  for (guint i = 0; i < document->loads->len; i++)
    if (g_strcmp0 (sh_document_load (document, i)->name, load->name) == 0)
      {
        sh_load_case_free (document->loads->pdata[i]);
        document->loads->pdata[i] = load;
        return (int) i;
      }
  g_ptr_array_add (document->loads, load);
  return (int) document->loads->len - 1;
}

int
sh_members_send_station (const ShResult *result, ShMemberKind member, double x, ShDocument *document,
                         GError **error)
{
  if (!sh_stations_cover (stations_of (result, member), x))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The station lies off the member."));
      return -1;
    }

  const int span = sh_members_station_span (result, member, x);
  const int segment = member == SH_MEMBER_SHAFT ? result->members->shaft->step_of_span[span] : -1;

  if (segment >= 0 && !sh_document_same_section (sh_members_segment (result, segment)->document, document))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                   _ ("Segment %d has a section of its own, which the Section page does not show."),
                   segment + 1);
      return -1;
    }
  return put_load (document, forces_at (result, member, span, x));
}
