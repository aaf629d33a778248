#include "document/import/assemble.h"

#include "document/import/dimensions.h"
#include "document/import/gaps.h"
#include "document/import/inlays.h"
#include "document/import/layers.h"
#include "document/import/nest.h"
#include "document/import/outlines.h"
#include "document/import/text.h"
#include "document/import/walls.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

/* Beside an outline, a fill below this share of its size is an arrowhead or a letter. */
#define ORNAMENT_SHARE 0.05
/* In mm. A section outside these bounds may well have the wrong unit. The last holds for the units that
 * CAD programs state unasked, the inch and the metre. */
#define LEAST_LIKELY_SIZE 3
#define MOST_LIKELY_SIZE 1e4
#define MOST_LIKELY_IN_LARGE_UNITS 2e3

typedef struct
{
  const ShDrawing *drawing;
  GArray *strokes; /* those in use, in mm */
  GArray *sources; /* the index of each in the drawing */
  ShUse *uses;     /* of each */
  double size;
  GPtrArray *loops;
  gboolean has_fills; /* that count */
  ShGap gap;
  GPtrArray *notes;
  gboolean is_beside_walls;
} Assembly;

static gboolean
holds (ShBox outer, ShBox inner)
{
  return sh_box_distance (outer, inner.min) == 0 && sh_box_distance (outer, inner.max) == 0;
}

static void
pick_strokes (Assembly *assembly, const ShChoice *choice, GPtrArray *owner)
{
  const ShDrawing *drawing = assembly->drawing;
  const double unit = sh_drawing_unit (drawing, choice->unit);
  ShBox kept = SH_BOX_EMPTY, taken_out = SH_BOX_EMPTY;
  int n_dashed = 0;

  for (guint i = 0; i < drawing->strokes->len; i++)
    {
      ShStroke stroke = g_array_index (drawing->strokes, ShStroke, i);
      const ShLayer *layer = sh_drawing_layer (drawing, stroke.pen.layer);
      const ShPick pick = choice->picks ? choice->picks[i] : SH_PICK_NONE;

      stroke.is_wanted = pick == SH_PICK_IN;
      if (pick == SH_PICK_OUT && !stroke.is_closed)
        taken_out = sh_box_union (taken_out, sh_contour_bounds (stroke.points));
      if (pick == SH_PICK_OUT
          || !(stroke.is_wanted || sh_drawing_layers_take (drawing, choice->layers, &stroke)))
        continue;
      if (!stroke.is_wanted && stroke.pen.is_dashed && layer->n_dashed < layer->n_strokes)
        {
          n_dashed++;
          continue;
        }
      kept = sh_box_union (kept, sh_contour_bounds (stroke.points));
      stroke.points = sh_contour_transformed (stroke.points, &(ShTransform){ unit, 0, 0, unit }, 0);
      g_ptr_array_add (owner, stroke.points);
      g_array_append_val (assembly->strokes, stroke);
      g_array_append_val (assembly->sources, i);
    }
  if (assembly->strokes->len > 0 && taken_out.min.y <= taken_out.max.y && holds (taken_out, kept))
    sh_note (assembly->notes, _ ("The lines that were taken out surround all that is left, which may be just "
                                 "a hole. If they are the outline, close its gap in the drawing instead."));
  sh_drawing_note_layers (drawing, choice->layers, assembly->notes);
  if (n_dashed > 0)
    sh_note (assembly->notes,
             ngettext ("%d dashed or centre line was left out.", "%d dashed or centre lines were left out.",
                       n_dashed),
             n_dashed);
}

/* A stroke that ends where it began is a loop of its own, even if it shares edges with others. */
static gboolean
is_loop (const ShStroke *stroke, double size)
{
  const ShEdge closing = sh_contour_edge (stroke->points, stroke->points->len - 1);

  return stroke->is_closed || (stroke->points->len > 2 && sh_edge_length (&closing) <= 1e-9 * size);
}

