/* Small documents for the editor's tests, and their figures. */
#pragma once

#include "formulas/section/properties.h"
#include "geometry/fit.h"
#include "support/analysed.h"

/* The area between a right-angled corner and its fillet. */
#define SPANDREL(r) ((1 - G_PI / 4) * (r) * (r))

/* PARTS is the inside of the JSON list, with single quotes for double ones. */
static inline ShDocument *
document_of_parts (const char *parts)
{
  g_autofree char *members = g_strdup_printf ("'parts': [%s]", parts);

  return document_of (members);
}

static inline ShProperties
properties_of (const ShDocument *document)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ShSection) section = sh_document_section (document, SH_FIT_TOLERANCE, NULL, &error);

  g_assert_no_error (error);
  return sh_properties_compute (section, NULL);
}

#define assert_area(document, want) sh_assert_close (properties_of (document).A, want, 1e-9)
#define assert_point(got, want_y, want_z)                                                                    \
  sh_assert_near (sh_distance (got, sh_point (want_y, want_z)), 0, 1e-9)
