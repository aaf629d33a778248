#include "document/import/import.h"

#include "document/import/assemble.h"
#include "document/import/dxf.h"
#include "document/import/layers.h"
#include "document/import/points.h"
#include "document/import/svg.h"
#include "document/import/text.h"
#include "document/json/file.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

#define CHUNK_BYTES 65536
/* Enough of a file's start to tell its kind by. */
#define SNIFFED_BYTES 4096

double
sh_import_unit_from_name (const char *name)
{
  static const struct
  {
    const char *name;
    double length;
  } units[] = {
    { "mm", 1 },     { "cm", 10 },      { "dm", 100 },       { "m", 1000 },      { "um", 1e-3 },
    { "µm", 1e-3 },  { "μm", 1e-3 },    { "in", 25.4 },      { "inch", 25.4 },   { "inches", 25.4 },
    { "ft", 304.8 }, { "feet", 304.8 }, { "pt", 25.4 / 72 }, { "pc", 25.4 / 6 }, { "px", SH_SVG_PIXEL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (name, units[i].name) == 0)
      return units[i].length;
  return 0;
}

GBytes *
sh_import_load (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  g_autoptr (GByteArray) data = g_byte_array_new ();

  while (stream != NULL && data->len <= SH_IMPORT_MAX_BYTES)
    {
      const guint length = data->len;
      const gssize n = g_input_stream_read (G_INPUT_STREAM (stream),
                                            g_byte_array_set_size (data, length + CHUNK_BYTES)->data + length,
                                            CHUNK_BYTES, cancellable, error);

      if (n < 0)
        return NULL;
      g_byte_array_set_size (data, length + n);
      if (n == 0)
        return g_byte_array_free_to_bytes (g_steal_pointer (&data));
    }
  if (stream != NULL)
    g_set_error (error, SH_ERROR, SH_ERROR_LIMIT, _ ("The file is larger than the limit of %d MB."),
                 (int) (SH_IMPORT_MAX_BYTES >> 20));
  return NULL;
}

/* The first characters other than white space, as far as they are ASCII, whatever the encoding. */
static char *
sniff (GBytes *bytes)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);
  GString *start = g_string_new (NULL);

  for (gsize i = 0; i < MIN (length, SNIFFED_BYTES); i++)
    if ((guchar) data[i] < 128 && data[i] != '\0' && (start->len > 0 || !g_ascii_isspace (data[i])))
      g_string_append_c (start, data[i]);
  return g_string_free (start, FALSE);
}

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, G_REGEX_ANCHORED, 0);
}

gboolean
sh_import_is_document (GBytes *bytes)
{
  g_autofree char *start = sniff (bytes);

  /* Points may be set in braces too. */
  return matches ("(\\s*(//.*|/\\*[\\s\\S]*?\\*/))*\\s*(\\[\\s*)?\\{\\s*([^-+.\\d\\s{]|$)", start);
}

static const char *
advice_on (const char *start)
{
  if (matches ("AC(10\\d\\d|[12]\\.\\d)", start))
    return _ (
        "This is a DWG file, whose format is closed. Save it as DXF in the CAD program, and open that.");
  if (g_str_has_prefix (start, "PK\3\4") || g_str_has_prefix (start, "\x11\x1a"))
    return _ ("This is a workbook or an archive. Save the points as CSV, or copy and paste them.");
  if (g_str_has_prefix (start, "\x1f\x08"))
    return _ ("The file is compressed. Unpack it, or save it as plain SVG or DXF.");
  if (g_str_has_prefix (start, "%PDF") || g_str_has_prefix (start, "ISO-10303"))
    return _ ("PDF and STEP files cannot be read. Export the outline as DXF or SVG.");
  return NULL;
}

static void
read_table (ShDrawing *drawing, GBytes *bytes)
{
  g_autofree char *text = sh_text_decode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), NULL);
  gsize n_breaks = 0;

  for (const char *c = text; c != NULL && *c != '\0'; c++)
    n_breaks += g_ascii_isspace (*c) ? !g_ascii_isspace (c[1]) || *c == '\n' || *c == '\t'
                                     : strchr (",;|", *c) != NULL;
  if (text == NULL)
    sh_drawing_fail (drawing, SH_ERROR_INPUT,
                     _ ("The file is not a Sandhill document, a DXF or SVG drawing, or a table of points."));
  else if (n_breaks > 2 * SH_IMPORT_MAX_ITEMS)
    sh_drawing_fail (drawing, SH_ERROR_LIMIT, _ ("The table passes the limit of %d cells."),
                     2 * SH_IMPORT_MAX_ITEMS);
  else
    sh_points_read (drawing, text);
}

static gboolean
list_kind (gpointer kind, gpointer count, gpointer data)
{
  GString *list = data;
  g_autofree char *name = sh_text_excerpt (kind);

  g_string_append_printf (list, "%s%d × %s", list->len > 0 ? ", " : "", GPOINTER_TO_INT (count), name);
  return list->len > 400;
}

