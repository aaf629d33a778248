/* What the importers make of a text. */
#pragma once

#include "document/import/import.h"
#include "geometry/fit.h"
#include "geometry/integrals.h"
#include "support/close.h"

typedef struct
{
  const char *name, *text;
  double area;       /* 0 if the text is refused */
  const char *words; /* in the refusal or in some note; may be NULL */
} ImportCase;

static inline ShSection *
import_text (const char *text, GPtrArray *notes, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (ShDocument) document = sh_import_bytes (bytes, 0, notes, error);

  return document ? sh_document_section (document, SH_FIT_TOLERANCE, NULL, error) : NULL;
}

static inline void
check_import (const ImportCase *c, const char *text)
{
  g_autoptr (GPtrArray) notes = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GError) error = NULL;
  g_autoptr (ShSection) section = import_text (text, notes, &error);
  g_autofree char *said = error ? g_strdup (error->message) : g_strjoinv (" ", (char **) notes->pdata);

  if ((section != NULL) != (c->area > 0) || (c->words != NULL && strstr (said, c->words) == NULL))
    g_error ("%s was %s: %s", c->name, section ? "read" : "refused", said);
  if (section != NULL)
    sh_assert_close (sh_section_moments (section, NULL, section->bounds.min).area, c->area, 2e-6);
}

/* As thin walls, C's text has C's area: the sum of lengths times thicknesses. Otherwise, they are offered. */
static inline void
check_walls (const ImportCase *c, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GPtrArray) notes = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GError) error = NULL;
  g_autoptr (ShDocument) outline = sh_import_bytes (bytes, 0, notes, &error);
  g_autofree char *said = error ? g_strdup (error->message) : g_strjoinv (" ", (char **) notes->pdata);

  g_assert_cmpint (strstr (said, "--thin-walls") != NULL, ==, c->area > 0);
  if (c->area == 0)
    return;

  g_autoptr (ShDocument) document =
      sh_import_with_options (bytes, &(ShImportOptions){ .as_walls = TRUE }, NULL, NULL);
  const ShMidline *midline = sh_document_part (document, 0)->midline;
  const ShPoint *nodes = (ShPoint *) midline->nodes->data;
  double area = 0;

  for (guint i = 0; i < midline->walls->len; i++)
    {
      const ShWall *wall = &g_array_index (midline->walls, ShWall, i);

      area += wall->t * sh_distance (nodes[wall->from], nodes[wall->to]);
    }
  sh_assert_close (area, c->area, 1e-12);
}

static inline void
add_import_cases (const char *group, const ImportCase *cases, guint n, GTestDataFunc test)
{
  for (guint i = 0; i < n; i++)
    {
      g_autofree char *path = g_strconcat (group, cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test);
    }
}
