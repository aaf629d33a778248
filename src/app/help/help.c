#include "app/help/help.h"

#include "app/help/page.h"
#include "app/widgets/basics.h"
#include "app/widgets/resources.h"

#include <glib/gi18n.h>

#define INDEX "README.md"

/* Installed beside the program, or in the source tree above its build folder. */
static GFile *
find_docs (void)
{
  g_autoptr (GFile) installed = sh_file_near_program ("../share/doc/sandhill");

  return g_file_query_exists (installed, NULL) ? g_steal_pointer (&installed)
                                               : sh_file_near_program ("../../docs");
}

static void
fill_cb (GtkScrolledWindow *scroller, GFile *file)
{
  if (gtk_scrolled_window_get_child (scroller) == NULL)
    gtk_scrolled_window_set_child (scroller, sh_help_page_new (file));
}

static void
add_page (GtkStack *stack, GFile *docs, const char *name)
{
  g_autoptr (GFile) file = g_file_resolve_relative_path (docs, name);
  g_autofree char *title = sh_help_page_dup_title (file);
  GtkWidget *scroller;

  if (title == NULL || gtk_stack_get_child_by_name (stack, g_file_peek_path (file)) != NULL)
    return;
  scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
  g_object_set_data_full (G_OBJECT (scroller), "file", g_object_ref (file), g_object_unref);
  g_signal_connect (scroller, "map", G_CALLBACK (fill_cb), file);
  gtk_stack_add_titled (stack, scroller, g_file_peek_path (file), title);
}

/* The index, and the pages that it links to, in its order. */
static void
add_pages (GtkStack *stack)
{
  g_autoptr (GFile) docs = find_docs ();
  g_autoptr (GFile) index = g_file_get_child (docs, INDEX);
  g_autofree char *text = NULL;
  g_auto (GStrv) pieces = NULL;

  if (!g_file_load_contents (index, NULL, &text, NULL, NULL, NULL))
    return;
  add_page (stack, docs, INDEX);
  /* Every other piece is the target of a link. */
  pieces = g_regex_split_simple ("\\]\\(([^)]+\\.md)\\)", text, 0, 0);
  for (int i = 0; pieces[i] != NULL; i++)
    if (i % 2 == 1)
      add_page (stack, docs, pieces[i]);
}

void
sh_help_show (GtkWindow *parent)
{
  GtkWidget *stack = g_object_new (GTK_TYPE_STACK, "hexpand", TRUE, NULL);
  GtkWidget *content = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWindow *dialog;

  add_pages (GTK_STACK (stack));
  if (gtk_widget_get_first_child (stack) == NULL)
    gtk_stack_add_child (GTK_STACK (stack), gtk_label_new (_ ("The user guide is not installed.")));
  gtk_box_append (GTK_BOX (content), g_object_new (GTK_TYPE_STACK_SIDEBAR, "stack", stack, NULL));
  gtk_box_append (GTK_BOX (content), stack);
  dialog = sh_dialog_new (GTK_WIDGET (parent), _ ("Help"), 980, 640, content, NULL);
  gtk_window_set_modal (dialog, FALSE);
  gtk_window_present (dialog);
}
