#include "app/editor/logic/materials.h"

static ShMaterial *
preset_named (const char *name)
{
  for (guint i = 0; i < sh_material_n_presets (); i++)
    {
      g_autoptr (ShMaterial) preset = sh_material_new_preset (i);

      if (g_str_equal (preset->name, name))
        return g_steal_pointer (&preset);
    }
  return NULL;
}

GPtrArray *
sh_materials_on_offer (const ShDocument *document)
{
  GPtrArray *offer = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_record_unref);

  for (guint i = 0; i < document->materials->len; i++)
    {
      g_autoptr (ShMaterial) preset = preset_named (sh_document_material (document, i)->name);

      if (preset == NULL)
        g_ptr_array_add (offer, sh_material_copy (sh_document_material (document, i)));
    }
  for (guint i = 0; i < sh_material_n_presets (); i++)
    g_ptr_array_add (offer, sh_material_new_preset (i));
  return offer;
}

static gboolean
any_is_made_of (const GPtrArray *parts, int material)
{
  for (guint i = 0; i < parts->len; i++)
    if (((ShPart *) parts->pdata[i])->material == material && !((ShPart *) parts->pdata[i])->cut)
      return TRUE;
  return FALSE;
}

static gboolean
is_in_use (const ShDocument *document, int material)
{
  for (guint i = 0; document->shaft != NULL && i < document->shaft->segments->len; i++)
    if (any_is_made_of (((ShSegment *) document->shaft->segments->pdata[i])->parts, material))
      return TRUE;
  return any_is_made_of (document->parts, material) || any_is_made_of (document->lesson.compare, material);
}

void
sh_part_choose_material (ShDocument *document, ShPart *part, const ShMaterial *material)
{
  const int before = part->material;
  g_autoptr (ShMaterial) preset = preset_named (sh_document_material (document, before)->name);

  part->material = sh_document_find_material (document, material->name);
  if (part->material < 0)
    part->material = sh_document_add_material (document, sh_material_copy (material));
  if (part->material != before && preset != NULL
      && sh_records_equal (&sh_material_schema, preset, sh_document_material (document, before),
                           SH_SAME_CONTENT)
      && !is_in_use (document, before))
    sh_document_remove_material (document, before);
}
