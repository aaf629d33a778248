#include "render/load-case.h"

#include <glib/gi18n.h>

const ShLoadResult *
sh_shown_load (const ShResult *result, const ShViewOptions *options)
{
  const ShLoadResult *load = sh_result_load (result, options->load_case);

  return load != NULL && load->von_mises_max.value > 0 ? load : NULL;
}

const ShLoadResult *
sh_load_case_title (ShScene *scene, const char *title)
{
  const ShLoadResult *load = sh_shown_load (scene->result, scene->options);
  g_autofree char *name =
      load != NULL ? sh_document_load_title (scene->result->document, scene->options->load_case) : NULL;
  g_autofree char *markup = name != NULL ? g_markup_escape_text (name, -1) : NULL;

  sh_scene_title (scene, title, markup ?: _ ("No load: type one to see this view"));
  return load;
}

gboolean
sh_is_stressed (const ShResult *result)
{
  for (int i = 0; i < result->n_loads; i++)
    if (result->loads[i].von_mises_max.value > 0)
      return TRUE;
  return FALSE;
}
