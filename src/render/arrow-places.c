/* Rows of places follow the outline inward, as shear stresses do; a grid fills what they leave. */
#include "render/arrow-places.h"

/* All lengths are in spacings. */
#define TRIALS_PER_SPACING 4
#define FIRST_ROW 0.28
#define ROW_PITCH 0.68
#define N_ROWS 8
#define THINNEST_WALL 0.42 /* that holds a row along each face */
#define STAND_OFF 0.2
#define CHORD_ERROR 0.01

typedef struct
{
  ShPoint a, b;
} Segment;

typedef struct
{
  ShPoint p, along;
  double wall; /* the thickness of the material behind it */
} Foot;

typedef struct
{
  const ShSection *section;
  double spacing;
  ShBox window, reach; /* the outline matters as far as REACH */
  GArray *segments, *feet, *places;
  int n_columns, n_rows;
  int *first;   /* for each cell of the window, a list of its places; 0 ends it */
  GArray *next; /* of int */
} Placer;

/* Joins runs of tiny edges, so that the work depends on the picture's size and not on their number. */
static void
add_segment (Placer *placer, ShPoint a, ShPoint b)
{
  GArray *segments = placer->segments;
  Segment *last = segments->len > 0 ? &g_array_index (segments, Segment, segments->len - 1) : NULL;
  const Segment segment = { a, b };

  if (last != NULL && sh_distance (last->b, a) < 1e-6 * placer->spacing
      && sh_distance (last->a, a) + sh_distance (a, b) < 0.12 * placer->spacing)
    last->b = b;
  else
    g_array_append_val (segments, segment);
}

/* *AHEAD is the way along the loop to the next foot. */
static void
walk_edge (Placer *placer, const ShEdge *edge, double *ahead)
{
  const double length = sh_edge_length (edge), step = placer->spacing / TRIALS_PER_SPACING;

  if (!sh_box_meets (sh_edge_bounds (edge), placer->reach))
    return;
  if (length > 8 * placer->spacing && (edge->bulge != 0 || length > sh_box_diagonal (placer->reach)))
    {
      const ShEdge halves[] = { sh_edge_piece (edge, 0, 0.5), sh_edge_piece (edge, 0.5, 1) };

      walk_edge (placer, &halves[0], ahead);
      walk_edge (placer, &halves[1], ahead);
      return;
    }

  const int n_chords = 1 + (int) sqrt (fabs (edge->bulge) * length / (2 * CHORD_ERROR * placer->spacing));

  for (int i = 0; i < n_chords; i++)
    add_segment (placer, sh_edge_point (edge, (double) i / n_chords),
                 sh_edge_point (edge, (i + 1.0) / n_chords));

  while (*ahead < length)
    {
      const Foot foot = { sh_edge_point (edge, *ahead / length), sh_edge_tangent (edge, *ahead / length) };

      g_array_append_val (placer->feet, foot);
      *ahead += step;
    }
  *ahead -= length;
}

/* The way from P along the unit DIRECTION to where the ray leaves (SENSE 1) or enters (-1) the material. */
static double
cast_ray (const Placer *placer, ShPoint p, ShPoint direction, double sense)
{
  double nearest = INFINITY;

  for (guint i = 0; i < placer->segments->len; i++)
    {
      const Segment *segment = &g_array_index (placer->segments, Segment, i);
      const double side_a = sense * sh_cross (direction, sh_sub (segment->a, p));
      const double side_b = sense * sh_cross (direction, sh_sub (segment->b, p));

      if (side_a <= 0 && side_b > 0)
        {
          const ShPoint hit = sh_lerp (segment->a, segment->b, side_a / (side_a - side_b));
          const double way = sh_dot (sh_sub (hit, p), direction);

          if (way > -2 * CHORD_ERROR * placer->spacing)
            nearest = MIN (nearest, MAX (way, 0));
        }
    }
  return nearest;
}

static gboolean
is_clear_of_outline (const Placer *placer, ShPoint p, double clearance)
{
  for (guint i = 0; i < placer->segments->len; i++)
    {
      const Segment *segment = &g_array_index (placer->segments, Segment, i);
      const ShPoint run = sh_sub (segment->b, segment->a), from_a = sh_sub (p, segment->a);
      const double along = sh_dot (from_a, run), square = sh_dot (run, run);
      const ShPoint gap = sh_step (from_a, run, along <= 0 ? 0 : along >= square ? -1 : -along / square);

      if (sh_dot (gap, gap) < clearance * clearance)
        return FALSE;
    }
  return TRUE;
}

static gboolean
crowds (const Placer *placer, const ShArrowPlace *place, const ShArrowPlace *other)
{
  const ShPoint gap = sh_sub (other->shown, place->shown);

  if (fabs (sh_dot (place->along, other->along)) < 0.8)
    return sh_norm (gap) < 0.66 * placer->spacing;
  return fabs (sh_dot (gap, place->along)) < 0.93 * placer->spacing
         && fabs (sh_cross (place->along, gap)) < MIN (place->across, other->across);
}

