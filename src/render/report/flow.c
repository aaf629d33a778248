#include "render/report/flow.h"

#include "config.h"
#include "document/export/writable-text.h"

#include <glib/gi18n.h>

/* The left margin leaves room for punched holes. */
#define MARGIN_LEFT 60.0
#define MARGIN_RIGHT 45.0
#define MARGIN_TOP 60.0
#define MARGIN_BOTTOM 54.0

#define CHAPTER_HEIGHT 42.0
#define HEADING_HEIGHT 24.0
#define PARAGRAPH_GAP 6.0
#define FIGURE_GAP 10.0
#define BULLET_INDENT 11.0

void
sh_flow_begin (ShFlow *flow, ShReport *report)
{
  const ShRect frame = report->frame;
  const ShViewport viewport = { frame, frame, .scale = 1 };
  cairo_surface_t *nowhere = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);

  *flow = (ShFlow){ report, report->result, &report->options.units,
                    .body = { MARGIN_LEFT, MARGIN_TOP, frame.width - MARGIN_LEFT - MARGIN_RIGHT,
                              frame.height - MARGIN_TOP - MARGIN_BOTTOM },
                    .y = MARGIN_TOP - 14 };
  report->n_pages = 1;
  sh_scene_begin (&flow->scene, cairo_create (nowhere), report->result, &report->options, &viewport);
  cairo_surface_destroy (nowhere);
}

void
sh_flow_put (ShFlow *flow, ShPageItem item)
{
  item.page = flow->report->n_pages - 1;
  g_array_append_val (flow->report->items, item);
}

ShRect
sh_flow_put_text (ShFlow *flow, ShPixel at, const char *markup, ShTextStyle style)
{
  sh_flow_put (flow, (ShPageItem){ SH_PAGE_ITEM_TEXT, .rect = { at.x, at.y }, g_strdup (markup), style });
  return sh_text_measure (&flow->scene, markup, style);
}

void
sh_flow_put_box (ShFlow *flow, ShRect rect, ShColour colour)
{
  sh_flow_put (flow, (ShPageItem){ SH_PAGE_ITEM_BOX, .rect = rect, .style.colour = colour });
}

void
sh_flow_put_frame (ShFlow *flow, ShRect rect, double line_width, ShColour colour)
{
  sh_flow_put_box (flow, (ShRect){ rect.x, rect.y, rect.width, line_width }, colour);
  sh_flow_put_box (flow, (ShRect){ rect.x, rect.y + rect.height - line_width, rect.width, line_width },
                   colour);
  sh_flow_put_box (flow, (ShRect){ rect.x, rect.y, line_width, rect.height }, colour);
  sh_flow_put_box (flow, (ShRect){ rect.x + rect.width - line_width, rect.y, line_width, rect.height },
                   colour);
}

void
sh_flow_put_rule (ShFlow *flow, double line_width, ShColour colour)
{
  sh_flow_put_box (flow, (ShRect){ flow->body.x, flow->y - line_width / 2, flow->body.width, line_width },
                   colour);
}

void
sh_flow_bookmark (ShFlow *flow, const char *title, int level)
{
  const ShBookmark bookmark = { sh_writable_text (title, FALSE), level, flow->report->n_pages - 1,
                                flow->y - 8 };

  g_array_append_val (flow->report->bookmarks, bookmark);
}

void
sh_flow_chapter (ShFlow *flow, const char *title)
{
  flow->chapter = title;
  g_clear_pointer (&flow->heading, g_free);
}

void
sh_flow_heading (ShFlow *flow, const char *title)
{
  g_free (flow->heading);
  flow->heading = g_strdup (title);
}

static double
waiting_height (const ShFlow *flow)
{
  return (flow->chapter != NULL) * CHAPTER_HEIGHT + (flow->heading != NULL) * HEADING_HEIGHT;
}

double
sh_flow_room (const ShFlow *flow)
{
  return flow->body.y + flow->body.height - flow->y - waiting_height (flow);
}

static void
put_heading (ShFlow *flow, const char *title, int level)
{
  const double height = level == 0 ? CHAPTER_HEIGHT : HEADING_HEIGHT, own = level == 0 ? 24 : 16;
  g_autofree char *markup = sh_text_escape (title);

  if (flow->y > flow->body.y)
    flow->y += height - own;
  sh_flow_bookmark (flow, title, level);
  sh_flow_put_text (
      flow, sh_pixel (flow->body.x, flow->y), markup,
      (ShTextStyle){
          .size = level == 0 ? 17.5 : 12.5, .wrap_width = flow->body.width, .max_lines = 1, .bold = TRUE });
  flow->y += own;
}

static void
new_page (ShFlow *flow)
{
  flow->report->n_pages++;
  flow->y = flow->body.y;
}

gboolean
sh_flow_need (ShFlow *flow, double height)
{
  const gboolean is_full = height > sh_flow_room (flow) && flow->y > flow->body.y;

  if (is_full)
    new_page (flow);
  if (flow->chapter != NULL)
    {
      g_autofree char *title = g_strdup_printf ("%d\u2002%s", ++flow->n_chapters, flow->chapter);

      put_heading (flow, title, 0);
      if (flow->heading != NULL)
        flow->y -= 6;
    }
  if (flow->heading != NULL)
    put_heading (flow, flow->heading, 1);
  sh_flow_chapter (flow, NULL);
  return is_full;
}