static gboolean
add_outlines (Assembly *assembly, GError **error)
{
  g_autoptr (GArray) loose = g_array_new (FALSE, FALSE, sizeof (ShEdge));
  g_autoptr (GArray) are_wanted = g_array_new (FALSE, FALSE, sizeof (gboolean));

  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);

      if (stroke->pen.fill != SH_NO_FILL)
        continue;
      if (is_loop (stroke, assembly->size))
        g_ptr_array_add (assembly->loops, sh_contour_copy (stroke->points));
      else
        for (guint k = 0; k < sh_stroke_n_edges (stroke); k++)
          {
            const ShEdge edge = sh_contour_edge (stroke->points, k);

            g_array_append_val (loose, edge);
            g_array_append_val (are_wanted, stroke->is_wanted);
          }
    }
  return loose->len == 0
         || sh_chain_without_dimensions (loose, (gboolean *) are_wanted->data, assembly->size,
                                         assembly->loops, &assembly->gap, assembly->notes, error);
}

/* Whether the outlines round about BOX span it. */
static gboolean
is_outlined (const GArray *outlines, ShBox box, double margin)
{
  ShBox spanned = SH_BOX_EMPTY;

  for (guint i = 0; i < outlines->len; i++)
    if (sh_box_meets (g_array_index (outlines, ShBox, i), box))
      spanned = sh_box_union (spanned, g_array_index (outlines, ShBox, i));
  return spanned.min.y <= spanned.max.y && holds (sh_box_grow (spanned, margin), box);
}

static void
clear_region (gpointer data)
{
  g_ptr_array_unref (((ShRegion *) data)->contours);
}

/* A region for each fill, in the order of painting; FILLS gets the ShFill of each. */
static GArray *
gather_fills (const Assembly *assembly, GArray *fills)
{
  GArray *regions = g_array_new (FALSE, FALSE, sizeof (ShRegion));
  int current = SH_NO_FILL;

  g_array_set_clear_func (regions, clear_region);
  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);

      if (stroke->pen.fill == SH_NO_FILL)
        continue;
      if (stroke->pen.fill != current)
        {
          const ShFill *fill = &g_array_index (assembly->drawing->fills, ShFill, current = stroke->pen.fill);
          const ShRegion region = { g_ptr_array_new (), fill->rule, fill->erases ? SH_VOID : 0 };

          g_array_append_val (regions, region);
          g_array_append_vals (fills, fill, 1);
        }
      g_ptr_array_add (g_array_index (regions, ShRegion, regions->len - 1).contours, stroke->points);
    }
  return regions;
}

/* Looks at the fills that should rub out, but lie on no other. */
static void
settle_white (const Assembly *assembly, GArray *regions, GArray *fills)
{
  ShRegion *all = (ShRegion *) regions->data;
  g_autofree gboolean *is_idle =
      sh_find_idle_white (all, (ShFill *) fills->data, regions->len, assembly->loops);
  gboolean has_ink = assembly->loops->len > 0 || assembly->is_beside_walls, has_faint = FALSE,
           has_bold = has_ink;

  for (guint i = 0; i < regions->len; i++)
    {
      const gboolean is_ink = all[i].material != SH_VOID,
                     is_faint = g_array_index (fills, ShFill, i).is_faint;

      has_ink |= is_ink;
      has_faint |= is_ink && is_faint;
      has_bold |= is_ink && !is_faint;
    }
  if (has_faint && has_bold)
    sh_note (assembly->notes, _ ("Nearly white shapes that rub out nothing were read as material."));
  for (guint i = regions->len; i-- > 0;)
    if (!has_ink) /* White on nothing is a picture for a dark ground. */
      all[i].material = 0;
    else if (is_idle[i])
      {
        g_array_remove_index (regions, i);
        g_array_remove_index (fills, i);
        sh_note (
            assembly->notes,
            _ ("White shapes that rub out nothing were left out. If they are material, give them a colour."));
      }
}

