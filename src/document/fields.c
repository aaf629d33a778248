#include "document/fields.h"

#include "document/document.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* clang-format off */
#define OPTIONAL SH_FIELD_OPTIONAL
#define USUAL SH_FIELD_USUAL
#define REQUIRED SH_FIELD_REQUIRED

#define NUMBER(key, type, member, ...) { key, SH_FIELD_NUMBER, offsetof (type, member), __VA_ARGS__ }
#define POINT(key, type, member, presence, ...) \
  { key, SH_FIELD_POINT, offsetof (type, member), presence, COORDINATE, __VA_ARGS__ }
#define TEXT(key, type, member, presence) { key, SH_FIELD_TEXT, offsetof (type, member), presence }
#define FLAG(key, type, member) { key, SH_FIELD_FLAG, offsetof (type, member) }
#define CHOICE(key, type, member, presence, names) \
  { key, SH_FIELD_CHOICE, offsetof (type, member), presence, .choices = (names) }

#define LENGTH SH_DIM_LENGTH, SH_MIN_LENGTH, SH_MAX_LENGTH
#define COORDINATE SH_DIM_LENGTH, -SH_MAX_COORDINATE, SH_MAX_COORDINATE
#define STRESS SH_DIM_STRESS, SH_MIN_STRESS, SH_MAX_STRESS
#define LOAD(dimension) SH_DIM_##dimension, -SH_MAX_LOAD, SH_MAX_LOAD

static const char *const fixings[] = { "start", "end", "both", NULL };
static const char *const warpings[] = { "free", "restrained", NULL };
static const char *const supports[] = { "free", "pinned", "fixed", NULL };

const ShColumn sh_vertex_columns[3] = {
  { "y", COORDINATE }, { "z", COORDINATE }, { "bulge", SH_DIM_NONE, -1e6, 1e6 },
};
const ShColumn sh_wall_columns[3] = {
  { "from", SH_DIM_NONE, 0, G_MAXINT }, { "to", SH_DIM_NONE, 0, G_MAXINT }, { "thickness", LENGTH },
};
const ShColumn sh_yield_columns[2] = { { "depth", SH_DIM_LENGTH, 0, SH_MAX_LENGTH }, { "k", STRESS } };
const ShColumn sh_anisotropy_columns[3] = { { "c1", LOAD (NONE) }, { "c2", LOAD (NONE) }, { "c3", LOAD (NONE) } };

const ShField sh_midline_fields[] = {
  NUMBER ("eta", ShMidline, eta, USUAL, SH_DIM_NONE, 0.01, 100),
  { NULL },
};

const ShField sh_document_fields[] = {
  TEXT ("title", ShDocument, title, OPTIONAL),
  { NULL },
};

const ShField sh_title_block_fields[] = {
  TEXT ("project", ShTitleBlock, project, OPTIONAL),
  TEXT ("author", ShTitleBlock, author, OPTIONAL),
  TEXT ("date", ShTitleBlock, date, OPTIONAL),
  TEXT ("revision", ShTitleBlock, revision, OPTIONAL),
  { NULL },
};

const ShField sh_lesson_fields[] = {
  TEXT ("caption", ShLesson, caption, OPTIONAL),
  TEXT ("try", ShLesson, try_this, OPTIONAL),
  TEXT ("view", ShLesson, view, OPTIONAL),
  TEXT ("options", ShLesson, options, OPTIONAL),
  TEXT ("animation", ShLesson, animation, OPTIONAL),
  { NULL },
};

const ShField sh_material_fields[] = {
  NUMBER ("E", ShMaterial, E, USUAL, STRESS),
  NUMBER ("nu", ShMaterial, nu, USUAL, SH_DIM_NONE, -0.99, 0.5),
  NUMBER ("G", ShMaterial, own_G, OPTIONAL, STRESS),
  NUMBER ("fy", ShMaterial, fy, USUAL, STRESS),
  NUMBER ("k", ShMaterial, own_k, OPTIONAL, STRESS),
  NUMBER ("ft", ShMaterial, own_ft, OPTIONAL, STRESS),
  NUMBER ("fc", ShMaterial, own_fc, OPTIONAL, STRESS),
  NUMBER ("density", ShMaterial, density, USUAL, SH_DIM_DENSITY, 0, 1e6),
  NUMBER ("gamma_M", ShMaterial, gamma_M, USUAL, SH_DIM_NONE, 0.01, 100),
  { NULL },
};

const ShField sh_label_fields[] = {
  TEXT ("label", ShPart, name, OPTIONAL),
  { NULL },
};

const ShField sh_formula_fields[] = {
  TEXT ("y", ShPart, formula_y, REQUIRED),
  TEXT ("z", ShPart, formula_z, REQUIRED),
  { NULL },
};

