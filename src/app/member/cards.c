#include "app/member/cards.h"

#include "analysis/member/grips.h"
#include "document/shapes/shapes.h"

#include <glib/gi18n.h>

#define AT(type, member) G_STRUCT_OFFSET (type, member)
#define ADD_FIELDS(card, fields) add_fields (card, (card)->item, fields, G_N_ELEMENTS (fields))

/* A segment's section is the document's, a copy of it, or one of the shapes that have dimensions. */
enum
{
  SECTION_OF_DOCUMENT,
  SECTION_COPIED,
  FIRST_SHAPE,
};

static const ShShape *
shape_of_choice (guint choice)
{
  for (guint i = 0, next = FIRST_SHAPE; i < sh_shape_count (); i++)
    if (sh_shape_get (i)->kind == SH_SHAPE_DIMENSIONED && next++ == choice)
      return sh_shape_get (i);
  return NULL;
}

static const char *
section_choice (guint index)
{
  if (index < FIRST_SHAPE)
    return index == SECTION_OF_DOCUMENT ? _ ("The document’s") : _ ("A fixed copy");
  return shape_of_choice (index) != NULL ? _ (shape_of_choice (index)->title) : NULL;
}

static double
get_section (const ShDocument *document, ShItem item)
{
  const ShSegment *segment = sh_item_find (document, item);
  const ShPart *part = sh_item_find (document, (ShItem){ SH_ITEM_SEGMENT_PART, item.index });
  guint choice = FIRST_SHAPE;

  if (part == NULL)
    return segment->parts->len == 0 ? SECTION_OF_DOCUMENT : SECTION_COPIED;
  while (shape_of_choice (choice) != part->shape)
    choice++;
  return choice;
}

static void
set_section (ShDocument *document, ShItem item, double choice)
{
  const ShSegment *segment = sh_item_find (document, item);
  const ShShape *shape = shape_of_choice ((guint) choice);

  g_ptr_array_set_size (segment->parts, 0);
  for (guint i = 0; choice == SECTION_COPIED && i < document->parts->len; i++)
    g_ptr_array_add (segment->parts, sh_part_copy (sh_document_part (document, i)));
  if (shape != NULL)
    {
      ShPart *part = sh_part_new (shape->name);

      part->material = sh_document_reference_material (document);
      g_ptr_array_add (segment->parts, part);
    }
}

static const char *
fixing_choice (guint index)
{
  const char *const titles[] = { _ ("The start"), _ ("The end"), _ ("Both ends"), NULL };

  return titles[index];
}

static const char *
support_choice (guint index)
{
  const char *const titles[] = { C_ ("support", "Free"), C_ ("support", "Pinned"), C_ ("support", "Fixed"),
                                 NULL };

  return titles[index];
}

static double
get_twist_limit (const ShDocument *document, ShItem item)
{
  return document->shaft->twist_limit > 0 ? document->shaft->twist_limit : NAN;
}

static void
set_twist_limit (ShDocument *document, ShItem item, double limit)
{
  document->shaft->twist_limit = isnan (limit) ? 0 : fabs (limit);
}

static double
get_at_y (const ShDocument *document, ShItem item)
{
  const ShForce *force = sh_item_find (document, item);

  return force->has_at ? force->at.y : NAN;
}

static double
get_at_z (const ShDocument *document, ShItem item)
{
  const ShForce *force = sh_item_find (document, item);

  return force->has_at ? force->at.z : NAN;
}

/* Emptying either coordinate puts the force back on the beam's axis. */
static void
place_force (ShForce *force, ShPoint at)
{
  force->has_at = !isnan (at.y) && !isnan (at.z);
  force->at = force->has_at ? at : sh_point (0, 0);
}

/* The other plane follows until it is set otherwise. */
static void
set_support_xz (ShDocument *document, ShItem item, double kind)
{
  ShSupport *support = sh_item_find (document, item);

  if (support->xy == support->xz)
    support->xy = (int) kind;
  support->xz = (int) kind;
}

static void
set_at_y (ShDocument *document, ShItem item, double y)
{
  ShForce *force = sh_item_find (document, item);

  place_force (force, sh_point (y, force->at.z));
}

