/* The pictures of the hand formulas and of the members. */
#pragma once

#include "render/view.h"

/* The last has no id. */
extern const ShView sh_member_views[];
