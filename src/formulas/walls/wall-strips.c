/* Which strips make one wall, and which are a mere part of a joint (docs/theory/walls.md). */
#include "formulas/walls/strips.h"

/* Turns, in radians. */
#define IN_LINE 1e-3
#define SLIGHT_TURN 0.43
#define SHARPEST_BEND 2.4
/* Lengths of ridge, in thicknesses. */
#define SHORTEST_FLAT 0.45
#define SHORTEST_CURVE 1.9
#define SHORT_FACET 2.9
#define TIGHT_BEND 3.3
#define LONGEST_BEND 8.9
#define LONGEST_MITRE 6.1
#define WIDEST_NOTCH 2.9
/* In thicknesses squared, and in thicknesses. */
#define LARGEST_RIB 0.95
#define THICKEST_RIB 1.3
/* A facet is at most so many times as long as a neighbour; the first or last of a curve, less. */
#define FACET_RATIO 2.9
#define END_FACET_RATIO 1.45

/* How two ends meet. Lengths are in thicknesses. */
typedef struct
{
  double turn, gap, offset, step;
} Meeting;

static Meeting
meet (const ShStrips *strips, int end, int other)
{
  const ShStripEnd a = sh_strips_end (strips, end), b = sh_strips_end (strips, other);
  const ShPoint gap = sh_sub (b.point, a.point);
  const double t = MAX (a.t, b.t);

  return (Meeting){ fabs (sh_angle_between (a.outward, sh_scale (b.outward, -1))), sh_norm (gap) / t,
                    fmax (fabs (sh_cross (gap, a.outward)), fabs (sh_cross (gap, b.outward))) / t,
                    fabs (a.t - b.t) / t };
}

static gboolean
runs_smoothly (const ShStrips *strips, int end, int other)
{
  const Meeting meeting = meet (strips, end, other);

  return meeting.turn < SLIGHT_TURN && meeting.gap < 0.45 && meeting.step < 0.09;
}

static double
taper (const ShStrips *strips, int end)
{
  return (sh_strips_end (strips, end).t - sh_strips_end (strips, end ^ 1).t) / strips->at[end / 2].length;
}

/* Whether the joint between two ends is no more than a piece of their wall, with a small notch or rib. */
static gboolean
is_plain (const ShStrips *strips, int end, int other)
{
  const double t = MAX (sh_strips_end (strips, end).t, sh_strips_end (strips, other).t);
  double radius = 0;
  g_autoptr (ShContour) joint = sh_strips_joint_outline (strips, end, &radius);

  return fabs (sh_contour_area (joint) / (t * t) - meet (strips, end, other).gap) < LARGEST_RIB
         && 2 * radius < THICKEST_RIB * t;
}

static gboolean
continues_flat (const ShStrips *strips, int end, int other)
{
  const Meeting meeting = meet (strips, end, other);

  return strips->at[end / 2].is_straight && strips->at[other / 2].is_straight && meeting.turn < IN_LINE
         && meeting.gap < WIDEST_NOTCH && meeting.offset < 0.01 && meeting.step < 0.01
         && fabs (taper (strips, end) + taper (strips, other)) < 2 * IN_LINE && is_plain (strips, end, other);
}

/* The straight strip that END runs into with a slight kink, or NULL. */
static const ShStrip *
kinked_neighbour (const ShStrips *strips, int end)
{
  const int other = sh_strips_opposite (strips, end);

  return other >= 0 && strips->at[other / 2].is_straight && runs_smoothly (strips, end, other)
             ? &strips->at[other / 2]
             : NULL;
}

/* Marks arcs, and the facets of a curve that was drawn as a polygon. */
static void
mark_curves (ShStrips *strips)
{
  for (int i = 0; i < strips->n; i++)
    {
      ShStrip *strip = &strips->at[i];
      const ShStrip *before = kinked_neighbour (strips, 2 * i), *after = kinked_neighbour (strips, 2 * i + 1);

      strip->is_marked = !strip->is_straight || strip->length < SHORTEST_FLAT * strip->t_mean
                         || (before != NULL && after != NULL
                             && strip->length < MAX (FACET_RATIO * MAX (before->length, after->length),
                                                     SHORT_FACET * strip->t_mean));
    }
  for (int end = 0; end < 2 * strips->n; end++)
    {
      ShStrip *strip = &strips->at[end / 2];
      const ShStrip *facet = kinked_neighbour (strips, end);

      if (facet != NULL && facet->is_marked && kinked_neighbour (strips, end ^ 1) == NULL
          && kinked_neighbour (strips, strips->next[end] ^ 1) != NULL
          && strip->length < END_FACET_RATIO * facet->length)
        strip->is_marked = TRUE;
    }
}

static gboolean
continues_curve (const ShStrips *strips, int end, int other)
{
  return strips->at[end / 2].is_marked && strips->at[other / 2].is_marked
         && runs_smoothly (strips, end, other) && is_plain (strips, end, other);
}

/* A rounded corner between two flats; or the wedge of a mitre, whose faces are those of the flats. */
static gboolean
is_corner (const ShStrips *strips, int index)
{
  const ShStrip *strip = &strips->at[index];
  const int before = sh_strips_opposite (strips, 2 * index),
            after = sh_strips_opposite (strips, 2 * index + 1);

  if (before < 0 || after < 0 || !strips->at[before / 2].is_straight || !strips->at[after / 2].is_straight)
    return FALSE;

  const double turn = meet (strips, before, after).turn;
  const double flat = MAX (strips->at[before / 2].length, strips->at[after / 2].length);

  if (strip->is_straight)
    return turn > 10 * IN_LINE && fabs (2 * asin (fabs (taper (strips, 2 * index)) / 2) - turn) < IN_LINE
           && strip->length < fmin (LONGEST_MITRE * strip->t_max, flat);
  return turn > SLIGHT_TURN && turn < SHARPEST_BEND && strip->length < LONGEST_BEND * strip->t_mean
         && strip->length < fmax (TIGHT_BEND * strip->t_mean, flat);
}

void
sh_strips_gather (ShStrips *strips)
{
  sh_strips_merge (strips, continues_flat);
  mark_curves (strips);
  sh_strips_merge (strips, continues_curve);
  for (ShStrip *strip = strips->at; strip < strips->at + strips->n; strip++)
    strip->is_marked = strip->length < (strip->is_straight ? SHORTEST_FLAT : SHORTEST_CURVE) * strip->t_mean;
  sh_strips_drop_marked (strips);
  for (int i = 0; i < strips->n; i++)
    strips->at[i].is_marked = is_corner (strips, i);
  sh_strips_drop_marked (strips);
  sh_strips_merge (strips, continues_flat);
}
