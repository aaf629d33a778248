/* The medial axis of lines and arcs, by casting rays along the normals (docs/theory/plastic.md). If two rays
 * of a site end against the same partner, so do all between them, unless a hole lies in the area that they
 * enclose. Where the partners differ, the ray on which they tie either confirms the change or shows a third.
 * Enclosed holes are found from their own side, and the sites that missed them are divided again. */
#include "formulas/sand-hill/medial-axis.h"

#include "geometry/numbers.h"

/* No ray is longer, at unit scale. */
#define FAR 1.0
/* Between rays this close there is nothing to gain. */
#define NARROW 1e-13
/* A bisector thinner than this may owe its partner to a tie, where the closed form is 0 / 0. */
#define SLIVER 1e-5
/* So is it between arcs whose centres and radii differ by less than this. */
#define ONE_CIRCLE 1e-7
/* From this depth on every other division is a halving, so that a bad guess cannot recur. */
#define GUESS_DEPTH 24
#define MAX_DEPTH 120
#define MAX_ROUNDS 64
/* For one site. Where rays graze a plateau, rounding makes every pair of them seem to go round a hole. */
#define MAX_DETOURS 200

typedef struct
{
  double t;
  int partner;
  double reach;
} Sample;

typedef struct
{
  guint first, count; /* of its bisectors */
  GArray *seeds;      /* of double: parameters that must be sampled */
  gboolean is_due;
  int round; /* in which it was made */
} Division;

typedef struct
{
  const ShDistanceField *field;
  GArray *bisectors;
  Division *divisions;
  int site;
  int n_detours; /* the times that its rays have seemed to go round a hole */
} Finder;

static double
longest_reach (const ShVoronoiSite *site)
{
  return site->curvature > 1 / FAR ? 1 / site->curvature : FAR;
}

static gboolean
share_a_circle (const ShVoronoiSite *first, const ShVoronoiSite *second)
{
  if (first->curvature < 1 / FAR || second->curvature < 1 / FAR)
    return FALSE;

  const double radius = 1 / first->curvature, other = 1 / second->curvature;

  return fabs (radius - other) < ONE_CIRCLE
         && sh_distance (sh_step (first->a, first->normal_a, radius),
                         sh_step (second->a, second->normal_a, other))
                < ONE_CIRCLE;
}

double
sh_bisector_ray (const ShDistanceField *field, const ShBisector *bisector, double t, ShRay *ray)
{
  const ShVoronoiSite *site = &field->sites[bisector->site];
  const double longest = longest_reach (site);

  *ray = sh_site_ray (site, t);
  if (bisector->partner == bisector->site)
    return longest;
  if (t == bisector->t0 || t == bisector->t1)
    return t == bisector->t0 ? bisector->reach0 : bisector->reach1;

  const double reach = sh_site_reach (&field->sites[bisector->partner], ray);

  if (reach > FAR || (bisector->t1 - bisector->t0) * (site->length + fabs (site->sweep)) < SLIVER
      || share_a_circle (site, &field->sites[bisector->partner]))
    return CLAMP (reach, MIN (bisector->reach0, bisector->reach1), MAX (bisector->reach0, bisector->reach1));
  return CLAMP (reach, 0, longest);
}

static ShHit
hit_partner (const Finder *finder, int partner, const ShRay *ray)
{
  const ShVoronoiSite *sites = finder->field->sites, *site = &sites[finder->site];

  if (partner == finder->site)
    return (ShHit){ longest_reach (site), partner };
  if ((site->corner_a && partner == site->previous && sh_ray_starts_at (ray, site->a))
      || (site->corner_b && partner == site->next && sh_ray_starts_at (ray, site->b)))
    return (ShHit){ 0, partner };

  const ShHit hit = sh_site_hit (sites, partner, ray);

  return hit.reach < 2 * FAR ? hit : (ShHit){ 2 * FAR, partner };
}

static ShHit
sooner (ShHit a, ShHit b)
{
  return b.reach < a.reach ? b : a;
}