static void
drop_needless_fills (const Assembly *assembly, GArray *regions)
{
  g_autoptr (GArray) outlines = g_array_new (FALSE, FALSE, sizeof (ShBox));
  double largest_outline = 0, largest_fill = 0;
  const guint n_given = regions->len;

  for (guint i = 0; i < assembly->loops->len; i++)
    {
      const ShBox box = sh_contour_bounds (assembly->loops->pdata[i]);

      largest_outline = fmax (largest_outline, sh_box_diagonal (box));
      g_array_append_val (outlines, box);
    }
  for (guint i = regions->len; i-- > 0;)
    {
      const ShBox box = sh_contour_list_bounds (g_array_index (regions, ShRegion, i).contours);

      if (assembly->drawing->fills_are_hatches && is_outlined (outlines, box, SH_GAP_SHARE * assembly->size))
        g_array_remove_index (regions, i);
      else
        largest_fill = fmax (largest_fill, sh_box_diagonal (box));
    }
  if (largest_fill
      < ORNAMENT_SHARE
            * (assembly->gap.found || assembly->is_beside_walls ? assembly->size : largest_outline))
    g_array_set_size (regions, 0);
  if (regions->len < n_given)
    sh_note (assembly->notes, assembly->drawing->fills_are_hatches
                                  ? _ ("Hatching was left out where there is an outline.")
                                  : _ ("Small filled marks, such as arrowheads, were left out."));
}

/* Moves the contours of the inlays to HOLES, where they nest like plain outlines. */
static void
lift_inlays (const Assembly *assembly, GArray *regions, const GArray *fills, GPtrArray *holes)
{
  g_autofree gboolean *is_inlay =
      sh_find_inlays ((ShRegion *) regions->data, (ShFill *) fills->data, regions->len);

  for (guint i = regions->len; i-- > 0;)
    if (is_inlay[i])
      {
        g_ptr_array_extend (holes, g_array_index (regions, ShRegion, i).contours, NULL, NULL);
        g_array_remove_index (regions, i);
      }
  if (holes->len > 0)
    sh_note (assembly->notes,
             _ ("Outlined shapes inside a filled shape of the same colour were taken for holes."));
}

static gboolean
were_joined (const GArray *regions, const ShSection *filled)
{
  int n_inked = 0;

  for (guint i = 0; i < regions->len; i++)
    n_inked += g_array_index (regions, ShRegion, i).material != SH_VOID;
  return filled->n_loops < (int) regions->len || filled->n_pieces < n_inked;
}

static gboolean
add_fills (Assembly *assembly, GError **error)
{
  g_autoptr (GArray) fills = g_array_new (FALSE, FALSE, sizeof (ShFill));
  g_autoptr (GArray) regions = gather_fills (assembly, fills);
  g_autoptr (GPtrArray) holes = g_ptr_array_new ();
  g_autoptr (GError) refusal = NULL;

  if (!assembly->drawing->fills_are_hatches)
    settle_white (assembly, regions, fills);
  drop_needless_fills (assembly, regions);
  /* Of fills that are no hatches, all are left or none, so FILLS still matches. */
  if (!assembly->drawing->fills_are_hatches)
    lift_inlays (assembly, regions, fills, holes);

  g_autoptr (ShSection) filled =
      sh_section_arrange ((ShRegion *) regions->data, regions->len, NULL, &refusal);

  if (filled == NULL)
    {
      const gboolean is_empty = g_error_matches (refusal, SH_ERROR, SH_ERROR_GEOMETRY);

      if (!is_empty)
        g_propagate_error (error, g_steal_pointer (&refusal));
      return is_empty;
    }
  if (assembly->loops->len > 0)
    sh_note (assembly->notes,
             _ ("The drawing has both filled areas and plain outlines; all of them were used."));
  else if (were_joined (regions, filled))
    sh_note (assembly->notes, _ ("Filled areas that touch or cover each other were joined."));
  if (assembly->gap.found
      && (!assembly->drawing->fills_are_hatches
          || sh_box_distance (filled->bounds, assembly->gap.place) <= SH_GAP_SHARE * assembly->size))
    {
      assembly->gap.found = FALSE;
      sh_note (assembly->notes, _ ("Open lines were left out in favour of the filled areas."));
    }
  assembly->has_fills = TRUE;
  for (int i = 0; i < filled->n_loops; i++)
    g_ptr_array_add (assembly->loops, sh_section_loop_contour (filled, i));
  for (guint i = 0; i < holes->len; i++)
    g_ptr_array_add (assembly->loops, sh_contour_copy (holes->pdata[i]));
  return TRUE;
}

