#include "analysis/member/editing.h"

#include "geometry/numbers.h"

/* A place catches the pointer within this share of the length. */
#define CATCH 0.012

/* The member's LIST, or one of its items. */
static ShSlot
find_item (const ShDocument *document, const ShMemberType *type, const char *list, int index)
{
  g_autofree char *path = g_strdup_printf ("%s.%s[%d]", type->id, list, index);

  return sh_slot_find (&sh_document_schema, document, path);
}

gpointer
sh_member_add (ShDocument *document, const ShMemberType *type, const char *list, guint variant,
               const ShResult *solved)
{
  gpointer record = sh_slot_add (
      list != NULL ? find_item (document, type, list, -1) : sh_member_slot (document, type), variant);

  if (type->furnish != NULL)
    type->furnish (document, list, record, solved);
  return record;
}

double
sh_member_first_length (const ShResult *solved)
{
  return solved != NULL ? sh_round_down (20 * sh_box_diagonal (solved->section->bounds)) : 1000;
}

double
sh_member_fresh_place (const ShDocument *document, const ShMemberType *type, guint n_before)
{
  static const double shares[] = { 0.5, 0.25, 0.75, 0.4, 0.6, 0.1, 0.9 };

  return sh_member_length (document, type) * shares[n_before % G_N_ELEMENTS (shares)];
}

static void
collect_numbers (GPtrArray *numbers, const ShSchema *schema, gpointer record, ShFieldFlags role)
{
  SH_FOR_EACH_FIELD (field, schema, record)
    {
      if (field->flags & role)
        g_ptr_array_add (numbers, &SH_MEMBER_OF (double, record, field));
      for (guint i = 0; field->type == SH_FIELD_LIST && i < sh_field_n_records (field, record); i++)
        collect_numbers (numbers, field->schema, sh_field_record (field, record, i), role);
    }
}

/* Pointers to the numbers that have ROLE, in the record at SLOT and in its lists. */
static GPtrArray *
numbers_at (ShSlot slot, ShFieldFlags role)
{
  GPtrArray *numbers = g_ptr_array_new ();

  if (sh_slot_record (slot) != NULL)
    collect_numbers (numbers, slot.field->schema, sh_slot_record (slot), role);
  return numbers;
}

#define NUMBER(numbers, i) (*(double *) (numbers)->pdata[i])

double
sh_member_length (const ShDocument *document, const ShMemberType *type)
{
  g_autoptr (GPtrArray) spans = numbers_at (sh_member_slot (document, type), SH_FIELD_SPAN);
  double length = 0;

  for (guint i = 0; i < spans->len; i++)
    length += NUMBER (spans, i);
  return length;
}

static double
nearer (double x, double a, double b)
{
  return fabs (a - x) <= fabs (b - x) ? a : b;
}

/* Some 100 to 250 round places along the member. */
static double
grid_step (double length, double unit)
{
  return unit * sh_round_down (length / unit / 100);
}

double
sh_member_snap (const ShDocument *document, const ShMemberType *type, double x, double unit)
{
  const double length = sh_member_length (document, type), step = grid_step (length, unit);
  g_autoptr (GPtrArray) stations = numbers_at (sh_member_slot (document, type), SH_FIELD_STATION);
  g_autoptr (GPtrArray) spans = numbers_at (sh_member_slot (document, type), SH_FIELD_SPAN);
  double caught = nearer (x, 0, length), joint = 0;

  for (guint i = 0; i < stations->len; i++)
    caught = nearer (x, caught, NUMBER (stations, i));
  for (guint i = 0; i < spans->len; i++)
    caught = nearer (x, caught, joint += NUMBER (spans, i));
  x = fabs (caught - x) <= CATCH * length ? caught : step * round (x / step);
  return x > 0 ? MIN (x, length) : 0;
}

/* The two segments keep their sum, and neither vanishes. */
static void
drag_step (ShDocument *dragged, const ShMemberType *type, guint index, double distance, double unit)
{
  g_autoptr (GPtrArray) spans = numbers_at (sh_member_slot (dragged, type), SH_FIELD_SPAN);

  if (index + 1 >= spans->len)
    return;

  const double both = NUMBER (spans, index) + NUMBER (spans, index + 1);
  const double least = MIN (grid_step (sh_member_length (dragged, type), unit), both / 2);
  double start = 0, length;

  for (guint i = 0; i < index; i++)
    start += NUMBER (spans, i);
  length = sh_member_snap (dragged, type, start + NUMBER (spans, index) + distance, unit) - start;
  NUMBER (spans, index) = CLAMP (length, least, both - least);
  NUMBER (spans, index + 1) = both - NUMBER (spans, index);
}

/* The item has one station, or two if it is distributed. */
static void
drag_item (ShDocument *dragged, const ShMemberType *type, ShGrip grip, double distance, double unit)
{
  g_autoptr (GPtrArray) stations =
      numbers_at (find_item (dragged, type, grip.list, grip.index), SH_FIELD_STATION);

  if (stations->len == 0)
    return;

  double *from = stations->pdata[0], *to = stations->pdata[stations->len - 1];
  const double length = sh_member_length (dragged, type), step = grid_step (length, unit);
  const double extent = MIN (fabs (*to - *from), length);
  const double x = sh_member_snap (dragged, type, *(grip.kind == SH_GRIP_END ? to : from) + distance, unit);

  if (to == from)
    *from = x;
  else if (grip.kind == SH_GRIP_END)
    *to = MAX (x, MIN (*from + step, length));
  else if (grip.kind == SH_GRIP_START)
    *from = MIN (x, MAX (*to - step, 0));
  else
    {
      *from = MIN (x, length - extent);
      *to = *from + extent;
    }
}

/* The picture that was gripped may be a moment older than the document, and show what is no longer there. */
ShDocument *
sh_member_drag (const ShDocument *document, const ShMemberType *type, ShGrip grip, double distance,
                double unit)
{
  ShDocument *dragged = sh_document_copy (document);

  if (grip.kind == SH_GRIP_STEP)
    drag_step (dragged, type, grip.index, distance, unit);
  else if (sh_member_length (document, type) > 0)
    drag_item (dragged, type, grip, distance, unit);
  return dragged;
}

void
sh_member_follow_end (ShDocument *document, const ShMemberType *type, double old_length)
{
  const double length = sh_member_length (document, type);
  g_autoptr (GPtrArray) stations = numbers_at (sh_member_slot (document, type), SH_FIELD_STATION);

  for (guint i = 0; length > 0 && old_length > 0 && length != old_length && i < stations->len; i++)
    if (fabs (NUMBER (stations, i) - old_length) <= 1e-9 * old_length)
      NUMBER (stations, i) = length;
}
