/* The structure of a DXF file: its header, layers and blocks. */
#include "document/import/dxf.h"

#include "document/import/dxf-shapes.h"
#include "document/import/layers.h"
#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

#define LAYER_FROZEN 1
/* The blocks of further layouts have a number added. */
#define PAPER_SPACE "*Paper_Space"
/* Blocks that multiply can make a small file as slow to read as a huge one. */
#define MAX_TAGS_VISITED 50000000

typedef struct
{
  ShDrawing *drawing;
  ShTags entities;
  GHashTable *blocks;     /* of ShTags, from the BLOCK to its end */
  GHashTable *line_types; /* whether each is dashed */
  GHashTable *layer_line_types;
  GPtrArray *layouts; /* the names of the blocks of paper space that hold anything */
  gboolean has_paper_space;
  gsize n_visited;
} Reader;

/* What an entity takes from the INSERT that places it. */
typedef struct
{
  ShSpace space;
  const char *layer;
  gboolean is_dashed;
  int depth;
  const char *host; /* the layer of an insertion that keeps its whole block out of the section, or NULL */
  gboolean is_on_paper, is_off;
  int insertion_layer; /* as in ShPen */
} Context;

static guint
hash_name (gconstpointer name)
{
  guint hash = 0;

  for (const char *c = name; *c != '\0'; c++)
    hash = 33 * hash + g_ascii_toupper (*c);
  return hash;
}

static gboolean
is_same_name (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (a, b) == 0;
}

static void
read_header (ShDrawing *drawing, ShTags header)
{
  /* In mm, by the value of $INSUNITS. */
  static const double units[] = { 0,           25.4, 304.8,   1609344, 1,     10,
                                  1e3,         1e6,  25.4e-6, 25.4e-3, 914.4, 1e-7,
                                  1e-6,        1e-3, 100,     1e4,     1e5,   [21] = 1200e3 / 3937,
                                  100e3 / 3937 };
  ShTags variable;

  while (sh_tags_next (&header, 9, &variable))
    if (sh_tags_is (variable, "$INSUNITS") && (guint) sh_tags_int (variable, 70) < G_N_ELEMENTS (units))
      drawing->unit = units[sh_tags_int (variable, 70)];
}

/* Valid until the next layer is added. */
static ShLayer *
find_layer (ShDrawing *drawing, const char *name)
{
  const guint n_known = drawing->layers->len;
  const int index = sh_drawing_find_layer (drawing, name);

  if (drawing->layers->len > n_known && sh_layer_name_is_annotation (name))
    sh_drawing_layer (drawing, index)->role = SH_LAYER_ANNOTATION;
  return sh_drawing_layer (drawing, index);
}

static void
read_table_entry (Reader *reader, ShTags entry)
{
  char *name = (char *) sh_tags_text (entry, 2);

  if (sh_tags_is (entry, "LTYPE"))
    g_hash_table_insert (reader->line_types, name, GINT_TO_POINTER (sh_tags_int (entry, 73) > 1));
  else if (sh_tags_is (entry, "LAYER"))
    {
      ShLayer *layer = find_layer (reader->drawing, name);

      layer->is_frozen = (sh_tags_int (entry, 70) & LAYER_FROZEN) != 0;
      layer->is_hidden = layer->is_frozen || sh_tags_int (entry, 62) < 0;
      if (sh_tags_number (entry, 290, 1) == 0) /* it is not plotted */
        layer->role = SH_LAYER_ANNOTATION;
      g_hash_table_insert (reader->layer_line_types, name, (char *) sh_tags_text (entry, 6));
    }
}

