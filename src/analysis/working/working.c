#include "analysis/working/working.h"

#include "analysis/working/topics.h"

#include <glib/gi18n.h>

static void
free_line (gpointer data)
{
  ShWorkingLine *line = data;

  g_free (line->text);
  g_free (line->comparison);
  sh_formula_free (line->row);
  g_free (line);
}

static void
write_topics (ShWorking *working, const ShResult *result, const ShLoadResult *load, ShWorkingTopics topics,
              const ShUnits *units)
{
  static const struct
  {
    ShWorkingTopics topic;
    void (*write) (ShWriter *writer);
  } chapters[] = {
    { SH_WORKING_TORSION, sh_write_closed_form }, { SH_WORKING_TORSION, sh_write_thin_walls },
    { SH_WORKING_BENDING, sh_write_bending },     { SH_WORKING_SHAFT, sh_write_shaft },
    { SH_WORKING_BEAM, sh_write_beam },           { SH_WORKING_SPRING, sh_write_spring },
  };

  for (guint i = 0; i < G_N_ELEMENTS (chapters); i++)
    if (topics & chapters[i].topic)
      {
        g_autoptr (GHashTable) variables = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

        chapters[i].write (&(ShWriter){ working, result, load, units, variables });
      }
}

ShWorking *
sh_working_new (const ShResult *result, int load, ShWorkingTopics topics, const ShUnits *units)
{
  const ShLoadResult *chosen = sh_result_load (result, load);
  /* With no torque, the exercise is one of bending. */
  const ShWorkingTopics first = chosen != NULL && chosen->load->Mx == 0 ? topics & SH_WORKING_BENDING : 0;
  ShWorking *working = g_ptr_array_new_with_free_func (free_line);

  write_topics (working, result, chosen, first, units);
  write_topics (working, result, chosen, topics & ~first, units);
  return working;
}

void
sh_working_unref (ShWorking *working)
{
  g_ptr_array_unref (working);
}

char *
sh_working_line_to_text (const ShWorkingLine *line)
{
  GString *text = g_string_new (line->text);

  if (line->kind == SH_WORKING_WARNING)
    g_string_printf (text, _ ("Warning: %s"), line->text);
  if (line->row != NULL)
    sh_formula_append_text (line->row, g_string_append (text, line->text != NULL ? ": " : ""));
  if (line->comparison != NULL)
    g_string_append_printf (text, "  [%s]", line->comparison);
  return g_string_free (text, FALSE);
}

char *
sh_working_to_text (const ShWorking *working)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < working->len; i++)
    {
      const ShWorkingLine *line = working->pdata[i];
      g_autofree char *words = sh_working_line_to_text (line);

      g_string_append_printf (text, "%s%s\n",
                              line->kind != SH_WORKING_HEADING ? "  "
                              : i > 0                          ? "\n"
                                                               : "",
                              words);
    }
  return g_string_free (text, FALSE);
}
