#include "document/import/layers.h"

#include "document/import/assemble.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

#define WORDS(list) "(?<!\\p{L})(" list ")(?!\\p{L})"
#define ANNOTATION_NAMES                                                                                     \
  "^\\P{L}*(\\p{L}{1,2}[-_ ])?(dim(s|ensions?)?|defpoints|cent(er|re)|ax[ie]s|hidden|text|notes?"            \
  "|anno(tations?)?|border|title|wymiary|osie|k[oó]ty|osy)([-_ ]?(lines?|marks?|block))?\\P{L}*$"
#define TITLE_BLOCK_NAMES                                                                                    \
  WORDS ("title[-_ ]?blocks?|ttlb|(drawing|sheet|page)[-_ ]?(frame|border)|(zeichnungs|blatt|plan)rahmen"    \
         "|schrift(feld|kopf)|plankopf|cartouche|cartiglio|cajet[ií]n|tabelka|raz[ií]tko|штамп")
/* A window frame or a folded sheet may have one of these names too. */
#define BORDER_NAMES                                                                                         \
  WORDS ("frames?|sheets?|borders?|paper|page|format|rahmen|blatt|ramka|arkusz|r[aá]me[cč]ek|cadre|marco"  \
         "|cornice|kader|рамка")
#define HOLE_NAMES                                                                                           \
  WORDS ("holes?|cavit(y|ies)|voids?|chambers?|bores?|inner|innen|kammern?|otwory|komory|otvory")

/* Shares of a rectangle's side: an edge that is this long, and this close to the side, runs along it. */
#define SIDE_LENGTH 0.85
#define SIDE_BAND 0.06
/* Shares of the shorter side: a margin below the first is a wall, as is an even one below the second. */
#define THIN_WALL 0.15
#define EVEN_WALL 0.3
/* Each trial assembles the drawing. */
#define MAX_TRIALS 8
#define MAX_NAMES_IN_NOTE 8
#define MAX_NAMES_IN_REFUSAL 100

typedef struct
{
  int layer;
  ShBox bounds;
  gboolean is_title_block;
} Suspect;

/* *REGEX is compiled once, and kept. */
static gboolean
matches (GRegex **regex, const char *pattern, const char *name)
{
  if (g_once_init_enter (regex))
    g_once_init_leave (regex, g_regex_new (pattern, G_REGEX_CASELESS, 0, NULL));
  return g_regex_match (*regex, name, 0, NULL);
}

gboolean
sh_layer_name_is_annotation (const char *name)
{
  static GRegex *regex;

  return matches (&regex, ANNOTATION_NAMES, name);
}

static gboolean
is_title_block_name (const char *name)
{
  static GRegex *regex;

  return matches (&regex, TITLE_BLOCK_NAMES, name);
}

gboolean
sh_layer_name_is_sheet (const char *name)
{
  static GRegex *regex;

  return is_title_block_name (name) || matches (&regex, BORDER_NAMES, name);
}

/* 0 for the layers that are taken first. */
static int
rank_of (const ShLayer *layer)
{
  return layer->is_hidden ? 2 : layer->role == SH_LAYER_ANNOTATION;
}

gboolean *
sh_drawing_usual_layers (const ShDrawing *drawing)
{
  gboolean *flags = g_new0 (gboolean, drawing->layers->len + 1), any = FALSE;

  /* Annotation, and then hidden layers, are taken if there is nothing else. */
  for (int leniency = 0; leniency < 3 && !any; leniency++)
    for (guint i = 0; i < drawing->layers->len; i++)
      {
        const ShLayer *layer = sh_drawing_layer (drawing, i);

        flags[i] = layer->n_strokes > 0 && layer->role != SH_LAYER_SHEET && rank_of (layer) <= leniency;
        any |= flags[i];
      }
  return flags;
}

gboolean
sh_drawing_has_plain_layer (const ShDrawing *drawing)
{
  for (guint i = 0; i < drawing->layers->len; i++)
    if (sh_drawing_layer (drawing, i)->n_strokes > 0 && rank_of (sh_drawing_layer (drawing, i)) == 0)
      return TRUE;
  return FALSE;
}

