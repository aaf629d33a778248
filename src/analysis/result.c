#include "analysis/result.h"

#include "analysis/checks/checks.h"
#include "analysis/member/members.h"
#include "analysis/stresses.h"
#include "analysis/warnings.h"
#include "formulas/section/kern.h"
#include "geometry/fit.h"

#include <stdatomic.h>

/* The elastic solve's share of the progress. */
#define ELASTIC_SHARE 0.8

static void
result_clear (gpointer data)
{
  ShResult *self = data;

  sh_document_unref (self->document);
  sh_section_unref (self->section);
  g_free ((gpointer) self->bending.weights);
  g_free (self->influences);
  g_array_unref (self->kern);
  g_free (self->loads);
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
  g_clear_pointer (&self->elastic, sh_elastic_unref);
  g_clear_pointer (&self->plastic, sh_plastic_unref);
  g_clear_pointer (&self->checks, g_array_unref);
  g_clear_pointer (&self->members, sh_members_free);
  g_clear_pointer (&self->yield, sh_yield_state_unref);
}

ShResult *
sh_result_ref (const ShResult *result)
{
  return g_atomic_rc_box_acquire ((ShResult *) result);
}

void
sh_result_unref (ShResult *result)
{
  g_atomic_rc_box_release_full (result, result_clear);
}

const ShLoadResult *
sh_result_load (const ShResult *result, int index)
{
  return index >= 0 && index < result->n_loads ? &result->loads[index] : NULL;
}

static void
weigh_materials (ShResult *self)
{
  const int n = (int) self->document->materials->len;
  const double reference_E = sh_document_material (self->document, self->reference)->E;
  double *weights = g_new (double, 3 * n), *tension = weights + n, *compression = tension + n;

  for (int i = 0; i < n; i++)
    {
      const ShMaterial *material = sh_document_material (self->document, i);

      weights[i] = material->E / reference_E;
      tension[i] = sh_material_ft (material) / material->gamma_M;
      compression[i] = sh_material_fc (material) / material->gamma_M;
    }
  self->bending = (ShBendingModel){ self->section, &self->properties, n, weights, tension, compression };
}

static gboolean
holds_other_materials (const ShSection *section, int material)
{
  for (const ShSectionEdge *edge = section->edges; edge < section->edges + section->n_edges; edge++)
    if (edge->left != material || edge->right != SH_VOID)
      return TRUE;
  return FALSE;
}

static double
mass_per_metre (const ShResult *self)
{
  const double square_metres_per_mm2 = 1e-6;
  g_autofree double *densities = g_new (double, self->bending.n_materials);

  for (int i = 0; i < self->bending.n_materials; i++)
    densities[i] = sh_document_material (self->document, i)->density;
  return square_metres_per_mm2
         * sh_section_moments (self->section, densities, self->properties.centroid).area;
}

static void
measure_section (ShResult *self, const ShResult *twin)
{
  weigh_materials (self);
  self->is_composite = holds_other_materials (self->section, self->reference);
  self->properties =
      twin != NULL ? twin->properties : sh_properties_compute (self->section, self->bending.weights);
  self->kern = twin != NULL ? g_array_ref (twin->kern) : sh_kern_compute (self->section, &self->properties);
  self->resistance = twin != NULL ? twin->resistance : sh_resistance_compute (&self->bending);
  self->influences = twin != NULL ? g_memdup2 (twin->influences, self->bending.n_materials * sizeof (ShPoint))
                                  : sh_bending_influences (&self->bending);
  self->mass = twin != NULL ? twin->mass : mass_per_metre (self);
}

static guint64
next_serial (void)
{
  static atomic_uint_fast64_t last;

  return ++last;
}

static ShResult *
outline_new (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
             ShFault *fault, GError **error)
{
  const gboolean is_twin = previous != NULL && (options->draft || !previous->is_draft)
                           && sh_document_same_section (document, previous->document);
  const double fit = options->draft ? SH_FIT_TOLERANCE_DRAFT : SH_FIT_TOLERANCE;
  ShSection *section =
      is_twin ? sh_section_ref (previous->section) : sh_document_section (document, fit, fault, error);

  if (section == NULL)
    return NULL;

  ShResult *self = g_atomic_rc_box_new0 (ShResult);

  self->serial = self->solution_serial = next_serial ();
  self->document = sh_document_ref (document);
  self->section = section;
  self->reference = sh_document_reference_material (document);
  self->is_draft = is_twin ? previous->is_draft : options->draft;
  self->tolerance = options->tolerance;
  self->T_el = self->T_pl = NAN;
  measure_section (self, is_twin ? previous : NULL);
  self->n_loads = (int) document->loads->len;
  self->loads = g_new (ShLoadResult, self->n_loads);
  for (int i = 0; i < self->n_loads; i++)
    self->loads[i] = sh_load_result_outline (self, sh_document_load (document, i));
  return self;
}

