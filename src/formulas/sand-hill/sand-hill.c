/* Nádai's sand hill, integrated along the contour by an adaptive Lobatto–Kronrod rule
 * (docs/theory/plastic.md). */
#include "formulas/sand-hill/sand-hill.h"

/* Asked of the four-point rule; the seven-point value that is kept is far better. */
#define QUADRATURE_TOLERANCE 1e-7
#define MAX_HALVINGS 24
/* Contacts are told apart if the cosine of the angle between them is less. */
#define DISTINCT_CONTACT 0.9

ShSandHill *
sh_sand_hill_new (const ShSection *section, const ShTransform *stretch, GCancellable *cancellable,
                  GError **error)
{
  g_autoptr (ShSandHill) hill = g_new0 (ShSandHill, 1);

  hill->field = sh_distance_field_new (section, stretch);
  if (sh_distance_field_raise_plateaus (hill->field, cancellable))
    hill->bisectors = sh_medial_axis_find (hill->field, cancellable);
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : g_steal_pointer (&hill);
}

void
sh_sand_hill_free (ShSandHill *hill)
{
  g_clear_pointer (&hill->bisectors, g_array_unref);
  sh_distance_field_free (hill->field);
  g_free (hill);
}

/* In the stretched plane. */
typedef struct
{
  double volume, area;
} Cover;

typedef struct
{
  const ShDistanceField *field;
  const ShYieldLaw *law;
  const ShBisector *bisector;
  double negligible_area;
} Integral;

static inline void
add_cover (Cover *sum, Cover more, double weight)
{
  sum->volume += weight * more.volume;
  sum->area += weight * more.area;
}

static Cover
cover_of_ray (const Integral *integral, double t)
{
  const ShVoronoiSite *site = &integral->field->sites[integral->bisector->site];
  const double size = integral->field->size, width = size * site->length;
  ShRay ray;
  const double reach = size * sh_bisector_ray (integral->field, integral->bisector, t, &ray);

  return (Cover){ sh_yield_law_column (integral->law, size * site->base, reach, width, -site->sweep),
                  reach * (width - site->sweep * reach / 2) };
}

/* Lobatto's four-point rule within Kronrod's seven. It takes in the ends, where a ridge may turn sharply. */
static void
integrate (const Integral *integral, double t0, double t1, int depth, Cover *sum)
{
  static const double nodes[] = { 0, 0.4472135954999579393, 0.8164965809277260327 };
  static const double kronrod[] = { 672.0 / 1470, 625.0 / 1470, 432.0 / 1470, 77.0 / 1470 };
  static const double lobatto[] = { 0, 5.0 / 6, 0, 1.0 / 6 };
  const double middle = (t0 + t1) / 2, half = (t1 - t0) / 2;
  Cover fine = { 0 }, coarse = { 0 };

  for (int i = -3; i <= 3; i++)
    {
      const double t = ABS (i) == 3 ? (i < 0 ? t0 : t1) : middle + half * copysign (nodes[ABS (i)], i);
      const Cover cover = cover_of_ray (integral, t);

      add_cover (&fine, cover, half * kronrod[ABS (i)]);
      add_cover (&coarse, cover, half * lobatto[ABS (i)]);
    }

  /* The rules may agree on one of the two by chance, but hardly on both. */
  const double doubt = fmax (fabs (coarse.volume / fine.volume - 1), fabs (coarse.area / fine.area - 1));

  if (depth == MAX_HALVINGS
      || !(doubt > QUADRATURE_TOLERANCE && doubt * fine.area > integral->negligible_area))
    add_cover (sum, fine, 1);
  else
    {
      integrate (integral, t0, middle, depth + 1, sum);
      integrate (integral, middle, t1, depth + 1, sum);
    }
}

ShHillVolume
sh_sand_hill_volume (const ShSandHill *hill, const ShYieldLaw *law)
{
  const ShDistanceField *field = hill->field;
  const double unit_area = field->size * field->size;
  double area = 0;
  Cover sum = { 0 };

  for (int i = 0; i < field->n_loops; i++)
    {
      area += unit_area * field->loops[i].area;
      sum.volume -=
          unit_area * field->loops[i].area * sh_yield_law_rise (law, sh_sand_hill_plateau (hill, i));
    }
  for (guint i = 0; i < hill->bisectors->len; i++)
    {
      const ShBisector *bisector = &g_array_index (hill->bisectors, ShBisector, i);

      integrate (&(Integral){ field, law, bisector, 1e-10 * area }, bisector->t0, bisector->t1, 0, &sum);
    }
  return (ShHillVolume){ 2 * sum.volume / law->stretch.zz, sum.area / area - 1 };
}

