/* A stepped shaft in torsion, as a type of member. */
#pragma once

#include "analysis/member/members.h"
#include "formulas/member/shaft.h"

/* NULL unless it has been solved. */
const ShShaftSolution *sh_result_shaft (const ShResult *result);
/* The result that holds the section of one segment; RESULT itself where that is not known. */
const ShResult *sh_result_segment (const ShResult *result, int segment);
void sh_write_shaft (ShWriter *writer);
