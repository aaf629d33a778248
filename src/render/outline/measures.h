/* The dimensions of a parametric part. */
#pragma once

#include "document/shapes/shapes.h"
#include "render/scene.h"

/* The nominal distance between tiers of dimension lines. */
#define SH_MEASURE_TIER_STEP 22.0

/* Markup for the parameter's key: "tw" is t with the subscript w. To be freed. */
char *sh_parameter_symbol (const ShField *parameter);
/* Markup that lists the part's dimensions. To be freed. */
char *sh_part_describe (const ShPart *part, const ShViewOptions *options);
/* Draws one of PART's measures, with its symbol and value. Returns the text's box. */
ShRect sh_draw_measure (ShScene *scene, const ShPart *part, const ShMeasure *measure, ShColour colour);
/* Keeps labels off the place of all PART's measures, and draws nothing. Call it before any label is added. */
void sh_reserve_measures (ShScene *scene, const ShPart *part);