/* Lists the layers in use that SKIPPED, which may be NULL, does not flag; returns their number. */
static int
list_layers (const ShDrawing *drawing, const gboolean *skipped, int most, GString *names)
{
  int n = 0;

  for (guint i = 0; i < drawing->layers->len; i++)
    if ((skipped == NULL || !skipped[i]) && sh_drawing_layer (drawing, i)->n_strokes > 0 && n++ < most)
      {
        const char *whole = sh_drawing_layer (drawing, i)->name;
        /* A name that is to be typed must not be cut short. */
        g_autofree char *name = skipped ? sh_text_excerpt (whole)
                                        : g_utf8_substring (whole, 0, MIN (g_utf8_strlen (whole, -1), 255));

        g_string_append_printf (names, "%s%s", n > 1 ? ", " : "", n == most ? "…" : *name ? name : "\"\"");
      }
  return n;
}

gboolean
sh_drawing_has_other_layers (const ShDrawing *drawing, const gboolean *layers)
{
  return list_layers (drawing, layers, 0, NULL) > 0 || list_layers (drawing, NULL, 0, NULL) > 1;
}

static void
refuse_name (const ShDrawing *drawing, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  if (list_layers (drawing, NULL, MAX_NAMES_IN_REFUSAL, names) == 0 || g_str_equal (names->str, "\"\""))
    sh_refuse_layer (name, error);
  else
    g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("No outlines are on a layer “%s”. The layers are: %s."),
                 name, names->str);
}

void
sh_refuse_layer (const char *name, GError **error)
{
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The file has no layers, so “%s” cannot be chosen."),
               name);
}

gboolean
sh_drawing_layers_take (const ShDrawing *drawing, const gboolean *layers, const ShStroke *stroke)
{
  const int insertion = stroke->pen.insertion_layer - 1;

  return layers[stroke->pen.layer]
         || (insertion >= 0 && layers[insertion] && sh_drawing_layer (drawing, insertion)->n_strokes == 0
             && rank_of (sh_drawing_layer (drawing, stroke->pen.layer)) == 0);
}

static gboolean
holds_outlines (const ShDrawing *drawing, int layer)
{
  gboolean holds = sh_drawing_layer (drawing, layer)->n_strokes > 0;

  for (guint i = 0; i < drawing->strokes->len && !holds; i++)
    holds = g_array_index (drawing->strokes, ShStroke, i).pen.insertion_layer == layer + 1;
  return holds;
}

gboolean *
sh_drawing_named_layers (const ShDrawing *drawing, const char *const *names, GError **error)
{
  g_autofree gboolean *flags = g_new0 (gboolean, drawing->layers->len + 1);

  for (; *names != NULL; names++)
    {
      g_autofree char *name = g_utf8_make_valid (*names, -1);
      const int index = sh_drawing_layer_index (drawing, name);

      if (index < 0 || !holds_outlines (drawing, index))
        {
          refuse_name (drawing, name, error);
          return NULL;
        }
      flags[index] = TRUE;
    }
  return g_steal_pointer (&flags);
}

void
sh_drawing_note_layers (const ShDrawing *drawing, const gboolean *layers, GPtrArray *notes)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree gboolean *is_whole = g_new (gboolean, drawing->layers->len + 1);
  int n_hidden = 0;

  for (guint i = 0; i < drawing->layers->len; i++)
    is_whole[i] = TRUE;
  for (guint i = 0; i < drawing->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (drawing->strokes, ShStroke, i);

      is_whole[stroke->pen.layer] &= sh_drawing_layers_take (drawing, layers, stroke);
    }

  const int n = list_layers (drawing, is_whole, MAX_NAMES_IN_NOTE, names);

  if (n > 0)
    sh_note (notes, ngettext ("This layer was left out: %s.", "These layers were left out: %s.", n),
             names->str);
  for (guint i = 0; i < drawing->layers->len; i++)
    if (layers[i])
      {
        g_autofree char *name = sh_text_excerpt (sh_drawing_layer (drawing, i)->name);

        if (sh_drawing_layer (drawing, i)->role == SH_LAYER_DOUBTFUL)
          sh_note (notes,
                   _ ("The layer “%s” was read as material. If it is the sheet’s border, leave it out."),
                   name);
        else if (sh_drawing_layer (drawing, i)->is_hidden && n_hidden++ < MAX_NAMES_IN_NOTE)
          sh_note (notes, _ ("The layer “%s” was read, though it is hidden."), name);
      }
}