double
sh_flow_measure (ShFlow *flow, void (*write) (ShFlow *flow))
{
  const guint n_items = flow->report->items->len, n_bookmarks = flow->report->bookmarks->len;
  ShFlow trial = *flow;

  const double start = MIN (flow->y, flow->body.y + flow->body.height);

  trial.y = start;
  trial.body.height = INFINITY;
  trial.heading = g_strdup (flow->heading);
  write (&trial);
  g_free (trial.heading);
  g_array_set_size (flow->report->items, n_items);
  g_array_set_size (flow->report->bookmarks, n_bookmarks);
  return trial.y - start;
}

void
sh_flow_keep_together (ShFlow *flow, void (*write) (ShFlow *flow))
{
  if (flow->y + sh_flow_measure (flow, write) > flow->body.y + flow->body.height)
    new_page (flow);
  write (flow);
}

void
sh_flow_paragraph (ShFlow *flow, const char *markup, ShTextStyle style)
{
  style.wrap_width = flow->body.width;
  sh_flow_need (flow, sh_text_measure (&flow->scene, markup, style).height);
  flow->y += sh_flow_put_text (flow, sh_pixel (flow->body.x, flow->y), markup, style).height + PARAGRAPH_GAP;
}

void
sh_flow_list (ShFlow *flow, const GPtrArray *texts)
{
  const ShTextStyle style = { .wrap_width = flow->body.width - BULLET_INDENT, .max_lines = 20 };

  for (guint i = 0; i < texts->len; i++)
    {
      g_autofree char *markup = sh_text_escape (g_ptr_array_index (texts, i));

      sh_flow_need (flow, sh_text_measure (&flow->scene, markup, style).height);
      sh_flow_put_text (flow, sh_pixel (flow->body.x, flow->y), "•", style);
      flow->y +=
          sh_flow_put_text (flow, sh_pixel (flow->body.x + BULLET_INDENT, flow->y), markup, style).height
          + PARAGRAPH_GAP / 2;
    }
}

static char *
caption_of (const ShFlow *flow, const ShFigure *figure, int number)
{
  g_autofree char *name = g_strdup_printf (_ ("Figure %d."), number);
  g_autofree char *title = sh_text_escape (_ (figure->view->title));

  if (figure->load_case < 0 || flow->result->n_loads < 2)
    return g_strdup_printf ("<b>%s</b> %s", name, title);

  g_autofree char *load = sh_document_load_title (flow->result->document, figure->load_case);
  g_autofree char *load_markup = sh_text_escape (load);

  return g_strdup_printf ("<b>%s</b> %s — %s", name, title, load_markup);
}

void
sh_flow_figures (ShFlow *flow, const ShFigure *figures, int n_figures, int n_places, double height)
{
  const double width = (flow->body.width - (n_places - 1) * FIGURE_GAP) / n_places;
  const ShTextStyle style = { .size = SH_TEXT_SMALL + 0.5, .wrap_width = width, .max_lines = 2 };
  double caption_height = 0;

  for (int i = 0; i < n_figures; i++)
    {
      g_autofree char *caption = caption_of (flow, &figures[i], flow->n_figures + i + 1);

      caption_height = MAX (caption_height, sh_text_measure (&flow->scene, caption, style).height + 4);
    }

  sh_flow_need (flow, height);
  for (int i = 0; i < n_figures; i++)
    {
      const ShRect rect = { flow->body.x + i * (width + FIGURE_GAP), flow->y, width,
                            height - caption_height };
      g_autofree char *caption = caption_of (flow, &figures[i], ++flow->n_figures);

      sh_flow_bookmark (flow, _ (figures[i].view->title), 1);
      sh_flow_put (flow, (ShPageItem){ SH_PAGE_ITEM_VIEW, .rect = rect, .view = figures[i].view,
                                       MAX (figures[i].load_case, 0) });
      sh_flow_put_frame (flow, rect, 0.4, flow->scene.theme->grid);
      sh_flow_put_text (flow, sh_pixel (rect.x, rect.y + rect.height + 4), caption, style);
    }
  flow->y += height + FIGURE_GAP;
}

/* On the current page, one line of small type at Y: LEFT and RIGHT are plain text. */
static void
put_running_line (ShFlow *flow, double y, const char *left, const char *right)
{
  g_autofree char *left_markup = sh_text_escape (left);
  g_autofree char *right_markup = sh_text_escape (right);
  ShTextStyle style = { SH_TEXT_SMALL, flow->scene.theme->muted, .align_x = 1,
                        .wrap_width = 0.4 * flow->body.width, .max_lines = 1 };
  const ShRect taken =
      sh_flow_put_text (flow, sh_pixel (flow->body.x + flow->body.width, y), right_markup, style);

  style.align_x = 0;
  style.wrap_width = flow->body.width - taken.width - 20;
  sh_flow_put_text (flow, sh_pixel (flow->body.x, y), left_markup, style);
}

void
sh_flow_end (ShFlow *flow)
{
  ShReport *report = flow->report;
  const int n_pages = report->n_pages;
  g_autofree char *origin = g_strdup_printf ("Sandhill %s · %s", SH_VERSION, report->date);

  for (int page = 1; page <= n_pages; page++)
    {
      g_autofree char *number = g_strdup_printf (_ ("Page %1$d of %2$d"), page, n_pages);

      report->n_pages = page;
      if (page > 1)
        {
          flow->y = flow->body.y - 14;
          sh_flow_put_rule (flow, 0.4, flow->scene.theme->muted);
          put_running_line (flow, flow->y - 13, report->title, report->project);
        }
      flow->y = flow->body.y + flow->body.height + 12;
      sh_flow_put_rule (flow, 0.4, flow->scene.theme->muted);
      put_running_line (flow, flow->y + 4, origin, number);
    }

  sh_scene_end (&flow->scene);
  cairo_destroy (flow->scene.cr);
  g_free (flow->heading);
}