/* The neighbours across convex corners are tried apart: at a slight corner they cut a ray short while
 * differing from it in height by less than a tie. */
static ShHit
cast (const Finder *finder, const ShRay *ray, ShHit best)
{
  const ShDistanceField *field = finder->field;
  const ShVoronoiSite *site = &field->sites[finder->site];
  const int neighbours[2] = { site->corner_a ? site->previous : SH_NO_SITE,
                              site->corner_b ? site->next : SH_NO_SITE };

  best = sooner (best, (ShHit){ longest_reach (site), finder->site });
  for (int i = 0; i < 2; i++)
    if (neighbours[i] != SH_NO_SITE && neighbours[i] != best.site)
      best =
          sooner (best, (ShHit){ sh_site_reach_within (&field->sites[neighbours[i]], ray), neighbours[i] });
  return sh_site_tree_cast (field->tree, field->loops[site->loop].piece_node, ray, best);
}

static Sample
sample_from (double t, ShHit hit)
{
  return (Sample){ t, hit.site, hit.reach };
}

static Sample
sample (const Finder *finder, double t)
{
  const ShVoronoiSite *site = &finder->field->sites[finder->site];

  if (t == 0 && site->corner_a)
    return (Sample){ t, site->previous };
  if (t == 1 && site->corner_b)
    return (Sample){ t, site->next };

  const ShRay ray = sh_site_ray (site, t);

  return sample_from (t, cast (finder, &ray, (ShHit){ INFINITY, SH_NO_SITE }));
}

static void
emit (Finder *finder, int partner, Sample from, Sample to)
{
  Division *division = &finder->divisions[finder->site];
  ShBisector *last =
      division->count > 0 ? &g_array_index (finder->bisectors, ShBisector, finder->bisectors->len - 1) : NULL;

  if (to.t <= from.t)
    return;
  if (last != NULL && last->partner == partner)
    {
      last->t1 = to.t;
      last->reach1 = to.reach;
    }
  else
    {
      g_array_append_vals (finder->bisectors,
                           &(ShBisector){ finder->site, partner, from.t, to.t, from.reach, to.reach }, 1);
      division->count++;
    }
}

/* Negative where the ray at T meets FIRST before SECOND. */
static double
lead_at (const Finder *finder, int first, int second, double t)
{
  const ShRay ray = sh_site_ray (&finder->field->sites[finder->site], t);

  return hit_partner (finder, first, &ray).reach - hit_partner (finder, second, &ray).reach;
}

/* The partners may tie at an end and still change places further in: then the end moves inward. */
static double
lead_at_end (const Finder *finder, Sample *end, Sample other)
{
  const double lead = lead_at (finder, end->partner, other.partner, end->t);

  if (lead > -1e-9)
    {
      const double inside = end->t + 1e-4 * (other.t - end->t);
      const double further = lead_at (finder, end->partner, other.partner, inside);

      if (further < -1e-11)
        {
          end->t = inside;
          return further;
        }
    }
  return lead;
}

/* Regula falsi in the Illinois form, with halvings against stalling. */
static double
find_tie (const Finder *finder, Sample low, Sample high)
{
  double at_low = lead_at_end (finder, &low, high), at_high = -lead_at_end (finder, &high, low);
  int last_side = 0;

  if (at_low >= 0 || at_high <= 0)
    return at_low >= 0 ? low.t : high.t;
  for (int step = 1; step < 160 && high.t - low.t > 1e-15; step++)
    {
      const double t = low.t + (high.t - low.t) * (step % 4 == 0 ? 0.5 : at_low / (at_low - at_high));
      const double lead = lead_at (finder, low.partner, high.partner, t);
      const int side = lead < 0 ? -1 : 1;

      if (fabs (lead) < SH_SITE_TIE / 4)
        return t;
      *(side < 0 ? &low.t : &high.t) = t;
      *(side < 0 ? &at_low : &at_high) = lead;
      if (side == last_side)
        *(side < 0 ? &at_high : &at_low) /= 2;
      last_side = side;
    }
  return (low.t + high.t) / 2;
}