ShSection *
sh_drawing_try_layers (const ShDrawing *drawing, const gboolean *layers)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ShDocument) document =
      sh_drawing_to_document (drawing, &(ShChoice){ layers, 1 }, NULL, &(ShFindings){ NULL }, &error);

  return document ? sh_document_section (document, SH_FIT_TOLERANCE, NULL, &error) : NULL;
}

/* A bit for each side of BOX that EDGE runs along. */
static int
sides_along (const ShEdge *edge, ShBox box)
{
  const ShPoint size = sh_sub (box.max, box.min), run = sh_sub (edge->b, edge->a);
  const ShPoint at = sh_sub (edge->a, box.min);

  if (edge->bulge == 0 && fabs (run.y) > SIDE_LENGTH * size.y && fabs (run.z) < 1e-3 * size.z)
    return at.z < SIDE_BAND * size.z ? 1 : at.z > (1 - SIDE_BAND) * size.z ? 2 : 0;
  if (edge->bulge == 0 && fabs (run.z) > SIDE_LENGTH * size.z && fabs (run.y) < 1e-3 * size.y)
    return at.y < SIDE_BAND * size.y ? 4 : at.y > (1 - SIDE_BAND) * size.y ? 8 : 0;
  return 0;
}

static gboolean
is_rectangular (const ShDrawing *drawing, const Suspect *suspect)
{
  int sides = 0;

  for (guint i = 0; i < drawing->strokes->len; i++)
    {
      const ShStroke *stroke = &g_array_index (drawing->strokes, ShStroke, i);

      for (guint k = 0; stroke->pen.layer == suspect->layer && k < sh_stroke_n_edges (stroke); k++)
        {
          const ShEdge edge = sh_contour_edge (stroke->points, k);

          sides |= sides_along (&edge, suspect->bounds);
        }
    }
  return sides == 15;
}

static gboolean
are_all_named_holes (const ShDrawing *drawing, const gboolean *layers)
{
  static GRegex *regex;

  for (guint i = 0; i < drawing->layers->len; i++)
    if (layers[i] && !matches (&regex, HOLE_NAMES, sh_drawing_layer (drawing, i)->name))
      return FALSE;
  return TRUE;
}

/* A border is a rectangle round a section. What OTHERS hold is rather its cavities if it leaves a wall. */
static ShLayerRole
judge (const ShDrawing *drawing, const Suspect *suspect, const gboolean *others)
{
  if (!suspect->is_title_block && !is_rectangular (drawing, suspect))
    return SH_LAYER_PLAIN;

  g_autoptr (ShSection) rest = sh_drawing_try_layers (drawing, others);

  if (rest == NULL)
    return SH_LAYER_PLAIN;
  if (suspect->is_title_block)
    return SH_LAYER_SHEET;

  const ShBox box = suspect->bounds;
  const ShPoint low = sh_sub (rest->bounds.min, box.min), high = sh_sub (box.max, rest->bounds.max);
  const double side = fmin (box.max.y - box.min.y, box.max.z - box.min.z);
  const double least = fmin (fmin (low.y, low.z), fmin (high.y, high.z));
  const double most = fmax (fmax (low.y, low.z), fmax (high.y, high.z));

  if (least <= 1e-6 * side || are_all_named_holes (drawing, others))
    return SH_LAYER_PLAIN;
  if (rest->n_loops == rest->n_pieces && most < (least > 0.9 * most ? EVEN_WALL : THIN_WALL) * side)
    return SH_LAYER_DOUBTFUL;
  return SH_LAYER_SHEET;
}

