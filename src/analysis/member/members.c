#include "analysis/member/members.h"

#include "analysis/checks/checks.h"
#include "analysis/stresses.h"
#include "analysis/walls/midline.h"

#include <glib/gi18n.h>

static ShThinWall *
solve_walls (const ShDocument *document, gboolean with_cuts)
{
  g_autoptr (ShMidline) midline = sh_document_midline (document, with_cuts);

  return midline != NULL ? sh_thin_wall_solve (midline) : NULL;
}

static gboolean
has_cuts (const ShDocument *document)
{
  for (guint i = 0; i < document->parts->len; i++)
    if (sh_document_part (document, i)->cut)
      return TRUE;
  return FALSE;
}

static void
add_walls (ShMembers *members, const ShResult *result)
{
  if (result->is_composite)
    return;
  members->walls = solve_walls (result->document, TRUE);
  if (members->walls == NULL || !has_cuts (result->document))
    return;
  members->uncut_walls = solve_walls (result->document, FALSE);
  if (members->uncut_walls != NULL && members->uncut_walls->n_cells <= members->walls->n_cells)
    g_clear_pointer (&members->uncut_walls, sh_thin_wall_free);
}

static const ShResult *
find_same_section (const GPtrArray *segments, const ShDocument *document)
{
  for (guint i = 0; segments != NULL && i < segments->len; i++)
    {
      const ShResult *segment = segments->pdata[i];

      if (segment != NULL && sh_document_same_section (segment->document, document))
        return segment;
    }
  return NULL;
}

static void
release_segment (gpointer segment)
{
  if (segment != NULL)
    sh_result_unref (segment);
}

static gboolean
solve_segments (ShMembers *members, const ShDocument *document, const ShAnalysisOptions *options,
                const ShMembers *previous, GCancellable *cancellable, GError **error)
{
  const ShAnalysisOptions own = { .tolerance = options->tolerance, .draft = options->draft };

  members->segments = g_ptr_array_new_with_free_func (release_segment);
  for (guint i = 0; i < document->shaft->segments->len; i++)
    {
      const ShSegment *segment = document->shaft->segments->pdata[i];
      ShResult *solved = NULL;

      if (segment->parts->len > 0)
        {
          g_autoptr (ShDocument) alone = sh_document_of_segment (document, i);
          const ShResult *known = find_same_section (members->segments, alone);

          if (known == NULL && previous != NULL)
            known = find_same_section (previous->segments, alone);
          solved = sh_analyse (alone, &own, known, NULL, cancellable, error);
          if (solved == NULL)
            {
              g_prefix_error (error, _ ("Segment %u of the shaft: "), i + 1);
              return FALSE;
            }
        }
      g_ptr_array_add (members->segments, solved);
    }
  return TRUE;
}

static double
weighted_warping (const ShUnitFields *fields, gpointer data)
{
  const ShResult *section = data;

  return section->bending.weights[fields->material] * fabs (fields->omega);
}

static double
warping_over_strength (const ShUnitFields *fields, gpointer data)
{
  const ShBendingModel *bending = &((const ShResult *) data)->bending;

  return weighted_warping (fields, data)
         / MIN (bending->tension[fields->material], bending->compression[fields->material]);
}

static const ShMaterial *
reference_material (const ShResult *result)
{
  return sh_document_material (result->document, result->reference);
}

static ShShaftStep
step_of (const ShResult *section, double length, gboolean restrained)
{
  const ShElastic *elastic = section->elastic;
  ShShaftStep step = { .length = length,
                       .GIt = sh_material_G (reference_material (section)) * elastic->It,
                       .Wt = elastic->Wt,
                       .torque_resistance = sh_elastic_torque_resistance (section) };

  if (restrained && sh_result_warps (section))
    {
      step.EIw = reference_material (section)->E * elastic->Iw;
      step.stress_per_bimoment =
          sh_elastic_peak (elastic, weighted_warping, (gpointer) section, NULL) / elastic->Iw;
      step.bimoment_resistance =
          elastic->Iw / sh_elastic_peak (elastic, warping_over_strength, (gpointer) section, NULL);
    }
  return step;
}