/* Returns whether the entities are there to their end. */
static gboolean
read_sections (Reader *reader, ShTags file)
{
  const char *section = "";
  ShTags record, block = { NULL };

  while (sh_tags_next (&file, 0, &record))
    if (sh_tags_is (record, "SECTION"))
      {
        section = sh_tags_text (record, 2);
        if (is_same_name (section, "HEADER"))
          read_header (reader->drawing, record);
        else if (is_same_name (section, "ENTITIES"))
          reader->entities = (ShTags){ record.end, NULL, reader->drawing };
      }
    else if (is_same_name (section, "TABLES"))
      read_table_entry (reader, record);
    else if (sh_tags_is (record, "BLOCK"))
      block = record;
    else if (sh_tags_is (record, "ENDBLK") && block.first != NULL)
      {
        const char *name = sh_tags_text (block, 2);

        block.end = record.first;
        g_hash_table_insert (reader->blocks, (char *) name, g_memdup2 (&block, sizeof block));
        if (g_ascii_strncasecmp (name, PAPER_SPACE, strlen (PAPER_SPACE)) == 0
            && sh_tags_find ((ShTags){ block.first + 1, block.end }, 0) != block.end)
          g_ptr_array_add (reader->layouts, (char *) name);
        block.first = NULL;
      }
    else if (is_same_name (section, "ENTITIES")
             && (sh_tags_is (record, "ENDSEC") || sh_tags_is (record, "EOF")))
      {
        reader->entities.end = record.first;
        section = "";
      }
  return reader->entities.end != NULL;
}

static gboolean
is_dashed (const Reader *reader, const char *line_type, const char *layer, const Context *context)
{
  static const char *const usual[] = { "CENTER", "DASH", "DOT", "HIDDEN", "PHANTOM", "DIVIDE", "ACAD_ISO" };
  gpointer found;

  if (*line_type == '\0' || is_same_name (line_type, "BYLAYER"))
    line_type = g_hash_table_lookup (reader->layer_line_types, layer);
  if (line_type == NULL)
    return FALSE;
  if (is_same_name (line_type, "BYBLOCK"))
    return context->is_dashed;
  for (guint i = 0; i < G_N_ELEMENTS (usual); i++)
    if (g_ascii_strncasecmp (line_type, usual[i], strlen (usual[i])) == 0)
      return TRUE;
  return g_hash_table_lookup_extended (reader->line_types, line_type, NULL, &found) && found;
}

static gboolean
is_annotation_or_hidden (const ShLayer *layer)
{
  return layer->is_hidden || layer->role == SH_LAYER_ANNOTATION;
}

/* Freezing an insertion's layer hides the whole block; switching it off hides only what the block has on
 * layer 0. A block on a layer of annotation or of a border is one as a whole. */
static void
enter_block (ShDrawing *drawing, Context *context)
{
  const ShLayer *layer = find_layer (drawing, context->layer);

  if (!context->is_on_paper
      && (layer->is_frozen
          || (context->host == NULL
              && (layer->role == SH_LAYER_ANNOTATION || sh_layer_name_is_sheet (layer->name)))))
    context->host = context->layer;
  if (context->insertion_layer == 0 && !g_str_equal (context->layer, "0"))
    context->insertion_layer = sh_drawing_layer_index (drawing, context->layer) + 1;
  context->is_off |= layer->is_hidden;
  context->depth++;
}

static void draw_entities (Reader *reader, ShTags entities, const Context *context);

