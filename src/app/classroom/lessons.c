#include "app/classroom/lessons.h"

#include "app/session/document-files.h"

#include <glib/gi18n.h>

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_strcmp0 (*(char *const *) a, *(char *const *) b);
}

static GPtrArray *
read_folder (GFile *folder)
{
  GPtrArray *lessons = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_document_unref);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GFileEnumerator) listing =
      g_file_enumerate_children (folder, G_FILE_ATTRIBUTE_STANDARD_NAME, 0, NULL, NULL);
  GFileInfo *info;

  while (listing != NULL && g_file_enumerator_iterate (listing, &info, NULL, NULL, NULL) && info != NULL)
    if (g_str_has_suffix (g_file_info_get_name (info), "." SH_EXTENSION))
      g_ptr_array_add (names, g_strdup (g_file_info_get_name (info)));
  g_ptr_array_sort (names, compare_names);
  for (guint i = 0; i < names->len; i++)
    {
      g_autoptr (GFile) file = g_file_get_child (folder, names->pdata[i]);
      g_autoptr (ShDocument) document = sh_file_read_document (file, NULL, NULL, NULL);

      if (document != NULL && document->lesson.caption != NULL)
        g_ptr_array_add (lessons, g_steal_pointer (&document));
    }
  return lessons;
}

GPtrArray *
sh_lessons_built_in (void)
{
  g_autoptr (GFile) folder = g_file_new_for_uri ("resource:///app/sandhill/Sandhill/examples");

  return read_folder (folder);
}

GFile *
sh_lessons_folder (void)
{
  return g_file_new_build_filename (g_get_user_data_dir (), "sandhill", "lessons", NULL);
}

GPtrArray *
sh_lessons_own (void)
{
  g_autoptr (GFile) folder = sh_lessons_folder ();

  return read_folder (folder);
}

GFile *
sh_lessons_file_for (const char *title)
{
  g_autoptr (GFile) folder = sh_lessons_folder ();
  g_autofree char *name = g_strconcat (title, "." SH_EXTENSION, NULL);

  return g_file_get_child (folder, g_strdelimit (name, "/", '-'));
}

static gboolean
is_same_lesson (gconstpointer first, gconstpointer second)
{
  const ShDocument *a = first, *b = second;

  return g_strcmp0 (a->title, b->title) == 0 && g_strcmp0 (a->lesson.caption, b->lesson.caption) == 0;
}

ShDocument *
sh_lessons_neighbour (const ShDocument *current, int step)
{
  g_autoptr (GPtrArray) all = sh_lessons_own ();
  guint index;

  g_ptr_array_extend_and_steal (all, sh_lessons_built_in ());
  if (!g_ptr_array_find_with_equal_func (all, current, is_same_lesson, &index) || index + step >= all->len)
    return NULL;
  return sh_document_ref (all->pdata[index + step]);
}

const char *
sh_lesson_text (const char *text)
{
  return text != NULL && *text != '\0' ? _ (text) : "";
}
