#include "document/document.h"

#include "document/fields.h"
#include "document/shapes/shapes.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

ShLoadCase *
sh_load_case_new (const char *name)
{
  return sh_load_case_copy (&(ShLoadCase){ .name = (char *) name });
}

ShLoadCase *
sh_load_case_copy (const ShLoadCase *load)
{
  ShLoadCase *copy = g_memdup2 (load, sizeof *load);

  copy->name = g_strdup (load->name);
  return copy;
}

void
sh_load_case_free (ShLoadCase *load)
{
  if (load != NULL)
    g_free (load->name);
  g_free (load);
}

char *
sh_document_load_title (const ShDocument *document, guint index)
{
  const char *name = index < document->loads->len ? sh_document_load (document, index)->name : NULL;

  return name != NULL && *name != '\0' ? g_strdup (g_dpgettext2 (NULL, "load case", name))
                                       : g_strdup_printf (_ ("Case %u"), index + 1);
}

ShStressPoint *
sh_stress_point_new (const char *name, ShPoint at)
{
  ShStressPoint *point = g_new0 (ShStressPoint, 1);

  point->name = g_strdup (name);
  point->at = at;
  return point;
}

static void
free_stress_point (gpointer point)
{
  sh_fields_free_texts (sh_stress_point_fields, point);
  g_free (point);
}

static gpointer
copy_stress_point (gconstpointer point, gpointer unused)
{
  ShStressPoint *copy = g_memdup2 (point, sizeof *copy);

  sh_fields_own_texts (sh_stress_point_fields, copy);
  return copy;
}

static gpointer
copy_part (gconstpointer part, gpointer unused)
{
  return sh_part_copy (part);
}

static gpointer
copy_material (gconstpointer material, gpointer unused)
{
  return sh_material_copy (material);
}

static gpointer
copy_load (gconstpointer load, gpointer unused)
{
  return sh_load_case_copy (load);
}

static gpointer
copy_segment (gconstpointer segment, gpointer unused)
{
  ShSegment *copy = g_memdup2 (segment, sizeof *copy);

  copy->parts = g_ptr_array_copy (copy->parts, copy_part, NULL);
  return copy;
}

static ShShaft *
copy_shaft (const ShShaft *shaft)
{
  ShShaft *copy = g_memdup2 (shaft, sizeof *shaft);

  copy->segments = g_ptr_array_copy (shaft->segments, copy_segment, NULL);
  copy->torques = g_array_copy (shaft->torques);
  return copy;
}

ShDocument *
sh_document_new (void)
{
  ShDocument *document = g_atomic_rc_box_new0 (ShDocument);

  document->materials = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_material_free);
  document->parts = sh_parts_new ();
  document->loads = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_load_case_free);
  document->stress_points = g_ptr_array_new_with_free_func (free_stress_point);
  document->lesson.compare = sh_parts_new ();
  g_ptr_array_add (document->materials, sh_material_new ());
  return document;
}

ShDocument *
sh_document_copy (const ShDocument *document)
{
  ShDocument *copy = g_atomic_rc_box_dup (sizeof *document, (ShDocument *) document);

  sh_fields_own_texts (sh_document_fields, copy);
  sh_fields_own_texts (sh_title_block_fields, &copy->title_block);
  sh_fields_own_texts (sh_lesson_fields, &copy->lesson);
  copy->materials = g_ptr_array_copy (document->materials, copy_material, NULL);
  copy->parts = g_ptr_array_copy (document->parts, copy_part, NULL);
  copy->loads = g_ptr_array_copy (document->loads, copy_load, NULL);
  copy->stress_points = g_ptr_array_copy (document->stress_points, copy_stress_point, NULL);
  copy->lesson.compare = g_ptr_array_copy (document->lesson.compare, copy_part, NULL);
  copy->shaft = document->shaft != NULL ? copy_shaft (document->shaft) : NULL;
  copy->beam = document->beam != NULL ? sh_beam_copy (document->beam) : NULL;
  copy->spring = g_memdup2 (document->spring, sizeof (ShSpring));
  if (copy->title_block.logo != NULL)
    g_bytes_ref (copy->title_block.logo);
  return copy;
}

ShDocument *
sh_document_ref (const ShDocument *document)
{
  return g_atomic_rc_box_acquire ((ShDocument *) document);
}