/* The cell of PLACE, or -1 if it is out of the window or too near another. */
static int
find_free_cell (const Placer *placer, const ShArrowPlace *place)
{
  if (!sh_box_meets ((ShBox){ place->shown, place->shown }, placer->window))
    return -1;

  const ShPoint cell = sh_scale (sh_sub (place->shown, placer->window.min), 1 / placer->spacing);
  const int column = (int) cell.y, row = (int) cell.z;

  for (int i = MAX (row - 1, 0); i <= MIN (row + 1, placer->n_rows - 1); i++)
    for (int j = MAX (column - 1, 0); j <= MIN (column + 1, placer->n_columns - 1); j++)
      for (int k = placer->first[i * placer->n_columns + j]; k > 0;
           k = g_array_index (placer->next, int, k - 1))
        if (crowds (placer, place, &g_array_index (placer->places, ShArrowPlace, k - 1)))
          return -1;
  return row * placer->n_columns + column;
}

static void
try_place (Placer *placer, ShArrowPlace place, double clearance)
{
  const int cell = find_free_cell (placer, &place);

  if (cell < 0 || !is_clear_of_outline (placer, place.shown, clearance)
      || sh_section_material_at (placer->section, place.sample) == SH_VOID)
    return;

  g_array_append_val (placer->next, placer->first[cell]);
  g_array_append_val (placer->places, place);
  placer->first[cell] = placer->places->len;
}

static void
place_beside_wall (Placer *placer, const Foot *foot)
{
  const double stand_off = STAND_OFF * placer->spacing;
  const ShPoint inward = sh_left (foot->along);
  const ShArrowPlace place = { sh_step (foot->p, inward, 0.02 * foot->wall + placer->section->tolerance),
                               sh_step (foot->p, inward, -stand_off), foot->along, 1.4 * stand_off, TRUE };

  if (find_free_cell (placer, &place) >= 0
      && cast_ray (placer, foot->p, sh_scale (inward, -1), -1) > stand_off)
    try_place (placer, place, 0.8 * stand_off);
}

static void
place_in_row (Placer *placer, const Foot *foot, int row)
{
  const double spacing = placer->spacing;
  const double first = MIN (FIRST_ROW * spacing, 0.25 * foot->wall);
  const double depth = first + row * ROW_PITCH * spacing;
  const ShPoint p = sh_step (foot->p, sh_left (foot->along), depth);

  if (row == 0 && foot->wall < THINNEST_WALL * spacing)
    place_beside_wall (placer, foot);
  else if (row == 0 || 2 * depth < foot->wall + 0.3 * spacing)
    try_place (placer, (ShArrowPlace){ p, p, foot->along, MIN (0.45 * spacing, 0.4 * foot->wall) },
               MIN (depth, foot->wall - depth) - 0.25 * first);
}

static void
fill_gaps (Placer *placer)
{
  const double pitch = 0.85 * placer->spacing;
  const ShBox window = placer->window;
  const ShPoint origin = sh_box_centre (placer->section->bounds);
  const ShPoint start = sh_add (origin, sh_point (pitch * ceil ((window.min.y - origin.y) / pitch),
                                                  pitch * ceil ((window.min.z - origin.z) / pitch)));

  for (int i = 0; start.z + i * pitch < window.max.z; i++)
    for (int j = 0; start.y + j * pitch < window.max.y; j++)
      {
        const ShPoint p = sh_add (start, sh_point (j * pitch, i * pitch));

        if (sh_section_material_at (placer->section, p) != SH_VOID)
          try_place (placer, (ShArrowPlace){ p, p }, 0.6 * placer->spacing);
      }
}

static void
survey_outline (Placer *placer)
{
  const ShSection *section = placer->section;

  for (int i = 0; i < section->n_loops; i++)
    {
      double ahead = placer->spacing / TRIALS_PER_SPACING / 2;

      for (int j = 0; j < section->loops[i].n_edges; j++)
        walk_edge (placer, &section->edges[section->loops[i].first + j].edge, &ahead);
    }
  for (guint i = 0; i < placer->feet->len; i++)
    {
      Foot *foot = &g_array_index (placer->feet, Foot, i);

      foot->wall = cast_ray (placer, foot->p, sh_left (foot->along), 1);
    }
}

GArray *
sh_arrow_places (const ShSection *section, ShBox window, double spacing)
{
  const int n_columns = 1 + (int) ((window.max.y - window.min.y) / spacing);
  const int n_rows = 1 + (int) ((window.max.z - window.min.z) / spacing);
  g_autoptr (GArray) segments = g_array_new (FALSE, FALSE, sizeof (Segment));
  g_autoptr (GArray) feet = g_array_new (FALSE, FALSE, sizeof (Foot));
  g_autoptr (GArray) next = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree int *first = g_new0 (int, (gsize) n_columns *n_rows);
  Placer placer = { section,
                    spacing,
                    window,
                    sh_box_grow (window, N_ROWS * spacing),
                    segments,
                    feet,
                    g_array_new (FALSE, FALSE, sizeof (ShArrowPlace)),
                    n_columns,
                    n_rows,
                    first,
                    next };

  survey_outline (&placer);
  for (int row = 0; row < N_ROWS; row++)
    for (guint i = 0; i < feet->len; i++)
      place_in_row (&placer, &g_array_index (feet, Foot, i), row);
  fill_gaps (&placer);
  return placer.places;
}
