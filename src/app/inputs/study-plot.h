/* A study's curves: one chart for each dimension among its results. */
#pragma once

#include "analysis/design/study.h"
#include "render/scene.h"

int sh_study_count_charts (const ShStudy *study);
/* PRESENT is the variable's value in the document. */
void sh_study_draw (const ShStudy *study, double present, cairo_t *cr, ShRect frame,
                    const ShViewOptions *options);
