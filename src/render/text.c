#include "render/text.h"
#include "document/export/writable-text.h"

#include <string.h>

#define TYPEFACE "DejaVu Sans, Sans"
#define MOST_KEPT_LAYOUTS 600
#define PLATE_PADDING 2.0

/* All that a layout depends on. */
typedef struct
{
  struct
  {
    long half_points, bold, quarter_width, max_lines, alignment;
  } style;
  const char *markup;
} Request;

typedef struct
{
  Request request; /* with its own copy of the markup */
  PangoLayout *layout;
  ShRect box;
} Setting;

/* Pango's objects may not be shared between threads. Most text is the same from frame to frame. */
typedef struct
{
  PangoContext *context;
  GHashTable *settings;
} Typesetter;

static guint
request_hash (gconstpointer data)
{
  const Request *request = data;

  return g_str_hash (request->markup) + 97 * request->style.half_points + request->style.quarter_width;
}

static gboolean
requests_equal (gconstpointer first, gconstpointer second)
{
  const Request *a = first, *b = second;

  return memcmp (&a->style, &b->style, sizeof a->style) == 0 && g_str_equal (a->markup, b->markup);
}

static void
setting_free (gpointer data)
{
  Setting *setting = data;

  g_free ((char *) setting->request.markup);
  g_object_unref (setting->layout);
  g_free (setting);
}

static void
typesetter_free (gpointer data)
{
  Typesetter *typesetter = data;

  g_hash_table_unref (typesetter->settings);
  g_object_unref (typesetter->context);
  g_free (typesetter);
}

static PangoContext *
unhinted_context_new (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
  return context;
}

static Typesetter *
get_typesetter (void)
{
  static GPrivate slot = G_PRIVATE_INIT (typesetter_free);
  Typesetter *typesetter = g_private_get (&slot);

  if (typesetter == NULL)
    {
      typesetter = g_new (Typesetter, 1);
      typesetter->context = unhinted_context_new ();
      typesetter->settings = g_hash_table_new_full (request_hash, requests_equal, setting_free, NULL);
      g_private_set (&slot, typesetter);
    }
  return typesetter;
}

