/* The lists and the members that a document may hold beside its section. A row gives ShDocument a pointer
 * and a key of that name; the file that the row stands for defines the schema. See docs/contributing.md. */
#pragma once

#include "document/schema.h"

#define SH_DOCUMENT_LISTS(LIST)                                                                              \
  LIST (loads, sh_load_case_schema)                                                                          \
  LIST (stress_points, sh_stress_point_schema)

/* The member "shaft" has the schema sh_shaft_schema and, for the analysis, the type sh_shaft_type. */
#define SH_DOCUMENT_MEMBERS(MEMBER)                                                                          \
  MEMBER (shaft, ShShaft, N_ ("Shaft"))                                                                      \
  MEMBER (beam, ShBeam, N_ ("Beam"))                                                                         \
  MEMBER (spring, ShSpring, N_ ("Spring"))

#define SH_DECLARE_LIST(key, schema) extern const ShSchema schema;
#define SH_DECLARE_MEMBER(key, record, title) extern const ShSchema sh_##key##_schema;
SH_DOCUMENT_LISTS (SH_DECLARE_LIST)
SH_DOCUMENT_MEMBERS (SH_DECLARE_MEMBER)
