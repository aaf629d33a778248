#include "render/plastic/yield-law-plots.h"

#include <glib/gi18n.h>

#define N_SEGMENTS 120

void
sh_draw_yield_ellipse (cairo_t *cr, ShRect frame, const ShViewOptions *options, const ShMaterial *material)
{
  g_autoptr (ShYieldLaw) law = sh_plastic_law (material);
  ShPoint ellipse[N_SEGMENTS + 1], circle[N_SEGMENTS + 1];
  ShBox box = SH_BOX_EMPTY;
  ShScene scene;

  for (int i = 0; i <= N_SEGMENTS; i++)
    {
      const ShPoint way = sh_direction (2 * G_PI * i / N_SEGMENTS);

      ellipse[i] =
          sh_stress_of_gradient (sh_yield_law_gradient (law, sh_scale (way, sh_yield_law_k (law, 0))));
      circle[i] = sh_scale (way, sh_material_k (material));
      box = sh_box_include (sh_box_include (box, sh_scale (ellipse[i], 1.1)), sh_scale (circle[i], 1.1));
    }
  sh_scene_begin (&scene, cr, NULL, options, &(ShViewport){ frame, frame, .scale = 1 });

  const ShPlot plot = sh_plot_begin_equal (
      &scene, frame,
      (ShAxis){ "<i>τ</i><sub>xy</sub>", SH_DIM_STRESS, { box.min.y, box.max.y }, .exact = TRUE },
      (ShAxis){ "<i>τ</i><sub>xz</sub>", SH_DIM_STRESS, { box.min.z, box.max.z }, .exact = TRUE });

  sh_plot_path (&plot, ellipse, G_N_ELEMENTS (ellipse));
  sh_fill (&scene, sh_colour_with_alpha (scene.theme->accent, 0.15));
  sh_plot_line (&plot, circle, G_N_ELEMENTS (circle), scene.theme->muted, 1, SH_LINE_DASHED);
  sh_plot_line (&plot, ellipse, G_N_ELEMENTS (ellipse), scene.theme->accent, 2, SH_LINE_SOLID);
  sh_scene_end (&scene);
}

ShPoint
sh_yield_profile_reach (const GArray *profile)
{
  const double deepest = g_array_index (profile, ShYieldPoint, profile->len - 1).depth;
  ShPoint reach = { deepest > 0 ? 1.5 * deepest : 1, 0 };

  for (guint i = 0; i < profile->len; i++)
    reach.z = fmax (reach.z, 1.3 * g_array_index (profile, ShYieldPoint, i).k);
  return reach;
}

ShPlot
sh_draw_yield_profile (cairo_t *cr, ShRect frame, const ShViewOptions *options, const GArray *profile,
                       ShPoint reach)
{
  const int n = (int) profile->len + 2;
  g_autofree ShPoint *line = g_new (ShPoint, n);
  g_autofree char *depth = g_markup_escape_text (_ ("Depth"), -1);
  ShScene scene;

  for (int i = 0; i < n; i++)
    {
      const ShYieldPoint *point = &g_array_index (profile, ShYieldPoint, CLAMP (i - 1, 0, n - 3));

      line[i] = sh_point (i == 0 ? 0 : i == n - 1 ? reach.y : point->depth, point->k);
    }
  sh_scene_begin (&scene, cr, NULL, options, &(ShViewport){ frame, frame, .scale = 1 });

  ShPlot plot = sh_plot_begin (&scene, frame, (ShAxis){ depth, SH_DIM_LENGTH, { 0, reach.y }, .exact = TRUE },
                               (ShAxis){ "<i>k</i>", SH_DIM_STRESS, { 0, reach.z }, .exact = TRUE });

  sh_plot_fill (&plot, line, n, scene.theme->accent);
  sh_plot_line (&plot, line, n, scene.theme->accent, 2, SH_LINE_SOLID);
  for (int i = 1; i < n - 1; i++)
    sh_plot_mark (&plot, line[i], SH_MARK_RING, scene.theme->accent, NULL);
  sh_scene_end (&scene);
  plot.scene = NULL;
  plot.x.label = NULL;
  return plot;
}