static PangoLayout *
layout_new (double size, gboolean bold)
{
  PangoLayout *layout = pango_layout_new (get_typesetter ()->context);
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family_static (font, TYPEFACE);
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  /* Each size is a font to load, so a frame that is being resized must not ask for ever new ones. */
  pango_font_description_set_absolute_size (font, MAX (round (2 * size), 2) / 2 * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  return layout;
}

/* Pango 1.50 loses track of its own <sub> and <sup> when it ellipsizes, and warns. */
static char *
with_plain_scripts (const char *markup, double size)
{
  g_autofree char *writable = sh_writable_text (markup, TRUE);
  GString *plain = g_string_new (writable);

  if (strstr (markup, "<su") != NULL)
    {
      g_autofree char *lowered =
          g_strdup_printf ("<span size='75%%' rise='%ld'>", lround (-0.2 * size * PANGO_SCALE));
      g_autofree char *raised =
          g_strdup_printf ("<span size='75%%' rise='%ld'>", lround (0.36 * size * PANGO_SCALE));

      g_string_replace (plain, "<sub>", lowered, 0);
      g_string_replace (plain, "<sup>", raised, 0);
      g_string_replace (plain, "</sub>", "</span>", 0);
      g_string_replace (plain, "</sup>", "</span>", 0);
    }
  return g_string_free (plain, FALSE);
}

static PangoLayout *
typeset (const char *markup, double size, const ShTextStyle *style)
{
  PangoLayout *layout = layout_new (size, style->bold);
  g_autofree char *plain = with_plain_scripts (markup, size);

  if (style->wrap_width > 0)
    {
      pango_layout_set_width (layout, pango_units_from_double (style->wrap_width));
      pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
      if (style->max_lines > 0)
        {
          pango_layout_set_height (layout, -style->max_lines);
          pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
        }
    }
  if (style->align_x > 0.25)
    pango_layout_set_alignment (layout, style->align_x > 0.75 ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_CENTER);
  pango_layout_set_markup (layout, plain, -1);
  return layout;
}

static ShRect
layout_box (PangoLayout *layout)
{
  PangoRectangle box;

  pango_layout_get_extents (layout, NULL, &box);
  return (ShRect){ pango_units_to_double (box.x), pango_units_to_double (box.y),
                   pango_units_to_double (box.width), pango_units_to_double (box.height) };
}

/* Good until the next call on this thread. */
static const Setting *
find_setting (const ShScene *scene, const char *markup, const ShTextStyle *style)
{
  GHashTable *settings = get_typesetter ()->settings;
  const double size = (style->size > 0 ? style->size : SH_TEXT_NORMAL) * scene->scale;
  const Request request = { { lround (2 * size), style->bold, lround (4 * style->wrap_width),
                              style->max_lines, lround (2 * style->align_x) },
                            markup };
  Setting *setting = g_hash_table_lookup (settings, &request);

  if (setting != NULL)
    return setting;
  if (g_hash_table_size (settings) >= MOST_KEPT_LAYOUTS)
    g_hash_table_remove_all (settings);
  setting = g_new (Setting, 1);
  setting->request = (Request){ request.style, g_strdup (markup) };
  setting->layout = typeset (markup, size, style);
  setting->box = layout_box (setting->layout);
  g_hash_table_add (settings, setting);
  return setting;
}

ShRect
sh_text_measure (const ShScene *scene, const char *markup, ShTextStyle style)
{
  const ShRect box = find_setting (scene, markup, &style)->box;

  return (ShRect){ 0, 0, box.width, box.height };
}

static void
draw_plate (const ShScene *scene, ShRect box)
{
  cairo_t *cr = scene->cr;
  const double padding = PLATE_PADDING * scene->scale, radius = MIN (3 * scene->scale, box.height / 2);
  const double left = box.x - padding + radius, right = box.x + box.width + padding - radius;
  const double top = box.y + radius, bottom = box.y + box.height - radius;

  cairo_arc (cr, right, top, radius, -G_PI_2, 0);
  cairo_arc (cr, right, bottom, radius, 0, G_PI_2);
  cairo_arc (cr, left, bottom, radius, G_PI_2, G_PI);
  cairo_arc (cr, left, top, radius, G_PI, 3 * G_PI_2);
  sh_set_colour (cr, sh_colour_with_alpha (scene->theme->background, 0.86));
  cairo_fill (cr);
}

ShRect
sh_text_draw (const ShScene *scene, ShPixel at, const char *markup, ShTextStyle style)
{
  cairo_t *cr = scene->cr;
  const Setting *setting = find_setting (scene, markup, &style);
  const ShRect own = setting->box;
  const ShRect box = { -style.align_x * own.width, -style.align_y * own.height, own.width, own.height };

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_translate (cr, at.x, at.y);
  if (style.angle != 0)
    cairo_rotate (cr, -style.angle);
  if (style.plate && own.width > 0)
    draw_plate (scene, box);
  sh_set_colour (cr, style.colour.alpha > 0 ? style.colour : scene->theme->ink);
  cairo_move_to (cr, box.x - own.x, box.y - own.y);
  pango_cairo_show_layout (cr, setting->layout);
  cairo_new_path (cr);
  cairo_restore (cr);
  return (ShRect){ at.x + box.x, at.y + box.y, box.width, box.height };
}

char *
sh_text_escape (const char *text)
{
  g_autofree char *line = sh_writable_text (text, FALSE);

  return g_markup_escape_text (g_strstrip (line), -1);
}

char *
sh_text_equation (const ShViewOptions *options, const char *symbol, double value, ShDimension dimension)
{
  g_autofree char *number = sh_units_format (&options->units, dimension, value);

  return g_strconcat (symbol, " = ", number, NULL);
}

void
sh_text_append_equation (GString *list, const ShViewOptions *options, const char *symbol, double value,
                         ShDimension dimension)
{
  g_autofree char *equation = sh_text_equation (options, symbol, value, dimension);

  g_string_append_printf (list, "%s%s", list->len > 0 ? "\u2003" : "", equation);
}

double
sh_text_without_noise (double value, double size)
{
  return fabs (value) < 1e-6 * fabs (size) ? 0 : value;
}

char *
sh_text_with_unit (const ShViewOptions *options, const char *label, ShDimension dimension)
{
  const char *unit = sh_units_symbol (&options->units, dimension);

  return *unit != '\0' ? g_strdup_printf ("%s [%s]", label, unit) : g_strdup (label);
}

char *
sh_text_tick (double value, double step)
{
  if (!(fabs (value) >= 1e-3 * step))
    return g_strdup ("0");

  const double digits = floor (log10 (fabs (value))) - floor (log10 (step)) + 2;

  return sh_format_number (value, (int) CLAMP (digits, 2, 12));
}

int
sh_text_common_exponent (double largest)
{
  return (largest >= 0.05 && largest < 1e4) || !(largest > 0) ? 0 : 3 * (int) floor (log10 (largest) / 3);
}
