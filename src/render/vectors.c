#include "render/vectors.h"

#include "render/arrow-places.h"
#include "render/draw.h"

/* The spacing of the arrows is a share of the plot's mean side, within nominal limits. */
#define SPACING_SHARE 0.04
#define LEAST_SPACING 19.0
#define MOST_SPACING 28.0
#define LONGEST 0.86  /* of the spacing */
#define SHORTEST 0.14 /* of the longest */
/* The places stay put until the view is zoomed by a step or panned by a tile of spacings. */
#define ZOOM_STEPS_PER_DOUBLING 6
#define TILE 8

typedef struct
{
  ShBox window;
  double spacing;
} Sight;

typedef struct
{
  ShPixel at;
  ShPoint vector;
  gboolean is_light;
} Arrow;

static double
to_tile (double value, double tile, double (*rounding) (double))
{
  return tile * rounding (value / tile);
}

static Sight
find_sight (const ShScene *scene)
{
  const ShViewport *viewport = &scene->viewport;
  const ShBox seen = sh_viewport_to_box (viewport, viewport->frame);
  const double wanted = CLAMP (SPACING_SHARE * sqrt (viewport->plot.width * viewport->plot.height),
                               LEAST_SPACING * scene->scale, MOST_SPACING * scene->scale);
  const double spacing =
      exp2 (round (log2 (wanted / viewport->scale) * ZOOM_STEPS_PER_DOUBLING) / ZOOM_STEPS_PER_DOUBLING);
  const double tile = TILE * spacing;
  const ShBox bounds = scene->result->section->bounds;

  return (Sight){ { { MAX (to_tile (seen.min.y, tile, floor), bounds.min.y - spacing),
                      MAX (to_tile (seen.min.z, tile, floor), bounds.min.z - spacing) },
                    { MIN (to_tile (seen.max.y, tile, ceil), bounds.max.y + spacing),
                      MIN (to_tile (seen.max.z, tile, ceil), bounds.max.z + spacing) } },
                  spacing };
}

static gpointer
build_places (const ShScene *scene, gconstpointer data)
{
  const Sight *sight = data;

  return sh_arrow_places (scene->result->section, sight->window, sight->spacing);
}

/* One polygon, centred on AT: filling those is much quicker than stroking. */
static void
path_arrow (const ShScene *scene, ShPixel at, ShPoint direction, double length)
{
  const double head = MIN (0.6 * length, 5.5 * scene->scale), barb = 0.4 * head;
  const double shaft = MIN (0.5 * scene->scale, 0.3 * barb);
  const double tip = length / 2, neck = tip - head;
  const ShPoint outline[] = { { tip, 0 },       { neck, barb },   { neck, shaft }, { -tip, shaft },
                              { -tip, -shaft }, { neck, -shaft }, { neck, -barb } };

  cairo_new_sub_path (scene->cr);
  for (guint i = 0; i < G_N_ELEMENTS (outline); i++)
    {
      const ShPixel corner =
          sh_pixel_step (sh_pixel_step (at, direction, outline[i].y), sh_left (direction), outline[i].z);

      cairo_line_to (scene->cr, corner.x, corner.y);
    }
}

static void
fill_arrows (const ShScene *scene, const GArray *arrows, gboolean light, double largest, double longest)
{
  for (guint i = 0; i < arrows->len; i++)
    {
      const Arrow *arrow = &g_array_index (arrows, Arrow, i);
      const double share = sh_norm (arrow->vector) / largest;

      if (arrow->is_light == light && share >= SHORTEST)
        path_arrow (scene, arrow->at, sh_normalise (arrow->vector), MIN (share, 1) * longest);
    }
  sh_fill (scene, sh_colour_contrasting ((ShColour){ !light, !light, !light, 1 }));
}

void
sh_draw_vectors (ShScene *scene, ShVectorFunc field, gconstpointer data, double largest)
{
  const Sight sight = find_sight (scene);

  if (!(sight.window.min.y < sight.window.max.y && sight.window.min.z < sight.window.max.z))
    return;

  const ShMemoKey key = { scene->result->solution_serial, "arrow places", &sight, sizeof sight };
  const GArray *places = sh_scene_memo (scene, key, build_places, &sight, (GDestroyNotify) g_array_unref);
  g_autoptr (GArray) arrows = g_array_sized_new (FALSE, FALSE, sizeof (Arrow), places->len);
  double seen = 0;

  for (guint i = 0; i < places->len; i++)
    {
      const ShArrowPlace *place = &g_array_index (places, ShArrowPlace, i);
      Arrow arrow = { sh_scene_pixel (scene, place->shown) };
      ShColour ground = scene->theme->background;

      if (!field (place->sample, data, &arrow.vector, &ground))
        continue;
      arrow.is_light =
          sh_colour_contrasting (place->is_outside ? scene->theme->background : ground).red > 0.5;
      seen = MAX (seen, sh_norm (arrow.vector));
      g_array_append_val (arrows, arrow);
    }

  /* A local peak that no arrow stands on must not dwarf them all. */
  largest = CLAMP (seen, 0.2 * largest, largest);
  for (int light = 0; light < 2 && largest > 0; light++)
    fill_arrows (scene, arrows, light, largest, LONGEST * sight.spacing * scene->viewport.scale);
}
