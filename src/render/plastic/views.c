#include "render/plastic/views.h"

#include "render/plastic/sand-hill-view.h"

#include <glib/gi18n.h>

const ShView sh_plastic_views[] = {
  { "sandhill", N_ ("Sand hill"), SH_VIEW_PLAN, sh_sand_hill_view_draw, sh_sand_hill_view_probe,
    sh_sand_hill_view_range },
  { NULL },
};