/* Partners that join smoothly tie without crossing; they change places on the ray from their joint. */
static gboolean
find_joint (const Finder *finder, Sample low, Sample high, double *t)
{
  const ShVoronoiSite *sites = finder->field->sites, *partner = &sites[low.partner];

  if (partner->previous != high.partner || partner->corner_a || low.partner == finder->site
      || high.partner == finder->site)
    return FALSE;

  const ShRay ray = sh_site_ray (partner, 0);
  const double reach = sh_site_reach (&sites[finder->site], &ray);

  if (!(reach < FAR && reach > -SH_SITE_TIE))
    return FALSE;
  *t = sh_site_parameter (&sites[finder->site], sh_ray_point (&ray, reach));
  if (!(*t > low.t - 1e-7 && *t < high.t + 1e-7))
    return FALSE;
  *t = CLAMP (*t, low.t, high.t);
  return TRUE;
}

/* A partner's foot moves backward as the ray moves on. If it seems to move forward, the rays between have
 * swung the long way round a hole, perhaps their own, and met something else. */
static gboolean
goes_round (Finder *finder, Sample low, Sample high)
{
  const ShVoronoiSite *site = &finder->field->sites[finder->site],
                      *partner = &finder->field->sites[low.partner];

  if (low.partner == finder->site
      || (site->sweep >= 0 && finder->field->loops[site->loop].outer == site->loop))
    return FALSE;

  const ShRay first = sh_site_ray (site, low.t), last = sh_site_ray (site, high.t);
  const double advance = sh_site_parameter (partner, sh_ray_point (&last, high.reach))
                         - sh_site_parameter (partner, sh_ray_point (&first, low.reach));

  return advance * (partner->length + fabs (partner->sweep)) > 1e-11 && finder->n_detours++ < MAX_DETOURS;
}

static void
divide (Finder *finder, Sample low, Sample high, int depth, gboolean must_halve)
{
  const ShVoronoiSite *site = &finder->field->sites[finder->site];
  const gboolean halve = must_halve || low.partner == high.partner || (depth > GUESS_DEPTH && depth % 2 == 0);
  double t = (low.t + high.t) / 2;

  if ((low.partner == high.partner && !goes_round (finder, low, high))
      || (high.t - low.t) * (site->length + fabs (site->sweep)) < NARROW || depth > MAX_DEPTH)
    {
      emit (finder, low.partner, low, high);
      return;
    }

  const gboolean at_joint = !halve && find_joint (finder, low, high, &t);

  if (!halve && !at_joint)
    t = find_tie (finder, low, high);

  const ShRay ray = sh_site_ray (site, t);
  const ShHit first = hit_partner (finder, low.partner, &ray),
              second = hit_partner (finder, high.partner, &ray);
  const Sample middle = sample_from (t, cast (finder, &ray, sooner (first, second)));
  const gboolean no_third = middle.partner == low.partner || middle.partner == high.partner;

  const gboolean is_tie = at_joint || fabs (first.reach - second.reach) < SLIVER;

  if (no_third && !halve && !is_tie)
    {
      divide (finder, low, high, depth + 1, TRUE);
      return;
    }
  if (no_third && !halve && (at_joint || (first.site == low.partner && second.site == high.partner)))
    {
      divide (finder, low, (Sample){ t, low.partner, middle.reach }, depth + 1, FALSE);
      divide (finder, (Sample){ t, high.partner, middle.reach }, high, depth + 1, FALSE);
      return;
    }
  divide (finder, low, middle, depth + 1, FALSE);
  divide (finder, middle, high, depth + 1, FALSE);
}

static void
add_seed (Division *division, double t)
{
  if (division->seeds == NULL)
    division->seeds = g_array_new (FALSE, FALSE, sizeof (double));
  g_array_append_val (division->seeds, t);
  division->is_due = TRUE;
}

