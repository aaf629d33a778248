#include "analysis/plastic/plastic.h"

#include "document/units/units.h"
#include "formulas/sand-hill/limit-state.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* An exact hill whose rays miss the section's area by more than this says so. */
#define COVER_TOLERANCE 1e-5

ShYieldLaw *
sh_plastic_law (const ShMaterial *material)
{
  const GArray *profile = material->k_profile;

  if (material->has_anisotropy)
    return sh_yield_law_new_anisotropic (material->anisotropy);
  if (profile->len == 0)
    return sh_yield_law_new (sh_material_k (material));

  ShYieldLaw *law = sh_yield_law_new (g_array_index (profile, ShYieldPoint, 0).k);

  for (guint i = 0; i < profile->len; i++)
    sh_yield_law_add (law, g_array_index (profile, ShYieldPoint, i).depth,
                      g_array_index (profile, ShYieldPoint, i).k);
  return law;
}

static gboolean
add_law (GPtrArray *laws, const ShDocument *document, int index, GError **error)
{
  if (index == SH_VOID || laws->pdata[index] != NULL)
    return TRUE;

  const ShMaterial *material = sh_document_material (document, index);

  if (!sh_record_validate (&sh_material_schema, material, error))
    return FALSE;
  laws->pdata[index] = sh_plastic_law (material);
  if (laws->pdata[index] == NULL)
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The anisotropy of “%s” does not describe an ellipse."),
                 sh_material_title (material));
  return laws->pdata[index] != NULL;
}

static GPtrArray *
laws_in_use (const ShDocument *document, const ShSection *section, GError **error)
{
  g_autoptr (GPtrArray) laws = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_yield_law_free);

  g_ptr_array_set_size (laws, document->materials->len);
  for (int i = 0; i < section->n_edges; i++)
    if (!add_law (laws, document, section->edges[i].left, error)
        || !add_law (laws, document, section->edges[i].right, error))
      return NULL;
  return g_steal_pointer (&laws);
}

static ShPlasticMethod
method_of (const ShLimitState *limit)
{
  if (limit->hill == NULL)
    return SH_PLASTIC_NUMERICAL;
  if (sh_yield_law_is_hardened (limit->law))
    return SH_PLASTIC_HARDENED;
  return sh_yield_law_is_isotropic (limit->law) ? SH_PLASTIC_UNIFORM : SH_PLASTIC_ANISOTROPIC;
}

/* The limit torque with each material's core strength throughout; NAN if none is hardened, or if cancelled.
 */
static double
unhardened_torque (const ShLimitState *limit, gboolean draft, GCancellable *cancellable)
{
  g_autoptr (GPtrArray) cores = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_yield_law_free);
  gboolean is_hardened = FALSE;

  for (guint i = 0; i < limit->laws->len; i++)
    {
      const ShYieldLaw *law = limit->laws->pdata[i];
      ShYieldLaw *core = law != NULL ? sh_yield_law_new (sh_yield_law_k (law, G_MAXDOUBLE)) : NULL;

      g_ptr_array_add (cores, core);
      if (law != NULL)
        {
          core->stretch = law->stretch;
          is_hardened |= sh_yield_law_is_hardened (law);
        }
    }
  if (!is_hardened)
    return NAN;

  g_autoptr (ShLimitState) plain =
      sh_limit_state_new (limit->section, g_steal_pointer (&cores), draft, cancellable, NULL);

  return plain != NULL ? plain->torque : NAN;
}

static void
add_warnings (ShPlastic *plastic)
{
  g_autofree char *error = sh_format_number (100 * plastic->error, 1);

  if (plastic->method == SH_PLASTIC_NUMERICAL)
    g_ptr_array_add (
        plastic->warnings,
        g_strdup_printf (_ ("The plastic limit torque is numerical, because the yield stress varies round a "
                            "hole or between materials. Its error is about %s %%."),
                         error));
  else if (plastic->error > 0)
    g_ptr_array_add (plastic->warnings,
                     g_strdup_printf (_ ("The outline has details too fine for the sand hill. The plastic "
                                         "limit torque may be off by %s %%."),
                                      error));
}

static ShPlastic *
analyse (const ShDocument *document, ShSection *section, gboolean draft, GCancellable *cancellable,
         GError **error)
{
  GPtrArray *laws = laws_in_use (document, section, error);
  ShLimitState *limit = laws != NULL ? sh_limit_state_new (section, laws, draft, cancellable, error) : NULL;

  if (limit == NULL)
    return NULL;

  g_autoptr (ShPlastic) plastic = g_atomic_rc_box_new0 (ShPlastic);

  plastic->limit = limit;
  plastic->method = method_of (limit);
  plastic->Mpl = limit->torque;
  plastic->Wpl = plastic->method == SH_PLASTIC_UNIFORM ? limit->torque / sh_yield_law_k (limit->law, 0) : NAN;
  plastic->hardening_gain = limit->torque / unhardened_torque (limit, draft, cancellable);
  plastic->error = limit->hill == NULL || limit->error > COVER_TOLERANCE ? limit->error : 0;
  plastic->ridges = sh_limit_state_ridges (limit);
  plastic->warnings = g_ptr_array_new_with_free_func (g_free);
  add_warnings (plastic);
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : g_steal_pointer (&plastic);
}

ShPlastic *
sh_plastic_analyse (const ShDocument *document, ShSection *section, GCancellable *cancellable, GError **error)
{
  return analyse (document, section, FALSE, cancellable, error);
}

ShPlastic *
sh_plastic_draft (const ShDocument *document, ShSection *section, GCancellable *cancellable, GError **error)
{
  return analyse (document, section, TRUE, cancellable, error);
}

ShPlastic *
sh_plastic_ref (ShPlastic *plastic)
{
  return g_atomic_rc_box_acquire (plastic);
}

static void
clear_plastic (gpointer data)
{
  ShPlastic *plastic = data;

  g_ptr_array_unref (plastic->ridges);
  g_ptr_array_unref (plastic->warnings);
  sh_limit_state_free (plastic->limit);
}

void
sh_plastic_unref (ShPlastic *plastic)
{
  g_atomic_rc_box_release_full (plastic, clear_plastic);
}
