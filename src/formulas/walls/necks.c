#include "formulas/walls/necks.h"

/* Of the thinnest wall: what is wider is no neck. */
#define WIDEST_NECK 0.98

typedef struct
{
  gint64 loops; /* its key */
  double width;
  gboolean is_found;
  ShPoint place;
  ShSectionWall *nearest;
  double distance;
} Neck;

static gint64
key_of (const ShStrips *strips, int loop, int other)
{
  return (gint64) MIN (loop, other) * strips->field->n_loops + MAX (loop, other);
}

static gint64
key_of_strip (const ShStrips *strips, int i)
{
  return key_of (strips, strips->at[i].faces[0].loop, strips->at[i].faces[1].loop);
}

static void
try_bisector (const ShStrips *strips, const ShBisector *bisector, GHashTable *necks)
{
  const ShDistanceField *field = strips->field;
  const ShVoronoiSite *site = &field->sites[bisector->site], *partner = &field->sites[bisector->partner];
  Neck *neck = g_hash_table_lookup (necks, &(gint64){ key_of (strips, site->loop, partner->loop) });
  ShRay ray;

  /* Fans come after edges. */
  if (neck == NULL || site < partner)
    return;

  const double width =
      field->size * (site->is_fan ? sh_site_distance (partner, site->a) : sh_site_gap (site, partner));

  if (width >= neck->width)
    return;
  sh_bisector_ray (field, bisector, (bisector->t0 + bisector->t1) / 2, &ray);
  neck->width = width;
  neck->is_found = TRUE;
  neck->place = sh_transform_point (&field->from_unit, ray.origin);
}

void
sh_find_necks (const ShStrips *strips, ShSectionWall *walls)
{
  g_autoptr (GHashTable) necks = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autofree Neck *all = g_new0 (Neck, strips->n + 1);

  for (int i = 0; i < strips->n; i++)
    {
      all[i] = (Neck){ key_of_strip (strips, i), WIDEST_NECK * walls[i].t_min, .distance = INFINITY };

      Neck *known = g_hash_table_lookup (necks, &all[i]);

      if (known != NULL)
        known->width = MIN (known->width, all[i].width);
      else if (!sh_wall_is_open (&walls[i]))
        g_hash_table_add (necks, &all[i]);
    }
  for (guint i = 0; i < strips->bisectors->len; i++)
    try_bisector (strips, &g_array_index (strips->bisectors, ShBisector, i), necks);
  for (int i = 0; i < strips->n; i++)
    {
      Neck *neck = g_hash_table_lookup (necks, &all[i]);

      if (neck != NULL && neck->is_found && sh_wall_distance (&walls[i], neck->place) < neck->distance)
        {
          neck->nearest = &walls[i];
          neck->distance = sh_wall_distance (&walls[i], neck->place);
        }
    }
  for (const Neck *neck = all; neck < all + strips->n; neck++)
    if (neck->nearest != NULL)
      neck->nearest->t_neck = neck->width;
}