static void
report_nothing (const ShDrawing *drawing, GError **error)
{
  if (g_tree_lookup (drawing->left_out, "REGION") || g_tree_lookup (drawing->left_out, "3DSOLID"))
    g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                         _ ("The drawing has no closed outline, only a REGION or a solid. Explode that into "
                            "lines and arcs in the CAD program."));
  else
    g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                         _ ("There is no closed outline that encloses any area."));
}

static void
note_unit (const Assembly *assembly, const ShChoice *choice)
{
  const double unit = assembly->drawing->unit;
  ShBox box = SH_BOX_EMPTY;

  for (guint i = 0; i < assembly->strokes->len; i++)
    box = sh_box_union (box, sh_contour_bounds (g_array_index (assembly->strokes, ShStroke, i).points));

  const double across = fmin (assembly->size, fmax (box.max.y - box.min.y, box.max.z - box.min.z));

  if (unit == 0 && choice->unit == 0)
    sh_note (assembly->notes, _ ("The file states no unit of length, so it was read in millimetres."));
  if (across >= (unit > 10 && choice->unit == 0 ? MOST_LIKELY_IN_LARGE_UNITS : MOST_LIKELY_SIZE)
      || (across > 0 && across < LEAST_LIKELY_SIZE))
    sh_note (assembly->notes,
             _ ("The drawing is %.6g mm across: check its unit. Another can be chosen in the import preview, "
                "or with --unit."),
             across);
}

static void
find_widths (const Assembly *assembly, double unit, double hairline, ShFindings *findings)
{
  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);
      const double width = sh_stroke_widest (stroke) * unit;

      findings->has_widths |= width > 0;
      findings->has_walls |= width > (stroke->pen.is_wall ? 0 : hairline);
      findings->has_open_walls |= width > 0 && stroke->pen.is_wall && stroke->was_drawn_open;
    }
}

/* Chaining splits and moves edges, so a stroke is known by where it lies. */
static void
find_uses (Assembly *assembly)
{
  static const double samples[] = { 0.23, 0.53, 0.79 };
  g_auto (ShOutlines) outlines = sh_outlines_of_loops (assembly->loops);

  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);
      gboolean is_used = stroke->pen.fill != SH_NO_FILL && assembly->has_fills;

      for (guint k = 0; k < G_N_ELEMENTS (samples) * sh_stroke_n_edges (stroke) && !is_used; k++)
        {
          const ShEdge edge = sh_contour_edge (stroke->points, k / G_N_ELEMENTS (samples));

          is_used = sh_outlines_pass (&outlines, sh_edge_point (&edge, samples[k % G_N_ELEMENTS (samples)]),
                                      SH_GAP_SHARE * assembly->size / 2, -1);
        }
      assembly->uses[i] = is_used ? SH_USE_OUTLINE : SH_USE_STRAY;
    }
}

