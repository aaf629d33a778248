#include "analysis/design/contact.h"

/* Faces closer than this share of the part's diagonal touch. */
#define TOUCHING 1e-9

/* One side of a part's box: the points p with p . outward = level. */
typedef struct
{
  ShPoint outward;
  double level, tolerance;
  ShPoint shift; /* how it has moved */
} Face;

static gboolean
is_empty (ShBox box)
{
  return box.min.y > box.max.y;
}

static double
reach (ShBox box, ShPoint outward)
{
  return MAX (sh_dot (box.min, outward), sh_dot (box.max, outward));
}

static Face
face_of (ShBox before, ShBox after, ShPoint outward)
{
  const double level = reach (before, outward);

  return (Face){ outward, level, TOUCHING * sh_box_diagonal (before),
                 sh_scale (outward, reach (after, outward) - level) };
}

static gboolean
is_beyond (const Face *face, ShBox box)
{
  return !is_empty (box) && -reach (box, sh_scale (face->outward, -1)) >= face->level - face->tolerance;
}

static gboolean
bears_a_part (const Face *face, const ShDocument *document, const ShBox *boxes, guint index)
{
  const ShBox surroundings = sh_box_grow (boxes[index], face->tolerance);

  for (guint i = 0; i < document->parts->len; i++)
    if (!sh_document_part (document, i)->cut && is_beyond (face, boxes[i])
        && sh_box_meets (surroundings, boxes[i]))
      return TRUE;
  return FALSE;
}

static void
carry_point (const Face *face, ShPoint *p)
{
  if (is_beyond (face, (ShBox){ *p, *p }))
    *p = sh_add (*p, face->shift);
}

static void
carry_along (const Face *face, ShDocument *document, const ShBox *boxes)
{
  for (guint i = 0; i < document->parts->len; i++)
    if (is_beyond (face, boxes[i]))
      sh_document_part (document, i)->at = sh_add (sh_document_part (document, i)->at, face->shift);
  for (guint i = 0; i < document->loads->len; i++)
    if (sh_document_load (document, i)->has_shear_at)
      carry_point (face, &sh_document_load (document, i)->shear_at);
  for (guint i = 0; i < document->stress_points->len; i++)
    carry_point (face, &((ShStressPoint *) document->stress_points->pdata[i])->at);
  for (guint i = 0; document->beam != NULL && i < document->beam->forces->len; i++)
    if (((ShForce *) document->beam->forces->pdata[i])->has_at)
      carry_point (face, &((ShForce *) document->beam->forces->pdata[i])->at);
}

void
sh_document_keep_contact (ShDocument *document, guint index, const ShPart *before)
{
  const ShPoint axes[] = { { 1, 0 }, { 0, 1 } };
  ShPart *part = sh_document_part (document, index);

  if (document->parts->len < 2 || part->cut)
    return;

  const ShBox after = sh_part_bounds (part);
  g_autofree ShBox *boxes = g_new0 (ShBox, document->parts->len);

  for (guint i = 0; i < document->parts->len; i++)
    boxes[i] = sh_part_bounds (i == index ? before : sh_document_part (document, i));
  if (is_empty (after) || is_empty (boxes[index]))
    return;
  for (guint i = 0; i < G_N_ELEMENTS (axes); i++)
    {
      const Face low = face_of (boxes[index], after, sh_scale (axes[i], -1));
      const Face high = face_of (boxes[index], after, axes[i]);
      const gboolean on_low = bears_a_part (&low, document, boxes, index);
      const gboolean on_high = bears_a_part (&high, document, boxes, index);

      if (on_low && on_high)
        {
          carry_along (&low, document, boxes);
          carry_along (&high, document, boxes);
        }
      else if (on_low || on_high)
        part->at = sh_sub (part->at, on_low ? low.shift : high.shift);
    }
}
