/* The views of the elastic section, for the registry. */
#pragma once

#include "render/view.h"

extern const ShView sh_outline_view;
extern const ShView sh_stress_view;
extern const ShView sh_warping_view;
extern const ShView sh_bending_view;
