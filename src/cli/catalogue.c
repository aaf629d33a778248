/* sandhill-cli catalogue */
#include "document/shapes/catalogue.h"
#include "cli/command.h"

#include <glib/gi18n.h>
#include <stdio.h>

int
sh_command_catalogue (int argc, char **argv)
{
  g_autoptr (GOptionContext) context = g_option_context_new ("[TEXT…]");
  g_autoptr (GError) error = NULL;

  g_option_context_set_summary (context,
                                _ ("List the steel profiles whose names match TEXT, or all of them."));
  if (!g_option_context_parse (context, &argc, &argv, &error))
    return sh_usage_error ("%s", error->message);

  g_autofree char *words = g_strjoinv (" ", argv + 1);
  g_autofree char *text = g_utf8_make_valid (words, -1);
  g_autoptr (GPtrArray) profiles = sh_catalogue_search (text);

  if (profiles->len == 0 && sh_catalogue_find (text, &error) == NULL)
    return sh_refuse ("sandhill-cli", error);
  for (guint i = 0; i < profiles->len; i++)
    puts (((const ShProfile *) profiles->pdata[i])->name);
  return SH_EXIT_DONE;
}
