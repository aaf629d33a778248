/* A beam in oblique bending, as a type of member. */
#pragma once

#include "analysis/member/members.h"
#include "formulas/member/beam.h"

/* NULL unless it has been solved. */
const ShBeamSolution *sh_result_beam (const ShResult *result);
void sh_write_beam (ShWriter *writer);
