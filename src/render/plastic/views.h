/* The views of plastic torsion, and those in three dimensions. */
#pragma once

#include "render/view.h"

extern const ShView sh_plastic_views[];