static void
set_at_z (ShDocument *document, ShItem item, double z)
{
  ShForce *force = sh_item_find (document, item);

  place_force (force, sh_point (force->at.y, z));
}

/* clang-format off */
static const ShFormField shaft_fields[] = {
  { SH_FIELD_CHOICE, NULL, N_("Fixed at"), AT (ShShaft, fixed), .choice = fixing_choice },
  { SH_FIELD_OPTIONAL, NULL, N_("Twist limit"), 0, SH_DIM_ANGLE, NULL, get_twist_limit, set_twist_limit },
  { SH_FIELD_SWITCH, NULL, N_("Warping restrained"), AT (ShShaft, warping_restrained) },
};
static const ShFormField segment_fields[] = {
  { SH_FIELD_POSITIVE, NULL, N_("Length"), AT (ShSegment, length), SH_DIM_LENGTH },
  { SH_FIELD_CHOICE, NULL, N_("Section"), 0, SH_DIM_NONE, section_choice, get_section, set_section },
};
static const ShFormField point_torque_fields[] = {
  { SH_FIELD_NUMBER, "<i>x</i>", N_("Position"), AT (ShTorque, x), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, "<i>M</i><sub>x</sub>", N_("Torque"), AT (ShTorque, Mx), SH_DIM_MOMENT },
};
static const ShFormField line_torque_fields[] = {
  { SH_FIELD_NUMBER, "<i>x</i><sub>1</sub>", N_("Start"), AT (ShTorque, x), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, "<i>x</i><sub>2</sub>", N_("End"), AT (ShTorque, to), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, NULL, N_("Per length"), AT (ShTorque, Mx), SH_DIM_MOMENT_PER_LENGTH },
};
static const ShFormField beam_fields[] = {
  { SH_FIELD_POSITIVE, NULL, N_("Length"), AT (ShBeam, length), SH_DIM_LENGTH },
};
static const ShFormField support_fields[] = {
  { SH_FIELD_NUMBER, "<i>x</i>", N_("Position"), AT (ShSupport, x), SH_DIM_LENGTH },
  { SH_FIELD_SWITCH, "", N_("Axial"), AT (ShSupport, axial) },
  { SH_FIELD_CHOICE, "<i>xz</i>", N_("In the xz plane"), AT (ShSupport, xz), .choice = support_choice, .set = set_support_xz },
  { SH_FIELD_CHOICE, "<i>xy</i>", N_("In the xy plane"), AT (ShSupport, xy), .choice = support_choice },
};
static const ShFormField point_force_fields[] = {
  { SH_FIELD_NUMBER, "<i>x</i>", N_("Position"), AT (ShForce, x), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, "<i>F</i><sub>x</sub>", N_("Force along x"), AT (ShForce, Fx), SH_DIM_FORCE },
  { SH_FIELD_NUMBER, "<i>F</i><sub>y</sub>", N_("Force along y"), AT (ShForce, Fy), SH_DIM_FORCE },
  { SH_FIELD_NUMBER, "<i>F</i><sub>z</sub>", N_("Force along z"), AT (ShForce, Fz), SH_DIM_FORCE },
  { SH_FIELD_NUMBER, "<i>M</i><sub>y</sub>", N_("Moment about y"), AT (ShForce, My), SH_DIM_MOMENT },
  { SH_FIELD_NUMBER, "<i>M</i><sub>z</sub>", N_("Moment about z"), AT (ShForce, Mz), SH_DIM_MOMENT },
};
static const ShFormField line_force_fields[] = {
  { SH_FIELD_NUMBER, "<i>x</i><sub>1</sub>", N_("Start"), AT (ShForce, x), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, "<i>x</i><sub>2</sub>", N_("End"), AT (ShForce, to), SH_DIM_LENGTH },
  { SH_FIELD_NUMBER, "<i>q</i><sub>y</sub>", N_("Load along y"), AT (ShForce, Fy), SH_DIM_FORCE_PER_LENGTH },
  { SH_FIELD_NUMBER, "<i>q</i><sub>z</sub>", N_("Load along z"), AT (ShForce, Fz), SH_DIM_FORCE_PER_LENGTH },
};
static const ShFormField force_place_fields[] = {
  { SH_FIELD_OPTIONAL, "<i>y</i><sub>F</sub>", N_("Point of the section where it acts, y"), 0, SH_DIM_LENGTH, NULL, get_at_y, set_at_y },
  { SH_FIELD_OPTIONAL, "<i>z</i><sub>F</sub>", N_("Point of the section where it acts, z"), 0, SH_DIM_LENGTH, NULL, get_at_z, set_at_z },
};
static const ShFormField spring_fields[] = {
  { SH_FIELD_POSITIVE, NULL, N_("Coil diameter"), AT (ShSpring, D), SH_DIM_LENGTH },
  { SH_FIELD_POSITIVE, NULL, N_("Wire diameter"), AT (ShSpring, d), SH_DIM_LENGTH },
  { SH_FIELD_POSITIVE, NULL, N_("Active coils"), AT (ShSpring, coils), SH_DIM_NONE },
  { SH_FIELD_NUMBER, NULL, N_("Helix angle"), AT (ShSpring, helix_angle), SH_DIM_ANGLE },
  { SH_FIELD_NUMBER, NULL, N_("Pulling force"), AT (ShSpring, P), SH_DIM_FORCE },
};
/* clang-format on */

