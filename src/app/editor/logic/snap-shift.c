/* Dragged parts snap point to point if they can, else face to face and centre to centre. */
#include "app/editor/logic/grid.h"
#include "app/editor/logic/snap.h"

/* How far things pull, in pixels. */
#define POINT_REACH 9.0
#define FACE_REACH 7.0
/* Bounds the work on outlines of thousands of points. */
#define MOST_FEATURES 256

typedef struct
{
  GArray *keys;  /* of ShKeyPoint */
  GArray *faces; /* of ShEdge, all straight */
} Features;

/* A further shift by GAP along NORMAL would make a contact. */
typedef struct
{
  ShPoint normal;
  double gap;
  ShSnap cue;
} Contact;

static void
add_features (Features *features, const ShPartSketch *part, ShPoint shift)
{
  for (guint i = 0; i < part->keys->len; i += 1 + part->keys->len / MOST_FEATURES)
    {
      ShKeyPoint key = g_array_index (part->keys, ShKeyPoint, i);

      key.p = sh_add (key.p, shift);
      g_array_append_val (features->keys, key);
    }
  for (guint i = 0; i < part->edges->len; i += 1 + part->edges->len / MOST_FEATURES)
    {
      const ShEdge *edge = &g_array_index (part->edges, ShEdge, i);
      const ShEdge face = { sh_add (edge->a, shift), sh_add (edge->b, shift), 0 };

      if (edge->bulge == 0 && sh_distance (edge->a, edge->b) > 0)
        g_array_append_val (features->faces, face);
    }
}

static Features
features_of (const ShSnapRequest *request, gboolean moving, ShPoint shift)
{
  const ShKeyPoint origin = { { 0, 0 }, SH_SNAP_ORIGIN };
  Features features = { g_array_new (FALSE, FALSE, sizeof (ShKeyPoint)),
                        g_array_new (FALSE, FALSE, sizeof (ShEdge)) };

  for (int i = 0; i < sh_sketch_n_parts (request->sketch); i++)
    if (sh_parts_include (request->moving, request->n_moving, i) == moving)
      add_features (&features, sh_sketch_part (request->sketch, i), shift);
  if (!moving)
    g_array_append_val (features.keys, origin);
  g_array_set_size (features.keys, MIN (features.keys->len, 8 * MOST_FEATURES));
  g_array_set_size (features.faces, MIN (features.faces->len, 8 * MOST_FEATURES));
  return features;
}

static void
features_clear (Features *features)
{
  g_array_unref (features->keys);
  g_array_unref (features->faces);
}

static gboolean
is_central (const ShKeyPoint *key)
{
  return key->kind == SH_SNAP_CENTRE || key->kind == SH_SNAP_ORIGIN;
}

static gboolean
match_points (const Features *moving, const Features *still, double pixel, ShPoint *correction, ShSnap *cue)
{
  double best = POINT_REACH;

  for (guint i = 0; i < moving->keys->len; i++)
    for (guint j = 0; j < still->keys->len; j++)
      {
        const ShKeyPoint *from = &g_array_index (moving->keys, ShKeyPoint, i);
        const ShKeyPoint *to = &g_array_index (still->keys, ShKeyPoint, j);
        /* Like seeks like: the middle of a plate's face, not its centre, goes to the middle of a flange. */
        const double penalty = is_central (from) != is_central (to) ? 6 : from->kind != to->kind ? 3 : 0;
        const double score = sh_distance (from->p, to->p) / pixel + penalty;

        if (score < best)
          {
            best = score;
            *correction = sh_sub (to->p, from->p);
            *cue = (ShSnap){ to->p, to->kind };
          }
      }
  return best < POINT_REACH;
}

/* SIGN is 1 where the points move and -1 where the faces do. */
static void
add_face_contacts (GArray *contacts, const GArray *keys, const GArray *faces, double sign, double reach)
{
  for (guint j = 0; j < faces->len; j++)
    {
      const ShEdge *face = &g_array_index (faces, ShEdge, j);
      const ShPoint along = sh_edge_tangent (face, 0);
      const double length = sh_distance (face->a, face->b);

      for (guint i = 0; i < keys->len; i++)
        {
          const ShKeyPoint *key = &g_array_index (keys, ShKeyPoint, i);
          const ShPoint offset = sh_sub (key->p, face->a);
          const double gap = -sh_cross (along, offset), position = sh_dot (along, offset);

          if (fabs (gap) < reach && position >= 0 && position <= length && !is_central (key))
            {
              const ShPoint place = sign > 0 ? sh_step (face->a, along, position) : key->p;
              const Contact contact = { sh_left (along), sign * gap, { place, SH_SNAP_EDGE } };

              g_array_append_val (contacts, contact);
            }
        }
    }
}

