#include "document/members.h"

#include "document/part.h"

ShSegment *
sh_segment_new (double length)
{
  ShSegment *segment = g_new0 (ShSegment, 1);

  segment->length = length;
  segment->parts = sh_parts_new ();
  return segment;
}

static void
free_segment (gpointer data)
{
  ShSegment *segment = data;

  g_ptr_array_unref (segment->parts);
  g_free (segment);
}

ShShaft *
sh_shaft_new (void)
{
  ShShaft *shaft = g_new0 (ShShaft, 1);

  shaft->segments = g_ptr_array_new_with_free_func (free_segment);
  shaft->torques = g_array_new (FALSE, TRUE, sizeof (ShTorque));
  return shaft;
}

void
sh_shaft_free (ShShaft *shaft)
{
  if (shaft == NULL)
    return;
  g_ptr_array_unref (shaft->segments);
  g_array_unref (shaft->torques);
  g_free (shaft);
}