static void
free_card (gpointer data)
{
  ShCard *card = data;

  g_free (card->title);
  g_array_unref (card->fields);
  g_free (card);
}

/* Takes TITLE. */
static ShCard *
add_card (GPtrArray *cards, char *title, ShItemKind kind, guint index)
{
  ShCard *card = g_new0 (ShCard, 1);

  *card = (ShCard){ title, { kind, (int) index }, TRUE, g_array_new (FALSE, FALSE, sizeof (ShFormField)) };
  g_ptr_array_add (cards, card);
  return card;
}

static void
add_buttons (GPtrArray *cards, ShItemKind kind, const char *label, const char *distributed_label)
{
  ShCard *card = add_card (cards, NULL, kind, 0);

  card->additions[0] = (ShAddition){ label, kind, FALSE };
  card->additions[1] = (ShAddition){ distributed_label, kind, TRUE };
}

static void
add_fields (ShCard *card, ShItem item, const ShFormField *fields, guint n_fields)
{
  for (guint i = 0; i < n_fields; i++)
    {
      ShFormField field = fields[i];

      field.item = item;
      g_array_append_val (card->fields, field);
    }
}

static void
add_segment_card (GPtrArray *cards, const ShDocument *document, guint index)
{
  ShCard *card = add_card (cards, g_strdup_printf (_ ("Segment %u"), index + 1), SH_ITEM_SEGMENT, index);
  const ShItem item = { SH_ITEM_SEGMENT_PART, (int) index };
  const ShPart *part = sh_item_find (document, item);

  card->removable = document->shaft->segments->len > 1;
  ADD_FIELDS (card, segment_fields);
  for (int i = 0; part != NULL && i < part->shape->n_parameters; i++)
    {
      const ShParameter *parameter = &part->shape->parameters[i];

      add_fields (card, item,
                  &(ShFormField){ parameter->min > 0 ? SH_FIELD_POSITIVE : SH_FIELD_NUMBER, NULL,
                                  parameter->title, AT (ShPart, values) + i * sizeof (double),
                                  parameter->dimension },
                  1);
    }
}

static void
add_shaft_cards (GPtrArray *cards, const ShDocument *document)
{
  ShCard *card = add_card (cards, g_strdup (_ ("Shaft")), SH_ITEM_SHAFT, 0);

  ADD_FIELDS (card, shaft_fields);
  for (guint i = 0; i < document->shaft->segments->len; i++)
    add_segment_card (cards, document, i);
  add_buttons (cards, SH_ITEM_SEGMENT, N_ ("Add Segment"), NULL);
  for (guint i = 0; i < document->shaft->torques->len; i++)
    {
      card = add_card (cards, g_strdup_printf (_ ("Torque %u"), i + 1), SH_ITEM_TORQUE, i);
      if (g_array_index (document->shaft->torques, ShTorque, i).distributed)
        ADD_FIELDS (card, line_torque_fields);
      else
        ADD_FIELDS (card, point_torque_fields);
    }
  add_buttons (cards, SH_ITEM_TORQUE, N_ ("Add Torque"), N_ ("Add Distributed"));
}