static gboolean
add_areas (Assembly *assembly, ShDocument *document, ShFindings *findings, GError **error)
{
  if (!add_outlines (assembly, error) || !add_fills (assembly, error))
    return FALSE;
  if (findings->uses != NULL)
    find_uses (assembly);
  if (assembly->gap.found)
    {
      findings->gap = assembly->gap;
      findings->fault = (ShFault){ -1, TRUE, assembly->gap.place };
      if (assembly->gap.width == 0)
        g_set_error (error, SH_ERROR, SH_ERROR_GEOMETRY,
                     _ ("The outline is not closed, or there are other lines beside it: one of them ends at "
                        "y = %.6g mm, z = %.6g mm."),
                     assembly->gap.place.y, assembly->gap.place.z);
      else
        g_set_error (error, SH_ERROR, SH_ERROR_GEOMETRY,
                     _ ("The outline is not closed: it has a gap of %.4g mm at y = %.6g mm, z = %.6g mm."),
                     assembly->gap.width, assembly->gap.place.y, assembly->gap.place.z);
      return FALSE;
    }
  if (!sh_nest_loops (assembly->loops, assembly->size, document, assembly->notes, &findings->fault, error))
    return FALSE;
  if (document->parts->len == 0)
    report_nothing (assembly->drawing, error);
  else if (assembly->drawing->widths_are_geometry ? findings->has_widths : findings->has_walls)
    sh_note (assembly->notes,
             _ ("The widths of lines were ignored, and their centre lines read as the outline. If they are "
                "walls, switch on “Thin walls” in the import preview, or give --thin-walls."));
  return document->parts->len > 0;
}

/* What is no wall may yet close an area, such as a plate that the walls are welded to. */
static gboolean
add_solids (Assembly *assembly, ShDocument *document, ShFindings *findings, GError **error)
{
  g_autoptr (GArray) strokes = g_array_new (FALSE, FALSE, sizeof (ShStroke));
  g_autofree ShUse *uses = g_new0 (ShUse, assembly->strokes->len + 1);
  Assembly rest = { assembly->drawing,      strokes, NULL, uses, assembly->size, assembly->loops,
                    .is_beside_walls = TRUE };

  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);

      if (assembly->uses[i] != SH_USE_OUTLINE)
        g_array_append_vals (strokes, stroke, 1);
      else if (stroke->pen.fill != SH_NO_FILL && !stroke->was_drawn_open)
        sh_note (assembly->notes, _ ("Where a filled shape’s stroke became walls, its fill was left out."));
    }
  if (!add_outlines (&rest, error) || !add_fills (&rest, error))
    return FALSE;
  if (sh_walls_are_enclosed (sh_document_part (document, 0)->midline, rest.loops))
    {
      sh_note (assembly->notes,
               _ ("An outline goes round the walls, so it was taken for their faces or a border, and no "
                  "solid areas were read. To read the others, click it out in the import preview."));
      return TRUE;
    }
  if (rest.loops->len == 0)
    return TRUE;
  if (!sh_nest_loops (rest.loops, rest.size, document, assembly->notes, &findings->fault, error))
    return FALSE;
  if (document->parts->len > 1)
    sh_note (assembly->notes, _ ("Closed outlines and fills beside the walls were read as solid areas. If "
                                 "one is no material, click it out in the import preview."));
  /* The walls come last, so that the holes of those areas do not cut them. */
  g_ptr_array_add (document->parts, g_ptr_array_steal_index (document->parts, 0));
  find_uses (&rest);
  for (guint i = 0, k = 0; i < assembly->strokes->len; i++)
    if (assembly->uses[i] != SH_USE_OUTLINE)
      assembly->uses[i] = uses[k++];
  return TRUE;
}

static void
note_no_walls (const Assembly *assembly, double unit, int n_bare)
{
  double widest = 0;

  for (guint i = 0; i < assembly->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (assembly->strokes, ShStroke, i);

      if (assembly->uses[i] != SH_USE_OUTLINE)
        {
          n_bare += sh_stroke_widest (stroke) == 0;
          widest = fmax (widest, sh_stroke_widest (stroke) * unit);
        }
    }
  if (n_bare > 0)
    sh_note (assembly->notes,
             ngettext ("%d line has no width to speak of, and was left out.",
                       "%d lines have no width to speak of, and were left out.", n_bare),
             n_bare);
  if (widest > 0)
    sh_note (assembly->notes,
             _ ("Lines up to %.2g mm wide were taken for annotation, and left out. If they are walls, take "
                "them in with a click in the import preview."),
             widest);
}

