#include "document/import/inlays.h"

#include "geometry/integrals.h"

/* In edges arranged and pairs looked at. Past it, shapes are joined like any others. */
#define MAX_WORK 2000000

typedef struct
{
  const ShRegion *regions;
  const ShFill *fills;
  const ShBox *boxes;
  int current;
  gint64 work;
  int n_fills; /* any further boxes are those of plain outlines */
} Search;

typedef struct
{
  double area;
  int n_loops;
} Measure;

static Measure
measure (Search *search, const ShRegion *regions, int n)
{
  g_autoptr (ShSection) section = sh_section_arrange (regions, n, NULL, NULL);

  search->work += section ? section->n_edges : MAX_WORK / 100;
  if (section == NULL)
    return (Measure){ NAN, 0 };
  return (Measure){ sh_section_moments (section, NULL, section->bounds.min).area, section->n_loops };
}

static gboolean
is_no_host (int index, gpointer data)
{
  Search *search = data;
  const ShBox outer = search->boxes[index], inner = search->boxes[search->current];

  if (++search->work > MAX_WORK || search->fills[index].colour != search->fills[search->current].colour
      || !(outer.min.y < inner.min.y && outer.min.z < inner.min.z && inner.max.y < outer.max.y
           && inner.max.z < outer.max.z))
    return TRUE;

  ShRegion pair[] = { search->regions[index], search->regions[search->current] };
  const Measure host = measure (search, pair, 1), inlay = measure (search, pair + 1, 1);

  pair[1].material = SH_VOID;

  const Measure cut = measure (search, pair, 2);

  /* Where the outlines touch, two loops become one. */
  return cut.n_loops != host.n_loops + inlay.n_loops
         || !(fabs (host.area - inlay.area - cut.area) < 1e-6 * inlay.area);
}

static gboolean
is_not_rubbed (int index, gpointer data)
{
  Search *search = data;

  return ++search->work <= MAX_WORK && !search->fills[index].erases;
}

gboolean *
sh_find_inlays (const ShRegion *regions, const ShFill *fills, int n)
{
  gboolean *flags = g_new0 (gboolean, n + 1);
  g_autofree ShBox *boxes = g_new (ShBox, n + 1);
  Search search = { regions, fills, boxes };

  for (int i = 0; i < n; i++)
    boxes[i] = sh_contour_list_bounds (regions[i].contours);

  g_autoptr (ShBoxTree) tree = sh_box_tree_new (boxes, n);

  /* Where holes are painted white, a shape in ink is none. */
  for (int i = 0; i < n && search.work <= MAX_WORK; i++)
    {
      search.current = i;
      flags[i] = fills[i].is_outlined && !fills[i].is_dashed
                 && sh_box_tree_query (tree, boxes[i], is_not_rubbed, &search)
                 && !sh_box_tree_query (tree, boxes[i], is_no_host, &search);
    }
  return flags;
}

static gboolean
is_not_rubbed_by_current (int index, gpointer data)
{
  Search *search = data;

  if (++search->work > MAX_WORK)
    return FALSE;
  if (index >= search->current)
    return TRUE;

  const ShFill *fill = &search->fills[index];

  if (fill->erases || (fill->is_faint && fill->colour == search->fills[search->current].colour))
    return TRUE;

  const ShRegion pair[] = { search->regions[index], search->regions[search->current] };

  return measure (search, pair, 2).area > (1 - 1e-12) * measure (search, pair, 1).area;
}

static gboolean
is_not_on_current (int index, gpointer data)
{
  Search *search = data;
  const ShBox outer = search->boxes[search->current], inner = search->boxes[index];

  return ++search->work <= MAX_WORK
         && ((index < search->n_fills && search->fills[index].erases)
             || sh_box_distance (outer, inner.min) > 0 || sh_box_distance (outer, inner.max) > 0);
}

gboolean *
sh_find_idle_white (ShRegion *regions, ShFill *fills, int n, const GPtrArray *loops)
{
  gboolean *flags = g_new0 (gboolean, n + 1);
  g_autofree ShBox *boxes = g_new (ShBox, n + loops->len + 1);
  Search search = { regions, fills, boxes, .n_fills = n };

  for (int i = 0; i < n + (int) loops->len; i++)
    boxes[i] = i < n ? sh_contour_list_bounds (regions[i].contours) : sh_contour_bounds (loops->pdata[i - n]);

  g_autoptr (ShBoxTree) tree = sh_box_tree_new (boxes, n + (int) loops->len);

  for (int i = 0; i < n && search.work <= MAX_WORK; i++)
    {
      search.current = i;
      flags[i] = fills[i].erases && sh_box_tree_query (tree, boxes[i], is_not_rubbed_by_current, &search);
      if (flags[i] && fills[i].is_faint && sh_box_tree_query (tree, boxes[i], is_not_on_current, &search))
        {
          flags[i] = fills[i].erases = FALSE;
          regions[i].material = 0;
        }
    }
  return flags;
}
