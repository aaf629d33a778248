/* What holds for every result, whatever the section. */
#pragma once

#include "analysis/result.h"

/* What RESULT gets wrong, or an empty string. To be freed. */
char *sh_soak_faults (const ShResult *result);