static void
draw_insert (Reader *reader, ShTags insert, const Context *context)
{
  const ShTags *block = g_hash_table_lookup (reader->blocks, sh_tags_text (insert, 2));
  ShTags contents = block ? *block : insert, head;

  sh_tags_next (&contents, 0, &head);
  if (contents.first == contents.end)
    {
      sh_note (reader->drawing->notes,
               _ ("A block that is empty, missing or kept in another file was left out."));
      return;
    }

  const ShSpace own = sh_space_of_entity (&context->space, insert);
  const ShVector at = sh_tags_vector (insert, 10), base = sh_tags_vector (head, 10);
  const ShVector scale = { sh_tags_number (insert, 41, 1), sh_tags_number (insert, 42, 1),
                           sh_tags_number (insert, 43, 1) };
  const ShPoint axis = sh_direction (sh_radians (sh_tags_number (insert, 50, 0)));
  const ShSpace turn = { { { axis.y, axis.z }, { -axis.z, axis.y }, { 0, 0, 1 } }, at };
  const ShSpace turned = sh_space_compose (&own, &turn);
  const ShPoint spacing = { sh_tags_number (insert, 44, 0), sh_tags_number (insert, 45, 0) };
  const int n_columns = MAX (sh_tags_int (insert, 70), 1), n_rows = MAX (sh_tags_int (insert, 71), 1);
  Context inner = *context;

  enter_block (reader->drawing, &inner);
  for (int row = 0; row < n_rows && reader->drawing->error == NULL; row++)
    for (int column = 0; column < n_columns && sh_drawing_admit (reader->drawing, inner.depth); column++)
      {
        const ShVector shift = { column * spacing.y - scale.x * base.x, row * spacing.z - scale.y * base.y,
                                 -scale.z * base.z };

        inner.space = sh_space_compose (
            &turned, &(ShSpace){ { { scale.x }, { 0, scale.y }, { 0, 0, scale.z } }, shift });
        draw_entities (reader, contents, &inner);
      }
}

static void
choose_pen (ShDrawing *drawing, const Context *context)
{
  const gboolean stays_apart = is_annotation_or_hidden (find_layer (drawing, context->layer));
  const int own = sh_drawing_layer_index (drawing, context->layer);

  drawing->pen = (ShPen){ own, SH_NO_FILL, context->is_dashed, .insertion_layer = context->insertion_layer };
  if (context->host != NULL && (context->is_on_paper || !stays_apart))
    {
      drawing->pen.layer = sh_drawing_find_layer (drawing, context->host);
      drawing->pen.own_layer = own + 1;
    }
}

static void
draw_entity (Reader *reader, ShTags entity, ShTags vertices, const Context *outer)
{
  ShDrawing *drawing = reader->drawing;
  const char *layer = sh_tags_text (entity, 8);
  const guint n_before = drawing->strokes->len;
  Context context = *outer;

  if (*layer != '\0' && !g_str_equal (layer, "0"))
    context.layer = layer;
  context.is_dashed = is_dashed (reader, sh_tags_text (entity, 6), context.layer, outer);
  choose_pen (drawing, &context);
  if (outer->depth == 0 && (sh_tags_int (entity, 67) == 1) != context.is_on_paper)
    reader->has_paper_space = TRUE;
  else if (sh_tags_int (entity, 60) == 1)
    sh_note (drawing->notes, _ ("Invisible items were left out."));
  else if (sh_tags_is (entity, "INSERT"))
    draw_insert (reader, entity, &context);
  else if (!sh_dxf_draw (entity, vertices, &context.space) && !sh_tags_is (entity, "SEQEND"))
    sh_drawing_leave_out (drawing, entity.first->text);
  if (context.is_off && drawing->strokes->len > n_before && !sh_tags_is (entity, "INSERT")
      && context.host == NULL && !is_annotation_or_hidden (sh_drawing_layer (drawing, drawing->pen.layer)))
    sh_note (drawing->notes, _ ("A block is inserted on a layer that is off, but not frozen. What it has on "
                                "other layers still shows in a CAD program, and was read."));
}

static void
draw_entities (Reader *reader, ShTags entities, const Context *context)
{
  ShTags entity, vertex;

  reader->n_visited += entities.end - entities.first;
  if (reader->n_visited > MAX_TAGS_VISITED)
    reader->drawing->n_items = SH_IMPORT_MAX_ITEMS;
  while (sh_tags_next (&entities, 0, &entity) && sh_drawing_admit (reader->drawing, context->depth))
    {
      ShTags vertices = { entity.end, entity.end, reader->drawing };

      while (entities.first < entities.end && sh_tags_is (entities, "VERTEX")
             && sh_tags_next (&entities, 0, &vertex))
        vertices.end = vertex.end;
      draw_entity (reader, entity, vertices, context);
    }
}

