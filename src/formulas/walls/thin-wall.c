/* Saint-Venant's thin strips, and the Bredt–Batho equations of the cells (docs/theory/members.md). */
#include "formulas/walls/thin-wall.h"

#include "formulas/linear-system.h"
#include "formulas/section/closed-form.h"

/* The cosine of the sharpest turn, 25°, that is taken for a chord of a curved wall and not a corner. */
#define SMOOTH_TURN 0.9063

static ShPoint
way_from (const ShWallLink *link, int joint)
{
  return sh_scale (sh_sub (link->b, link->a), (link->from == joint ? 1 : -1) / link->length);
}

static gboolean
runs_on (const ShWallLink *link, const ShWallLink *other, int joint)
{
  const gboolean same_spaces = (link->left == other->left && link->right == other->right)
                               || (link->left == other->right && link->right == other->left);

  return (other->from == joint || other->to == joint) && same_spaces
         && fabs (link->t - other->t) <= 1e-9 * link->t
         && sh_dot (way_from (link, joint), way_from (other, joint)) < -SMOOTH_TURN;
}

/* Follows the newest plate from the link START through JOINT, listing in CHAIN the links that it gains. */
static void
extend_plate (ShThinWall *walls, int start, int joint, GQueue *chain, void (*push) (GQueue *, gpointer))
{
  const ShWallLink *links = walls->graph->links;

  for (int last = start, i = start + 1; i < walls->graph->n_links; i++)
    if (walls->plate_of_link[i] < 0 && runs_on (&links[last], &links[i], joint))
      {
        walls->plate_of_link[i] = walls->n_plates;
        walls->plates[walls->n_plates].h += links[i].length;
        push (chain, GINT_TO_POINTER (i));
        joint = links[i].from == joint ? links[i].to : links[i].from;
        last = i;
        i = start;
      }
}

static void
add_plate (ShThinWall *walls, int start)
{
  const ShWallLink *links = walls->graph->links;
  ShPlate *plate = &walls->plates[walls->n_plates];
  g_autoptr (GQueue) chain = g_queue_new ();
  double reached = 0;

  walls->plate_of_link[start] = walls->n_plates;
  plate->t = links[start].t;
  plate->h = links[start].length;
  g_queue_push_tail (chain, GINT_TO_POINTER (start));
  extend_plate (walls, start, links[start].to, chain, g_queue_push_tail);
  extend_plate (walls, start, links[start].from, chain, g_queue_push_head);
  for (const GList *item = chain->head; item != NULL && reached < plate->h / 2; item = item->next)
    {
      plate->middle_link = GPOINTER_TO_INT (item->data);
      reached += links[plate->middle_link].length;
    }
  plate->left = links[plate->middle_link].left;
  plate->right = links[plate->middle_link].right;
  walls->n_open += sh_plate_is_open (plate);
  walls->n_plates++;
}

static void
find_plates (ShThinWall *walls)
{
  const int n_links = walls->graph->n_links;

  walls->plates = g_new0 (ShPlate, n_links);
  walls->plate_of_link = g_new (int, n_links);
  for (int i = 0; i < n_links; i++)
    walls->plate_of_link[i] = -1;
  for (int i = 0; i < n_links; i++)
    if (walls->plate_of_link[i] < 0)
      add_plate (walls, i);
}

static void
add_cell_wall (ShThinWall *walls, ShLinearSystem *system, int cell, int neighbour, double flexibility)
{
  if (cell == SH_OUTSIDE)
    return;
  walls->cells[cell].flexibility += flexibility;
  sh_linear_system_add (system, cell, cell, flexibility);
  if (neighbour != SH_OUTSIDE)
    sh_linear_system_add (system, cell, neighbour, -flexibility);
}

