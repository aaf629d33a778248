/* The displacement method: the unknowns are the joints' movements along the bar, so that cells need no cuts.
 * In a wall the flow is G t times the shear strain, and it falls by the normal stress that grows there. */
#include "formulas/walls/midline-fields.h"

#include "formulas/linear-system.h"

/* The square of a warping below this share of the polar radius squared is round-off. */
#define LEAST_WARPING 1e-8

#define STATION(wall, i) (&g_array_index (wall, ShMidlineStation, i))

typedef struct
{
  const ShWallModel *model;
  GArray **walls;
  ShPoint centroid;
} Midlines;

/* A value at each station. */
typedef double (*Along) (const Midlines *self, const ShMidlineStation *station);

static double
one (const Midlines *self, const ShMidlineStation *station)
{
  return 1;
}

static double
y_of (const Midlines *self, const ShMidlineStation *station)
{
  return station->p.y - self->centroid.y;
}

static double
z_of (const Midlines *self, const ShMidlineStation *station)
{
  return station->p.z - self->centroid.z;
}

static double
omega_of (const Midlines *self, const ShMidlineStation *station)
{
  return station->theory[SH_ALONG_OMEGA];
}

static double
step_of (const Midlines *self, int wall)
{
  return self->model->walls[wall].length / (self->walls[wall]->len - 1);
}

/* Of the step that ends at STATION: E times its area, and its length over G t. */
static double
area_before (const ShMidlineStation *station, double step)
{
  return step * (station[-1].E * station[-1].t + station->E * station->t) / 2;
}

static double
flexibility_before (const ShMidlineStation *station, double step)
{
  return step * (1 / (station[-1].G * station[-1].t) + 1 / (station->G * station->t)) / 2;
}

/* Twice the area that the step sweeps about the centroid. */
static double
sweep_before (const Midlines *self, const ShMidlineStation *station)
{
  return sh_cross (sh_sub (station[-1].p, self->centroid), sh_sub (station->p, self->centroid));
}

/* The integral of E f g, with both linear over each step. */
static double
product (const Midlines *self, Along f, Along g)
{
  double sum = 0;

  for (int w = 0; w < self->model->n_walls; w++)
    for (guint i = 1; i < self->walls[w]->len; i++)
      {
        const ShMidlineStation *b = STATION (self->walls[w], i), *a = b - 1;

        sum +=
            area_before (b, step_of (self, w))
            * (f (self, a) * (2 * g (self, a) + g (self, b)) + f (self, b) * (g (self, a) + 2 * g (self, b)))
            / 6;
      }
  return sum;
}

/* Twice the area swept on the way from a wall's station to the node of its joint, which it may miss. */
static double
sweep_to_node (const Midlines *self, int wall, int end)
{
  const ShPoint p = STATION (self->walls[wall], end * (self->walls[wall]->len - 1))->p;

  return sh_cross (sh_sub (p, self->centroid),
                   sh_sub (self->model->joints[self->model->walls[wall].joints[end]].node, self->centroid));
}

/* How the ends of a wall move apart: by its flexibility times its first flow, less its lag. */
typedef struct
{
  double flexibility, lag;
} Link;

/* Leaves in FLOW what GROWTH takes from the flow up to each station; without a growth, the wall twists. */
static Link
link_wall (const Midlines *self, int wall, Along growth, ShAlongWall flow)
{
  const double step = step_of (self, wall);
  Link link = { 0, growth == NULL ? sweep_to_node (self, wall, 1) - sweep_to_node (self, wall, 0) : 0 };

  STATION (self->walls[wall], 0)->theory[flow] = 0;
  for (guint i = 1; i < self->walls[wall]->len; i++)
    {
      ShMidlineStation *b = STATION (self->walls[wall], i), *a = b - 1;
      const double from = growth != NULL ? growth (self, a) : 0, to = growth != NULL ? growth (self, b) : 0;
      const double area = area_before (b, step), flexibility = flexibility_before (b, step);

      b->theory[flow] = a->theory[flow] - area * (from + to) / 2;
      link.flexibility += flexibility;
      link.lag += growth != NULL ? flexibility * (area * (2 * from + to) / 6 - a->theory[flow])
                                 : sweep_before (self, b);
    }
  return link;
}

/* Finds the FLOW under a normal stress that grows along the bar by GROWTH or, for NULL, under a unit twist.
 * MOVES receives the joints' movements. */
static gboolean
solve_flow (const Midlines *self, Along growth, ShAlongWall flow, double *moves)
{
  const ShWallModel *model = self->model;
  g_autoptr (ShLinearSystem) system = sh_linear_system_new (model->n_joints, model->n_joints - 1);
  g_autofree Link *links = g_new (Link, model->n_walls);

  for (int j = 0; j < model->n_joints; j++)
    moves[j] = 0;
  for (int w = 0; w < model->n_walls; w++)
    {
      const int *ends = model->walls[w].joints;

      links[w] = link_wall (self, w, growth, flow);
      for (int i = 0; i < 4; i++)
        sh_linear_system_add (system, ends[i / 2], ends[i % 2], (i % 3 == 0 ? 1 : -1) / links[w].flexibility);
      moves[ends[0]] += links[w].lag / links[w].flexibility;
      moves[ends[1]] -= links[w].lag / links[w].flexibility
                        + STATION (self->walls[w], self->walls[w]->len - 1)->theory[flow];
    }
  /* The forces balance, so a spring at one joint holds the bar and carries nothing. */
  sh_linear_system_add (system, 0, 0, 1 / links[0].flexibility);
  if (!sh_linear_system_solve (system, moves))
    return FALSE;
  for (int w = 0; w < model->n_walls; w++)
    {
      const int *ends = model->walls[w].joints;
      const double first = (moves[ends[1]] - moves[ends[0]] + links[w].lag) / links[w].flexibility;

      for (guint i = 0; i < self->walls[w]->len; i++)
        STATION (self->walls[w], i)->theory[flow] += first;
    }
  return TRUE;
}