static gboolean
add_walls (Assembly *assembly, double unit, double hairline, ShDocument *document, ShFindings *findings,
           GError **error)
{
  const int n_bare = sh_add_walls (assembly->strokes, unit, assembly->size,
                                   assembly->drawing->widths_are_geometry ? 0 : hairline, document,
                                   assembly->uses, assembly->notes);

  if (document->parts->len == 0)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_GEOMETRY,
                           _ ("No line has a width, so there are no thin walls."));
      return FALSE;
    }
  if (assembly->drawing->has_tapers)
    sh_note (assembly->notes, _ ("Walls that taper were given their mean thickness."));
  if (!add_solids (assembly, document, findings, error))
    return FALSE;
  note_no_walls (assembly, unit, n_bare);
  return TRUE;
}

ShDocument *
sh_drawing_to_document (const ShDrawing *drawing, const ShChoice *choice, GPtrArray *notes,
                        ShFindings *findings, GError **error)
{
  g_autoptr (GPtrArray) scaled = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autoptr (GPtrArray) loops = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autoptr (GArray) strokes = g_array_new (FALSE, FALSE, sizeof (ShStroke));
  g_autoptr (GArray) sources = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree ShUse *uses = g_new0 (ShUse, drawing->strokes->len + 1);
  g_autoptr (ShDocument) document = sh_document_new ();
  Assembly assembly = { drawing, strokes, sources, uses, .loops = loops, .notes = notes };
  const double unit = drawing->width_unit > 0 ? drawing->width_unit : sh_drawing_unit (drawing, choice->unit);

  *findings = (ShFindings){ findings->uses, { .region = -1 } };
  for (guint i = 0; i < drawing->notes->len; i++)
    sh_note (notes, "%s", (char *) drawing->notes->pdata[i]);
  pick_strokes (&assembly, choice, scaled);
  assembly.size = sh_strokes_size (strokes);
  note_unit (&assembly, choice);

  const double hairline = sh_hairline_width (drawing, unit, assembly.size);

  find_widths (&assembly, unit, hairline, findings);

  const gboolean is_made = choice->as_walls ? add_walls (&assembly, unit, hairline, document, findings, error)
                                            : add_areas (&assembly, document, findings, error);

  for (guint i = 0; findings->uses != NULL && i < sources->len; i++)
    findings->uses[g_array_index (sources, guint, i)] = MAX (uses[i], SH_USE_STRAY);
  return is_made ? g_steal_pointer (&document) : NULL;
}

char *
sh_drawing_advice (const ShDrawing *drawing, const ShChoice *choice, const ShFindings *findings)
{
  g_autoptr (GPtrArray) advice = g_ptr_array_new ();

  if (findings->has_widths && !choice->as_walls)
    g_ptr_array_add (advice, _ ("If the lines are the centre lines of walls, switch on “Thin walls” in the "
                                "import preview, or give --thin-walls."));
  if (findings->gap.found)
    g_ptr_array_add (advice, _ ("Close the gap in the drawing or, if the line is no outline, click it out in "
                                "the import preview."));
  else if (findings->fault.has_place)
    g_ptr_array_add (advice, _ ("Mend the loop in the drawing, or click it out in the import preview."));
  if (sh_drawing_has_other_layers (drawing, choice->layers))
    g_ptr_array_add (advice, _ ("Other layers can be ticked in the import preview, or named with --layer."));
  if (advice->len == 0 && !choice->as_walls)
    g_ptr_array_add (
        advice,
        _ ("Draw the outline with lines, arcs or curves; text and images must be turned into those first."));
  g_ptr_array_add (advice, NULL);
  return g_strjoinv (" ", (char **) advice->pdata);
}
