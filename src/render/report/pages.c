#include "render/report/pages.h"

#include "render/draw.h"
#include "render/member/working.h"
#include "render/output.h"
#include "render/report/logo.h"

#include "config.h"
#include "document/export/writable-text.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

/* Normal type comes out at 9 points, and a little less in figures. */
#define TYPE_SCALE 0.75
#define FIGURE_SCALE 0.66
/* Figures are drawn this many times larger and scaled down, so that they see a frame like the window's. */
#define FIGURE_ZOOM (1 / FIGURE_SCALE)

static void
item_clear (gpointer item)
{
  g_free (((ShPageItem *) item)->markup);
  g_clear_pointer (&((ShPageItem *) item)->result, sh_result_unref);
}

static void
bookmark_clear (gpointer bookmark)
{
  g_free (((ShBookmark *) bookmark)->title);
}

static char *
text_or (const char *text, const char *fallback)
{
  char *valid = g_strstrip (sh_writable_text (text != NULL ? text : "", FALSE));

  if (*valid != '\0')
    return valid;
  g_free (valid);
  return g_strdup (fallback);
}

static ShViewOptions
options_for_print (const ShViewOptions *chosen)
{
  ShViewOptions options = sh_view_options_default (), source = *chosen;

  for (const ShViewToggle *toggle = sh_view_toggles; toggle->key != NULL; toggle++)
    *sh_view_options_toggle (&options, toggle->key) = *sh_view_options_toggle (&source, toggle->key);
  options.units = chosen->units;
  options.colour_map = chosen->colour_map;
  options.theme = SH_THEME_PRINT;
  options.scale = TYPE_SCALE;
  options.show_dimensions = options.transparent = options.untitled = TRUE;
  return options;
}

const char *
sh_report_document_title (const ShDocument *document)
{
  if (document->title == NULL || *document->title == '\0')
    return NULL;
  return document->lesson.caption != NULL ? _ (document->title) : document->title;
}

ShReport *
sh_report_new_empty (ShResult *result, const ShReportOptions *options, GError **error)
{
  static const ShRect papers[] = {
    [SH_PAPER_A4] = { 0, 0, 595.276, 841.89 }, [SH_PAPER_LETTER] = { 0, 0, 612, 792 }
  };
  const ShDocument *document = result->document;
  const ShTitleBlock *block = options->title_block != NULL ? options->title_block : &document->title_block;
  cairo_surface_t *logo = NULL;

  if (block->logo != NULL && (logo = sh_logo_load (block->logo, error)) == NULL)
    return NULL;

  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *today = g_date_time_format (now, "%F");
  ShReport *report = g_atomic_rc_box_new (ShReport);

  *report = (ShReport){
    .result = sh_result_ref (result),
    .options = options_for_print (&options->view),
    .frame = papers[options->paper],
    .title = text_or (options->title != NULL ? options->title : sh_report_document_title (document),
                      document->parts->len == 1 ? sh_part_title (sh_document_part (document, 0))
                                                : _ ("Built-up section")),
    .project = text_or (block->project, ""),
    .author = text_or (block->author, ""),
    .date = text_or (block->date, today),
    .revision = text_or (block->revision, ""),
    .logo = logo,
    .items = g_array_new (FALSE, FALSE, sizeof (ShPageItem)),
    .bookmarks = g_array_new (FALSE, FALSE, sizeof (ShBookmark)),
    .workings = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_working_unref),
  };
  g_array_set_clear_func (report->items, item_clear);
  g_array_set_clear_func (report->bookmarks, bookmark_clear);
  return report;
}

static void
report_clear (gpointer data)
{
  ShReport *report = data;

  g_array_unref (report->items);
  g_array_unref (report->bookmarks);
  g_ptr_array_unref (report->workings);
  g_clear_pointer (&report->logo, cairo_surface_destroy);
  g_free (report->title);
  g_free (report->project);
  g_free (report->author);
  g_free (report->date);
  g_free (report->revision);
  sh_result_unref (report->result);
}

ShReport *
sh_report_ref (ShReport *report)
{
  return g_atomic_rc_box_acquire (report);
}

