/* What the reader of a result must know before relying on it. */
#pragma once

#include "analysis/result.h"

/* An array of translated strings, for the result's "warnings". */
GPtrArray *sh_warnings_collect (const ShResult *result);