static double
torque_of (const Midlines *self, ShAlongWall flow)
{
  double torque = 0;

  for (int w = 0; w < self->model->n_walls; w++)
    for (guint i = 1; i < self->walls[w]->len; i++)
      {
        const ShMidlineStation *b = STATION (self->walls[w], i);

        torque += (b[-1].theory[flow] + b->theory[flow]) / 2 * sweep_before (self, b);
      }
  return torque;
}

/* From the flows and the joints' MOVES under a unit twist; returns the open walls' share of It. */
static double
trace_omega (const Midlines *self, const double *moves)
{
  double open = 0;

  for (int w = 0; w < self->model->n_walls; w++)
    {
      const double step = step_of (self, w);

      STATION (self->walls[w], 0)->theory[SH_ALONG_OMEGA] =
          moves[self->model->walls[w].joints[0]] + sweep_to_node (self, w, 0);
      for (guint i = 1; i < self->walls[w]->len; i++)
        {
          ShMidlineStation *b = STATION (self->walls[w], i);

          b->theory[SH_ALONG_OMEGA] = b[-1].theory[SH_ALONG_OMEGA]
                                      + b->theory[SH_ALONG_FLOW_MX] * flexibility_before (b, step)
                                      - sweep_before (self, b);
          open += sh_wall_is_open (&self->model->walls[w]) ? b->G * pow (b->t, 3) * step / 3 : 0;
        }
    }
  return open;
}

/* The plane a y + b z whose integrals against y and z are the two members of MOMENTS. */
static ShPoint
gradient_for (const Midlines *self, ShPoint moments)
{
  const double Iz = product (self, y_of, y_of), Iy = product (self, z_of, z_of),
               Iyz = product (self, y_of, z_of);

  return sh_scale (sh_point (Iy * moments.y - Iyz * moments.z, Iz * moments.z - Iyz * moments.y),
                   1 / (Iy * Iz - Iyz * Iyz));
}

gboolean
sh_midline_fields_solve (const ShWallModel *model, GPtrArray *stations)
{
  Midlines self = { model, (GArray **) stations->pdata, model->joints[0].node };
  g_autofree double *moves = g_new (double, model->n_joints);
  const double A = product (&self, one, one);

  self.centroid =
      sh_step (self.centroid, sh_point (product (&self, one, y_of), product (&self, one, z_of)), 1 / A);

  const double polar = product (&self, y_of, y_of) + product (&self, z_of, z_of);
  const ShPoint per_Vy = gradient_for (&self, sh_point (1, 0)),
                per_Vz = gradient_for (&self, sh_point (0, 1));

  if (model->n_joints > SH_MIDLINE_MAX_JOINTS || !(fabs (per_Vy.y + per_Vz.z) * polar < 1e8)
      || !solve_flow (&self, z_of, SH_ALONG_SY, moves) || !solve_flow (&self, y_of, SH_ALONG_SZ, moves)
      || !solve_flow (&self, NULL, SH_ALONG_FLOW_MX, moves))
    return FALSE;

  const double It = trace_omega (&self, moves) + torque_of (&self, SH_ALONG_FLOW_MX);
  const double mean = product (&self, one, omega_of) / A;
  const ShPoint tilt =
      gradient_for (&self, sh_point (product (&self, y_of, omega_of), product (&self, z_of, omega_of)));

  for (int w = 0; w < model->n_walls; w++)
    for (guint i = 0; i < self.walls[w]->len; i++)
      {
        double *theory = STATION (self.walls[w], i)->theory;
        const ShPoint flows = sh_point (theory[SH_ALONG_SZ], theory[SH_ALONG_SY]);

        theory[SH_ALONG_OMEGA] -= mean + sh_dot (tilt, sh_sub (STATION (self.walls[w], i)->p, self.centroid));
        theory[SH_ALONG_FLOW_MX] /= It;
        theory[SH_ALONG_FLOW_VY] = sh_dot (per_Vy, flows);
        theory[SH_ALONG_FLOW_VZ] = sh_dot (per_Vz, flows);
        theory[SH_ALONG_SY] *= -1;
        theory[SH_ALONG_SZ] *= -1;
      }

  const double Iw = product (&self, omega_of, omega_of);
  const gboolean warps =
      Iw > LEAST_WARPING * polar * polar / A && solve_flow (&self, omega_of, SH_ALONG_FLOW_WARPING, moves);

  /* That flow's torque is -Iw. */
  for (int w = 0; w < model->n_walls; w++)
    for (guint i = 0; i < self.walls[w]->len; i++)
      STATION (self.walls[w], i)->theory[SH_ALONG_FLOW_WARPING] *= warps ? -1 / Iw : 0;
  return TRUE;
}