double
sh_sand_hill_plateau (const ShSandHill *hill, int loop)
{
  return hill->field->size * hill->field->loops[loop].base;
}

/* The ray through a point, at unit scale. */
typedef struct
{
  int site;
  double t, height;
} Foot;

static Foot
find_foot (const ShDistanceField *field, ShPoint p)
{
  const ShPoint unit = sh_transform_point (&field->to_unit, p);
  const ShHit hit =
      sh_site_tree_nearest (field->tree, sh_distance_field_piece_at (field, unit)->piece_node, unit, TRUE);
  const ShVoronoiSite *site = &field->sites[hit.site];
  Foot foot = { hit.site, sh_site_parameter (site, unit), hit.reach };

  if (foot.t < 0 || foot.t > 1)
    {
      const int beyond =
          sh_distance (unit, site->a) < sh_distance (unit, site->b) ? site->previous : site->next;

      if (field->sites[beyond].is_fan)
        foot = (Foot){ beyond, sh_site_parameter (&field->sites[beyond], unit), hit.reach };
    }
  foot.t = CLAMP (foot.t, 0, 1);
  return foot;
}

double
sh_sand_hill_height (const ShSandHill *hill, ShPoint p, ShPoint *slope)
{
  const Foot foot = find_foot (hill->field, p);

  *slope = sh_site_ray (&hill->field->sites[foot.site], foot.t).direction;
  return hill->field->size * foot.height;
}

static const ShBisector *
find_bisector (const ShSandHill *hill, Foot foot)
{
  const ShBisector *bisector = &g_array_index (hill->bisectors, ShBisector, 0);

  while (bisector->site != foot.site || bisector->t1 < foot.t)
    bisector++;
  return bisector;
}

static void
add_contact (ShInscribedCircle *circle, ShPoint contact, double distinct)
{
  const ShPoint way = sh_normalise (sh_sub (contact, circle->centre));

  for (int i = 0; i < circle->n_contacts; i++)
    if (sh_dot (way, sh_normalise (sh_sub (circle->contacts[i], circle->centre))) > distinct)
      return;
  if (circle->n_contacts < SH_MAX_CONTACTS)
    circle->contacts[circle->n_contacts++] = contact;
}

/* Whether a circle about CENTRE can touch SITE between its ends. */
static gboolean
is_tangent (const ShVoronoiSite *site, ShPoint centre)
{
  const double t = sh_site_parameter (site, centre);

  return t >= 0 && t <= 1;
}

ShInscribedCircle
sh_sand_hill_circle (const ShSandHill *hill, ShPoint p, double slack)
{
  const ShDistanceField *field = hill->field;
  const Foot foot = find_foot (field, p);
  const ShBisector *bisector = find_bisector (hill, foot);
  const int outer = field->loops[field->sites[foot.site].loop].outer;
  ShRay ray;
  const double reach = sh_bisector_ray (field, bisector, foot.t, &ray);
  ShInscribedCircle circle = { sh_ray_point (&ray, reach), 1, { ray.origin } };

  if (bisector->partner == bisector->site)
    add_contact (&circle, sh_site_ray (&field->sites[foot.site], foot.t < 0.5 ? 1 : 0).origin, 1);
  else
    add_contact (&circle, sh_site_nearest (&field->sites[bisector->partner], circle.centre), 1);
  for (const ShVoronoiSite *site = field->sites; site < field->sites + field->n_sites; site++)
    if (field->loops[site->loop].outer == outer
        && site->base + sh_site_distance (site, circle.centre) < ray.base + reach + slack / field->size
        && is_tangent (site, circle.centre))
      add_contact (&circle, sh_site_nearest (site, circle.centre), DISTINCT_CONTACT);

  circle.centre = sh_transform_point (&field->from_unit, circle.centre);
  for (int i = 0; i < circle.n_contacts; i++)
    circle.contacts[i] = sh_transform_point (&field->from_unit, circle.contacts[i]);
  return circle;
}
