#include "document/material.h"

#include "document/fields.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Characteristic values after EN 1993, 1999, 1992 and 338, with the recommended partial factors. */
/* clang-format off */
static const ShMaterial presets[] = {
  /* name                       E       nu    fy    density gamma_M G    k    ft    fc */
  { "S235",                     210000, 0.3,  235,  7850,   1 },
  { "S275",                     210000, 0.3,  275,  7850,   1 },
  { "S355",                     210000, 0.3,  355,  7850,   1 },
  { "S460",                     210000, 0.3,  460,  7850,   1 },
  { "A36",                      200000, 0.3,  248,  7850,   1 },
  { "A992",                     200000, 0.3,  345,  7850,   1 },
  { N_("Stainless 1.4301"),     200000, 0.3,  210,  7900,   1.1 },
  { N_("Aluminium 6060-T6"),    70000,  0.3,  140,  2700,   1.1 },
  { N_("Aluminium 6061-T6"),    70000,  0.3,  240,  2700,   1.1 },
  { N_("Aluminium 6082-T6"),    70000,  0.3,  250,  2700,   1.1 },
  { N_("Concrete C25/30"),      31000,  0.2,  25,   2400,   1.5,    0,   1.8, 1.8,  25 },
  { N_("Concrete C30/37"),      33000,  0.2,  30,   2400,   1.5,    0,   2,   2,    30 },
  { N_("Concrete C40/50"),      35000,  0.2,  40,   2400,   1.5,    0,   2.5, 2.5,  40 },
  { N_("Timber C24"),           11000,  0.3,  24,   420,    1.3,    690, 4,   14.5, 21 },
  { N_("Glulam GL24h"),         11500,  0.3,  24,   420,    1.25,   650, 3.5, 19.2, 24 },
};
/* clang-format on */

guint
sh_material_n_presets (void)
{
  return G_N_ELEMENTS (presets);
}

ShMaterial *
sh_material_new_preset (guint index)
{
  ShMaterial *material = g_memdup2 (&presets[index], sizeof (ShMaterial));

  material->name = g_strdup (material->name);
  material->k_profile = g_array_new (FALSE, TRUE, sizeof (ShYieldPoint));
  return material;
}

ShMaterial *
sh_material_new (void)
{
  return sh_material_new_preset (0);
}

ShMaterial *
sh_material_copy (const ShMaterial *material)
{
  ShMaterial *copy = g_memdup2 (material, sizeof *material);

  copy->name = g_strdup (material->name);
  copy->k_profile = g_array_copy (material->k_profile);
  return copy;
}

void
sh_material_free (ShMaterial *material)
{
  if (material == NULL)
    return;
  g_free (material->name);
  g_array_unref (material->k_profile);
  g_free (material);
}

const char *
sh_material_title (const ShMaterial *material)
{
  for (guint i = 0; i < G_N_ELEMENTS (presets); i++)
    if (g_str_equal (material->name, presets[i].name))
      return _ (presets[i].name);
  return material->name;
}

double
sh_material_G (const ShMaterial *material)
{
  return material->own_G > 0 ? material->own_G : material->E / (2 * (1 + material->nu));
}

double
sh_material_k (const ShMaterial *material)
{
  return material->own_k > 0 ? material->own_k : material->fy / sqrt (3);
}

double
sh_material_ft (const ShMaterial *material)
{
  return material->own_ft > 0 ? material->own_ft : material->fy;
}

double
sh_material_fc (const ShMaterial *material)
{
  return material->own_fc > 0 ? material->own_fc : material->fy;
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, message);
  return FALSE;
}

static gboolean
validate_k_profile (const GArray *profile, GError **error)
{
  const ShYieldPoint *points = (const ShYieldPoint *) profile->data;

  for (guint i = 0; i < profile->len; i++)
    {
      if (!sh_check_row (sh_yield_columns, (double[]){ points[i].depth, points[i].k }, 2, error))
        return FALSE;
      if (i > 0 && points[i].depth < points[i - 1].depth)
        return refuse (error, _ ("The depths in “k_profile” must be in increasing order"));
    }
  return TRUE;
}

gboolean
sh_material_validate (const ShMaterial *material, GError **error)
{
  const double *c = material->anisotropy;

  if (!sh_fields_validate (sh_material_fields, material, error))
    return FALSE;
  if (material->has_anisotropy && material->k_profile->len > 0)
    return refuse (error, _ ("A material can have “anisotropy” or “k_profile”, but not both"));
  if (material->has_anisotropy && !(c[0] > 0 && c[1] > 0 && c[2] * c[2] < 4 * c[0] * c[1]))
    return refuse (
        error,
        _ ("The constants of “anisotropy” must be positive definite: c1 > 0, c2 > 0 and c3² < 4·c1·c2"));
  return validate_k_profile (material->k_profile, error);
}
