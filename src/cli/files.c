/* Reading a command's input and writing its output. */
#include "analysis/member/members.h"
#include "cli/command.h"
#include "document/disk.h"
#include "document/import/import.h"

#include <glib/gi18n.h>
#include <stdio.h>

int
sh_refuse (const char *file, const GError *error)
{
  fprintf (stderr, "%s: %s\n", file, error->message);
  return SH_EXIT_REFUSED;
}

void
sh_print_notes (const char *file, const GPtrArray *notes)
{
  for (guint i = 0; i < notes->len; i++)
    fprintf (stderr, _ ("%s: warning: %s\n"), file, (const char *) notes->pdata[i]);
}

static ShDocument *
read_document (const ShRequest *request, const char *file, GPtrArray *notes, GError **error)
{
  g_autoptr (GFile) location = g_file_new_for_path (file);
  g_autoptr (GBytes) bytes = sh_import_load (location, NULL, error);

  return bytes ? sh_import_with_options (bytes, &request->import, notes, error) : NULL;
}

ShResult *
sh_request_analyse (const ShRequest *request, const char *file, GPtrArray *notes, GError **error)
{
  g_autoptr (ShDocument) document = read_document (request, file, notes, error);
  g_autoptr (ShResult) result =
      document != NULL ? sh_analyse (document, &request->analysis, NULL, NULL, NULL, error) : NULL;
  const GError *unsolved = result != NULL ? sh_members_error (result->members) : NULL;

  if (unsolved == NULL)
    return g_steal_pointer (&result);
  g_propagate_error (error, g_error_copy (unsolved));
  return NULL;
}

static void
tell (const char *file, const GPtrArray *notes, const GError *error)
{
  sh_print_notes (file, notes);
  if (error != NULL)
    sh_refuse (file, error);
}

ShDocument *
sh_request_document (const ShRequest *request)
{
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  ShDocument *document = read_document (request, request->files[0], notes, &error);

  tell (request->files[0], notes, error);
  return document;
}

ShResult *
sh_request_result (const ShRequest *request)
{
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  ShResult *result = sh_request_analyse (request, request->files[0], notes, &error);

  tell (request->files[0], notes, error);
  return result;
}

int
sh_request_write (const ShRequest *request, const char *text)
{
  g_autoptr (GFile) file = request->output != NULL ? g_file_new_for_path (request->output) : NULL;
  g_autoptr (GError) error = NULL;

  if (file == NULL)
    fputs (text, stdout);
  else if (!sh_file_write_text (file, text, &error))
    return sh_refuse (request->output, error);
  return SH_EXIT_DONE;
}