ShResult *
sh_analyse_outline (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
                    ShFault *fault, GError **error)
{
  ShResult *self = outline_new (document, options != NULL ? options : &SH_ANALYSIS_OPTIONS_DEFAULT, previous,
                                fault, error);

  if (self != NULL)
    self->warnings = sh_warnings_collect (self);
  return self;
}

static void
report_elastic_progress (double fraction, gpointer data)
{
  const ShAnalysisOptions *options = data;

  if (options->progress != NULL)
    options->progress (ELASTIC_SHARE * fraction, options->progress_data);
}

static ShElastic *
solve_elastic (const ShResult *self, const ShAnalysisOptions *options, GCancellable *cancellable,
               GError **error)
{
  const int n = self->bending.n_materials;
  const ShElasticOptions elastic_options = {
    .tolerance = options->tolerance,
    .draft = options->draft,
    .reference = self->reference,
    .progress = report_elastic_progress,
    .progress_data = (gpointer) options,
  };
  g_autofree ShElasticMaterial *materials = g_new (ShElasticMaterial, n);

  for (int i = 0; i < n; i++)
    {
      const ShMaterial *material = sh_document_material (self->document, i);

      materials[i] = (ShElasticMaterial){ material->E, sh_material_G (material), material->nu };
    }
  return sh_elastic_solve (self->section, materials, n, &elastic_options, cancellable, error);
}

static gboolean
solve_section (ShResult *self, const ShAnalysisOptions *options, const ShResult *previous,
               GCancellable *cancellable, GError **error)
{
  if (previous != NULL && previous->section == self->section && previous->elastic != NULL
      && previous->tolerance <= options->tolerance)
    {
      self->elastic = sh_elastic_ref (previous->elastic);
      self->plastic = sh_plastic_ref (previous->plastic);
      self->solution_serial = previous->solution_serial;
      self->tolerance = previous->tolerance;
      return TRUE;
    }
  self->is_draft = options->draft;
  self->elastic = solve_elastic (self, options, cancellable, error);
  if (self->elastic != NULL)
    self->plastic = (options->draft ? sh_plastic_draft : sh_plastic_analyse) (self->document, self->section,
                                                                              cancellable, error);
  return self->plastic != NULL;
}

static gboolean
solve_twist (ShResult *self, double degrees_per_metre, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShYielding) bar = sh_yielding_new_for (self, cancellable, error);

  if (bar != NULL)
    self->yield = sh_yielding_twist (bar, sh_radians (degrees_per_metre) / 1000, cancellable, error);
  return self->yield != NULL;
}

ShResult *
sh_analyse (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
            ShFault *fault, GCancellable *cancellable, GError **error)
{
  const ShAnalysisOptions asked = options != NULL ? *options : SH_ANALYSIS_OPTIONS_DEFAULT;

  if (fault != NULL)
    *fault = (ShFault){ .region = -1 };

  g_autoptr (ShResult) self = outline_new (document, &asked, previous, fault, error);

  if (self == NULL || !solve_section (self, &asked, previous, cancellable, error))
    return NULL;
  self->T_el = sh_elastic_torque_resistance (self);
  self->T_pl = sh_plastic_torque_resistance (self);
  for (int i = 0; i < self->n_loads; i++)
    {
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;
      sh_load_result_complete (&self->loads[i], self);
    }
  if (asked.has_twist && !solve_twist (self, asked.twist, cancellable, error))
    return NULL;
  self->members =
      sh_members_new (self, &asked, previous != NULL ? previous->members : NULL, cancellable, error);
  if (self->members == NULL)
    return NULL;
  self->checks = sh_checks_compute (self);
  self->warnings = sh_warnings_collect (self);
  return g_steal_pointer (&self);
}
