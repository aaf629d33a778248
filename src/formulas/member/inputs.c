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
