/* The sand hill's ridges and surface, from samples of its rays. */
#include "formulas/sand-hill/sand-hill.h"
#include "formulas/sand-hill/skeleton.h"

/* How far a chord may stray from a ridge or an edge, at unit scale, and as a share of the ray's length. */
#define RIDGE_SAG 2e-5
#define RELIEF_SAG 2e-4
#define LOCAL_SAG 4e-3
/* The rays of a facet turn by less than this, so that its shade changes gently. */
#define RELIEF_TURN 0.06
#define MAX_HALVINGS 10
/* Bounds the work of checking that a facet may span many rays. */
#define MAX_SPAN 48

/* Shares of the inscribed circle's radius. The first covers the ripple of fitted arcs; the second is what
 * a corner of 0.7 degrees stands out by. */
#define SMOOTH_SPUR 1e-3
#define CORNER_SPUR 2e-5
#define WELD 3e-7
#define ON_CONTOUR 1e-9

typedef struct
{
  double t;
  ShRay ray;
  double reach;
  ShPoint tip;
} Sample;

typedef struct
{
  const ShDistanceField *field;
  double sag, max_turn;
  GArray *samples;
} Sampler;

static Sample
sample_at (const Sampler *sampler, const ShBisector *bisector, double t)
{
  Sample sample = { t };

  sample.reach = sh_bisector_ray (sampler->field, bisector, t, &sample.ray);
  sample.tip = sh_ray_point (&sample.ray, sample.reach);
  return sample;
}

static gboolean
strays (ShPoint from, ShPoint via, ShPoint to, double sag)
{
  const ShPoint chord = sh_sub (to, from), offset = sh_sub (via, from);
  const double share = sh_dot (offset, chord) / fmax (sh_dot (chord, chord), G_MINDOUBLE);

  return sh_norm (sh_step (offset, chord, -CLAMP (share, 0, 1))) > sag;
}

static double
sag_at (const Sampler *sampler, const Sample *sample)
{
  return CLAMP (LOCAL_SAG * sample->reach, sampler->sag / 50, sampler->sag);
}

static void
sample_between (Sampler *sampler, const ShBisector *bisector, const Sample *from, const Sample *to, int depth)
{
  const Sample middle = sample_at (sampler, bisector, (from->t + to->t) / 2);
  const double turn = fabs (sampler->field->sites[bisector->site].sweep) * (to->t - from->t);

  if (depth < MAX_HALVINGS
      && (turn > sampler->max_turn || strays (from->tip, middle.tip, to->tip, sag_at (sampler, &middle))))
    {
      sample_between (sampler, bisector, from, &middle, depth + 1);
      sample_between (sampler, bisector, &middle, to, depth + 1);
    }
  else
    g_array_append_vals (sampler->samples, to, 1);
}

static void
sample_bisector (Sampler *sampler, const ShBisector *bisector)
{
  const Sample from = sample_at (sampler, bisector, bisector->t0),
               to = sample_at (sampler, bisector, bisector->t1);

  g_array_append_val (sampler->samples, from);
  sample_between (sampler, bisector, &from, &to, 0);
}

static double
radius_at (const Sample *sample, const ShVoronoiSite *partner)
{
  return sample->reach + fmin (0, sample->ray.base - partner->base);
}

static ShSkeletonEnd
ridge_end (const Sample *sample, const ShVoronoiSite *partner)
{
  const double radius = radius_at (sample, partner);

  return (ShSkeletonEnd){ sample->ray.base + sample->reach, SMOOTH_SPUR * radius, CORNER_SPUR * radius };
}

/* Rays that end on the rim of a plateau make no ridge. */
static void
add_ridge (ShSkeleton *graph, Sampler *sampler, const ShBisector *bisector, GArray *tips)
{
  const ShVoronoiSite *partner = &sampler->field->sites[bisector->partner];
  double widest = 0;

  g_array_set_size (sampler->samples, 0);
  g_array_set_size (tips, 0);
  sample_bisector (sampler, bisector);

  const Sample *samples = &g_array_index (sampler->samples, Sample, 0);

  for (guint i = 0; i < sampler->samples->len; i++)
    {
      g_array_append_val (tips, samples[i].tip);
      widest = fmax (widest, radius_at (&samples[i], partner));
    }
  if (widest > ON_CONTOUR)
    sh_skeleton_add (graph, (ShPoint *) tips->data, tips->len, ridge_end (samples, partner),
                     ridge_end (&samples[tips->len - 1], partner));
}

