/* The sand heap, and the membrane that swells against it. */
#include "fem/plastic/patch-recovery.h"
#include "render/draw.h"
#include "render/legend.h"
#include "render/plastic/sand-hill-view.h"
#include "render/plastic/yield-view.h"
#include "render/solid/terrain.h"
#include "render/views.h"

#include <glib/gi18n.h>

/* The heap is drawn this high, as a share of the section's radius, unless it would be steeper than this. */
#define HEIGHT_SHARE 0.52
#define STEEPEST 1.7
/* Ridges and rims are drawn in steps of this share of the radius. */
#define LINE_STEP 0.04
#define MEMBRANE_TRIANGLES 6500

#define RIM_COLOUR ((ShColour){ 0.25, 0.17, 0.08, 1 })

typedef struct
{
  const ShLimitState *limit;
  double lift; /* height for a unit of the stress function */
  double brim; /* the relief's value up to which the sand has piled */
  double step;
} Heap;

/* For a stress function that goes up to TOP. */
static Heap
heap_for (const ShLimitState *limit, double top, ShCamera *camera)
{
  *camera = sh_terrain_staging (limit->section, (ShRange){ 0, 0 });

  const Heap heap = { limit,
                      fmin (HEIGHT_SHARE * camera->radius / top, STEEPEST / sh_heap_largest_stress (limit)),
                      INFINITY, LINE_STEP * camera->radius };

  camera->top = heap.lift * top;
  return heap;
}

static ShSpot
place_on_heap (const ShTerrain *terrain, ShTerrainPoint point)
{
  const Heap *heap = terrain->data;

  return (ShSpot){ point.p,
                   heap->lift * sh_yield_law_rise (heap->limit->law, fmin (point.value, heap->brim)) };
}

static void
add_ridge_segment (const ShTerrain *terrain, ShPoint a, ShPoint b, ShColour colour, double width)
{
  const Heap *heap = terrain->data;
  const int n = MAX (1, (int) ceil (sh_distance (a, b) / heap->step));
  ShTerrainPoint from = { a, 0, sh_limit_state_value (heap->limit, a) };

  for (int i = 1; i <= n; i++)
    {
      const ShPoint p = sh_lerp (a, b, (double) i / n);
      const ShTerrainPoint to = { p, 0, sh_limit_state_value (heap->limit, p) };
      ShTerrainPoint ends[2] = { from, to };

      if ((from.value > heap->brim) != (to.value > heap->brim))
        ends[to.value > heap->brim] =
            (ShTerrainPoint){ sh_lerp (from.p, p, (heap->brim - from.value) / (to.value - from.value)), 0,
                              heap->brim };
      if (fmin (from.value, to.value) <= heap->brim)
        sh_terrain_add_line (terrain, ends[0], ends[1], colour, width);
      from = to;
    }
}

static void
add_ridges (const ShTerrain *terrain, const GPtrArray *ridges, ShColour colour, double width)
{
  const Heap *heap = terrain->data;

  for (guint i = 0; i < ridges->len; i++)
    {
      const GArray *line = ridges->pdata[i];
      const ShPoint *points = (ShPoint *) line->data;

      for (guint from = 0, to = 1; to < line->len; to++)
        if (to + 1 == line->len || sh_distance (points[from], points[to + 1]) > heap->step / 2)
          {
            add_ridge_segment (terrain, points[from], points[to], colour, width);
            from = to;
          }
    }
}

/* A loop's rim at the height UP, with a floor in it unless FLOOR is clear. */
static void
add_rim (ShSpace *space, const ShSection *section, int loop, double up, ShColour floor, ShColour colour)
{
  g_autoptr (GArray) rim = sh_terrain_rim (section, loop, sh_box_diagonal (section->bounds));
  const ShPoint *points = (ShPoint *) rim->data;

  if (floor.alpha > 0)
    sh_space_add_floor (space, points, rim->len, up, floor);
  for (guint i = 0; i < rim->len; i++)
    sh_space_add_line (space, (ShSpot){ points[i], up }, (ShSpot){ points[(i + 1) % rim->len], up }, colour,
                       1);
}