static void
add_beam_cards (GPtrArray *cards, const ShBeam *beam)
{
  ShCard *card = add_card (cards, g_strdup (_ ("Beam")), SH_ITEM_BEAM, 0);

  ADD_FIELDS (card, beam_fields);
  for (guint i = 0; i < beam->supports->len; i++)
    {
      card = add_card (cards, g_strdup_printf (_ ("Support %u"), i + 1), SH_ITEM_SUPPORT, i);
      ADD_FIELDS (card, support_fields);
    }
  add_buttons (cards, SH_ITEM_SUPPORT, N_ ("Add Support"), NULL);
  for (guint i = 0; i < beam->forces->len; i++)
    {
      card = add_card (cards, g_strdup_printf (_ ("Load %u"), i + 1), SH_ITEM_FORCE, i);
      if (g_array_index (beam->forces, ShForce, i).distributed)
        ADD_FIELDS (card, line_force_fields);
      else
        ADD_FIELDS (card, point_force_fields);
      ADD_FIELDS (card, force_place_fields);
    }
  add_buttons (cards, SH_ITEM_FORCE, N_ ("Add Point Load"), N_ ("Add Line Load"));
}

GPtrArray *
sh_member_cards (const ShDocument *document, ShMemberKind member)
{
  GPtrArray *cards = g_ptr_array_new_with_free_func (free_card);

  if (sh_item_find (document, sh_item_of_member (member)) == NULL)
    return cards;
  if (member == SH_MEMBER_SHAFT)
    add_shaft_cards (cards, document);
  else if (member == SH_MEMBER_BEAM)
    add_beam_cards (cards, document->beam);
  else
    add_fields (add_card (cards, g_strdup (_ ("Spring")), SH_ITEM_SPRING, 0), sh_item_of_member (member),
                spring_fields, G_N_ELEMENTS (spring_fields));
  return cards;
}

gboolean
sh_cards_alike (const GPtrArray *a, const GPtrArray *b)
{
  for (guint i = 0; a->len == b->len && i < a->len; i++)
    {
      const ShCard *first = a->pdata[i], *second = b->pdata[i];

      if (first->item.kind != second->item.kind || g_strcmp0 (first->title, second->title) != 0
          || first->fields->len != second->fields->len)
        return FALSE;
      for (guint j = 0; j < first->fields->len; j++)
        if (g_array_index (first->fields, ShFormField, j).name
            != g_array_index (second->fields, ShFormField, j).name)
          return FALSE;
    }
  return a->len == b->len;
}

double
sh_form_field_get (const ShFormField *field, const ShDocument *document)
{
  gpointer item = sh_item_find (document, field->item);

  if (item == NULL)
    return NAN;
  if (field->get != NULL)
    return field->get (document, field->item);
  return field->kind >= SH_FIELD_CHOICE ? G_STRUCT_MEMBER (int, item, field->offset)
                                        : G_STRUCT_MEMBER (double, item, field->offset);
}

void
sh_form_field_set (const ShFormField *field, ShDocument *document, double value)
{
  const ShMemberKind member = field->item.kind == SH_ITEM_BEAM ? SH_MEMBER_BEAM : SH_MEMBER_SHAFT;
  const double length = sh_member_length (document, member);
  gpointer item = sh_item_find (document, field->item);

  if (item == NULL)
    return;
  if (field->set != NULL)
    field->set (document, field->item, value);
  else if (field->kind >= SH_FIELD_CHOICE)
    G_STRUCT_MEMBER (int, item, field->offset) = (int) value;
  else
    G_STRUCT_MEMBER (double, item, field->offset) = value;
  sh_member_follow_end (document, member, length);
}
