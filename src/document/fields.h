/* The plain members of the model's structs, described once for reading, writing, copying and comparing. */
#pragma once

#include "document/shapes/shapes.h"
#include "geometry/section.h"

/* Limits on values, in base units: far beyond real use, and far within what a double holds. */
#define SH_MIN_LENGTH 1e-6
#define SH_MAX_LENGTH 1e9
#define SH_MAX_LOAD 1e30
#define SH_MIN_STRESS 1e-9
#define SH_MAX_STRESS 1e12

typedef enum
{
  SH_FIELD_NUMBER, /* double */
  SH_FIELD_POINT,  /* ShPoint */
  SH_FIELD_TEXT,   /* char *, owned */
  SH_FIELD_FLAG,   /* gboolean */
  SH_FIELD_CHOICE, /* an enum or a gboolean */
} ShFieldType;

typedef enum
{
  SH_FIELD_OPTIONAL, /* written unless it is zero or NULL */
  SH_FIELD_USUAL,    /* always written */
  SH_FIELD_REQUIRED,
} ShFieldPresence;

/* A table of these ends with a NULL key. */
typedef struct
{
  const char *key;
  ShFieldType type;
  gsize offset;
  ShFieldPresence presence;
  ShDimension dimension;
  double min, max;
  const char *const *choices;
  gsize given_offset; /* of a gboolean that says whether the field has a value; 0 if there is none */
} ShField;

/* A column of a table of numbers. */
typedef struct
{
  const char *name;
  ShDimension dimension;
  double min, max;
} ShColumn;

extern const ShColumn sh_vertex_columns[3], sh_wall_columns[3], sh_yield_columns[2], sh_anisotropy_columns[3];
extern const ShField sh_midline_fields[];
extern const ShField sh_document_fields[], sh_title_block_fields[], sh_lesson_fields[];
extern const ShField sh_material_fields[], sh_placement_fields[], sh_formula_fields[], sh_label_fields[];
extern const ShField sh_load_fields[], sh_stress_point_fields[];
extern const ShField sh_shaft_fields[], sh_segment_fields[], sh_beam_fields[], sh_support_fields[];
extern const ShField sh_spring_fields[];
/* At a point, and distributed. */
extern const ShField *const sh_torque_fields[2], *const sh_force_fields[2];

/* Whether a file needs the field. */
gboolean sh_field_is_set (const ShField *field, gconstpointer item);
gboolean sh_fields_equal (const ShField *fields, gconstpointer a, gconstpointer b);
gboolean sh_fields_validate (const ShField *fields, gconstpointer item, GError **error);
/* Gives ITEM, a bytewise copy, texts of its own. */
void sh_fields_own_texts (const ShField *fields, gpointer item);
void sh_fields_free_texts (const ShField *fields, gpointer item);

/* The message names KEY. */
gboolean sh_check_range (const char *key, double value, double min, double max, GError **error);
gboolean sh_check_row (const ShColumn *columns, const double *values, int n, GError **error);
/* A shape's parameter, as a field of ShPart. */
ShField sh_parameter_field (const ShShape *shape, int index);