/* A plateau would bury the pieces that stand in its hole. */
static gboolean
holds_a_piece (const ShSection *section, int loop)
{
  g_autoptr (ShContour) rim = section->n_pieces > 1 ? sh_section_loop_contour (section, loop) : NULL;

  for (const ShLoop *other = section->loops; rim != NULL && other < section->loops + section->n_loops;
       other++)
    if (other->piece != section->loops[loop].piece
        && sh_contour_winding (rim, sh_edge_point (&section->edges[other->first].edge, 0.37)) != 0)
      return TRUE;
  return FALSE;
}

static void
add_plateaus (const ShTerrain *terrain)
{
  const Heap *heap = terrain->data;
  const ShSection *section = heap->limit->section;

  for (int i = 0; i < section->n_loops; i++)
    {
      const double value =
          fmin (heap->brim, sh_yield_law_depth (heap->limit->law, sh_limit_state_plateau (heap->limit, i)));
      const int band = sh_terrain_band (terrain, value * (1 - 1e-9));
      const gboolean has_floor = section->loops[i].is_hole && !holds_a_piece (section, i);

      sh_space_set_layer (terrain->space, band);
      add_rim (terrain->space, section, i, place_on_heap (terrain, (ShTerrainPoint){ .value = value }).up,
               has_floor ? sh_colour_mix (terrain->bands->colours[band], (ShColour){ 1, 1, 1, 1 }, 0.45)
                         : (ShColour){ 0 },
               RIM_COLOUR);
    }
}

static void
add_slopes (const ShTerrain *terrain, const ShTriangles *relief)
{
  for (int i = 0; i < relief->n_triangles; i++)
    {
      const int *corners = relief->corners[i];
      ShTerrainPoint points[3];

      for (int k = 0; k < 3; k++)
        points[k] = (ShTerrainPoint){ relief->points[corners[k]], 0, relief->values[corners[k]] };
      sh_terrain_add_triangle (terrain, points);
    }
}

/* The legend's bands in the relief's values, with one more for the flat top of a heap that is still growing.
 */
static ShColourScale
heap_bands (const ShColourScale *scale, const Heap *heap, double per_unit)
{
  ShColourScale bands = *scale;

  for (int i = 1; i < bands.n_bands; i++)
    {
      bands.levels[i] = sh_yield_law_depth (heap->limit->law, scale->levels[i] / per_unit);
      if (bands.levels[i] >= heap->brim)
        bands.n_bands = i;
    }
  if (isfinite (heap->brim) && bands.n_bands < SH_MAX_BANDS)
    {
      bands.levels[bands.n_bands] = heap->brim;
      bands.colours[bands.n_bands] = bands.colours[bands.n_bands - 1];
      bands.n_bands++;
    }
  return bands;
}

/* The options' phase piles the sand up. */
static void
draw_heap (ShScene *scene)
{
  const ShPlastic *plastic = scene->result->plastic;
  const ShRange range = { 0, sh_heap_top (plastic->limit) };
  ShCamera camera;
  const ShHeapMeasure measure = sh_heap_measure (plastic, scene->options);
  const ShColourScale scale = sh_legend_scale (
      scene, SH_COLOUR_MAP_SAND, (ShRange){ 0, range.max * measure.per_unit }, measure.dimension);
  g_autofree char *subtitle = sh_heap_subtitle (scene);
  Heap heap = heap_for (plastic->limit, fmax (range.max, scale.range.max / measure.per_unit), &camera);

  if (scene->options->phase < 1)
    heap.brim = sh_yield_law_depth (heap.limit->law, fmax (0, scene->options->phase) * range.max);

  const ShColourScale bands = heap_bands (&scale, &heap, measure.per_unit);
  const ShTerrain terrain = {
    sh_space_new (scene, &camera, TRUE), &bands, TRUE, FALSE, place_on_heap, &heap
  };

  add_slopes (&terrain, sh_limit_state_relief (heap.limit));
  add_plateaus (&terrain);
  add_ridges (&terrain, plastic->ridges, SH_RIDGE_COLOUR, 1.4);
  sh_space_finish (terrain.space);
  sh_legend_draw (scene, &scale, measure.symbol, measure.dimension);
  sh_scene_title (scene, _ ("Sand heap"), subtitle);
  sh_scene_note (scene, _ ("The limit torque is twice the volume under <i>Φ</i>; heights are not to scale"));
}