/* Every cell twists alike: q_i ∮ds/t − Σ q_j ∫ds/t = 2 A_i. */
static gboolean
solve_cells (ShThinWall *walls)
{
  const int n = walls->n_cells;
  g_autoptr (ShLinearSystem) system = sh_linear_system_new (n, n);
  g_autofree double *flows = g_new (double, n);

  walls->cells = g_new0 (ShWallCell, n);
  for (const ShPlate *plate = walls->plates; plate < walls->plates + walls->n_plates; plate++)
    if (!sh_plate_is_open (plate))
      {
        add_cell_wall (walls, system, plate->left, plate->right, plate->h / plate->t);
        add_cell_wall (walls, system, plate->right, plate->left, plate->h / plate->t);
      }
  for (int i = 0; i < n; i++)
    {
      walls->cells[i].area = walls->graph->cell_areas[i];
      flows[i] = 2 * walls->cells[i].area;
    }
  if (!sh_linear_system_solve (system, flows))
    return FALSE;
  for (int i = 0; i < n; i++)
    {
      walls->cells[i].flow = flows[i];
      walls->It_cells += 2 * flows[i] * walls->cells[i].area;
    }
  return TRUE;
}

static double
strip_constant (const ShPlate *plate)
{
  return pow (plate->t, 3) * plate->h / 3;
}

/* A plate shorter than it is thick is a rectangle all the same, with its sides exchanged. */
static double
fine_constant (const ShPlate *plate)
{
  return plate->beta * pow (MIN (plate->t, plate->h), 3) * MAX (plate->t, plate->h);
}

static void
sum_plates (ShThinWall *walls)
{
  double thickest = 0;

  for (ShPlate *plate = walls->plates; plate < walls->plates + walls->n_plates; plate++)
    {
      thickest = MAX (thickest, plate->t);
      walls->It_slit += walls->eta * strip_constant (plate);
      if (sh_plate_is_open (plate))
        {
          const ShRectangleFactors factors =
              sh_rectangle_factors (MAX (plate->h / plate->t, plate->t / plate->h));

          plate->alpha = factors.alpha;
          plate->beta = factors.beta;
          walls->It_open += walls->eta * strip_constant (plate);
          walls->It_fine += fine_constant (plate);
        }
    }
  walls->It = walls->It_cells + walls->It_open;
  walls->Wt_slit = walls->It_slit / thickest;
}

static void
share_torque (ShThinWall *walls)
{
  walls->Wt = walls->Wt_fine = INFINITY;
  for (int i = 0; i < walls->n_plates; i++)
    {
      ShPlate *plate = &walls->plates[i];

      plate->tau = sh_thin_wall_flow (walls, plate->middle_link) / plate->t;
      if (sh_plate_is_open (plate))
        {
          const double Wt_fine = plate->alpha * walls->It_fine / (plate->beta * MIN (plate->t, plate->h));

          plate->tau = plate->t / walls->It;
          plate->share = walls->eta * strip_constant (plate) / walls->It;
          plate->fine_share = fine_constant (plate) / walls->It_fine;
          if (Wt_fine < walls->Wt_fine)
            {
              walls->Wt_fine = Wt_fine;
              walls->critical_fine_plate = i;
            }
        }
      if (fabs (plate->tau) > 1 / walls->Wt)
        {
          walls->Wt = 1 / fabs (plate->tau);
          walls->critical_plate = i;
        }
    }
}

ShThinWall *
sh_thin_wall_solve (const ShMidline *midline)
{
  g_autoptr (ShThinWall) walls = g_new0 (ShThinWall, 1);

  walls->graph = sh_wall_graph_new (midline);
  walls->n_cells = walls->graph->n_cells;
  walls->eta = midline->eta;
  if (walls->graph->n_links == 0 || walls->n_cells > SH_THIN_WALL_MAX_CELLS)
    return NULL;
  find_plates (walls);
  if (!solve_cells (walls))
    return NULL;
  sum_plates (walls);
  share_torque (walls);
  return g_steal_pointer (&walls);
}

void
sh_thin_wall_free (ShThinWall *walls)
{
  if (walls == NULL)
    return;
  sh_wall_graph_free (walls->graph);
  g_free (walls->plates);
  g_free (walls->cells);
  g_free (walls->plate_of_link);
  g_free (walls);
}

static double
cell_flow (const ShThinWall *walls, int cell)
{
  return cell == SH_OUTSIDE ? 0 : walls->cells[cell].flow;
}

double
sh_thin_wall_flow (const ShThinWall *walls, int link)
{
  const ShWallLink *wall = &walls->graph->links[link];

  return (cell_flow (walls, wall->left) - cell_flow (walls, wall->right)) / walls->It;
}
