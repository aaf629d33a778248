/* The beam that a document may describe: an ShBeam. */
#pragma once

#include "document/record.h"
#include "formulas/member/inputs.h"

extern const ShSchema sh_beam_schema;