void
sh_report_unref (ShReport *report)
{
  g_atomic_rc_box_release_full (report, report_clear);
}

int
sh_report_count_pages (const ShReport *report)
{
  return report->n_pages;
}

ShRect
sh_report_page_frame (const ShReport *report)
{
  return report->frame;
}

static void
draw_view (const ShReport *report, const ShPageItem *item, cairo_t *cr)
{
  const ShRect frame = { 0, 0, item->rect.width * FIGURE_ZOOM, item->rect.height * FIGURE_ZOOM };
  ShViewOptions options = report->options;

  options.scale = 1;
  options.load_case = item->load_case;

  const ShViewport viewport = sh_view_fit_result (item->view, item->result, &options, frame);

  cairo_save (cr);
  cairo_translate (cr, item->rect.x, item->rect.y);
  cairo_scale (cr, FIGURE_SCALE, FIGURE_SCALE);
  sh_view_draw (item->view, item->result, &options, &viewport, cr);
  cairo_restore (cr);
}

static void
draw_item (const ShReport *report, const ShScene *scene, const ShPageItem *item)
{
  const ShRect rect = item->rect;

  switch (item->kind)
    {
    case SH_PAGE_ITEM_TEXT:
      sh_text_draw (scene, sh_pixel (rect.x, rect.y), item->markup, item->style);
      break;
    case SH_PAGE_ITEM_BOX:
      cairo_rectangle (scene->cr, rect.x, rect.y, rect.width, rect.height);
      sh_fill (scene, item->style.colour);
      break;
    case SH_PAGE_ITEM_VIEW:
      draw_view (report, item, scene->cr);
      break;
    case SH_PAGE_ITEM_WORKING:
      sh_working_line_draw (scene, item->line, sh_pixel (rect.x, rect.y), rect.width);
      break;
    case SH_PAGE_ITEM_LOGO:
      sh_logo_draw (report->logo, rect, scene->cr);
      break;
    }
}

void
sh_report_draw_page (const ShReport *report, int page, cairo_t *cr)
{
  const ShViewport viewport = { report->frame, report->frame, .scale = 1 };
  ShScene scene;

  sh_scene_begin (&scene, cr, report->result, &report->options, &viewport);
  for (guint i = 0; i < report->items->len; i++)
    if (g_array_index (report->items, ShPageItem, i).page == page)
      draw_item (report, &scene, &g_array_index (report->items, ShPageItem, i));
  sh_scene_end (&scene);
}

static void
describe (const ShReport *report, cairo_surface_t *surface)
{
  int chapter = CAIRO_PDF_OUTLINE_ROOT;

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, report->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_AUTHOR, report->author);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_SUBJECT, report->project);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Sandhill " SH_VERSION);

  for (guint i = 0; i < report->bookmarks->len; i++)
    {
      const ShBookmark *bookmark = &g_array_index (report->bookmarks, ShBookmark, i);
      g_autofree char *target = g_strdup_printf ("page=%d pos=[0 %d]", bookmark->page + 1, (int) bookmark->y);
      const int id = cairo_pdf_surface_add_outline (
          surface, bookmark->level > 0 ? chapter : CAIRO_PDF_OUTLINE_ROOT, bookmark->title, target, 0);

      if (bookmark->level == 0)
        chapter = id;
    }
}

GBytes *
sh_report_to_pdf (const ShReport *report, GCancellable *cancellable, GError **error)
{
  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (sh_output_append, bytes,
                                                                  report->frame.width, report->frame.height);
  cairo_t *cr = cairo_create (surface);

  for (int page = 0; page < report->n_pages; page++)
    {
      if (!g_cancellable_is_cancelled (cancellable))
        sh_report_draw_page (report, page, cr);
      cairo_show_page (cr);
    }
  describe (report, surface);
  cairo_surface_destroy (surface);

  g_autoptr (GBytes) pdf = sh_output_finish (cr, bytes, error);

  return pdf == NULL || g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL
                                                                                  : g_steal_pointer (&pdf);
}
