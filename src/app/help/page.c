#include "app/help/page.h"

#include <adwaita.h>

#define PAGE_WIDTH 760

typedef struct
{
  GtkWidget *box;
  GFile *folder;
  char **line; /* the next to be read */
} Page;

static GStrv
read_lines (GFile *file)
{
  g_autofree char *text = NULL;

  return g_file_load_contents (file, NULL, &text, NULL, NULL, NULL) ? g_strsplit (text, "\n", -1) : NULL;
}

char *
sh_help_page_dup_title (GFile *file)
{
  g_auto (GStrv) lines = read_lines (file);

  return lines != NULL && lines[0] != NULL ? g_strdup (lines[0] + strspn (lines[0], "# ")) : NULL;
}

/* One pass, so that nothing is read as emphasis inside code. */
static gboolean
replace_span (const GMatchInfo *match, GString *markup, gpointer unused)
{
  const char *const spans[] = {
    NULL, "<tt>\\1</tt>",   "<b>\\2</b>", "<i>\\3</i>", NULL, "<a href=\"\\5\">\\4</a>",
    NULL, "<\\6>\\7</\\6>", "\\8"
  };
  g_autofree char *text =
      g_match_info_expand_references (match, spans[g_match_info_get_match_count (match) - 1], NULL);

  g_string_append (markup, text);
  return FALSE;
}

static char *
to_markup (const char *text)
{
  g_autoptr (GRegex) spans =
      g_regex_new ("`([^`]+)`|\\*\\*(.+?)\\*\\*|\\*(\\S[^*]*)\\*|\\[([^]]+)\\]\\(([^)]+)\\)"
                   "|&lt;(su[bp])&gt;(.+?)&lt;/su[bp]&gt;|\\\\([|*_])",
                   0, 0, NULL);
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  return g_regex_replace_eval (spans, escaped, -1, 0, 0, replace_span, NULL, NULL);
}

static gboolean
link_cb (GtkWidget *label, const char *uri, GFile *folder)
{
  GtkStack *stack = GTK_STACK (gtk_widget_get_ancestor (label, GTK_TYPE_STACK));
  g_autofree char *name = g_strndup (uri, strcspn (uri, "#"));
  g_autoptr (GFile) file = g_file_resolve_relative_path (folder, name);
  g_autofree char *address = g_file_get_uri (file);

  if (strstr (uri, "://") != NULL)
    return FALSE;
  if (gtk_stack_get_child_by_name (stack, g_file_peek_path (file)) != NULL)
    gtk_stack_set_visible_child_name (stack, g_file_peek_path (file));
  else if (*name != '\0')
    gtk_show_uri (GTK_WINDOW (gtk_widget_get_root (label)), address, GDK_CURRENT_TIME);
  return TRUE;
}

static GtkWidget *
label_new (const char *text, gboolean is_markup, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "use-markup", is_markup, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  return label;
}

static GtkWidget *
prose_new (const Page *page, const char *text, const char *style)
{
  g_autofree char *markup = to_markup (text);
  GtkWidget *label = label_new (markup, TRUE, style);

  g_signal_connect (label, "activate-link", G_CALLBACK (link_cb), page->folder);
  return label;
}

static gboolean
starts_item (const char *line)
{
  return g_regex_match_simple ("^ *(-|\\d+\\.) ", line, 0, 0);
}

static GtkWidget *
read_paragraph (Page *page)
{
  const gboolean is_item = starts_item (*page->line);
  g_autoptr (GString) text = g_string_new (g_strchug (*page->line++));

  while (*page->line != NULL && !strchr ("#|", **page->line) && !starts_item (*page->line)
         && !g_str_has_prefix (*page->line, "```"))
    g_string_append_printf (text, " %s", g_strchug (*page->line++));
  if (g_str_has_prefix (text->str, "- "))
    g_string_replace (text, "-", "•", 1);
  return prose_new (page, text->str, is_item ? "item" : NULL);
}

static GtkWidget *
read_code (Page *page)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (page->line++; *page->line != NULL; page->line++)
    {
      if (g_str_has_prefix (*page->line, "```"))
        {
          page->line++;
          break;
        }
      g_string_append_printf (text, text->len > 0 ? "\n%s" : "%s", *page->line);
    }
  return label_new (text->str, FALSE, "monospace");
}

static GtkWidget *
read_table (Page *page)
{
  GtkWidget *grid = gtk_grid_new ();

  for (int row = 0; *page->line != NULL && **page->line == '|'; row++, page->line++)
    {
      g_auto (GStrv) cells = g_regex_split_simple (" *(?<!\\\\)\\| *", *page->line, 0, 0);

      /* The second line only rules the heading off. */
      for (int i = 1; row != 1 && cells[i] != NULL && cells[i + 1] != NULL; i++)
        {
          GtkWidget *cell = prose_new (page, cells[i], row == 0 ? "heading" : NULL);

          gtk_label_set_width_chars (GTK_LABEL (cell), MIN (g_utf8_strlen (cells[i], -1), 14));
          gtk_widget_set_hexpand (cell, cells[i + 2] == NULL);
          gtk_grid_attach (GTK_GRID (grid), cell, i, row, 1, 1);
        }
    }
  return grid;
}

static GtkWidget *
read_picture (Page *page)
{
  g_auto (GStrv) parts = g_regex_split_simple ("!\\[(.*)\\]\\((.*)\\)", *page->line++, 0, 0);
  g_autoptr (GFile) file = NULL;

  if (g_strv_length (parts) < 3)
    return label_new (parts[0], FALSE, NULL);
  file = g_file_resolve_relative_path (page->folder, parts[2]);
  return g_object_new (GTK_TYPE_PICTURE, "file", file, "alternative-text", parts[1], "height-request", 380,
                       "content-fit", GTK_CONTENT_FIT_SCALE_DOWN, NULL);
}

static GtkWidget *
read_block (Page *page)
{
  const char *line = *page->line;
  const size_t depth = strspn (line, "#");

  if (g_str_has_prefix (line, "```"))
    return read_code (page);
  if (g_str_has_prefix (line, "!["))
    return read_picture (page);
  if (*line == '|')
    return read_table (page);
  if (depth == 0)
    return read_paragraph (page);
  page->line++;
  return prose_new (page, line + strspn (line, "# "),
                    depth == 1   ? "title-1"
                    : depth == 2 ? "title-3"
                                 : "heading");
}

GtkWidget *
sh_help_page_new (GFile *file)
{
  g_auto (GStrv) lines = read_lines (file);
  Page page = { gtk_box_new (GTK_ORIENTATION_VERTICAL, 10), g_file_get_parent (file), lines };

  gtk_widget_add_css_class (page.box, "help-page");
  g_object_set_data_full (G_OBJECT (page.box), "folder", page.folder, g_object_unref);
  while (lines != NULL && *page.line != NULL)
    if (**page.line == '\0')
      page.line++;
    else
      gtk_box_append (GTK_BOX (page.box), read_block (&page));
  return g_object_new (ADW_TYPE_CLAMP, "child", page.box, "maximum-size", PAGE_WIDTH, "tightening-threshold",
                       PAGE_WIDTH, NULL);
}