typedef void (*ReadFunc) (ShDrawing *drawing, GBytes *bytes);

static ShDrawing *
read_with (ReadFunc read, GBytes *bytes, gboolean wants_faces)
{
  ShDrawing *drawing = sh_drawing_new (0);

  drawing->wants_faces = wants_faces;
  read (drawing, bytes);

  /* How closely to follow the curves depends on the size of the whole. */
  if (drawing->error == NULL && drawing->has_curves)
    {
      g_autoptr (ShDrawing) rough = drawing;

      drawing = sh_drawing_new (sh_strokes_size (rough->strokes));
      drawing->wants_faces = wants_faces;
      read (drawing, bytes);
    }
  if (drawing->error == NULL)
    sh_drawing_judge_layers (drawing);
  return drawing;
}

/* Beside any line that may be an outline, even an open one, faces are arrowheads and the like. */
static gboolean
has_only_faces (const ShDrawing *drawing)
{
  if (drawing->error != NULL || !drawing->has_faces || sh_drawing_has_plain_layer (drawing))
    return FALSE;

  g_autofree gboolean *layers = sh_drawing_usual_layers (drawing);
  g_autoptr (ShSection) section = sh_drawing_try_layers (drawing, layers);

  return section == NULL;
}

ShDrawing *
sh_drawing_read (GBytes *bytes, GError **error)
{
  g_autofree char *start = sniff (bytes);
  const char *advice = *start == '\0' ? _ ("The file is empty.") : advice_on (start);
  ReadFunc read = read_table;

  if (advice != NULL)
    {
      g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, advice);
      return NULL;
    }
  if (matches ("AutoCAD Binary DXF|999[ \t]*\\R|0[ \t]*\\R+\\s*(?i)SECTION", start))
    read = sh_dxf_read;
  else if (*start == '<')
    read = sh_svg_read;

  g_autoptr (ShDrawing) drawing = read_with (read, bytes, FALSE);
  g_autoptr (GString) list = g_string_new (NULL);

  if (has_only_faces (drawing))
    {
      sh_drawing_unref (drawing);
      drawing = read_with (read, bytes, TRUE);
    }
  if (drawing->error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&drawing->error));
      return NULL;
    }
  g_tree_foreach (drawing->left_out, list_kind, list);
  if (list->len > 0)
    sh_note (drawing->notes, _ ("These items are not outlines, and were left out: %s."), list->str);
  return g_steal_pointer (&drawing);
}

static ShDocument *
assemble (const ShDrawing *drawing, const ShChoice *choice, GPtrArray *notes, GError **error)
{
  g_autoptr (GPtrArray) said = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) refusal = NULL;
  ShFindings findings = { NULL };
  ShDocument *document = sh_drawing_to_document (drawing, choice, said, &findings, &refusal);

  if (document != NULL)
    {
      for (guint i = 0; i < said->len; i++)
        sh_note (notes, "%s", (char *) said->pdata[i]);
      return document;
    }
  g_ptr_array_add (said, sh_drawing_advice (drawing, choice, &findings));
  g_ptr_array_add (said, NULL);

  g_autofree char *rest = g_strjoinv (" ", (char **) said->pdata);
  g_autofree char *message =
      g_strconcat (refusal->message, g_str_has_suffix (refusal->message, ".") ? " " : ". ", rest, NULL);

  g_set_error_literal (error, refusal->domain, refusal->code, g_strchomp (message));
  return NULL;
}

ShDocument *
sh_import_with_options (GBytes *bytes, const ShImportOptions *options, GPtrArray *notes, GError **error)
{
  const char *const *layers = (const char *const *) options->layers;

  if (sh_import_is_document (bytes) && layers != NULL)
    {
      g_autofree char *name = g_utf8_make_valid (*layers, -1);

      sh_refuse_layer (name, error);
      return NULL;
    }
  if (sh_import_is_document (bytes))
    return sh_document_from_json (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), notes, error);

  g_autoptr (ShDrawing) drawing = sh_drawing_read (bytes, error);

  if (drawing == NULL)
    return NULL;

  g_autofree gboolean *flags =
      layers ? sh_drawing_named_layers (drawing, layers, error) : sh_drawing_usual_layers (drawing);

  return flags ? assemble (drawing, &(ShChoice){ flags, options->unit, options->as_walls }, notes, error)
               : NULL;
}

ShDocument *
sh_import_bytes (GBytes *bytes, double unit, GPtrArray *notes, GError **error)
{
  return sh_import_with_options (bytes, &(ShImportOptions){ unit }, notes, error);
}

ShDocument *
sh_import_file (GFile *file, double unit, GPtrArray *notes, GError **error)
{
  g_autoptr (GBytes) bytes = sh_import_load (file, NULL, error);

  return bytes ? sh_import_bytes (bytes, unit, notes, error) : NULL;
}
