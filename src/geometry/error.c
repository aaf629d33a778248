#include "geometry/error.h"

G_DEFINE_QUARK (sandhill_error, sh_error)