static void
add_membrane (const ShTerrain *terrain, const ShYieldField *field, double lift)
{
  const ShLattice *lattice = field->grid->lattice;
  const int order = 4 * lattice->mesh->n_triangles <= MEMBRANE_TRIANGLES ? 2 : 1;
  g_autoptr (GArray) cells = sh_lattice_cells (lattice, lattice->order / order);

  for (const int *c = (int *) cells->data; c < (int *) cells->data + cells->len; c += 3)
    {
      ShTerrainPoint points[3];

      for (int k = 0; k < 3; k++)
        points[k] =
            (ShTerrainPoint){ lattice->points[c[k]], lift * field->heights[c[k]], field->strains[c[k]] };
      sh_terrain_add_triangle (terrain, points);
    }
}

/* The rims of the holes ride on the membrane, as rigid plates would. */
static void
add_membrane_rims (ShSpace *space, const ShLimitState *limit, const ShYieldField *field, double lift,
                   ShColour ink)
{
  const ShLattice *lattice = field->grid->lattice;
  const ShSection *section = limit->section;
  g_autofree double *heights = g_new0 (double, section->n_loops);

  for (int i = 0; i < lattice->n_nodes; i++)
    if (lattice->loops[i] >= 0)
      heights[lattice->loops[i]] = lift * field->heights[i];
  for (int i = 0; i < section->n_loops; i++)
    {
      sh_space_set_layer (space, section->loops[i].is_hole ? 1 : 0);
      add_rim (space, section, i, heights[i], (ShColour){ 0 }, ink);
    }
}

/* Prandtl's membrane at the result's twist, under the roof of the sand hill. */
static void
draw_membrane (ShScene *scene)
{
  const ShYieldState *state = scene->result->yield;
  ShCamera camera;
  const ShPlastic *plastic = state->bar->plastic;
  const Heap heap = heap_for (plastic->limit, sh_heap_top (plastic->limit), &camera);
  const ShColourScale zones = { .n_bands = 2,
                                .levels = { 0, 1 },
                                .colours = { SH_ELASTIC_COLOUR, SH_YIELDED_COLOUR } };
  const ShTerrain membrane = { sh_space_new (scene, &camera, FALSE), &zones, FALSE, TRUE };
  const ShTerrain limit = { membrane.space, &zones, FALSE, FALSE, place_on_heap, &heap };
  g_autofree char *subtitle = sh_yield_subtitle (scene, state);

  add_membrane_rims (membrane.space, plastic->limit, state->field, heap.lift, scene->theme->ink);
  sh_space_set_layer (membrane.space, 1);
  add_membrane (&membrane, state->field, heap.lift);
  add_ridges (&limit, plastic->ridges, scene->theme->is_dark ? scene->theme->ink : SH_RIDGE_COLOUR, 1.1);
  sh_space_finish (membrane.space);
  sh_scene_title (scene, _ ("Membrane"), subtitle);
  sh_scene_note (scene,
                 _ ("Orange where it has the slope of the roof, whose ridges are drawn, and has yielded"));
}

const ShView sh_heap_view = {
  "heap-3d",
  N_ ("Sand heap"),
  SH_VIEW_3D,
  draw_heap,
  .range = sh_sand_hill_view_range,
  .stages = SH_STAGE_PLASTIC,
  .chapter = SH_CHAPTER_PLASTIC_VIEWS,
  .topic = SH_TOPIC_PLASTIC,
  .motion = "sand",
};

const ShView sh_membrane_view = {
  "membrane-3d",
  N_ ("Membrane"),
  SH_VIEW_3D,
  draw_membrane,
  .stages = SH_STAGE_TWIST,
  .chapter = SH_CHAPTER_PLASTIC_VIEWS,
  .topic = SH_TOPIC_TORSION,
};