static void
add_alignments (GArray *contacts, ShPoint centre, ShPoint target, double reach)
{
  const ShPoint axes[] = { { 1, 0 }, { 0, 1 } };

  for (guint i = 0; i < G_N_ELEMENTS (axes); i++)
    {
      const double gap = sh_dot (sh_sub (target, centre), axes[i]);
      const Contact contact = { axes[i],
                                gap,
                                { sh_step (centre, axes[i], gap), SH_SNAP_ALIGNED, 1, { target } } };

      if (fabs (gap) < reach)
        g_array_append_val (contacts, contact);
    }
}

static void
find_contacts (GArray *contacts, const ShSnapRequest *request, const Features *moving, const Features *still,
               ShPoint shift)
{
  const double reach = FACE_REACH * request->pixel;
  const ShBox bounds = sh_sketch_bounds (request->sketch, request->moving, request->n_moving);
  const ShPoint centre = sh_add (sh_box_centre (bounds), shift);

  add_face_contacts (contacts, moving->keys, still->faces, 1, reach);
  add_face_contacts (contacts, still->keys, moving->faces, -1, reach);
  add_alignments (contacts, centre, sh_point (0, 0), reach);
  for (int i = 0; i < sh_sketch_n_parts (request->sketch); i++)
    if (!sh_parts_include (request->moving, request->n_moving, i))
      add_alignments (contacts, centre, sh_box_centre (sh_sketch_part (request->sketch, i)->bounds), reach);
}

/* The nearest contact that leaves one along TAKEN undisturbed; TAKEN may be NULL. */
static const Contact *
nearest_contact (const GArray *contacts, const Contact *taken)
{
  const Contact *best = NULL;

  for (guint i = 0; i < contacts->len; i++)
    {
      const Contact *contact = &g_array_index (contacts, Contact, i);

      if ((taken == NULL || fabs (sh_cross (contact->normal, taken->normal)) > 0.5)
          && (best == NULL || fabs (contact->gap) < fabs (best->gap)))
        best = contact;
    }
  return best;
}

/* Makes the FIRST contact, then slides along it to a second one or by whole steps of the grid. */
static ShPoint
close_contacts (const GArray *contacts, const Contact *first, double grid, ShPoint shift, ShSnap *cue)
{
  const Contact *second = nearest_contact (contacts, first);
  const ShPoint along = sh_left (first->normal);
  double slide = sh_round_to (sh_dot (shift, along), grid) - sh_dot (shift, along);

  if (second != NULL)
    slide =
        (second->gap - first->gap * sh_dot (first->normal, second->normal)) / sh_dot (along, second->normal);
  *cue = second != NULL && second->cue.kind > first->cue.kind ? second->cue : first->cue;
  return sh_step (sh_step (shift, first->normal, first->gap), along, slide);
}

ShPoint
sh_snap_shift (const ShSnapRequest *request, ShPoint shift, ShSnap *cue)
{
  g_autoptr (GArray) contacts = g_array_new (FALSE, FALSE, sizeof (Contact));
  const ShPoint direction = sh_locked_direction (shift);
  const Contact lock = { sh_left (direction), 0 };
  const Contact *first;
  gboolean is_matched = FALSE;
  ShPoint correction = { 0, 0 };

  *cue = (ShSnap){ .kind = SH_SNAP_NONE };
  if (request->lock_angle)
    shift = sh_scale (direction, sh_dot (shift, direction));
  if (request->sketch != NULL)
    {
      Features moving = features_of (request, TRUE, shift);
      Features still = features_of (request, FALSE, sh_point (0, 0));

      is_matched = !request->lock_angle && match_points (&moving, &still, request->pixel, &correction, cue);
      if (!is_matched)
        find_contacts (contacts, request, &moving, &still, shift);
      features_clear (&moving);
      features_clear (&still);
    }
  if (is_matched)
    return sh_add (shift, correction);

  first = request->lock_angle ? &lock : nearest_contact (contacts, NULL);
  if (first != NULL)
    return close_contacts (contacts, first, request->grid, shift, cue);
  return sh_point (sh_round_to (shift.y, request->grid), sh_round_to (shift.z, request->grid));
}
