#include "analysis/design/variable.h"

#include "analysis/design/contact.h"
#include "document/shapes/shapes.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *key;
  const char *title;
  ShDimension dimension;
} Extra;

enum
{
  EXTRA_SCALE,
  EXTRA_Y,
  EXTRA_Z,
  EXTRA_ROTATE,
  EXTRA_WALLS,
  N_EXTRAS,
};

/* What can be varied beside the parameters of a part's shape. */
static const Extra extras[N_EXTRAS] = {
  [EXTRA_SCALE] = { "scale", N_ ("Scale"), SH_DIM_NONE },
  [EXTRA_Y] = { "at.y", N_ ("Position, y"), SH_DIM_LENGTH },
  [EXTRA_Z] = { "at.z", N_ ("Position, z"), SH_DIM_LENGTH },
  [EXTRA_ROTATE] = { "rotate", N_ ("Rotation"), SH_DIM_ANGLE },
  [EXTRA_WALLS] = { "t", N_ ("Thickness of all walls"), SH_DIM_LENGTH },
};

static GPtrArray *
parts_of (const ShDocument *document, int segment)
{
  return segment < 0 ? document->parts : ((ShSegment *) document->shaft->segments->pdata[segment])->parts;
}

static ShPart *
part_of (const ShDocument *document, const ShVariable *variable)
{
  return g_ptr_array_index (parts_of (document, variable->segment), variable->part);
}

static const ShParameter *
parameter_of (const ShPart *part, const char *key)
{
  const int index = sh_shape_find_parameter (part->shape, key);

  return index >= 0 ? &part->shape->parameters[index] : NULL;
}

static int
extra_of (const char *key)
{
  int extra = 0;

  while (extra < N_EXTRAS - 1 && !g_str_equal (extras[extra].key, key))
    extra++;
  return extra;
}

static gboolean
has_extra (const ShPart *part, int extra)
{
  const ShShapeKind kind = part->shape->kind;

  if (extra == EXTRA_WALLS)
    return kind == SH_SHAPE_THIN_WALLED && part->midline->walls->len > 0;
  return extra != EXTRA_SCALE || (kind != SH_SHAPE_CATALOGUE && kind != SH_SHAPE_FORMULA);
}

static void
list_part (GArray *variables, const ShPart *part, ShVariable variable)
{
  for (int i = 0; i < part->shape->n_parameters; i++)
    {
      variable.key = part->shape->parameters[i].key;
      g_array_append_val (variables, variable);
    }
  for (int i = 0; i < N_EXTRAS; i++)
    {
      variable.key = extras[i].key;
      if (has_extra (part, i))
        g_array_append_val (variables, variable);
    }
}

GArray *
sh_variables_list (const ShDocument *document)
{
  const int n_segments = document->shaft != NULL ? (int) document->shaft->segments->len : 0;
  GArray *variables = g_array_new (FALSE, FALSE, sizeof (ShVariable));

  for (int segment = -1; segment < n_segments; segment++)
    {
      const GPtrArray *parts = parts_of (document, segment);

      for (guint i = 0; i < parts->len; i++)
        list_part (variables, parts->pdata[i], (ShVariable){ segment, (int) i });
    }
  return variables;
}

static char *
full_name (const ShVariable *variable)
{
  if (variable->segment < 0)
    return g_strdup_printf ("%d.%s", variable->part + 1, variable->key);
  return g_strdup_printf ("s%d.%d.%s", variable->segment + 1, variable->part + 1, variable->key);
}

gboolean
sh_variable_parse (const ShDocument *document, const char *text, ShVariable *variable, GError **error)
{
  const guint most_listed = 40;
  g_autoptr (GArray) variables = sh_variables_list (document);
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < variables->len; i++)
    {
      const ShVariable *candidate = &g_array_index (variables, ShVariable, i);
      g_autofree char *name = full_name (candidate);

      if (g_str_equal (text, name) || g_str_equal (text, candidate->key))
        {
          *variable = *candidate;
          return TRUE;
        }
      if (i <= most_listed)
        g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", i < most_listed ? name : "…");
    }
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The document has no dimension “%s”. It has: %s"), text,
               known->str);
  return FALSE;
}