static void
solve_shaft (ShMembers *members, const ShResult *result)
{
  const ShShaft *shaft = result->document->shaft;
  g_autofree ShShaftStep *steps = g_new (ShShaftStep, shaft->segments->len);

  for (guint i = 0; i < shaft->segments->len; i++)
    {
      const ShResult *own = members->segments->pdata[i];
      const ShSegment *segment = shaft->segments->pdata[i];

      steps[i] = step_of (own != NULL ? own : result, segment->length, shaft->warping_restrained);
    }
  members->shaft = sh_shaft_solve (steps, (int) shaft->segments->len, shaft->fixed, shaft->torques,
                                   &members->errors[SH_MEMBER_SHAFT]);
}

/* The shear centre is solved for, so on an axis of symmetry it misses the centroid by a trifle, which
 * would give a centred force a torque. */
static ShPoint
shear_centre_of (const ShResult *result)
{
  const ShPoint centre = result->elastic->elastic_shear_centre, centroid = result->properties.centroid;
  const double trifle = 1e-5 * sh_box_diagonal (result->section->bounds);

  return sh_point (fabs (centre.y - centroid.y) < trifle ? centroid.y : centre.y,
                   fabs (centre.z - centroid.z) < trifle ? centroid.z : centre.z);
}

static void
solve_beam (ShMembers *members, const ShResult *result)
{
  const ShBeamSection section = { &result->bending, reference_material (result)->E,
                                  shear_centre_of (result) };

  members->beam = sh_beam_solve (result->document->beam, &section, &members->errors[SH_MEMBER_BEAM]);
}

static void
solve_spring (ShMembers *members, const ShResult *result)
{
  const ShMaterial *material = reference_material (result);
  ShSpringSolution solution;

  if (sh_spring_solve (result->document->spring, material->E, sh_material_G (material), &solution,
                       &members->errors[SH_MEMBER_SPRING]))
    members->spring = g_memdup2 (&solution, sizeof solution);
}

ShMembers *
sh_members_new (const ShResult *result, const ShAnalysisOptions *options, const ShMembers *previous,
                GCancellable *cancellable, GError **error)
{
  const ShDocument *document = result->document;
  ShMembers *members = g_new0 (ShMembers, 1);

  add_walls (members, result);
  if (document->shaft != NULL
      && solve_segments (members, document, options, previous, cancellable,
                         &members->errors[SH_MEMBER_SHAFT]))
    solve_shaft (members, result);
  if (document->beam != NULL)
    solve_beam (members, result);
  if (document->spring != NULL)
    solve_spring (members, result);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    g_clear_pointer (&members, sh_members_free);
  return members;
}

void
sh_members_free (ShMembers *members)
{
  if (members == NULL)
    return;
  sh_thin_wall_free (members->walls);
  sh_thin_wall_free (members->uncut_walls);
  sh_shaft_solution_free (members->shaft);
  sh_beam_solution_free (members->beam);
  g_free (members->spring);
  for (ShMemberKind kind = 0; kind < SH_N_MEMBER_KINDS; kind++)
    g_clear_error (&members->errors[kind]);
  g_clear_pointer (&members->segments, g_ptr_array_unref);
  g_free (members);
}

const char *
sh_member_id (ShMemberKind member)
{
  static const char *const ids[] = { "shaft", "beam", "spring" };

  return ids[member];
}

const GError *
sh_members_error (const ShMembers *members)
{
  for (ShMemberKind kind = 0; members != NULL && kind < SH_N_MEMBER_KINDS; kind++)
    if (members->errors[kind] != NULL)
      return members->errors[kind];
  return NULL;
}

const ShResult *
sh_members_segment (const ShResult *result, int segment)
{
  const GPtrArray *segments = result->members->segments;

  return segment < (int) segments->len && segments->pdata[segment] != NULL ? segments->pdata[segment]
                                                                           : result;
}