/* A solid piece that has no ridge is a cone. */
static void
add_apexes (const ShSandHill *hill, GPtrArray *ridges)
{
  const ShDistanceField *field = hill->field;
  const Sampler sampler = { field };
  g_autofree gboolean *is_no_cone = g_new0 (gboolean, field->n_loops);
  g_autofree Sample *highest = g_new0 (Sample, field->n_loops);

  for (guint i = 0; i < ridges->len; i++)
    {
      const ShPoint *points = (ShPoint *) ((GArray *) ridges->pdata[i])->data;

      is_no_cone[sh_distance_field_piece_at (field, sh_lerp (points[0], points[1], 0.5))->outer] = TRUE;
    }
  for (int i = 0; i < field->n_loops; i++)
    if (field->loops[i].outer != i)
      is_no_cone[i] = is_no_cone[field->loops[i].outer] = TRUE;
  for (guint i = 0; i < hill->bisectors->len; i++)
    {
      const ShBisector *bisector = &g_array_index (hill->bisectors, ShBisector, i);
      const int loop = field->sites[bisector->site].loop;
      const Sample sample = is_no_cone[loop] ? highest[loop] : sample_at (&sampler, bisector, bisector->t1);

      if (sample.reach > highest[loop].reach)
        highest[loop] = sample;
    }
  for (int i = 0; i < field->n_loops; i++)
    if (highest[i].reach > 0)
      g_ptr_array_add (ridges, g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (ShPoint)),
                                                    (ShPoint[]){ highest[i].tip, highest[i].tip }, 2));
}

GPtrArray *
sh_sand_hill_ridges (const ShSandHill *hill)
{
  ShSkeleton *graph = sh_skeleton_new ();
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (Sample));
  g_autoptr (GArray) tips = g_array_new (FALSE, FALSE, sizeof (ShPoint));
  Sampler sampler = { hill->field, RIDGE_SAG, G_PI / 4, samples };

  for (guint i = 0; i < hill->bisectors->len; i++)
    {
      const ShBisector *bisector = &g_array_index (hill->bisectors, ShBisector, i);

      /* Each ridge is seen from both its sides. */
      if (bisector->site < bisector->partner)
        add_ridge (graph, &sampler, bisector, tips);
    }

  GPtrArray *ridges = sh_skeleton_finish (graph, WELD);

  add_apexes (hill, ridges);
  for (guint i = 0; i < ridges->len; i++)
    {
      GArray *line = ridges->pdata[i];

      for (ShPoint *p = (ShPoint *) line->data; p < (ShPoint *) line->data + line->len; p++)
        *p = sh_transform_point (&hill->field->from_unit, *p);
    }
  return ridges;
}

static gboolean
can_span (const Sampler *sampler, const Sample *from, const Sample *to)
{
  if (to - from > MAX_SPAN || sh_distance (from->ray.direction, to->ray.direction) > sampler->max_turn)
    return FALSE;
  for (const Sample *via = from + 1; via < to; via++)
    if (strays (from->tip, via->tip, to->tip, sag_at (sampler, via))
        || strays (from->ray.origin, via->ray.origin, to->ray.origin, sag_at (sampler, via)))
      return FALSE;
  return TRUE;
}

typedef struct
{
  int foot, tip;
} Rafter;

static Rafter
add_rafter (ShTriangles *relief, const ShDistanceField *field, const Sample *sample)
{
  const ShTransform *to = &field->to_unit, *from = &field->from_unit;
  const ShPoint way = sh_scale (sample->ray.direction, field->size);
  const ShPoint slope = sh_point (to->yy * way.y + to->zy * way.z, to->yz * way.y + to->zz * way.z);
  const double base = field->size * sample->ray.base;
  const int foot =
      sh_triangles_add_point (relief, sh_transform_point (from, sample->ray.origin), base, &slope);

  if (sample->reach < ON_CONTOUR)
    return (Rafter){ foot, foot };
  return (Rafter){ foot, sh_triangles_add_point (relief, sh_transform_point (from, sample->tip),
                                                 base + field->size * sample->reach, &slope) };
}

/* Covers a run of rays that has no convex corner, with as few of them as keep its shape. */
static void
add_facets (ShTriangles *relief, Sampler *sampler)
{
  const Sample *from = (Sample *) sampler->samples->data, *last = from + sampler->samples->len - 1;
  Rafter before = add_rafter (relief, sampler->field, from);

  while (from < last)
    {
      const Sample *to = from + 1;

      while (to < last && can_span (sampler, from, to + 1))
        to++;

      const Rafter after = add_rafter (relief, sampler->field, to);

      sh_triangles_add (relief, before.foot, after.foot, after.tip);
      sh_triangles_add (relief, before.foot, after.tip, before.tip);
      before = after;
      from = to;
    }
  g_array_set_size (sampler->samples, 0);
}

ShTriangles *
sh_sand_hill_relief (const ShSandHill *hill)
{
  const ShDistanceField *field = hill->field;
  const ShBisector *bisectors = (ShBisector *) hill->bisectors->data;
  g_autofree guint *starts = g_new0 (guint, field->n_sites + 1);
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (Sample));
  Sampler sampler = { field, RELIEF_SAG, RELIEF_TURN, samples };
  ShTriangles *relief = sh_triangles_new (sizeof (ShPoint));

  for (guint i = 0; i < hill->bisectors->len; i++)
    starts[bisectors[i].site + 1] = i + 1;
  for (const ShSiteLoop *loop = field->loops; loop < field->loops + field->n_loops; loop++)
    {
      int site = loop->first;

      do
        {
          for (guint i = starts[site]; i < starts[site + 1]; i++)
            sample_bisector (&sampler, &bisectors[i]);
          if (field->sites[site].corner_b || field->sites[site].next == loop->first)
            add_facets (relief, &sampler);
          site = field->sites[site].next;
        }
      while (site != loop->first);
    }
  return relief;
}
