#include "formulas/member/inputs.h"

ShMidline *
sh_midline_new (void)
{
  ShMidline *midline = g_new (ShMidline, 1);

  midline->nodes = g_array_new (FALSE, TRUE, sizeof (ShPoint));
  midline->walls = g_array_new (FALSE, TRUE, sizeof (ShWall));
  midline->eta = 1;
  return midline;
}

ShMidline *
sh_midline_copy (const ShMidline *midline)
{
  ShMidline *copy = sh_midline_new ();

  g_array_append_vals (copy->nodes, midline->nodes->data, midline->nodes->len);
  g_array_append_vals (copy->walls, midline->walls->data, midline->walls->len);
  copy->eta = midline->eta;
  return copy;
}

void
sh_midline_free (ShMidline *midline)
{
  if (midline == NULL)
    return;
  g_array_unref (midline->nodes);
  g_array_unref (midline->walls);
  g_free (midline);
}

int
sh_midline_add_node (ShMidline *midline, ShPoint p)
{
  g_array_append_val (midline->nodes, p);
  return (int) midline->nodes->len - 1;
}

void
sh_midline_add_wall (ShMidline *midline, int from, int to, double t)
{
  const ShWall wall = { from, to, t };

  g_array_append_val (midline->walls, wall);
}

ShBeam *
sh_beam_new (double length)
{
  ShBeam *beam = g_new0 (ShBeam, 1);

  beam->length = length;
  beam->supports = g_array_new (FALSE, TRUE, sizeof (ShSupport));
  beam->forces = g_array_new (FALSE, TRUE, sizeof (ShForce));
  return beam;
}

ShBeam *
sh_beam_copy (const ShBeam *beam)
{
  ShBeam *copy = sh_beam_new (beam->length);

  g_array_append_vals (copy->supports, beam->supports->data, beam->supports->len);
  g_array_append_vals (copy->forces, beam->forces->data, beam->forces->len);
  copy->kept = beam->kept;
  return copy;
}

void
sh_beam_free (ShBeam *beam)
{
  if (beam == NULL)
    return;
  g_array_unref (beam->supports);
  g_array_unref (beam->forces);
  g_free (beam);
}
