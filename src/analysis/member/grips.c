#include "analysis/member/grips.h"

#include "geometry/numbers.h"

/* A place catches the pointer within this share of the length. */
#define CATCH 0.012

double
sh_member_length (const ShDocument *document, ShMemberKind member)
{
  double length = 0;

  if (member == SH_MEMBER_BEAM)
    return document->beam != NULL ? document->beam->length : 0;
  for (guint i = 0;
       member == SH_MEMBER_SHAFT && document->shaft != NULL && i < document->shaft->segments->len; i++)
    length += ((const ShSegment *) document->shaft->segments->pdata[i])->length;
  return length;
}

/* Where a load begins and ends; a point load has no TO. */
typedef struct
{
  double *x, *to;
} Reach;

static guint
count_loads (const ShDocument *document, ShMemberKind member)
{
  return (member == SH_MEMBER_SHAFT ? document->shaft->torques : document->beam->forces)->len;
}

static Reach
reach_of (const ShDocument *document, ShMemberKind member, guint index)
{
  if (member == SH_MEMBER_SHAFT)
    {
      ShTorque *torque = &g_array_index (document->shaft->torques, ShTorque, index);

      return (Reach){ &torque->x, torque->distributed ? &torque->to : NULL };
    }

  ShForce *force = &g_array_index (document->beam->forces, ShForce, index);

  return (Reach){ &force->x, force->distributed ? &force->to : NULL };
}

/* Pointers to the x of every load and support. */
static GPtrArray *
list_places (const ShDocument *document, ShMemberKind member)
{
  GPtrArray *places = g_ptr_array_new ();

  for (guint i = 0; i < count_loads (document, member); i++)
    {
      const Reach reach = reach_of (document, member, i);

      g_ptr_array_add (places, reach.x);
      if (reach.to != NULL)
        g_ptr_array_add (places, reach.to);
    }
  for (guint i = 0; member == SH_MEMBER_BEAM && i < document->beam->supports->len; i++)
    g_ptr_array_add (places, &g_array_index (document->beam->supports, ShSupport, i).x);
  return places;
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
sh_member_snap (const ShDocument *document, ShMemberKind member, double x, double unit)
{
  const double length = sh_member_length (document, member), step = grid_step (length, unit);
  g_autoptr (GPtrArray) places = list_places (document, member);
  double caught = nearer (x, 0, length), joint = 0;

  for (guint i = 0; i < places->len; i++)
    caught = nearer (x, caught, *(double *) places->pdata[i]);
  for (guint i = 0; member == SH_MEMBER_SHAFT && i < document->shaft->segments->len; i++)
    caught = nearer (x, caught, joint += ((const ShSegment *) document->shaft->segments->pdata[i])->length);
  x = fabs (caught - x) <= CATCH * length ? caught : step * round (x / step);
  return x > 0 ? MIN (x, length) : 0;
}

/* The two segments keep their sum, and neither vanishes. */
static void
drag_step (ShDocument *dragged, const ShDocument *document, int index, double distance, double unit)
{
  ShSegment **segments = (ShSegment **) dragged->shaft->segments->pdata;
  const double both = segments[index]->length + segments[index + 1]->length;
  const double least = MIN (grid_step (sh_member_length (document, SH_MEMBER_SHAFT), unit), both / 2);
  double start = 0, length;

  for (int i = 0; i < index; i++)
    start += segments[i]->length;
  length =
      sh_member_snap (document, SH_MEMBER_SHAFT, start + segments[index]->length + distance, unit) - start;
  segments[index]->length = CLAMP (length, least, both - least);
  segments[index + 1]->length = both - segments[index]->length;
}

static void
drag_load (ShDocument *dragged, const ShDocument *document, ShGrip grip, double distance, double unit)
{
  const Reach reach = reach_of (dragged, grip.member, grip.index);
  const double length = sh_member_length (document, grip.member), step = grid_step (length, unit);
  const gboolean by_end = grip.kind == SH_GRIP_LOAD_END && reach.to != NULL;
  const double x = sh_member_snap (document, grip.member, *(by_end ? reach.to : reach.x) + distance, unit);

  if (reach.to == NULL)
    *reach.x = x;
  else if (by_end)
    *reach.to = MAX (x, MIN (*reach.x + step, length));
  else if (grip.kind == SH_GRIP_LOAD_START)
    *reach.x = MIN (x, MAX (*reach.to - step, 0));
  else
    {
      const double extent = MIN (fabs (*reach.to - *reach.x), length);

      *reach.x = MIN (x, length - extent);
      *reach.to = *reach.x + extent;
    }
}

static guint
count_gripped (const ShDocument *document, ShGrip grip)
{
  if (!(sh_member_length (document, grip.member) > 0))
    return 0;
  if (grip.kind == SH_GRIP_STEP)
    return document->shaft->segments->len - 1;
  return grip.kind == SH_GRIP_SUPPORT ? document->beam->supports->len : count_loads (document, grip.member);
}

ShDocument *
sh_member_drag (const ShDocument *document, ShGrip grip, double distance, double unit)
{
  ShDocument *dragged = sh_document_copy (document);

  /* The picture that was gripped may be a moment older than the document. */
  if ((guint) grip.index >= count_gripped (document, grip))
    return dragged;
  if (grip.kind == SH_GRIP_STEP)
    drag_step (dragged, document, grip.index, distance, unit);
  else if (grip.kind == SH_GRIP_SUPPORT)
    {
      ShSupport *support = &g_array_index (dragged->beam->supports, ShSupport, grip.index);

      support->x = sh_member_snap (document, grip.member, support->x + distance, unit);
    }
  else
    drag_load (dragged, document, grip, distance, unit);
  return dragged;
}

void
sh_member_follow_end (ShDocument *document, ShMemberKind member, double old_length)
{
  const double length = sh_member_length (document, member);
  g_autoptr (GPtrArray) places = NULL;

  if (!(length > 0 && old_length > 0) || length == old_length)
    return;
  places = list_places (document, member);
  for (guint i = 0; i < places->len; i++)
    if (fabs (*(double *) places->pdata[i] - old_length) <= 1e-9 * old_length)
      *(double *) places->pdata[i] = length;
}