static void
clear_document (gpointer data)
{
  ShDocument *document = data;

  sh_fields_free_texts (sh_document_fields, document);
  sh_fields_free_texts (sh_title_block_fields, &document->title_block);
  sh_fields_free_texts (sh_lesson_fields, &document->lesson);
  g_ptr_array_unref (document->materials);
  g_ptr_array_unref (document->parts);
  g_ptr_array_unref (document->loads);
  g_ptr_array_unref (document->stress_points);
  g_ptr_array_unref (document->lesson.compare);
  sh_shaft_free (document->shaft);
  sh_beam_free (document->beam);
  g_free (document->spring);
  g_bytes_unref (document->title_block.logo);
}

void
sh_document_unref (ShDocument *document)
{
  if (document != NULL)
    g_atomic_rc_box_release_full (document, clear_document);
}

static ShSection *
arrange_parts (const ShDocument *document, double tolerance, ShFault *fault, GError **error)
{
  g_autoptr (GPtrArray) outlines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autofree ShRegion *regions = g_new (ShRegion, document->parts->len);

  for (guint i = 0; i < document->parts->len; i++)
    {
      const ShPart *part = sh_document_part (document, i);

      regions[i] = (ShRegion){
        .contours = sh_part_contours (part, tolerance, error),
        /* Joined walls may touch themselves at a point. */
        .fill = part->shape->kind == SH_SHAPE_THIN_WALLED ? SH_FILL_EVEN_ODD : SH_FILL_SIMPLE,
        .material = part->cut ? SH_VOID : part->material,
      };
      if (regions[i].contours == NULL)
        {
          *fault = (ShFault){ (int) i, TRUE, part->at };
          return NULL;
        }
      g_ptr_array_add (outlines, regions[i].contours);
    }
  return sh_section_arrange (regions, (int) document->parts->len, fault, error);
}

ShSection *
sh_document_section (const ShDocument *document, double tolerance, ShFault *fault, GError **error)
{
  ShFault found = { .region = -1 };
  ShSection *section = NULL;

  if (document->parts->len == 0)
    g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY, _ ("The section is empty: it has no parts"));
  else
    section = arrange_parts (document, tolerance, &found, error);
  if (section == NULL && found.region >= 0)
    g_prefix_error (error, _ ("Part %d (%s): "), found.region + 1,
                    sh_part_title (sh_document_part (document, found.region)));
  if (fault != NULL)
    *fault = found;
  return section;
}

ShDocument *
sh_document_of_segment (const ShDocument *document, guint segment)
{
  GPtrArray *parts = ((ShSegment *) document->shaft->segments->pdata[segment])->parts;
  ShDocument *own = sh_document_new ();

  g_ptr_array_set_size (own->materials, 0);
  g_ptr_array_extend (own->materials, document->materials, copy_material, NULL);
  g_ptr_array_extend (own->parts, parts->len > 0 ? parts : document->parts, copy_part, NULL);
  return own;
}

int
sh_document_reference_material (const ShDocument *document)
{
  for (guint i = 0; i < document->parts->len; i++)
    if (!sh_document_part (document, i)->cut)
      return sh_document_part (document, i)->material;
  return 0;
}

int
sh_document_find_material (const ShDocument *document, const char *name)
{
  for (guint i = 0; i < document->materials->len; i++)
    if (g_str_equal (sh_document_material (document, i)->name, name))
      return (int) i;
  return -1;
}

int
sh_document_add_material (ShDocument *document, ShMaterial *material)
{
  g_autofree char *stem = g_strdup (material->name);

  for (int n = 2; sh_document_find_material (document, material->name) >= 0; n++)
    {
      g_free (material->name);
      material->name = g_strdup_printf ("%s (%d)", stem, n);
    }
  g_ptr_array_add (document->materials, material);
  return (int) document->materials->len - 1;
}

static void
renumber_materials (GPtrArray *parts, int removed)
{
  for (guint i = 0; i < parts->len; i++)
    {
      ShPart *part = parts->pdata[i];

      part->material = part->material == removed ? 0 : part->material - (part->material > removed);
    }
}

void
sh_document_remove_material (ShDocument *document, int index)
{
  g_return_if_fail (document->materials->len > 1);

  g_ptr_array_remove_index (document->materials, index);
  renumber_materials (document->parts, index);
  renumber_materials (document->lesson.compare, index);
  for (guint i = 0; document->shaft != NULL && i < document->shaft->segments->len; i++)
    renumber_materials (((ShSegment *) document->shaft->segments->pdata[i])->parts, index);
}
