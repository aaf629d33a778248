/* sandhill-cli export */
#include "document/export/export.h"
#include "analysis/output/output.h"
#include "analysis/output/vtk.h"
#include "cli/command.h"
#include "document/json/file.h"

#include <glib/gi18n.h>

static char *
to_dxf (const ShResult *result)
{
  return sh_section_to_dxf (result->section);
}

static char *
to_svg (const ShResult *result)
{
  return sh_section_to_svg (result->section, result->document->title);
}

static char *
to_json (const ShResult *result)
{
  g_autofree char *line = sh_result_to_json (result, NULL, NULL);

  return g_strconcat (line, "\n", NULL);
}

static char *
to_document (const ShResult *result)
{
  return sh_document_to_json (result->document);
}

static const struct
{
  const char *ending;
  char *(*write) (const ShResult *result);
  ShStages stages; /* 0 for those of the results */
} formats[] = {
  { ".dxf", to_dxf, SH_STAGE_SECTION },
  { ".svg", to_svg, SH_STAGE_SECTION },
  { ".sandhill", to_document, SH_STAGE_SECTION },
  { ".vtk", sh_result_to_vtk, SH_STAGES_STRESS_FIELD },
  { ".csv", sh_result_to_csv },
  { ".json", to_json },
};

int
sh_command_export (int argc, char **argv)
{
  g_auto (ShRequest) request = { 0 };
  const char *endings = _ ("The ending of OUT chooses the format: .dxf, .svg or .sandhill for the section, "
                           ".csv or .json for the results, .vtk for the fields.");

  if (!sh_request_parse (&request, argc, argv, endings, NULL, SH_NEEDS_OUTPUT | SH_TAKES_ONLY))
    return SH_EXIT_USAGE;

  g_autofree char *name = g_ascii_strdown (request.output, -1);
  guint format = 0;

  while (format < G_N_ELEMENTS (formats) && !g_str_has_suffix (name, formats[format].ending))
    format++;
  if (format == G_N_ELEMENTS (formats))
    return sh_usage_error ("%s", endings);
  if (formats[format].stages != 0 && request.analysis.stages != 0)
    return sh_usage_error (_ ("--only applies to .csv and .json."));
  request.analysis.stages |= formats[format].stages;

  g_autoptr (ShResult) result = sh_request_result (&request);
  g_autofree char *text = result != NULL ? formats[format].write (result) : NULL;

  return text != NULL ? sh_request_write (&request, text) : SH_EXIT_REFUSED;
}
