/* Charts for one load case of a solved result. Each fills FRAME. */
#pragma once

#include "render/scene.h"

typedef enum
{
  SH_CUT_TAU_ACROSS,
  SH_CUT_TAU_ALONG,
  SH_CUT_TAU,
  SH_CUT_SIGMA,
  SH_CUT_VON_MISES,
  SH_CUT_PRINCIPAL,
  SH_N_CUT_STRESSES,
} ShCutStress;

/* Translated. */
const char *sh_cut_stress_title (ShCutStress stress);
/* Along the result's cut. */
void sh_draw_cut_plot (ShScene *scene, ShRect frame, const ShLoadResult *load, ShCutStress stress);
/* The cut itself in a plan view, with its ends named. */
void sh_draw_cut_line (ShScene *scene, ShPoint from, ShPoint to);

/* At the options' picked point, or else the governing one. */
void sh_draw_mohr_circle (ShScene *scene, ShRect frame, const ShLoadResult *load);