const ShField sh_placement_fields[] = {
  FLAG ("mirror", ShPart, mirror),
  NUMBER ("rotate", ShPart, rotate, OPTIONAL, SH_DIM_ANGLE, -1e6, 1e6),
  POINT ("at", ShPart, at, OPTIONAL),
  FLAG ("cut", ShPart, cut),
  { NULL },
};

const ShField sh_load_fields[] = {
  TEXT ("name", ShLoadCase, name, OPTIONAL),
  NUMBER ("N", ShLoadCase, N, OPTIONAL, LOAD (FORCE)),
  NUMBER ("Vy", ShLoadCase, Vy, OPTIONAL, LOAD (FORCE)),
  NUMBER ("Vz", ShLoadCase, Vz, OPTIONAL, LOAD (FORCE)),
  NUMBER ("Mx", ShLoadCase, Mx, OPTIONAL, LOAD (MOMENT)),
  NUMBER ("My", ShLoadCase, My, OPTIONAL, LOAD (MOMENT)),
  NUMBER ("Mz", ShLoadCase, Mz, OPTIONAL, LOAD (MOMENT)),
  NUMBER ("B", ShLoadCase, B, OPTIONAL, LOAD (BIMOMENT)),
  POINT ("shear_at", ShLoadCase, shear_at, OPTIONAL, .given_offset = offsetof (ShLoadCase, has_shear_at)),
  { NULL },
};

const ShField sh_stress_point_fields[] = {
  TEXT ("name", ShStressPoint, name, OPTIONAL),
  POINT ("at", ShStressPoint, at, REQUIRED),
  { NULL },
};

const ShField sh_shaft_fields[] = {
  CHOICE ("fixed", ShShaft, fixed, USUAL, fixings),
  NUMBER ("twist_limit", ShShaft, twist_limit, OPTIONAL, SH_DIM_ANGLE, 0, 1e9),
  CHOICE ("warping", ShShaft, warping_restrained, OPTIONAL, warpings),
  { NULL },
};

const ShField sh_segment_fields[] = {
  NUMBER ("length", ShSegment, length, REQUIRED, LENGTH),
  { NULL },
};

static const ShField point_torque_fields[] = {
  NUMBER ("x", ShTorque, x, REQUIRED, COORDINATE),
  NUMBER ("Mx", ShTorque, Mx, USUAL, LOAD (MOMENT)),
  { NULL },
};

static const ShField distributed_torque_fields[] = {
  NUMBER ("from", ShTorque, x, REQUIRED, COORDINATE),
  NUMBER ("to", ShTorque, to, REQUIRED, COORDINATE),
  NUMBER ("mx", ShTorque, Mx, USUAL, LOAD (MOMENT_PER_LENGTH)),
  { NULL },
};

const ShField sh_beam_fields[] = {
  NUMBER ("length", ShBeam, length, REQUIRED, LENGTH),
  { NULL },
};

const ShField sh_support_fields[] = {
  NUMBER ("x", ShSupport, x, REQUIRED, COORDINATE),
  CHOICE ("xy", ShSupport, xy, USUAL, supports),
  CHOICE ("xz", ShSupport, xz, USUAL, supports),
  FLAG ("axial", ShSupport, axial),
  { NULL },
};

static const ShField point_force_fields[] = {
  NUMBER ("x", ShForce, x, REQUIRED, COORDINATE),
  NUMBER ("Fx", ShForce, Fx, OPTIONAL, LOAD (FORCE)),
  NUMBER ("Fy", ShForce, Fy, OPTIONAL, LOAD (FORCE)),
  NUMBER ("Fz", ShForce, Fz, OPTIONAL, LOAD (FORCE)),
  NUMBER ("My", ShForce, My, OPTIONAL, LOAD (MOMENT)),
  NUMBER ("Mz", ShForce, Mz, OPTIONAL, LOAD (MOMENT)),
  POINT ("at", ShForce, at, OPTIONAL, .given_offset = offsetof (ShForce, has_at)),
  { NULL },
};

static const ShField distributed_force_fields[] = {
  NUMBER ("from", ShForce, x, REQUIRED, COORDINATE),
  NUMBER ("to", ShForce, to, REQUIRED, COORDINATE),
  NUMBER ("qy", ShForce, Fy, OPTIONAL, LOAD (FORCE_PER_LENGTH)),
  NUMBER ("qz", ShForce, Fz, OPTIONAL, LOAD (FORCE_PER_LENGTH)),
  POINT ("at", ShForce, at, OPTIONAL, .given_offset = offsetof (ShForce, has_at)),
  { NULL },
};

const ShField sh_spring_fields[] = {
  NUMBER ("D", ShSpring, D, REQUIRED, LENGTH),
  NUMBER ("d", ShSpring, d, REQUIRED, LENGTH),
  NUMBER ("coils", ShSpring, coils, REQUIRED, SH_DIM_NONE, 1e-6, 1e9),
  NUMBER ("P", ShSpring, P, USUAL, LOAD (FORCE)),
  NUMBER ("helix_angle", ShSpring, helix_angle, OPTIONAL, SH_DIM_ANGLE, 0, 90),
  { NULL },
};
/* clang-format on */

