#include "document/import/space.h"

#include "document/import/text.h"

#include <glib/gi18n.h>

/* A slope whose cosine differs from 1 by less than files are written to. */
#define LEAST_TILT 1e-3

static ShVector
add_scaled (ShVector a, ShVector b, double factor)
{
  return (ShVector){ a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor };
}

static ShVector
normalised (ShVector v)
{
  const double length = sqrt (v.x * v.x + v.y * v.y + v.z * v.z);

  return length > 0 ? add_scaled ((ShVector){ 0 }, v, 1 / length) : (ShVector){ 0, 0, 1 };
}

static ShVector
place (const ShSpace *space, ShVector origin, ShVector v)
{
  return add_scaled (add_scaled (add_scaled (origin, space->axes[0], v.x), space->axes[1], v.y),
                     space->axes[2], v.z);
}

ShVector
sh_tags_vector (ShTags tags, int code)
{
  const ShPoint p = sh_tags_point (tags, code);

  return (ShVector){ p.y, p.z, sh_tags_number (tags, code + 20, 0) };
}

ShVector
sh_tags_normal (ShTags entity)
{
  return normalised (sh_tags_vector (entity, 210));
}

ShVector
sh_vector_cross (ShVector a, ShVector b)
{
  return (ShVector){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

ShPoint
sh_space_point (const ShSpace *space, ShVector p)
{
  const ShVector placed = place (space, space->origin, p);

  return sh_point (placed.x, placed.y);
}

ShPoint
sh_space_direction (const ShSpace *space, ShVector v)
{
  const ShVector placed = place (space, (ShVector){ 0 }, v);

  return sh_point (placed.x, placed.y);
}

ShSpace
sh_space_compose (const ShSpace *outer, const ShSpace *inner)
{
  ShSpace space = { .origin = place (outer, outer->origin, inner->origin) };

  for (int i = 0; i < 3; i++)
    space.axes[i] = place (outer, (ShVector){ 0 }, inner->axes[i]);
  return space;
}

/* The format's "arbitrary axis algorithm". */
ShSpace
sh_space_of_entity (const ShSpace *space, ShTags entity)
{
  const ShVector normal = sh_tags_normal (entity);
  const gboolean is_upright = fabs (normal.x) < 1.0 / 64 && fabs (normal.y) < 1.0 / 64;
  const ShVector across = normalised (sh_vector_cross ((ShVector){ 0, is_upright, !is_upright }, normal));

  return sh_space_compose (space, &(ShSpace){ { across, sh_vector_cross (normal, across), normal } });
}

ShTransform
sh_space_plane (const ShSpace *space, double elevation)
{
  return (ShTransform){ space->axes[0].x, space->axes[1].x, space->axes[0].y, space->axes[1].y,
                        sh_space_point (space, (ShVector){ 0, 0, elevation }) };
}

static void
note_tilt (ShDrawing *drawing, double rise, double run)
{
  if (rise > LEAST_TILT * run)
    sh_note (drawing->notes,
             _ ("Some items do not lie flat in the drawing's plane; they were projected onto it."));
}

void
sh_space_check_tilt (const ShSpace *space, ShVector v, ShDrawing *drawing)
{
  const ShVector placed = place (space, (ShVector){ 0 }, v);

  note_tilt (drawing, fabs (placed.z), hypot (placed.x, placed.y));
}

void
sh_space_check_points (const ShSpace *space, ShTags tags, int start, int code)
{
  ShVector first = { 0 };
  double rise = 0, run = 0;
  ShTags point;

  for (int n = 0; sh_tags_next (&tags, start, &point); n++)
    {
      const ShVector p = place (space, space->origin, sh_tags_vector (point, code));

      first = n == 0 ? p : first;
      rise = fmax (rise, fabs (p.z - first.z));
      run = fmax (run, hypot (p.x - first.x, p.y - first.y));
    }
  note_tilt (tags.drawing, rise, run);
}