static void
divide_site (Finder *finder, int site, int round)
{
  Division *division = &finder->divisions[site];
  const guint n_seeds = division->seeds != NULL ? division->seeds->len : 0;

  finder->site = site;
  finder->n_detours = 0;
  *division = (Division){ finder->bisectors->len, 0, division->seeds, FALSE, round };
  if (n_seeds > 0)
    g_array_sort (division->seeds, sh_compare_doubles);

  Sample low = sample (finder, 0);

  for (guint i = 0; i <= n_seeds; i++)
    {
      const Sample high = sample (finder, i < n_seeds ? g_array_index (division->seeds, double, i) : 1);

      divide (finder, low, high, 0, FALSE);
      low = high;
    }
}

static int
partner_at (const Finder *finder, int site, double t)
{
  const Division *division = &finder->divisions[site];
  const ShBisector *bisectors = &g_array_index (finder->bisectors, ShBisector, division->first);
  guint low = 0, high = division->count - 1;

  while (low < high)
    {
      const guint middle = (low + high) / 2;

      if (bisectors[middle].t1 < t)
        low = middle + 1;
      else
        high = middle;
    }
  return bisectors[low].partner;
}

/* Seeds the partner of BISECTOR if it has missed the ridge between them. */
static gboolean
tell_partner (Finder *finder, const ShBisector *bisector)
{
  const ShVoronoiSite *sites = finder->field->sites, *partner = &sites[bisector->partner];
  ShRay ray;

  if (bisector->partner == bisector->site)
    return FALSE;

  const double reach = sh_bisector_ray (finder->field, bisector, (bisector->t0 + bisector->t1) / 2, &ray);
  const double t = sh_site_parameter (partner, sh_ray_point (&ray, reach));

  if (!(t > 0 && t < 1))
    return FALSE;

  const int known = partner_at (finder, bisector->partner, t);

  if (known == bisector->site)
    return FALSE;
  finder->site = bisector->partner;
  ray = sh_site_ray (partner, t);

  const ShHit expected = hit_partner (finder, known, &ray);

  if (cast (finder, &ray, expected).reach > expected.reach - 1e-10)
    return FALSE;
  add_seed (&finder->divisions[bisector->partner], t);
  return TRUE;
}

/* A partner that has been divided anew may have lost a ridge that it had found by chance. */
static gboolean
tell_partners (Finder *finder, const Division *division, int round)
{
  gboolean any_told = FALSE;

  for (guint i = division->first; i < division->first + division->count; i++)
    {
      const ShBisector *bisector = &g_array_index (finder->bisectors, ShBisector, i);

      if (division->round == round || finder->divisions[bisector->partner].round == round)
        any_told |= tell_partner (finder, bisector);
    }
  return any_told;
}

static GArray *
collect (const Finder *finder)
{
  GArray *bisectors = g_array_sized_new (FALSE, FALSE, sizeof (ShBisector), finder->bisectors->len);

  for (int i = 0; i < finder->field->n_sites; i++)
    {
      const Division *division = &finder->divisions[i];

      g_array_append_vals (bisectors, &g_array_index (finder->bisectors, ShBisector, division->first),
                           division->count);
      if (division->seeds != NULL)
        g_array_unref (division->seeds);
    }
  return bisectors;
}

GArray *
sh_medial_axis_find (const ShDistanceField *field, GCancellable *cancellable)
{
  g_autoptr (GArray) found = g_array_sized_new (FALSE, FALSE, sizeof (ShBisector), 2 * field->n_sites);
  g_autofree Division *divisions = g_new0 (Division, field->n_sites);
  Finder finder = { field, found, divisions };
  gboolean any_due = TRUE;

  for (int round = 0; any_due && round < MAX_ROUNDS; round++)
    {
      for (int i = 0; i < field->n_sites && !g_cancellable_is_cancelled (cancellable); i++)
        if (round == 0 || divisions[i].is_due)
          divide_site (&finder, i, round);
      any_due = FALSE;
      for (int i = 0; i < field->n_sites && !g_cancellable_is_cancelled (cancellable); i++)
        any_due |= tell_partners (&finder, &divisions[i], round);
    }

  g_autoptr (GArray) bisectors = collect (&finder);

  return g_cancellable_is_cancelled (cancellable) ? NULL : g_steal_pointer (&bisectors);
}
