/* The helical spring that a document may describe: an ShSpring. */
#pragma once

#include "document/record.h"
#include "formulas/member/inputs.h"

extern const ShSchema sh_spring_schema;
