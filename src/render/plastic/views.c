#include "render/plastic/views.h"

#include "render/plastic/sand-hill-view.h"
#include "render/plastic/yield-view.h"
#include "render/solid/solid-views.h"

#include <glib/gi18n.h>

const ShView sh_plastic_views[] = {
  { "sandhill", N_ ("Sand hill"), SH_VIEW_PLAN, sh_sand_hill_view_draw, sh_sand_hill_view_probe,
    sh_sand_hill_view_range },
  { "yield", N_ ("Yield"), SH_VIEW_PLAN, sh_yield_view_draw, sh_yield_view_probe },
  { "residual", N_ ("Residual stress"), SH_VIEW_PLAN, sh_residual_view_draw, sh_residual_view_probe },
  { "torque-twist", N_ ("Torque and twist"), SH_VIEW_CHART, sh_torque_twist_view_draw },
  { "heap-3d", N_ ("Sand heap"), SH_VIEW_3D, sh_heap_view_draw, NULL, sh_sand_hill_view_range },
  { "membrane-3d", N_ ("Membrane"), SH_VIEW_3D, sh_membrane_view_draw },
  { "warping-3d", N_ ("Warped section"), SH_VIEW_3D, sh_warped_view_draw },
  { "bar-3d", N_ ("Twisted bar"), SH_VIEW_3D, sh_bar_view_draw },
  { NULL },
};