char *
sh_variable_title (const ShDocument *document, const ShVariable *variable)
{
  const ShPart *part = part_of (document, variable);
  const ShParameter *parameter = parameter_of (part, variable->key);
  g_autofree char *name = parameter != NULL ? g_strdup_printf ("%s %s", _ (parameter->title), parameter->key)
                                            : g_strdup (_ (extras[extra_of (variable->key)].title));
  g_autofree char *title = g_strdup_printf ("%d %s: %s", variable->part + 1, sh_part_title (part), name);

  return variable->segment < 0 ? g_steal_pointer (&title)
                               : g_strdup_printf (_ ("Segment %d, %s"), variable->segment + 1, title);
}

ShDimension
sh_variable_dimension (const ShDocument *document, const ShVariable *variable)
{
  const ShParameter *parameter = parameter_of (part_of (document, variable), variable->key);

  return parameter != NULL ? parameter->dimension : extras[extra_of (variable->key)].dimension;
}

gboolean
sh_variable_is_size (const ShDocument *document, const ShVariable *variable)
{
  const ShParameter *parameter = parameter_of (part_of (document, variable), variable->key);

  if (parameter != NULL)
    return parameter->dimension == SH_DIM_LENGTH && parameter->min >= 0;
  return extra_of (variable->key) == EXTRA_SCALE || extra_of (variable->key) == EXTRA_WALLS;
}

double
sh_variable_get (const ShDocument *document, const ShVariable *variable)
{
  const ShPart *part = part_of (document, variable);

  if (parameter_of (part, variable->key) != NULL)
    return sh_part_get (part, variable->key);
  switch (extra_of (variable->key))
    {
    case EXTRA_Y:
      return part->at.y;
    case EXTRA_Z:
      return part->at.z;
    case EXTRA_ROTATE:
      return part->rotate;
    case EXTRA_WALLS:
      return g_array_index (part->midline->walls, ShWall, 0).t;
    default:
      return 1;
    }
}

static void
scale_part (ShPart *part, double factor)
{
  for (int i = 0; i < part->shape->n_parameters; i++)
    if (part->shape->parameters[i].dimension == SH_DIM_LENGTH)
      part->values[i] *= factor;
  for (guint i = 0; part->points != NULL && i < part->points->len; i++)
    sh_contour_vertex (part->points, i)->p = sh_scale (sh_contour_vertex (part->points, i)->p, factor);
  if (part->midline == NULL)
    return;
  for (guint i = 0; i < part->midline->nodes->len; i++)
    g_array_index (part->midline->nodes, ShPoint, i) =
        sh_scale (g_array_index (part->midline->nodes, ShPoint, i), factor);
  for (guint i = 0; i < part->midline->walls->len; i++)
    g_array_index (part->midline->walls, ShWall, i).t *= factor;
}

static void
set_extra (ShPart *part, int extra, double value)
{
  switch (extra)
    {
    case EXTRA_Y:
      part->at.y = value;
      break;
    case EXTRA_Z:
      part->at.z = value;
      break;
    case EXTRA_ROTATE:
      part->rotate = value;
      break;
    case EXTRA_WALLS:
      for (guint i = 0; i < part->midline->walls->len; i++)
        g_array_index (part->midline->walls, ShWall, i).t = value;
      break;
    default:
      scale_part (part, value);
    }
}

ShDocument *
sh_variable_apply (const ShDocument *document, const ShVariable *variable, double value)
{
  ShDocument *copy = sh_document_copy (document);
  ShPart *part = part_of (copy, variable);

  if (parameter_of (part, variable->key) != NULL)
    sh_part_set (part, variable->key, value);
  else
    set_extra (part, extra_of (variable->key), value);
  if (variable->segment < 0 && sh_variable_is_size (document, variable))
    sh_document_keep_contact (copy, variable->part, part_of (document, variable));
  return copy;
}
