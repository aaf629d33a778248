#include "analysis/member/items.h"

#include "analysis/checks/checks.h"
#include "analysis/member/grips.h"
#include "document/shapes/shapes.h"
#include "geometry/numbers.h"

/* A new load uses at most this share of the section's strength. */
#define FIRST_UTILISATION 0.6

ShItem
sh_item_of_member (ShMemberKind member)
{
  static const ShItemKind kinds[] = { SH_ITEM_SHAFT, SH_ITEM_BEAM, SH_ITEM_SPRING };

  return (ShItem){ kinds[member], 0 };
}

static GArray *
array_of (const ShDocument *document, ShItemKind kind)
{
  if (kind == SH_ITEM_TORQUE)
    return document->shaft != NULL ? document->shaft->torques : NULL;
  if (document->beam == NULL)
    return NULL;
  return kind == SH_ITEM_SUPPORT ? document->beam->supports : document->beam->forces;
}

static ShSegment *
segment_at (const ShDocument *document, guint index)
{
  return document->shaft != NULL && index < document->shaft->segments->len
             ? document->shaft->segments->pdata[index]
             : NULL;
}

static ShPart *
sole_shape_of (const ShSegment *segment)
{
  ShPart *part = segment != NULL && segment->parts->len == 1 ? segment->parts->pdata[0] : NULL;

  return part != NULL && part->shape->kind == SH_SHAPE_DIMENSIONED ? part : NULL;
}

gpointer
sh_item_find (const ShDocument *document, ShItem item)
{
  GArray *array;

  switch (item.kind)
    {
    case SH_ITEM_SHAFT:
      return document->shaft;
    case SH_ITEM_BEAM:
      return document->beam;
    case SH_ITEM_SPRING:
      return document->spring;
    case SH_ITEM_SEGMENT:
      return segment_at (document, item.index);
    case SH_ITEM_SEGMENT_PART:
      return sole_shape_of (segment_at (document, item.index));
    default:
      array = array_of (document, item.kind);
      if (array == NULL || (guint) item.index >= array->len)
        return NULL;
      return array->data + (gsize) item.index * g_array_get_element_size (array);
    }
}

static double
first_length (const ShResult *solved)
{
  return solved != NULL ? sh_round_down (20 * sh_box_diagonal (solved->section->bounds)) : 1000;
}

/* Loads and supports that are added one after another do not land on one another. */
static double
fresh_place (const ShDocument *document, ShMemberKind member, guint n_before)
{
  static const double shares[] = { 0.5, 0.25, 0.75, 0.4, 0.6, 0.1, 0.9 };

  return sh_member_length (document, member) * shares[n_before % G_N_ELEMENTS (shares)];
}

static void
add_torque (ShDocument *document, gboolean distributed, const ShResult *solved)
{
  GArray *torques = document->shaft->torques;
  const double length = sh_member_length (document, SH_MEMBER_SHAFT);
  const double size = solved != NULL && solved->elastic != NULL
                          ? FIRST_UTILISATION * sh_elastic_torque_resistance (solved)
                          : 1e6;
  const ShTorque torque = distributed
                              ? (ShTorque){ TRUE, 0, length, sh_round_down (size / MAX (length, 1)) }
                              : (ShTorque){ .x = fresh_place (document, SH_MEMBER_SHAFT, torques->len),
                                            .Mx = sh_round_down (size) };

  g_array_append_val (torques, torque);
}

static void
add_force (ShDocument *document, gboolean distributed, const ShResult *solved)
{
  const double length = MAX (document->beam->length, 1);
  const double moment = solved != NULL ? FIRST_UTILISATION * solved->properties.y.Wel
                                             * solved->bending.tension[solved->reference]
                                       : 1e6;
  ShForce force = { .distributed = TRUE,
                    .to = document->beam->length,
                    .Fz = -sh_round_down (4 * moment / (length * length)) };

  if (!distributed)
    force = (ShForce){ .x = fresh_place (document, SH_MEMBER_BEAM, document->beam->forces->len),
                       .Fz = -sh_round_down (4 * moment / length) };
  g_array_append_val (document->beam->forces, force);
}

static void
add_support (ShBeam *beam, double x, gboolean axial)
{
  const ShSupport support = { x, SH_SUPPORT_PINNED, SH_SUPPORT_PINNED, axial };

  g_array_append_val (beam->supports, support);
}

static void
add_segment (ShShaft *shaft, const ShResult *solved)
{
  const ShSegment *last = shaft->segments->len > 0 ? shaft->segments->pdata[shaft->segments->len - 1] : NULL;

  g_ptr_array_add (shaft->segments, sh_segment_new (last != NULL ? last->length : first_length (solved)));
}

void
sh_item_add (ShDocument *document, ShItemKind kind, gboolean distributed, const ShResult *solved)
{
  switch (kind)
    {
    case SH_ITEM_SHAFT:
      document->shaft = sh_shaft_new ();
      add_segment (document->shaft, solved);
      add_torque (document, FALSE, solved);
      break;
    case SH_ITEM_SEGMENT:
      add_segment (document->shaft, solved);
      break;
    case SH_ITEM_TORQUE:
      add_torque (document, distributed, solved);
      break;
    case SH_ITEM_BEAM:
      document->beam = sh_beam_new (first_length (solved));
      add_support (document->beam, 0, TRUE);
      add_support (document->beam, document->beam->length, FALSE);
      add_force (document, FALSE, solved);
      break;
    case SH_ITEM_SUPPORT:
      add_support (document->beam, fresh_place (document, SH_MEMBER_BEAM, document->beam->supports->len),
                   FALSE);
      break;
    case SH_ITEM_FORCE:
      add_force (document, distributed, solved);
      break;
    default:
      document->spring = g_memdup2 (&(ShSpring){ .D = 50, .d = 5, .coils = 10, .P = 100 }, sizeof (ShSpring));
      break;
    }
}

void
sh_item_remove (ShDocument *document, ShItem item)
{
  const double length = sh_member_length (document, SH_MEMBER_SHAFT);

  if (sh_item_find (document, item) == NULL)
    return;
  switch (item.kind)
    {
    case SH_ITEM_SHAFT:
      g_clear_pointer (&document->shaft, sh_shaft_free);
      break;
    case SH_ITEM_BEAM:
      g_clear_pointer (&document->beam, sh_beam_free);
      break;
    case SH_ITEM_SPRING:
      g_clear_pointer (&document->spring, g_free);
      break;
    case SH_ITEM_SEGMENT:
      g_ptr_array_remove_index (document->shaft->segments, item.index);
      sh_member_follow_end (document, SH_MEMBER_SHAFT, length);
      break;
    default:
      g_array_remove_index (array_of (document, item.kind), item.index);
      break;
    }
}
