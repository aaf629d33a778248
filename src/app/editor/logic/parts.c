#include "app/editor/logic/parts.h"

#include "app/editor/logic/grid.h"
#include "app/editor/logic/snap.h"
#include "geometry/error.h"
#include "geometry/fit.h"

#include <glib/gi18n.h>

ShEdit
sh_edit_begin (const ShDocument *document, const int *selection, int n_selected)
{
  const ShEdit edit = { sh_document_copy (document), g_array_new (FALSE, FALSE, sizeof (int)) };

  for (int i = 0; i < n_selected; i++)
    if (selection[i] < (int) document->parts->len)
      g_array_append_val (edit.selection, selection[i]);
  return edit;
}

void
sh_edit_clear (ShEdit *edit)
{
  g_clear_pointer (&edit->document, sh_document_unref);
  g_clear_pointer (&edit->selection, g_array_unref);
}

int
sh_edit_selected (const ShEdit *edit, guint i)
{
  return g_array_index (edit->selection, int, i);
}

static ShPart *
selected_part (const ShEdit *edit, guint i)
{
  return sh_document_part (edit->document, sh_edit_selected (edit, i));
}

static gboolean
is_selected (const ShEdit *edit, int part)
{
  return sh_parts_include ((const int *) edit->selection->data, edit->selection->len, part);
}

ShBox
sh_edit_bounds (const ShEdit *edit)
{
  g_autoptr (ShSketch) sketch = sh_sketch_new (edit->document, SH_FIT_TOLERANCE);

  return sh_sketch_bounds (sketch, (const int *) edit->selection->data, edit->selection->len);
}

static void
select_from (ShEdit *edit, int first)
{
  for (int i = first; i < (int) edit->document->parts->len; i++)
    g_array_append_val (edit->selection, i);
}

static void
select_only_from (ShEdit *edit, int first)
{
  g_array_set_size (edit->selection, 0);
  select_from (edit, first);
}

void
sh_edit_add (ShEdit *edit, ShPart *part)
{
  g_ptr_array_add (edit->document->parts, part);
  select_only_from (edit, edit->document->parts->len - 1);
}

void
sh_edit_delete (ShEdit *edit)
{
  for (int i = edit->selection->len - 1; i >= 0; i--)
    g_ptr_array_remove_index (edit->document->parts, sh_edit_selected (edit, i));
  g_array_set_size (edit->selection, 0);
}

void
sh_edit_reorder (ShEdit *edit, int step)
{
  GPtrArray *parts = edit->document->parts;
  const int n = edit->selection->len;

  for (int k = 0; k < n; k++)
    {
      int *index = &g_array_index (edit->selection, int, step > 0 ? n - 1 - k : k);
      const int target = *index + step;

      if (target < 0 || target >= (int) parts->len || is_selected (edit, target))
        continue;
      g_ptr_array_insert (parts, target, g_ptr_array_steal_index (parts, *index));
      *index = target;
    }
}

void
sh_edit_toggle_cut (ShEdit *edit)
{
  for (guint i = 0; i < edit->selection->len; i++)
    selected_part (edit, i)->cut = !selected_part (edit, i)->cut;
}

void
sh_edit_move (ShEdit *edit, ShPoint shift)
{
  for (guint i = 0; i < edit->selection->len; i++)
    selected_part (edit, i)->at = sh_tidy_point (sh_add (selected_part (edit, i)->at, shift));
}

/* In (-180, 180]. */
static double
principal_angle (double degrees)
{
  const double angle = sh_tidy (remainder (degrees, 360));

  return angle == -180 ? 180 : angle;
}

void
sh_edit_rotate (ShEdit *edit, ShPoint centre, double degrees)
{
  for (guint i = 0; i < edit->selection->len; i++)
    {
      ShPart *part = selected_part (edit, i);

      part->at = sh_tidy_point (sh_add (centre, sh_rotate (sh_sub (part->at, centre), sh_radians (degrees))));
      part->rotate = principal_angle (part->rotate + degrees);
    }
}

void
sh_edit_mirror (ShEdit *edit, ShPoint point, double degrees)
{
  const ShPoint normal = sh_left (sh_direction (sh_radians (degrees)));

  for (guint i = 0; i < edit->selection->len; i++)
    {
      ShPart *part = selected_part (edit, i);

      part->at = sh_tidy_point (sh_step (part->at, normal, -2 * sh_dot (sh_sub (part->at, point), normal)));
      /* The reflection is y -> -y and then a turn by 2 degrees - 180, and it reverses the part's own turn. */
      part->rotate = principal_angle (2 * degrees - 180 - part->rotate);
      part->mirror = !part->mirror;
    }
}

