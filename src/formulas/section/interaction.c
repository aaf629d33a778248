/* Interaction curves, traced by adaptive bisection (docs/theory/section.md). */
#include "formulas/section/interaction.h"

#include "formulas/section/stress-block.h"

#define FIRST_STEPS 24
#define MAX_DEPTH 12
/* A chord may miss the curve by this share of its distance from the origin. */
#define CHORD_TOLERANCE 1e-3
#define ROOT_STEPS 60

typedef struct Curve Curve;

struct Curve
{
  ShPoint (*point) (const Curve *curve, double angle);
  const ShBendingModel *model;
  double N;
  ShPoint axis;
  ShPoint scale; /* the curve's rough size along each axis */
};

static ShPoint
unscaled (const Curve *curve, ShPoint p)
{
  return sh_point (p.y / curve->scale.y, p.z / curve->scale.z);
}

static void
trace_between (const Curve *curve, double from, ShPoint a, double to, ShPoint b, int depth, GArray *points)
{
  const double middle = (from + to) / 2;
  const ShEdge chord = { unscaled (curve, a), unscaled (curve, b), 0 };
  const double length = sh_distance (chord.a, chord.b), tolerance = CHORD_TOLERANCE * sh_norm (chord.a);

  if (depth < MAX_DEPTH && length > tolerance)
    {
      const ShPoint m = curve->point (curve, middle), inside = unscaled (curve, m);
      /* A middle close to one end says nothing of the rest of the chord. */
      const gboolean lopsided =
          fmin (sh_distance (inside, chord.a), sh_distance (inside, chord.b)) < length / 8;

      if (lopsided || sh_edge_distance (&chord, inside) > tolerance)
        {
          trace_between (curve, from, a, middle, m, depth + 1, points);
          trace_between (curve, middle, m, to, b, depth + 1, points);
          return;
        }
    }
  if (length > 0)
    g_array_append_val (points, a);
}

static GArray *
no_points (void)
{
  return g_array_new (FALSE, FALSE, sizeof (ShPoint));
}

static GArray *
trace (const Curve *curve)
{
  const double step = 2 * G_PI / FIRST_STEPS;
  GArray *points = no_points ();
  ShPoint a = curve->point (curve, 0);

  for (int i = 0; i < FIRST_STEPS; i++)
    {
      const ShPoint b = curve->point (curve, (i + 1) * step);

      trace_between (curve, i * step, a, (i + 1) * step, b, 0, points);
      a = b;
    }
  return points;
}

static ShPoint
ray (const Curve *curve, double angle)
{
  return sh_point (curve->scale.y * cos (angle), curve->scale.z * sin (angle));
}

static double
elastic_utilisation (const ShBendingModel *model, double N, ShPoint moment)
{
  const ShStressPlane plane = sh_stress_plane (model->properties, (ShNormalForces){ N, moment.y, moment.z });

  return sh_bending_utilisation (model, &plane);
}

/* The model with the stress of the force N taken out of its strengths, in the caller's arrays. */
static ShBendingModel
strength_left (const ShBendingModel *model, double N, double *tension, double *compression)
{
  ShBendingModel left = *model;

  for (int i = 0; i < model->n_materials; i++)
    {
      const double sigma = model->weights[i] * N / model->properties->A;

      tension[i] = model->tension[i] - sigma;
      compression[i] = model->compression[i] + sigma;
    }
  left.tension = tension;
  left.compression = compression;
  return left;
}

static ShPoint
elastic_moments (const Curve *curve, double angle)
{
  const ShPoint moment = ray (curve, angle);

  return sh_scale (moment, 1 / elastic_utilisation (curve->model, 0, moment));
}

static ShPoint
elastic_axial (const Curve *curve, double angle)
{
  const ShPoint load = ray (curve, angle);

  return sh_scale (load, 1 / elastic_utilisation (curve->model, load.z, sh_scale (curve->axis, load.y)));
}

static ShPoint
plastic_moments (const Curve *curve, double angle)
{
  const ShPoint normal = sh_normalise (sh_left (unscaled (curve, sh_direction (angle))));
  double offset;
  const ShNormalForces forces = sh_stress_block_at_force (curve->model, normal, curve->N, &offset);

  return sh_point (forces.My, forces.Mz);
}

/* The block under the strain STRETCH + GRADIENT . (p - centroid). */
static ShNormalForces
block_of_strain (const ShBendingModel *model, double stretch, ShPoint gradient)
{
  const double slope = sh_norm (gradient), beyond = 2 * sh_box_diagonal (model->section->bounds);

  if (slope * beyond <= fabs (stretch))
    return sh_stress_block (model, sh_point (0, 1), stretch > 0 ? -beyond : beyond);
  return sh_stress_block (model, sh_scale (gradient, 1 / slope), -stretch / slope);
}

/* ANGLE sets the ratio of stretch to curvature about the axis. The curvature across it is then found
 * that leaves no moment across it; by convexity that moment rises with it. */
static ShPoint
plastic_axial (const Curve *curve, double angle)
{
  const ShPoint across = sh_left (curve->axis);
  const double depth = curve->scale.y / curve->scale.z;
  double low = -G_PI / 2, high = G_PI / 2;
  ShPoint point = { 0 };

  for (int i = 0; i < ROOT_STEPS; i++)
    {
      const double tilt = (low + high) / 2;
      const ShPoint curvature = sh_step (sh_scale (curve->axis, cos (angle)), across, tan (tilt));
      const ShNormalForces forces = block_of_strain (curve->model, sin (angle) * depth, sh_left (curvature));
      const ShPoint moment = { forces.My, forces.Mz };
      const double stray = sh_dot (moment, across);

      point = sh_point (sh_dot (moment, curve->axis), forces.N);
      if (fabs (stray) <= 1e-5 * curve->scale.y)
        break;
      *(stray < 0 ? &low : &high) = tilt;
    }
  return point;
}

static ShPoint
moment_scale (const ShBendingModel *model)
{
  return sh_point (1 / elastic_utilisation (model, 0, sh_point (1, 0)),
                   1 / elastic_utilisation (model, 0, sh_point (0, 1)));
}

static ShPoint
axial_scale (const ShBendingModel *model, ShPoint axis)
{
  return sh_point (1 / elastic_utilisation (model, 0, axis),
                   1 / elastic_utilisation (model, 1, sh_point (0, 0)));
}

GArray *
sh_interaction_elastic_moments (const ShBendingModel *model, double N)
{
  if (elastic_utilisation (model, N, sh_point (0, 0)) >= 1)
    return no_points ();

  g_autofree double *strengths = g_new (double, 2 * model->n_materials);
  const ShBendingModel left = strength_left (model, N, strengths, strengths + model->n_materials);

  return trace (&(Curve){ elastic_moments, &left, .scale = moment_scale (model) });
}

GArray *
sh_interaction_plastic_moments (const ShBendingModel *model, double N)
{
  const double squash = block_of_strain (model, N > 0 ? 1 : -1, sh_point (0, 0)).N;

  if (N / squash >= 1)
    return no_points ();
  return trace (&(Curve){ plastic_moments, model, N, .scale = moment_scale (model) });
}

GArray *
sh_interaction_elastic_axial (const ShBendingModel *model, ShPoint axis)
{
  return trace (&(Curve){ elastic_axial, model, 0, axis, axial_scale (model, axis) });
}

GArray *
sh_interaction_plastic_axial (const ShBendingModel *model, ShPoint axis)
{
  return trace (&(Curve){ plastic_axial, model, 0, axis, axial_scale (model, axis) });
}