/* Whether everything is seen edge-on. */
static gboolean
is_edge_on (const ShDrawing *drawing)
{
  ShBox box = SH_BOX_EMPTY;

  for (guint i = 0; i < drawing->strokes->len; i++)
    box = sh_box_union (box, sh_contour_bounds (g_array_index (drawing->strokes, ShStroke, i).points));
  return drawing->strokes->len == 0
         || fmin (box.max.y - box.min.y, box.max.z - box.min.z) <= 1e-9 * sh_box_diagonal (box);
}

/* A section cut from a model may stand upright: it is looked at from above, the front, then the side. */
static void
draw_model (Reader *reader)
{
  static const ShSpace views[] = {
    { { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } },
    { { { 1, 0, 0 }, { 0, 0, -1 }, { 0, 1, 0 } } },
    { { { 0, 0, 1 }, { 1, 0, 0 }, { 0, 1, 0 } } },
  };
  ShDrawing *drawing = reader->drawing;

  for (guint turn = 0;
       turn == 0 || (turn <= G_N_ELEMENTS (views) && drawing->error == NULL && is_edge_on (drawing)); turn++)
    {
      /* A mere line is edge-on from everywhere, and is left as seen from above. */
      const guint i = turn % G_N_ELEMENTS (views);

      sh_drawing_wipe (drawing);
      if (i > 0)
        sh_note (drawing->notes, _ ("The drawing stands in the %s plane; its Z axis was taken as upward."),
                 i == 1 ? "XZ" : "YZ");
      draw_entities (reader, reader->entities, &(Context){ views[i], "0" });
    }
}

/* Each layout becomes a layer that is not read unasked. */
static void
draw_paper (Reader *reader)
{
  for (guint i = 0; i <= reader->layouts->len; i++)
    {
      const char *name = i == 0 ? PAPER_SPACE : reader->layouts->pdata[i - 1];
      ShTags entities = i == 0 ? reader->entities : *(ShTags *) g_hash_table_lookup (reader->blocks, name);

      if (i > 0)
        sh_tags_next (&entities, 0, &(ShTags){ NULL });
      find_layer (reader->drawing, name)->role = SH_LAYER_SHEET;
      draw_entities (
          reader, entities,
          &(Context){
              { { { 1 }, { 0, 1 }, { 0, 0, 1 } } }, "0", .depth = i > 0, .host = name, .is_on_paper = TRUE });
    }
}

void
sh_dxf_read (ShDrawing *drawing, GBytes *bytes)
{
  g_autoptr (GStringChunk) strings = g_string_chunk_new (65536);
  g_autoptr (GArray) tags = sh_dxf_tags_read (drawing, bytes, strings);
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (hash_name, is_same_name, NULL, g_free);
  g_autoptr (GHashTable) line_types = g_hash_table_new (hash_name, is_same_name);
  g_autoptr (GHashTable) layer_line_types = g_hash_table_new (hash_name, is_same_name);
  g_autoptr (GPtrArray) layouts = g_ptr_array_new ();
  Reader reader = { drawing, { NULL }, blocks, line_types, layer_line_types, layouts };
  const ShTag *first = (ShTag *) tags->data;

  drawing->fills_are_hatches = TRUE;
  drawing->widths_are_geometry = TRUE;
  if (tags->len == 0 || !read_sections (&reader, (ShTags){ first, first + tags->len, drawing }))
    sh_drawing_fail (drawing, SH_ERROR_INPUT,
                     _ ("The DXF file is incomplete: it breaks off before the end of its entities."));
  if (drawing->error != NULL)
    return;
  draw_model (&reader);
  if (drawing->strokes->len == 0 && !drawing->has_faces && (reader.has_paper_space || layouts->len > 0))
    {
      draw_paper (&reader);
      if (drawing->strokes->len > 0)
        sh_note (drawing->notes, _ ("Model space has no lines; those in paper space are offered as layers."));
    }
  else if (reader.has_paper_space)
    sh_note (drawing->notes, _ ("Paper space was left out."));
}
