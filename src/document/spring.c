#include "document/spring.h"

#include <glib/gi18n.h>

/* clang-format off */
static const ShField fields[] = {
  { SH_FIELD ("D", NUMBER, ShSpring, D), SH_FIELD_REQUIRED, N_("Coil diameter"), SH_AS_LENGTH, .initial = 50 },
  { SH_FIELD ("d", NUMBER, ShSpring, d), SH_FIELD_REQUIRED, N_("Wire diameter"), SH_AS_LENGTH, .initial = 5 },
  { SH_FIELD ("coils", NUMBER, ShSpring, coils), SH_FIELD_REQUIRED, N_("Active coils"), .min = 1e-6, .max = 1e9, .initial = 10 },
  { SH_FIELD ("P", NUMBER, ShSpring, P), SH_FIELD_USUAL, N_("Pulling force"), SH_AS_LOAD (FORCE), .initial = 100 },
  { SH_FIELD ("helix_angle", NUMBER, ShSpring, helix_angle), 0, N_("Helix angle"), NULL, SH_DIM_ANGLE, 0, 90 },
};
const ShSchema sh_spring_schema = {
  SH_SCHEMA ("spring", ShSpring, fields), .form = SH_TEXTS ("D", "d", "coils", "helix_angle", "P"),
};
/* clang-format on */