const ShField *const sh_torque_fields[2] = { point_torque_fields, distributed_torque_fields };
const ShField *const sh_force_fields[2] = { point_force_fields, distributed_force_fields };

static gboolean
is_zero (const ShField *field, gconstpointer item)
{
  gconstpointer value = G_STRUCT_MEMBER_P (item, field->offset);

  switch (field->type)
    {
    case SH_FIELD_NUMBER:
      return *(const double *) value == 0;
    case SH_FIELD_POINT:
      return ((const ShPoint *) value)->y == 0 && ((const ShPoint *) value)->z == 0;
    case SH_FIELD_TEXT:
      return *(char *const *) value == NULL;
    default:
      return *(const int *) value == 0;
    }
}

gboolean
sh_field_is_set (const ShField *field, gconstpointer item)
{
  if (field->given_offset != 0)
    return G_STRUCT_MEMBER (gboolean, item, field->given_offset) != FALSE;
  return field->presence != SH_FIELD_OPTIONAL || !is_zero (field, item);
}

static gboolean
values_equal (ShFieldType type, gconstpointer a, gconstpointer b)
{
  switch (type)
    {
    case SH_FIELD_NUMBER:
      return *(const double *) a == *(const double *) b;
    case SH_FIELD_POINT:
      return sh_distance (*(const ShPoint *) a, *(const ShPoint *) b) == 0;
    case SH_FIELD_TEXT:
      return g_strcmp0 (*(char *const *) a, *(char *const *) b) == 0;
    case SH_FIELD_FLAG:
      return !*(const int *) a == !*(const int *) b;
    default:
      return *(const int *) a == *(const int *) b;
    }
}

gboolean
sh_fields_equal (const ShField *fields, gconstpointer a, gconstpointer b)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    {
      const gboolean set = sh_field_is_set (field, a);

      if (set != sh_field_is_set (field, b))
        return FALSE;
      if (set
          && !values_equal (field->type, G_STRUCT_MEMBER_P (a, field->offset),
                            G_STRUCT_MEMBER_P (b, field->offset)))
        return FALSE;
    }
  return TRUE;
}

gboolean
sh_fields_validate (const ShField *fields, gconstpointer item, GError **error)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    {
      const int n = field->type == SH_FIELD_POINT ? 2 : field->type == SH_FIELD_NUMBER;

      for (int i = 0; i < n && sh_field_is_set (field, item); i++)
        if (!sh_check_range (field->key, G_STRUCT_MEMBER (double, item, field->offset + i * sizeof (double)),
                             field->min, field->max, error))
          return FALSE;
    }
  return TRUE;
}

void
sh_fields_own_texts (const ShField *fields, gpointer item)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    if (field->type == SH_FIELD_TEXT)
      G_STRUCT_MEMBER (char *, item, field->offset) =
          g_strdup (G_STRUCT_MEMBER (char *, item, field->offset));
}

void
sh_fields_free_texts (const ShField *fields, gpointer item)
{
  for (const ShField *field = fields; field->key != NULL; field++)
    if (field->type == SH_FIELD_TEXT)
      g_free (G_STRUCT_MEMBER (char *, item, field->offset));
}

gboolean
sh_check_range (const char *key, double value, double min, double max, GError **error)
{
  g_autofree char *found = NULL, *limit = NULL;

  if (value >= min && value <= max)
    return TRUE;
  found = sh_format_number (value, 9);
  limit = sh_format_number (value < min ? min : max, 9);
  if (value <= 0 && min > 0 && min < 1)
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("“%s” must be greater than zero, but is %s"), key,
                 found);
  else if (value < 0 && min == 0)
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("“%s” must not be negative, but is %s"), key, found);
  else
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                 value < min ? _ ("“%s” must be at least %s, but is %s")
                             : _ ("“%s” must be at most %s, but is %s"),
                 key, limit, found);
  return FALSE;
}

ShField
sh_parameter_field (const ShShape *shape, int index)
{
  const ShParameter *parameter = &shape->parameters[index];

  return (ShField){ parameter->key,
                    SH_FIELD_NUMBER,
                    offsetof (ShPart, values) + index * sizeof (double),
                    parameter->optional ? OPTIONAL : REQUIRED,
                    parameter->dimension,
                    parameter->min,
                    parameter->max };
}

gboolean
sh_check_row (const ShColumn *columns, const double *values, int n, GError **error)
{
  for (int i = 0; i < n; i++)
    if (!sh_check_range (columns[i].name, values[i], columns[i].min, columns[i].max, error))
      return FALSE;
  return TRUE;
}
