/* The narrowest place between two loops, where it is narrower than the walls between them. */
#pragma once

#include "formulas/walls/strips.h"
#include "formulas/walls/wall-model.h"

/* Lowers t_neck in the wall nearest to each. Wall i is strip i. */
void sh_find_necks (const ShStrips *strips, ShSectionWall *walls);