/* The smallest first, and title blocks last. */
static int
compare_suspects (gconstpointer first, gconstpointer second)
{
  const Suspect *a = first, *b = second;
  const double excess = sh_box_diagonal (a->bounds) - sh_box_diagonal (b->bounds);

  return a->is_title_block != b->is_title_block ? a->is_title_block - b->is_title_block
                                                : (excess > 0) - (excess < 0);
}

static ShBox
layer_bounds (const ShDrawing *drawing, int layer)
{
  ShBox box = SH_BOX_EMPTY;

  for (guint i = 0; i < drawing->strokes->len; i++)
    if (g_array_index (drawing->strokes, ShStroke, i).pen.layer == layer)
      box = sh_box_union (box, sh_contour_bounds (g_array_index (drawing->strokes, ShStroke, i).points));
  return box;
}

/* Each suspect is judged against the layers that are trusted so far, so that a paper's edge round a border,
 * or a border round a window frame, comes out right. */
static void
find_sheets (ShDrawing *drawing)
{
  g_autoptr (GArray) suspects = g_array_new (FALSE, FALSE, sizeof (Suspect));
  g_autofree gboolean *trusted = sh_drawing_usual_layers (drawing);

  for (guint i = 0; i < drawing->layers->len && suspects->len < MAX_TRIALS; i++)
    {
      const char *name = sh_drawing_layer (drawing, i)->name;

      if (trusted[i] && rank_of (sh_drawing_layer (drawing, i)) == 0 && sh_layer_name_is_sheet (name))
        {
          g_array_append_vals (suspects,
                               &(Suspect){ i, layer_bounds (drawing, i), is_title_block_name (name) }, 1);
          trusted[i] = FALSE;
        }
    }
  g_array_sort (suspects, compare_suspects);
  for (guint i = 0; i < suspects->len; i++)
    {
      const Suspect *suspect = &g_array_index (suspects, Suspect, i);
      const ShLayerRole role = judge (drawing, suspect, trusted);

      sh_drawing_layer (drawing, suspect->layer)->role = role;
      trusted[suspect->layer] = role != SH_LAYER_SHEET;
    }
}

static void
mark_annotation (ShDrawing *drawing)
{
  for (guint i = 0; i < drawing->layers->len; i++)
    {
      ShLayer *layer = sh_drawing_layer (drawing, i);

      if (layer->role == SH_LAYER_PLAIN && layer->n_strokes > 0
          && (layer->n_dashed == layer->n_strokes || sh_layer_name_is_annotation (layer->name)))
        layer->role = SH_LAYER_ANNOTATION;
    }
}

/* A block that turns out to hold the section gets its own layers back. */
static void
release_blocks (ShDrawing *drawing)
{
  g_autofree gboolean *is_usual = sh_drawing_usual_layers (drawing);

  for (guint i = 0; i < drawing->strokes->len; i++)
    {
      ShPen *pen = &g_array_index (drawing->strokes, ShStroke, i).pen;
      ShLayer *host = sh_drawing_layer (drawing, pen->layer);

      if (pen->own_layer == 0 || !is_usual[pen->layer] || host->is_hidden || host->role == SH_LAYER_DOUBTFUL)
        continue;
      pen->layer = pen->own_layer - 1;
      host->n_strokes--;
      host->n_dashed -= pen->is_dashed;
      sh_drawing_layer (drawing, pen->layer)->n_strokes++;
      sh_drawing_layer (drawing, pen->layer)->n_dashed += pen->is_dashed;
    }
}

void
sh_drawing_judge_layers (ShDrawing *drawing)
{
  mark_annotation (drawing);
  find_sheets (drawing);
  release_blocks (drawing);
  mark_annotation (drawing);
}