/* The middle of the box's side that faces SIDE. */
static ShPoint
face_of (ShBox box, ShPoint side)
{
  return sh_step (sh_box_centre (box), side, fabs (sh_dot (sh_sub (box.max, box.min), side)) / 2);
}

gboolean
sh_edit_place_against (ShEdit *edit, ShPoint side, GError **error)
{
  g_autoptr (ShSketch) sketch = sh_sketch_new (edit->document, SH_FIT_TOLERANCE);
  ShBox others = SH_BOX_EMPTY;

  for (int i = 0; i < sh_sketch_n_parts (sketch); i++)
    if (!is_selected (edit, i) && !sh_document_part (edit->document, i)->cut)
      others = sh_box_union (others, sh_sketch_part (sketch, i)->bounds);
  if (others.min.y > others.max.y)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                           _ ("There is no other part to place it against."));
      return FALSE;
    }
  sh_edit_move (edit, sh_sub (face_of (others, side), face_of (sh_edit_bounds (edit), sh_scale (side, -1))));
  return TRUE;
}

void
sh_edit_duplicate (ShEdit *edit)
{
  const int first = edit->document->parts->len;

  for (guint i = 0; i < edit->selection->len; i++)
    g_ptr_array_add (edit->document->parts, sh_part_copy (selected_part (edit, i)));
  select_only_from (edit, first);
}

static void
array (ShEdit *edit, int count, ShPoint step, ShPoint centre, double degrees)
{
  const int first = edit->document->parts->len;

  for (int i = 1; i < count; i++)
    {
      g_autoptr (GArray) selection = g_array_copy (edit->selection);
      ShEdit copies = { edit->document, selection };

      sh_edit_duplicate (&copies);
      sh_edit_rotate (&copies, centre, i * degrees);
      sh_edit_move (&copies, sh_scale (step, i));
    }
  select_from (edit, first);
}

void
sh_edit_array_in_row (ShEdit *edit, int count, ShPoint step)
{
  array (edit, count, step, sh_point (0, 0), 0);
}

void
sh_edit_array_in_ring (ShEdit *edit, int count, ShPoint centre, double degrees)
{
  array (edit, count, sh_point (0, 0), centre,
         degrees / (fabs (degrees) == 360 ? count : MAX (count - 1, 1)));
}

ShDocument *
sh_edit_extract (const ShEdit *edit)
{
  ShDocument *extract = sh_document_new ();

  g_ptr_array_set_size (extract->materials, 0);
  for (guint i = 0; i < edit->document->materials->len; i++)
    g_ptr_array_add (extract->materials, sh_material_copy (sh_document_material (edit->document, i)));
  for (guint i = 0; i < edit->selection->len; i++)
    g_ptr_array_add (extract->parts, sh_part_copy (selected_part (edit, i)));
  return extract;
}

/* A may be B with its name made unique. */
static gboolean
materials_equal (const ShMaterial *a, const ShMaterial *b)
{
  return g_str_has_prefix (a->name, b->name)
         && sh_records_equal (&sh_material_schema, a, b, SH_SAME_SUBSTANCE);
}

static int
adopt_material (ShDocument *document, const ShMaterial *material)
{
  for (guint i = 0; i < document->materials->len; i++)
    if (materials_equal (sh_document_material (document, i), material))
      return i;
  return sh_document_add_material (document, sh_material_copy (material));
}

void
sh_edit_paste (ShEdit *edit, const ShDocument *source)
{
  const int first = edit->document->parts->len;

  for (guint m = 0; m < source->parts->len; m++)
    g_ptr_array_add (edit->document->parts, sh_part_copy (sh_document_part (source, m)));
  for (guint m = 0; m < source->materials->len; m++)
    for (int i = 0, adopted = -1; i < (int) source->parts->len; i++)
      {
        const ShPart *part = sh_document_part (source, i);

        if (part->material != (int) m)
          continue;
        if (adopted < 0 && !part->cut)
          adopted = adopt_material (edit->document, sh_document_material (source, m));
        sh_document_part (edit->document, first + i)->material = MAX (adopted, 0);
      }
  select_only_from (edit, first);
}
